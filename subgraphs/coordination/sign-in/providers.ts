import { In, IsNull, Raw } from 'typeorm';
import { administers, requireService, requireWriter } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { notFound, Refusal } from '../../../core/errors';
import { rowById } from '../../../core/lookups';
import { changeAgency, type AgencyChange } from '../../../domain/changes/agency-change';
import type { OpenedSession, ProviderClient } from '../../../domain/contracts/coordination/sign-in';
import { administer, requireAgency } from '../agencies/agencies';
import type { Agency } from '../agencies/agency';
import { Member } from '../members/member';
import { revoke } from '../tokens/revocation';
import { Token } from '../tokens/token';
import { Credential, saveCredential } from './credential';
import { IdentityProvider, type ProviderInput } from './provider';
import { addSession } from './sessions';

/** A `sub` means nothing at another issuer, and those whom the old one let in must not stay. */
async function forgetProvider(change: AgencyChange, agencyId: string): Promise<void> {
  const { db } = change;
  const members = In((await db.findBy(Member, { agencyId })).map(({ id }) => id));
  await db.update(Credential, { id: members }, { providerSubject: null });
  const sessions = await db.findBy(Token, { memberId: members, signedInWith: 'PROVIDER', revokedAt: IsNull() });
  for (const session of sessions) await revoke(change, session);
}

export async function setProvider(context: Context, id: string, input: ProviderInput): Promise<Agency> {
  requireWriter(context.actor);
  const agency = await requireAgency(context.db, id);
  return administer(context, agency, async (change) => {
    const { issuer, clientId } = input;
    // Some providers give each client its own subjects.
    if (!(await change.db.existsBy(IdentityProvider, { id, issuer, clientId }))) await forgetProvider(change, id);
    await change.db.upsert(IdentityProvider, { id, issuer, clientId, clientSecret: input.clientSecret.trim() }, ['id']);
    change.journal.add('identityProvider.set', { issuer, clientId });
    return agency;
  });
}

export async function removeProvider(context: Context, id: string): Promise<Agency> {
  requireWriter(context.actor);
  const agency = await requireAgency(context.db, id);
  return administer(context, agency, async (change) => {
    if ((await change.db.delete(IdentityProvider, { id })).affected === 0) return agency;
    change.journal.add('identityProvider.removed', {});
    await forgetProvider(change, id);
    return agency;
  });
}

export function providerOf(context: Context, agencyId: string): Promise<IdentityProvider | null> {
  return rowById(context, IdentityProvider, administers(context.actor, agencyId) ? agencyId : null);
}

export async function findProviderClient({ actor, db }: Context, agencyId: string): Promise<ProviderClient> {
  requireService(actor);
  const provider = await db.findOneBy(IdentityProvider, { id: agencyId });
  if (!provider) throw notFound('identity provider');
  const { issuer, clientId, clientSecret } = provider;
  return { issuer, clientId, clientSecret };
}

/** Someone whom an agency's provider has vouched for. */
interface Vouched {
  readonly agencyId: string;
  readonly issuer: string;
  readonly subject: string;
  readonly verifiedEmail?: string | null;
}

/** An address finds a member only once: it can pass to a successor, which a subject never does. */
async function memberFor(
  { db, journal }: AgencyChange,
  { agencyId, subject, verifiedEmail }: Vouched,
): Promise<Member> {
  const known = await db.findBy(Credential, { providerSubject: subject });
  const bound = await db.findOneBy(Member, { agencyId, active: true, id: In(known.map(({ id }) => id)) });
  if (bound) return bound;

  if (!verifiedEmail) throw new Refusal('FORBIDDEN', 'The provider has not verified an e-mail address for you.');
  const email = Raw((column) => `lower(${column}) = lower(:verifiedEmail)`, { verifiedEmail });
  const [member, another] = await db.findBy(Member, { agencyId, active: true, email });
  if (!member) throw new Refusal('NOT_FOUND', 'No member of this agency has your e-mail address.');
  if (another || (await db.findOneBy(Credential, { id: member.id }))?.providerSubject) {
    throw new Refusal('CONFLICT', 'Your address is that of several members, or of another account at the provider.');
  }
  await saveCredential(db, member.id, { providerSubject: subject });
  journal.add('identityProvider.bound', { memberId: member.id });
  return member;
}

export function openSessionWithProvider(context: Context, vouched: Vouched): Promise<OpenedSession> {
  requireService(context.actor);
  const { agencyId: id, issuer } = vouched;
  return changeAgency(context, id, async (change) => {
    if (!(await change.db.existsBy(IdentityProvider, { id, issuer }))) {
      throw new Refusal('UNAVAILABLE', 'The agency has just changed its provider. Sign in again.');
    }
    return addSession(context, change, (await memberFor(change, vouched)).id, 'PROVIDER');
  });
}
