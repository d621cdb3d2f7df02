import { Refusal } from '../../../core/errors';
import { officersOf, type Officer } from '../../../domain/contracts/coordination/organization';
import { deployedTo, type Deployed } from '../../../domain/contracts/logistics/roster';
import type { Position } from '../../../domain/vocabulary/positions';
import { kindAndType } from '../../../domain/vocabulary/resources';
import type { ChannelFunction } from '../../../forms/logistics/ics205';
import { listChannel } from '../../../forms/operations/channels';
import { ics220, type AircraftLine } from '../../../forms/operations/ics220';
import type { MissionLine } from '../../../forms/operations/missions';
import { holderOf, numbersOf } from '../../../forms/operations/staff';
import { documentResolvers } from '../../../records/documents/resolver';
import { radioPlanOf } from '../radio-plan';
import { OperationalPeriod } from '../references';
import { missionWarnings } from '../warnings/flights';
import { missionsOf } from './missions';

const FLEETS = [
  ['helicopters', 'HELICOPTER'],
  ['fixedWing', 'FIXED_WING'],
] as const;

const HEARD_ALOFT: readonly ChannelFunction[] = ['AIR_TO_AIR', 'GROUND_TO_AIR', 'COMMAND'];

function lineOf(deployed: Deployed, typed: readonly AircraftLine[], missions: readonly MissionLine[]): AircraftLine {
  const { id, name, quantity, status } = deployed;
  const said = typed.find(({ deploymentId }) => deploymentId === id);
  return {
    ...{ deploymentId: id, name, kind: kindAndType(deployed), quantity },
    registration: deployed.licence ?? said?.registration ?? null,
    make: deployed.make ?? said?.make ?? null,
    base: said?.base ?? null,
    available: status === 'AVAILABLE' || status === 'ASSIGNED',
    startsAt: missions.find(({ deploymentId }) => deploymentId === id)?.startsAt ?? null,
    remarks: said?.remarks ?? null,
  };
}

export const airSummary = documentResolvers(OperationalPeriod, {
  form: ics220,
  async compile(context, { incident, period }, typed) {
    const roster = await deployedTo(context, incident.id);
    const officers = await officersOf(context, incident.id);
    const flights = await missionsOf(context, ['periodId', period.id]);
    const radioPlan = await radioPlanOf(context, period);
    const missions = flights.map((mission) => mission.asLine());
    const [helicopters, fixedWing] = FLEETS.map(([field, category]) =>
      roster.filter((each) => each.category === category).map((each) => lineOf(each, typed[field] ?? [], missions)),
    );
    const holder = (post: Position): Officer | undefined => officers.find(({ position }) => position === post);
    const director = holder('AIR_OPERATIONS_DIRECTOR');
    const [support, tactical] = [holder('AIR_SUPPORT_GROUP_SUPERVISOR'), holder('AIR_TACTICAL_GROUP_SUPERVISOR')];
    return {
      ...{ helicopters, fixedWing, missions },
      personnel: {
        director: holderOf(director),
        supportSupervisor: holderOf(support),
        tacticalSupervisor: holderOf(tactical),
      },
      channels: radioPlan?.filter((use) => HEARD_ALOFT.includes(use.function)).map(listChannel),
      contactNumbers: numbersOf([director, support, tactical]),
    };
  },
  async checkEdit(context, { incident }, edit) {
    const roster = await deployedTo(context, incident.id);
    for (const [field, category] of FLEETS) {
      const ids = (edit[field] ?? []).map(({ deploymentId }) => deploymentId);
      const stray = ids.findIndex(
        (id, at) => ids.indexOf(id) < at || roster.find((each) => each.id === id)?.category !== category,
      );
      if (stray < 0) continue;
      const rule = `must name a ${category} that is on the incident now, and has no other line`;
      throw new Refusal('BAD_USER_INPUT', `input.${field}.${stray}.deploymentId: ${rule}.`);
    }
  },
  warn: async (context, { period }) => (await missionWarnings(context, period)).map((each) => ({ ...each, block: 12 })),
});
