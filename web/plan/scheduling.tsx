import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import type { Field } from '../fields/field';
import { hubNow } from '../hub/clock';
import { graphql, type Named } from '../hub/graphql';
import { useWholeList } from '../hub/reading';
import { useIncident } from '../incident/context';
import { Action } from '../parts/action';
import type { Period } from './periods';

const ADD = graphql(
  'mutation AddPeriod($id: ID!, $input: IntervalInput!) { addOperationalPeriod(incidentId: $id, input: $input) { id } }',
);
const MOVE = graphql(
  'mutation MovePeriod($id: ID!, $input: IntervalInput!) { rescheduleOperationalPeriod(id: $id, input: $input) { id } }',
);
const START = graphql(
  'mutation StartPlan($id: ID!, $plan: ID) { startPlan(periodId: $id, contingencyPlanId: $plan) { name } }',
);
const CONTINGENCY_PLANS = graphql(`
  query PlansToStartFrom($after: String) {
    contingencyPlans(after: $after) {
      nodes {
        id
        name
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);

const HOUR = 3_600_000;
const USUAL_LENGTH = 12 * HOUR;

const INTERVAL: readonly Field[] = [
  { name: 'from', label: { en: 'From', id: 'Dari' }, kind: 'instant', required: true },
  { name: 'to', label: { en: 'To', id: 'Sampai' }, kind: 'instant', required: true },
];

const FILLS = {
  en: 'This fills the period’s empty blocks and its worksheet. Nothing is overwritten, and nothing is signed.',
  id: 'Blok yang masih kosong dan lembar kerja periode ini akan diisi. Tidak ada yang ditimpa atau ditandatangani.',
};

/** It proposes to follow the last one, for as long again; or, for the first, to start in this hour. */
export function AddPeriod({ last }: { last: Period | undefined }): ReactNode {
  const { id } = useIncident();
  const [, navigate] = useLocation();
  const from = last ? Date.parse(last.to) : Math.floor(hubNow().getTime() / HOUR) * HOUR;
  const length = last ? from - Date.parse(last.from) : USUAL_LENGTH;
  return (
    <Action
      words={{ en: 'Add a period', id: 'Tambah periode' }}
      fields={INTERVAL}
      initial={{ from: new Date(from).toISOString(), to: new Date(from + length).toISOString() }}
      draft={`period.add.${id}`}
      operation={ADD}
      variables={(input: Named<'IntervalInput'>) => ({ id, input })}
      onDone={({ addOperationalPeriod }) => navigate(`/${addOperationalPeriod.id}`)}
      button={last ? {} : { variant: 'filled' }}
    />
  );
}

export function MovePeriod({ period }: { period: Period }): ReactNode {
  return (
    <Action
      words={{ en: 'Change its times', id: 'Ubah waktunya' }}
      fields={INTERVAL}
      initial={period}
      draft={`period.move.${period.id}`}
      operation={MOVE}
      variables={(input: Named<'IntervalInput'>) => ({ id: period.id, input })}
    />
  );
}

export function StartPlan({ period: { id, number } }: { period: Period }): ReactNode {
  const plans = useWholeList(CONTINGENCY_PLANS, {}, (result) => result.contingencyPlans).data ?? [];
  const options = plans.map((plan) => ({ value: plan.id, label: plan.name }));
  return (
    <>
      {number > 1 && (
        <Action
          words={{ en: `Start from period ${number - 1}`, id: `Mulai dari periode ${number - 1}` }}
          confirm={FILLS}
          operation={START}
          variables={() => ({ id, plan: null })}
        />
      )}
      {plans.length > 0 && (
        <Action
          words={{ en: 'Start from a contingency plan', id: 'Mulai dari rencana kontinjensi' }}
          confirm={FILLS}
          fields={[
            {
              name: 'plan',
              label: { en: 'Contingency plan', id: 'Rencana kontinjensi' },
              kind: 'choice',
              required: true,
              options,
            },
          ]}
          operation={START}
          variables={({ plan }: { plan: string }) => ({ id, plan })}
        />
      )}
    </>
  );
}
