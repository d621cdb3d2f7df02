import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { toInput, type Field, type Values } from '../fields/field';
import { RegionName } from '../fields/region-input';
import '../forms/forms.css';
import { graphql } from '../hub/graphql';
import { useIncident } from '../incident/context';
import { useLanguage, type Label } from '../language/language';
import { WORDS } from '../language/words';
import { ESSENTIALS, WHEREABOUTS } from '../opening/incident-fields';
import { Action } from '../parts/action';
import { Panel } from '../parts/panel';
import { Fact } from '../parts/tag';
import { useAnswersForIt, type Roster } from './roster';

const UPDATE = graphql(
  'mutation UpdateIncident($incidentId: ID!, $input: IncidentEditInput!) { updateIncident(incidentId: $incidentId, input: $input) { id } }',
);
const CLOSE = graphql(
  'mutation CloseIncident($incidentId: ID!, $reason: String) { closeIncident(incidentId: $incidentId, reason: $reason) { id } }',
);
const REOPEN = graphql(
  'mutation ReopenIncident($incidentId: ID!, $reason: String) { reopenIncident(incidentId: $incidentId, reason: $reason) { id } }',
);

// prettier-ignore
const SAID = {
  title: { en: 'The incident', id: 'Insiden' },
  edit: { en: 'Edit the incident', id: 'Ubah insiden' },
  close: { en: 'Close the incident', id: 'Tutup insiden' },
  closing: { en: 'This ends the response. Resources can still be released, and late costs recorded.', id: 'Ini mengakhiri penanganan. Sumber daya masih dapat dilepas, dan biaya susulan masih dapat dicatat.' },
  noFinal: { en: 'No final report has been approved, and a closed incident can send none.', id: 'Laporan akhir belum disetujui, dan insiden yang ditutup tidak dapat mengirim laporan.' },
  reopen: { en: 'Reopen the incident', id: 'Buka kembali insiden' },
  reopening: { en: 'Work can go on, and further reports can be sent.', id: 'Penanganan dapat dilanjutkan, dan laporan dapat dikirim lagi.' },
  region: { en: 'Region', id: 'Wilayah' },
  others: { en: 'Also affected', id: 'Juga terdampak' },
  point: { en: 'Coordinates', id: 'Koordinat' },
  zone: { en: 'Time zone', id: 'Zona waktu' },
  currency: { en: 'Currency', id: 'Mata uang' },
  closed: { en: 'Closed', id: 'Ditutup' },
  duplicate: { en: 'A duplicate of', id: 'Duplikat dari' },
};

const EDITABLE = [...ESSENTIALS, ...WHEREABOUTS].map((field) =>
  field.name === 'timeZone' ? { ...field, required: true } : field,
);
const WHY: readonly Field[] = [{ name: 'reason', kind: 'text', label: WORDS.reason }];

function Edit({ roster }: { roster: Roster }): ReactNode {
  const incident = useIncident();
  return (
    <Action
      words={SAID.edit}
      submit={WORDS.save}
      fields={EDITABLE}
      initial={toInput(EDITABLE, { ...incident, ...roster })}
      draft={`incident.${incident.id}`}
      operation={UPDATE}
      variables={(typed: Values) => ({
        incidentId: incident.id,
        input: { ...typed, affectedRegions: (typed.affectedRegions ?? []) as string[] },
      })}
    />
  );
}

function Lifecycle({ roster }: { roster: Roster }): ReactNode {
  const { id: incidentId, closedAt } = useIncident();
  const final = roster.latestIcs209?.final ?? false;
  const variables = ({ reason }: { reason: string | null }): { incidentId: string; reason: string | null } => ({
    incidentId,
    reason,
  });
  const { closing, noFinal } = SAID;
  const confirm = final ? closing : { en: `${noFinal.en} ${closing.en}`, id: `${noFinal.id} ${closing.id}` };
  return (
    <>
      {(closedAt !== null || final) && (
        <Action words={SAID.reopen} confirm={SAID.reopening} fields={WHY} operation={REOPEN} variables={variables} />
      )}
      {!closedAt && (
        <Action words={SAID.close} confirm={confirm} fields={WHY} operation={CLOSE} variables={variables} />
      )}
    </>
  );
}

export function Particulars({ roster }: { roster: Roster }): ReactNode {
  const { say, time, point: placed } = useLanguage();
  const { region, timeZone, currency, closedAt, may } = useIncident();
  const answers = useAnswersForIt() && !roster.origin;
  const { point, affectedRegions, duplicateOf } = roster;
  const facts: { label: Label; value: ReactNode }[] = [
    { label: SAID.region, value: <Fact value={region && <RegionName code={region} />} /> },
    {
      label: SAID.others,
      value:
        affectedRegions.length > 0 &&
        affectedRegions.map((code) => (
          <div key={code}>
            <RegionName code={code} />
          </div>
        )),
    },
    { label: SAID.point, value: <Fact value={point && placed(point)} /> },
    { label: SAID.zone, value: timeZone },
    { label: SAID.currency, value: currency },
    { label: SAID.closed, value: closedAt && time(closedAt, timeZone) },
    {
      label: SAID.duplicate,
      value: duplicateOf && (
        <Anchor component={Link} href={`~/incidents/${duplicateOf.id}`}>
          {duplicateOf.name}
        </Anchor>
      ),
    },
  ];
  return (
    <Panel
      title={say(SAID.title)}
      actions={
        <>
          {may(['INCIDENT_COMMANDER']) && <Edit roster={roster} />}
          {answers && <Lifecycle roster={roster} />}
        </>
      }
    >
      <dl className="form-parts">
        {facts
          .filter(({ value }) => value)
          .map(({ label, value }) => (
            <div key={label.en}>
              <dt>{say(label)}</dt>
              <dd>{value}</dd>
            </div>
          ))}
      </dl>
    </Panel>
  );
}
