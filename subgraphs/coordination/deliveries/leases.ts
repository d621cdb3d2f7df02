/** A destination is leased to one worker for one attempt at a time. That is what keeps its reports in order. */
import { randomUUID } from 'node:crypto';
import { Any, type EntityManager } from 'typeorm';
import { byId } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { updateRow } from '../../../core/db/rows';
import type { Transaction } from '../../../core/transactions/transaction';
import { LEASE, type LeasedDelivery } from '../../../domain/contracts/coordination/deliveries';
import { Destination, type Channel } from '../destinations/destination';
import { Delivery, withdrawn } from './delivery';
import { packer } from './packing';

const LEASE_END = `clock_timestamp() + interval '${LEASE} milliseconds'`;

/**
 * The first waiting delivery of each free destination, if it is due: a test, or else the report with the lowest cursor.
 * One beyond the destination's own cursor waits for a replay to catch up with it. First attempts go before retries.
 */
const DUE = `
  SELECT next.id, destination.id AS "destinationId"
  FROM coordination.destination, LATERAL (
    SELECT id, sequence, kind, cursor, attempts, next_attempt_at FROM coordination.delivery
    WHERE destination_id = destination.id AND state = 'WAITING'
    ORDER BY kind <> 'TEST', coalesce(cursor, 0), sequence LIMIT 1) next
  WHERE destination.channel = $1 AND (leased_until IS NULL OR leased_until < clock_timestamp())
    AND (destination.state = 'ACTIVE' OR next.kind = 'TEST')
    AND (next.cursor IS NULL OR next.cursor <= destination.cursor)
    AND (next.next_attempt_at IS NULL OR next.next_attempt_at <= $2)`;

async function lockDue({ db, now }: Transaction, channel: Channel, room: number): Promise<Delivery[]> {
  type Due = Record<'id' | 'destinationId', string>[];
  const locked = await db.query<Due>(
    `${DUE} ORDER BY next.attempts, next.sequence LIMIT $3 FOR UPDATE OF destination SKIP LOCKED`,
    [channel, now, room],
  );
  if (locked.length === 0) return [];
  // Asked again under the locks: another worker may have finished one of these while the first statement ran.
  const ids = locked.map(({ destinationId }) => destinationId);
  const due = await db.query<Due>(`${DUE} AND destination.id = ANY($3)`, [channel, now, ids]);
  return db.findBy(Delivery, { id: Any(due.map(({ id }) => id)) });
}

export async function leaseDue(
  context: Context,
  transaction: Transaction,
  channel: Channel,
  room: number,
): Promise<LeasedDelivery[]> {
  const { db } = transaction;
  const deliveries = room > 0 ? await lockDue(transaction, channel, room) : [];
  if (deliveries.length === 0) return [];
  const destinations = byId(await db.findBy(Destination, { id: Any(deliveries.map((each) => each.destinationId)) }));
  const pack = await packer(context.within(db), deliveries);

  const leasedDeliveries: LeasedDelivery[] = [];
  for (const delivery of deliveries) {
    const destination = destinations.get(delivery.destinationId);
    if (!destination) continue;
    const packed = await pack(delivery, destination);
    if ('withdrawnBecause' in packed) {
      await updateRow(db, delivery, withdrawn(packed.withdrawnBecause));
      transaction.signal('deliveries');
    } else {
      leasedDeliveries.push({
        ...packed,
        leaseId: randomUUID(),
        deliveryId: delivery.id,
        destinationId: destination.id,
      });
    }
  }
  await db.query(
    `WITH lease AS (SELECT * FROM unnest($1::uuid[], $2::uuid[], $3::uuid[], $4::text[]) AS given (id, destination_id, delivery_id, audience)),
          noted AS (UPDATE coordination.delivery SET audience = lease.audience FROM lease WHERE delivery.id = delivery_id)
     UPDATE coordination.destination SET lease_id = lease.id, leased_until = ${LEASE_END}
     FROM lease WHERE destination.id = destination_id`,
    [
      leasedDeliveries.map(({ leaseId }) => leaseId),
      leasedDeliveries.map(({ destinationId }) => destinationId),
      leasedDeliveries.map(({ deliveryId }) => deliveryId),
      leasedDeliveries.map(({ contents }) => (contents.kind === 'REPORT' ? contents.audience : null)),
    ],
  );
  return leasedDeliveries;
}

export async function renewLeases(db: EntityManager, leaseIds: readonly string[]): Promise<void> {
  if (leaseIds.length === 0) return;
  await db.query(`UPDATE coordination.destination SET leased_until = ${LEASE_END} WHERE lease_id = ANY($1)`, [
    leaseIds,
  ]);
}
