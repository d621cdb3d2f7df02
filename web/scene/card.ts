import { graphql, type ResultOf } from '../hub/graphql';

export const CARD = graphql(`
  fragment Card on Deployment {
    id
    status
    statusSince
    assignment
    outOfServiceReason
    backInServiceAt
    cardColour
    quantity
    personnel
    orderLine
    plannedReleaseAt
    releasedAt
    team {
      id
      name
    }
    resource {
      id
      name
      category
      kind
      type
      organization
      agency {
        id
        name
      }
    }
  }
`);
export type Card = ResultOf<typeof CARD>;
