/** Seating and unseating people, within a change that has already been permitted. */
import { Any, IsNull, type EntityManager } from 'typeorm';
import { byId, distinct } from '../../../core/collections';
import { insertRow, updateRow } from '../../../core/db/rows';
import { folded } from '../../../core/text';
import { differences, isEmpty } from '../../../core/transactions/edits';
import type { Transaction } from '../../../core/transactions/transaction';
import type { IncidentChange } from '../../../domain/changes/incident-change';
import type { Reaction } from '../../../domain/changes/reactor';
import type { Renaming } from '../../../domain/contracts/operations/events';
import type { Position } from '../../../domain/vocabulary/positions';
import { Member } from '../members/member';
import { trackAccess } from '../sharing/access-log';
import { PositionAssignment } from './assignment';

type Writing = Pick<IncidentChange, 'db' | 'now' | 'journal'>;

export type Terms = Pick<PositionAssignment, 'unit' | 'trainee' | 'contact'>;

export interface Holder {
  readonly assignment: PositionAssignment;
  readonly member: Member;
}

export async function holdersIn(db: EntityManager, incidentId: string): Promise<Holder[]> {
  const assignments = await db.find(PositionAssignment, {
    where: { incidentId, endedAt: IsNull() },
    order: { sequence: 'ASC' },
  });
  const members = byId(await db.findBy(Member, { id: Any(assignments.map(({ memberId }) => memberId)) }));
  return assignments.flatMap((assignment) => {
    const member = members.get(assignment.memberId);
    return member ? [{ assignment, member }] : [];
  });
}

export async function seat(
  { db, now, journal }: Writing,
  { id: memberId, name }: Pick<Member, 'id' | 'name'>,
  position: Position,
  { unit = null, trainee = false, contact = null }: Partial<Terms> = {},
): Promise<void> {
  await insertRow(db, PositionAssignment, {
    incidentId: journal.subjectId,
    memberId,
    position,
    unit,
    trainee,
    contact,
    since: now,
    endedAt: null,
  });
  journal.add('position.assigned', { memberId, name, position, unit, trainee });
}

/** Changes the terms of a position that is held. What is left out stays as it is. */
export async function amend(
  { db, journal }: Writing,
  assignment: PositionAssignment,
  terms: Partial<Omit<Terms, 'unit'>>,
): Promise<void> {
  const changes = differences(assignment, terms);
  if (isEmpty(changes)) return;
  const { memberId, position, trainee } = await updateRow(db, assignment, changes);
  journal.add('position.amended', { memberId, position, trainee, contactChanged: 'contact' in changes });
}

/** A position names its division in words, so it must follow a change of name. */
export async function renameUnit({ from, to }: Renaming, { db, incident, journal }: Reaction): Promise<void> {
  for (const assignment of await db.findBy(PositionAssignment, { incidentId: incident.id, endedAt: IsNull() })) {
    if (folded(assignment.unit) !== folded(from)) continue;
    const { memberId, position } = await updateRow(db, assignment, { unit: to });
    journal.add('position.unitRenamed', { memberId, position, unit: to });
  }
}

export async function vacate({ db, now, journal }: Writing, assignment: PositionAssignment): Promise<void> {
  await updateRow(db, assignment, { endedAt: now });
  journal.add('position.vacated', { memberId: assignment.memberId, position: assignment.position });
}

/** For a member who leaves. An incident left with no commander waits for its lead's administrators to name one. */
export async function vacateEverywhere(transaction: Transaction, memberId: string): Promise<void> {
  const { db, now } = transaction;
  const held = { memberId, endedAt: IsNull() };
  const incidentIds = distinct((await db.findBy(PositionAssignment, held)).map(({ incidentId }) => incidentId));
  const journals = await transaction.lockJournals(incidentIds);
  await trackAccess(transaction, incidentIds, async () => {
    for (const journal of journals) {
      const assignments = await db.findBy(PositionAssignment, { ...held, incidentId: journal.subjectId });
      for (const assignment of assignments) await vacate({ db, now, journal }, assignment);
      transaction.enqueue('snapshots', journal.subjectId);
    }
  });
}
