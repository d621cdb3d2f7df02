import { admits, audienceAmong } from '../../../core/auth/audience';
import type { Context } from '../../../core/context';
import { Refusal } from '../../../core/errors';
import { agencyById } from '../../../domain/contracts/coordination/agencies';
import { readGrants } from '../../../domain/contracts/coordination/directory';
import { officersOf } from '../../../domain/contracts/coordination/organization';
import type { Correspondent } from '../../../forms/planning/ics213';
import { Member } from '../members/member';
import type { Addressee, Message } from './message';

/** A member as a message names them, with the first of their positions on the chart. */
export async function correspondentFor(
  context: Context,
  incidentId: string,
  { memberId, agencyId, name }: Record<'memberId' | 'agencyId' | 'name', string>,
): Promise<Correspondent> {
  const officer = (await officersOf(context, incidentId)).find((each) => each.memberId === memberId);
  return { name, position: officer?.position ?? null, agency: (await agencyById(context, agencyId))?.name ?? null };
}

/** Refuses an addressee who could not read it, in the same words whether or not they exist. */
export async function addressed(
  context: Context,
  incidentId: string,
  { position, memberId, agencyId }: Addressee,
): Promise<Pick<Message, 'to' | 'toPosition' | 'toMemberId' | 'toAgencyId'>> {
  const nobody = { toPosition: null, toMemberId: null, toAgencyId: null };
  if (position) return { ...nobody, toPosition: position, to: { position } };

  const grants = (await readGrants(context.db, [incidentId])).get(incidentId) ?? {};
  const takesPart = (...principals: string[]): boolean => admits('PARTNER', audienceAmong(grants, principals));
  const agency = agencyId ? await agencyById(context, agencyId) : null;
  if (agency && takesPart(agency.id)) return { ...nobody, toAgencyId: agency.id, to: { agency: agency.name } };

  const member = memberId ? await context.db.findOneBy(Member, { id: memberId, active: true }) : null;
  if (member && takesPart(member.id, member.agencyId)) {
    const to = await correspondentFor(context, incidentId, {
      memberId: member.id,
      agencyId: member.agencyId,
      name: member.name,
    });
    return { ...nobody, toMemberId: member.id, toAgencyId: member.agencyId, to };
  }
  const whom = memberId ? 'member' : 'agency';
  throw new Refusal('BAD_USER_INPUT', `input.to: no such ${whom} takes part in the incident. Choose one that does.`);
}
