import type { ReactNode } from 'react';
import { toInput, type Values } from '../fields/field';
import { RegionName } from '../fields/region-input';
import '../forms/forms.css';
import { graphql } from '../hub/graphql';
import { useIncident } from '../incident/context';
import { Close, MarkDuplicate, Reopen, useAnswersForIt } from '../incident/lifecycle';
import { causeOf } from '../language/hazards';
import { useLanguage, type Label } from '../language/language';
import { WORDS } from '../language/words';
import { ESSENTIALS, incidentInputOf, WHEREABOUTS } from '../opening/incident-fields';
import { Action } from '../parts/action';
import { Panel } from '../parts/panel';
import { Fact } from '../parts/tag';
import type { Roster } from './roster';

const UPDATE = graphql(
  'mutation UpdateIncident($incidentId: ID!, $input: IncidentEditInput!) { updateIncident(incidentId: $incidentId, input: $input) { id } }',
);

// prettier-ignore
const SAID = {
  title: { en: 'The incident', id: 'Insiden' },
  edit: { en: 'Edit the incident', id: 'Ubah insiden' },
  region: { en: 'Region', id: 'Wilayah' },
  others: { en: 'Also affected', id: 'Juga terdampak' },
  point: { en: 'Coordinates', id: 'Koordinat' },
  zone: { en: 'Time zone', id: 'Zona waktu' },
  currency: { en: 'Currency', id: 'Mata uang' },
};

const EDITABLE = [...ESSENTIALS, ...WHEREABOUTS].map((field) =>
  field.name === 'timeZone' ? { ...field, required: true } : field,
);

function Edit({ roster }: { roster: Roster }): ReactNode {
  const incident = useIncident();
  return (
    <Action
      words={SAID.edit}
      submit={WORDS.save}
      fields={EDITABLE}
      initial={toInput(EDITABLE, { ...incident, ...roster, hazard: causeOf(incident) })}
      draft={`incident.${incident.id}`}
      operation={UPDATE}
      variables={(typed: Values) => ({
        incidentId: incident.id,
        input: { ...incidentInputOf(typed), affectedRegions: (typed.affectedRegions ?? []) as string[] },
      })}
    />
  );
}

export function Particulars({ roster }: { roster: Roster }): ReactNode {
  const { say, point: placed } = useLanguage();
  const { region, timeZone, currency, closedAt, may } = useIncident();
  const answers = useAnswersForIt() && !closedAt;
  const final = roster.latestIcs209?.final ?? false;
  const { point, pointWithheld, affectedRegions } = roster;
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
    { label: SAID.point, value: <Fact value={point && placed(point)} withheld={pointWithheld} /> },
    { label: SAID.zone, value: timeZone },
    { label: SAID.currency, value: currency },
  ];
  return (
    <Panel
      title={say(SAID.title)}
      actions={
        <>
          {may(['INCIDENT_COMMANDER']) && <Edit roster={roster} />}
          {answers && final && <Reopen />}
          {answers && <MarkDuplicate />}
          {answers && <Close afterFinal={final} />}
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
