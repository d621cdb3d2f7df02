/** Reports that come from a file rather than from a draft. */
import { randomUUID } from 'node:crypto';
import { requireService } from '../../../core/access/actor';
import { readIncidents, type IncidentIdentity } from '../../../core/access/directory';
import { transact, type Transaction } from '../../../core/changes/transaction';
import { byId, distinct } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { insertRow } from '../../../core/db/rows';
import type { Journal } from '../../../core/journal/journal';
import { figuresIn, situationIn, snapshotOf } from '../../../formats/reports/ics209';
import type { FiledReports } from '../../../formats/reports/import-protocol';
import type { Filing } from '../../../formats/reports/series';
import { insertFigures } from '../figures/figures';
import { readSituation, saveSituation } from '../situation/situations';
import { asPrevious } from './compiling';
import { digestOf } from './drafts';
import { lastApproved, Report } from './report';

export function filedReportsOf({ db, actor }: Context, incidentIds: readonly string[]): Promise<FiledReports[]> {
  requireService(actor);
  return db.query(
    `SELECT incident_id AS "incidentId", array_remove(array_agg(import_key), NULL) AS keys, max(as_of) AS "latestAsOf"
     FROM planning.ics209 WHERE incident_id = ANY($1) AND state = 'APPROVED' GROUP BY 1`,
    [incidentIds],
  );
}

async function file(
  transaction: Transaction,
  journal: Journal,
  incident: IncidentIdentity,
  record: Filing,
): Promise<void> {
  const { db } = transaction;
  const { incidentId, source, key: importKey, final } = record;
  const asOf = new Date(record.asOf);
  if (await db.existsBy(Report, { incidentId, importKey })) return;
  const last = await lastApproved(db, incidentId);
  if (last && last.asOf > asOf) throw new Error(`${incident.number} got a later report meanwhile.`);

  const situation = await readSituation(db, incidentId);
  await saveSituation(db, situation, { version: situation.version + 1, values: situationIn(record) });
  const figures = figuresIn(record);
  if (figures) await insertFigures(db, incidentId, incident.leadAgencyId, figures);

  const { follows, warnings, disclosure, ...snapshot } = snapshotOf(record, asPrevious(last), situation.disclosure);
  const [id, number] = [randomUUID(), follows + 1];
  const values = { ...snapshot.values, number };
  journal.add('ics209.imported', { reportId: id, number, final, digest: digestOf({ values }) }, asOf);
  await insertRow(db, Report, {
    ...{ id, incidentId, state: 'APPROVED', follows, asOf, values, warnings, disclosure, source, importKey },
    ...{ revision: journal.revision, reopenings: incident.reopenings, recompileAt: null, replaced: false },
    cursor: await transaction.nextCursor('reports'),
  });
}

/** Publishes records as approved reports, in the order given, passing over any that is already there. */
export async function fileReports(context: Context, records: readonly Filing[]): Promise<void> {
  requireService(context.actor);
  await transact(context, async (transaction) => {
    const ids = distinct(records.map(({ incidentId }) => incidentId));
    const journals = new Map((await transaction.lockJournals(ids)).map((journal) => [journal.subjectId, journal]));
    const incidents = byId(await readIncidents(transaction.db, ids, []));
    for (const record of records) {
      const [journal, incident] = [journals.get(record.incidentId), incidents.get(record.incidentId)];
      if (!journal || !incident) throw new Error(`${record.incidentNumber} has not been opened.`);
      await file(transaction, journal, incident, record);
    }
    for (const { id, closed } of incidents.values()) if (!closed) transaction.enqueue('snapshots', id);
    return records;
  });
}
