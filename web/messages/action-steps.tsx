import type { ReactNode } from 'react';
import { optionsOf, type Field } from '../fields/field';
import { Revise } from '../forms/revise';
import { graphql, type Named, type ResultOf } from '../hub/graphql';
import { useIncident } from '../incident/context';
import { usePositions } from '../language/positions';
import { wordsOf, type Marked } from '../language/resources';
import { WORDS } from '../language/words';
import { Action } from '../parts/action';

export const ACTION_ITEM = graphql(
  'fragment Task on ActionItem { id number version action position pointOfContact briefed dueAt status note }',
);
type Task = ResultOf<typeof ACTION_ITEM>;

const ADD = graphql(
  'mutation AddTask($id: ID!, $input: ActionItemInput!) { addActionItem(incidentId: $id, input: $input) { id } }',
);
const REVISE = graphql(`
  mutation ReviseTask($id: ID!, $version: Int!, $input: ActionItemEditInput!) {
    reviseActionItem(id: $id, version: $version, input: $input) {
      id
    }
  }
`);
const REPORT = graphql(`
  mutation ReportOnTask($id: ID!, $version: Int!, $input: ActionProgressInput!) {
    reportOnActionItem(id: $id, version: $version, input: $input) {
      id
    }
  }
`);

export const TASK = {
  action: { en: 'Action', id: 'Tindakan' },
  due: { en: 'Due', id: 'Tenggat' },
  whose: { en: 'For', id: 'Untuk' },
};
export const TASK_STATUSES: Record<Named<'ActionStatus'>, Marked> = {
  OPEN: { tone: 'plain', words: { en: 'Not begun', id: 'Belum dimulai' } },
  IN_PROGRESS: { tone: 'waiting', words: { en: 'In progress', id: 'Dikerjakan' } },
  DONE: { tone: 'good', words: { en: 'Done', id: 'Selesai' } },
  CANCELLED: { tone: 'plain', words: { en: 'Cancelled', id: 'Dibatalkan' } },
};

const OR_CONTACT = { en: 'Needed if it is for no position.', id: 'Wajib jika bukan untuk suatu jabatan.' };
const PROGRESS = { en: 'Report progress', id: 'Laporkan kemajuan' };

const KEEPER = 'DOCUMENTATION_UNIT_LEADER';

/** A task is given by the tracker's keeper, or from above. */
function useGiving(): { gives: (position: Task['position']) => boolean; givesAny: boolean; fields: Field[] } {
  const { may } = useIncident();
  const { above, options: positions } = usePositions();
  const gives = (position: Task['position']): boolean => may([KEEPER, (position && above(position)) ?? KEEPER], true);
  const options = positions.filter(({ value }) => gives(value));
  const fields = [
    { name: 'action', label: TASK.action, kind: 'text', required: true },
    { name: 'position', label: TASK.whose, kind: 'choice', options, required: !gives(null) },
    { name: 'pointOfContact', label: { en: 'Point of contact', id: 'Narahubung' }, kind: 'line', hint: OR_CONTACT },
    { name: 'dueAt', label: TASK.due, kind: 'instant' },
    { name: 'briefed', label: { en: 'They have been told', id: 'Sudah diberi tahu' }, kind: 'yesNo', required: true },
  ];
  return { gives, givesAny: options.length > 0, fields };
}

export function AddTask(): ReactNode {
  const { id } = useIncident();
  const { givesAny, fields } = useGiving();
  if (!givesAny) return null;
  return (
    <Action
      words={{ en: 'Add an action', id: 'Tambah tindak lanjut' }}
      button={{ variant: 'filled' }}
      operation={ADD}
      fields={fields}
      draft={`task.${id}`}
      variables={(input: Named<'ActionItemInput'>) => ({ id, input })}
    />
  );
}

export function TaskSteps({ task }: { task: Task }): ReactNode {
  const { may } = useIncident();
  const { gives, fields } = useGiving();
  const { id, position, status } = task;
  const saved = { version: task.version, values: task };
  const isGiver = gives(position);
  const options = optionsOf(wordsOf(TASK_STATUSES)).filter(({ value }) => isGiver || value !== 'CANCELLED');
  return (
    <>
      {(isGiver || (status !== 'CANCELLED' && may([position ?? KEEPER], true))) && (
        <Revise
          name={`task-progress.${id}`}
          words={PROGRESS}
          title={PROGRESS}
          fields={[
            { name: 'status', label: WORDS.status, kind: 'choice', required: true, options },
            { name: 'note', label: { en: 'Note', id: 'Catatan' }, kind: 'text' },
          ]}
          saved={saved}
          operation={REPORT}
          variables={({ version, whole }) => ({ id, version, input: whole as Named<'ActionProgressInput'> })}
        />
      )}
      {isGiver && (
        <Revise
          name={`task-edit.${id}`}
          title={{ en: 'Edit the action', id: 'Ubah tindak lanjut' }}
          fields={fields}
          saved={saved}
          operation={REVISE}
          variables={({ version, changes }) => ({ id, version, input: changes })}
        />
      )}
    </>
  );
}
