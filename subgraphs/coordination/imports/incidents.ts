/** The incidents that an import finds in the hub, or adds to it. */
import { randomUUID } from 'node:crypto';
import type { EntityManager } from 'typeorm';
import { requireService } from '../../../core/access/actor';
import { transact, type Transaction } from '../../../core/changes/transaction';
import type { Context } from '../../../core/context';
import { updateRow } from '../../../core/db/rows';
import type { ExistingIncident } from '../../../formats/reports/import-protocol';
import type { ReportSource } from '../../../formats/reports/record';
import type { Series } from '../../../formats/reports/series';
import { addAgency, findAgencyByCode } from '../agencies/agencies';
import { Incident } from '../incidents/incident';
import { amend, close, insertIncident, reopen } from '../incidents/record';
import { trackAccess } from '../sharing/access-log';
import { Import } from './import';

const SOURCE_AGENCIES: Record<ReportSource, string> = {
  WFIGS: 'Wildland Fire Interagency Geospatial Services',
  BNPB: 'Badan Nasional Penanggulangan Bencana',
};

function findExisting(db: EntityManager, importId: string, numbers: readonly string[]): Promise<ExistingIncident[]> {
  return db.query(
    `SELECT incident.id, wanted AS number, incident.source,
            agency.hub OR agency.id = incident.lead_agency_id AS ours,
            EXISTS (SELECT FROM coordination.position_assignment WHERE incident_id = incident.id AND ended_at IS NULL) AS commanded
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

/**
 * Opens each incident that the hub lacks, and brings those that an earlier file opened up to date, unless someone has
 * since taken command. Returns their ids, in the order given.
 */
export function importIncidents(context: Context, importId: string, all: readonly Series[]): Promise<string[]> {
  requireService(context.actor);
  return transact(context, async (transaction) => {
    const { db, now } = transaction;
    const existing = await findExisting(
      db,
      importId,
      all.map(({ number }) => number),
    );
    const journals = await transaction.lockJournals(existing.map(({ id }) => id));
    const planned = all.map((series) => {
      const found = existing.find(({ number }) => number === series.number);
      if (found && !(found.ours && found.source === series.source))
        throw new Error(`${series.number} was taken meanwhile.`);
      return { series, id: found?.id ?? randomUUID(), found };
    });
    const ids = planned.map(({ id }) => id);
    let leadAgencyId: string | undefined;

    await trackAccess(transaction, ids, async () => {
      for (const {
        series: { closed, ...identity },
        id,
        found,
      } of planned) {
        const journal = journals.find(({ subjectId }) => subjectId === id);
        if (!journal) {
          leadAgencyId ??= await leadOf(transaction, importId, identity.source);
          await insertIncident(
            db,
            { ...identity, id, leadAgencyId, closedAt: closed ? now : null },
            context.platform.settings,
          );
          (await transaction.beginJournal(id)).add('incident.imported', { importId, ...identity, closed });
        } else if (!found?.commanded) {
          const writing = { db, now, journal };
          const edit = { ...identity, region: identity.region ?? undefined, point: identity.point ?? undefined };
          const incident = await amend(writing, await db.findOneByOrFail(Incident, { id }), edit);
          if (closed) await close(writing, incident);
          else if (incident.closedAt) await reopen(writing, incident);
        }
      }
    });
    return ids;
  });
}
