import { requireMember } from '../../../../core/auth/actor';
import type { Context } from '../../../../core/context';
import { insertRow, updateRow } from '../../../../core/db/rows';
import { canonicalJson } from '../../../../core/digest';
import { Refusal } from '../../../../core/errors';
import { pageWithin, type Page, type PageArgs } from '../../../../core/graph/paging';
import { rowById } from '../../../../core/lookups';
import { requireVersion } from '../../../../core/transactions/edits';
import { forgetRequestsFor } from '../../../../core/transactions/idempotency';
import { notInFuture } from '../../../../core/values/input';
import { readAs, standingIn } from '../../../../domain/access/standing';
import { changeIncident, changeRecord } from '../../../../domain/changes/incident-change';
import { isInSafetyChain, SAFETY_CHAIN } from '../chain';
import { impersonal, type MishapAccount } from './account';
import { Mishap } from './mishap';

// An illness can show itself after the response has ended.
const REPORTERS = { by: 'participants', whenClosed: true } as const;
const KEEPERS = { by: SAFETY_CHAIN, whenClosed: true } as const;

function timed(input: MishapAccount, otherwise: string | null | undefined, now: Date): MishapAccount {
  return { ...input, occurredAt: notInFuture('input.occurredAt', input.occurredAt ?? otherwise, now).toISOString() };
}

export function reportMishap(context: Context, incidentId: string, input: MishapAccount): Promise<Mishap> {
  return changeIncident(context, incidentId, REPORTERS, async ({ db, actor, positions, now, journal }) => {
    const { memberId, name } = requireMember(actor);
    const mishap = await insertRow(db, Mishap, {
      incidentId,
      number: (await db.countBy(Mishap, { incidentId })) + 1,
      version: 1,
      account: timed(input, null, now),
      earlierAccounts: [],
      reporterId: memberId,
      reporterName: name,
      reporterPosition: positions[0] ?? null,
      reportedAt: now,
      struckReason: null,
      erasedAt: null,
    });
    // The reporter is often the one who was hurt, so the record names them and the journal does not.
    journal.asHub().add('mishap.reported', { mishapId: mishap.id, number: mishap.number });
    return mishap;
  });
}

export function correctMishap(context: Context, id: string, version: number, input: MishapAccount): Promise<Mishap> {
  return changeRecord(context, Mishap, id, REPORTERS, async (mishap, { db, actor, now, journal }) => {
    if (mishap.struckReason) throw new Refusal('CONFLICT', 'This record has been struck out. Report the mishap anew.');
    requireVersion('This mishap', mishap.version, version);
    const account = timed(input, mishap.account.occurredAt, now);
    if (canonicalJson(account) === canonicalJson(mishap.account)) return mishap;
    const earlier = { account: mishap.account, correctedBy: requireMember(actor).name, correctedAt: now.toISOString() };
    journal.asHub().add('mishap.corrected', { mishapId: id });
    return updateRow(db, mishap, {
      account,
      earlierAccounts: [...mishap.earlierAccounts, earlier],
      version: version + 1,
    });
  });
}

export function strikeMishap(context: Context, id: string, reason: string): Promise<Mishap> {
  return changeRecord(context, Mishap, id, KEEPERS, async (mishap, { db, journal }) => {
    if (mishap.struckReason) return mishap;
    journal.add('mishap.struck', { mishapId: id });
    return updateRow(db, mishap, { struckReason: reason });
  });
}

/** Earlier accounts go whole, since their narratives may name the person too. */
export function eraseMishapDetails(context: Context, id: string, narrative?: string | null): Promise<Mishap> {
  return changeRecord(context, Mishap, id, KEEPERS, async (mishap, { db, now, journal }) => {
    const account = { ...impersonal(mishap.account), narrative: narrative ?? mishap.account.narrative };
    await forgetRequestsFor(db, id);
    journal.add('mishap.erased', { mishapId: id });
    return updateRow(db, mishap, { account, earlierAccounts: [], erasedAt: now, version: mishap.version + 1 });
  });
}

export async function mishapById(context: Context, id: string): Promise<Mishap | null> {
  const mishap = await rowById(context, Mishap, id);
  const standing = mishap && (await standingIn(context, mishap.incidentId));
  return standing && mishap.isKnownTo(standing, context.actor) ? mishap : null;
}

export async function mishapsOn(context: Context, incidentId: string, page: PageArgs): Promise<Page<Mishap> | null> {
  const { actor } = context;
  if (actor.kind !== 'member') return null;
  const own = { sql: 'item.reporterId = :reporter', values: { reporter: actor.memberId } };
  return readAs(context, incidentId, 'PARTNER', (standing) => {
    const where = isInSafetyChain(standing) ? undefined : own;
    return pageWithin(context, { entity: Mishap, order: 'number', where }, ['incidentId', incidentId], page);
  });
}
