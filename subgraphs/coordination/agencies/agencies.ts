import { ArrayOverlap, Raw, type EntityManager } from 'typeorm';
import { administers, requireMember, requireWriter, type Actor } from '../../../core/auth/actor';
import { distinct } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { insertRow, updateRow } from '../../../core/db/rows';
import { unlessTaken } from '../../../core/db/unique';
import { notFound, Refusal } from '../../../core/errors';
import { pageOf, type Page, type PageArgs } from '../../../core/graph/paging';
import { differences, isEmpty } from '../../../core/transactions/edits';
import { transact, type Transaction } from '../../../core/transactions/transaction';
import { changeAgency, type AgencyChange } from '../../../domain/changes/agency-change';
import { Incident } from '../incidents/incident';
import { trackAccess } from '../sharing/access-log';
import { refreshSnapshotsFor } from '../status-facts/refresh';
import { Agency, type AgencyEdit, type AgencyInput } from './agency';

function requireHubAdministrator(actor: Actor): void {
  if (!requireWriter(actor).hubAdministrator) {
    throw new Refusal('FORBIDDEN', 'Only the hub administrator manages agencies.');
  }
}

/** An agency that can have members and take part in incidents. */
export async function requireAgency(db: EntityManager, id: string): Promise<Agency> {
  const agency = await db.findOneBy(Agency, { id, hub: false });
  if (!agency) throw notFound('agency');
  return agency;
}

export function findAgencyByCode(db: EntityManager, code: string): Promise<Agency | null> {
  return db.findOneBy(Agency, { hub: false, code: Raw((column) => `lower(${column}) = lower(:code)`, { code }) });
}

/** A change that only the agency's administrators, or the hub's, may make. */
export function administer<T extends object>(
  context: Context,
  agency: Agency,
  work: (change: AgencyChange) => Promise<T>,
): Promise<T> {
  if (!administers(requireWriter(context.actor), agency.id)) {
    throw new Refusal('FORBIDDEN', `Only an administrator of ${agency.code} may do this.`);
  }
  return changeAgency(context, agency.id, work);
}

export async function addAgency(transaction: Transaction, input: AgencyInput, hub = false): Promise<Agency> {
  const { code, name, plansByPolicy = false } = input;
  const values = { code, name, jurisdiction: distinct(input.jurisdiction ?? []), plansByPolicy };
  const agency = await unlessTaken(
    insertRow(transaction.db, Agency, { ...values, hub }),
    `There is already an agency with the code ${input.code}. Choose another code.`,
  );
  (await transaction.beginJournal(agency.id)).add('agency.created', values);
  return agency;
}

export function createAgency(context: Context, input: AgencyInput): Promise<Agency> {
  requireHubAdministrator(context.actor);
  return transact(context, (transaction) => addAgency(transaction, input));
}

export function updateAgency(context: Context, id: string, edit: AgencyEdit): Promise<Agency> {
  requireHubAdministrator(context.actor);
  return changeAgency(context, id, async ({ transaction, db, journal }) => {
    const agency = await requireAgency(db, id);
    const jurisdiction = edit.jurisdiction === undefined ? agency.jurisdiction : distinct(edit.jurisdiction ?? []);
    const changes = differences(agency, { ...edit, jurisdiction });
    if (isEmpty(changes)) return agency;

    const regions = changes.jurisdiction ? [...agency.jurisdiction, ...jurisdiction] : [];
    const reached = await db.find(Incident, { select: { id: true }, where: { scopes: ArrayOverlap(regions) } });
    journal.add('agency.updated', changes);
    const incidentIds = reached.map((incident) => incident.id);
    await refreshSnapshotsFor(transaction, id, incidentIds);
    return trackAccess(transaction, incidentIds, () => updateRow(db, agency, changes));
  });
}

export async function findAgency(context: Context, code: string): Promise<Agency | null> {
  requireMember(context.actor);
  return findAgencyByCode(context.db, code);
}

export function listAgencies(context: Context, page: PageArgs): Promise<Page<Agency>> {
  requireMember(context.actor);
  return pageOf(context, { entity: Agency, order: 'sequence', where: { sql: 'NOT item.hub' } }, page);
}
