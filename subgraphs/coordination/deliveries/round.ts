/** Coordination's side of a worker's round: what it has tried, what it is still trying, and what it is to try next. */
import { Any } from 'typeorm';
import { requireService } from '../../../core/auth/actor';
import { distinct } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { updateRow } from '../../../core/db/rows';
import { transact, type Transaction } from '../../../core/transactions/transaction';
import type { Attempt, LeasedDelivery } from '../../../domain/contracts/coordination/deliveries';
import { Destination } from '../destinations/destination';
import { Delivery } from './delivery';
import { leaseDue, renewLeases } from './leases';
import { queueReports } from './queueing';
import { afterAttempt } from './retries';

export interface Round {
  readonly attempts: readonly Attempt[];
  /** The leases of attempts that are under way. */
  readonly holding: readonly string[];
  /** How many more of each the worker can take on. */
  readonly webhooks: number;
  readonly mails: number;
}

/** An attempt whose lease has passed to another worker is left to that one. So handing one in twice is harmless. */
async function record(transaction: Transaction, attempts: readonly Attempt[]): Promise<void> {
  const { db, now } = transaction;
  const gone = attempts.filter(({ result }) => result === 'GONE').map(({ destinationId }) => destinationId);
  const toDisable = gone.length > 0 ? await db.findBy(Destination, { id: Any(gone) }) : [];
  const journals =
    gone.length > 0 ? await transaction.lockJournals(distinct(toDisable.map((each) => each.agencyId))) : [];
  const leased = await db.find(Destination, {
    where: { leaseId: Any(attempts.map(({ leaseId }) => leaseId)) },
    order: { id: 'ASC' },
    lock: { mode: 'pessimistic_write' },
  });
  const deliveries = await db.findBy(Delivery, { id: Any(attempts.map(({ deliveryId }) => deliveryId)) });

  for (const attempt of attempts) {
    const destination = leased.find(({ leaseId }) => leaseId === attempt.leaseId);
    const delivery = deliveries.find(({ id }) => id === attempt.deliveryId);
    if (!destination || !delivery) continue;
    if (attempt.result !== 'ABANDONED')
      await updateRow(db, delivery, afterAttempt(delivery, attempt, now, Math.random()));
    const disabled = attempt.result === 'GONE' && destination.state === 'ACTIVE';
    await updateRow(db, destination, { leaseId: null, leasedUntil: null, ...(disabled && { state: 'DISABLED' }) });
    const journal = journals.find(({ subjectId }) => subjectId === destination.agencyId);
    if (disabled) journal?.add('destination.disabled', { destinationId: destination.id });
    // Someone is waiting to hear of a test. Any other delivery's successor is leased later in this round.
    if (delivery.kind === 'TEST') transaction.signal('deliveries');
  }
}

export async function runRound(
  context: Context,
  { attempts, holding, webhooks, mails }: Round,
): Promise<LeasedDelivery[]> {
  requireService(context.actor);
  await renewLeases(context.db, holding);
  // On its own, so that what was delivered stays recorded whatever happens to the rest.
  if (attempts.length > 0) await transact(context, (transaction) => record(transaction, attempts).then(() => attempts));
  return transact(context, async (transaction) => {
    await queueReports(transaction);
    return [
      ...(await leaseDue(context, transaction, 'WEBHOOK', webhooks)),
      ...(await leaseDue(context, transaction, 'EMAIL', mails)),
    ];
  });
}
