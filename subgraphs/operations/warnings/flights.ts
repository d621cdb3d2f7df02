import { byId } from '../../../core/collections';
import type { Context } from '../../../core/context';
import type { PeriodIdentity } from '../../../domain/contracts/coordination/directory';
import { deployedTo } from '../../../domain/contracts/logistics/roster';
import { overlaps, type MissionLine } from '../../../forms/operations/missions';
import type { Warning } from '../../../records/warning';
import { missionsOf } from '../air/missions';

const named = (mission: MissionLine): string => `"${mission.function}" to ${mission.flyTo}`;

/** Every period's missions are compared, since a late one can run into the next period's first. */
export async function missionWarnings(context: Context, period: PeriodIdentity): Promise<Warning[]> {
  const [all, deployed] = await Promise.all([
    missionsOf(context, ['incidentId', period.incidentId]),
    deployedTo(context, period.incidentId),
  ]);
  const roster = byId(deployed);
  const missions = all.map((mission) => ({ ...mission.asLine(), isOwn: mission.periodId === period.id }));
  const now = context.platform.clock().toISOString();

  const overlapping = overlaps(missions, (id) => roster.get(id)?.quantity ?? 1)
    .filter((pair) => pair.some(({ isOwn }) => isOwn))
    .map(([earlier, later]) => ({
      code: 'MISSIONS_OVERLAP',
      message: `${later.aircraft} is to start ${named(later)} before it has finished ${named(earlier)}.`,
    }));
  const grounded = missions.flatMap((mission) => {
    const status = roster.get(mission.deploymentId)?.status;
    if (!mission.isOwn || mission.endsAt <= now || (status && status !== 'OUT_OF_SERVICE')) return [];
    const state = status ? 'is out of service' : 'has left the incident';
    return { code: 'AIRCRAFT_UNAVAILABLE', message: `${mission.aircraft} ${state}, but is to fly ${named(mission)}.` };
  });
  return [...overlapping, ...grounded];
}
