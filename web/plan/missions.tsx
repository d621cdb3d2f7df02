import type { ReactNode } from 'react';
import { columnsOf, type FormField } from '../forms/blocks';
import { useForm } from '../forms/declaration';
import { Revise } from '../forms/revise';
import { Warnings } from '../forms/warnings';
import { graphql, type Named } from '../hub/graphql';
import { useGraph } from '../hub/reading';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { Action, REASON } from '../parts/action';
import { Listing } from '../parts/listing';
import { Empty, Loaded } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { useRoster } from '../scene/roster';
import { FormButton } from './form-button';
import type { Period } from './periods';

const MISSIONS = graphql(`
  query Missions($id: ID!) {
    operationalPeriod(id: $id) {
      ics220 {
        warnings {
          code
          block
          message
        }
        missions {
          id
          version
          deploymentId
          aircraft
          function
          load
          startsAt
          endsAt
          flyFrom
          flyTo
          recipient
        }
      }
    }
  }
`);
const PLAN = graphql(
  'mutation PlanMission($id: ID!, $input: MissionInput!) { planMission(periodId: $id, input: $input) { id } }',
);
const REVISE = graphql(`
  mutation ReviseMission($id: ID!, $version: Int!, $input: MissionInput!) {
    reviseMission(id: $id, version: $version, input: $input) {
      id
    }
  }
`);
const STRIKE = graphql(
  'mutation StrikeMission($id: ID!, $reason: String!) { strikeMission(id: $id, reason: $reason) { id } }',
);

const TITLE = { en: 'Air missions', id: 'Misi udara' };
const AIRCRAFT = { en: 'Aircraft', id: 'Pesawat' };
const NONE = { en: 'No mission is planned for this period.', id: 'Belum ada misi pada periode ini.' };
const NO_AIRCRAFT = {
  en: 'No aircraft is on the incident or on its way, so there is nothing to fly a mission.',
  id: 'Belum ada pesawat di lokasi atau dalam perjalanan, sehingga belum ada yang dapat menjalankan misi.',
};

const TYPED = ['function', 'flyFrom', 'flyTo', 'startsAt', 'endsAt', 'recipient', 'load'];

/** The register behind block 12 of the ICS 220. */
export function Missions({ period }: { period: Period }): ReactNode {
  const { say, time } = useLanguage();
  const { may, timeZone } = useIncident();
  const form = useForm('220').data;
  const options = (useRoster().data ?? [])
    .filter(({ resource }) => ['HELICOPTER', 'FIXED_WING'].includes(resource.category))
    .map(({ id, resource }) => ({ value: id, label: resource.name }));
  const aircraft: FormField = {
    name: 'deploymentId',
    label: AIRCRAFT,
    kind: 'choice',
    type: 'id',
    origin: 'AUTHORED',
    required: true,
    options,
  };
  const fields =
    form && may(['AIR_TACTICAL_GROUP_SUPERVISOR', 'AIR_SUPPORT_GROUP_SUPERVISOR'])
      ? [aircraft, ...columnsOf(form, 'Mission', TYPED)]
      : null;
  const actions = (
    <>
      {fields && options.length > 0 && (
        <Action
          words={{ en: 'Add a mission', id: 'Tambah misi' }}
          fields={fields}
          initial={{ startsAt: period.from }}
          draft={`mission.add.${period.id}`}
          operation={PLAN}
          variables={(input: Named<'MissionInput'>) => ({ id: period.id, input })}
          button={{ variant: 'filled' }}
        />
      )}
      <FormButton ics="220" period={period} />
    </>
  );
  return (
    <Panel title={say(TITLE)} actions={actions}>
      <Loaded reading={useGraph(MISSIONS, { id: period.id })}>
        {({ operationalPeriod }) => {
          const { missions, warnings = [] } = operationalPeriod?.ics220 ?? {};
          if (!missions?.length) return <Empty words={options.length > 0 ? NONE : NO_AIRCRAFT} />;
          const change = (mission: (typeof missions)[number]): ReactNode => (
            <>
              <Revise
                name={`mission.${mission.id}`}
                title={{ en: `Mission of ${mission.aircraft}`, id: `Misi ${mission.aircraft}` }}
                fields={fields ?? []}
                saved={{ version: mission.version, values: mission }}
                operation={REVISE}
                variables={({ version, whole }) => ({ id: mission.id, version, input: whole as Named<'MissionInput'> })}
              />
              <Action
                words={WORDS.strike}
                fields={REASON}
                draft={`mission.strike.${mission.id}`}
                operation={STRIKE}
                variables={({ reason }: { reason: string }) => ({ id: mission.id, reason })}
              />
            </>
          );
          return (
            <>
              <Listing
                rows={missions}
                keyOf={({ id }) => id}
                columns={[
                  {
                    label: { en: 'Time', id: 'Waktu' },
                    cell: (each) => `${time(each.startsAt, timeZone)} – ${time(each.endsAt, timeZone)}`,
                  },
                  { label: AIRCRAFT, cell: (each) => each.aircraft },
                  {
                    label: { en: 'Function', id: 'Fungsi' },
                    cell: (each) => [each.function, each.load, each.recipient].filter(Boolean).join(' · '),
                  },
                  { label: { en: 'Route', id: 'Rute' }, cell: (each) => `${each.flyFrom} → ${each.flyTo}` },
                ]}
                actions={fields ? change : undefined}
              />
              <Warnings warnings={warnings} />
            </>
          );
        }}
      </Loaded>
    </Panel>
  );
}
