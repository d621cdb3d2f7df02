import type { Transaction } from '../../../core/transactions/transaction';

/**
 * A live snapshot names agencies and members, but a change to one of those moves no incident's revision.
 * So this wakes the workers for each open incident that the agency or member has a part in, and for `others`.
 */
export async function refreshSnapshotsFor(
  transaction: Transaction,
  principal: string,
  others: readonly string[] = [],
): Promise<void> {
  const incidents = await transaction.db.query<{ id: string }[]>(
    `SELECT id FROM coordination.incident WHERE closed_at IS NULL
     AND (id = ANY($2) OR id IN (SELECT incident_id FROM coordination.published_access WHERE principal = $1))`,
    [principal, others],
  );
  for (const { id } of incidents) transaction.enqueue('snapshots', id);
}
