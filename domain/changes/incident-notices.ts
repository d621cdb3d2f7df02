import type { Transaction } from '../../core/transactions/transaction';

export const INCIDENT_CHANGES = 'incidentChanged';

/** Has every screen that shows an incident read it again, for a change that comes with no report. */
export function tellOfChange(transaction: Transaction, { id }: { readonly id: string }): void {
  transaction.notify({ stream: INCIDENT_CHANGES, id, incidentId: id });
}
