/** Each open incident's live snapshot. Saving one is no change to the incident, so it adds nothing to the journal. */
import { requireService } from '../../../core/auth/actor';
import { SECOND } from '../../../core/clock';
import type { Context } from '../../../core/context';
import { insertRows } from '../../../core/db/rows';
import { lockIfFree } from '../../../core/journal/journal';
import { transact, type Transaction } from '../../../core/transactions/transaction';
import { OPEN_INCIDENTS } from '../../../domain/contracts/coordination/directory';
import type { Compiled } from '../../../forms/planning/ics209/facts';
import { rowsFor } from './compiled-rows';
import { Report } from './report';

/** The open incidents whose live snapshot is missing, behind their revision, or due to be compiled again. */
export async function snapshotsOwed({ db, actor, platform }: Context): Promise<string[]> {
  requireService(actor);
  const rows = await db.query<{ id: string }[]>(
    `SELECT open.id FROM (${OPEN_INCIDENTS}) open
     LEFT JOIN planning.ics209 live ON live.incident_id = open.id AND live.state = 'LIVE'
     WHERE live.id IS NULL OR live.revision < open.revision OR live.recompile_at <= $1`,
    [platform.clock()],
  );
  return rows.map(({ id }) => id);
}

/** The age of the oldest change that no live snapshot covers, or 0. */
export async function compileLagSeconds({ db, actor, platform }: Context): Promise<number> {
  requireService(actor);
  const [{ oldest }] = await db.query<[{ oldest: Date | null }]>(
    `SELECT min(entry.recorded_at) AS oldest FROM (${OPEN_INCIDENTS}) open
     LEFT JOIN planning.ics209 live ON live.incident_id = open.id AND live.state = 'LIVE'
     JOIN core.journal_entry entry ON entry.subject_id = open.id AND entry.revision = coalesce(live.revision, 0) + 1`,
  );
  return oldest ? (platform.clock().getTime() - oldest.getTime()) / SECOND : 0;
}

/** Removes the snapshots that are to be replaced, and gives the incidents that already have a newer one. */
const MAKE_WAY = `
  WITH live AS (SELECT live.id, incident_id, live.revision > coming.revision AS newer
                FROM unnest(CAST($1 AS uuid[]), CAST($2 AS integer[])) coming (incident_id, revision)
                JOIN planning.ics209 live USING (incident_id) WHERE state = 'LIVE'),
       removed AS (DELETE FROM planning.ics209 WHERE id = ANY(ARRAY(SELECT id FROM live WHERE NOT newer)))
  SELECT incident_id AS id FROM live WHERE newer`;

async function replace(transaction: Transaction, compiled: readonly Compiled[]): Promise<void> {
  const { db } = transaction;
  const [rows, newer] = await Promise.all([
    rowsFor(db, compiled),
    db.query<{ id: string }[]>(MAKE_WAY, [
      compiled.map((each) => each.incidentId),
      compiled.map((each) => each.revision),
    ]),
  ]);
  const live = rows
    .filter(({ incidentId }) => !newer.some(({ id }) => id === incidentId))
    .map((row) => ({ ...row, state: 'LIVE' as const, replaced: false }));
  await insertRows(db, Report, await transaction.withCursors('snapshots', live));
}

/** An incident that is being changed is waited for by itself, so that no other is kept locked meanwhile. */
export async function saveSnapshots(context: Context, compiled: readonly Compiled[]): Promise<void> {
  requireService(context.actor);
  const busy = await transact(context, async (transaction) => {
    const locked = await lockIfFree(
      transaction.db,
      compiled.map(({ incidentId }) => incidentId),
    );
    await replace(
      transaction,
      compiled.filter(({ incidentId }) => locked.has(incidentId)),
    );
    return compiled.filter(({ incidentId }) => !locked.has(incidentId));
  });
  for (const each of busy) {
    await transact(context, async (transaction) => {
      await transaction.lockJournals([each.incidentId]);
      await replace(transaction, [each]);
      return each;
    });
  }
}
