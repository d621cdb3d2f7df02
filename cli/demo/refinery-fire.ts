import { named } from './cast';
import { staff, type Period } from './cycle';
import { playHelicopter } from './helicopter';
import { counts, send, type Stage } from './scene';

const REFINERY = { latitude: -7.72, longitude: 108.99 };

// prettier-ignore
const TANK_FARM = {
  type: 'Polygon',
  coordinates: [[[108.9893, -7.7195], [108.9905, -7.7193], [108.9908, -7.7203], [108.9899, -7.7208], [108.9892, -7.7204], [108.9893, -7.7195]]],
};

/** The first period, with its deployments and the work that is already under way. */
export type Fire = Period & Readonly<Record<'crew' | 'engines' | 'attack', string>>;

/** A company's team runs a tank fire in the next province, and shares it with the center by name. */
export async function playRefineryFire(stage: Stage): Promise<Fire> {
  const { hoursFromNow } = stage;
  const { fireCommander: commander, firePlanner: planner, brigade, dutyOfficer } = stage.cast;

  stage.narrate(
    'A storage tank catches fire. The company’s team opens the incident, calls in the brigade and plans the first period.',
  );
  const incidentId = await commander.does('openIncident', {
    input: {
      name: 'Tank 7 fire, Kilang Contoh',
      hazard: named('FIRE'),
      startedAt: hoursFromNow(-3),
      region: 'ID.33.01',
      point: REFINERY,
    },
  });
  await commander.does('shareWithCenter', { incidentId, agencyId: dutyOfficer.agencyId });
  const { fireOperations: operations, fireLogistics: logistics, fireSafety: safety } = stage.cast;
  const team = await staff({ incidentId, commander, planner, operations, logistics, safety });
  await commander.does('addParticipant', { incidentId, agencyId: brigade.agencyId, role: named('ASSISTING') });
  await planner.describes(incidentId, {
    managementOrganization: 'Company incident management team',
    definition: 'Fire in a floating-roof tank of gasoline, after a lightning strike.',
    locationDescription: 'Tank farm B, on the seaward side of the refinery.',
    size: { value: 1.5, unit: 'ha' },
    percentContained: 20,
    significantEvents: 'Cooling has begun on the two nearest tanks. The village downwind is being evacuated.',
    hazardousMaterials: 'Gasoline, about 9,000 m³.',
    threatManagement: [named('EVACUATION_IN_PROGRESS'), named('AREA_RESTRICTION_IN_EFFECT')],
    perimeter: TANK_FARM,
    weather: 'Wind from the south-east at 12 knots; no rain expected.',
  });
  await planner.does('reportFigures', {
    incidentId,
    input: {
      source: 'Refinery clinic',
      public: counts({ INJURED: 2, EVACUATED: 340 }, ['EVACUATED']),
      responders: counts({ INJURED: 1 }),
    },
  });

  const crew = await send(commander, incidentId, {
    name: 'Refinery fire crew A',
    category: 'CREW',
    kind: 'fire crew',
    personnel: 12,
    point: REFINERY,
  });
  const engines = await send(
    brigade,
    incidentId,
    {
      name: 'Foam tenders',
      category: 'ENGINE',
      kind: 'foam tender',
      quantity: 3,
      personnel: 4,
      point: { latitude: -7.7, longitude: 109.02 },
    },
    2,
  );
  await planner.does('checkIn', { deploymentId: crew });

  const periodId = await planner.does('addOperationalPeriod', {
    incidentId,
    input: { from: hoursFromNow(-1), to: hoursFromNow(11) },
  });
  const attack = (cannons: number): object => ({
    division: 'Division A',
    task: 'Foam attack on tank 7',
    objectiveNumber: 2,
    reportingLocation: 'Gate 3',
    specialInstructions: 'Attack from upwind. Nobody enters the bund.',
    requirements: [
      { kind: 'foam tender', required: 2 },
      { kind: 'foam cannon', required: 2, have: cannons },
      { kind: 'air ambulance', category: named('HELICOPTER'), required: 1, have: 0 },
    ],
  });
  const work = await planner.does('planWorkAssignment', { periodId, input: attack(0) });
  const fundId = await commander.does('addFund', {
    incidentId,
    input: { name: 'Emergency response budget', ceiling: '5000000000' },
  });
  await commander.does('recordCost', {
    incidentId,
    input: { description: 'Foam concentrate, 20,000 litres', amount: '1250000000', fundId },
  });
  await stage.received(await planner.publishes(incidentId, commander));

  stage.narrate('The brigade checks in, the cannons arrive and the fire is knocked down. Nobody retypes a figure.');
  await planner.does('checkIn', { deploymentId: engines });
  await planner.does('reviseWorkAssignment', { id: work, version: 1, input: attack(2) });
  await operations.does('assignToWork', { id: work, input: { deploymentId: engines } });
  await commander.does('recordCost', {
    incidentId,
    input: { description: 'Hire of two foam cannons', amount: '380000000', fundId },
  });
  await planner.describes(incidentId, {
    percentContained: 85,
    significantEvents: 'The surface fire is out. Crews are cooling the rim seal.',
  });
  await playHelicopter(stage, incidentId, periodId);
  return { ...team, periodId, crew, engines, attack: work };
}
