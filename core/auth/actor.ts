import { Refusal } from '../errors';
import { audienceAmong, type Audience, type Grants } from './audience';

/** Someone who has shown a valid token. */
export interface MemberActor {
  readonly kind: 'member';
  readonly tokenId: string;
  readonly memberId: string;
  readonly agencyId: string;
  readonly name: string;
  readonly readOnly: boolean;
  /** Administers their own agency. */
  readonly administrator: boolean;
  /** Administers every agency, and takes no part in any incident. */
  readonly hubAdministrator: boolean;
}

/**
 * Reads on behalf of a group of subscribers. It is exactly `audience` to these incidents and nothing to any other,
 * so what it is shown is right for the whole group, even if one of them gains access meanwhile.
 */
export interface StandIn {
  readonly kind: 'standIn';
  readonly audience: Audience;
  readonly incidentIds: readonly string[];
}

export type Actor = MemberActor | StandIn | { readonly kind: 'anonymous' } | { readonly kind: 'service' };

export const ANONYMOUS: Actor = { kind: 'anonymous' };

/** The hub's own workers. */
export const SERVICE: Actor = { kind: 'service' };

/** The principal that a public incident is granted to. */
export const EVERYONE = '00000000-0000-0000-0000-000000000000';

/** Everything that access may have been granted to, on this actor's behalf. */
export function principalsOf(actor: Actor): string[] {
  return actor.kind === 'member' ? [EVERYONE, actor.agencyId, actor.memberId] : [EVERYONE];
}

/** What an agency as a whole is to an incident. A position that one of its members holds does not count. */
export function audienceOfAgency(grants: Grants | undefined, agencyId: string): Audience | null {
  return audienceAmong(grants ?? {}, [EVERYONE, agencyId]);
}

export function administers(actor: Actor, agencyId: string): boolean {
  return actor.kind === 'member' && (actor.hubAdministrator || (actor.administrator && actor.agencyId === agencyId));
}

export function belongsTo(actor: Actor, agencyId: string): boolean {
  return actor.kind === 'member' && actor.agencyId === agencyId;
}

export function isMember(actor: Actor, memberId: string): boolean {
  return actor.kind === 'member' && actor.memberId === memberId;
}

export function requireMember(actor: Actor): MemberActor {
  if (actor.kind === 'member') return actor;
  throw new Refusal('UNAUTHENTICATED', 'This needs a token. Send one as "Authorization: Bearer …".');
}

export function requireWriter(actor: Actor): MemberActor {
  const member = requireMember(actor);
  if (member.readOnly) throw new Refusal('FORBIDDEN', 'This token is read-only, so it changes nothing.');
  return member;
}

/** A member of a real agency: anyone signed in but the hub administrator. */
export function requireResponder(actor: Actor): MemberActor {
  const member = requireMember(actor);
  if (member.hubAdministrator) {
    throw new Refusal('FORBIDDEN', 'The hub administrator belongs to no agency. Use the token of an agency’s member.');
  }
  return member;
}

export function requireService(actor: Actor): void {
  if (actor.kind !== 'service') throw new Refusal('FORBIDDEN', 'Only the hub’s own workers may do this.');
}
