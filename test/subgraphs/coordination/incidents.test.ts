import { unique, type Client } from '../../support/client';
import { useHub } from '../../support/hub';

const hub = useHub();

let commander: Client;
let incidentId: string;

beforeEach(async () => {
  commander = await hub.agency();
  incidentId = await commander.openIncident();
});

const read = (selection: string, id = incidentId) => commander.call('incident', { id }, selection);
const audienceOf = async (reader: Client) => (await reader.call('incident', { id: incidentId }, 'audience'))?.audience;
const codeOf = async (field: string, args: object) => (await commander.refusal(field, args)).code;

describe('an incident’s life', () => {
  test('incidents opened at once get different numbers, and a typed number is never issued twice', async () => {
    const [year, last] = (await read('number')).number.split('-');
    const numbered = (offset: number) => `${year}-${String(Number(last) + offset).padStart(4, '0')}`;
    await commander.openIncident({ number: numbered(2) });

    const ids = await Promise.all([1, 2, 3].map(() => commander.openIncident()));

    const numbers = await Promise.all(ids.map(async (id) => (await read('number', id)).number));
    expect(numbers.sort()).toEqual([1, 3, 4].map(numbered));
    const typed = unique('diy');
    await commander.openIncident({ number: typed });
    await expect(commander.openIncident({ number: typed.toUpperCase() })).rejects.toThrow(/CONFLICT.*is taken/);
  });

  test('renaming it leaves approved reports as they were', async () => {
    await commander.publish(incidentId);
    await commander.call('updateIncident', { incidentId, input: { name: 'Banjir Kali Contoh' } });
    await commander.publish(incidentId);

    expect(await read('name region ics209s { nodes { incidentName } }')).toEqual({
      name: 'Banjir Kali Contoh',
      region: 'ID.34.04',
      ics209s: { nodes: [{ incidentName: 'Banjir Contoh' }, { incidentName: 'Banjir Kali Contoh' }] },
    });
  });

  test('once closed it takes no edits and has no live status, until it is reopened', async () => {
    const edit = { incidentId, input: { remarks: 'The water is back' } };
    const { closedAt } = await commander.call('closeIncident', { incidentId }, 'closedAt');

    expect(await commander.call('closeIncident', { incidentId }, 'closedAt liveIcs209 { id }')).toEqual({
      closedAt,
      liveIcs209: null,
    });
    expect(await commander.refusal('updateSituation', edit)).toEqual({
      code: 'CONFLICT',
      message: expect.stringMatching(/closed.*reopen/),
    });

    expect(await commander.call('reopenIncident', { incidentId }, 'closedAt')).toEqual({ closedAt: null });
    await commander.call('updateSituation', edit);
  });

  test('a duplicate closes and points to the original, until it is reopened', async () => {
    const duplicateOfId = await commander.openIncident();
    const mark = () =>
      commander.call('markDuplicate', { incidentId, duplicateOfId }, 'closedAt duplicateOf { id } revision');

    const marked = await mark();

    expect(marked).toMatchObject({ closedAt: expect.any(String), duplicateOf: { id: duplicateOfId } });
    expect(await mark()).toEqual(marked);
    expect(await commander.call('reopenIncident', { incidentId }, 'duplicateOf { id }')).toEqual({ duplicateOf: null });
  });

  test('a duplicate of a duplicate points to the last incident that the reader may see', async () => {
    const [second, third] = [await commander.openIncident(), await commander.openIncident()];
    const seenBy = (reader: Client) => reader.call('incident', { id: incidentId }, 'duplicate duplicateOf { id }');
    const setPublic = (on: boolean) => commander.call('setSharing', { incidentId, input: { public: on } });
    await setPublic(true);
    await commander.call('markDuplicate', { incidentId, duplicateOfId: second });
    await commander.call('markDuplicate', { incidentId: second, duplicateOfId: third });

    expect(await seenBy(commander)).toEqual({ duplicate: true, duplicateOf: { id: third } });
    expect(await seenBy(hub.anonymous)).toEqual({ duplicate: true, duplicateOf: null });
    const feed: any = await (
      await fetch(`${hub.url}/feeds/incidents.geojson?number=${(await read('number')).number}`)
    ).json();
    expect(feed.features).toMatchObject([{ properties: { duplicate: true } }]);

    await commander.call('reopenIncident', { incidentId: second });
    expect(await seenBy(commander)).toEqual({ duplicate: true, duplicateOf: { id: second } });
    await setPublic(false);
  });

  test('it is no duplicate of itself or of a drill, and two that name each other do not both close', async () => {
    const [drill, twin] = [await commander.openIncident({ exercise: true }), await commander.openIncident()];
    expect(await codeOf('markDuplicate', { incidentId, duplicateOfId: incidentId })).toBe('BAD_USER_INPUT');
    expect(await codeOf('markDuplicate', { incidentId, duplicateOfId: drill })).toBe('CONFLICT');

    const attempts = await Promise.allSettled([
      commander.call('markDuplicate', { incidentId, duplicateOfId: twin }),
      commander.call('markDuplicate', { incidentId: twin, duplicateOfId: incidentId }),
    ]);

    expect(attempts.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  });

  test('a drill is marked on its reports, and can be filtered out', async () => {
    const drill = await commander.openIncident({ exercise: true });

    expect(await commander.publish(drill, 'exercise')).toEqual({ exercise: true });
    expect(await commander.call('incidents', { filter: { exercise: false } }, 'nodes { id }')).toEqual({
      nodes: [{ id: incidentId }],
    });
  });
});

test('the emergency status is that of the latest decree to have come into force, until it lapses', async () => {
  const declare = (status: string, from: number, to: number) =>
    commander.call('declareEmergency', {
      incidentId,
      input: { status, decree: 'SK 1/2026', from: hub.hoursFromNow(from), to: hub.hoursFromNow(to) },
    });
  const status = async () => (await read('emergency { status }')).emergency?.status;
  await declare('TANGGAP_DARURAT', 2, 10);
  await declare('SIAGA_DARURAT', -5, 100);
  const { id } = await declare('TRANSISI_DARURAT_KE_PEMULIHAN', -1, 100);
  await commander.call('strikeEmergencyDeclaration', { id, reason: 'Another regency’s' });

  expect(await status()).toBe('SIAGA_DARURAT');
  hub.moveClock(3);
  expect(await status()).toBe('TANGGAP_DARURAT');
  hub.moveClock(8);
  expect(await status()).toBeUndefined();
  await expect(declare('SIAGA_DARURAT', 5, 4)).rejects.toThrow(/must lapse after/);
});

describe('who follows it', () => {
  test.each([
    ['ID', 'COORDINATION'],
    ['ID.34', 'COORDINATION'],
    ['ID.34.04', 'COORDINATION'],
    ['ID.3', undefined],
    ['ID.34.0', undefined],
    ['ID.34.02', undefined],
    ['ID.34.04.01', undefined],
  ])('jurisdiction matches whole segments: to ID.34.04, a center for %s is %s', async (jurisdiction, audience) => {
    expect(await audienceOf(await hub.center(jurisdiction))).toBe(audience);
  });

  test('the centers of further regions follow it for as long as it reaches them', async () => {
    const downstream = await hub.center('ID.33');
    await commander.call('updateIncident', { incidentId, input: { affectedRegions: ['ID.33.10'] } });
    await commander.call('updateIncident', { incidentId, input: { region: null } });
    expect(await audienceOf(downstream)).toBe('COORDINATION');

    await commander.call('updateIncident', { incidentId, input: { affectedRegions: null } });
    expect(await audienceOf(downstream)).toBeUndefined();
  });

  test('a named center follows it until sharing stops', async () => {
    const center = await hub.agency();
    const named = { incidentId, agencyId: center.agencyId };
    await commander.call('shareWithCenter', named);

    expect(await commander.call('shareWithCenter', named, 'sharing { centers { id } }')).toEqual({
      sharing: { centers: [{ id: center.agencyId }] },
    });
    expect(await audienceOf(center)).toBe('COORDINATION');
    await commander.call('stopSharingWithCenter', named);
    expect(await audienceOf(center)).toBeUndefined();
  });

  test('a participant has one role at a time, and the lead is not one', async () => {
    const partner = await hub.partnerIn(incidentId, commander, 'COOPERATING');
    expect(await audienceOf(partner)).toBe('PARTNER');

    await commander.call('addParticipant', { incidentId, agencyId: partner.agencyId, role: 'UNIFIED_COMMAND' });

    expect(await audienceOf(partner)).toBe('COMMAND');
    expect(await read('participants { role }')).toEqual({ participants: [{ role: 'UNIFIED_COMMAND' }] });
    expect(await codeOf('removeParticipant', { incidentId, agencyId: commander.agencyId })).toBe('CONFLICT');
  });
});

test('operational periods are numbered in order of time, and never overlap', async () => {
  const hours = (from: string, to: string) => ({ from: `2026-01-05T${from}:00Z`, to: `2026-01-05T${to}:00Z` });
  const first = await commander.call('addOperationalPeriod', { incidentId, input: hours('00:00', '08:00') });
  await commander.call('addOperationalPeriod', { incidentId, input: hours('08:00', '16:00') });

  expect(await codeOf('addOperationalPeriod', { incidentId, input: hours('15:59', '20:00') })).toBe('CONFLICT');
  expect(await codeOf('addOperationalPeriod', { incidentId, input: hours('20:00', '20:00') })).toBe('BAD_USER_INPUT');
  expect(await codeOf('addOperationalPeriod', { incidentId, input: hours('20:00', '18:00') })).toBe('BAD_USER_INPUT');
  expect(await codeOf('rescheduleOperationalPeriod', { ...first, input: hours('00:00', '08:01') })).toBe('CONFLICT');
  await commander.call('rescheduleOperationalPeriod', { ...first, input: hours('00:00', '07:00') });

  expect((await read('operationalPeriods { number to }')).operationalPeriods).toEqual([
    { number: 1, to: '2026-01-05T07:00:00.000Z' },
    { number: 2, to: '2026-01-05T16:00:00.000Z' },
  ]);
});

describe('where it is', () => {
  test.each([
    [{ region: 'ID.34.04' }, 'Asia/Jakarta'],
    [{ region: 'ID.51' }, 'Asia/Makassar'],
    [{ region: 'ID.81.71' }, 'Asia/Jayapura'],
    [{ region: 'ID.34', timeZone: 'wita' }, 'Asia/Makassar'],
    [{ region: 'US.CA', timeZone: 'america/los_angeles' }, 'America/Los_Angeles'],
    [{ region: null }, 'Asia/Jakarta'],
  ])('%j keeps time in %s', async (input, timeZone) => {
    expect(await read('timeZone', await commander.openIncident(input))).toEqual({ timeZone });
  });

  test('regions are Kemendagri’s, by code or by name', async () => {
    expect((await commander.call('region', { code: 'ID.11.01' }, 'name')).name).toMatch(/Aceh Selatan/);
    expect(await commander.call('region', { code: 'ID.1101' }, 'name')).toBeNull();
    expect(await commander.call('regions', { filter: { name: 'sleman' } }, 'nodes { code level timeZone }')).toEqual({
      nodes: [{ code: 'ID.34.04', level: 'REGENCY', timeZone: 'Asia/Jakarta' }],
    });
  });
});

test('an incident lists its duplicates, but only those that the reader may see', async () => {
  const commander = await hub.agency();
  const [id, twice] = [await commander.openIncident(), await commander.openIncident()];
  await commander.call('setSharing', { incidentId: id, input: { public: true } });
  await commander.call('markDuplicate', { incidentId: twice, duplicateOfId: id });
  const selection = 'duplicates { totalCount nodes { id } }';

  expect((await commander.call('incident', { id }, selection)).duplicates).toEqual({
    totalCount: 1,
    nodes: [{ id: twice }],
  });
  expect((await hub.anonymous.call('incident', { id }, selection)).duplicates).toEqual({ totalCount: 0, nodes: [] });
});
