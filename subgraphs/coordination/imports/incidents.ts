/** The incidents that an import finds in the hub, or adds to it. */
import { randomUUID } from 'node:crypto';
import { Any, type EntityManager } from 'typeorm';
import { requireService } from '../../../core/auth/actor';
import { byId } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { insertRows, updateRow } from '../../../core/db/rows';
import { Refusal } from '../../../core/errors';
import type { Journal } from '../../../core/journal/journal';
import type { Settings } from '../../../core/settings';
import { transact, type Transaction } from '../../../core/transactions/transaction';
import { tellRelays } from '../../../domain/relay/notices';
import type { ExistingIncident } from '../../../formats/reports/import-protocol';
import type { ReportSource } from '../../../formats/reports/record';
import type { Series } from '../../../formats/reports/series';
import { addAgency, findAgencyByCode } from '../agencies/agencies';
import { Incident } from '../incidents/incident';
import { amend, close, incidentRow, reopen } from '../incidents/record';
import { trackAccess } from '../sharing/access-log';
import { Import } from './import';
import { lockImports } from './imports';

const SOURCE_AGENCIES: Record<ReportSource, string> = {
  WFIGS: 'Wildland Fire Interagency Geospatial Services',
  BNPB: 'Badan Nasional Penanggulangan Bencana',
};

function findExisting(db: EntityManager, importId: string, numbers: readonly string[]): Promise<ExistingIncident[]> {
  return db.query(
    `SELECT incident.id, wanted AS number, incident.source,
            (agency.hub OR agency.id = incident.lead_agency_id) AND incident.origin IS NULL AS ours,
            incident.id IN (SELECT incident_id FROM coordination.position_assignment) AS commanded
     FROM unnest($2::text[]) wanted
     JOIN coordination.incident ON lower(number) = lower(wanted)
     JOIN coordination.import ON import.id = $1
     JOIN coordination.member ON member.id = import.requested_by_id
     JOIN coordination.agency ON agency.id = member.agency_id`,
    [importId, numbers],
  );
}

export function existingIncidents(
  context: Context,
  importId: string,
  numbers: readonly string[],
): Promise<ExistingIncident[]> {
  requireService(context.actor);
  return findExisting(context.db, importId, numbers);
}

async function leadOf(transaction: Transaction, importId: string, source: ReportSource): Promise<string> {
  const { db } = transaction;
  const current = await db.findOneByOrFail(Import, { id: importId });
  if (current.agencyId) return current.agencyId;
  const lead =
    (await findAgencyByCode(db, source)) ??
    (await addAgency(transaction, { code: source, name: SOURCE_AGENCIES[source] }));
  await updateRow(db, current, { agencyId: lead.id });
  return lead.id;
}

async function open(
  transaction: Transaction,
  importId: string,
  all: readonly (Series & { id: string })[],
  defaults: Settings,
): Promise<void> {
  const { db, now } = transaction;
  if (!all[0]) return;
  const leadAgencyId = await leadOf(transaction, importId, all[0].source);
  const journals = await transaction.beginJournals(all.map(({ id }) => id));
  const rows = all.map(({ id, closed, reportedFrom, ...stated }, index) => {
    const identity = {
      ...stated,
      name: stated.name ?? stated.number,
      startedAt: stated.startedAt ?? reportedFrom,
      // The hub's own zone says nothing of where another's incident is.
      timeZone: stated.timeZone ?? 'UTC',
    };
    journals[index]?.add('incident.imported', { importId, ...identity, closed });
    return incidentRow({ ...identity, id, leadAgencyId, closedAt: closed ? now : null }, defaults);
  });
  await insertRows(db, Incident, rows);
}

/** What the file is silent on stays as it is. Only an incident that changes costs a statement. */
async function bringUpToDate(
  transaction: Transaction,
  journal: Journal,
  incident: Incident,
  { closed, region, point, name, hazard, startedAt, timeZone }: Series,
): Promise<void> {
  const writing = { db: transaction.db, now: transaction.now, journal, transaction };
  const edit = { name, hazard, startedAt, timeZone, region: region ?? undefined, point: point ?? undefined };
  await amend(writing, incident, edit);
  if (closed) await close(writing, incident);
  else if (incident.closedAt && !incident.duplicateOfId) await reopen(writing, incident);
  if (journal.changed) tellRelays(transaction, incident.id);
}

/** Opens each incident that the hub lacks, and brings the others up to date. Returns their ids, in the order given. */
export function importIncidents(context: Context, importId: string, all: readonly Series[]): Promise<string[]> {
  requireService(context.actor);
  const numbers = all.map(({ number }) => number);
  return transact(context, async (transaction) => {
    const { db } = transaction;
    // A job can run twice at once, and an incident that is not there yet has no journal to lock.
    await lockImports(db);
    const knownIds = (await findExisting(db, importId, numbers)).map(({ id }) => id);
    const journals = new Map((await transaction.lockJournals(knownIds)).map((each) => [each.subjectId, each]));
    // Again, since only what is read under the lock is sure to hold.
    const existing = new Map((await findExisting(db, importId, numbers)).map((each) => [each.number, each]));
    const incidents = byId(await db.findBy(Incident, { id: Any(knownIds) }));

    const planned = all.map((series) => {
      const found = existing.get(series.number);
      if (found && (!found.ours || found.source !== series.source || found.commanded)) {
        throw new Refusal('CONFLICT', `Incident ${series.number} has moved on since the file was checked.`);
      }
      return { ...series, id: found?.id ?? randomUUID() };
    });
    const ids = planned.map(({ id }) => id);

    await trackAccess(transaction, ids, async () => {
      const lacking = planned.filter(({ id }) => !incidents.has(id));
      await open(transaction, importId, lacking, context.platform.settings);
      for (const series of planned) {
        const [journal, incident] = [journals.get(series.id), incidents.get(series.id)];
        if (journal && incident) await bringUpToDate(transaction, journal, incident, series);
      }
    });
    return ids;
  });
}
