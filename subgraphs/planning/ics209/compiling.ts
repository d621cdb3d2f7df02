/** Planning's side of the workers' compile: the facts going out, and the drafts coming back. */
import { IsNull, MoreThan } from 'typeorm';
import { requireService } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { insertRows, updateRow } from '../../../core/db/rows';
import { Refusal } from '../../../core/errors';
import { readLastStamp } from '../../../core/journal/journal';
import { changeRecord } from '../../../domain/changes/incident-change';
import type { Facts, PreviousReport, Snapshot } from '../../../forms/planning/ics209/facts';
import { emptyCorrection, repeatedEvents } from '../../../forms/planning/ics209/trends';
import type { Warning } from '../../../records/warning';
import { entriesOf, readRegister } from '../figures/entries';
import { readSituation } from '../situation/situations';
import { rowsFor } from './compiled-rows';
import { findCorrected } from './corrections';
import { DraftRequest } from './draft-request';
import { seriesEnded } from './drafts';
import { lastApproved, Report } from './report';

const WORKERS = { by: 'workers', whenClosed: true } as const;

const SCHEDULED: Warning = {
  code: 'PREPARED_ON_SCHEDULE',
  block: 12,
  message: 'The hub prepared this draft because a report was due. Check that what was typed is still true.',
};

export function asPrevious(report: Report | null): PreviousReport | null {
  return report && { asOf: report.asOf.toISOString(), values: report.values };
}

export async function planningFactsOf({ db, actor }: Context, incidentId: string): Promise<Facts['planning']> {
  requireService(actor);
  const [{ values, disclosure }, figures, stamp, last] = await Promise.all([
    readSituation(db, incidentId),
    readRegister(db, incidentId).then(entriesOf),
    readLastStamp(db, incidentId),
    lastApproved(db, incidentId),
  ]);
  return { situation: values, disclosure, figures, lastChangedAt: stamp?.toISOString(), previous: asPrevious(last) };
}

export function draftsOwed({ db, actor }: Context, id?: string | null): Promise<DraftRequest[]> {
  requireService(actor);
  return db.find(DraftRequest, { where: { settled: false, ...(id && { id }) }, order: { sequence: 'ASC' } });
}

export function saveDraft(
  context: Context,
  requestId: string,
  snapshot: Snapshot,
  revision: number,
): Promise<DraftRequest> {
  return changeRecord(context, DraftRequest, requestId, WORKERS, async (request, change) => {
    const { transaction, db, incident, journal } = change;
    const { incidentId, sequence, preparation, corrects } = request;
    if (request.settled) return request;
    transaction.signal('drafts');

    const last = await lastApproved(db, incidentId);
    const refusal = seriesEnded(incident, last, request);
    if (refusal) return updateRow(db, request, { settled: true, refusal });
    if (snapshot.follows !== (last?.values.number ?? 0)) {
      throw new Refusal('CONFLICT', 'A report was approved while this draft was being compiled.');
    }

    // Workers can finish out of order, but the draft that was asked for last is the one that stands.
    const replaced = await db.existsBy(DraftRequest, {
      incidentId,
      settled: true,
      refusal: IsNull(),
      sequence: MoreThan(sequence),
    });
    if (!replaced) await db.update(Report, { incidentId, state: 'DRAFT', replaced: false }, { replaced: true });
    const values = { ...snapshot.values, preparation, ...(corrects && { corrects }) };
    const corrected = corrects && (await findCorrected(db, incidentId, corrects.id));
    const warnings = [
      ...(corrected ? emptyCorrection(corrected.values, values) : []),
      ...(preparation ? [] : [SCHEDULED]),
      ...snapshot.warnings,
      ...(last ? repeatedEvents(last.values, values) : []),
    ];
    const drafted = { ...snapshot, warnings, values, recompileAt: null };
    const correctedDisclosure = corrected?.disclosure ?? null;
    const rows = await rowsFor(db, [{ incidentId, revision, snapshot: drafted }]);
    await insertRows(
      db,
      Report,
      rows.map((row) => ({
        ...row,
        id: requestId,
        state: 'DRAFT' as const,
        replaced,
        cursor: null,
        correctedDisclosure,
      })),
    );
    journal.add('ics209.drafted', { reportId: requestId });
    return updateRow(db, request, { settled: true });
  });
}
