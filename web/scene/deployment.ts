import { graphql, type ResultOf } from '../hub/graphql';
import { CARD } from './card';

export const DEPLOYMENT = graphql(
  `
    query DeploymentPage($id: ID!) {
      deployment(id: $id) {
        ...Card
        checkedInAt
        contact
        incident {
          id
        }
        arrival {
          location
          leaderName
          homeBase
          departurePoint
          departedAt
          travelMethod
          qualifications
          make
          licence
          features
        }
        ics221 {
          version
          remarks
          waitingFor
          signOffs {
            unit
            remarks
            signature {
              name
              signedAt
            }
          }
          travel {
            estimatedDepartureAt
            destination
            method
            estimatedArrivalAt
            roomOvernight
            manifestNumber
            contact
            notified
          }
          reassignment {
            incidentId
            incidentName
            incidentNumber
            location
            orderNumber
          }
        }
      }
    }
  `,
  [CARD],
);

export type Deployment = NonNullable<ResultOf<typeof DEPLOYMENT>['deployment']>;
