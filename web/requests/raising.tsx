import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { optionsOf, type Field } from '../fields/field';
import { CATEGORY, KIND, QUANTITY, TYPE } from '../fields/resource-fields';
import { Revise } from '../forms/revise';
import { graphql, type Named, type VariablesOf } from '../hub/graphql';
import { useIncident } from '../incident/context';
import { FORMATIONS, PRIORITIES, wordsOf } from '../language/resources';
import { WORDS } from '../language/words';
import { Action } from '../parts/action';
import type { Request } from './request';
import { ASKING } from './words';

const RAISE = graphql(
  'mutation Raise($id: ID!, $input: ResourceRequestInput!) { requestResources(incidentId: $id, input: $input) { id } }',
);
const EDIT = graphql(`
  mutation EditRequest($id: ID!, $version: Int!, $input: ResourceRequestEditInput!) {
    editResourceRequest(id: $id, version: $version, input: $input) {
      id
    }
  }
`);

export const PRIORITY: Field = {
  name: 'priority',
  label: ASKING.priority,
  kind: 'choice',
  required: true,
  options: optionsOf(wordsOf(PRIORITIES)),
};

// prettier-ignore
const fieldsOf = (currency: string, ...carried: Field[]): Field[] => [
  PRIORITY,
  { name: 'deliverTo', label: ASKING.deliverTo, kind: 'line', required: true },
  { name: 'items', label: ASKING.item, kind: 'list', required: true, item: { kind: 'shape', required: true, fields: [
    KIND, TYPE, CATEGORY, { ...QUANTITY, required: true },
    { name: 'neededAt', label: ASKING.neededAt, kind: 'instant', required: true },
    { name: 'estimatedCost', label: { en: `Estimated cost in all (${currency})`, id: `Perkiraan biaya total (${currency})` }, kind: 'decimal' },
    { name: 'formation', label: { en: 'Formation', id: 'Formasi' }, kind: 'choice', options: optionsOf(FORMATIONS) },
    { name: 'description', label: { en: 'Specification', id: 'Spesifikasi' }, kind: 'line' },
    { name: 'service', label: { en: 'Bought as a service', id: 'Dibeli sebagai jasa' }, kind: 'yesNo', required: true },
    ...carried,
  ] } },
  { name: 'objective', label: ASKING.objective, kind: 'line' },
  { name: 'substitutes', label: ASKING.substitutes, kind: 'line' },
  { name: 'purpose', label: ASKING.purpose, kind: 'line' },
];

export function Raise(): ReactNode {
  const { id, currency } = useIncident();
  const [, goTo] = useLocation();
  return (
    <Action
      words={{ en: 'Request resources', id: 'Minta sumber daya' }}
      submit={WORDS.send}
      button={{ variant: 'filled' }}
      operation={RAISE}
      fields={fieldsOf(currency)}
      initial={{ priority: 'ROUTINE', items: [{ quantity: 1 }] }}
      draft={`request.${id}`}
      variables={(input: Named<'ResourceRequestInput'>) => ({ id, input })}
      onDone={({ requestResources }) => goTo(`/${requestResources.id}`)}
    />
  );
}

type Edited = Omit<Named<'ResourceRequestInput'>, 'items'> & {
  items: (Named<'RequestItemInput'> & { number: number | null })[];
};

/** The dialog edits one list. The hub is told which of its rows are changed, new and gone. */
function editOf({ id, items: before }: Request, version: number, { items, ...rest }: Edited): VariablesOf<typeof EDIT> {
  // A row that someone else has removed meanwhile, and that this editor chose to keep, is a new one.
  const stands = (number: number | null): number is number => before.some((item) => item.number === number);
  return {
    id,
    version,
    input: {
      ...rest,
      items: items.flatMap(({ number, ...item }) => (stands(number) ? { ...item, number } : [])),
      addItems: items.flatMap(({ number, ...item }) => (stands(number) ? [] : item)),
      removeItems: before.map(({ number }) => number).filter((each) => !items.some(({ number }) => number === each)),
    },
  };
}

export function EditRequest({ request }: { request: Request }): ReactNode {
  const { currency } = useIncident();
  return (
    <Revise
      name={`request-edit.${request.id}`}
      title={{ en: 'Edit the request', id: 'Ubah permintaan' }}
      caution={{
        en: 'Asking for more, for something else or at a higher cost voids the signatures.',
        id: 'Menambah jumlah, mengganti kebutuhan, atau menaikkan biaya membatalkan tanda tangan yang ada.',
      }}
      fields={fieldsOf(currency, { name: 'number', label: ASKING.number, kind: 'count', hidden: true })}
      saved={{ version: request.version, values: request }}
      operation={EDIT}
      variables={({ version, whole }) => editOf(request, version, whole as Edited)}
    />
  );
}
