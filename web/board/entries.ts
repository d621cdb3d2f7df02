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
          finalIcs209Sent
          duplicate
          duplicateOf {
            id
            name
          }
          timeZone
          source
          latestIcs209 {
            id
            number
            asOf
            final
            withheldBlocks
            uncomparedBlocks
            uncomparedRows {
              block
              condition
            }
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
              ...BoardPeople
            }
            responderStatus {
              ...BoardPeople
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

  fragment BoardPeople on StatusSummary {
    rows {
      condition
      total
      change
      estimated
    }
  }
`);

export type Entry = ResultOf<typeof ENTRIES>['incidentBoard']['nodes'][number];
export type Report = NonNullable<Entry['incident']['latestIcs209']>;
