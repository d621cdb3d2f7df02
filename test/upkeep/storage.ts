import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { DataSource } from 'typeorm';
import { AUDITS, STORAGES } from '../../cli/subgraphs';
import { openDatabase, type Storage } from '../../core/db/database';
import { SqlMigration } from '../../core/db/migration';
import type { Fault } from '../../core/journal/audit';
import { verify } from '../../core/journal/verify';
import { createLog } from '../../core/log';

/** Opens a database as an upkeep command does, in this release or in one with a `later` migration. */
export async function withDb<T>(url: string, work: (db: DataSource) => Promise<T>, later?: Storage): Promise<T> {
  const storages = later ? [...STORAGES, later] : STORAGES;
  const db = await openDatabase({ url, poolSize: 2, preparedStatements: 0, log: createLog('silent') }, storages);
  return work(db).finally(() => db.destroy());
}

export const LATER = 'Later9999999999999';

/** What a made-up later release adds. */
export function laterRelease(sql: string): Storage {
  class Later9999999999999 extends SqlMigration {
    protected readonly sql = sql;
  }
  return { entities: [], migrations: [Later9999999999999] };
}

/** What `macs verify` finds, in one journal or in all. */
export async function faultsIn(url: string, subjectId?: string): Promise<Fault[]> {
  const faults: Fault[] = [];
  await withDb(url, (db) => verify(db, AUDITS, (fault) => faults.push(fault)));
  return faults.filter((fault) => !subjectId || fault.subjectId === subjectId);
}

/** Gives new paths in a folder that goes when the tests of the file are done. */
export function useScratch(): () => string {
  const folder = mkdtempSync(path.join(tmpdir(), 'macs-upkeep-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return () => path.join(folder, randomUUID());
}
