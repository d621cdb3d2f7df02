import type { Instant } from '../../../core/clock';
import type { Position } from '../../vocabulary/positions';
import type { ResourceCategory } from '../../vocabulary/resources';

declare module '../../../core/journal/journal' {
  interface JournalEvents {
    /** With the fields that were set. */
    'resource.registered': { resourceId: string } & object;
    'resource.updated': { resourceId: string } & object;

    /** With the fields that were set. */
    'channel.registered': { channelId: string } & object;
    'channel.revised': { channelId: string } & object;
    'channel.retired': { channelId: string };

    'allocation.proposed': {
      allocationId: string;
      resourceId: string;
      name: string;
      quantity: number;
      centerId: string;
      reason: string;
    };
    'allocation.confirmed': { allocationId: string; deploymentId: string };
    'allocation.declined': { allocationId: string; reason: string };
    'allocation.cancelled': { allocationId: string; reason: string };

    'deployment.committed': {
      deploymentId: string;
      resourceId: string;
      /** The resource's owner. */
      agencyId: string;
      /** The owner's name, where that is not on the hub. `agencyId` is then the lead agency, which answers for it. */
      organization?: string;
      name: string;
      category: ResourceCategory;
      kind: string;
      type: string | null;
      quantity: number;
      /** With each unit. */
      personnel: number;
      orderId: string | null;
    };
    /** `personnel` is with each unit, as counted on arrival. */
    'deployment.checkedIn': { deploymentId: string; personnel?: number };
    /** `fields` names what changed. Their values can be personal, so they stay out of the journal. */
    'deployment.checkInAmended': { deploymentId: string; fields: string[]; personnel: number };
    /** `superseded` marks one that was reported after a later one, which still stands. */
    'deployment.statusChanged': {
      deploymentId: string;
      status: 'AVAILABLE' | 'ASSIGNED' | 'OUT_OF_SERVICE';
      superseded?: boolean;
    } & object;
    'deployment.released': { deploymentId: string };
    'deployment.withdrawn': { deploymentId: string; reason: string };
    'deployment.declaredSurplus': { deploymentId: string; leavesAt: Date };
    'deployment.retained': { deploymentId: string; reason: string };
    'deployment.reassigned': { deploymentId: string; nextDeploymentId: string };

    'checkOut.started': { deploymentId: string; units: string[] };
    'checkOut.revised': { deploymentId: string; fields: string[]; units: string[] };
    'checkOut.signed': { deploymentId: string; unit: string };

    'team.formed': { teamId: string; name: string; formation: string };
    'team.joined': { teamId: string; deploymentId: string };
    'team.left': { teamId: string; deploymentId: string };
    'team.leaderChanged': { teamId: string };
    'team.disbanded': { teamId: string };

    'property.issued': { issueId: string; deploymentId: string; tag: string; description: string };
    'property.settled': { issueId: string; state: string; note: string | null };

    /** With the fields that were set. */
    'facility.opened': { facilityId: string } & object;
    'facility.revised': { facilityId: string } & object;
    'facility.closed': { facilityId: string };

    'thresholds.set': { supplies: string; services: string; commander: string };

    /** With the fields that were set. */
    'request.raised': { requestId: string; number: string } & object;
    'request.edited': { requestId: string; signaturesVoided: boolean } & object;
    'request.signed': { requestId: string; step: string; position: Position };
    'request.denied': { requestId: string; reason: string };
    'request.cancelled': { requestId: string; reason: string };
    /** `orderId` is null where it was filled from what is on scene. */
    'request.filled': {
      requestId: string;
      item: number;
      fillId: string;
      deploymentId: string;
      quantity: number;
      orderId: string | null;
    };
    'request.moved': { requestId: string; state: string };
    'fill.timed': { fillId: string; etd: Instant | null; eta: Instant | null };

    /** Whom it went to, at first or later, and its lines. */
    'order.sent': { orderId: string; requestId: string; agencyIds: string[]; supplier: string | null; lines: object[] };
    'order.relayed': { orderId: string; line: string | null };
    'order.quoted': { orderId: string; lines: { line: string; cost: string }[] };
    /** `agencyId` is null for a supplier. */
    'order.declined': { orderId: string; agencyId: string | null; reason: string };
    'order.cancelled': { orderId: string; reason: string };
    /** `amount` is what the order is expected to cost, in the incident's currency. `purpose` picks its fund. */
    'order.placed': { orderId: string; controlNumber: string; purpose: string | null; amount: string };
    /** What it is now expected to cost in all, after a quote, a refusal or a cancellation. */
    'order.repriced': { orderId: string; amount: string };
  }
}
