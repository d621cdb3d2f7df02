import { graphql, type ResultOf } from '../hub/graphql';

export const PAGE_SIZE = 25;

export const ENTRIES = graphql(`
  query BoardEntries($filter: IncidentFilter, $unacknowledged: Boolean, $first: Int, $after: String) {
    incidentBoard(filter: $filter, unacknowledged: $unacknowledged, first: $first, after: $after) {
      totalCount
      nodes {
        place
        reportToAcknowledge
        acknowledgement {
          by
        }
        incident {
          id
          number
          name
          hazard
          oilSpill
          exercise
          startedAt
          closedAt
          timeZone
          source
          latestIcs209 {
            id
            number
            asOf
            final
            withheldBlocks
            uncomparedBlocks
            corrects {
              number
            }
            size {
              value
              unit
            }
            percentContained
            percentCompleted
            affected
            totalPersonnel
            publicStatus {
              rows {
                condition
                total
                change
                estimated
              }
            }
            criticalNeeds {
              kind
              quantity
            }
          }
        }
      }
    }
  }
`);

export type Entry = ResultOf<typeof ENTRIES>['incidentBoard']['nodes'][number];
export type Report = NonNullable<Entry['incident']['latestIcs209']>;
