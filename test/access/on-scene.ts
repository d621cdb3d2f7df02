/** Targets for the changes that follow a resource on an incident. Each returns the arguments that name it. */
import { unique } from '../support/client';
import { deploy, type Scene } from './scene';

export const walkIn = {
  description: { name: 'Relawan', category: 'CREW', kind: 'Volunteers', organization: 'Karang Taruna' },
};
export const radio = () => ({ tag: unique('HT'), description: 'Radio' });
export const facility = () => ({ name: unique('Posko'), kind: 'COMMAND_POST' });
export const team = ({ deploymentId }: { deploymentId: string }) => ({
  name: unique('Team'),
  formation: 'TASK_FORCE',
  leaderName: 'Fulan',
  deploymentIds: [deploymentId],
});

export async function arrived({ cast, commander, incidentId }: Scene) {
  const deploymentId = await deploy(cast.partner, incidentId);
  await commander.call('checkIn', { deploymentId });
  return { deploymentId };
}

export async function inTeam(scene: Scene) {
  const member = await arrived(scene);
  const { id } = await scene.commander.call('formTeam', { incidentId: scene.incidentId, input: team(member) });
  return { ...member, teamId: id };
}

export const teamed = async (scene: Scene) => ({ teamId: (await inTeam(scene)).teamId });

export const issued = async (scene: Scene) =>
  scene.commander.call('issueProperty', { ...(await arrived(scene)), input: radio() });

export const opened = ({ commander, incidentId }: Scene) =>
  commander.call('openFacility', { incidentId, input: facility() });

export async function checkingOut(scene: Scene) {
  const deployment = await arrived(scene);
  await scene.commander.call('startCheckOut', deployment);
  return deployment;
}
