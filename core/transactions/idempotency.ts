import type { EntityManager, ObjectLiteral } from 'typeorm';
import { DAY, shifted } from '../clock';
import type { Context } from '../context';
import { Refusal } from '../errors';

const KEPT_FOR = 7 * DAY;

interface Applied {
  readonly step: string;
  readonly fingerprint: string;
  /** Null where the result showed a secret. */
  readonly result: Result | null;
}

/** Where to find an entity again, or each in a list. */
type Result = Address | Address[];
type Address = Record<'table' | 'id', string>;

/** Does `work` unless this caller's key has already done it. The key is stored in the transaction of the work. */
export async function applyOnce<T extends object>(
  { actor, caller: { idempotency }, step, platform }: Context,
  db: EntityManager,
  work: () => Promise<T>,
  beforeRecall?: (db: EntityManager) => Promise<void>,
): Promise<T> {
  if (!idempotency || actor.kind !== 'member') return work();
  const now = platform.clock();
  const owner = [actor.memberId, idempotency.key];

  // A retry that overtakes the first attempt waits here for it.
  await db.query('SELECT pg_advisory_xact_lock(hashtext($1), hashtext($2))', owner);
  await db.query('DELETE FROM core.idempotency_key WHERE member_id = $1 AND key = $2 AND expires_at <= $3', [
    ...owner,
    now,
  ]);
  const applied = await db.query<Applied[]>(
    `SELECT step, fingerprint, result FROM core.idempotency_key
     WHERE member_id = $1 AND key = $2`,
    owner,
  );
  if (applied.some(({ fingerprint }) => fingerprint !== idempotency.fingerprint)) {
    throw new Refusal('CONFLICT', 'This idempotency key was used for a different request. Use a new key.');
  }

  const earlier = applied.find((each) => each.step === step);
  if (earlier) {
    await beforeRecall?.(db);
    return (await recall(db, earlier.result)) as T;
  }
  const result = await work();
  await db.query('INSERT INTO core.idempotency_key VALUES ($1, $2, $3, $4, $5, $6)', [
    ...owner,
    step,
    idempotency.fingerprint,
    'secret' in result
      ? null
      : JSON.stringify(
          Array.isArray(result) ? result.map((each: object) => addressOf(db, each)) : addressOf(db, result),
        ),
    shifted(now, KEPT_FOR),
  ]);
  return result;
}

function addressOf(db: EntityManager, entity: object): Address {
  const entities = db.getRepository(entity.constructor);
  return { table: entities.metadata.tablePath, id: entities.getId(entity) as string };
}

function recall(db: EntityManager, result: Result | null): Promise<ObjectLiteral> {
  if (result === null) {
    throw new Refusal('CONFLICT', 'This request was already applied, and its secret is shown only once.');
  }
  if (Array.isArray(result)) return Promise.all(result.map((each) => recall(db, each)));
  return db.getRepository(result.table).findOneByOrFail({ id: result.id });
}

/** A fingerprint is an unsalted digest of a request, against which guesses at an erased value could be tried. */
export async function forgetRequestsFor(db: EntityManager, resultId: string): Promise<void> {
  await db.query(
    `UPDATE core.idempotency_key SET fingerprint = ''
     WHERE fingerprint IN (SELECT fingerprint FROM core.idempotency_key WHERE result ->> 'id' = $1)`,
    [resultId],
  );
}

export async function forgetExpiredKeys(db: EntityManager, now: Date): Promise<void> {
  await db.query('DELETE FROM core.idempotency_key WHERE expires_at <= $1', [now]);
}
