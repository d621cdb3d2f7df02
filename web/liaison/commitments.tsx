import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { incidentField } from '../fields/incident-input';
import { QUANTITY } from '../fields/resource-fields';
import { graphql, type ResultOf } from '../hub/graphql';
import { useViewer } from '../hub/session';
import { useLanguage } from '../language/language';
import { DEPLOYMENT_STATUSES } from '../language/resources';
import { Action, REASON } from '../parts/action';
import { IncidentLink } from '../parts/incident-link';
import { Tag } from '../parts/tag';

export const COMMITMENTS = graphql(`
  fragment Commitments on Resource {
    deployments(statuses: [EN_ROUTE, AVAILABLE, ASSIGNED, OUT_OF_SERVICE], first: 50) {
      totalCount
      nodes {
        id
        quantity
        status
        incidentName
        incident {
          id
          exercise
          closedAt
        }
      }
    }
  }
`);
const COMMIT = graphql(`
  mutation CommitOwn($incidentId: ID!, $resourceId: ID!, $quantity: Int) {
    commitResource(incidentId: $incidentId, resourceId: $resourceId, quantity: $quantity) {
      id
    }
  }
`);
const WITHDRAW = graphql(
  'mutation WithdrawOwn($deploymentId: ID!, $reason: String!) { withdrawResource(deploymentId: $deploymentId, reason: $reason) { id } }',
);

const COMMIT_WORDS = { en: 'Commit', id: 'Kerahkan' };
const COMMIT_FIELDS = [incidentField('TAKING_PART'), { ...QUANTITY, required: true }];
const WITHDRAW_WORDS = { en: 'Withdraw', id: 'Tarik' };
const WITHDRAWING = {
  en: 'It comes back to your agency, and the incident sees why. Once it has checked in at an open incident, that incident’s team releases it instead.',
  id: 'Sumber daya kembali ke instansi Anda, dan insiden melihat alasannya. Jika sudah lapor tiba di insiden yang masih terbuka, tim insidenlah yang memulangkannya.',
};
const EARLIER = { en: 'more, committed earlier', id: 'lainnya, dikerahkan lebih awal' };

export function Commit({ id, name }: { id: string; name: string }): ReactNode {
  return (
    <Action
      words={COMMIT_WORDS}
      confirm={{
        en: `Send ${name} to an incident that your agency takes part in.`,
        id: `Kirim ${name} ke insiden yang ikut ditangani instansi Anda.`,
      }}
      operation={COMMIT}
      fields={COMMIT_FIELDS}
      initial={{ quantity: 1 }}
      variables={(input: { incidentId: string; quantity: number }) => ({ ...input, resourceId: id })}
      draft={`resource.${id}.commit`}
    />
  );
}

export function Withdraw({ deploymentId }: { deploymentId: string }): ReactNode {
  return (
    <Action
      words={WITHDRAW_WORDS}
      confirm={WITHDRAWING}
      operation={WITHDRAW}
      fields={REASON}
      variables={({ reason }: { reason: string }) => ({ deploymentId, reason })}
      draft={`deployment.${deploymentId}.withdraw`}
      button={{ size: 'compact-xs' }}
    />
  );
}

/** Where a resource's units are now. Of an incident that is out of sight, only the hub can tell whether it has closed. */
export function Commitments({ deployments }: ResultOf<typeof COMMITMENTS>): ReactNode {
  const { say, number } = useLanguage();
  const { readOnly } = useViewer();
  if (!deployments?.totalCount) return null;
  const unlisted = deployments.totalCount - deployments.nodes.length;
  return (
    <Stack gap={4}>
      {deployments.nodes.map(({ id, quantity, status, incidentName, incident }) => (
        <Group key={id} gap={6}>
          <span>
            {number(quantity)} × <IncidentLink {...incident} name={incidentName} />
          </span>
          <Tag {...DEPLOYMENT_STATUSES[status]} />
          {!readOnly && (status === 'EN_ROUTE' || incident?.closedAt !== null) && <Withdraw deploymentId={id} />}
        </Group>
      ))}
      {unlisted > 0 && <Text size="sm" c="dimmed">{`${number(unlisted)} ${say(EARLIER)}`}</Text>}
    </Stack>
  );
}
