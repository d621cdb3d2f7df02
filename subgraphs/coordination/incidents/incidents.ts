import { randomUUID } from 'node:crypto';
import { DateTime } from 'luxon';
import { requireMember, requireResponder, requireWriter } from '../../../core/auth/actor';
import { keysOf } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { allOf, asUnindexedFilter } from '../../../core/db/condition';
import { takeNumber } from '../../../core/db/counters';
import { unlessTaken } from '../../../core/db/unique';
import { pageOf, type Page, type PageArgs } from '../../../core/graph/paging';
import type { Journal } from '../../../core/journal/journal';
import { rowById } from '../../../core/lookups';
import { transact, type Transaction } from '../../../core/transactions/transaction';
import { matching, type IncidentFilter } from '../../../domain/access/incident-filter';
import { heldBy, readAs, visibleTo } from '../../../domain/access/standing';
import { POSITIONS } from '../../../domain/vocabulary/positions';
import { seat } from '../positions/positions';
import { trackAccess } from '../sharing/access-log';
import { coordinate } from './change';
import { Incident, type IncidentEdit, type IncidentInput } from './incident';
import { involving, type Involvement } from './involvement';
import { amend, close, insertIncident, reopen } from './record';
import { withCheckedRegions } from './regions';

/** The lead's administrators may too, since an imported incident has no commander until they name one. */
export const LIFECYCLE = { by: ['INCIDENT_COMMANDER'], orAdministrator: true, whenClosed: true } as const;

/** `2026-0412`: the year, and a count that steps over any number that someone has typed. */
async function nextNumber({ db, now }: Transaction, zone: string): Promise<string> {
  const { year } = DateTime.fromJSDate(now, { zone });
  for (;;) {
    const number = `${year}-${(await takeNumber(db, `incidents of ${year}`)).padStart(4, '0')}`;
    const taken = await db.createQueryBuilder(Incident, 'i').where('lower(i.number) = :number', { number }).getExists();
    if (!taken) return number;
  }
}

/** `alongside` is more to write in the same transaction. If it refuses, no incident is opened. */
export function openIncident(
  context: Context,
  given: IncidentInput,
  alongside?: (incident: Incident, transaction: Transaction, journal: Journal) => Promise<void>,
): Promise<Incident> {
  const { memberId, name, agencyId } = requireResponder(requireWriter(context.actor));
  const { settings } = context.platform;
  const input = withCheckedRegions(given);
  const id = randomUUID();
  return transact(context, (transaction) =>
    trackAccess(transaction, [id], async () => {
      const { db, now } = transaction;
      const number = input.number ?? (await nextNumber(transaction, settings.MACS_TIME_ZONE));
      const incident = await unlessTaken(
        insertIncident(db, { ...input, id, number, leadAgencyId: agencyId, source: null, closedAt: null }, settings),
        `The number ${number} is taken. Choose another, or leave it out to have one assigned.`,
      );
      const journal = await transaction.beginJournal(id);
      journal.add('incident.opened', { ...input, number, leadAgencyId: agencyId });
      await seat({ db, now, journal }, { id: memberId, name }, 'INCIDENT_COMMANDER');
      await alongside?.(incident, transaction, journal);
      transaction.enqueue('snapshots', id);
      return incident;
    }),
  );
}

export function updateIncident(context: Context, id: string, edit: IncidentEdit): Promise<Incident> {
  return coordinate(context, id, { by: ['INCIDENT_COMMANDER'] }, (incident, change) =>
    amend(change, incident, withCheckedRegions(edit, incident)),
  );
}

export function closeIncident(context: Context, id: string, reason?: string | null): Promise<Incident> {
  return coordinate(context, id, LIFECYCLE, (incident, change) => close(change, incident, reason));
}

export function reopenIncident(context: Context, id: string, reason?: string | null): Promise<Incident> {
  return coordinate(context, id, LIFECYCLE, (incident, change) => reopen(change, incident, reason));
}

export async function findIncident(context: Context, id: string | null): Promise<Incident | null> {
  return id === null ? null : readAs(context, id, 'PUBLIC', () => rowById(context, Incident, id));
}

export function incidentsAssignedTo(context: Context, page: PageArgs): Promise<Page<Incident>> {
  const held = heldBy(requireMember(context.actor).memberId, 'item.id', keysOf(POSITIONS), 'held');
  const where = allOf([visibleTo(context.actor, 'item.id'), held]);
  return pageOf(context, { entity: Incident, order: 'sequence', newestFirst: true, where }, page);
}

export function listIncidents(
  context: Context,
  filter: IncidentFilter | null | undefined,
  how: Involvement | null | undefined,
  page: PageArgs,
): Promise<Page<Incident>> {
  // Whoever is involved with an incident may know of it.
  const known = how ? involving(context.actor, how, 'item.id') : visibleTo(context.actor, 'item.id');
  const where = allOf([asUnindexedFilter(known), matching(filter, 'item.id')]);
  return pageOf(context, { entity: Incident, order: 'sequence', newestFirst: true, where }, page);
}
