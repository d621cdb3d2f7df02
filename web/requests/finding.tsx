import type { ReactNode } from 'react';
import type { Field } from '../fields/field';
import { QUANTITY } from '../fields/resource-fields';
import { graphql, type Named } from '../hub/graphql';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { kindAndType } from '../language/resources';
import { Action } from '../parts/action';
import { dotted } from '../parts/particulars';
import { useRoster } from '../scene/roster';
import { SCENE } from '../scene/words';
import { AGENCIES, AIRCRAFT, HEADING, SUPPLIER } from './order-fields';
import { uncovered, type Item, type Request } from './request';
import { ASKING } from './words';

const FILL = graphql(
  'mutation FillFromScene($id: ID!, $fill: SceneFillInput!) { fillRequestFromScene(id: $id, fills: [$fill]) { id } }',
);
const PLACE = graphql(
  'mutation PlaceOrder($id: ID!, $input: ResourceOrderInput!) { placeOrder(requestId: $id, input: $input) { id } }',
);

const AS_ESTIMATED = { en: 'As estimated, if left empty', id: 'Sesuai perkiraan, jika dikosongkan' };

const lackingIn = ({ items }: Request): Item[] => items.filter((item) => uncovered(item) > 0);

function itemAmong(items: readonly Item[]): Field {
  const options = items.map((item) => ({ value: String(item.number), label: `${item.number}. ${kindAndType(item)}` }));
  return { name: 'item', label: ASKING.item, kind: 'choice', required: true, options };
}

/** A choice gives its value as text. */
type Typed<T> = Omit<T, 'item'> & { item: string };

export function FillFromScene({ request }: { request: Request }): ReactNode {
  const { number } = useLanguage();
  const items = lackingIn(request);
  const options = (useRoster().data ?? [])
    .filter(({ status }) => status === 'AVAILABLE')
    .map(({ id, resource, quantity }) => ({
      value: id,
      label: dotted(resource.name, `${number(quantity)} × ${kindAndType(resource)}`),
    }));
  if (options.length === 0) return null;
  return (
    <Action
      words={{ en: 'Fill from the scene', id: 'Penuhi dari lokasi' }}
      operation={FILL}
      fields={[
        itemAmong(items),
        { name: 'deploymentId', label: SCENE.resource, kind: 'choice', required: true, options },
        QUANTITY,
      ]}
      initial={{ item: String(items[0]?.number), quantity: 1 }}
      variables={(fill: Typed<Named<'SceneFillInput'>>) => ({
        id: request.id,
        fill: { ...fill, item: Number(fill.item) },
      })}
    />
  );
}

type Placed = Omit<Named<'ResourceOrderInput'>, 'lines'> & { lines: Typed<Named<'OrderLineInput'>>[] };

export function PlaceOrder({ request }: { request: Request }): ReactNode {
  const { currency } = useIncident();
  const { id, purpose, orders } = request;
  const items = lackingIn(request);
  const cost = {
    name: 'cost',
    label: { en: `Cost (${currency})`, id: `Biaya (${currency})` },
    kind: 'decimal',
    hint: AS_ESTIMATED,
  };
  const fields: Field[] = [
    {
      name: 'lines',
      label: ASKING.line,
      kind: 'list',
      required: true,
      item: { kind: 'shape', fields: [itemAmong(items), QUANTITY, cost] },
    },
    ...HEADING,
    ...(items.some(({ category }) => category === 'HELICOPTER' || category === 'FIXED_WING') ? [AIRCRAFT] : []),
  ];
  const ways = [
    { to: AGENCIES, words: { en: 'Order from agencies', id: 'Pesan ke instansi' } },
    { to: SUPPLIER, words: { en: 'Order from a supplier', id: 'Pesan ke penyedia' } },
  ];
  return ways.map(({ to, words }) => (
    <Action
      key={to.name}
      words={words}
      submit={{ en: 'Place the order', id: 'Kirim pesanan' }}
      button={{ variant: 'filled' }}
      operation={PLACE}
      fields={[to, ...fields]}
      initial={{ purpose, lines: items.map((item) => ({ item: String(item.number), quantity: uncovered(item) })) }}
      draft={`order.${id}.${orders.length}.${to.name}`}
      variables={({ lines, ...input }: Placed) => ({
        id,
        input: { ...input, lines: lines.map((line) => ({ ...line, item: Number(line.item) })) },
      })}
    />
  ));
}
