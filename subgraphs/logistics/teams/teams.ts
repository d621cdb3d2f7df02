import type { Context } from '../../../core/context';
import { insertRow, updateRow } from '../../../core/db/rows';
import { unlessTaken } from '../../../core/db/unique';
import { pageWithin, type Page, type PageArgs } from '../../../core/graph/paging';
import { differences, isEmpty } from '../../../core/transactions/edits';
import { whoMay } from '../../../domain/access/permit';
import { readAs } from '../../../domain/access/standing';
import { changeIncident } from '../../../domain/changes/incident-change';
import { TRACKING } from '../deployments/state';
import type { StatusInput } from '../status/status-change';
import { recordStatus } from '../status/statuses';
import { refuse, stepsOf, type Step } from '../steps';
import { discharge, enlist, membersOf, ORGANIZING } from './membership';
import { Team, type TeamInput, type TeamLeader } from './team';

const changeTeam = stepsOf(
  Team,
  ({ name, disbandedAt }) => `${name} ${disbandedAt ? 'has been disbanded' : 'is standing'}.`,
);

function requireStanding(team: Team, step: Step): void {
  if (team.disbandedAt) throw refuse(step, `A new team can be formed by ${whoMay(ORGANIZING)}.`);
}

export function formTeam(context: Context, incidentId: string, input: TeamInput): Promise<Team> {
  const { name, formation, leaderName, contact = null } = input;
  return changeIncident(context, incidentId, ORGANIZING, async (change) => {
    const { db, now, journal } = change;
    const team = await unlessTaken(
      insertRow(db, Team, { incidentId, name, formation, leaderName, contact, formedAt: now, disbandedAt: null }),
      `A team called ${name} is standing. Choose another name, or have it disbanded by ${whoMay(ORGANIZING)}.`,
    );
    journal.add('team.formed', { teamId: team.id, name, formation });
    return enlist(change, team, input.deploymentIds);
  });
}

export function addToTeam(context: Context, id: string, deploymentId: string): Promise<Team> {
  return changeTeam(context, id, ORGANIZING, (team, step) => {
    requireStanding(team, step);
    return enlist(step, team, [deploymentId]);
  });
}

export function removeFromTeam(context: Context, id: string, deploymentId: string): Promise<Team> {
  return changeTeam(context, id, ORGANIZING, async (team, step) => {
    const member = (await membersOf(step.db, team)).find(({ deployment }) => deployment.id === deploymentId);
    if (member) await discharge(step, team, member.deployment);
    return team;
  });
}

export function changeTeamLeader(
  context: Context,
  id: string,
  { leaderName, contact = null }: TeamLeader,
): Promise<Team> {
  return changeTeam(context, id, ORGANIZING, async (team, step) => {
    requireStanding(team, step);
    if (isEmpty(differences(team, { leaderName, contact }))) return team;
    step.journal.add('team.leaderChanged', { teamId: id });
    return updateRow(step.db, team, { leaderName, contact });
  });
}

export function changeTeamStatus(context: Context, id: string, input: StatusInput): Promise<Team> {
  return changeTeam(context, id, TRACKING, async (team, step) => {
    requireStanding(team, step);
    const members = await membersOf(step.db, team);
    if (members.length === 0) throw refuse(step, `It has no members. They can be added by ${whoMay(ORGANIZING)}.`);
    for (const { deployment, state } of members) await recordStatus({ ...step, state }, deployment, input);
    return team;
  });
}

export function disbandTeam(context: Context, id: string): Promise<Team> {
  return changeTeam(context, id, { ...ORGANIZING, whenClosed: true }, async (team, step) => {
    if (team.disbandedAt) return team;
    for (const { deployment } of await membersOf(step.db, team)) await discharge(step, team, deployment);
    step.journal.add('team.disbanded', { teamId: id });
    return updateRow(step.db, team, { disbandedAt: step.now });
  });
}

export function teamsOn(context: Context, incidentId: string, page: PageArgs): Promise<Page<Team> | null> {
  return readAs(context, incidentId, 'PARTNER', () =>
    pageWithin(context, { entity: Team, order: 'sequence' }, ['incidentId', incidentId], page),
  );
}
