import { createContext, useContext } from 'react';
import { graphql, type Named, type ResultOf } from '../hub/graphql';

export const INCIDENT = graphql(`
  query IncidentFrame($id: ID!) {
    incident(id: $id) {
      id
      number
      name
      hazard
      oilSpill
      startedAt
      timeZone
      currency
      region
      affectedRegions
      regionWarnings {
        message
        wording {
          en
          id
        }
      }
      exercise
      closedAt
      duplicate
      duplicateOf {
        id
        number
        name
      }
      duplicates(first: 10) {
        nodes {
          id
          number
          name
        }
      }
      origin {
        hubId
      }
      audience
      duties
      revision
      leadAgency {
        id
        name
      }
    }
  }
`);

/** The incident whose screens are open, and what the viewer is to it. */
export type OpenIncident = NonNullable<ResultOf<typeof INCIDENT>['incident']> & {
  readonly inCommand: boolean;
  /** In command, or a partner. */
  readonly takesPart: boolean;
  /** Takes part in an open incident, with a session that may change things. */
  readonly mayContribute: boolean;
  /** Whether they may act for any of these positions. On a closed incident, only `whenClosed`. */
  readonly may: (duties: readonly Named<'Position'>[], whenClosed?: boolean) => boolean;
};

export const IncidentContext = createContext<OpenIncident | null>(null);

export function useIncident(): OpenIncident {
  const incident = useContext(IncidentContext);
  if (!incident) throw new Error('There is no incident here.');
  return incident;
}
