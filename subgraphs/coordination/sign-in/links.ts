import { randomBytes } from 'node:crypto';
import { MoreThan, type DataSource, type EntityManager } from 'typeorm';
import { requireService, SERVICE } from '../../../core/auth/actor';
import { tokenDigest } from '../../../core/auth/tokens';
import { DAY, shifted } from '../../../core/clock';
import type { Context } from '../../../core/context';
import { OperatorError, Refusal } from '../../../core/errors';
import { Journal } from '../../../core/journal/journal';
import { instant, line, yesNo } from '../../../core/values/primitives';
import { optional, shape, type ValueOf } from '../../../core/values/value-type';
import type { AgencyChange } from '../../../domain/changes/agency-change';
import { signInLinkUrl, type Invitee, type OpenedSession } from '../../../domain/contracts/coordination/sign-in';
import { Agency } from '../agencies/agency';
import { Member } from '../members/member';
import { administerMember } from '../members/members';
import { Credential, saveCredential } from './credential';
import { mailInvitation } from './invitation';
import { setPassword } from './passwords';
import { addSession, changeAccount } from './sessions';

const LINK_LIFETIME = 3 * DAY;

export const issuedLink = shape('IssuedSignInLink', 'A link that works once, to choose a password and sign in.', {
  secret: [line, 'Shown this once. The link is the console’s address, then "#/welcome/", then this.'],
  url: [optional(line), 'The whole link, where the hub knows its own address from MACS_PUBLIC_URL.'],
  expiresAt: [instant, 'When it stops working.'],
  mailed: [yesNo, 'Whether a mail server has accepted it for the member.'],
});
export type IssuedLink = ValueOf<typeof issuedLink>;

/** It replaces any link that they have not used. */
async function addLink(
  { db, journal, now }: Pick<AgencyChange, 'db' | 'journal' | 'now'>,
  memberId: string,
): Promise<Pick<IssuedLink, 'secret' | 'expiresAt'>> {
  const secret = randomBytes(32).toString('base64url');
  const expiresAt = shifted(now, LINK_LIFETIME);
  await saveCredential(db, memberId, { linkDigest: tokenDigest(secret), linkExpiresAt: expiresAt });
  journal.add('signInLink.issued', { memberId, expiresAt });
  return { secret, expiresAt: expiresAt.toISOString() };
}

/** The mail is tried once, after the commit: to queue it, the hub would have to store the secret. */
export async function issueSignInLink(context: Context, memberId: string, mail: boolean): Promise<IssuedLink> {
  const { member, agency, ...link } = await administerMember(context, memberId, async (found, change, theirs) => {
    if (!found.active) throw new Refusal('CONFLICT', `${found.name} has been deactivated. Reactivate them first.`);
    return { member: found, agency: theirs, ...(await addLink(change, memberId)) };
  });
  const { MACS_PUBLIC_URL } = context.platform.settings;
  const url = MACS_PUBLIC_URL ? signInLinkUrl(MACS_PUBLIC_URL, link.secret) : null;
  const mailed = mail && url !== null && (await mailInvitation(context, member, agency, url, link.expiresAt));
  return { ...link, url, mailed };
}

/** For whoever can reach the hub's database. Returns the link's secret. */
export function issueHubAdministratorLink(source: DataSource, now: Date): Promise<string> {
  return source.transaction(async (db) => {
    const agency = await db.findOneBy(Agency, { hub: true });
    const [journal] = agency ? await Journal.lock(db, [agency.id], SERVICE, now) : [];
    if (!journal) throw new OperatorError('This hub has never been started. Run "macs serve" first.');
    const { id } = await db.findOneByOrFail(Member, { agencyId: journal.subjectId });
    const { secret } = await addLink({ db, journal, now }, id);
    await Journal.save(db, [journal]);
    return secret;
  });
}

async function holderOf(db: EntityManager, linkDigest: string, now: Date): Promise<string> {
  const credential = await db.findOneBy(Credential, { linkDigest, linkExpiresAt: MoreThan(now) });
  if (credential) return credential.id;
  throw new Refusal(
    'NOT_FOUND',
    'This link has been used, replaced or has expired. Ask your administrator for another.',
  );
}

export async function findInvitee({ actor, db, platform }: Context, linkDigest: string): Promise<Invitee> {
  requireService(actor);
  const memberId = await holderOf(db, linkDigest, platform.clock());
  const { name, email, agencyId } = await db.findOneByOrFail(Member, { id: memberId });
  const agency = await db.findOneByOrFail(Agency, { id: agencyId });
  return { memberId, name, email, agency: agency.name, hubAdministrator: agency.hub };
}

export async function openSessionWithLink(
  context: Context,
  linkDigest: string,
  passwordHash?: string | null,
): Promise<OpenedSession> {
  requireService(context.actor);
  const memberId = await holderOf(context.db, linkDigest, context.platform.clock());
  return changeAccount(context, memberId, async (member, change) => {
    // Of two who use it at once, the second finds it gone.
    await holderOf(change.db, linkDigest, change.now);
    if (passwordHash) await setPassword(change, member, passwordHash);
    else await saveCredential(change.db, memberId, { linkDigest: null, linkExpiresAt: null });
    return addSession(context, change, memberId, 'LINK');
  });
}
