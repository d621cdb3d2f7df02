import { graphql, type Named, type ResultOf } from '../hub/graphql';

export const ADDRESSED_ORDER = graphql(`
  fragment AddressedOrder on ResourceOrder {
    id
    controlNumber
    state
    priority
    stale
    placedAt
    deliverTo
    purpose
    reason
    placedBy {
      name
    }
    incident {
      name
      number
      exercise
      timeZone
    }
    addressees {
      agency {
        id
      }
      declinedAt
      reason
    }
    lines {
      number
      category
      formation
      kind
      type
      description
      quantity
      outstanding
      neededAt
    }
    fills {
      id
      line
      quantity
      etd
      eta
      withdrawn
      deployment {
        id
        status
        resource {
          name
          agency {
            id
          }
        }
      }
    }
  }
`);

/** An order as an agency that is asked to fill it sees it. */
export type Order = ResultOf<typeof ADDRESSED_ORDER>;

export const OPEN_STATES: Named<'ResourceOrderState'>[] = ['PLACED', 'PARTLY_FILLED'];
