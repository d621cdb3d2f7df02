import { administers, belongsTo, requireWriter, type Actor } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { insertRow, updateRow } from '../../../core/db/rows';
import { notFound, Refusal } from '../../../core/errors';
import { pageWithin, type Page, type PageArgs } from '../../../core/graph/paging';
import { differences, isEmpty } from '../../../core/transactions/edits';
import type { AgencyChange } from '../../../domain/changes/agency-change';
import { administer, requireAgency } from '../agencies/agencies';
import { Agency } from '../agencies/agency';
import { vacateEverywhere } from '../positions/positions';
import { forgetCredential } from '../sign-in/credential';
import { refreshSnapshotsFor } from '../status-facts/refresh';
import { endSessionsOf, revokeTokensOf } from '../tokens/revocation';
import { Member, type MemberEdit, type MemberInput } from './member';

const seesMembersOf = (actor: Actor, agencyId: string): boolean =>
  belongsTo(actor, agencyId) || administers(actor, agencyId);

/** A member's contact details and tokens are for themselves and their administrators. */
export function seesPrivately(actor: Actor, member: Member): boolean {
  return administers(actor, member.agencyId) || (actor.kind === 'member' && actor.memberId === member.id);
}

/** A change to one member by an administrator, with the member read afresh once their agency is locked. */
export async function administerMember<T extends object>(
  context: Context,
  id: string,
  work: (member: Member, change: AgencyChange, agency: Agency) => Promise<T>,
): Promise<T> {
  requireWriter(context.actor);
  const found = await context.db.findOneBy(Member, { id });
  if (!found || !seesMembersOf(context.actor, found.agencyId)) throw notFound('member');
  const agency = await context.db.findOneByOrFail(Agency, { id: found.agencyId });
  return administer(context, agency, async (change) =>
    work(await change.db.findOneByOrFail(Member, { id }), change, agency),
  );
}

function editMember(
  context: Context,
  id: string,
  work: (member: Member, change: AgencyChange) => Promise<Member>,
): Promise<Member> {
  return administerMember(context, id, (member, change, agency) => {
    if (agency.hub) throw new Refusal('CONFLICT', 'The hub administrator cannot be changed.');
    return work(member, change);
  });
}

export async function addMember(context: Context, agencyId: string, input: MemberInput): Promise<Member> {
  requireWriter(context.actor);
  return administer(context, await requireAgency(context.db, agencyId), async ({ db, journal }) => {
    const values = { name: input.name, email: input.email ?? null, administrator: input.administrator ?? false };
    const member = await insertRow(db, Member, { ...values, agencyId, active: true });
    journal.add('member.added', { memberId: member.id, ...values });
    return member;
  });
}

/** A password, a link and a provider's word all went with the old address, which may have been someone else's. */
async function leaveAddress({ actor }: Context, change: AgencyChange, { id, email }: Member): Promise<void> {
  await forgetCredential(change.db, id);
  if (email !== null) await endSessionsOf(change, id, requireWriter(actor).tokenId);
}

export function updateMember(context: Context, id: string, edit: MemberEdit): Promise<Member> {
  return editMember(context, id, async (member, change) => {
    const { transaction, db, journal } = change;
    const changes = differences(member, edit);
    if (isEmpty(changes)) return member;
    journal.add('member.updated', { memberId: id, ...changes });
    if (changes.email !== undefined && changes.email?.toLowerCase() !== member.email?.toLowerCase())
      await leaveAddress(context, change, member);
    if (changes.name) await refreshSnapshotsFor(transaction, id);
    return updateRow(db, member, changes);
  });
}

export function deactivateMember(context: Context, id: string): Promise<Member> {
  return editMember(context, id, async (member, change) => {
    if (!member.active) return member;
    change.journal.add('member.deactivated', { memberId: id });
    await updateRow(change.db, member, { active: false });
    await revokeTokensOf(change, id);
    await forgetCredential(change.db, id);
    await vacateEverywhere(change.transaction, id);
    return member;
  });
}

export function reactivateMember(context: Context, id: string): Promise<Member> {
  return editMember(context, id, async (member, { db, journal }) => {
    if (member.active) return member;
    journal.add('member.reactivated', { memberId: id });
    return updateRow(db, member, { active: true });
  });
}

export async function findMember({ db, actor }: Context, id: string): Promise<Member | null> {
  const member = await db.findOneBy(Member, { id });
  return member && seesMembersOf(actor, member.agencyId) ? member : null;
}

export async function membersOf(context: Context, agencyId: string, page: PageArgs): Promise<Page<Member> | null> {
  if (!seesMembersOf(context.actor, agencyId)) return null;
  return pageWithin(context, { entity: Member, order: 'sequence' }, ['agencyId', agencyId], page);
}
