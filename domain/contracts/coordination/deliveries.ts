/** What passes between Coordination, which knows what is owed to whom, and the workers, which send it. */
import { z } from 'zod';
import type { Audience } from '../../../core/auth/audience';
import { SECOND, type Instant } from '../../../core/clock';
import type { Language } from '../../../core/language';
import { outcome } from '../../../core/net/outcome';

/** A worker holds a destination this long after it last said so. A killed worker's are then free for another. */
export const LEASE = 8 * SECOND;

export type Route =
  | { readonly by: 'webhook'; readonly url: string; readonly secrets: readonly string[] }
  | { readonly by: 'mail'; readonly address: string; readonly language: Language | null };

/** Tells an incident's team that centers are waiting for a report. */
export interface Reminder {
  readonly number: number;
  readonly centers: readonly string[];
  readonly overdueAt: Instant;
  readonly overdue: boolean;
}

export interface ReportContents {
  readonly kind: 'REPORT';
  readonly reportId: string;
  /** The incident's report before this one, which a mail is compared with. */
  readonly previousId: string | null;
  readonly incidentId: string;
  readonly agencyId: string;
  /** What that agency is to the incident at this attempt. */
  readonly audience: Audience;
}

export interface ReminderContents extends Reminder {
  readonly kind: 'REMINDER';
  readonly incident: { name: string; number: string; timeZone: string; exercise: boolean };
}

export type Contents = ReportContents | ReminderContents | { readonly kind: 'TEST' };

/** One attempt at one delivery. Nothing else is sent to its destination while the lease lasts. */
export interface LeasedDelivery {
  readonly leaseId: string;
  readonly deliveryId: string;
  readonly destinationId: string;
  readonly route: Route;
  readonly contents: Contents;
}

export const attempt = outcome.extend({ leaseId: z.uuid(), deliveryId: z.uuid(), destinationId: z.uuid() });
export type Attempt = z.infer<typeof attempt>;

/** What one channel owes, for metrics. */
export interface Backlog {
  readonly channel: string;
  readonly waiting: number;
  /** Those of them that have been tried. Only a destination's first is, so this counts failing destinations too. */
  readonly failing: number;
  readonly oldestSeconds: number;
}
