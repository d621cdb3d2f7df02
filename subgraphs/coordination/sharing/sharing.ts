import { IsNull } from 'typeorm';
import { principalsOf } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { headOf } from '../../../core/db/counters';
import { insertRow, updateRow } from '../../../core/db/rows';
import { rowById, rowsBy } from '../../../core/lookups';
import { differences, isEmpty } from '../../../core/transactions/edits';
import { yesNo } from '../../../core/values/primitives';
import { inputShape, omittable, type ValueOf } from '../../../core/values/value-type';
import { follow } from '../../../core/wake-ups/follow';
import { accessChangeFor, type AccessChange } from '../../../domain/contracts/coordination/access-change';
import { requireAgency } from '../agencies/agencies';
import { Agency } from '../agencies/agency';
import { coordinate } from '../incidents/change';
import type { Incident } from '../incidents/incident';
import { readAccessLog } from './access-log';
import { Share } from './share';

export const IS_PUBLIC = 'Anyone may read the public blocks of approved reports.';
export const LIVE_STATUS = 'Partners and coordination centers get live snapshots too, marked unapproved.';

export const sharingInput = inputShape(
  'SharingInput',
  'Who else follows an incident. A field left out stays as it is.',
  {
    public: [omittable(yesNo), `${IS_PUBLIC} Off at first.`],
    liveStatus: [omittable(yesNo), `${LIVE_STATUS} Off at first.`],
  },
);
export type SharingInput = ValueOf<typeof sharingInput>;

const COMMANDER = { by: ['INCIDENT_COMMANDER'], whenClosed: true } as const;

export function setSharing(context: Context, incidentId: string, input: SharingInput): Promise<Incident> {
  return coordinate(context, incidentId, COMMANDER, async (incident, { db, journal }) => {
    const changes = differences(incident, input);
    if (isEmpty(changes)) return;
    journal.add('sharing.changed', changes);
    await updateRow(db, incident, changes);
  });
}

export function shareWithCenter(context: Context, incidentId: string, agencyId: string): Promise<Incident> {
  return coordinate(context, incidentId, COMMANDER, async (_, { db, journal }) => {
    const agency = await requireAgency(db, agencyId);
    if (await db.existsBy(Share, { incidentId, agencyId, endedAt: IsNull() })) return;
    await insertRow(db, Share, { incidentId, agencyId, endedAt: null });
    journal.add('center.added', { agencyId, agencyCode: agency.code });
  });
}

export function stopSharingWithCenter(context: Context, incidentId: string, agencyId: string): Promise<Incident> {
  return coordinate(context, incidentId, COMMANDER, async (_, { db, now, journal }) => {
    await requireAgency(db, agencyId);
    const share = await db.findOneBy(Share, { incidentId, agencyId, endedAt: IsNull() });
    if (!share) return;
    await updateRow(db, share, { endedAt: now });
    journal.add('center.removed', { agencyId });
  });
}

export async function namedCenters(context: Context, incidentId: string): Promise<Agency[]> {
  const shares = await rowsBy(context, Share, ['incidentId', incidentId], {
    where: { endedAt: IsNull() },
    order: { sequence: 'ASC' },
  });
  const agencies = await Promise.all(shares.map(({ agencyId }) => rowById(context, Agency, agencyId)));
  return agencies.filter((agency) => agency !== null);
}

export async function followAccess({ db, actor, platform }: Context): Promise<AsyncIterable<AccessChange>> {
  let cursor = await headOf(db, 'access');
  return follow(platform.signals, 'access', async () => {
    const entries = await readAccessLog(db, cursor, platform.settings.MACS_MAX_PAGE_SIZE);
    cursor = entries.at(-1)?.cursor ?? cursor;
    return entries.map((entry) => accessChangeFor(entry, principalsOf(actor)));
  });
}
