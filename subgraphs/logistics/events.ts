import type { ResourceCategory } from '../../core/vocabulary/resources';

declare module '../../core/journal/journal' {
  interface JournalEvents {
    /** With the fields that were set. */
    'resource.registered': { resourceId: string } & object;
    'resource.updated': { resourceId: string } & object;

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
      name: string;
      category: ResourceCategory;
      kind: string;
      type: string | null;
      quantity: number;
      /** With each unit. */
      personnel: number;
      orderId: string | null;
    };
    'deployment.checkedIn': { deploymentId: string };
    'deployment.statusChanged': { deploymentId: string; status: 'AVAILABLE' | 'ASSIGNED' | 'OUT_OF_SERVICE' } & object;
    'deployment.released': { deploymentId: string };
    'deployment.withdrawn': { deploymentId: string; reason: string };

    /** `amount` is what the order is expected to cost, in the incident's currency. `purpose` picks its fund. */
    'order.placed': { orderId: string; controlNumber: string; purpose: string | null; amount: string };
    /** What it is now expected to cost in all, after a quote, a refusal or a cancellation. */
    'order.repriced': { orderId: string; amount: string };
  }
}
