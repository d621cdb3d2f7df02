import { useAllPages } from '../hub/all-pages';
import { graphql, type Named, type ResultOf } from '../hub/graphql';
import { usePages, type Pages } from '../hub/reading';
import { useIncident } from '../incident/context';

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

export const ROSTER = graphql(
  `
    query Roster($id: ID!, $statuses: [DeploymentStatus!], $after: String) {
      incident(id: $id) {
        deployments(statuses: $statuses, after: $after) {
          nodes {
            ...Card
          }
          pageInfo {
            hasNextPage
            endCursor
          }
        }
      }
    }
  `,
  [CARD],
);

/** The rack's columns, in the order that a resource passes through them. */
export const RACKED = ['EN_ROUTE', 'AVAILABLE', 'ASSIGNED', 'OUT_OF_SERVICE'] as const;

type Duties = readonly Named<'Position'>[];
export const TRACKERS: Duties = ['RESOURCES_UNIT_LEADER', 'COMMUNICATIONS_UNIT_LEADER', 'STAGING_AREA_MANAGER'];

/** Everything that is committed to the open incident, and not released; or with null, all that ever was. */
export function useRoster(statuses: readonly Card['status'][] | null = RACKED): Pages<Card> {
  const { id } = useIncident();
  return useAllPages(
    usePages(ROSTER, { id, statuses: statuses && [...statuses] }, ({ incident }) => incident?.deployments),
  );
}

export const isOnScene = ({ status }: Pick<Card, 'status'>): boolean => status !== 'EN_ROUTE' && status !== 'RELEASED';

export const ownerOf = ({ resource }: Card): string | undefined => resource.organization ?? resource.agency?.name;

export const peopleIn = (cards: readonly Card[]): number =>
  cards.reduce((sum, { quantity, personnel }) => sum + quantity * personnel, 0);
