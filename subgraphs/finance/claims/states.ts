import { Refusal } from '../../../core/errors';
import { choice, type ValueOf } from '../../../core/values/value-type';

export const claimState = choice('ClaimState', 'How far a claim has come.', {
  FILED: 'It waits for the Compensation/Claims Unit.',
  APPROVED: 'A sum has been awarded, and waits for the Finance Section Chief to pay it.',
  PAID: 'The award is in the ledger.',
  DENIED: 'It was refused, with a reason.',
  WITHDRAWN: 'The claimant took it back.',
});
export type ClaimState = ValueOf<typeof claimState>;

/** Where a claim can go from each state, and who can take it there. */
const STEPS: Record<ClaimState, { readonly to: readonly ClaimState[]; readonly wayOn: string }> = {
  FILED: { to: ['APPROVED', 'DENIED', 'WITHDRAWN'], wayOn: 'The Compensation/Claims Unit can approve or deny it.' },
  APPROVED: { to: ['PAID', 'DENIED', 'WITHDRAWN'], wayOn: 'The Finance Section Chief can pay it.' },
  PAID: { to: [], wayOn: 'The Cost Unit can reverse the payment.' },
  DENIED: { to: [], wayOn: 'The claimant’s agency can file a new one.' },
  WITHDRAWN: { to: [], wayOn: 'The claimant’s agency can file a new one.' },
};

export function requireStep({ number, state }: { number: number; state: ClaimState }, next: ClaimState): void {
  const { to, wayOn } = STEPS[state];
  if (!to.includes(next)) throw new Refusal('CONFLICT', `Claim ${number} is ${state.toLowerCase()}. ${wayOn}`);
}

export function requireEnded({ number, state }: { number: number; state: ClaimState }): void {
  const { to, wayOn } = STEPS[state];
  if (to.length > 0) throw new Refusal('CONFLICT', `Claim ${number} is still open, and needs its claimant. ${wayOn}`);
}
