import { graphql, type ResultOf } from '../hub/graphql';

export const CYCLE = graphql(`
  query Cycle($id: ID!) {
    operationalPeriod(id: $id) {
      startedFrom {
        name
        fromPeriodId
      }
      operationsWarnings {
        code
        block
        message
      }
      cycle {
        stage
        icsStage {
          en
          id
        }
        bpbdLetter
        bpbdStage {
          en
          id
        }
        writtenPlanCalledFor
        reasons
        recommendations
        plan {
          id
          revision
          state
          awaiting
        }
        checklist {
          title {
            en
            id
          }
          form
          part {
            id
            name
          }
          documentId
          attachmentId
          state
          reason
          waitsOn
          editedSinceSigning
        }
      }
    }
  }
`);

export type PlanningCycle = NonNullable<NonNullable<ResultOf<typeof CYCLE>['operationalPeriod']>['cycle']>;
