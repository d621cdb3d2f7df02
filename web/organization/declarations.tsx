import type { ReactNode } from 'react';
import { optionsOf, type Field } from '../fields/field';
import { graphql, type Named } from '../hub/graphql';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { Action, REASON } from '../parts/action';
import { Listing } from '../parts/listing';
import { Empty } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { Tag } from '../parts/tag';
import type { Roster } from './roster';
import { EMERGENCIES } from './words';

const DECLARE = graphql(`
  mutation DeclareEmergency($incidentId: ID!, $input: EmergencyDeclarationInput!) {
    declareEmergency(incidentId: $incidentId, input: $input) {
      id
    }
  }
`);
const STRIKE = graphql(
  'mutation StrikeDeclaration($id: ID!, $reason: String!) { strikeEmergencyDeclaration(id: $id, reason: $reason) { id } }',
);

// prettier-ignore
const SAID = {
  title: { en: 'Emergency declarations', id: 'Penetapan status darurat' },
  none: { en: 'No decree of emergency has been recorded.', id: 'Belum ada SK status darurat yang dicatat.' },
  record: { en: 'Record a decree', id: 'Catat SK' },
  decree: { en: 'Decree', id: 'Surat keputusan' },
  period: { en: 'Period', id: 'Masa berlaku' },
  inForce: { en: 'In force', id: 'Berlaku' },
};

// prettier-ignore
const FIELDS: readonly Field[] = [
  { name: 'status', kind: 'choice', required: true, label: WORDS.status, options: optionsOf(EMERGENCIES) },
  { name: 'decree', kind: 'line', required: true, label: { en: 'Issuer and number', id: 'Penerbit dan nomor SK' } },
  { name: 'from', kind: 'instant', required: true, label: { en: 'From', id: 'Mulai' } },
  { name: 'to', kind: 'instant', required: true, label: { en: 'Until', id: 'Sampai' } },
];

export function Declarations({ roster }: { roster: Roster }): ReactNode {
  const { say, time } = useLanguage();
  const { id: incidentId, timeZone, may } = useIncident();
  const records = may(['INCIDENT_COMMANDER']);
  const record = records && (
    <Action
      words={SAID.record}
      submit={WORDS.save}
      fields={FIELDS}
      draft={`declaration.${incidentId}`}
      operation={DECLARE}
      variables={(input: Named<'EmergencyDeclarationInput'>) => ({ incidentId, input })}
    />
  );
  const strike = ({ id }: { id: string }): ReactNode => (
    <Action
      words={WORDS.strike}
      fields={REASON}
      draft={`strike.${id}`}
      operation={STRIKE}
      variables={({ reason }: { reason: string }) => ({ id, reason })}
    />
  );
  return (
    <Panel title={say(SAID.title)} actions={record}>
      {roster.emergencyDeclarations.length === 0 ? (
        <Empty words={SAID.none} />
      ) : (
        <Listing
          rows={roster.emergencyDeclarations}
          keyOf={({ id }) => id}
          columns={[
            {
              label: WORDS.status,
              cell: ({ id, status }) => (
                <>
                  {say(EMERGENCIES[status])} {id === roster.emergency?.id && <Tag tone="good" words={SAID.inForce} />}
                </>
              ),
            },
            { label: SAID.decree, cell: ({ decree }) => decree },
            { label: SAID.period, cell: ({ from, to }) => `${time(from, timeZone)} – ${time(to, timeZone)}` },
          ]}
          actions={records ? strike : undefined}
        />
      )}
    </Panel>
  );
}
