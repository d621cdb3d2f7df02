import { Group, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Field, Option } from '../fields/field';
import { QUANTITY } from '../fields/resource-fields';
import { graphql } from '../hub/graphql';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { DEPLOYMENT_STATUSES, kindAndType } from '../language/resources';
import { WORDS } from '../language/words';
import { Action } from '../parts/action';
import { Listing } from '../parts/listing';
import { Panel } from '../parts/panel';
import { useRoster } from '../scene/roster';
import type { Work } from './worksheet-query';

const ASSIGN = graphql(
  'mutation AssignToWork($id: ID!, $input: AssigneeInput!) { assignToWork(id: $id, input: $input) { id } }',
);
const UNASSIGN = graphql(
  'mutation UnassignFromWork($id: ID!, $input: AssigneeReference!) { unassignFromWork(id: $id, input: $input) { id } }',
);

const TITLE = { en: 'Who does it', id: 'Pelaksana' };
const NOTE = {
  en: 'Those that are on scene and in service count as on hand, and go on the division’s ICS 204.',
  id: 'Yang sudah di lokasi dan siap pakai dihitung sebagai ada, dan tercantum pada ICS 204 divisinya.',
};
const NOBODY = { en: 'Nothing is assigned', id: 'Belum ada yang ditugaskan' };
const PICK = { en: 'Resource or team', id: 'Sumber daya atau tim' };
const NOTHING_HERE = {
  en: 'Nothing is on the incident yet. See Resources.',
  id: 'Belum ada sumber daya pada insiden ini. Lihat Sumber daya.',
};

export const WORK_COLUMN = {
  label: { en: 'Work', id: 'Tugas' },
  cell: ({ division, task }: Pick<Work, 'division' | 'task'>): ReactNode => (
    <span className="prose">
      <b>{division}</b>: {task}
    </span>
  ),
};

interface Picked {
  readonly picked: string;
  readonly quantity: number | null;
  readonly remarks: string | null;
}

export function Assignees({ works }: { works: readonly Work[] }): ReactNode {
  const { say, number } = useLanguage();
  const assigns = useIncident().may(['OPERATIONS_SECTION_CHIEF', 'RESOURCES_UNIT_LEADER']);
  const roster = useRoster().data ?? [];
  const teams = new Map(roster.flatMap(({ team }) => (team ? [[team.id, team.name] as const] : [])));
  const options: Option[] = [
    ...[...teams].map(([value, label]) => ({ value, label })),
    ...roster.map(({ id, resource, quantity, status, team }) => ({
      value: id,
      label: [
        resource.name,
        `${number(quantity)} × ${kindAndType(resource)}`,
        team?.name,
        say(DEPLOYMENT_STATUSES[status].words),
      ]
        .filter(Boolean)
        .join(' · '),
    })),
  ];
  const fields: Field[] = [
    {
      name: 'picked',
      label: PICK,
      kind: 'choice',
      required: true,
      options,
      hint: options.length > 0 ? undefined : NOTHING_HERE,
    },
    { ...QUANTITY, hint: { en: 'Empty for all of it.', id: 'Kosongkan untuk seluruhnya.' } },
    { name: 'remarks', label: { en: 'Remarks for the ICS 204', id: 'Catatan untuk ICS 204' }, kind: 'text' },
  ];
  const assigned = ({ id, resources }: Work): ReactNode => (
    <Stack gap={2}>
      {resources.length === 0 && <span className="unknown">{say(NOBODY)}</span>}
      {resources.map(({ deploymentId, teamId, name, quantity, remarks }) => (
        <Group key={deploymentId ?? teamId} gap={6} role="group" aria-label={name}>
          {[quantity > 1 ? `${number(quantity)} × ${name}` : name, remarks].filter(Boolean).join(' · ')}
          {assigns && (
            <Action
              words={WORDS.remove}
              operation={UNASSIGN}
              variables={() => ({ id, input: { deploymentId, teamId } })}
              button={{ variant: 'subtle', size: 'compact-xs' }}
            />
          )}
        </Group>
      ))}
    </Stack>
  );
  const assign = ({ id }: Work): ReactNode => (
    <Action
      words={{ en: 'Assign', id: 'Tugaskan' }}
      fields={fields}
      draft={`work.assign.${id}`}
      operation={ASSIGN}
      variables={({ picked, quantity, remarks }: Picked) => ({
        id,
        input: teams.has(picked) ? { teamId: picked, remarks } : { deploymentId: picked, quantity, remarks },
      })}
    />
  );
  return (
    <Panel title={say(TITLE)} note={say(NOTE)}>
      <Listing
        rows={works}
        keyOf={({ id }) => id}
        columns={[WORK_COLUMN, { label: { en: 'Assigned', id: 'Ditugaskan' }, cell: assigned }]}
        actions={assigns ? assign : undefined}
      />
    </Panel>
  );
}
