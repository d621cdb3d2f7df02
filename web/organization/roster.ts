import { graphql, type ResultOf } from '../hub/graphql';

export const ORGANIZATION = graphql(`
  query Organization($id: ID!) {
    incident(id: $id) {
      affectedRegions
      point {
        latitude
        longitude
      }
      pointWithheld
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
