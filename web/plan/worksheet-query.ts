import { graphql, type ResultOf } from '../hub/graphql';

export const WORKSHEET = graphql(`
  query Worksheet($id: ID!) {
    operationalPeriod(id: $id) {
      ics202 {
        objectives {
          number
          objective
        }
      }
      ics215 {
        warnings {
          code
          block
          message
        }
        procurementCost {
          amount
          currency
        }
        totals {
          kindKey
          kind
          type
          formation
          required
          have
          need
          enRoute
        }
        assignments {
          id
          version
          branch
          division
          task
          specialInstructions
          objectiveNumber
          overhead
          specialEquipment
          reportingLocation
          arriveBy
          requirements {
            kindKey
            kind
            type
            category
            formation
            required
            have
            haveStated
            need
            enRoute
            unitCost
          }
          resources {
            deploymentId
            teamId
            name
            quantity
            remarks
          }
          hazards {
            id
            version
            hazard
            risk
            mitigation
            struck
          }
        }
      }
    }
  }
`);

export type Ics215 = NonNullable<NonNullable<ResultOf<typeof WORKSHEET>['operationalPeriod']>['ics215']>;
export type Work = Ics215['assignments'][number];
