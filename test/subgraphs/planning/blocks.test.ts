import type { Client } from '../../support/client';
import { useHub } from '../../support/hub';

const hub = useHub({ liveSnapshots: false });

const WARNINGS = 'warnings { code block }';

let commander: Client;
let incidentId: string;

beforeEach(async () => {
  commander = await hub.agency();
  incidentId = await commander.openIncident();
});

const type = (input: object, selection?: string) => commander.call('updateSituation', { incidentId, input }, selection);
const spend = (amount: string) => commander.call('recordCost', { incidentId, input: { description: 'Fuel', amount } });
const blocksWarned = ({ warnings }: { warnings: { code: string; block: number }[] }, code: string) =>
  warnings.filter((warning) => warning.code === code).map(({ block }) => block);

/** Commits all of a new resource, and returns its deployment. */
async function send(owner: Client, input: { category: string; kind: string; quantity?: number; personnel?: number }) {
  const { id: resourceId } = await owner.call('registerResource', { input: { name: input.kind, ...input } });
  return {
    deploymentId: (await owner.call('commitResource', { incidentId, resourceId, quantity: input.quantity })).id,
  };
}
const arrive = async (...sent: Parameters<typeof send>) => commander.call('checkIn', await send(...sent));

describe('what is typed', () => {
  test('stands from report to report, until it is changed or cleared', async () => {
    await type({ weather: 'Hujan lebat', remarks: 'Jembatan putus', percentContained: 0 });
    await commander.publish(incidentId);
    await type({ remarks: null, size: { value: 3, unit: 'desa' } });

    expect(await commander.prepare(incidentId, 'weather remarks percentContained size { value unit }')).toEqual({
      weather: 'Hujan lebat',
      remarks: null,
      percentContained: 0,
      size: { value: 3, unit: 'desa' },
    });
  });

  test('an edit made on an old version overwrites nothing', async () => {
    const { version } = await type({ remarks: 'Read by both' }, 'version');
    await commander.call('updateSituation', { incidentId, version, input: { remarks: 'First' } });

    const refusal = await commander.refusal('updateSituation', { incidentId, version, input: { remarks: 'Second' } });

    expect(refusal.code).toBe('CONFLICT');
    expect(await type({}, 'remarks version')).toEqual({ remarks: 'First', version: version + 1 });
  });

  test('what the hub holds is filled in without typing', async () => {
    const center = await hub.agency({ name: 'Pusdalops Contoh', jurisdiction: ['ID.33'] });
    const point = { latitude: -7, longitude: 110.4 };
    const id = await commander.openIncident({ region: 'ID.33.74', point });
    const lead = `Agency ${commander.agencyCode}`;
    await commander.call('shareWithCenter', { incidentId: id, agencyId: center.agencyId });

    const fields = 'commanders { name agency } startedAt timeZone sentTo province city jurisdiction';
    expect(await commander.prepare(id, `${fields} point { latitude longitude }`)).toEqual({
      commanders: [{ name: commander.name, agency: lead }],
      startedAt: '2026-01-04T23:00:00.000Z',
      timeZone: 'Asia/Jakarta',
      sentTo: ['Pusdalops Contoh'],
      province: 'Jawa Tengah',
      city: 'Kota Semarang',
      jurisdiction: lead,
      point,
    });
  });

  test('a report carries a small perimeter, and the situation keeps the whole one', async () => {
    const angles = Array.from({ length: 3000 }, (_, index) => (index * Math.PI) / 1500);
    const ring = angles.map((angle) => [110 + Math.cos(angle) / 10, -7 + Math.sin(angle) / 10]);
    const situation = await type({ perimeter: { type: 'Polygon', coordinates: [[...ring, ring[0]]] } }, 'perimeter');

    const { perimeter } = await commander.prepare(incidentId, 'perimeter');

    expect(situation.perimeter.coordinates[0]).toHaveLength(3001);
    expect(perimeter.type).toBe('Polygon');
    expect(JSON.stringify(perimeter).length).toBeLessThan(5000);
  });
});

describe('warnings', () => {
  test('empty starred blocks, and having no center, warn and hold nothing back', async () => {
    incidentId = await commander.openIncident({ region: null });
    const bare = await commander.publish(incidentId, `number ${WARNINGS}`);

    expect(bare.number).toBe(1);
    expect(blocksWarned(bare, 'REQUIRED_BLOCK_EMPTY')).toEqual([16, 17, 18, 25, 28, 31, 32, 34]);
    expect(blocksWarned(bare, 'NO_CENTER')).toEqual([15]);

    const nobody = [{ condition: 'DEAD', total: 0 }];
    await type({ province: 'DIY', county: 'Sleman', city: 'Mlati', locationDescription: 'Bantaran kali' });
    await type({ significantEvents: 'Air surut', threatManagement: ['NO_LIKELY_THREAT'] });
    await commander.call('reportFigures', { incidentId, input: { source: 'TRC', public: nobody, responders: nobody } });
    await commander.call('shareWithCenter', { incidentId, agencyId: (await hub.agency()).agencyId });

    expect(await commander.prepare(incidentId, WARNINGS)).toEqual({ warnings: [] });
  });

  test('a fall in size, containment or cost is published, with a warning each', async () => {
    await type({ size: { value: 120, unit: 'ha' }, percentContained: 60, statedCostToDate: '1000' });
    await commander.publish(incidentId);
    await type({ size: { value: 95, unit: 'HA' }, percentContained: 0, statedCostToDate: '999.99' });

    expect((await commander.publish(incidentId, WARNINGS)).warnings).toEqual(
      expect.arrayContaining([
        { code: 'SIZE_FELL', block: 7 },
        { code: 'CONTAINMENT_FELL', block: 8 },
        { code: 'COST_FELL', block: 45 },
      ]),
    );

    await type({ size: { value: 1, unit: 'km2' } });
    const { warnings } = await commander.prepare(incidentId, WARNINGS);
    expect(warnings.filter(({ code }) => code.endsWith('_FELL'))).toEqual([]);
  });
});

describe('blocks 45 and 46', () => {
  const COSTS = `costToDate { amount currency } costToDateBasis projectedFinalCost { amount } ${WARNINGS}`;

  test('are unknown until there is a cost, and then block 45 is the ledger’s sum', async () => {
    expect(await commander.prepare(incidentId, COSTS)).toMatchObject({ costToDate: null, costToDateBasis: null });

    await spend('1500000.25');
    await spend('500000.50');

    expect(await commander.prepare(incidentId, COSTS)).toMatchObject({
      costToDate: { amount: '2000000.75', currency: 'IDR' },
      costToDateBasis: 'RECORDS',
      projectedFinalCost: null,
    });
  });

  test('a stated figure overrides the ledger until it is cleared, and warns once the ledger has passed it', async () => {
    await type({ statedCostToDate: '100', statedFinalCost: '150' });
    await spend('100');
    const level = await commander.prepare(incidentId, COSTS);
    await spend('50.01');
    const passed = await commander.prepare(incidentId, COSTS);
    await type({ statedCostToDate: null });
    const cleared = await commander.prepare(incidentId, COSTS);

    expect(blocksWarned(level, 'STATED_FIGURE_PASSED')).toEqual([]);
    expect(passed).toMatchObject({
      costToDate: { amount: '100' },
      costToDateBasis: 'STATED',
      projectedFinalCost: { amount: '150' },
    });
    expect(blocksWarned(passed, 'STATED_FIGURE_PASSED')).toEqual([45, 46]);
    expect(cleared).toMatchObject({ costToDate: { amount: '150.01' }, costToDateBasis: 'RECORDS' });
  });
});

describe('blocks 48 to 53', () => {
  const COUNTS = '{ kind count personnel }';
  const ROSTER = `commitments { agencyCode resources ${COUNTS} additionalPersonnel totalPersonnel }
    totalResources ${COUNTS} totalPersonnel totalPersonnelBasis cooperatingOrganizations ${WARNINGS}`;

  test('2 engines of 4 and 1 overhead have checked in, and a crew of 20 is en route: column 50 is 1, of 9', async () => {
    await arrive(commander, { category: 'ENGINE', kind: 'engine', quantity: 2, personnel: 4 });
    await arrive(commander, { category: 'OVERHEAD', kind: 'supervisor' });
    await send(commander, { category: 'CREW', kind: 'hand crew', personnel: 20 });

    expect(await commander.prepare(incidentId, ROSTER)).toMatchObject({
      commitments: [
        { resources: [{ kind: 'engine', count: 2, personnel: 8 }], additionalPersonnel: 1, totalPersonnel: 9 },
      ],
      totalPersonnel: 9,
      totalPersonnelBasis: 'RECORDS',
    });
  });

  test('count by owner, without supplies or what is released; agencies with nothing there are in block 53', async () => {
    const [rescue, relief] = [await hub.partnerIn(incidentId, commander), await hub.partnerIn(incidentId, commander)];
    await arrive(commander, { category: 'VESSEL', kind: 'boat', personnel: 3 });
    await arrive(rescue, { category: 'VESSEL', kind: 'Boat', quantity: 2, personnel: 2 });
    await arrive(relief, { category: 'SUPPLY', kind: 'tent', quantity: 200 });
    const gone = await arrive(rescue, { category: 'CREW', kind: 'divers', personnel: 6 });
    await commander.call('releaseResource', { deploymentId: gone.id });

    expect(await commander.prepare(incidentId, ROSTER)).toMatchObject({
      commitments: [
        { agencyCode: commander.agencyCode, totalPersonnel: 3 },
        { agencyCode: rescue.agencyCode, totalPersonnel: 4 },
      ],
      totalResources: [{ kind: 'boat', count: 3, personnel: 7 }],
      totalPersonnel: 7,
      cooperatingOrganizations: [`Agency ${relief.agencyCode}`],
    });
  });

  test('personnel are unknown until someone has checked in, and zero once all have left', async () => {
    const unknown = { totalPersonnel: null, totalPersonnelBasis: null };
    expect(await commander.prepare(incidentId, ROSTER)).toMatchObject({ commitments: [], ...unknown });
    await arrive(commander, { category: 'VESSEL', kind: 'boat' });
    expect(await commander.prepare(incidentId, ROSTER)).toMatchObject(unknown);

    const crew = await arrive(commander, { category: 'CREW', kind: 'divers', personnel: 6 });
    await commander.call('releaseResource', { deploymentId: crew.id });

    expect(await commander.prepare(incidentId, ROSTER)).toMatchObject({
      totalPersonnel: 0,
      totalPersonnelBasis: 'RECORDS',
    });
  });

  test('a stated total of people overrides the roster, and warns once the roster has passed it', async () => {
    await type({ statedPersonnel: 20 });
    await arrive(commander, { category: 'CREW', kind: 'hand crew', personnel: 20 });
    const level = await commander.prepare(incidentId, ROSTER);
    await arrive(commander, { category: 'OVERHEAD', kind: 'medic' });
    const passed = await commander.prepare(incidentId, ROSTER);

    expect(blocksWarned(level, 'STATED_FIGURE_PASSED')).toEqual([]);
    expect(passed).toMatchObject({ totalPersonnel: 20, totalPersonnelBasis: 'STATED' });
    expect(blocksWarned(passed, 'STATED_FIGURE_PASSED')).toEqual([52]);
  });
});

test('the graph declares all 53 blocks, and command cannot move the first three or one that is not there', async () => {
  const forms = await hub.anonymous.call('forms', {}, 'ics blocks { number }');

  expect(forms.find(({ ics }: any) => ics === '209').blocks).toHaveLength(53);
  for (const block of [0, 1, 2, 3, 54]) {
    const refusal = await commander.refusal('setIcs209BlockAudience', { incidentId, block, audience: 'COMMAND' });
    expect(refusal.code).toBe('BAD_USER_INPUT');
  }
});
