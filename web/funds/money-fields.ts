import type { Field } from '../fields/field';
import { NOW_IF_EMPTY } from '../fields/timed';
import { useIncident } from '../incident/context';
import { useParties } from '../incident/parties';
import { MONEY, useFunds } from './fund';

/** For a sum that is not in the incident's currency. */
export const exchangeInto = (currency: string): Field[] => [
  {
    name: 'currency',
    label: { en: `Currency, if not ${currency}`, id: `Mata uang, jika bukan ${currency}` },
    kind: 'line',
  },
  {
    name: 'exchangeRate',
    label: { en: `Exchange rate, in ${currency}`, id: `Kurs dalam ${currency}` },
    kind: 'decimal',
  },
];

export function useFundField(): Field {
  const options = (useFunds().data?.incident?.funds ?? []).map(({ id, name }) => ({ value: id, label: name }));
  return { name: 'fundId', label: MONEY.fund, kind: 'choice', options };
}

export function useAgencyField(): Field {
  return { name: 'agencyId', label: MONEY.agency, kind: 'choice', options: useParties().agencies };
}

/** `charged` says what it is charged to. */
export function useCostFields(charged: Field): Field[] {
  return [
    { name: 'description', label: MONEY.description, kind: 'line', required: true },
    { name: 'amount', label: MONEY.amount, kind: 'decimal', required: true },
    charged,
    { name: 'incurredAt', label: MONEY.incurred, kind: 'instant', hint: NOW_IF_EMPTY },
    { ...useAgencyField(), label: { en: 'Incurred by', id: 'Dikeluarkan oleh' } },
    { name: 'indirect', label: MONEY.indirect, kind: 'yesNo', required: true },
    ...exchangeInto(useIncident().currency),
  ];
}
