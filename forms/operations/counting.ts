/** Counts what each line of an ICS 215 has, from the resources that are assigned to its work. */
import { folded } from '../../core/text';
import type { Deployed } from '../../domain/contracts/logistics/roster';
import type { Assignee } from '../../domain/contracts/operations/work-input';
import { workOut, type Requirement, type RequirementInput } from '../../domain/vocabulary/requirements';
import { kindKey, type Formation } from '../../domain/vocabulary/resources';

/** An assignee as the roster has it now. */
export interface Posted extends Assignee {
  readonly name: string;
  readonly formation: Formation;
  readonly quantity: number;
  /** The deployment itself, or each of the team's. */
  readonly members: readonly [Deployed, ...Deployed[]];
}

export interface CountedLine {
  readonly requirement: Requirement;
  /** The deployments that it accounts for, whatever their status, so that their fills are not set against it too. */
  readonly taken: { deploymentId: string; quantity: number }[];
}

export interface Work {
  readonly lines: readonly RequirementInput[];
  readonly assignees: readonly Assignee[];
  /** Work that is done has no further claim on its resources. */
  isDone(): boolean;
}

/** Leaves out what has left the incident, and a resource whose whole team is on the same work. */
export function postedTo({ assignees }: Pick<Work, 'assignees'>, roster: readonly Deployed[]): Posted[] {
  return assignees.flatMap((assignee): Posted[] => {
    const { deploymentId, teamId } = assignee;
    const [first, ...others] = roster.filter(({ id, team }) => id === deploymentId || team?.id === teamId);
    if (!first) return [];
    const { name, team, formation } = first;
    if (teamId && team) return [{ ...assignee, name: team.name, formation, quantity: 1, members: [first, ...others] }];
    if (assignees.some((other) => other.teamId === team?.id)) return [];
    const quantity = Math.min(assignee.quantity ?? first.quantity, first.quantity);
    return [{ ...assignee, name, formation: 'SINGLE', quantity, members: [first] }];
  });
}

/** How many of a member's units go with an assignee. */
export function unitsOf({ teamId, quantity }: Posted, member: Deployed): number {
  return teamId ? member.quantity : quantity;
}

/** A team is on hand once all of it has arrived, for as long as any of it can work. */
export function readinessOf({ members }: Posted): 'have' | 'enRoute' | null {
  if (members.some(({ status }) => status === 'EN_ROUTE')) return 'enRoute';
  return members.some(({ status }) => status !== 'OUT_OF_SERVICE') ? 'have' : null;
}

/** The lines that it can count towards, closest first. One without a type takes any; a task force is of no one kind. */
function linesFor<L extends { given: RequirementInput }>(posted: Posted, lines: readonly L[]): L[] {
  const open = lines.filter(({ given }) => (given.formation ?? 'SINGLE') === posted.formation);
  const alike = open.filter(({ given }) => {
    const [kind, type] = kindKey(given);
    const isMember = posted.members.map(kindKey).some((key) => key[0] === kind && (!type || key[1] === type));
    return isMember || (posted.teamId !== null && folded(given.kind) === folded(posted.name));
  });
  const fitting = alike.length === 0 && posted.formation === 'TASK_FORCE' ? open : alike;
  return fitting
    .filter(({ given }) => given.have == null)
    .sort((one, other) => Number(!one.given.type) - Number(!other.given.type));
}

/** Takes what is still free of an assignee out of `spent`, and returns it. */
function claim(posted: Posted, spent: Map<string, number>): number {
  const freeOf = (member: Deployed): number => member.quantity - (spent.get(member.id) ?? 0);
  const [first] = posted.members;
  const free = posted.teamId ? Number(posted.members.every((member) => freeOf(member) > 0)) : freeOf(first);
  const quantity = Math.max(0, Math.min(posted.quantity, free));
  if (quantity === 0) return 0;
  for (const member of posted.members) {
    spent.set(member.id, (spent.get(member.id) ?? 0) + unitsOf({ ...posted, quantity }, member));
  }
  return quantity;
}

const READIEST_FIRST = ['have', 'enRoute', null];

function countOne(work: Work, roster: readonly Deployed[], spent: Map<string, number>): CountedLine[] {
  const lines = work.lines.map((given) => ({ given, have: 0, enRoute: 0, taken: [] as CountedLine['taken'] }));
  const rank = (posted: Posted): number => READIEST_FIRST.indexOf(readinessOf(posted));
  for (const posted of postedTo(work, roster).sort((one, other) => rank(one) - rank(other))) {
    const readiness = readinessOf(posted);
    const fitting = linesFor(posted, lines);
    let left = claim(posted, spent);
    for (const line of fitting) {
      const room = line === fitting.at(-1) ? left : line.given.required - line.have - line.enRoute;
      const quantity = Math.min(left, room);
      if (quantity <= 0) continue;
      left -= quantity;
      if (readiness) line[readiness] += quantity;
      for (const member of posted.members) {
        line.taken.push({ deploymentId: member.id, quantity: unitsOf({ ...posted, quantity }, member) });
      }
    }
  }
  return lines.map((line) => ({ requirement: workOut(line.given, line), taken: line.taken }));
}

/** Counts one period's work. A unit that is assigned twice counts once, for the work that comes first. */
export function countWorksheet<W extends Work>(
  works: readonly W[],
  roster: readonly Deployed[],
): { work: W; lines: CountedLine[] }[] {
  const spent = new Map<string, number>();
  return works.map((work) => ({
    work,
    lines: countOne(work, roster, work.isDone() ? new Map<string, number>() : spent),
  }));
}
