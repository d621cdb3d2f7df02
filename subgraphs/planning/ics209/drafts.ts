/** From asking for a draft to approving it. */
import { SECOND } from '../../../core/clock';
import type { Context } from '../../../core/context';
import { insertRow, updateRow } from '../../../core/db/rows';
import { canonicalJson, sha256 } from '../../../core/digest';
import { Refusal } from '../../../core/errors';
import { firstFound } from '../../../core/wake-ups/follow';
import { changeIncident, changeRecord, sign, type IncidentChange } from '../../../domain/changes/incident-change';
import type { IncidentIdentity } from '../../../domain/contracts/coordination/directory';
import { runElsewhere } from '../../../domain/contracts/coordination/origin';
import { APPROVER, ics209, type Ics209Values } from '../../../forms/planning/ics209/form';
import { readSituation } from '../situation/situations';
import { correctedDisclosureOf, correctionOf, findCorrected, type CorrectionInput } from './corrections';
import { DraftRequest } from './draft-request';
import { lastApproved, Report } from './report';

const WAIT_FOR_WORKER = 25 * SECOND;

/** A final report ends the series until the incident is reopened. */
export function sentFinal({ reopenings }: IncidentIdentity, last: Report | null): boolean {
  return last !== null && last.values.final && last.reopenings === reopenings;
}

/** Why the incident can have no further report, if it cannot. A correction may follow a final report, if it is final too. */
export function seriesEnded(
  incident: IncidentIdentity,
  last: Report | null,
  next?: Pick<Ics209Values, 'final' | 'corrects'>,
): string | null {
  const { number, closed, origin } = incident;
  if (origin) return runElsewhere(number, origin);
  if (closed) return `Incident ${number} is closed. Its commander can reopen it.`;
  if (!sentFinal(incident, last) || (next?.corrects && next.final)) return null;
  return `Incident ${number} has sent its final report. Its commander can reopen it for another. Until then, only a correction that is final too can follow.`;
}

export function digestOf({ values }: Pick<Report, 'values'>): string {
  return sha256(canonicalJson(values));
}

async function requestDraft(
  { transaction, db, incident, journal }: IncidentChange,
  { final, corrects, preparation }: Pick<DraftRequest, 'final' | 'corrects' | 'preparation'>,
): Promise<DraftRequest> {
  const request = await insertRow(db, DraftRequest, {
    incidentId: incident.id,
    final,
    corrects,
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
  await requestDraft(change, { final: false, corrects: null, preparation: null });
}

interface DraftInput {
  readonly final?: boolean | null;
  readonly corrects?: CorrectionInput | null;
}

/** Correcting a report that ended the series must not start the series again. */
async function draftAskedFor(
  { db, incident }: IncidentChange,
  last: Report | null,
  { final, corrects }: DraftInput,
): Promise<Pick<DraftRequest, 'final' | 'corrects'>> {
  if (!corrects) return { final: final ?? false, corrects: null };
  const corrected = await findCorrected(db, incident.id, corrects.id);
  const endsSeries = sentFinal(incident, last) || (corrected.id === last?.id && last.values.final);
  return { final: final ?? endsSeries, corrects: correctionOf(corrected, corrects.reason) };
}

export async function prepareIcs209(context: Context, incidentId: string, input: DraftInput): Promise<Report> {
  const { id } = await changeIncident(context, incidentId, { by: [ics209.preparedBy] }, async (change) => {
    const last = await lastApproved(change.db, incidentId);
    const draft = await draftAskedFor(change, last, input);
    const refusal = seriesEnded(change.incident, last, draft);
    if (refusal) throw new Refusal('CONFLICT', refusal);
    return requestDraft(change, { ...draft, preparation: sign(change, ics209.preparedBy) });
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
    const refusal = seriesEnded(incident, last, report.values);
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
    const { final, corrects } = values;
    journal.add('ics209.approved', { reportId: id, number, final, digest: digestOf({ values }) });
    if (corrects) journal.add('ics209.corrected', { reportId: corrects.id, number: corrects.number, by: number });
    return updateRow(db, report, {
      state: 'APPROVED',
      values,
      reopenings: incident.reopenings,
      disclosure: (await readSituation(db, report.incidentId)).disclosure,
      previousDisclosure: last?.disclosure ?? {},
      correctedDisclosure: await correctedDisclosureOf(db, corrects),
      cursor: await transaction.nextCursor('reports'),
    });
  });
}
