/** Turns time records into entries in the ledger. */
import { Any, IsNull } from 'typeorm';
import { groupBy } from '../../../core/collections';
import { updateRow } from '../../../core/db/rows';
import { rounded } from '../../../core/values/currencies';
import { exactSum } from '../../../core/values/exact';
import type { IncidentIdentity } from '../../../domain/contracts/coordination/directory';
import { byDay, dayOf } from '../days';
import { converted } from '../exchange';
import { Fund } from '../funds/fund';
import { fundFor } from '../funds/rules';
import { original, postAll, type Entry, type Posting } from '../ledger/entries';
import { offsetTime } from '../ledger/offsets';
import { Obligation } from '../obligations/obligation';
import { priceOfTime, rateFor } from '../rates/pricing';
import { Rate } from '../rates/rate';
import { Stay } from '../stays/stay';
import { TimeRecord } from './time-record';

/** One entry for each day that the record touches, and another where the rate has overhead. */
function entriesFor(record: TimeRecord, rate: Rate, { currency, timeZone }: IncidentIdentity): Entry[] {
  const prices = [{ price: rate.amount, indirect: false }];
  if (rate.indirectAmount !== null) prices.push({ price: rate.indirectAmount, indirect: true });

  return byDay(record.from, record.to, timeZone).flatMap((part) =>
    prices.map(({ price, indirect }): Entry => {
      const value = priceOfTime(price, rate, record.quantity, part);
      return {
        kind: 'TIME',
        description: `${record.resourceName}, ${dayOf(part.from, timeZone)}`,
        amount: converted(value, rate, currency),
        ...original(rounded(value, rate.currency), rate),
        indirect,
        incurredAt: part.from,
        agencyId: record.agencyId,
        sourceId: record.id,
      };
    }),
  );
}

/** Costs some records of one stay, if a rate applies to it. Otherwise they wait for one. */
export async function costTime(change: Posting, stay: Stay, records: readonly TimeRecord[]): Promise<void> {
  const { db, incident } = change;
  const rate = rateFor(await db.findBy(Rate, { incidentId: incident.id, retiredAt: IsNull() }), stay);
  if (rate) await costTimeAt(change, rate, stay, records);
}

export async function costTimeAt(
  change: Posting,
  rate: Rate,
  stay: Stay,
  records: readonly TimeRecord[],
): Promise<void> {
  const { db, incident, journal } = change;
  const order = stay.orderId ? await db.findOneBy(Obligation, { id: stay.orderId }) : null;
  const fundId = order?.fundId ?? fundFor(await db.findBy(Fund, { incidentId: incident.id }), null)?.id ?? null;
  const orderId = order?.id ?? null;

  for (const record of records) {
    const entries = entriesFor(record, rate, incident).map((entry) => ({ ...entry, fundId, orderId }));
    await postAll(change, entries);
    await updateRow(db, record, { rateId: rate.id });
    const total = exactSum(entries, ({ amount }) => amount).toFixed();
    journal.add('time.costed', { timeRecordId: record.id, rateId: rate.id, amount: total });
  }
  await offsetTime(change, orderId);
}

export async function costWaitingTime(change: Posting): Promise<void> {
  const { db, incident } = change;
  const where = { incidentId: incident.id, rateId: IsNull(), struckReason: IsNull() };
  const waiting = groupBy(
    await db.find(TimeRecord, { where, order: { sequence: 'ASC' } }),
    (each) => each.deploymentId,
  );
  for (const stay of await db.findBy(Stay, { id: Any([...waiting.keys()]) })) {
    await costTime(change, stay, waiting.get(stay.id) ?? []);
  }
}
