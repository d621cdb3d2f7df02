import type { Context } from '../../../../core/context';
import { insertRow, updateRow } from '../../../../core/db/rows';
import { Refusal } from '../../../../core/errors';
import { rowsBy } from '../../../../core/lookups';
import { differences, isEmpty, requireVersion } from '../../../../core/transactions/edits';
import { changeRecord } from '../../../../domain/changes/incident-change';
import type { Reaction } from '../../../../domain/changes/reactor';
import { byRisk } from '../../../../forms/operations/ics215a';
import { WorkAssignment } from '../../assignments/work-assignment';
import { SAFETY_CHAIN } from '../chain';
import { WorkHazard, type WorkHazardInput } from './work-hazard';

type Change = Pick<Reaction, 'db' | 'journal'>;
type Work = Pick<WorkAssignment, 'id' | 'incidentId'>;

const STANDING = { where: { struck: false }, order: { sequence: 'ASC' } } as const;

function valuesOf({ hazard, risk, mitigation }: WorkHazardInput): Pick<WorkHazard, keyof WorkHazardInput> {
  return { hazard, risk: risk ?? null, mitigation: mitigation ?? null };
}

async function enter({ db, journal }: Change, work: Work, input: WorkHazardInput): Promise<WorkHazard> {
  const values = { ...valuesOf(input), workAssignmentId: work.id };
  const entered = await insertRow(db, WorkHazard, {
    ...values,
    incidentId: work.incidentId,
    version: 1,
    struck: false,
  });
  journal.add('workHazard.added', { hazardId: entered.id, ...values });
  return entered;
}

export function addHazard(context: Context, workId: string, input: WorkHazardInput): Promise<WorkHazard> {
  return changeRecord(context, WorkAssignment, workId, { by: SAFETY_CHAIN }, (work, change) => {
    if (work.struck) throw new Refusal('CONFLICT', 'This work has been struck from the ICS 215. Choose other work.');
    return enter(change, work, input);
  });
}

export function reviseHazard(
  context: Context,
  id: string,
  version: number,
  input: WorkHazardInput,
): Promise<WorkHazard> {
  return changeRecord(context, WorkHazard, id, { by: SAFETY_CHAIN }, async (hazard, { db, journal }) => {
    if (hazard.struck) throw new Refusal('CONFLICT', 'This hazard has been struck from the analysis. Add it anew.');
    requireVersion('This hazard', hazard.version, version);
    const changes = differences(hazard, valuesOf(input));
    if (isEmpty(changes)) return hazard;
    journal.add('workHazard.revised', { hazardId: id, ...changes });
    return updateRow(db, hazard, { ...changes, version: version + 1 });
  });
}

export function strikeHazard(context: Context, id: string, reason: string): Promise<WorkHazard> {
  return changeRecord(context, WorkHazard, id, { by: SAFETY_CHAIN }, async (hazard, { db, journal }) => {
    if (hazard.struck) return hazard;
    journal.add('workHazard.struck', { hazardId: id, reason });
    return updateRow(db, hazard, { struck: true });
  });
}

/** Gives work that is carried over the hazards of the work that it continues, within a change that has been permitted. */
export async function copyAnalysis(change: Change, fromWorkId: string, to: Work): Promise<void> {
  const where = { ...STANDING.where, workAssignmentId: fromWorkId };
  for (const hazard of await change.db.find(WorkHazard, { ...STANDING, where })) await enter(change, to, hazard);
}

/** The gravest first. It checks no access. */
export async function hazardsOf(context: Context, workId: string): Promise<WorkHazard[]> {
  return (await rowsBy(context, WorkHazard, ['workAssignmentId', workId], STANDING)).toSorted(byRisk);
}

/** The work on a period's ICS 215, each with its hazards. It checks no access. */
export async function analysisOf(
  context: Context,
  periodId: string,
): Promise<{ work: WorkAssignment; hazards: WorkHazard[] }[]> {
  const planned = await rowsBy(context, WorkAssignment, ['periodId', periodId], STANDING);
  return Promise.all(planned.map(async (work) => ({ work, hazards: await hazardsOf(context, work.id) })));
}

/** The work of a period that has no safety analysis. It checks no access. */
export async function unanalyzedWork(context: Context, periodId: string): Promise<WorkAssignment[]> {
  return (await analysisOf(context, periodId)).flatMap(({ work, hazards }) => (hazards.length === 0 ? work : []));
}
