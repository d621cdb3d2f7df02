/** What the company's team writes. Its frequencies and telephone numbers are made up too. */
import { named } from './cast';
import { appoint, fill, sign, type Review } from './cycle';
import type { Fire } from './refinery-fire';
import type { Stage } from './scene';

// prettier-ignore
const OBJECTIVES = [
  { number: 1, objective: 'Keep responders and residents safe.', target: 'No further injury. Nobody within 500 m without breathing apparatus.' },
  { number: 2, objective: 'Put out the fire in tank 7.', target: 'No flame at the rim seal by the end of the period.', alternatives: 'Pump the tank down and let it burn out.' },
  { number: 3, objective: 'Keep the fire from tanks 6 and 8.', target: 'Their shells stay below 60 °C.' },
];

// prettier-ignore
const CHANNELS = [
  { function: named('COMMAND'), name: 'Kilang 1', number: '1', rxFrequency: '150.1250 N', txFrequency: '150.1250 N', mode: named('A') },
  { function: named('TACTICAL'), name: 'Kilang 2', number: '2', assignment: 'Division A', rxFrequency: '150.2250 N', txFrequency: '150.2250 N', mode: named('A') },
  { function: named('TACTICAL'), name: 'Kilang 3', number: '3', assignment: 'Division B', rxFrequency: '150.3250 N', txFrequency: '150.3250 N', mode: named('A') },
  { function: named('MEDICAL'), name: 'Klinik', number: '4', rxFrequency: '150.4250 N', txFrequency: '155.4250 N', txTone: '88.5', mode: named('A'), remarks: 'Through the repeater.' },
];

// prettier-ignore
const MEDICAL_PLAN = {
  aidStations: [{ name: 'Refinery clinic', location: 'Beside gate 1', contact: 'Channel 4', paramedics: true }],
  transportation: [{ name: 'Refinery ambulance', location: 'Gate 3', contact: 'Channel 4', level: named('ALS'), travel: named('GROUND') }],
  hospitals: [{ name: 'RS Contoh', address: 'Jl. Contoh 1', contact: '0800-000-0118', minutesByGround: 15, minutesByAir: 4, burnCenter: true, traumaCenter: false, helipad: true }],
  procedures: 'Call "medic" on channel 4 with your division. Cool a burn with water for 20 minutes. The clinic decides between road and air.',
};

// prettier-ignore
export async function planFire({ hoursFromNow }: Stage, fire: Fire): Promise<void> {
  const { periodId, planner, operations, logistics, safety } = fire;
  await appoint(fire, 'Fulan Busa', 'DIVISION_SUPERVISOR', { unit: 'Division A', contact: '0800-000-0201' });
  await appoint(fire, 'Fulanah Pendingin', 'DIVISION_SUPERVISOR', { unit: 'Division B', contact: '0800-000-0202', trainee: true });
  await appoint(fire, 'Fulanah Warta', 'PUBLIC_INFORMATION_OFFICER', {});

  await fill(planner, fire, '201', {
    objectives: OBJECTIVES,
    safetyBriefing: 'Gasoline vapour collects in the drains. The floating roof may sink.',
    actions: [{ at: hoursFromNow(-2.9), action: 'Transfer into tank 7 stopped, and fixed cooling started.' }, { at: hoursFromNow(-2), action: 'The village downwind told to leave.' }],
  });
  await sign(planner, fire, '201');
  await fill(planner, fire, '202', {
    objectives: OBJECTIVES,
    commandEmphasis: 'Life first, then the neighbouring tanks. Keep enough foam for a second attack.',
    weatherForecast: 'Wind from the south-east at 12 knots. No rain.',
    siteSafetyPlanRequired: true,
    siteSafetyPlanLocation: 'Command post, gate 1',
  });
  await fill(operations, fire, '234', { analysis: [
    { objectiveNumber: 1, strategy: 'Keep people out of the hot zone.', tactics: ['Close the coast road.', 'Test the air at the fence each hour.'] },
    { objectiveNumber: 2, strategy: 'One large foam attack.', tactics: ['Two cannons from upwind, fed by the brigade’s tenders.'] },
    { objectiveNumber: 3, strategy: 'Cool the shells.', tactics: ['Fixed sprays, and monitors on the sides that face the fire.'] },
  ] });

  const cooling = await operations.does('planWorkAssignment', { periodId, input: {
    division: 'Division B', task: 'Cool tanks 6 and 8', objectiveNumber: 3, reportingLocation: 'Gate 2',
    specialEquipment: 'Thermal camera', requirements: [{ kind: 'fire crew', required: 1 }],
  } });
  await operations.does('assignToWork', { id: cooling, input: { deploymentId: fire.crew, remarks: 'Relieve every 2 hours.' } });
  await safety.does('addWorkHazard', { workAssignmentId: fire.attack, input: { hazard: 'Radiant heat and flash-back', mitigation: 'Full protective clothing. Keep a water curtain, and a way out upwind.', risk: named('HIGH') } });
  await safety.does('addWorkHazard', { workAssignmentId: cooling, input: { hazard: 'Heat stress', mitigation: 'Twenty minutes on, twenty off, in the shade with water.', risk: named('MEDIUM') } });

  await fill(safety, fire, '208', { message: 'Three long blasts of the siren mean leave at once, upwind, to gate 1. Wear a gas detector inside the fence, and report any reading above 10% of the lower explosive limit.', siteSafetyPlanRequired: true, siteSafetyPlanLocation: 'Command post, gate 1' });
  await fill(logistics, fire, '205', { channels: CHANNELS, specialInstructions: 'Only intrinsically safe radios inside the fence.' });
  await fill(logistics, fire, '206', MEDICAL_PLAN);
  await fill(planner, fire, '204', { specialInstructions: 'Report to the Operations Section Chief on the hour.', emergencyCommunications: { medical: 'Channel 4', evacuation: 'Channel 1, and the siren' } });
}

// prettier-ignore
export async function replanFire(fire: Fire): Promise<void> {
  const { periodId, planner, operations, safety } = fire;
  await fill(planner, fire, '202', {
    objectives: OBJECTIVES.with(1, { number: 2, objective: 'Keep tank 7 from catching again.', target: 'An unbroken foam blanket until the product has been pumped out.' }),
    commandEmphasis: 'The fire is out, but the vapour is not gone. Nothing that can spark goes inside the fence.',
    weatherForecast: 'Wind backing to the east at 8 knots. Showers may break up the foam.',
  });
  await fill(operations, fire, '234', { analysis: [
    { objectiveNumber: 1, strategy: 'Keep people out of the hot zone.', tactics: ['Test the air at the fence each hour.'] },
    { objectiveNumber: 2, strategy: 'Hold the blanket while the tank is emptied.', tactics: ['Top up the foam every 30 minutes.', 'Pump the product to tank 12.'] },
    { objectiveNumber: 3, strategy: 'Cool the shells.', tactics: ['Fixed sprays only, once they read below 45 °C.'] },
  ] });
  const workAssignmentId = await operations.does('planWorkAssignment', { periodId, input: {
    division: 'Division A', task: 'Hold the foam blanket on tank 7', objectiveNumber: 2, reportingLocation: 'Gate 3',
    specialInstructions: 'Top up every 30 minutes, and at once after rain.', requirements: [{ kind: 'foam tender', required: 2 }, { kind: 'foam cannon', required: 2, have: 2 }],
  } });
  await operations.does('assignToWork', { id: workAssignmentId, input: { deploymentId: fire.engines } });
  await safety.does('addWorkHazard', { workAssignmentId, input: { hazard: 'Vapour catching again', mitigation: 'Test for gas before each approach. No hot work.', risk: named('HIGH') } });
}

// prettier-ignore
export const FIRE_DEBRIEFS: readonly [Review, Review] = [
  {
    done: [[100, 'The rim seal was out in the ninth hour.'], [70, 'Tank 8 still reads 55 °C.']],
    summary: 'The attack worked at the first try. Foam reached the cannons late.',
    recommendations: 'Hold the foam blanket, and start pumping tank 7 down.',
  },
  {
    done: [[100, 'Both tanks are cold.'], [60, 'A third of the product is still in the tank.']],
    summary: 'A quiet night. One shower broke the blanket, which was mended in ten minutes.',
    recommendations: 'Finish the transfer, and release the brigade.',
  },
];
