import { operation, type Client } from '../../support/client';
import { useHub } from '../../support/hub';

const hub = useHub();

let commander: Client;
let incidentId: string;

beforeAll(async () => {
  commander = await hub.agency({}, { administrator: true });
  incidentId = await commander.openIncident();
});

const revision = async () => (await commander.call('incident', { id: incidentId }, 'revision')).revision;

async function expectRefused(field: string, input: object, cause: RegExp, code = 'BAD_USER_INPUT'): Promise<void> {
  const before = await revision();
  expect(await commander.refusal(field, { incidentId, input })).toEqual({
    code,
    message: expect.stringMatching(cause),
  });
  expect(await revision()).toBe(before);
}

const polygon = (...ring: number[][]) => ({ type: 'Polygon', coordinates: [ring] });

describe('a refusal names the cause, and nothing is applied', () => {
  test.each<[string, object, RegExp]>([
    ['a NUL', { name: 'Ban\0jir' }, /input\.name.*NUL/],
    ['half a surrogate pair', { name: 'Banjir \ud83c' }, /input\.name.*broken character/],
    ['a blank name', { name: ' \t' }, /input\.name: must not be blank/],
    ['an over-long name', { name: 'a'.repeat(301) }, /input\.name.*300 characters/],
    ['a region’s name for its code', { region: 'Sleman' }, /input\.region.*region code/],
    ['an unknown zone', { timeZone: 'Mars/Olympus' }, /input\.timeZone.*IANA/],
    ['a swapped point', { point: { latitude: 110, longitude: -7 } }, /input\.point\.latitude.*-90 to 90/],
    ['an unknown hazard', { hazard: 'DRAGON' }, /DRAGON/],
    ['31 February', { startedAt: '2026-02-31T08:00:00Z' }, /2026-02-31.*not a date/],
    ['29 February of a common year', { startedAt: '2026-02-29T08:00:00Z' }, /not a date/],
    ['a time with no offset', { startedAt: '2026-01-05T08:00:00' }, /with an offset/],
    ['a year of five digits in UTC', { startedAt: '9999-12-31T23:00:00-05:00' }, /not a date/],
    ['a number for a time', { startedAt: 1767600000 }, /not a date/],
  ])('%s', (_, input, cause) => expectRefused('updateIncident', { affectedRegions: ['ID.33'], ...input }, cause));

  test.each<[string, object, RegExp]>([
    ['containment over 100', { percentContained: 100.5 }, /percentContained.*0 to 100/],
    ['containment under 0', { percentContained: -1 }, /percentContained.*0 to 100/],
    ['a negative size', { size: { value: -1, unit: 'ha' } }, /size\.value.*negative/],
    ['a NUL deep in a list', { otherOrganizations: ['PMI', '\0'] }, /otherOrganizations\[1\].*NUL/],
    ['an open ring', { perimeter: polygon([0, 0], [1, 0], [1, 1], [0, 1]) }, /perimeter.*end where it starts/],
    ['a point for a perimeter', { perimeter: { type: 'Point', coordinates: [0, 0] } }, /perimeter.*Polygon/],
    ['two faults at once', { percentContained: 101, statedPersonnel: -1 }, /percentContained.*statedPersonnel/],
  ])('%s', (_, input, cause) => expectRefused('updateSituation', { weather: 'Cerah', ...input }, cause));

  test.each<[unknown, RegExp]>([
    ['1.234,50', /not an exact decimal/],
    ['1e6', /not an exact decimal/],
    ['NaN', /not an exact decimal/],
    ['', /not an exact decimal/],
    [0.1, /not an exact decimal/],
    [2 ** 53, /not an exact decimal/],
    ['-5', /input\.amount: must not be negative/],
    ['0.00001', /input\.amount.*4 after/],
    ['1'.repeat(19), /input\.amount.*18 digits/],
    [null, /amount/],
  ])('%j for an amount', (amount, cause) => expectRefused('recordCost', { description: 'Fuel', amount }, cause));

  test('text over the limit', async () => {
    await commander.call('updateSituation', { incidentId, input: { remarks: 'a'.repeat(20_000) } });
    await expectRefused('updateSituation', { remarks: 'a'.repeat(20_001) }, /remarks.*20000/, 'LIMIT_EXCEEDED');
  });

  test('a bad value written in the query rather than as a variable', async () => {
    const query = `mutation { updateIncident(incidentId: "${incidentId}", input: { startedAt: "2026-02-31T08:00:00Z" }) { id } }`;

    expect((await commander.send({ query })).errors).toMatchObject([
      { message: expect.stringMatching(/2026-02-31.*not a date/), extensions: { code: 'BAD_USER_INPUT' } },
    ]);
  });

  test('a blank name for an agency, a member or a resource', async () => {
    const resource = await commander.call('registerResource', {
      input: { name: 'Boat', kind: 'boat', category: 'VESSEL' },
    });
    const input = { name: '' };

    expect([
      await hub.admin.refusal('updateAgency', { id: commander.agencyId, input }),
      await commander.refusal('updateMember', { id: commander.memberId, input }),
      await commander.refusal('updateResource', { ...resource, input }),
    ]).toEqual(Array(3).fill({ code: 'BAD_USER_INPUT', message: 'input.name: must not be blank.' }));
  });
});

test.each(['', '42', 'not-a-uuid', '00000000-0000-0000-0000-000000000000'])(
  '%j is an id that nothing has',
  async (id) => {
    expect(await commander.call('incident', { id })).toBeNull();
    expect(await commander.call('ics209', { id })).toBeNull();
    expect(await commander.call('incidents', { filter: { ids: [id] } }, 'totalCount')).toEqual({ totalCount: 0 });

    const refusals = await Promise.all([
      commander.refusal('closeIncident', { incidentId: id }),
      commander.refusal('transferCommand', { incidentId, memberId: id }),
      commander.refusal('shareWithCenter', { incidentId, agencyId: id }),
      commander.refusal('revokeToken', { id }),
      commander.refusal('approveIcs209', { id }),
      commander.refusal('commitResource', { incidentId, resourceId: id }),
      commander.refusal('withdrawResource', { deploymentId: id, reason: 'Wanted' }),
      commander.refusal('planWorkAssignment', {
        periodId: id,
        input: { division: 'A', task: 'Dig', requirements: [] },
      }),
      commander.refusal('reverseCost', { id, reason: 'Wrong' }),
    ]);
    expect(refusals.map(({ code }) => code)).toEqual(Array(9).fill('NOT_FOUND'));
  },
);

describe('null and absent', () => {
  test('null takes the default of an optional field', async () => {
    const nulls = { number: null, timeZone: null, affectedRegions: null, exercise: null, point: null, currency: null };
    const id = await commander.openIncident(nulls);
    const input = { name: 'Medic', kind: 'medic', category: 'OVERHEAD', quantity: null, personnel: null, shared: null };

    expect(await commander.call('incident', { id }, 'affectedRegions exercise currency')).toEqual({
      affectedRegions: [],
      exercise: false,
      currency: 'IDR',
    });
    expect(await commander.call('registerResource', { input }, 'quantity personnel shared')).toEqual({
      quantity: 1,
      personnel: 1,
      shared: false,
    });
    expect(
      (await commander.send(operation('incidents', { filter: null, first: null, after: null }))).errors,
    ).toBeUndefined();
  });

  test('null leaves alone a field that cannot be cleared', async () => {
    const before = await revision();
    const input = { name: null, hazard: null, startedAt: null, timeZone: null };

    await commander.call('updateIncident', { incidentId, input });
    await commander.call('setSharing', { incidentId, input: { public: null, liveStatus: null } });

    expect(await revision()).toBe(before);
  });

  test('a variable that is not sent leaves its field alone; null or blank text clears it', async () => {
    const edit = async (variables: object) => {
      const query = `mutation ($id: ID!, $remarks: String, $weather: String, $size: MeasureInput) {
        updateSituation(incidentId: $id, input: { remarks: $remarks, weather: $weather, size: $size }) { remarks weather size { value } }
      }`;
      return (await commander.query(query, { id: incidentId, ...variables })).updateSituation;
    };
    await edit({ remarks: 'Kept', weather: 'Hujan', size: { value: 3, unit: 'ha' } });

    expect(await edit({ weather: 'Cerah' })).toEqual({ remarks: 'Kept', weather: 'Cerah', size: { value: 3 } });
    expect(await edit({ weather: ' ', size: null })).toEqual({ remarks: 'Kept', weather: null, size: null });
  });
});

test('awkward text comes back exactly as it was typed', async () => {
  const remarks = ' "Banjir" 🌊 di D\'Kali; \\u0000 $1 :name\r\n\tمرحبا ';

  await commander.call('updateSituation', { incidentId, input: { remarks } });

  expect(await commander.publish(incidentId, 'remarks')).toEqual({ remarks });
});
