import { randomUUID } from 'node:crypto';
import { IsNull } from 'typeorm';
import { distinct } from '../../../core/collections';
import { insertRow } from '../../../core/db/rows';
import type { JournalEvents } from '../../../core/journal/journal';
import type { Reaction } from '../../../domain/changes/reactor';
import { readAgencies } from '../../../domain/contracts/coordination/directory';
import '../../../domain/contracts/planning/events';
import { capacityFor } from '../../../domain/vocabulary/chain-of-command';
import { ics209 } from '../../../forms/planning/ics209/form';
import { Destination } from '../destinations/destination';
import { newDestination } from '../destinations/destinations';
import { Member } from '../members/member';
import { PositionAssignment } from '../positions/assignment';
import { Delivery, newDelivery } from './delivery';

/** Two incidents may remind one member at the same moment, so the database decides which of them adds this. */
async function mailboxOf({ db, transaction }: Reaction, { id: memberId, agencyId }: Member): Promise<Destination> {
  const mailbox = newDestination({ agencyId, memberId, channel: 'EMAIL', addedAt: transaction.now });
  await db
    .createQueryBuilder()
    .insert()
    .into(Destination)
    .values({ ...mailbox, id: randomUUID() })
    .orIgnore()
    .execute();
  return db.findOneByOrFail(Destination, { memberId });
}

/** Queues a mail to each member with an address who may prepare the report: the Situation Unit, and all above it. */
export function remind(overdue: boolean): (due: JournalEvents['ics209.due'], reaction: Reaction) => Promise<void> {
  return async ({ number, centerIds, overdueAt }, reaction) => {
    const { db, incident, transaction } = reaction;
    const held = await db.findBy(PositionAssignment, { incidentId: incident.id, endedAt: IsNull() });
    const team = held.filter(({ position }) => capacityFor([position], [ics209.preparedBy]));
    const centers = [...(await readAgencies(db, centerIds)).values()].map(({ name }) => name).sort();
    const reminder = { number, centers, overdueAt, overdue };

    for (const id of distinct(team.map(({ memberId }) => memberId)).sort()) {
      const member = await db.findOneByOrFail(Member, { id });
      if (member.email === null) continue;
      const given = { kind: 'REMINDER', incidentId: incident.id, reminder } as const;
      await insertRow(db, Delivery, newDelivery(await mailboxOf(reaction, member), transaction.now, given));
      transaction.signal('deliveries');
    }
  };
}
