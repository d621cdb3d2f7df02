/** Moves each destination's cursor along the log of reports, leaving a delivery for each report that it is owed. */
import { Any, type EntityManager } from 'typeorm';
import { audienceOfAgency } from '../../../core/auth/actor';
import { DAY, shifted } from '../../../core/clock';
import { distinct, groupBy } from '../../../core/collections';
import { headOf } from '../../../core/db/counters';
import { insertRows } from '../../../core/db/rows';
import type { Transaction } from '../../../core/transactions/transaction';
import { applyFilters } from '../../../domain/access/incident-filter';
import { readGrants } from '../../../domain/contracts/coordination/directory';
import { readReportLog, type PublishedReport } from '../../../domain/contracts/planning/reports';
import { Destination } from '../destinations/destination';
import { Delivery, newDelivery } from './delivery';

const REPORTS_AT_A_TIME = 100;

/** An imported report from before this moment is history, and is sent to nobody. */
export function importedSince(now: Date): Date {
  return shifted(now, -DAY);
}

/** A replay passes reports that are waiting already. */
async function alreadyWaiting(db: EntityManager, reports: readonly PublishedReport[]): Promise<Set<string>> {
  const waiting = await db.find(Delivery, {
    select: { destinationId: true, reportId: true },
    where: { state: 'WAITING', reportId: Any(reports.map(({ id }) => id)) },
  });
  return new Set(waiting.map(({ destinationId, reportId }) => `${destinationId} ${String(reportId)}`));
}

async function queue({ db, now }: Transaction, destinations: Destination[], reports: PublishedReport[]): Promise<void> {
  const incidentIds = distinct(reports.map(({ incidentId }) => incidentId));
  const grants = await readGrants(db, incidentIds);
  const wanted = await applyFilters(
    db,
    destinations.map(({ filter }) => filter ?? {}),
    incidentIds,
  );
  const waiting = await alreadyWaiting(db, reports);

  const deliveries = destinations.flatMap((destination, index) =>
    reports
      .filter(({ id, incidentId }) => wanted[index]?.has(incidentId) && !waiting.has(`${destination.id} ${id}`))
      .filter(({ incidentId }) => audienceOfAgency(grants.get(incidentId), destination.agencyId))
      .map(({ id: reportId, number: reportNumber, incidentId, cursor }) =>
        newDelivery(destination, now, { kind: 'REPORT', reportId, reportNumber, incidentId, cursor }),
      ),
  );
  await insertRows(db, Delivery, deliveries);
}

/** Paused destinations and those behind a dead receiver move on too, so that command sees what they have not been sent. */
export async function queueReports(transaction: Transaction): Promise<void> {
  const { db, now } = transaction;
  const head = await headOf(db, 'reports');
  const behind = await db
    .createQueryBuilder(Destination, 'destination')
    .where('destination.cursor < :head', { head })
    .setLock('pessimistic_write')
    .setOnLocked('skip_locked')
    .getMany();

  for (const [after, destinations] of groupBy(behind, ({ cursor }) => cursor ?? head)) {
    const stretch = { after, upTo: head, first: REPORTS_AT_A_TIME, importedSince: importedSince(now) };
    const reports = await readReportLog(db, stretch);
    if (reports.length > 0) await queue(transaction, destinations, reports);
    const cursor = reports[REPORTS_AT_A_TIME - 1]?.cursor ?? head;
    await db.update(Destination, { id: Any(destinations.map(({ id }) => id)) }, { cursor });
    if (cursor !== head) transaction.signal('deliveries');
  }
}
