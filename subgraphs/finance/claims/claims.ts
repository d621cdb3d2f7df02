import { requireMember } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { insertRow, updateRow } from '../../../core/db/rows';
import { Refusal } from '../../../core/errors';
import { pageWithin, type Page, type PageArgs } from '../../../core/graph/paging';
import { forgetRequestsFor } from '../../../core/transactions/idempotency';
import { Exact } from '../../../core/values/exact';
import { notInFuture } from '../../../core/values/input';
import { readAs } from '../../../domain/access/standing';
import {
  changeIncident,
  changeRecord,
  sign,
  type IncidentChange,
  type OpenChange,
} from '../../../domain/changes/incident-change';
import { catchUp } from '../../../domain/changes/reactions';
import { ofOwnAgency, requireInvolved } from '../access';
import { namedFund } from '../funds/funds';
import { post } from '../ledger/entries';
import { reactor } from '../reactor';
import { Claim, handlesClaims, type ClaimInput } from './claim';
import { requireEnded, requireStep, type ClaimState } from './states';

// Claims outlive the response.
const CLAIMANTS = { by: 'participants', whenClosed: true } as const;
const CLAIMS_UNIT = { by: ['CLAIMS_UNIT_LEADER'], whenClosed: true } as const;
const FINANCE_CHIEF = { by: ['FINANCE_SECTION_CHIEF'], whenClosed: true } as const;

async function claimantsAgency(change: IncidentChange, named: string | null): Promise<string | null> {
  const own = requireMember(change.actor).agencyId;
  if (!handlesClaims(change)) {
    if (named === null || named === own) return own;
    throw new Refusal(
      'FORBIDDEN',
      'Only the Compensation/Claims Unit, or someone above it, may file for another agency.',
    );
  }
  if (named !== null) {
    await catchUp(reactor, change);
    await requireInvolved(change, named);
  }
  return named;
}

export function fileClaim(context: Context, incidentId: string, input: ClaimInput): Promise<Claim> {
  return changeIncident(context, incidentId, CLAIMANTS, async (change) => {
    const { db, incident, now, journal } = change;
    const claim = await insertRow(db, Claim, {
      incidentId,
      number: (await db.countBy(Claim, { incidentId })) + 1,
      state: 'FILED',
      kind: input.kind,
      claimant: input.claimant,
      agencyId: await claimantsAgency(change, input.agencyId ?? null),
      details: input.details,
      claimed: input.amount,
      awarded: null,
      currency: incident.currency,
      occurredAt: notInFuture('input.occurredAt', input.occurredAt, now),
      filedAt: now,
      decision: null,
      reason: null,
      erasedAt: null,
    });
    journal.add('claim.filed', { claimId: claim.id, number: claim.number });
    return claim;
  });
}

function move(
  { db, journal }: OpenChange,
  claim: Claim,
  changes: Partial<Claim> & { state: ClaimState },
): Promise<Claim> {
  journal.add('claim.moved', { claimId: claim.id, state: changes.state });
  return updateRow(db, claim, changes);
}

export function approveClaim(
  context: Context,
  id: string,
  amount?: string | null,
  reason?: string | null,
): Promise<Claim> {
  return changeRecord(context, Claim, id, CLAIMS_UNIT, (claim, change) => {
    requireStep(claim, 'APPROVED');
    const awarded = amount ?? claim.claimed;
    if (new Exact(awarded).gt(claim.claimed)) {
      throw new Refusal('BAD_USER_INPUT', `amount: must not be more than the ${claim.claimed} that was claimed.`);
    }
    if (new Exact(awarded).lt(claim.claimed) && !reason) {
      throw new Refusal('BAD_USER_INPUT', 'reason: tell the claimant why the award is less than the claim.');
    }
    const decision = sign(change, 'CLAIMS_UNIT_LEADER');
    return move(change, claim, { state: 'APPROVED', awarded, decision, reason: reason ?? null });
  });
}

export function denyClaim(context: Context, id: string, reason: string): Promise<Claim> {
  return changeRecord(context, Claim, id, CLAIMS_UNIT, (claim, change) => {
    requireStep(claim, 'DENIED');
    const decision = sign(change, 'CLAIMS_UNIT_LEADER');
    return move(change, claim, { state: 'DENIED', awarded: null, decision, reason });
  });
}

export function withdrawClaim(context: Context, id: string, reason: string): Promise<Claim> {
  return changeRecord(context, Claim, id, CLAIMANTS, (claim, change) => {
    requireStep(claim, 'WITHDRAWN');
    return move(change, claim, { state: 'WITHDRAWN', awarded: null, reason });
  });
}

/** All of command reads the ledger, so the entry holds the claim's number and the sum, and nothing of the claimant. */
export function payClaim(context: Context, id: string, fund?: string | null): Promise<Claim> {
  return changeRecord(context, Claim, id, FINANCE_CHIEF, async (claim, change) => {
    requireStep(claim, 'PAID');
    const fundId = await namedFund(change, fund);
    const payment = { description: `Claim ${claim.number}`, amount: claim.awarded ?? claim.claimed, fundId };
    const cost = await post(change, { ...payment, kind: 'CLAIM', incurredAt: change.now, sourceId: id });
    change.journal.add('cost.recorded', { costId: cost.id, ...payment, orderId: null });
    return move(change, claim, { state: 'PAID' });
  });
}

/** The sums and the decision stay, for the books. */
export function eraseClaimDetails(context: Context, id: string): Promise<Claim> {
  return changeRecord(context, Claim, id, CLAIMS_UNIT, async (claim, { db, now, journal }) => {
    requireEnded(claim);
    await forgetRequestsFor(db, id);
    journal.add('claim.erased', { claimId: id });
    return updateRow(db, claim, { claimant: null, details: null, reason: null, erasedAt: now });
  });
}

/** Its payment has been reversed, so the award is owed again. */
export async function reopenPaidClaim(change: OpenChange, id: string): Promise<void> {
  await move(change, await change.db.findOneByOrFail(Claim, { id }), { state: 'APPROVED' });
}

export function claimsOn(context: Context, incidentId: string, page: PageArgs): Promise<Page<Claim> | null> {
  return readAs(context, incidentId, 'PARTNER', (standing) => {
    const where = handlesClaims(standing) ? undefined : ofOwnAgency(context.actor);
    return pageWithin(context, { entity: Claim, order: 'number', where }, ['incidentId', incidentId], page);
  });
}
