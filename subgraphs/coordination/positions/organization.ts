import { IsNull, type EntityManager } from 'typeorm';
import { requireMember } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { notFound, Refusal } from '../../../core/errors';
import { rowsBy } from '../../../core/lookups';
import { folded } from '../../../core/text';
import { enforce, type Permit } from '../../../domain/access/permit';
import { readAs } from '../../../domain/access/standing';
import type { IncidentChange } from '../../../domain/changes/incident-change';
import { POSITIONS, type Position } from '../../../domain/vocabulary/positions';
import { Agency } from '../agencies/agency';
import { coordinate } from '../incidents/change';
import type { Incident } from '../incidents/incident';
import { Member } from '../members/member';
import { Participant } from '../participants/participant';
import { PositionAssignment } from './assignment';
import { amend, holdersIn, seat, vacate, type Holder, type Terms } from './positions';

/** A position is filled from above. Command itself can also be reassigned by the lead's administrators. */
export function permitToFill(position: Position): Permit {
  const { reportsTo } = POSITIONS[position];
  return reportsTo ? { by: [reportsTo] } : { by: [position], orAdministrator: true, whenClosed: true };
}

async function requireAssignable(db: EntityManager, id: string): Promise<Member> {
  const member = await db.findOneBy(Member, { id });
  if (!member || (await db.existsBy(Agency, { id: member.agencyId, hub: true }))) throw notFound('member');
  if (!member.active) throw new Refusal('CONFLICT', `${member.name} has been deactivated. Choose someone else.`);
  // A deactivation holds the member and then wants the incident, so waiting for it here would deadlock.
  const held = await db.findOne(Member, {
    where: { id, active: true },
    lock: { mode: 'pessimistic_read', onLocked: 'skip_locked' },
  });
  if (!held) throw new Refusal('CONFLICT', `An administrator is changing ${member.name} at this moment. Try again.`);
  return member;
}

const holding = (holders: Holder[], position: Position): Holder[] =>
  holders.filter(({ assignment }) => assignment.position === position);

/**
 * A unified command has one commander for each of its agencies. Anyone from another agency commands for the lead.
 * This tells, for a person, the agency whose seat is theirs.
 */
async function seatsOf({ db, incident }: IncidentChange): Promise<(person: { agencyId: string }) => string> {
  const unified = await db.findBy(Participant, { incidentId: incident.id, role: 'UNIFIED_COMMAND', endedAt: IsNull() });
  return ({ agencyId }) => (unified.some((each) => each.agencyId === agencyId) ? agencyId : incident.leadAgencyId);
}

/** Ends these positions. Whatever the occasion, only someone who could fill a position may empty it. */
export async function relieve(change: IncidentChange, leaving: Holder[]): Promise<void> {
  for (const { assignment } of leaving) {
    enforce(change.actor, change, { ...permitToFill(assignment.position), whenClosed: true });
  }
  const seatOf = await seatsOf(change);
  const ownSeat = seatOf(requireMember(change.actor));
  const others = holding(leaving, 'INCIDENT_COMMANDER').filter(({ member }) => seatOf(member) !== ownSeat);
  if (others.length > 0 && ownSeat !== change.incident.leadAgencyId) {
    throw new Refusal('FORBIDDEN', 'In a unified command, only the lead can relieve another agency’s commander.');
  }
  for (const { assignment } of leaving) await vacate(change, assignment);
}

/** A new commander relieves the one in their seat; and in a transfer, also the one in the caller's. */
async function takeCommand(
  change: IncidentChange,
  member: Member,
  transfer?: { briefing?: string | null },
): Promise<void> {
  const { db, actor, incident, journal } = change;
  const seatOf = await seatsOf(change);
  const seats = (transfer ? [member, requireMember(actor)] : [member]).map(seatOf);
  const commanders = holding(await holdersIn(db, incident.id), 'INCIDENT_COMMANDER');
  const relieved = commanders.filter((each) => each.member.id !== member.id && seats.includes(seatOf(each.member)));

  await relieve(change, relieved);
  if (!commanders.some((each) => each.member.id === member.id)) await seat(change, member, 'INCIDENT_COMMANDER');
  if (relieved.length > 0) {
    journal.add('command.transferred', {
      fromMemberIds: relieved.map((each) => each.member.id),
      toMemberId: member.id,
      ...transfer,
    });
  }
}

/** A trainee works beside whoever holds the position, so neither relieves the other. */
export function assignPosition(
  context: Context,
  incidentId: string,
  { memberId, position, unit = null, ...terms }: { memberId: string; position: Position } & Partial<Terms>,
): Promise<Incident> {
  return coordinate(context, incidentId, permitToFill(position), async (_, change) => {
    const { several, title } = POSITIONS[position];
    if (unit && !several) throw new Refusal('BAD_USER_INPUT', `unit: an incident has one ${title}, so leave it out.`);
    const member = await requireAssignable(change.db, memberId);
    if (position === 'INCIDENT_COMMANDER') {
      if (terms.trainee) throw new Refusal('BAD_USER_INPUT', 'trainee: make a trainee commander a deputy instead.');
      await takeCommand(change, member);
    }

    const holders = holding(await holdersIn(change.db, incidentId), position);
    const inSeat = holders.map(({ assignment }) => assignment).filter((each) => folded(each.unit) === folded(unit));
    const own = inSeat.find((each) => each.memberId === memberId);
    const relieves = position !== 'INCIDENT_COMMANDER' && (!several || unit) && !(terms.trainee ?? own?.trainee);
    if (relieves) for (const other of inSeat) if (other !== own && !other.trainee) await vacate(change, other);
    return own ? amend(change, own, terms) : seat(change, member, position, { unit, ...terms });
  });
}

export function transferCommand(
  context: Context,
  incidentId: string,
  memberId: string,
  briefing?: string | null,
): Promise<Incident> {
  return coordinate(context, incidentId, permitToFill('INCIDENT_COMMANDER'), async (_, change) =>
    takeCommand(change, await requireAssignable(change.db, memberId), { briefing }),
  );
}

export function vacatePosition(
  context: Context,
  incidentId: string,
  memberId: string,
  position: Position,
): Promise<Incident> {
  return coordinate(context, incidentId, { ...permitToFill(position), whenClosed: true }, async (_, change) => {
    const holders = holding(await holdersIn(change.db, incidentId), position);
    const leaving = holders.filter(({ member }) => member.id === memberId);
    if (position === 'INCIDENT_COMMANDER' && leaving.length > 0 && leaving.length === holders.length) {
      throw new Refusal('CONFLICT', 'An incident needs a commander. Transfer command instead.');
    }
    await relieve(change, leaving);
  });
}

export function organizationOf(context: Context, incidentId: string): Promise<PositionAssignment[] | null> {
  return readAs(context, incidentId, 'PARTNER', async () => {
    const chart = Object.keys(POSITIONS);
    const current = { where: { endedAt: IsNull() }, order: { sequence: 'ASC' } } as const;
    const assignments = await rowsBy(context, PositionAssignment, ['incidentId', incidentId], current);
    return assignments.toSorted((one, other) => chart.indexOf(one.position) - chart.indexOf(other.position));
  });
}
