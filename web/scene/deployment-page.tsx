import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { useParams } from 'wouter';
import { typedRows } from '../fields/typed-rows';
import { graphql, type Named } from '../hub/graphql';
import { useGraph } from '../hub/reading';
import { useSession } from '../hub/session';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { CATEGORIES, DEPLOYMENT_STATUSES, kindAndType } from '../language/resources';
import { WORDS } from '../language/words';
import { Action, REASON } from '../parts/action';
import { Empty, Loaded } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { dotted, Moment, Particulars } from '../parts/particulars';
import { Tag } from '../parts/tag';
import { ARRIVAL, ARRIVED_AT } from './arrival-fields';
import { CheckIn } from './arriving';
import { CheckOut } from './check-out';
import { DEPLOYMENT, type Deployment } from './deployment';
import { Property } from './property';
import { isOnScene, ownerOf, TRACKERS } from './roster';
import { ChangeStatus } from './status-change';
import { StatusHistory } from './status-history';
import { OUT_OF_SERVICE_REASONS, SCENE } from './words';

const AMEND = graphql(
  'mutation AmendCheckIn($id: ID!, $details: CheckInDetailsInput!) { amendCheckIn(deploymentId: $id, details: $details) { id } }',
);
const WITHDRAW = graphql(
  'mutation WithdrawFromScene($id: ID!, $reason: String!) { withdrawResource(deploymentId: $id, reason: $reason) { id } }',
);

const NOT_FOUND = { en: 'This incident has no such resource.', id: 'Sumber daya ini tidak ada pada insiden ini.' };
const ORDER_LINE = { en: 'Order line', id: 'Baris pesanan' };

function Summary({ deployment }: { deployment: Deployment }): ReactNode {
  const { may, closedAt } = useIncident();
  const { viewer } = useSession();
  const { say, number } = useLanguage();
  const { id, status, resource, arrival, contact, personnel, checkedInAt, outOfServiceReason, backInServiceAt } =
    deployment;
  const takenDown = { ...arrival, contact, personnel };
  const isOurs = resource.agency?.id === viewer?.agency.id && !viewer?.readOnly;
  const mayWithdraw = isOurs && (status === 'EN_ROUTE' || (closedAt !== null && status !== 'RELEASED'));

  const actions = (
    <>
      {may(TRACKERS) && status === 'EN_ROUTE' && <CheckIn card={deployment} button={{ variant: 'filled' }} />}
      {may(TRACKERS) && isOnScene(deployment) && (
        <>
          <ChangeStatus card={deployment} button={{ variant: 'filled' }} />
          <Action
            words={{ en: 'Correct the check-in', id: 'Perbaiki data lapor masuk' }}
            submit={WORDS.save}
            operation={AMEND}
            fields={ARRIVAL}
            initial={takenDown}
            draft={`amend.${id}`}
            variables={(details: Named<'CheckInDetailsInput'>) => ({ id, details })}
          />
        </>
      )}
      {mayWithdraw && (
        <Action
          words={{ en: 'Withdraw', id: 'Tarik kembali' }}
          operation={WITHDRAW}
          fields={REASON}
          variables={({ reason }: { reason: string }) => ({ id, reason })}
        />
      )}
    </>
  );
  const note = (
    <Group gap={6}>
      {dotted(`${number(deployment.quantity)} × ${kindAndType(resource)}`, say(CATEGORIES[resource.category]))}
      <Tag {...DEPLOYMENT_STATUSES[status]} />
    </Group>
  );
  return (
    <Panel title={resource.name} note={note} actions={actions}>
      <Particulars
        rows={[
          [SCENE.owner, ownerOf(deployment)],
          [SCENE.assignment, deployment.assignment],
          [WORDS.reason, outOfServiceReason && say(OUT_OF_SERVICE_REASONS[outOfServiceReason])],
          [SCENE.backAt, backInServiceAt && <Moment at={backInServiceAt} />],
          [SCENE.since, <Moment key="since" at={deployment.statusSince} />],
          [SCENE.team, deployment.team?.name],
          [ORDER_LINE, deployment.orderLine],
          ...typedRows([ARRIVED_AT, ...ARRIVAL], { ...takenDown, at: checkedInAt }),
        ]}
      />
    </Panel>
  );
}

/** The back of a T-card: one resource's whole stay. */
export function DeploymentPage(): ReactNode {
  const { deploymentId: id = '' } = useParams<{ deploymentId?: string }>();
  const incident = useIncident();
  return (
    <Loaded reading={useGraph(DEPLOYMENT, { id })}>
      {({ deployment }) =>
        deployment?.incident?.id === incident.id ? (
          <>
            <Summary deployment={deployment} />
            {deployment.checkedInAt && (
              <>
                <CheckOut deployment={deployment} />
                <Property card={deployment} />
                <StatusHistory id={id} />
              </>
            )}
          </>
        ) : (
          <Empty words={NOT_FOUND} />
        )
      }
    </Loaded>
  );
}
