import { useMemo } from 'react';
import { graphql, type Named } from '../hub/graphql';
import { useWholeList, type Reading } from '../hub/reading';
import { useIncident } from '../incident/context';
import { CARD, type Card } from './card';
import { STREAMED, useMoves, withMoves } from './moves';

export const ROSTER = graphql(
  `
    query Roster($id: ID!, $statuses: [DeploymentStatus!], $first: Int, $after: String) {
      incident(id: $id) {
        deployments(statuses: $statuses, first: $first, after: $after) {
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
export function useRoster(statuses: readonly Card['status'][] | null = RACKED): Reading<Card[]> {
  const { id } = useIncident();
  const variables = { id, statuses: statuses && [...statuses], first: 200 };
  const {
    data: read,
    beganAt,
    ...reading
  } = useWholeList(ROSTER, variables, ({ incident }) => incident?.deployments, STREAMED);
  const moves = useMoves();
  const data = useMemo(() => {
    const here = [...moves.values()].filter(({ incidentId }) => incidentId === id);
    return read && withMoves(read, beganAt, here).filter(({ status }) => statuses?.includes(status) ?? true);
  }, [read, beganAt, moves, id, statuses]);
  return { ...reading, data };
}

export const isOnScene = ({ status }: Pick<Card, 'status'>): boolean => status !== 'EN_ROUTE' && status !== 'RELEASED';

export const ownerOf = ({ resource }: Card): string | undefined => resource.organization ?? resource.agency?.name;

export const peopleIn = (cards: readonly Card[]): number =>
  cards.reduce((sum, { quantity, personnel }) => sum + quantity * personnel, 0);
