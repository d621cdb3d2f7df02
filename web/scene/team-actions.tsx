import type { ReactNode } from 'react';
import type { Field, Option } from '../fields/field';
import { graphql, type Named } from '../hub/graphql';
import { useIncident } from '../incident/context';
import { FORMATIONS, kindAndType } from '../language/resources';
import { WORDS } from '../language/words';
import { Action } from '../parts/action';
import { dotted } from '../parts/particulars';
import { isOnScene, useRoster } from './roster';
import { SCENE } from './words';

const FORM = graphql(
  'mutation FormTeam($id: ID!, $input: TeamInput!) { formTeam(incidentId: $id, input: $input) { id } }',
);
const ADD = graphql(
  'mutation AddToTeam($id: ID!, $member: ID!) { addToTeam(teamId: $id, deploymentId: $member) { id } }',
);
const REMOVE = graphql(
  'mutation RemoveFromTeam($id: ID!, $member: ID!) { removeFromTeam(teamId: $id, deploymentId: $member) { id } }',
);
const LEAD = graphql(
  'mutation ChangeLeader($id: ID!, $input: TeamLeaderInput!) { changeTeamLeader(teamId: $id, input: $input) { id } }',
);
const DISBAND = graphql('mutation Disband($id: ID!) { disbandTeam(teamId: $id) { id } }');

export const ORGANIZERS = ['RESOURCES_UNIT_LEADER', 'STAGING_AREA_MANAGER'] as const;

const LEADER: readonly Field[] = [
  { name: 'leaderName', label: SCENE.leader, kind: 'line', required: true },
  { name: 'contact', label: SCENE.contact, kind: 'line' },
];
const TEAM_FORMATIONS = (['STRIKE_TEAM', 'TASK_FORCE'] as const).map((value) => ({ value, label: FORMATIONS[value] }));

/** What has checked in, and is in no team. */
function useUnteamed(): Option[] {
  return (useRoster().data ?? [])
    .filter((card) => isOnScene(card) && !card.team)
    .map(({ id, resource }) => ({ value: id, label: dotted(resource.name, kindAndType(resource)) }));
}

export function FormTeam(): ReactNode {
  const { id } = useIncident();
  const options = useUnteamed();
  if (options.length === 0) return null;
  return (
    <Action
      words={{ en: 'Form a team', id: 'Bentuk tim' }}
      operation={FORM}
      fields={[
        { name: 'name', label: WORDS.name, kind: 'line', required: true },
        {
          name: 'formation',
          label: { en: 'Formation', id: 'Formasi' },
          kind: 'choice',
          required: true,
          options: TEAM_FORMATIONS,
        },
        ...LEADER,
        {
          name: 'deploymentIds',
          label: { en: 'Members', id: 'Anggota' },
          kind: 'list',
          required: true,
          item: { kind: 'choice', options },
        },
      ]}
      draft={`team.${id}`}
      variables={(input: Named<'TeamInput'>) => ({ id, input })}
    />
  );
}

export function KeepTeam({ id, ...leader }: { id: string; leaderName: string; contact: string | null }): ReactNode {
  const options = useUnteamed();
  return (
    <>
      {options.length > 0 && (
        <Action
          words={{ en: 'Add a member', id: 'Tambah anggota' }}
          operation={ADD}
          fields={[{ name: 'member', label: SCENE.resource, kind: 'choice', required: true, options }]}
          variables={({ member }: { member: string }) => ({ id, member })}
        />
      )}
      <Action
        words={{ en: 'Change leader', id: 'Ganti ketua' }}
        operation={LEAD}
        fields={LEADER}
        initial={leader}
        draft={`leader.${id}`}
        variables={(input: Named<'TeamLeaderInput'>) => ({ id, input })}
      />
      <Action
        words={{ en: 'Disband', id: 'Bubarkan' }}
        confirm={{
          en: 'Its members stay on the incident, each on its own.',
          id: 'Anggotanya tetap berada di insiden sebagai sumber daya tunggal.',
        }}
        operation={DISBAND}
        variables={() => ({ id })}
      />
    </>
  );
}

export function RemoveMember(variables: { id: string; member: string }): ReactNode {
  return <Action words={{ en: 'Take out', id: 'Keluarkan' }} operation={REMOVE} variables={() => variables} />;
}
