/** Reports that come from a file rather than from a draft. */
import { randomUUID } from 'node:crypto';
import { Any, type EntityManager } from 'typeorm';
import { requireService } from '../../../core/auth/actor';
import { byId, distinct } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { insertRows, type NewRow } from '../../../core/db/rows';
import { Refusal } from '../../../core/errors';
import type { Journal } from '../../../core/journal/journal';
import { transact, type Transaction } from '../../../core/transactions/transaction';
import { readIncidents, readStaffed, type IncidentIdentity } from '../../../domain/contracts/coordination/directory';
import { figuresIn, situationIn, snapshotOf } from '../../../formats/reports/ics209';
import type { FiledReports } from '../../../formats/reports/import-protocol';
import type { Filing } from '../../../formats/reports/series';
import type { PreviousReport } from '../../../forms/planning/ics209/facts';
import type { Disclosure } from '../../../records/redaction';
import { FigureReport } from '../figures/figure-report';
import { figuresRow } from '../figures/figures';
import { blankSituation, Situation } from '../situation/situation';
import { asPrevious } from './compiling';
import { digestOf } from './drafts';
import { Report } from './report';

function readFiled(db: EntityManager, incidentIds: readonly string[]): Promise<FiledReports[]> {
  return db.query(
    `SELECT incident_id AS "incidentId", array_remove(array_agg(import_key), NULL) AS keys, max(as_of) AS "latestAsOf"
     FROM planning.ics209 WHERE incident_id = ANY($1) AND state = 'APPROVED' GROUP BY 1`,
    [incidentIds],
  );
}

export function filedReportsOf({ db, actor }: Context, incidentIds: readonly string[]): Promise<FiledReports[]> {
  requireService(actor);
  return readFiled(db, incidentIds);
}

/** One locked incident, as it stands after the records that have been filed so far. */
interface Dossier {
  readonly incident: IncidentIdentity;
  readonly journal: Journal;
  readonly commanded: boolean;
  readonly situation: Situation;
  readonly keys: readonly string[];
  previous: PreviousReport | null;
  previousDisclosure: Disclosure;
}

async function lastApprovedOf(db: EntityManager, incidentIds: readonly string[]): Promise<Map<string, Report>> {
  const reports = await db
    .createQueryBuilder(Report, 'report')
    .distinctOn(['report.incidentId'])
    .where({ incidentId: Any(incidentIds), state: 'APPROVED' })
    .orderBy({ 'report.incidentId': 'ASC', 'report.cursor': 'DESC' })
    .getMany();
  return new Map(reports.map((report) => [report.incidentId, report]));
}

async function lockDossiers(transaction: Transaction, ids: readonly string[]): Promise<Map<string, Dossier>> {
  const { db } = transaction;
  const journals = await transaction.lockJournals(ids);
  const incidents = byId(await readIncidents(db, ids, []));
  const staffed = await readStaffed(db, ids);
  const situations = byId(await db.findBy(Situation, { id: Any(ids) }));
  const keys = new Map((await readFiled(db, ids)).map((filed) => [filed.incidentId, filed.keys]));
  const last = await lastApprovedOf(db, ids);

  const dossiers = new Map<string, Dossier>();
  for (const journal of journals) {
    const id = journal.subjectId;
    const incident = incidents.get(id);
    if (!incident) continue;
    dossiers.set(id, {
      incident,
      journal,
      commanded: staffed.has(id),
      situation: situations.get(id) ?? blankSituation(id),
      keys: keys.get(id) ?? [],
      previous: asPrevious(last.get(id) ?? null),
      previousDisclosure: last.get(id)?.disclosure ?? {},
    });
  }
  return dossiers;
}

/** Makes the record its incident's next report, and moves the dossier on. */
function nextReport(dossier: Dossier, record: Filing): Omit<NewRow<Report>, 'cursor'> {
  const { incident, journal, situation, previous, previousDisclosure } = dossier;
  const { incidentId, source, key: importKey, final } = record;
  // The worker has checked this too, but not under the lock.
  if (dossier.commanded || (previous && previous.asOf > record.asOf)) {
    throw new Refusal('CONFLICT', `Incident ${incident.number} has moved on since the file was checked.`);
  }

  const { follows, warnings, disclosure, ...snapshot } = snapshotOf(record, previous, situation.disclosure);
  const [id, number, asOf] = [randomUUID(), follows + 1, new Date(record.asOf)];
  const values = { ...snapshot.values, number };
  journal.add('ics209.imported', { reportId: id, number, final, digest: digestOf({ values }) }, asOf);
  dossier.previous = { asOf: record.asOf, values };
  dossier.previousDisclosure = disclosure;
  situation.version += 1;
  situation.values = situationIn(record);
  return {
    ...{ id, incidentId, state: 'APPROVED', follows, asOf, values, warnings, disclosure, source, importKey },
    ...{ revision: journal.revision, reopenings: incident.reopenings, recompileAt: null, replaced: false },
    previousDisclosure,
    correctedDisclosure: null,
  };
}

/**
 * Publishes records as approved reports, in the order given, passing over any that is already there. It takes the
 * same number of statements for any number of records.
 */
export async function fileReports(context: Context, records: readonly Filing[]): Promise<void> {
  requireService(context.actor);
  await transact(context, async (transaction) => {
    const { db } = transaction;
    const dossiers = await lockDossiers(transaction, distinct(records.map(({ incidentId }) => incidentId)));
    const lacking = records.flatMap((record) => {
      const dossier = dossiers.get(record.incidentId);
      if (!dossier) throw new Error(`${record.incidentNumber} has not been opened.`);
      return dossier.keys.includes(record.key) ? [] : [{ dossier, record }];
    });
    if (lacking.length === 0) return records;

    const reports = lacking.map(({ dossier, record }) => nextReport(dossier, record));
    const figures = lacking.flatMap(({ dossier: { incident }, record }) => {
      const counts = figuresIn(record);
      return counts ? [figuresRow(incident.id, incident.leadAgencyId, counts)] : [];
    });
    const changed = distinct(lacking.map(({ dossier }) => dossier));
    const situations = changed.map(({ situation }) => situation);
    await db.upsert(Situation, situations, ['id']);
    await insertRows(db, FigureReport, figures);
    // Last, since every approval in the hub waits for the counter from here to the commit.
    await insertRows(db, Report, await transaction.withCursors('reports', reports));
    // Live snapshots are left to the sweep, so that thousands of them do not go ahead of a commander's next change.
    return records;
  });
}
