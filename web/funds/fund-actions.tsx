import type { ReactNode } from 'react';
import type { Field } from '../fields/field';
import { graphql, type Named } from '../hub/graphql';
import { useIncident } from '../incident/context';
import { WORDS } from '../language/words';
import { Action, REASON } from '../parts/action';
import type { Fund } from './fund';

const ADD = graphql(
  'mutation AddFund($id: ID!, $input: FundInput!) { addFund(incidentId: $id, input: $input) { id } }',
);
const CEILING = graphql(`
  mutation SetCeiling($id: ID!, $ceiling: Decimal!, $reason: String!) {
    setFundCeiling(id: $id, ceiling: $ceiling, reason: $reason) {
      id
    }
  }
`);
const RULES = graphql(
  'mutation SetFundRules($id: ID!, $input: FundRulesInput!) { setFundRules(id: $id, input: $input) { id } }',
);

const ceilingIn = (currency: string): Field => ({
  name: 'ceiling',
  label: { en: `Ceiling (${currency})`, id: `Pagu (${currency})` },
  kind: 'decimal',
  required: true,
});
const PURPOSES: Field = {
  name: 'purposes',
  label: { en: 'Pays for orders whose purpose is', id: 'Membiayai pesanan dengan peruntukan' },
  kind: 'list',
  item: { kind: 'line' },
};

export function AddFund(): ReactNode {
  const { id, currency } = useIncident();
  return (
    <Action
      words={{ en: 'Add a fund', id: 'Tambah sumber dana' }}
      operation={ADD}
      fields={[{ name: 'name', label: WORDS.name, kind: 'line', required: true }, ceilingIn(currency), PURPOSES]}
      draft={`fund.${id}`}
      variables={(input: Named<'FundInput'>) => ({ id, input })}
    />
  );
}

export function KeepFund({ fund: { id, ceiling, purposes, isDefault } }: { fund: Fund }): ReactNode {
  return (
    <>
      <Action
        words={{ en: 'Change the ceiling', id: 'Ubah pagu' }}
        operation={CEILING}
        fields={[ceilingIn(ceiling.currency), ...REASON]}
        initial={{ ceiling: ceiling.amount }}
        draft={`ceiling.${id}`}
        variables={(typed: { ceiling: string; reason: string }) => ({ id, ...typed })}
      />
      <Action
        words={{ en: 'What it pays for', id: 'Atur peruntukan' }}
        submit={WORDS.save}
        operation={RULES}
        fields={[
          { ...PURPOSES, required: true },
          {
            name: 'isDefault',
            label: { en: 'And whatever no other fund does', id: 'Dan semua yang tidak dibiayai sumber lain' },
            kind: 'yesNo',
            required: true,
          },
        ]}
        initial={{ purposes, isDefault }}
        variables={(input: Named<'FundRulesInput'>) => ({ id, input })}
      />
    </>
  );
}
