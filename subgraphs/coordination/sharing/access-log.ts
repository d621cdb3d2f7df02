import { Column, Entity, MoreThan, PrimaryColumn, type EntityManager } from 'typeorm';
import type { Grants } from '../../../core/auth/audience';
import { insertRows } from '../../../core/db/rows';
import { canonicalJson } from '../../../core/digest';
import type { Transaction } from '../../../core/transactions/transaction';
import type { AccessLogEntry } from '../../../domain/contracts/coordination/access-change';
import { readGrants } from '../../../domain/contracts/coordination/directory';
import { tellRelays } from '../../../domain/relay/notices';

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
  const changes = [...(await readGrants(db, incidentIds))]
    .map(([incidentId, after]) => ({ incidentId, before: grantsBefore.get(incidentId) ?? {}, after }))
    .filter(({ before, after }) => canonicalJson(before) !== canonicalJson(after));
  await insertRows(db, AccessLogRow, await transaction.withCursors('access', changes));
  for (const { incidentId } of changes) if (grantsBefore.has(incidentId)) tellRelays(transaction, incidentId);
  return result;
}

export function readAccessLog(db: EntityManager, after: string, first: number): Promise<AccessLogEntry[]> {
  return db.find(AccessLogRow, { where: { cursor: MoreThan(after) }, order: { cursor: 'ASC' }, take: first });
}
