/** Gathers the warnings of a period's operations, for each form that carries them. */
import type { Context } from '../../../core/context';
import { readAs } from '../../../domain/access/standing';
import type { PeriodIdentity } from '../../../domain/contracts/coordination/directory';
import { officersOf } from '../../../domain/contracts/coordination/organization';
import { periodById } from '../../../domain/contracts/coordination/periods';
import type { Warning } from '../../../records/warning';
import { objectivesOf } from '../analysis/objectives';
import { divisionsOn, worksheetOf, type Planned } from '../assignments/worksheet';
import { unanalyzedWork } from '../safety/analysis/hazards';
import { missionWarnings } from './flights';
import { crowdedDivisions, inTwoPlaces, outOfService, placeOf, type Finding } from './resources';
import { overstretched } from './span';

async function findingsIn(context: Context, period: PeriodIdentity, worksheet: Planned[]): Promise<Finding[]> {
  const [unanalyzed, objectives] = await Promise.all([
    unanalyzedWork(context, period.id),
    objectivesOf(context, period),
  ]);
  const ofWork = (planned: Planned): Finding[] => {
    const { id, objectiveNumber } = planned.work;
    const found = (code: string, problem: string): Finding[] => [
      { code, message: `${placeOf(planned)} ${problem}.`, divisionIds: [planned.division.id] },
    ];
    const isStray = objectiveNumber !== null && !objectives.some(({ number }) => number === objectiveNumber);
    return [
      ...(unanalyzed.some((work) => work.id === id) ? found('WORK_NOT_ANALYZED', 'has no safety analysis') : []),
      ...(isStray
        ? found('NO_SUCH_OBJECTIVE', `serves objective ${objectiveNumber}, which is not on the ICS 202`)
        : []),
    ];
  };
  return [
    ...inTwoPlaces(worksheet),
    ...outOfService(worksheet),
    ...crowdedDivisions(worksheet),
    ...worksheet.flatMap(ofWork),
  ];
}

export async function worksheetWarnings(context: Context, period: PeriodIdentity): Promise<Warning[]> {
  const [worksheet, officers, divisions] = await Promise.all([
    worksheetOf(context, period),
    officersOf(context, period.incidentId),
    divisionsOn(context, period.incidentId),
  ]);
  return [...(await findingsIn(context, period, worksheet)), ...overstretched({ officers, divisions, worksheet })];
}

export async function divisionWarnings(
  context: Context,
  period: PeriodIdentity,
  divisionId: string,
): Promise<Warning[]> {
  const findings = await findingsIn(context, period, await worksheetOf(context, period));
  return findings.filter(({ divisionIds }) => divisionIds.includes(divisionId));
}

export async function operationsWarnings(context: Context, periodId: string): Promise<Warning[] | null> {
  const period = await periodById(context, periodId);
  if (!period) return null;
  return readAs(context, period.incidentId, 'COMMAND', async () =>
    (await Promise.all([worksheetWarnings(context, period), missionWarnings(context, period)])).flat(),
  );
}
