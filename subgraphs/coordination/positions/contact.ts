/** How to reach someone in a position. It is kept out of the journal, so that it can be erased. */
import { IsNull, Not, type EntityManager } from 'typeorm';
import { requireMember } from '../../../core/auth/actor';
import { distinct } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { Refusal } from '../../../core/errors';
import { forgetRequestsFor } from '../../../core/transactions/idempotency';
import { enforce } from '../../../domain/access/permit';
import { POSITIONS, type Position } from '../../../domain/vocabulary/positions';
import { coordinate } from '../incidents/change';
import type { Incident } from '../incidents/incident';
import { PositionAssignment } from './assignment';
import { permitToFill } from './organization';
import { amend } from './positions';

export function setPositionContact(
  context: Context,
  incidentId: string,
  { memberId, position, contact }: { memberId: string; position: Position; contact: string | null },
): Promise<Incident> {
  return coordinate(context, incidentId, { by: 'participants' }, async (_, change) => {
    if (requireMember(change.actor).memberId !== memberId) enforce(change.actor, change, permitToFill(position));
    const held = await change.db.findBy(PositionAssignment, { incidentId, memberId, position, endedAt: IsNull() });
    if (held.length === 0) {
      throw new Refusal('CONFLICT', `That member is not the ${POSITIONS[position].title}. Assign the position first.`);
    }
    for (const assignment of held) await amend(change, assignment, { contact });
  });
}

/** Blanks a member's contact in every position that they have held. False where there was none. */
export async function erasePositionContacts(db: EntityManager, memberId: string): Promise<boolean> {
  const { affected } = await db.update(PositionAssignment, { memberId, contact: Not(IsNull()) }, { contact: null });
  if (!affected) return false;
  const held = await db.findBy(PositionAssignment, { memberId });
  for (const incidentId of distinct(held.map((each) => each.incidentId))) await forgetRequestsFor(db, incidentId);
  return true;
}
