import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { FormField } from '../forms/blocks';
import { useForm } from '../forms/declaration';
import { Revise } from '../forms/revise';
import { Warnings } from '../forms/warnings';
import { graphql, type Named } from '../hub/graphql';
import { useGraph } from '../hub/reading';
import { useIncident } from '../incident/context';
import { useDivisionNames } from '../incident/divisions';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { Action, REASON } from '../parts/action';
import { Empty, Loaded } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { Assignees } from './assignees';
import { FormButton } from './form-button';
import { Grid } from './grid';
import { Hazards } from './hazards';
import type { Period } from './periods';
import { asTyped, workFields } from './work-fields';
import { WORKSHEET, type Work } from './worksheet-query';

const PLAN = graphql(
  'mutation PlanWork($id: ID!, $input: WorkAssignmentInput!) { planWorkAssignment(periodId: $id, input: $input) { id } }',
);
const REVISE = graphql(`
  mutation ReviseWork($id: ID!, $version: Int!, $input: WorkAssignmentInput!) {
    reviseWorkAssignment(id: $id, version: $version, input: $input) {
      id
    }
  }
`);
const STRIKE = graphql(
  'mutation StrikeWork($id: ID!, $reason: String!) { strikeWorkAssignment(id: $id, reason: $reason) { id } }',
);

const PLANNERS = ['OPERATIONS_SECTION_CHIEF', 'PLANNING_SECTION_CHIEF'] as const;

const TITLE = { en: 'Work and resources', id: 'Tugas dan sumber daya' };
const NO_WORK = {
  en: 'No work is planned for this period. Each division that is given some gets an ICS 204.',
  id: 'Belum ada tugas pada periode ini. Setiap divisi yang diberi tugas mendapat ICS 204.',
};
const COST = { en: 'Cost of procuring what is lacking', id: 'Biaya pengadaan kekurangannya' };

function WorkHeading({ work, fields }: { work: Work; fields: readonly FormField[] }): ReactNode {
  const { time } = useLanguage();
  const { may, timeZone } = useIncident();
  const { id, branch, division, task, reportingLocation, arriveBy } = work;
  return (
    <Group justify="space-between" align="flex-start" gap={4}>
      <div className="work">
        <b>{[branch, division].filter(Boolean).join(' · ')}</b>
        <div className="prose">{task}</div>
        <div className="form-label">{[reportingLocation, time(arriveBy, timeZone)].filter(Boolean).join(' · ')}</div>
      </div>
      {may(PLANNERS) && (
        <Group gap={4}>
          <Revise
            name={`work.${id}`}
            title={{ en: `Work of ${division}`, id: `Tugas ${division}` }}
            fields={fields}
            saved={{ version: work.version, values: asTyped(work) }}
            operation={REVISE}
            variables={({ version, whole }) => ({ id, version, input: whole as Named<'WorkAssignmentInput'> })}
          />
          <Action
            words={WORDS.strike}
            fields={REASON}
            draft={`work.strike.${id}`}
            operation={STRIKE}
            variables={({ reason }: { reason: string }) => ({ id, reason })}
          />
        </Group>
      )}
    </Group>
  );
}

export function Worksheet({ period }: { period: Period }): ReactNode {
  const { say, money } = useLanguage();
  const { may } = useIncident();
  const declared = useForm('215');
  const reading = useGraph(WORKSHEET, { id: period.id });
  const divisions = useDivisionNames();
  return (
    <Loaded reading={declared}>
      {(form) => (
        <Loaded reading={reading}>
          {({ operationalPeriod }) => {
            const sheet = operationalPeriod?.ics215;
            if (!sheet) return null;
            const fields = workFields(form, {
              divisions,
              objectives: operationalPeriod.ics202?.objectives ?? [],
            });
            const actions = (
              <>
                {may(PLANNERS) && (
                  <Action
                    words={{ en: 'Add work', id: 'Tambah tugas' }}
                    fields={fields}
                    draft={`work.add.${period.id}`}
                    operation={PLAN}
                    variables={(input: Named<'WorkAssignmentInput'>) => ({ id: period.id, input })}
                    button={{ variant: 'filled' }}
                  />
                )}
                <FormButton ics="215" period={period} />
              </>
            );
            const { assignments, procurementCost, warnings } = sheet;
            const planned = assignments.length > 0;
            return (
              <Stack gap="sm">
                <Panel title={say(TITLE)} actions={actions}>
                  {planned ? (
                    <Grid sheet={sheet}>{(work) => <WorkHeading work={work} fields={fields} />}</Grid>
                  ) : (
                    <Empty words={NO_WORK} />
                  )}
                  {procurementCost && Number(procurementCost.amount) > 0 && (
                    <Text size="sm">
                      {say(COST)}: <b>{money(procurementCost)}</b>
                    </Text>
                  )}
                  {planned && <Warnings warnings={warnings} />}
                </Panel>
                {planned && <Assignees works={assignments} />}
                {planned && <Hazards period={period} works={assignments} />}
              </Stack>
            );
          }}
        </Loaded>
      )}
    </Loaded>
  );
}
