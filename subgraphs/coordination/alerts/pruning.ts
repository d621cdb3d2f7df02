import { requireService } from '../../../core/auth/actor';
import { DAY, shifted } from '../../../core/clock';
import type { Context } from '../../../core/context';
import { REPLACES } from './reading';

/** A message outlasts those that it replaces, or they would count as current again. So each pass takes the earliest. */
const PASS = `
  DELETE FROM coordination.alert later
  WHERE received_at < $1 AND NOT coalesce(CAST(content ->> 'expiresAt' AS timestamptz) > $2, false)
    AND NOT EXISTS (SELECT FROM coordination.alert_response WHERE alert_id = later.id)
    AND NOT EXISTS (SELECT FROM coordination.alert item WHERE item.name = ANY(later.supersedes) AND ${REPLACES})`;

/** Deletes the alerts that are past keeping, other than those that an incident was opened from. Returns how many. */
export async function pruneAlerts({ db, actor, platform }: Context): Promise<number> {
  requireService(actor);
  const now = platform.clock();
  const before = shifted(now, -platform.settings.MACS_ALERT_DAYS * DAY);
  for (let pruned = 0; ;) {
    const [, deleted] = await db.query<[unknown, number]>(PASS, [before, now]);
    if (deleted === 0) return pruned;
    pruned += deleted;
  }
}
