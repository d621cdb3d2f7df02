import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { QUANTITY } from '../fields/resource-fields';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { kindAndType, ORDER_STATES, STALE } from '../language/resources';
import { WORDS } from '../language/words';
import { Download } from '../parts/download';
import { Listing } from '../parts/listing';
import { Panel } from '../parts/panel';
import { Aside, dotted, Moment, Particulars } from '../parts/particulars';
import { Fact, Tag } from '../parts/tag';
import { FollowingUp } from './following-up';
import type { Order, Request } from './request';
import { ASKING } from './words';

const ORDER = { en: 'Order', id: 'Pesanan' };
const PLACED_BY = { en: 'Placed by', id: 'Dipesan oleh' };

export function OrderPanel({ request, order }: { request: Request; order: Order }): ReactNode {
  const { inCommand, timeZone } = useIncident();
  const { say, number, money, time } = useLanguage();
  const { id, controlNumber, state, stale, supplier, supplierContact, addressees } = order;
  const note = (
    <Group gap={6}>
      <Tag {...ORDER_STATES[state]} />
      {stale && <Tag {...STALE} />}
    </Group>
  );
  const actions = (
    <>
      <FollowingUp request={request} order={order} />
      <Download path={`records/260/${id}.pdf`} words="ICS 260" />
    </>
  );
  const agencies = addressees.map(({ agency, declinedAt, reason }, index) => (
    <div key={index}>
      {agency?.name} {declinedAt && <Tag {...ORDER_STATES.DECLINED} />}
      {reason && <Aside>{reason}</Aside>}
    </div>
  ));
  return (
    <Panel title={`${say(ORDER)} ${controlNumber}`} note={note} actions={actions}>
      <Particulars
        rows={[
          [WORDS.reason, order.reason],
          [ASKING.orderedFrom, supplier ? dotted(supplier, supplierContact) : agencies.length > 0 && agencies],
          [ASKING.placed, <Moment key="placed" at={order.placedAt} />],
          [PLACED_BY, order.placedBy.name],
        ]}
      />
      <Listing
        rows={order.lines}
        keyOf={(line) => line.number}
        columns={[
          { label: ASKING.line, cell: (line) => line.number },
          { label: ASKING.item, cell: kindAndType },
          { label: QUANTITY.label, numeric: true, cell: ({ quantity }) => number(quantity) },
          { label: ASKING.filled, numeric: true, cell: ({ filled }) => number(filled) },
          {
            label: ASKING.cost,
            numeric: true,
            cell: ({ cost }) => <Fact value={cost && money(cost)} withheld={!cost && !inCommand} />,
          },
        ]}
      />
      {order.ics260.relays?.map(({ at, from, to, line, action }, index) => (
        <Aside key={index}>{dotted(time(at, timeZone), `${from} → ${to}`, line, action)}</Aside>
      ))}
    </Panel>
  );
}
