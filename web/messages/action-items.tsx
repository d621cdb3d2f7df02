import { Group } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { graphql, type Named } from '../hub/graphql';
import { usePages } from '../hub/reading';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { usePositions } from '../language/positions';
import { WORDS } from '../language/words';
import { Download } from '../parts/download';
import { Listing } from '../parts/listing';
import { Paged } from '../parts/loaded';
import { useNow } from '../parts/now';
import { Panel } from '../parts/panel';
import { Aside, dotted, Moment } from '../parts/particulars';
import { Switcher } from '../parts/switcher';
import { Tag } from '../parts/tag';
import { ACTION_ITEM, AddTask, TASK, TASK_STATUSES, TaskSteps } from './action-steps';

const TASKS = graphql(
  `
    query Tasks($id: ID!, $statuses: [ActionStatus!], $after: String) {
      incident(id: $id) {
        actionItems(statuses: $statuses, after: $after) {
          nodes {
            ...Task
          }
          pageInfo {
            hasNextPage
            endCursor
          }
        }
      }
    }
  `,
  [ACTION_ITEM],
);

const TITLE = { en: 'Open actions', id: 'Tindak lanjut' };
const EMPTY = {
  en: 'No action is listed. Tasks from meetings and briefings are tracked here.',
  id: 'Belum ada tindak lanjut. Tugas dari rapat dan pengarahan dipantau di sini.',
};
const SHOWN = { open: { en: 'Open', id: 'Berjalan' }, all: { en: 'All', id: 'Semua' } };
const OVERDUE = { en: 'Overdue', id: 'Terlambat' };
const NOT_TOLD = { en: 'Not told yet', id: 'Belum diberi tahu' };
const OPEN: Named<'ActionStatus'>[] = ['OPEN', 'IN_PROGRESS'];

export function ActionItems(): ReactNode {
  const { id } = useIncident();
  const { say } = useLanguage();
  const { titleOf } = usePositions();
  const now = useNow();
  const [shown, setShown] = useState<keyof typeof SHOWN>('open');
  const pages = usePages(
    TASKS,
    { id, statuses: shown === 'open' ? OPEN : null },
    ({ incident }) => incident?.actionItems,
  );
  const actions = (
    <>
      <AddTask />
      <Download path={`incidents/${id}/forms/233.pdf`} words="ICS 233" />
    </>
  );
  return (
    <Panel title={say(TITLE)} actions={actions}>
      <Switcher choices={SHOWN} value={shown} onChange={setShown} />
      <Paged pages={pages} empty={EMPTY}>
        {(tasks) => (
          <Listing
            rows={tasks}
            keyOf={(task) => task.id}
            columns={[
              {
                label: TASK.action,
                cell: ({ number, action, note }) => (
                  <div className="prose">
                    {`${number}. ${action}`}
                    {note && <Aside>{note}</Aside>}
                  </div>
                ),
              },
              {
                label: TASK.whose,
                cell: ({ position, pointOfContact }) => dotted(position && titleOf(position), pointOfContact),
              },
              { label: TASK.due, cell: ({ dueAt }) => dueAt && <Moment at={dueAt} /> },
              {
                label: WORDS.status,
                cell: ({ status, dueAt, briefed }) => (
                  <Group gap={4}>
                    <Tag {...TASK_STATUSES[status]} />
                    {OPEN.includes(status) && dueAt && Date.parse(dueAt) < now && <Tag tone="bad" words={OVERDUE} />}
                    {OPEN.includes(status) && !briefed && <Tag tone="caution" words={NOT_TOLD} />}
                  </Group>
                ),
              },
            ]}
            actions={(task) => <TaskSteps task={task} />}
          />
        )}
      </Paged>
    </Panel>
  );
}
