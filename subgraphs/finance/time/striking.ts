import { IsNull, MoreThan } from 'typeorm';
import { insertRow, updateRow } from '../../../core/db/rows';
import { Cost } from '../ledger/cost';
import { postAll, reversalOf, type Posting } from '../ledger/entries';
import { offsetTime } from '../ledger/offsets';
import { Rate } from '../rates/rate';
import { Stay } from '../stays/stay';
import { costTimeAt } from './costing';
import { TimeRecord } from './time-record';

const AFTER_RELEASE = 'It ran past the release';

/** Strikes a record out and reverses its costs, within a change that has been permitted. */
export async function strike(change: Posting, record: TimeRecord, reason: string): Promise<TimeRecord> {
  const entries = await change.db.find(Cost, { where: { sourceId: record.id }, order: { sequence: 'ASC' } });
  await postAll(
    change,
    entries.map((entry) => reversalOf(entry, reason)),
  );
  change.journal.add('time.struck', { timeRecordId: record.id, reason });
  await offsetTime(change, entries[0]?.orderId ?? null);
  return updateRow(change.db, record, { struckReason: reason });
}

/** A release can be dated back into recorded time. What came before it is recorded again, at the rate that it had. */
export async function endTimeAtRelease(change: Posting, deploymentId: string, releasedAt: Date): Promise<void> {
  const { db, journal } = change;
  const where = { deploymentId, struckReason: IsNull(), to: MoreThan(releasedAt) };
  for (const record of await db.find(TimeRecord, { where, order: { sequence: 'ASC' } })) {
    const { id, sequence, ...worked } = record;
    await strike(change, record, AFTER_RELEASE);
    if (worked.from >= releasedAt) continue;

    const kept = await insertRow(db, TimeRecord, { ...worked, to: releasedAt });
    const [from, to] = [kept.from.toISOString(), kept.to.toISOString()];
    journal.add('time.recorded', { timeRecordId: kept.id, deploymentId, from, to, quantity: kept.quantity });
    if (kept.rateId === null) continue;
    const rate = await db.findOneByOrFail(Rate, { id: kept.rateId });
    await costTimeAt(change, rate, await db.findOneByOrFail(Stay, { id: deploymentId }), [kept]);
  }
}
