import type { ReactNode } from 'react';
import type { Field } from '../fields/field';
import { graphql, type Named } from '../hub/graphql';
import { useGraph } from '../hub/reading';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { Action } from '../parts/action';
import { Listing } from '../parts/listing';
import { Empty, Loaded } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { Fact } from '../parts/tag';
import { WORK_COLUMN } from './assignees';
import { FormButton } from './form-button';
import type { Period } from './periods';

const DEBRIEF = graphql(`
  query WorkDone($id: ID!) {
    operationalPeriod(id: $id) {
      debrief {
        work {
          workAssignmentId
          division
          task
          percentDone
          note
          reportedBy
        }
      }
    }
  }
`);
const REPORT = graphql(
  'mutation DebriefWork($id: ID!, $input: WorkDebriefInput!) { debriefWorkAssignment(id: $id, input: $input) { percentDone } }',
);

const REPORTERS = [
  'OPERATIONS_SECTION_CHIEF',
  'SITUATION_UNIT_LEADER',
  'DIVISION_SUPERVISOR',
  'STAGING_AREA_MANAGER',
] as const;

const TITLE = { en: 'What was done', id: 'Capaian tugas' };
const NOTE = {
  en: 'The summary, and what the next period should aim for, go on the form.',
  id: 'Ringkasan dan rekomendasi untuk periode berikutnya diisi pada formulirnya.',
};
const NO_WORK = {
  en: 'No work was planned for this period.',
  id: 'Tidak ada tugas yang direncanakan pada periode ini.',
};
const DONE = { en: 'Done', id: 'Selesai' };
const REMARKS = { en: 'Note', id: 'Catatan' };

const FIELDS: readonly Field[] = [
  { name: 'percentDone', label: DONE, kind: 'percent', required: true },
  { name: 'note', label: REMARKS, kind: 'text' },
];

export function Debrief({ period }: { period: Period }): ReactNode {
  const { say, number } = useLanguage();
  const { may } = useIncident();
  return (
    <Panel title={say(TITLE)} note={say(NOTE)} actions={<FormButton ics="DEBRIEF" period={period} />}>
      <Loaded reading={useGraph(DEBRIEF, { id: period.id })}>
        {({ operationalPeriod }) => {
          const works = operationalPeriod?.debrief?.work ?? [];
          if (works.length === 0) return <Empty words={NO_WORK} />;
          const report = ({ workAssignmentId: id, percentDone, note }: (typeof works)[number]): ReactNode => (
            <Action
              words={{ en: 'Report', id: 'Laporkan' }}
              fields={FIELDS}
              initial={{ percentDone, note }}
              draft={`work.debrief.${id}`}
              operation={REPORT}
              variables={(input: Named<'WorkDebriefInput'>) => ({ id, input })}
            />
          );
          return (
            <Listing<(typeof works)[number]>
              rows={works}
              keyOf={({ workAssignmentId }) => workAssignmentId}
              columns={[
                WORK_COLUMN,
                {
                  label: DONE,
                  numeric: true,
                  cell: ({ percentDone }) => <Fact value={percentDone === null ? null : `${number(percentDone)}%`} />,
                },
                { label: REMARKS, cell: ({ note }) => note },
                { label: { en: 'Reported by', id: 'Dilaporkan oleh' }, cell: ({ reportedBy }) => reportedBy },
              ]}
              actions={may(REPORTERS, true) ? report : undefined}
            />
          );
        }}
      </Loaded>
    </Panel>
  );
}
