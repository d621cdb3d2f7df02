import type { Transaction } from '../../core/transactions/transaction';

/** The notices that relays follow. No subscription has this name. */
export const RELAY_NOTICES = 'relay';

/** Has relays look at an incident again, for a change that comes with no report: to what it is, or who may see what. */
export function tellRelays(transaction: Transaction, incidentId: string): void {
  transaction.notify({ stream: RELAY_NOTICES, id: incidentId, incidentId });
}
