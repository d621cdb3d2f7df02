import { administers, requireWriter, type Actor, type MemberActor } from '../../core/auth/actor';
import { Refusal } from '../../core/errors';

/** Filing for an agency is for its administrators, as importing is. */
export function requireRelayer(actor: Actor): MemberActor {
  const member = requireWriter(actor);
  if (administers(member, member.agencyId)) return member;
  throw new Refusal('FORBIDDEN', 'Only an agency’s administrators may relay reports to this hub.');
}

/** `leadAgencyId` is the agency that first filed the incident here. */
export function requireRelayerOf(actor: Actor, { leadAgencyId }: { leadAgencyId: string }): void {
  if (administers(actor, leadAgencyId)) return;
  throw new Refusal(
    'FORBIDDEN',
    'Another agency relays this incident to this hub. Use a token of one of its administrators, or the hub administrator’s.',
  );
}
