import { Column, Entity, MoreThan, PrimaryColumn, type EntityManager } from 'typeorm';
import type { AccessLogEntry } from '../../../core/access/access-change';
import type { Grants } from '../../../core/access/audience';
import { readGrants } from '../../../core/access/directory';
import type { Transaction } from '../../../core/changes/transaction';
import { canonicalJson } from '../../../core/digest';

@Entity({ schema: 'coordination', name: 'access_change' })
export class AccessLogRow implements AccessLogEntry {
  @PrimaryColumn('bigint')
  cursor!: string;

  @Column('uuid')
  incidentId!: string;

  @Column('jsonb')
  before!: Grants;

  @Column('jsonb')
  after!: Grants;
}

/** Does the work, and logs any difference that it makes to who may see these incidents. It takes the last lock. */
export async function trackAccess<T>(
  transaction: Transaction,
  incidentIds: readonly string[],
  work: () => Promise<T>,
): Promise<T> {
  const { db } = transaction;
  const grantsBefore = await readGrants(db, incidentIds);
  const result = await work();
  for (const [incidentId, after] of await readGrants(db, incidentIds)) {
    const before = grantsBefore.get(incidentId) ?? {};
    if (canonicalJson(before) === canonicalJson(after)) continue;
    await db.insert(AccessLogRow, { cursor: await transaction.nextCursor('access'), incidentId, before, after });
  }
  return result;
}

export function readAccessLog(db: EntityManager, after: string, first: number): Promise<AccessLogEntry[]> {
  return db.find(AccessLogRow, { where: { cursor: MoreThan(after) }, order: { cursor: 'ASC' }, take: first });
}
