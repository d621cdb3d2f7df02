import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { useParams } from 'wouter';
import { graphql } from '../hub/graphql';
import { useGraph } from '../hub/reading';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { usePositions } from '../language/positions';
import { PRIORITIES, REQUEST_STATES } from '../language/resources';
import { WORDS } from '../language/words';
import { Action, REASON } from '../parts/action';
import { Download } from '../parts/download';
import { Empty, Loaded } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { dotted, Moment, Particulars } from '../parts/particulars';
import { Tag } from '../parts/tag';
import { Fills } from './fills';
import { Items } from './items';
import { OrderPanel } from './order-panel';
import { EditRequest } from './raising';
import { isLive, ORDERERS, REQUEST, type Request } from './request';
import { Signatures } from './signatures';
import { ASKING } from './words';

const CANCEL = graphql(
  'mutation CancelRequest($id: ID!, $reason: String!) { cancelResourceRequest(id: $id, reason: $reason) { id } }',
);

const NOT_FOUND = {
  en: 'There is no such request, or it is another agency’s.',
  id: 'Permintaan ini tidak ada, atau milik instansi lain.',
};
const RAISED = { en: 'Raised', id: 'Diajukan' };
const ORDERED_BY = { en: 'To be ordered by', id: 'Dipesan oleh' };

/** Everyone who signs requests is, or is above, one of these. */
// prettier-ignore
const SIGNERS = [
  ...ORDERERS, 'RESOURCES_UNIT_LEADER', 'OPERATIONS_SECTION_CHIEF', 'INTELLIGENCE_SECTION_CHIEF', 'SAFETY_OFFICER',
  'LIAISON_OFFICER', 'PUBLIC_INFORMATION_OFFICER',
] as const;

function Amending({ request }: { request: Request }): ReactNode {
  const { may, mayContribute } = useIncident();
  const { id, state, orders, fills, raisedByMe } = request;
  const amends = (whenClosed: boolean): boolean =>
    orders.some(isLive) ? may(ORDERERS, whenClosed) : (raisedByMe && mayContribute) || may(SIGNERS, whenClosed);
  const allArrived = state === 'FILLED' && fills.every(({ deployment }) => deployment.status !== 'EN_ROUTE');
  if (state === 'DENIED' || state === 'CANCELLED') return null;
  return (
    <>
      {amends(false) && <EditRequest request={request} />}
      {amends(true) && !allArrived && (
        <Action
          words={{ en: 'Cancel the request', id: 'Batalkan permintaan' }}
          operation={CANCEL}
          fields={REASON}
          variables={({ reason }: { reason: string }) => ({ id, reason })}
        />
      )}
    </>
  );
}

function Summary({ request }: { request: Request }): ReactNode {
  const { money } = useLanguage();
  const { titleOf } = usePositions();
  const { id, state, requestedBy, estimatedCost } = request;
  const note = (
    <Group gap={6}>
      <Tag {...PRIORITIES[request.priority]} />
      <Tag {...REQUEST_STATES[state]} />
    </Group>
  );
  const actions = (
    <>
      <Amending request={request} />
      <Download path={`records/213RR/${id}.pdf`} words="ICS 213RR" />
    </>
  );
  return (
    <Panel title={request.number} note={note} actions={actions}>
      <Particulars
        rows={[
          [WORDS.reason, request.reason],
          [ASKING.deliverTo, request.deliverTo],
          [
            ASKING.requestedBy,
            dotted(requestedBy.name, requestedBy.position && titleOf(requestedBy.position), request.agency?.name),
          ],
          [RAISED, <Moment key="raised" at={request.requestedAt} />],
          [ASKING.estimate, estimatedCost && money(estimatedCost)],
          [ASKING.objective, request.objective],
          [ASKING.substitutes, request.substitutes],
          [ASKING.purpose, request.purpose],
          [ORDERED_BY, state === 'APPROVED' && titleOf(request.orderedBy)],
        ]}
      />
    </Panel>
  );
}

export function RequestPage(): ReactNode {
  const { requestId: id = '' } = useParams<{ requestId?: string }>();
  const incident = useIncident();
  return (
    <Loaded reading={useGraph(REQUEST, { id })}>
      {({ resourceRequest: request }) =>
        request?.incident?.id === incident.id ? (
          <>
            <Summary request={request} />
            <Items request={request} />
            <Signatures request={request} />
            {request.orders.map((order) => (
              <OrderPanel key={order.id} request={request} order={order} />
            ))}
            {request.fills.length > 0 && <Fills request={request} />}
          </>
        ) : (
          <Empty words={NOT_FOUND} />
        )
      }
    </Loaded>
  );
}
