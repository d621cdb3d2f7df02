/** The steps of the planning cycle that every team takes alike. */
import { setTimeout as delay } from 'node:timers/promises';
import { HOUR, shifted } from '../../core/clock';
import { requireForm } from '../../forms/catalogue';
import { graphNamesOf } from '../../records/documents/names';
import { named, type Player } from './cast';

export interface Team extends Readonly<
  Record<'commander' | 'planner' | 'operations' | 'logistics' | 'safety', Player>
> {
  readonly incidentId: string;
}

export interface Period extends Team {
  readonly periodId: string;
}

const POSTS = {
  PLANNING_SECTION_CHIEF: 'planner',
  OPERATIONS_SECTION_CHIEF: 'operations',
  LOGISTICS_SECTION_CHIEF: 'logistics',
  SAFETY_OFFICER: 'safety',
} as const;

/** Who prepares each form, in the order that they sign: a form draws on the approved versions of those before it. */
// prettier-ignore
const PREPARERS: readonly (readonly [ics: string, who: Exclude<keyof Team, 'incidentId'>])[] = [
  ['202', 'planner'], ['234', 'operations'], ['215', 'operations'], ['215A', 'safety'], ['208', 'safety'],
  ['205', 'logistics'], ['206', 'logistics'], ['203', 'planner'], ['207', 'planner'], ['204', 'planner'], ['IAP', 'planner'],
];

export async function staff(team: Team): Promise<Team> {
  const { incidentId, commander } = team;
  for (const [position, who] of Object.entries(POSTS)) {
    await commander.does('assignPosition', { incidentId, memberId: team[who].memberId, position: named(position) });
  }
  return team;
}

/** Someone in the field, who has no part to play at the hub. */
export async function appoint(
  { incidentId, commander }: Team,
  name: string,
  position: string,
  more: object,
): Promise<void> {
  const memberId = await commander.does('addMember', { agencyId: commander.agencyId, input: { name } });
  await commander.does('assignPosition', { incidentId, memberId, position: named(position), ...more });
}

interface Copy {
  readonly version: number;
  readonly fingerprint: string;
  /** The arguments that name it. */
  readonly where: object;
}

/** The working copies of a form: one, or one for each division. */
async function copiesOf(reader: Player, { incidentId, periodId }: Period, ics: string): Promise<Copy[]> {
  const form = requireForm(ics);
  const { working, ownerArgument, partArgument } = graphNamesOf(form);
  const [query, id] = form.per === 'period' ? ['operationalPeriod', periodId] : ['incident', incidentId];
  type Read = Copy & { part: { id: string } | null };
  const { copies } = await reader.reads<{ copies: Read | Read[] }>(
    query,
    id,
    `copies: ${working} { version fingerprint part { id } }`,
  );
  return [copies].flat().map((copy) => ({
    ...copy,
    where: { [ownerArgument]: id, ...(partArgument && { [partArgument]: copy.part?.id }) },
  }));
}

export async function fill(author: Player, period: Period, ics: string, input: object): Promise<void> {
  for (const { where, version } of await copiesOf(author, period, ics)) {
    await author.does(graphNamesOf(requireForm(ics)).edit, { ...where, version, input }, 'version');
  }
}

/** Signs a form, and takes it round to whoever must approve it. */
export async function sign(signer: Player, period: Period, ics: string): Promise<void> {
  const names = graphNamesOf(requireForm(ics));
  const holders: Partial<Record<string, (typeof POSTS)[keyof typeof POSTS]>> = POSTS;
  for (const { where, fingerprint } of await copiesOf(signer, period, ics)) {
    type Signed = { id: string; awaiting: string[] };
    const { id, awaiting } = await signer.gets<Signed>(names.sign, { ...where, fingerprint }, 'id awaiting');
    for (const duty of awaiting) {
      // Nobody approves their own work where the commander can.
      const holder = period[holders[duty] ?? 'commander'];
      await (holder === signer ? period.commander : holder).does(names.approve, { id, as: named(duty) });
    }
  }
}

export async function adoptPlan(period: Period): Promise<void> {
  for (const [ics, who] of PREPARERS) await sign(period[who], period, ics);
}

export interface Review {
  /** For each piece of work in turn. */
  readonly done: readonly (readonly [percent: number, note: string])[];
  readonly summary: string;
  readonly recommendations: string;
}

async function workOf({ operations, periodId }: Period): Promise<string[]> {
  type Worksheet = { ics215: { assignments: { id: string }[] } };
  const { ics215 } = await operations.reads<Worksheet>('operationalPeriod', periodId, 'ics215 { assignments { id } }');
  return ics215.assignments.map(({ id }) => id);
}

export async function debrief(period: Period, { done, ...input }: Review): Promise<void> {
  const { operations } = period;
  const work = await workOf(period);
  for (const [index, [percentDone, note]] of done.entries()) {
    await operations.does('debriefWorkAssignment', { id: work[index], input: { percentDone, note } }, 'percentDone');
  }
  await fill(operations, period, 'DEBRIEF', input);
  await sign(operations, period, 'DEBRIEF');
}

export async function nextPeriod<P extends Period>(period: P): Promise<P> {
  const { incidentId, planner } = period;
  const { to: from } = await planner.reads<{ to: string }>('operationalPeriod', period.periodId, 'to');
  const input = { from, to: shifted(from, 12 * HOUR).toISOString() };
  const next = { ...period, periodId: await planner.does('addOperationalPeriod', { incidentId, input }) };
  await planner.does('startPlan', { periodId: next.periodId }, 'name');
  // Operations copies the unfinished work a moment after Planning has recorded the start.
  while ((await workOf(next)).length === 0) await delay(50);
  return next;
}
