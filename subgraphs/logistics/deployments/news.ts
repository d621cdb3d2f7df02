import type { Transaction } from '../../../core/transactions/transaction';
import type { Deployment } from './deployment';

/** The subscription that keeps a T-card rack up to date. */
export const MOVES = 'deploymentMoved';

export function tellOfMove(transaction: Transaction, { id, incidentId }: Deployment): void {
  transaction.notify({ stream: MOVES, id, incidentId });
}
