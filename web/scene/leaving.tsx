import type { ReactNode } from 'react';
import { NOW_IF_EMPTY } from '../fields/timed';
import { Revise } from '../forms/revise';
import { graphql, type Named } from '../hub/graphql';
import { useIncident } from '../incident/context';
import { Action, REASON } from '../parts/action';
import { CHECK_OUT } from './check-out-fields';
import type { Deployment } from './deployment';
import { SCENE } from './words';

const SURPLUS = graphql(
  'mutation DeclareSurplus($id: ID!, $at: DateTime!) { declareSurplus(deploymentId: $id, leavesAt: $at) { id } }',
);
const RETAIN = graphql(
  'mutation Retain($id: ID!, $reason: String!) { retainResource(deploymentId: $id, reason: $reason) { id } }',
);
const START = graphql(
  'mutation StartCheckOut($id: ID!, $input: CheckOutInput) { startCheckOut(deploymentId: $id, input: $input) { id } }',
);
const REVISE = graphql(`
  mutation ReviseCheckOut($id: ID!, $version: Int!, $input: CheckOutInput!) {
    reviseCheckOut(deploymentId: $id, version: $version, input: $input) {
      id
    }
  }
`);
const RELEASE = graphql(
  'mutation Release($id: ID!, $at: DateTime) { releaseResource(deploymentId: $id, at: $at) { id } }',
);

const EDIT = { en: 'Edit check-out', id: 'Ubah lapor keluar' };

/** The steps by which a resource that is on scene goes home. */
export function Leaving({ deployment }: { deployment: Deployment }): ReactNode {
  const { may } = useIncident();
  const { id, ics221, plannedReleaseAt, resource } = deployment;
  const demobilizes = may(['DEMOBILIZATION_UNIT_LEADER'], true);
  const releases = demobilizes || may(['RESOURCES_UNIT_LEADER'], true);
  return (
    <>
      {(releases || may(['OPERATIONS_SECTION_CHIEF'], true)) && (
        <Action
          words={
            plannedReleaseAt
              ? { en: 'Change when it leaves', id: 'Ubah waktu pulang' }
              : { en: 'Declare surplus', id: 'Nyatakan surplus' }
          }
          operation={SURPLUS}
          fields={[{ name: 'at', label: SCENE.leavesAt, kind: 'instant', required: true }]}
          initial={{ at: plannedReleaseAt }}
          variables={({ at }: { at: string }) => ({ id, at })}
        />
      )}
      {demobilizes && !ics221 && (
        <Action
          words={{ en: 'Start check-out', id: 'Mulai lapor keluar' }}
          operation={START}
          fields={CHECK_OUT}
          initial={{ units: ['SUPPLY', 'TIME', 'DEMOBILIZATION'] }}
          draft={`check-out.${id}`}
          variables={(input: Named<'CheckOutInput'>) => ({ id, input })}
        />
      )}
      {demobilizes && ics221 && (
        <Revise
          name={`check-out-revision.${id}`}
          words={EDIT}
          title={EDIT}
          fields={CHECK_OUT}
          saved={{ version: ics221.version, values: { ...ics221, units: ics221.signOffs?.map(({ unit }) => unit) } }}
          operation={REVISE}
          variables={({ version, whole }) => ({ id, version, input: whole })}
        />
      )}
      {demobilizes && plannedReleaseAt && (
        <Action
          words={{ en: 'Keep it', id: 'Pertahankan' }}
          confirm={{
            en: 'It comes off the demobilization plan, and its check-out is cancelled.',
            id: 'Sumber daya ini dikeluarkan dari rencana demobilisasi, dan lapor keluarnya dibatalkan.',
          }}
          operation={RETAIN}
          fields={REASON}
          variables={({ reason }: { reason: string }) => ({ id, reason })}
        />
      )}
      {releases && !ics221?.waitingFor.length && (
        <Action
          words={{ en: 'Release', id: 'Pulangkan' }}
          confirm={{
            en: `${resource.name} goes back to its owner. This cannot be undone.`,
            id: `${resource.name} dikembalikan kepada pemiliknya. Ini tidak dapat dibatalkan.`,
          }}
          operation={RELEASE}
          fields={[{ name: 'at', label: { en: 'Released', id: 'Dipulangkan' }, kind: 'instant', hint: NOW_IF_EMPTY }]}
          variables={({ at }: { at: string | null }) => ({ id, at })}
          button={ics221 ? { variant: 'filled' } : undefined}
        />
      )}
    </>
  );
}
