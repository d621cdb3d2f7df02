import type { ReactNode } from 'react';
import { graphql } from '../hub/graphql';
import { Action, REASON } from '../parts/action';

const CONFIRM = graphql('mutation ConfirmAllocation($id: ID!) { confirmAllocation(id: $id) { id } }');
const DECLINE = graphql(
  'mutation DeclineAllocation($id: ID!, $reason: String!) { declineAllocation(id: $id, reason: $reason) { id } }',
);
const CANCEL = graphql(
  'mutation CancelAllocation($id: ID!, $reason: String!) { cancelAllocation(id: $id, reason: $reason) { id } }',
);

export function AnswerAllocation({ id }: { id: string }): ReactNode {
  return (
    <>
      <Action
        words={{ en: 'Confirm', id: 'Sanggupi' }}
        operation={CONFIRM}
        variables={() => ({ id })}
        button={{ variant: 'filled' }}
      />
      <Action
        words={{ en: 'Decline', id: 'Tolak' }}
        operation={DECLINE}
        fields={REASON}
        variables={({ reason }: { reason: string }) => ({ id, reason })}
        draft={`allocation.${id}.decline`}
      />
    </>
  );
}

export function CancelAllocation({ id }: { id: string }): ReactNode {
  return (
    <Action
      words={{ en: 'Cancel allocation', id: 'Batalkan alokasi' }}
      operation={CANCEL}
      fields={REASON}
      variables={({ reason }: { reason: string }) => ({ id, reason })}
      draft={`allocation.${id}.cancel`}
    />
  );
}
