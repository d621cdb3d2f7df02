import type { EntityManager } from 'typeorm';
import type { LogName } from '../db/counters';
import { OperatorError } from '../errors';

/** As a record, so that the compiler asks for any log that is added. */
const LOGS = Object.keys({ reports: true, snapshots: true, access: true, notices: true } satisfies Record<
  LogName,
  true
>);

/** For a counter that the clock is behind, and so can't help with: more cursors than a hub issues in years. */
const LEAP = 1_000_000_000;

/** Leaves room below 2^53, where a JavaScript number stops being exact. The clock gets here in the year 2255. */
const HIGHEST_START = 9e15;

/**
 * Moves each log past the cursors that the lost hub issued after its backup. A reader may hold one, and would skip
 * every new entry up to it. They go to the time in microseconds: no hub issues a million cursors a second, so no
 * counter has overtaken the clock, even one that an earlier restore set.
 */
export async function movePastLostCursors(db: EntityManager, now: Date): Promise<void> {
  const microseconds = Math.max(now.getTime() * 1000, LEAP);
  if (microseconds > HIGHEST_START) {
    throw new OperatorError(`This machine's clock says ${now.toISOString()}. Set it right. Nothing was restored.`);
  }
  await db.query(
    `INSERT INTO core.counter AS counter SELECT unnest($1::text[]), $2::bigint
     ON CONFLICT (name) DO UPDATE
     SET value = CASE WHEN counter.value < excluded.value THEN excluded.value ELSE counter.value + $3 END`,
    [LOGS, microseconds, LEAP],
  );
}
