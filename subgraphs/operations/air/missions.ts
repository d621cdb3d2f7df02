import type { Context } from '../../../core/context';
import { insertRow, updateRow } from '../../../core/db/rows';
import { notFound, Refusal } from '../../../core/errors';
import { rowsBy } from '../../../core/lookups';
import { requireVersion } from '../../../core/transactions/edits';
import type { Permit } from '../../../domain/access/permit';
import { changePeriod, changeRecord, type IncidentChange } from '../../../domain/changes/incident-change';
import { readPeriods } from '../../../domain/contracts/coordination/directory';
import { readRoster } from '../../../domain/contracts/logistics/roster';
import { kindAndType } from '../../../domain/vocabulary/resources';
import { AIRCRAFT } from '../../../forms/operations/missions';
import { Mission, type Aircraft, type MissionInput } from './mission';

const AIR_BRANCH: Permit = { by: ['AIR_TACTICAL_GROUP_SUPERVISOR', 'AIR_SUPPORT_GROUP_SUPERVISOR'] };

async function aircraftOf({ db, incident }: IncidentChange, deploymentId: string): Promise<Aircraft> {
  const deployed = (await readRoster(db, [incident.id])).find(({ id }) => id === deploymentId);
  if (!deployed) throw notFound('aircraft on this incident now');
  const { name, category } = deployed;
  if (!AIRCRAFT.includes(category)) {
    const problem = `${name} is ${category}. Choose a HELICOPTER or a FIXED_WING.`;
    throw new Refusal('BAD_USER_INPUT', `input.deploymentId: ${problem}`);
  }
  return { deploymentId, aircraft: name, category, kind: kindAndType(deployed) };
}

/** It may run on past the period's end, as a late flight does. */
async function flightIn({ db }: IncidentChange, periodId: string, input: MissionInput): Promise<Mission['flight']> {
  const { deploymentId, ...flight } = input;
  const period = (await readPeriods(db, [periodId])).get(periodId);
  if (!period) throw notFound('operational period');
  const [from, to] = [period.from.toISOString(), period.to.toISOString()];
  if (flight.startsAt < from || flight.startsAt >= to) {
    const problem = `must be within period ${period.number}, from ${from} to ${to}`;
    throw new Refusal('BAD_USER_INPUT', `input.startsAt: ${problem}. Plan it in the period that it starts in.`);
  }
  return flight;
}

export function planMission(context: Context, periodId: string, input: MissionInput): Promise<Mission> {
  return changePeriod(context, periodId, AIR_BRANCH, async (change) => {
    const mission = await insertRow(change.db, Mission, {
      ...{ incidentId: change.incident.id, periodId, version: 1, struck: false },
      aircraft: await aircraftOf(change, input.deploymentId),
      flight: await flightIn(change, periodId, input),
    });
    change.journal.add('mission.planned', { missionId: mission.id, periodId, ...input });
    return mission;
  });
}

export function reviseMission(context: Context, id: string, version: number, input: MissionInput): Promise<Mission> {
  return changeRecord(context, Mission, id, AIR_BRANCH, async (mission, change) => {
    if (mission.struck) throw new Refusal('CONFLICT', 'This mission has been struck from the summary. Plan it anew.');
    requireVersion('This mission', mission.version, version);
    const isSameAircraft = input.deploymentId === mission.aircraft.deploymentId;
    const aircraft = isSameAircraft ? mission.aircraft : await aircraftOf(change, input.deploymentId);
    const flight = await flightIn(change, mission.periodId, input);
    change.journal.add('mission.revised', { missionId: id, ...input });
    return updateRow(change.db, mission, { aircraft, flight, version: version + 1 });
  });
}

export function strikeMission(context: Context, id: string, reason: string): Promise<Mission> {
  return changeRecord(context, Mission, id, AIR_BRANCH, async (mission, { db, journal }) => {
    if (mission.struck) return mission;
    journal.add('mission.struck', { missionId: id, reason });
    return updateRow(db, mission, { struck: true });
  });
}

/** Those of a period or of a whole incident, earliest first. It checks no access. */
export async function missionsOf(context: Context, of: ['periodId' | 'incidentId', string]): Promise<Mission[]> {
  const missions = await rowsBy(context, Mission, of, { where: { struck: false }, order: { sequence: 'ASC' } });
  return missions.toSorted((one, other) => one.flight.startsAt.localeCompare(other.flight.startsAt));
}
