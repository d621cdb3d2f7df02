import { graphql, type ResultOf } from '../hub/graphql';
import { useSession } from '../hub/session';
import { useIncident } from '../incident/context';

export const ORGANIZATION = graphql(`
  query Organization($id: ID!) {
    incident(id: $id) {
      affectedRegions
      point {
        latitude
        longitude
      }
      duplicateOf {
        id
        name
      }
      origin {
        hubId
      }
      latestIcs209 {
        final
      }
      organization {
        position
        unit
        trainee
        contact
        member {
          id
          name
          agency {
            id
            code
          }
        }
      }
      participants {
        role
        agency {
          id
          name
        }
      }
      sharing {
        public
        liveStatus
        centers {
          id
          name
        }
      }
      emergency {
        id
      }
      emergencyDeclarations {
        id
        status
        decree
        from
        to
      }
    }
  }
`);

/** Who runs an incident, and who follows it. */
export type Roster = NonNullable<ResultOf<typeof ORGANIZATION>['incident']>;
export type Holder = NonNullable<Roster['organization']>[number];

/** Whether the viewer may hand over command, close and reopen: its commander may, and its lead's administrators. */
export function useAnswersForIt(): boolean {
  const { viewer } = useSession();
  const { may, leadAgency } = useIncident();
  if (!viewer || viewer.readOnly) return false;
  const administers = viewer.hubAdministrator || (viewer.administrator && viewer.agency.id === leadAgency?.id);
  return administers || may(['INCIDENT_COMMANDER'], true);
}
