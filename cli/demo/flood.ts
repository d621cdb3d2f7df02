import { named } from './cast';
import { staff, type Period } from './cycle';
import { counts, send, type Stage } from './scene';

const RIVER = { latitude: -7.92, longitude: 110.36 };
const IMOGIRI = 'ID.34.02.10';
const JETIS = 'ID.34.02.09';

/** The first period, with the deployments that it has. */
export type Flood = Period & Readonly<Record<'boats' | 'tents' | 'tankers' | 'water', string>>;

/** BPBD runs a flood in Yogyakarta. The center follows it because its jurisdiction covers the region. */
export async function playFlood(stage: Stage): Promise<Flood> {
  const { hoursFromNow } = stage;
  const { floodCommander: commander, floodSituation: situation, rescue, relief } = stage.cast;

  stage.narrate(
    'A river floods two districts of Bantul, Yogyakarta. BPBD opens a command post, and each district counts its own people.',
  );
  const incidentId = await commander.does('openIncident', {
    input: {
      name: 'Banjir Kali Contoh',
      hazard: named('FLOOD'),
      startedAt: hoursFromNow(-9),
      region: 'ID.34.02',
      point: RIVER,
    },
  });
  await commander.does('declareEmergency', {
    incidentId,
    input: {
      status: named('TANGGAP_DARURAT'),
      decree: 'Keputusan Bupati (contoh) 1/BPBD',
      from: hoursFromNow(-6),
      to: hoursFromNow(14 * 24),
    },
  });
  const {
    floodPlanner: planner,
    floodOperations: operations,
    floodLogistics: logistics,
    floodSafety: safety,
  } = stage.cast;
  const team = await staff({ incidentId, commander, planner, operations, logistics, safety });
  await commander.does('setSharing', { incidentId, input: { public: true } });
  await commander.does('assignPosition', {
    incidentId,
    memberId: situation.memberId,
    position: named('SITUATION_UNIT_LEADER'),
  });
  await commander.does('addParticipant', { incidentId, agencyId: rescue.agencyId, role: named('ASSISTING') });
  await commander.does('addParticipant', { incidentId, agencyId: relief.agencyId, role: named('COOPERATING') });
  await situation.describes(incidentId, {
    definition: 'Banjir luapan sungai setelah hujan lebat semalaman.',
    locationDescription: 'Bantaran sungai di Imogiri dan Jetis.',
    size: { value: 6, unit: 'desa' },
    significantEvents: 'Air setinggi 1,5 m. Satu jembatan putus. Evakuasi dengan perahu sedang berlangsung.',
    threatManagement: [named('EVACUATION_IN_PROGRESS')],
  });
  const flooded = (total: number): object[] => [{ category: named('RESIDENCE'), state: named('FLOODED'), total }];
  const figures = (source: string, area: string, totals: Record<string, number>, more: object): object => ({
    incidentId,
    input: { source, area, public: counts(totals, ['EVACUATED']), ...more },
  });
  await situation.does(
    'reportFigures',
    figures(
      'Pos Imogiri',
      IMOGIRI,
      { MISSING: 3, EVACUATED: 820 },
      { asOf: hoursFromNow(-2), structures: flooded(214) },
    ),
  );
  await situation.does(
    'reportFigures',
    figures('Pos Jetis', JETIS, { INJURED: 4, EVACUATED: 410 }, { asOf: hoursFromNow(-2), structures: flooded(96) }),
  );

  const boats = await send(
    rescue,
    incidentId,
    {
      name: 'Perahu karet',
      category: 'VESSEL',
      kind: 'perahu karet',
      quantity: 6,
      personnel: 3,
      point: { latitude: -7.8, longitude: 110.3 },
    },
    4,
  );
  const tents = await send(
    relief,
    incidentId,
    {
      name: 'Tenda keluarga',
      category: 'SUPPLY',
      kind: 'tenda',
      quantity: 200,
      point: { latitude: -7.78, longitude: 110.39 },
    },
    120,
  );
  await commander.does('checkIn', { deploymentId: boats });
  const periodId = await commander.does('addOperationalPeriod', {
    incidentId,
    input: { from: hoursFromNow(-1), to: hoursFromNow(11) },
  });
  const water = await operations.does('planWorkAssignment', {
    periodId,
    input: {
      division: 'Seksi Pengungsian',
      task: 'Air bersih untuk pengungsi',
      objectiveNumber: 2,
      reportingLocation: 'Balai Desa Contoh',
      arriveBy: hoursFromNow(6),
      requirements: [{ kind: 'truk tangki air', required: 5, unitCost: '1500000' }],
    },
  });
  const fundId = await commander.does('addFund', {
    incidentId,
    input: { name: 'Belanja Tidak Terduga', ceiling: '750000000' },
  });
  await commander.does('recordCost', {
    incidentId,
    input: { description: 'Dapur umum, hari pertama', amount: '42500000', fundId },
  });
  await stage.received(await situation.publishes(incidentId, commander));

  stage.narrate(
    'Search and rescue finds the three missing people. Its figures replace the post’s once accepted; the two are never added.',
  );
  const found = await rescue.does(
    'reportFigures',
    figures('Tim SAR', IMOGIRI, { MISSING: 0, INJURED: 1, EVACUATED: 865 }, {}),
  );
  await situation.does('acceptFigures', { id: found });
  await commander.does('checkIn', { deploymentId: tents });
  await situation.describes(incidentId, {
    significantEvents: 'Tiga warga yang hilang ditemukan selamat. Air mulai surut.',
  });
  await stage.received(await situation.publishes(incidentId, commander));

  stage.narrate(
    'The center sees the flood’s need for water tankers beside the brigade’s free ones, and allocates three. The brigade confirms.',
  );
  const { dutyOfficer, brigade } = stage.cast;
  const resourceId = await brigade.does('registerResource', {
    input: {
      name: 'Water tankers',
      category: named('VEHICLE'),
      kind: 'water tanker',
      quantity: 4,
      personnel: 2,
      shared: true,
    },
  });
  const reason = '1,275 evacuees have no clean water.';
  await dutyOfficer.does('rankIncidents', { input: { incidentIds: [incidentId], reason } }, 'version');
  const id = await dutyOfficer.does('allocateResource', { incidentId, input: { resourceId, quantity: 3, reason } });
  const { deployment } = await brigade.gets<{ deployment: { id: string } }>(
    'confirmAllocation',
    { id },
    'deployment { id }',
  );
  return { ...team, periodId, boats, tents, tankers: deployment.id, water };
}
