/** From asking for a draft to approving it. */
import type { IncidentIdentity } from '../../../core/access/directory';
import { changeIncident, changeRecord, sign, type IncidentChange } from '../../../core/changes/incident-change';
import { SECOND } from '../../../core/clock';
import type { Context } from '../../../core/context';
import { insertRow, updateRow } from '../../../core/db/rows';
import { canonicalJson, sha256 } from '../../../core/digest';
import { Refusal } from '../../../core/errors';
import { runElsewhere } from '../../../core/relay/origin';
import { firstFound } from '../../../core/wake-ups/follow';
import { APPROVER, ics209 } from '../../../forms/planning/ics209/form';
import { readSituation } from '../situation/situations';
import { DraftRequest } from './draft-request';
import { lastApproved, Report } from './report';

const WAIT_FOR_WORKER = 25 * SECOND;

/** Why the incident can have no further report, if it cannot. */
export function seriesEnded(
  { number, closed, reopenings, origin }: IncidentIdentity,
  last: Report | null,
): string | null {
  if (origin) return runElsewhere(number, origin);
  if (closed) return `Incident ${number} is closed. Its commander can reopen it.`;
  const ended = last?.values.final && last.reopenings === reopenings;
  return ended ? `Incident ${number} has sent its final report. Its commander can reopen it for another.` : null;
}

export function digestOf({ values }: Pick<Report, 'values'>): string {
  return sha256(canonicalJson(values));
}

async function requestDraft(
  { transaction, db, incident, journal }: IncidentChange,
  { final, preparation }: Pick<DraftRequest, 'final' | 'preparation'>,
): Promise<DraftRequest> {
  const request = await insertRow(db, DraftRequest, {
    incidentId: incident.id,
    final,
    preparation,
    settled: false,
    refusal: null,
  });
  journal.add('ics209.requested', { reportId: request.id, final });
  transaction.enqueue('drafts', request.id);
  return request;
}

/** Only where there is no draft, and none on its way: someone may have written it, or be reading it. */
export async function requestScheduledDraft(change: IncidentChange): Promise<void> {
  const {
    db,
    incident: { id: incidentId },
  } = change;
  if (await db.existsBy(Report, { incidentId, state: 'DRAFT', replaced: false })) return;
  if (await db.existsBy(DraftRequest, { incidentId, settled: false })) return;
  await requestDraft(change, { final: false, preparation: null });
}

export async function prepareIcs209(context: Context, incidentId: string, final: boolean): Promise<Report> {
  const { id } = await changeIncident(context, incidentId, { by: [ics209.preparedBy] }, async (change) => {
    const refusal = seriesEnded(change.incident, await lastApproved(change.db, incidentId));
    if (refusal) throw new Refusal('CONFLICT', refusal);
    return requestDraft(change, { final, preparation: sign(change, ics209.preparedBy) });
  });

  const settled = (): Promise<DraftRequest[]> => context.db.findBy(DraftRequest, { id, settled: true });
  const request = await firstFound(context.platform.signals, 'drafts', WAIT_FOR_WORKER, settled);
  if (!request) {
    throw new Refusal(
      'UNAVAILABLE',
      'No worker has compiled the draft yet. It will appear as the incident’s `draftIcs209` when one does.',
    );
  }
  if (request.refusal !== null) throw new Refusal('CONFLICT', request.refusal);
  return context.db.findOneByOrFail(Report, { id });
}

export function approveIcs209(context: Context, id: string): Promise<Report> {
  return changeRecord(context, Report, id, { by: [APPROVER], whenClosed: true }, async (report, change) => {
    const { transaction, db, incident, now, journal } = change;
    if (report.state === 'APPROVED') return report;
    if (report.state === 'LIVE') {
      throw new Refusal('CONFLICT', 'A live snapshot cannot be approved. Prepare a draft first.');
    }

    const last = await lastApproved(db, report.incidentId);
    if (report.replaced || report.follows !== (last?.values.number ?? 0)) {
      throw new Refusal('CONFLICT', 'A later draft has replaced this one. Read that one, and approve it instead.');
    }
    const refusal = seriesEnded(incident, last);
    if (refusal) throw new Refusal('CONFLICT', refusal);

    const number = report.follows + 1;
    const values = {
      ...report.values,
      number,
      // A scheduled draft has no preparer, so whoever approves it answers for both.
      preparation: report.values.preparation ?? sign(change, ics209.preparedBy),
      submittedAt: now.toISOString(),
      approval: sign(change, APPROVER),
    };
    journal.add('ics209.approved', { reportId: id, number, final: values.final, digest: digestOf({ values }) });
    return updateRow(db, report, {
      state: 'APPROVED',
      values,
      reopenings: incident.reopenings,
      disclosure: (await readSituation(db, report.incidentId)).disclosure,
      previousDisclosure: last?.disclosure ?? {},
      cursor: await transaction.nextCursor('reports'),
    });
  });
}
