import type { Instant } from '../../../core/clock';
import type { ErasureRecord } from '../../../core/journal/erasure';
import type { Position } from '../../vocabulary/positions';

/** The fields that were set, with their new values. */
type Values = object;

declare module '../../../core/journal/journal' {
  interface JournalEvents {
    'agency.created': Values;
    'agency.updated': Values;
    'member.added': { memberId: string } & Values;
    'member.updated': { memberId: string } & Values;
    'member.deactivated': { memberId: string };
    'member.reactivated': { memberId: string };
    'member.erased': { memberId: string } & ErasureRecord;
    'token.issued': { tokenId: string; memberId: string; label: string; readOnly: boolean; expiresAt: Date | null };
    'token.revoked': { tokenId: string };
    'session.opened': { tokenId: string; memberId: string; signedInWith: string };
    'session.ended': { tokenId: string; memberId: string };
    'signInLink.issued': { memberId: string; expiresAt: Date };
    'password.set': { memberId: string };
    'identityProvider.set': { issuer: string; clientId: string };
    'identityProvider.removed': Values;
    'identityProvider.bound': { memberId: string };
    'destination.added': { destinationId: string; channel: string; host: string; filter: object | null };
    'destination.secretRotated': { destinationId: string; oldSecretExpiresAt: Date | null };
    'destination.paused': { destinationId: string };
    'destination.resumed': { destinationId: string };
    'destination.disabled': { destinationId: string };
    'destination.tested': { destinationId: string };
    'destination.replayed': { destinationId: string; after: string };
    'destination.resent': { destinationId: string; reportId: string };
    'destination.removed': { destinationId: string };
    'incidents.ranked': { incidentIds: string[]; reason: string };
    'import.requested': { importId: string; fileName: string };
    'alert.received': { alertId: string };
    'alert.revised': { alertId: string };

    'incident.opened': Values;
    'incident.openedFromAlert': { alertId: string };
    'incident.imported': Values;
    'incident.relayed': Values;
    'incident.updated': Values;
    'incident.closed': { reason?: string | null };
    'incident.reopened': { reason?: string | null };
    'incident.markedDuplicate': { duplicateOfId: string };
    'emergency.declared': { declarationId: string; status: string; decree: string; from: Instant; to: Instant };
    'emergency.struck': { declarationId: string; reason: string };
    'participant.added': { agencyId: string; agencyCode: string; role: string };
    'participant.removed': { agencyId: string };
    'sharing.changed': Values;
    'center.added': { agencyId: string; agencyCode: string };
    'center.removed': { agencyId: string };
    'ics209.acknowledged': { reportId: string; number: number; agencyId: string; note: string | null };
    'position.assigned': { memberId: string; name: string; position: Position; unit: string | null; trainee?: boolean };
    /** A contact is never written here: only that it changed. */
    'position.amended': { memberId: string; position: Position; trainee: boolean; contactChanged: boolean };
    'position.unitRenamed': { memberId: string; position: Position; unit: string };
    'position.vacated': { memberId: string; position: Position };
    'command.transferred': { fromMemberIds: string[]; toMemberId: string; briefing?: string | null };
    'message.written': { messageId: string; number: string } & Values;
    'message.approved': { messageId: string };
    'message.answered': { messageId: string; text: string };
    'message.struck': { messageId: string; reason: string };
    'period.added': { periodId: string; number: number; from: Instant; to: Instant };
    'period.rescheduled': { periodId: string; from: Instant; to: Instant };
  }
}
