import type { ReactNode } from 'react';
import { optionsOf, type Option } from '../fields/field';
import { KIND, TYPE } from '../fields/resource-fields';
import { graphql, type Named } from '../hub/graphql';
import { usePages } from '../hub/reading';
import { useIncident } from '../incident/context';
import { useLanguage, type Label } from '../language/language';
import { Action, REASON } from '../parts/action';
import { Listing } from '../parts/listing';
import { Paged } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { dotted } from '../parts/particulars';
import { useRoster } from '../scene/roster';
import { MONEY } from './fund';
import { exchangeInto, useAgencyField } from './money-fields';

const RATES = graphql(`
  query Rates($id: ID!, $after: String) {
    incident(id: $id) {
      rates(after: $after) {
        nodes {
          id
          kind
          type
          resourceId
          per
          hoursPerDay
          agency {
            name
          }
          amount {
            amount
            currency
          }
          indirectAmount {
            amount
            currency
          }
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);
const SET = graphql(
  'mutation SetRate($id: ID!, $input: RateInput!) { setRate(incidentId: $id, input: $input) { id } }',
);
const RETIRE = graphql(
  'mutation RetireRate($id: ID!, $reason: String!) { retireRate(id: $id, reason: $reason) { id } }',
);

const TITLE = { en: 'Rates', id: 'Tarif' };
const NOTE = {
  en: 'The price of one unit. The most particular rate applies: a resource’s own, then its kind’s, then its agency’s.',
  id: 'Harga satu unit. Tarif paling khusus yang berlaku: tarif sumber daya itu, lalu jenisnya, lalu instansinya.',
};
const EMPTY = {
  en: 'There is no rate, so the burn rate is unknown.',
  id: 'Belum ada tarif, sehingga laju biaya belum diketahui.',
};
const FOR = { en: 'For', id: 'Untuk' };
const ONE = { en: 'One resource', id: 'Satu sumber daya' };
const PER = { en: 'Per', id: 'Per' };
const HOURS = { en: 'Hours a day', id: 'Jam per hari' };
const PERIODS: Record<Named<'RatePeriod'>, Label> = { HOUR: { en: 'Hour', id: 'Jam' }, DAY: { en: 'Day', id: 'Hari' } };

function SetRate({ resources }: { resources: readonly Option[] }): ReactNode {
  const { id, currency } = useIncident();
  return (
    <Action
      words={{ en: 'Set a rate', id: 'Tetapkan tarif' }}
      button={{ variant: 'filled' }}
      confirm={{
        en: 'Name a kind, an agency or both; or else one resource.',
        id: 'Isi jenis, instansi, atau keduanya; atau pilih satu sumber daya.',
      }}
      operation={SET}
      fields={[
        { ...KIND, required: false },
        TYPE,
        useAgencyField(),
        { name: 'resourceId', label: ONE, kind: 'choice', options: resources },
        { name: 'amount', label: MONEY.amount, kind: 'decimal', required: true },
        { name: 'per', label: PER, kind: 'choice', required: true, options: optionsOf(PERIODS) },
        { name: 'hoursPerDay', label: HOURS, kind: 'count' },
        { name: 'indirectAmount', label: MONEY.indirect, kind: 'decimal' },
        ...exchangeInto(currency),
      ]}
      initial={{ per: 'DAY' }}
      draft={`rate.${id}`}
      variables={(input: Named<'RateInput'>) => ({ id, input })}
    />
  );
}

export function Rates(): ReactNode {
  const { id, may } = useIncident();
  const { say, money } = useLanguage();
  const names = new Map(useRoster(null).data?.map(({ resource }) => [resource.id, resource.name]));
  const sets = may(['COST_UNIT_LEADER', 'PROCUREMENT_UNIT_LEADER'], true);
  const retiring = (rate: { id: string }): ReactNode => (
    <Action
      words={{ en: 'Retire', id: 'Hentikan' }}
      operation={RETIRE}
      fields={REASON}
      variables={({ reason }: { reason: string }) => ({ id: rate.id, reason })}
    />
  );
  return (
    <Panel
      title={say(TITLE)}
      note={say(NOTE)}
      actions={sets && <SetRate resources={[...names].map(([value, label]) => ({ value, label }))} />}
    >
      <Paged pages={usePages(RATES, { id }, ({ incident }) => incident?.rates)} empty={EMPTY}>
        {(rates) => (
          <Listing
            rows={rates}
            keyOf={(rate) => rate.id}
            columns={[
              {
                label: FOR,
                cell: ({ resourceId, kind, type, agency }) =>
                  dotted(resourceId && (names.get(resourceId) ?? say(ONE)), kind, type, agency?.name),
              },
              { label: MONEY.amount, numeric: true, cell: ({ amount }) => money(amount) },
              {
                label: MONEY.indirect,
                numeric: true,
                cell: ({ indirectAmount }) => indirectAmount && money(indirectAmount),
              },
              { label: PER, cell: ({ per }) => say(PERIODS[per]) },
              { label: HOURS, numeric: true, cell: ({ hoursPerDay }) => hoursPerDay },
            ]}
            actions={sets ? retiring : undefined}
          />
        )}
      </Paged>
    </Panel>
  );
}
