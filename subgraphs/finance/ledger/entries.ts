/** The only ways into the ledger. Whoever calls them has checked access, and adds to the journal. */
import { randomUUID } from 'node:crypto';
import { insertRows, type NewRow } from '../../../core/db/rows';
import type { Reaction } from '../../../domain/changes/reactor';
import type { Exchange } from '../exchange';
import { Cost } from './cost';

/** What a person's change and a reaction have in common. */
export type Posting = Pick<Reaction, 'db' | 'incident' | 'journal'>;

export type Entry = Pick<Cost, 'kind' | 'description' | 'amount' | 'incurredAt'> & Partial<NewRow<Cost>>;

const PLAIN = {
  fundId: null,
  agencyId: null,
  originalAmount: null,
  originalCurrency: null,
  exchangeRate: null,
  indirect: false,
  orderId: null,
  settles: false,
  sourceId: null,
  reversesId: null,
} as const;

export function postAll({ db, incident }: Posting, entries: readonly Entry[]): Promise<void> {
  const rows = entries.map((entry) => ({ ...PLAIN, ...entry, incidentId: incident.id, currency: incident.currency }));
  return insertRows(db, Cost, rows);
}

/** Returns the entry as it is stored. */
export async function post(change: Posting, entry: Entry): Promise<Cost> {
  const id = randomUUID();
  await postAll(change, [{ ...entry, id }]);
  return change.db.findOneByOrFail(Cost, { id });
}

/** What an entry keeps of a sum that was in another currency. */
export function original(amount: string, { currency, exchangeRate }: Exchange): Partial<Entry> {
  return exchangeRate === null ? {} : { originalAmount: amount, originalCurrency: currency, exchangeRate };
}

/** Equal and opposite in every respect, and of the same moment, so that every total that held the cost loses it. */
export function reversalOf({ id, sequence, ...cost }: Cost, reason: string): Entry {
  const originalAmount = cost.originalAmount && `-${cost.originalAmount}`;
  return { ...cost, description: reason, amount: `-${cost.amount}`, originalAmount, reversesId: id };
}

/** Those that are neither reversed nor reversals. The list must hold the reversals of its own entries. */
export function unreversed(entries: readonly Cost[]): Cost[] {
  const reversed = new Set(entries.map(({ reversesId }) => reversesId));
  return entries.filter(({ id, reversesId }) => reversesId === null && !reversed.has(id));
}
