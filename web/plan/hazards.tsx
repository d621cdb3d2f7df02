import { Group, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { columnsOf, type FormField } from '../forms/blocks';
import { useForm } from '../forms/declaration';
import { Revise } from '../forms/revise';
import { graphql, type Named } from '../hub/graphql';
import { useIncident } from '../incident/context';
import { useLanguage, type Label } from '../language/language';
import { WORDS } from '../language/words';
import { Action, REASON } from '../parts/action';
import { Listing } from '../parts/listing';
import { Panel } from '../parts/panel';
import { Tag, type Tone } from '../parts/tag';
import { WORK_COLUMN } from './assignees';
import { FormButton } from './form-button';
import type { Period } from './periods';
import type { Work } from './worksheet-query';

const ADD = graphql(
  'mutation AddHazard($id: ID!, $input: WorkHazardInput!) { addWorkHazard(workAssignmentId: $id, input: $input) { id } }',
);
const REVISE = graphql(`
  mutation ReviseHazard($id: ID!, $version: Int!, $input: WorkHazardInput!) {
    reviseWorkHazard(id: $id, version: $version, input: $input) {
      id
    }
  }
`);
const STRIKE = graphql(
  'mutation StrikeHazard($id: ID!, $reason: String!) { strikeWorkHazard(id: $id, reason: $reason) { id } }',
);

const SAFETY = ['SAFETY_OFFICER', 'ASSISTANT_SAFETY_OFFICER'] as const;

const RISKS: Record<Named<'RiskLevel'>, { tone: Tone; words: Label }> = {
  EXTREME: { tone: 'bad', words: { en: 'Extreme risk', id: 'Risiko ekstrem' } },
  HIGH: { tone: 'bad', words: { en: 'High risk', id: 'Risiko tinggi' } },
  MEDIUM: { tone: 'caution', words: { en: 'Medium risk', id: 'Risiko sedang' } },
  LOW: { tone: 'plain', words: { en: 'Low risk', id: 'Risiko rendah' } },
};

const TITLE = { en: 'Hazards of the work', id: 'Bahaya tiap tugas' };
const HAZARD = { en: 'Hazard and mitigation', id: 'Bahaya dan mitigasi' };
const NOT_ANALYZED = { en: 'Not analyzed', id: 'Belum dianalisis' };
const NOT_MITIGATED = { en: 'No mitigation', id: 'Belum ada mitigasi' };

function Hazard({ hazard, fields }: { hazard: Work['hazards'][number]; fields: readonly FormField[] }): ReactNode {
  const { id, version, risk, mitigation } = hazard;
  return (
    <Group justify="space-between" align="flex-start" gap={4}>
      <div className="work prose">
        {hazard.hazard} {risk && <Tag {...RISKS[risk]} />}
        <div className="form-label">{mitigation ?? <Tag tone="caution" words={NOT_MITIGATED} />}</div>
      </div>
      {useIncident().may(SAFETY) && (
        <Group gap={4}>
          <Revise
            name={`hazard.${id}`}
            title={HAZARD}
            fields={fields}
            saved={{ version, values: hazard }}
            operation={REVISE}
            variables={(edit) => ({ id, version: edit.version, input: edit.whole as Named<'WorkHazardInput'> })}
          />
          <Action
            words={WORDS.strike}
            fields={REASON}
            draft={`hazard.strike.${id}`}
            operation={STRIKE}
            variables={({ reason }: { reason: string }) => ({ id, reason })}
          />
        </Group>
      )}
    </Group>
  );
}

/** The register behind the ICS 215A. */
export function Hazards({ period, works }: { period: Period; works: readonly Work[] }): ReactNode {
  const { say } = useLanguage();
  const { may } = useIncident();
  const form = useForm('215A').data;
  if (!form) return null;
  const fields = columnsOf(form, 'Ics215ALine', ['hazard', 'risk', 'mitigation']).map((field) => ({
    ...field,
    required: field.name === 'hazard',
  }));
  const hazardsOf = ({ hazards }: Work): ReactNode => {
    const standing = hazards.filter(({ struck }) => !struck);
    if (standing.length === 0) return <Tag tone="caution" words={NOT_ANALYZED} />;
    return (
      <Stack gap={6}>
        {standing.map((hazard) => (
          <Hazard key={hazard.id} hazard={hazard} fields={fields} />
        ))}
      </Stack>
    );
  };
  const add = ({ id }: Work): ReactNode => (
    <Action
      words={{ en: 'Add a hazard', id: 'Tambah bahaya' }}
      fields={fields}
      draft={`hazard.add.${id}`}
      operation={ADD}
      variables={(input: Named<'WorkHazardInput'>) => ({ id, input })}
    />
  );
  return (
    <Panel title={say(TITLE)} actions={<FormButton ics="215A" period={period} />}>
      <Listing
        rows={works}
        keyOf={({ id }) => id}
        columns={[WORK_COLUMN, { label: HAZARD, cell: hazardsOf }]}
        actions={may(SAFETY) ? add : undefined}
      />
    </Panel>
  );
}
