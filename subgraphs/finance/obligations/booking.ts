/** Keeps obligations in step with Logistics' orders. An entry that comes a second time changes nothing. */
import { insertRow, updateRow } from '../../../core/db/rows';
import type { JournalEvents } from '../../../core/journal/journal';
import type { Reaction } from '../../../domain/changes/reactor';
import { Fund } from '../funds/fund';
import { fundFor } from '../funds/rules';
import { Obligation } from './obligation';

export async function bookObligation(
  { orderId, controlNumber, purpose, amount }: JournalEvents['order.placed'],
  { db, incident, journal, occurredAt, revision }: Reaction,
): Promise<void> {
  if (await db.existsBy(Obligation, { id: orderId })) return;
  const { id: incidentId, currency } = incident;
  const fundId = fundFor(await db.findBy(Fund, { incidentId }), purpose)?.id ?? null;
  const order = { id: orderId, controlNumber, purpose, amount, placedAt: occurredAt };
  await insertRow(db, Obligation, { ...order, incidentId, revision, fundId, currency });
  journal.add('obligation.booked', { orderId, amount, fundId }, occurredAt);
}

export async function repriceObligation(
  { orderId, amount }: JournalEvents['order.repriced'],
  { db, journal, occurredAt, revision }: Reaction,
): Promise<void> {
  const obligation = await db.findOneBy(Obligation, { id: orderId });
  if (!obligation || obligation.revision >= revision) return;
  await updateRow(db, obligation, { amount, revision });
  journal.add('obligation.changed', { orderId, amount }, occurredAt);
}
