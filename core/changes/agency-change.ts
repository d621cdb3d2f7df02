import type { EntityManager } from 'typeorm';
import type { Context } from '../context';
import { notFound } from '../errors';
import type { Journal } from '../journal/journal';
import { transact, type Transaction } from './transaction';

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
