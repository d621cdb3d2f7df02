/** Decides, for one attempt, whether a delivery is still owed, and what its recipient may be sent. */
import type { EntityManager } from 'typeorm';
import { audienceOfAgency } from '../../../core/auth/actor';
import { audienceAmong, type Grants } from '../../../core/auth/audience';
import { distinct } from '../../../core/collections';
import type { Context } from '../../../core/context';
import type { LeasedDelivery, Reminder, Route } from '../../../domain/contracts/coordination/deliveries';
import { readGrants, readIncidents } from '../../../domain/contracts/coordination/directory';
import { hasReport, readReports, type PublishedReport } from '../../../domain/contracts/planning/reports';
import type { Destination } from '../destinations/destination';
import { Member } from '../members/member';
import type { Delivery } from './delivery';
import { importedSince } from './queueing';

export type Packed = Pick<LeasedDelivery, 'route' | 'contents'> | { readonly withdrawnBecause: string };

const NO_ACCESS = { withdrawnBecause: 'The recipient no longer has access to the incident.' };

function routeTo(destination: Destination, now: Date): Route {
  const { channel, language, signingSecret, oldSecret, oldSecretExpiresAt } = destination;
  const address = destination.address ?? '';
  if (channel === 'EMAIL') return { by: 'mail', address, language };
  const secrets = [signingSecret, oldSecretExpiresAt && oldSecretExpiresAt > now ? oldSecret : null];
  return { by: 'webhook', url: address, secrets: secrets.filter((secret) => secret !== null) };
}

function packReport(destination: Destination, report: PublishedReport, grants: Grants | undefined, now: Date): Packed {
  const { id: reportId, previousId, incidentId, imported, asOf } = report;
  const { agencyId } = destination;
  const audience = audienceOfAgency(grants, agencyId);
  if (!audience) return NO_ACCESS;
  if (imported && asOf < importedSince(now)) return { withdrawnBecause: 'It was imported, and is over a day old.' };
  return {
    route: routeTo(destination, now),
    contents: { kind: 'REPORT', reportId, previousId, incidentId, agencyId, audience },
  };
}

/** The member's address is read now and kept nowhere else, so erasing it needs no more than it did. */
async function packReminder(
  db: EntityManager,
  { memberId, incidentId, reminder }: { memberId: string; incidentId: string; reminder: Reminder },
  grants: Grants = {},
): Promise<Packed> {
  const { active, email, agencyId } = await db.findOneByOrFail(Member, { id: memberId });
  const [incident] = await readIncidents(db, [incidentId], []);
  if (!incident || !active || audienceAmong(grants, [agencyId, memberId]) !== 'COMMAND') return NO_ACCESS;
  if (email === null) return { withdrawnBecause: 'The member has no e-mail address.' };
  if (incident.closed || (await hasReport(db, incidentId, reminder.number))) {
    return { withdrawnBecause: 'The report is no longer due.' };
  }
  const { name, number, timeZone, exercise } = incident;
  return {
    route: { by: 'mail', address: email, language: null },
    contents: { kind: 'REMINDER', ...reminder, incident: { name, number, timeZone, exercise } },
  };
}

/** Reads access once for all of these deliveries, and returns how to pack each. */
export async function packer(
  { db, platform }: Context,
  deliveries: readonly Delivery[],
): Promise<(delivery: Delivery, destination: Destination) => Packed | Promise<Packed>> {
  const now = platform.clock();
  const grants = await readGrants(db, distinct(deliveries.flatMap(({ incidentId }) => incidentId ?? [])));
  const reports = await readReports(db, distinct(deliveries.flatMap(({ reportId }) => reportId ?? [])));

  return ({ incidentId, reportId, reminder }, destination) => {
    const { memberId } = destination;
    if (incidentId === null) return { route: routeTo(destination, now), contents: { kind: 'TEST' } };
    if (reminder && memberId) {
      if (!platform.settings.SMTP_URL) return { withdrawnBecause: 'This hub sends no e-mail.' };
      return packReminder(db, { memberId, incidentId, reminder }, grants.get(incidentId));
    }
    const report = reports.get(reportId ?? '');
    return report ? packReport(destination, report, grants.get(incidentId), now) : NO_ACCESS;
  };
}
