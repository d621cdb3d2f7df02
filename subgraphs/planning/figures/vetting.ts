/** Accepting and striking what sources report. An assessment and its figures share an id, and stand or fall together. */
import { IsNull, Not } from 'typeorm';
import { belongsTo } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import type { EntityClass } from '../../../core/db/database';
import { updateRow } from '../../../core/db/rows';
import { Refusal } from '../../../core/errors';
import { enforce } from '../../../domain/access/permit';
import { changeRecord, sign, type IncidentChange } from '../../../domain/changes/incident-change';
import { situationEdit } from '../../../forms/planning/findings';
import { RapidAssessment } from '../assessments/assessment';
import { editSituation, readSituation } from '../situation/situations';
import { FigureReport } from './figure-report';

export const SITUATION_UNIT = { by: ['SITUATION_UNIT_LEADER'] } as const;

type Reported = FigureReport | RapidAssessment;
type Kind<R> = EntityClass<R> & { readonly noun: string };

/** Changes whether an assessment counts, and the situation with it. */
async function reassess(
  { platform }: Context,
  change: IncidentChange,
  assessment: RapidAssessment,
  verdict: Partial<RapidAssessment>,
): Promise<RapidAssessment> {
  const { db, incident } = change;
  const counting = async (): Promise<RapidAssessment[]> => {
    const all = await db.find(RapidAssessment, { where: { incidentId: incident.id }, order: { sequence: 'ASC' } });
    return all.filter((each) => each.accepted());
  };
  const before = await counting();
  await updateRow(db, assessment, verdict);
  const situation = await readSituation(db, incident.id);
  const edit = situationEdit(
    situation.values,
    { before, after: await counting() },
    platform.settings.MACS_MAX_TEXT_LENGTH,
  );
  await editSituation(change, situation, edit);
  return assessment;
}

export function acceptAssessment(
  context: Context,
  change: IncidentChange,
  assessment: RapidAssessment,
): Promise<RapidAssessment> {
  change.journal.add('assessment.accepted', { assessmentId: assessment.id });
  return reassess(context, change, assessment, { acceptance: sign(change, 'SITUATION_UNIT_LEADER') });
}

/** The record that was named, and the other of its id if there is one. */
async function pairOf({ db }: IncidentChange, named: Reported): Promise<[FigureReport | null, RapidAssessment | null]> {
  const { id } = named;
  return named instanceof FigureReport
    ? [named, await db.findOneBy(RapidAssessment, { id })]
    : [await db.findOneBy(FigureReport, { id }), named];
}

/** An agency may amend or take back its own report, until it counts. */
export function enforceOwnOrVetter(change: IncidentChange, agencyId: string, counts: boolean | undefined): void {
  if (counts || !belongsTo(change.actor, agencyId)) enforce(change.actor, change, SITUATION_UNIT);
}

/** The other reports that were sent in one sheet with it, and have not been struck. */
function restOfSheet({ db }: IncidentChange, { id, sheetId }: FigureReport): Promise<FigureReport[]> {
  if (sheetId === null) return Promise.resolve([]);
  return db.find(FigureReport, { where: { sheetId, id: Not(id), struckReason: IsNull() }, order: { sequence: 'ASC' } });
}

export function accept<R extends Reported>(
  context: Context,
  kind: Kind<R>,
  id: string,
  wholeSheet = false,
): Promise<R> {
  return changeRecord(context, kind, id, SITUATION_UNIT, async (named, change) => {
    if (named.struckReason !== null) {
      throw new Refusal('CONFLICT', `This ${kind.noun} was struck out. Report it again if it is right.`);
    }
    const [figures, assessment] = await pairOf(change, named);
    const reports = figures ? [figures, ...(wholeSheet ? await restOfSheet(change, figures) : [])] : [];
    for (const report of reports.filter(({ accepted }) => !accepted)) {
      change.journal.add('figures.accepted', { figureReportId: report.id });
      await updateRow(change.db, report, { accepted: true });
    }
    if (assessment && !assessment.accepted()) await acceptAssessment(context, change, assessment);
    return named;
  });
}

export function strike<R extends Reported>(
  context: Context,
  kind: Kind<R>,
  id: string,
  reason: string,
  wholeSheet = false,
): Promise<R> {
  return changeRecord(context, kind, id, { by: 'participants' }, async (named, change) => {
    const [figures, assessment] = await pairOf(change, named);
    const reports = figures ? [figures, ...(wholeSheet ? await restOfSheet(change, figures) : [])] : [];
    enforceOwnOrVetter(
      change,
      named.agencyId,
      figures ? reports.some(({ accepted }) => accepted) : assessment?.accepted(),
    );
    if (named.struckReason !== null) return named;
    for (const report of reports) {
      change.journal.add('figures.struck', { figureReportId: report.id, reason });
      await updateRow(change.db, report, { accepted: false, struckReason: reason });
    }
    if (assessment) {
      change.journal.add('assessment.struck', { assessmentId: id, reason });
      await reassess(context, change, assessment, { struckReason: reason });
    }
    return named;
  });
}
