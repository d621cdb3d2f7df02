import type { ReactNode } from 'react';
import type { Field } from '../fields/field';
import { QUANTITY } from '../fields/resource-fields';
import { NOW_IF_EMPTY } from '../fields/timed';
import { graphql, type Named } from '../hub/graphql';
import { useIncident } from '../incident/context';
import { kindAndType } from '../language/resources';
import { Action, REASON } from '../parts/action';
import { AGENCIES, TIMES } from './order-fields';
import { isLive, isOpen, ORDERERS, type Order, type Request } from './request';
import { ASKING } from './words';

const FILL = graphql(
  'mutation SupplierFill($id: ID!, $input: SupplierFillInput!) { recordSupplierFill(id: $id, input: $input) { id } }',
);
const DECLINE = graphql(
  'mutation SupplierDeclines($id: ID!, $reason: String!) { declineOrder(id: $id, reason: $reason) { id } }',
);
const REFER = graphql(
  'mutation ReferOrder($id: ID!, $agencyIds: [ID!]!) { referOrder(id: $id, agencyIds: $agencyIds) { id } }',
);
const REPRICE = graphql(
  'mutation Reprice($id: ID!, $quote: OrderQuoteInput!) { repriceOrder(id: $id, lines: [$quote]) { id } }',
);
const RELAY = graphql(
  'mutation RelayOrder($id: ID!, $input: RelayInput!) { relayOrder(id: $id, input: $input) { id } }',
);
const CANCEL = graphql(
  'mutation CancelOrder($id: ID!, $reason: String!) { cancelOrder(id: $id, reason: $reason) { id } }',
);

const SENT: readonly Field[] = [
  QUANTITY,
  { name: 'name', label: { en: 'Name or call sign', id: 'Nama atau tanda panggil' }, kind: 'line' },
  { name: 'personnel', label: { en: 'People with each unit', id: 'Personel per unit' }, kind: 'count' },
  ...TIMES,
];

const RELAYED: readonly Field[] = [
  { name: 'from', label: { en: 'From', id: 'Dari' }, kind: 'line', required: true },
  { name: 'to', label: { en: 'To', id: 'Kepada' }, kind: 'line', required: true },
  { name: 'at', label: { en: 'Time', id: 'Waktu' }, kind: 'instant', hint: NOW_IF_EMPTY },
  { name: 'action', label: { en: 'Action taken', id: 'Tindakan' }, kind: 'line' },
];

function lineAmong(lines: Order['lines']): Field {
  const options = lines.map((line) => ({ value: line.number, label: `${line.number} ${kindAndType(line)}` }));
  return { name: 'line', label: ASKING.line, kind: 'choice', required: true, options };
}

/** An agency answers for itself. A supplier is not on the hub, so its answer is entered for it. */
function Answering({ order: { id, supplier, lines } }: { order: Order }): ReactNode {
  const lacking = lines.filter(({ outstanding }) => outstanding > 0);
  if (supplier === null) {
    return (
      <Action
        words={{ en: 'Ask more agencies', id: 'Teruskan ke instansi lain' }}
        operation={REFER}
        fields={[AGENCIES]}
        variables={({ agencyIds }: { agencyIds: string[] }) => ({ id, agencyIds })}
      />
    );
  }
  return (
    <>
      <Action
        words={{ en: 'Record a fill', id: 'Catat pemenuhan' }}
        button={{ variant: 'filled' }}
        operation={FILL}
        fields={[lineAmong(lacking), ...SENT]}
        initial={{ line: lacking[0]?.number, quantity: lacking[0]?.outstanding }}
        draft={`fill.${id}`}
        variables={(input: Named<'SupplierFillInput'>) => ({ id, input })}
      />
      <Action
        words={{ en: 'Record a refusal', id: 'Catat penolakan' }}
        operation={DECLINE}
        fields={REASON}
        variables={({ reason }: { reason: string }) => ({ id, reason })}
      />
    </>
  );
}

export function FollowingUp({ request, order }: { request: Request; order: Order }): ReactNode {
  const { may } = useIncident();
  const { id, lines } = order;
  const onItsWay = request.fills.some(
    ({ line, deployment }) => deployment.status === 'EN_ROUTE' && lines.some(({ number }) => number === line),
  );
  return (
    <>
      {may(ORDERERS) && isOpen(order) && <Answering order={order} />}
      {may([request.orderedBy]) && isLive(order) && (
        <Action
          words={{ en: 'Enter a quote', id: 'Masukkan harga' }}
          operation={REPRICE}
          fields={[lineAmong(lines), { name: 'cost', label: ASKING.cost, kind: 'decimal', required: true }]}
          initial={{ line: lines[0]?.number }}
          variables={(quote: Named<'OrderQuoteInput'>) => ({ id, quote })}
        />
      )}
      {may(ORDERERS) && isLive(order) && (
        <Action
          words={{ en: 'Log a call', id: 'Catat penerusan' }}
          operation={RELAY}
          fields={[...RELAYED, { ...lineAmong(lines), required: false }]}
          draft={`relay.${id}`}
          variables={(input: Named<'RelayInput'>) => ({ id, input })}
        />
      )}
      {may(ORDERERS, true) && (isOpen(order) || onItsWay) && (
        <Action
          words={{ en: 'Cancel the order', id: 'Batalkan pesanan' }}
          confirm={{
            en: 'What is on its way is turned back. What has checked in stays.',
            id: 'Yang sedang dalam perjalanan dikembalikan. Yang sudah lapor masuk tetap tinggal.',
          }}
          operation={CANCEL}
          fields={REASON}
          variables={({ reason }: { reason: string }) => ({ id, reason })}
        />
      )}
    </>
  );
}
