import { Group, Paper, Stack, Title } from '@mantine/core';
import { useId, type ReactNode } from 'react';
import { TimeZoneContext } from '../fields/time-zone';
import { graphql } from '../hub/graphql';
import { useViewer } from '../hub/session';
import { useLanguage } from '../language/language';
import { FORMATIONS, kindAndType, ORDER_STATES, PRIORITIES, STALE } from '../language/resources';
import { Action, REASON } from '../parts/action';
import { Detail } from '../parts/detail';
import { IncidentLink } from '../parts/incident-link';
import { Listing, type Column } from '../parts/listing';
import { Tag } from '../parts/tag';
import { OPEN_STATES, type Order } from './addressed-order';
import { FillLine, Fills } from './fills';

const DECLINE = graphql(
  'mutation DeclineAddressed($id: ID!, $reason: String!) { declineOrder(id: $id, reason: $reason) { id } }',
);

// prettier-ignore
const SAYS = {
  line: { en: 'Line', id: 'Baris' },
  wanted: { en: 'Wanted', id: 'Yang diminta' },
  neededAt: { en: 'Needed by', id: 'Diperlukan pada' },
  ordered: { en: 'Ordered', id: 'Dipesan' },
  lacking: { en: 'Still lacking', id: 'Masih kurang' },
  deliverTo: { en: 'Deliver to', id: 'Kirim ke' },
  decline: { en: 'Decline', id: 'Tolak' },
  declineRest: { en: 'Decline the rest', id: 'Tolak sisanya' },
  declining: { en: 'What you have sent stands. You cannot fill any more of this order afterwards.', id: 'Yang sudah dikirim tetap berlaku. Setelah ini Anda tidak dapat lagi memenuhi pesanan ini.' },
  declined: { en: 'We declined', id: 'Kami tolak' },
};

export function OrderCard({ order }: { order: Order }): ReactNode {
  const { say, time, number } = useLanguage();
  const { agency, readOnly } = useViewer();
  const heading = useId();
  const { id, incident } = order;
  const answer = order.addressees.find((each) => each.agency?.id === agency.id);
  const fills = order.fills.filter(({ deployment }) => deployment.resource.agency?.id === agency.id);
  const mayAnswer = !readOnly && !answer?.declinedAt && OPEN_STATES.includes(order.state);
  const columns: Column<Order['lines'][number]>[] = [
    { label: SAYS.line, cell: (line) => line.number },
    {
      label: SAYS.wanted,
      cell: (line) => (
        <>
          {kindAndType(line)}
          <Detail parts={[line.formation !== 'SINGLE' && say(FORMATIONS[line.formation]), line.description]} />
        </>
      ),
    },
    { label: SAYS.neededAt, cell: (line) => time(line.neededAt, incident.timeZone) },
    { label: SAYS.ordered, numeric: true, cell: (line) => number(line.quantity) },
    { label: SAYS.lacking, numeric: true, cell: (line) => <b>{number(line.outstanding)}</b> },
  ];
  return (
    <TimeZoneContext.Provider value={incident.timeZone}>
      <Paper component="article" aria-labelledby={heading} withBorder p="xs">
        <Stack gap={4}>
          <Group gap={6}>
            <Title id={heading} order={3}>
              <IncidentLink name={`${incident.name} · ${order.controlNumber}`} exercise={incident.exercise} />
            </Title>
            <Tag {...PRIORITIES[order.priority]} />
            <Tag {...ORDER_STATES[order.state]} />
            {order.stale && <Tag {...STALE} />}
            {answer?.declinedAt && <Tag words={SAYS.declined} />}
            {mayAnswer && (
              <Action
                words={fills.length > 0 ? SAYS.declineRest : SAYS.decline}
                confirm={fills.length > 0 ? SAYS.declining : undefined}
                operation={DECLINE}
                fields={REASON}
                variables={({ reason }: { reason: string }) => ({ id, reason })}
                draft={`order.${id}.decline`}
                button={{ ml: 'auto' }}
              />
            )}
          </Group>
          <Detail
            parts={[
              `${say(SAYS.deliverTo)}: ${order.deliverTo}`,
              order.purpose,
              order.placedBy.name,
              time(order.placedAt, incident.timeZone),
            ]}
          />
          <Detail parts={[answer?.reason, order.reason]} />
          <Listing
            rows={order.lines}
            keyOf={(line) => line.number}
            columns={columns}
            actions={mayAnswer ? (line) => line.outstanding > 0 && <FillLine orderId={id} line={line} /> : undefined}
          />
          {fills.length > 0 && <Fills order={order} fills={fills} />}
        </Stack>
      </Paper>
    </TimeZoneContext.Provider>
  );
}
