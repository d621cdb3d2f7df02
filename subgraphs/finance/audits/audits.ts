import { randomBytes } from 'node:crypto';
import { Any, IsNull } from 'typeorm';
import { byId } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { insertRow, updateRow } from '../../../core/db/rows';
import { Refusal } from '../../../core/errors';
import { pageWithin, type Page, type PageArgs } from '../../../core/graph/paging';
import { rowsBy } from '../../../core/lookups';
import { readAs } from '../../../domain/access/standing';
import { changeIncident, changeRecord, sign } from '../../../domain/changes/incident-change';
import { catchUp } from '../../../domain/changes/reactions';
import { reactor } from '../reactor';
import { Audit, type AuditDue, type AuditResult } from './audit';
import { RequestFile } from './files';
import { drawSample, dueAfter, usualSampleSize } from './sampling';

/** Not the Procurement Unit, whose own files these are. */
const AUDITOR = { by: ['COST_UNIT_LEADER'], whenClosed: true } as const;

export function drawAudit(context: Context, incidentId: string, size?: number | null): Promise<Audit> {
  return changeIncident(context, incidentId, AUDITOR, async (change) => {
    const { db, now, journal } = change;
    const earlier = await db.findBy(Audit, { incidentId });
    // Otherwise one could draw again and again until the sample suited.
    const open = earlier.find(({ completion }) => !completion);
    if (open) throw new Refusal('CONFLICT', `Audit ${open.number} is still open. The Cost Unit can complete it.`);

    await catchUp(reactor, change);
    const files = await db.findBy(RequestFile, { incidentId, auditId: IsNull() });
    if (files.length === 0) {
      throw new Refusal(
        'CONFLICT',
        'No request file waits for an audit. The Cost Unit can draw one after the next request.',
      );
    }

    const draw = { number: earlier.length + 1, seed: randomBytes(16).toString('hex') };
    const sample = drawSample(files, draw.seed, size ?? usualSampleSize(files.length)).map(({ id }) => id);
    const audit = await insertRow(db, Audit, {
      ...draw,
      incidentId,
      drawnAt: now,
      population: files.length,
      summary: null,
      completion: null,
    });
    await db.update(RequestFile, { id: Any(sample) }, { auditId: audit.id });
    journal.add('audit.drawn', { auditId: audit.id, ...draw, sample });
    return audit;
  });
}

export function completeAudit(context: Context, id: string, result: AuditResult): Promise<Audit> {
  return changeRecord(context, Audit, id, AUDITOR, async (audit, change) => {
    const { db, journal } = change;
    if (audit.completion) {
      throw new Refusal(
        'CONFLICT',
        `Audit ${audit.number} is completed, and never changes. The Cost Unit can draw another.`,
      );
    }
    const [summary, findings] = [result.summary, result.findings ?? []];
    const unmarked = byId(await db.findBy(RequestFile, { auditId: id }));
    for (const [index, { requestId, problem }] of findings.entries()) {
      const file = unmarked.get(requestId);
      if (!file) {
        throw new Refusal(
          'BAD_USER_INPUT',
          `input.findings[${index}].requestId: must be in the sample, and named once.`,
        );
      }
      unmarked.delete(requestId);
      await updateRow(db, file, { problem });
    }
    journal.add('audit.completed', { auditId: id, summary, findings });
    return updateRow(db, audit, { summary, completion: sign(change, 'COST_UNIT_LEADER') });
  });
}

export function auditsOn(context: Context, incidentId: string, page: PageArgs): Promise<Page<Audit> | null> {
  return readAs(context, incidentId, 'COMMAND', () =>
    pageWithin(context, { entity: Audit, order: 'number' }, ['incidentId', incidentId], page),
  );
}

export async function sampleOf(context: Context, { id, incidentId }: Audit): Promise<RequestFile[]> {
  const files = await rowsBy(context, RequestFile, ['incidentId', incidentId], {
    order: { raisedAt: 'ASC', number: 'ASC' },
  });
  return files.filter(({ auditId }) => auditId === id);
}

export function nextAuditDue(context: Context, incidentId: string): Promise<AuditDue | null> {
  return readAs(context, incidentId, 'COMMAND', async ({ incident }) => {
    const ofIncident = ['incidentId', incidentId] as const;
    const [audits, files] = await Promise.all([
      rowsBy(context, Audit, ofIncident, { order: { number: 'DESC' } }),
      rowsBy(context, RequestFile, ofIncident, { order: { raisedAt: 'ASC' } }),
    ]);
    const completed = audits.filter(({ completion }) => completion);
    const waiting = files.find(({ auditId }) => !completed.some(({ id }) => id === auditId));
    if (!waiting || incident.closed) return null;
    const at = dueAfter(completed[0]?.drawnAt ?? waiting.raisedAt);
    return { at: at.toISOString(), overdue: at <= context.platform.clock() };
  });
}
