import type { EntityManager } from 'typeorm';
import { administers, requireWriter } from '../../core/auth/actor';
import type { Context } from '../../core/context';
import { notFound, Refusal } from '../../core/errors';
import type { Journal } from '../../core/journal/journal';
import { transact, type Transaction } from '../../core/transactions/transaction';
import { readAgencies } from '../contracts/coordination/directory';

/** A change in progress to what an agency keeps outside any incident, with the agency locked. */
export interface AgencyChange {
  readonly transaction: Transaction;
  readonly db: EntityManager;
  readonly now: Date;
  readonly journal: Journal;
}

/** Locks the agency's journal and does the work. The caller has checked that the actor may. */
export function changeAgency<T extends object>(
  context: Context,
  agencyId: string,
  work: (change: AgencyChange) => Promise<T>,
): Promise<T> {
  return transact(context, async (transaction) => {
    const [journal] = await transaction.lockJournals([agencyId]);
    if (!journal) throw notFound('agency');
    return work({ transaction, db: transaction.db, now: transaction.now, journal });
  });
}

/** A change by an administrator to their own agency, or by the hub's to the one that they name. */
export async function administerAgency<T extends object>(
  context: Context,
  named: string | null | undefined,
  work: (change: AgencyChange) => Promise<T>,
): Promise<T> {
  const actor = requireWriter(context.actor);
  if (actor.hubAdministrator && named == null) {
    throw new Refusal('FORBIDDEN', 'The hub administrator belongs to no agency. Name one with `agencyId`.');
  }
  const [agency] = (await readAgencies(context.db, [named ?? actor.agencyId])).values();
  if (!agency) throw notFound('agency');
  if (!administers(actor, agency.id))
    throw new Refusal('FORBIDDEN', `Only an administrator of ${agency.code} may do this.`);
  return changeAgency(context, agency.id, work);
}
