/** Which messages are a member's own concern, among all that they may read. */
import type { MemberActor } from '../../../core/auth/actor';
import type { Condition } from '../../../core/db/condition';
import type { Officer } from '../../../domain/contracts/coordination/organization';
import { capacityFor, position } from '../../../domain/vocabulary/chain-of-command';
import { POSITIONS, type Position } from '../../../domain/vocabulary/positions';
import type { Message } from './message';

export interface Mailbox extends Pick<MemberActor, 'memberId' | 'agencyId'> {
  /** Those that they hold or are the deputy of, and the empty ones whose duties fall to them. */
  readonly positions: readonly Position[];
}

export function mailboxOf({ memberId, agencyId }: MemberActor, officers: readonly Officer[]): Mailbox {
  const filled = officers.map((officer) => officer.position);
  const held = officers.filter((officer) => officer.memberId === memberId).map((officer) => officer.position);
  const actingAs = held.flatMap((post) => (POSITIONS[post].deputy ? [post, POSITIONS[post].reportsTo] : [post]));
  const positions = position.options.filter((post) => {
    const nearest = capacityFor(filled, [post]);
    return nearest !== null && actingAs.includes(nearest);
  });
  return { memberId, agencyId, positions };
}

export function isAddressedTo({ memberId, agencyId, positions }: Mailbox, message: Message): boolean {
  if (message.sentAt === null) return false;
  if (message.toPosition) return positions.includes(message.toPosition);
  return message.toMemberId ? message.toMemberId === memberId : message.toAgencyId === agencyId;
}

/** They wrote it, it has come for them, or its approval is theirs. */
export function isIn(mailbox: Mailbox, message: Message): boolean {
  const toApprove = message.approver !== null && mailbox.positions.includes(message.approver);
  return message.fromMemberId === mailbox.memberId || toApprove || isAddressedTo(mailbox, message);
}

/** The same rule, for a listing. */
export function heldIn(mailbox: Mailbox): Condition {
  return {
    sql: `item.fromMemberId = :memberId OR item.approver = ANY(:positions) OR (item.sentAt IS NOT NULL AND
          (item.toPosition = ANY(:positions) OR coalesce(item.toMemberId, item.toAgencyId) IN (:memberId, :agencyId)))`,
    values: { ...mailbox },
  };
}
