/** What a relay follows: the log of reports, and beside it the notices of changes that come with no report. */
import { z } from 'zod';
import { requireMember } from '../../../core/auth/actor';
import { admits } from '../../../core/auth/audience';
import { distinct } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { startingCursor } from '../../../core/db/counters';
import { readNotices } from '../../../core/notices';
import { id, yesNo } from '../../../core/values/primitives';
import { list, scalar, shape, type ValueOf } from '../../../core/values/value-type';
import { readStandings } from '../../../domain/access/standing';
import { RELAY_NOTICES } from '../../../domain/relay/notices';

const PAGE = 100;

/** A place in each of the two logs. */
export const relayCursor = scalar(
  'cursor',
  String,
  z.string().regex(/^\d{1,18}\.\d{1,18}$/, 'must be a cursor that `relayFeed` gave'),
);

export const relayPage = shape('RelayPage', 'Incidents that a relay should look at again.', {
  incidentIds: [list(id), 'Each has a new report, has changed, or has come into the caller’s view.'],
  cursor: [relayCursor, 'Where to go on from, once these have been dealt with.'],
  hasNextPage: [yesNo, 'Whether there may be more already.'],
});

export async function readRelayFeed({ db, actor }: Context, after?: string | null): Promise<ValueOf<typeof relayPage>> {
  requireMember(actor);
  const [lastReport = '0', lastNotice = '0'] = after?.split('.') ?? [];
  await startingCursor(db, 'reports', lastReport);
  await startingCursor(db, 'notices', lastNotice);

  const reports = await db.query<{ id: string; cursor: string }[]>(
    `SELECT incident_id AS id, cursor FROM planning.ics209 WHERE state = 'APPROVED' AND cursor > $1
     ORDER BY cursor LIMIT $2`,
    [lastReport, PAGE],
  );
  const notices = await readNotices(db, RELAY_NOTICES, lastNotice, PAGE);
  const ids = distinct([...reports, ...notices].map((entry) => entry.id));
  // Read last: access that is gained after this leaves a later notice, so no incident is passed over for good.
  const standings = await readStandings(db, actor, ids);
  return {
    incidentIds: ids.filter((each) => admits('COORDINATION', standings.get(each)?.audience)),
    cursor: `${reports.at(-1)?.cursor ?? lastReport}.${notices.at(-1)?.cursor ?? lastNotice}`,
    hasNextPage: reports.length === PAGE || notices.length === PAGE,
  };
}
