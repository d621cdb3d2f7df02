/** An import's own record: asked for by an administrator, then kept up by the worker. */
import { IsNull, Not, type EntityManager } from 'typeorm';
import { administers, requireService, requireWriter, type MemberActor } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { insertRow, updateRow } from '../../../core/db/rows';
import { Refusal } from '../../../core/errors';
import { transact } from '../../../core/transactions/transaction';
import { changeAgency } from '../../../domain/changes/agency-change';
import type { ImportFile, ImportProgress } from '../../../formats/reports/import-protocol';
import { findAgencyByCode } from '../agencies/agencies';
import { Import } from './import';

/** A file that kills its worker must not go on killing every worker that takes it up. Progress resets it. */
const MOST_ATTEMPTS = 8;

const RUNNING = { state: 'RUNNING', content: Not(IsNull()) } as const;

async function leadFor(db: EntityManager, actor: MemberActor, code: string | null | undefined): Promise<string | null> {
  const agency = code ? await findAgencyByCode(db, code) : undefined;
  if (agency === null) throw new Refusal('NOT_FOUND', `There is no agency with the code ${code ?? ''}.`);
  if (!administers(actor, agency?.id ?? actor.agencyId)) {
    throw new Refusal('FORBIDDEN', `Only an administrator of ${agency?.code ?? 'an agency'} may import for it.`);
  }
  return agency?.id ?? (actor.hubAdministrator ? null : actor.agencyId);
}

export async function requestImport(context: Context, file: ImportFile, agencyCode?: string | null): Promise<Import> {
  const actor = requireWriter(context.actor);
  const agencyId = await leadFor(context.db, actor, agencyCode);
  return changeAgency(context, agencyId ?? actor.agencyId, async ({ transaction, db, journal }) => {
    const { fileName, content } = file;
    const requested = await insertRow(db, Import, {
      ...{ agencyId, requestedById: actor.memberId, fileName, content: Buffer.from(content, 'base64') },
      ...{
        state: 'WAITING',
        attempts: 0,
        records: null,
        recordsDone: 0,
        newRecords: null,
        newIncidents: null,
        problems: [],
      },
    });
    journal.add('import.requested', { importId: requested.id, fileName });
    transaction.enqueue('imports', requested.id);
    return requested;
  });
}

export async function findImport({ db, actor }: Context, id: string): Promise<Import | null> {
  const found = await db.findOneBy(Import, { id });
  return found && administers(actor, found.agencyId ?? '') ? found : null;
}

export async function importsOwed({ db, actor }: Context): Promise<string[]> {
  requireService(actor);
  const owed = await db.find(Import, { where: { content: Not(IsNull()) }, order: { sequence: 'ASC' } });
  return owed.map(({ id }) => id);
}

/** One at a time, hub-wide, until the transaction ends. It comes before every other lock. */
export async function lockImports(db: EntityManager): Promise<void> {
  await db.query(`SELECT pg_advisory_xact_lock(hashtext('macs-hub imports'))`);
}

/** Changes an import that has not ended; one that has is left as it is. */
function advance(context: Context, id: string, changes: (current: Import) => Partial<Import>): Promise<Import> {
  requireService(context.actor);
  return transact(context, async ({ db }) => {
    await lockImports(db);
    const current = await db.findOneByOrFail(Import, { id });
    // Imports take turns. Each is checked against what the hub holds, which another must not change under it.
    const mayRun =
      current.state === 'RUNNING' || (current.state === 'WAITING' && !(await db.existsBy(Import, RUNNING)));
    return mayRun ? updateRow(db, current, changes(current)) : current;
  });
}

/** The file; or null where the import has ended, or must wait for another to. */
export async function takeImport(context: Context, id: string): Promise<ImportFile | null> {
  const { fileName, agencyId, state } = await advance(context, id, ({ attempts }) => {
    if (attempts < MOST_ATTEMPTS) return { state: 'RUNNING', attempts: attempts + 1 };
    return {
      state: 'FAILED',
      content: null,
      problems: [`The import was cut short ${attempts} times in a row. The hub’s log says why.`],
    };
  });
  if (state !== 'RUNNING') return null;
  const { content } = await context.db.findOneOrFail(Import, { where: { id }, select: { id: true, content: true } });
  return content ? { fileName, agencyId, content: content.toString('base64') } : null;
}

export function recordProgress(context: Context, id: string, progress: ImportProgress): Promise<Import> {
  return advance(context, id, (current) => ({
    ...progress,
    newRecords: current.newRecords ?? progress.newRecords,
    newIncidents: current.newIncidents ?? progress.newIncidents,
    ...(progress.recordsDone > current.recordsDone && { attempts: 1 }),
    ...(progress.recordsDone === progress.records && { state: 'DONE', content: null }),
  }));
}

export function refuseImport(context: Context, id: string, problems: string[]): Promise<Import> {
  return advance(context, id, ({ records }) => ({
    state: records === null ? 'REFUSED' : 'FAILED',
    content: null,
    problems,
  }));
}
