import { csv, gridOf, xlsx } from '../../formats/files';
import { unique, type Client } from '../../support/client';
import { useHub } from '../../support/hub';
import {
  cursorOf,
  daysAgo,
  event,
  fileOf,
  fire,
  importFile,
  march,
  outcomeOf,
  publishedSince,
  upload,
} from './exports';

const hub = useHub({ environment: { MACS_MAX_IMPORT_BYTES: '100000' } });

let center: Client;
let importer: Client;
let start: string;

beforeAll(async () => {
  center = await hub.center('US', 'ID');
  importer = await hub.agency({}, { administrator: true });
});
beforeEach(async () => {
  start = await cursorOf(center);
});

const published = (selection: string) => publishedSince(center, start, selection);

describe('a preview', () => {
  const stored = () => hub.sql('SELECT count(*) FROM coordination.import');

  test('counts the whole file, shows its first ten records in time order, and writes nothing', async () => {
    const [before, gulch, ridge] = [await stored(), unique('FIRE'), unique('FIRE')];
    const days = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
    const rows = days.map((day) => fire(day % 2 ? gulch : ridge, march(day))).reverse();

    const preview = await upload(importer, await xlsx(gridOf(rows)), '?preview=true');

    expect(preview).toMatchObject({ status: 200, kind: 'REPORTS', records: 12, incidents: 2, problems: [] });
    expect(preview.sample.map(({ asOf }: any) => asOf)).toEqual(days.slice(0, 10).map(march));
    expect(await stored()).toEqual(before);
  });

  test('lists every problem with its row and column', async () => {
    const rows = [event('A', { Meninggal: -1 }), event('B'), event('C', { 'Tanggal Kejadian': '2024-02-31' })];

    expect(await upload(importer, fileOf(rows), '?preview=true')).toMatchObject({
      kind: null,
      problems: [
        { row: 2, column: 'Meninggal' },
        { row: 4, column: 'Tanggal Kejadian' },
      ],
    });
  });

  test('is for administrators, and is never taken for an import when misspelt', async () => {
    const [before, file] = [await stored(), fileOf([event('A')])];

    expect(await upload(center, file, '?preview=true')).toMatchObject({ status: 403 });
    expect(await upload(importer, file, '?preview=yes')).toMatchObject({ status: 400 });
    expect(await upload(importer, file, '?preview')).toMatchObject({ status: 400 });
    expect(await stored()).toEqual(before);
  });
});

describe('rows', () => {
  test('become approved reports that reach a center in time order, with a source and no signature', async () => {
    const [gulch, ridge] = [unique('FIRE'), unique('FIRE')];
    const stream = center.subscribe(
      'ics209Published',
      { after: start },
      'incidentNumber number asOf initial final state source preparation { name } approval { name } commanders { __typename }',
    );

    const outcome = await importFile(importer, [
      fire(gulch, march(3), { ICS209ReportStatus: 'F' }),
      fire(ridge, march(2)),
      fire(gulch, march(1), { ICS209ReportStatus: 'I' }),
    ]);

    expect(outcome).toMatchObject({ state: 'DONE', records: 3, recordsDone: 3, newRecords: 3, newIncidents: 2 });
    const unsigned = { state: 'APPROVED', source: 'WFIGS', preparation: null, approval: null, commanders: null };
    expect(await stream.take(3)).toEqual([
      { ...unsigned, incidentNumber: gulch, number: 1, asOf: march(1), initial: true, final: false },
      { ...unsigned, incidentNumber: ridge, number: 1, asOf: march(2), initial: true, final: false },
      { ...unsigned, incidentNumber: gulch, number: 2, asOf: march(3), initial: false, final: true },
    ]);
  });

  test('come in closed where the last report is final or 30 days old', async () => {
    await importFile(importer, [
      fire(unique('FIRE'), daysAgo(30), { IncidentName: 'Silent' }),
      fire(unique('FIRE'), daysAgo(29), { IncidentName: 'Burning' }),
      fire(unique('FIRE'), daysAgo(1), { IncidentName: 'Out', ICS209ReportStatus: 'F' }),
    ]);

    expect((await published('incident { name closedAt }')).map(({ incident }) => incident)).toEqual([
      { name: 'Silent', closedAt: expect.any(String) },
      { name: 'Burning', closedAt: null },
      { name: 'Out', closedAt: expect.any(String) },
    ]);
  });

  test('whose identifiers differ only in case are one fire', async () => {
    const gulch = unique('FIRE');

    const outcome = await importFile(importer, [
      fire(gulch.toUpperCase(), march(1)),
      fire(gulch.toLowerCase(), march(2)),
    ]);

    expect(outcome).toMatchObject({ state: 'DONE', newIncidents: 1 });
    expect(await published('number')).toEqual([{ number: 1 }, { number: 2 }]);
  });
});

describe('who may import', () => {
  const anyFile = () => fileOf([fire(unique('FIRE'), march(1))]);

  test('the lead is the sender’s agency, the one named, or for the hub administrator one made for the source', async () => {
    const named = await hub.agency();

    expect((await importFile(importer, anyFile())).agency.code).toBe(importer.agencyCode);
    expect((await importFile(hub.admin, anyFile(), `?agency=${named.agencyCode}`)).agency.code).toBe(named.agencyCode);
    expect((await importFile(hub.admin, anyFile())).agency.code).toBe('WFIGS');
    expect(await published('incident { leadAgency { code } }')).toEqual(
      [importer.agencyCode, named.agencyCode, 'WFIGS'].map((code) => ({ incident: { leadAgency: { code } } })),
    );
  });

  test('anyone but an administrator of the lead is refused', async () => {
    const revoked = await hub.tokenFor(importer);
    await hub.admin.call('revokeToken', { id: revoked.tokenId });
    const statusFor = async (sender: Client, query?: string) => (await upload(sender, anyFile(), query)).status;

    expect(await statusFor(hub.anonymous)).toBe(401);
    expect(await statusFor(revoked)).toBe(401);
    expect(await statusFor(await hub.colleagueOf(importer))).toBe(403);
    expect(await statusFor(await hub.tokenFor(importer, { readOnly: true }))).toBe(403);
    expect(await statusFor(importer, `?agency=${center.agencyCode}`)).toBe(403);
    expect(await statusFor(hub.admin, '?agency=NOBODY')).toBe(404);
  });

  test('a file over the limit, an empty one and a form without one are refused at once', async () => {
    expect((await upload(importer, Buffer.alloc(100_001, 'a'))).status).toBe(413);
    expect((await upload(importer, Buffer.alloc(0))).status).toBe(400);
    expect((await upload(importer, new FormData())).status).toBe(400);
  });

  test('a file can come in a form, and another agency cannot see its import', async () => {
    const form = new FormData();
    form.set('file', new Blob([new Uint8Array(anyFile())]), 'fires.csv');

    const { status, id } = await upload(importer, form, '');

    expect(status).toBe(202);
    expect(await outcomeOf(importer, id)).toMatchObject({ state: 'DONE', fileName: 'fires.csv', newRecords: 1 });
    expect(await (await hub.agency({}, { administrator: true })).call('import', { id })).toBeNull();
  });
});

describe('a later file', () => {
  test('of the same rows adds nothing, however it was saved or ordered', async () => {
    const place = unique('Desa');
    const rows = [event(place), event(place), event(place, { Meninggal: 0 })];
    expect(await importFile(importer, rows)).toMatchObject({ newRecords: 3, newIncidents: 3 });

    const mirrored = gridOf(rows.toReversed()).map((cells) => cells.toReversed());
    for (const again of [csv(mirrored, ';'), await xlsx(gridOf(rows))]) {
      expect(await importFile(importer, again)).toMatchObject({ state: 'DONE', newRecords: 0, newIncidents: 0 });
    }
    expect(await published('number')).toHaveLength(3);
  });

  test('extends a series, renames it and reopens it; an earlier file then changes nothing', async () => {
    const gulch = unique('FIRE');
    const first = fire(gulch, daysAgo(3), { ICS209ReportStatus: 'F' });
    await importFile(importer, [first]);

    const longer = [first, fire(gulch, daysAgo(2), { IncidentName: 'Gulch Complex', POOState: 'US-NM' })];
    expect(await importFile(importer, longer)).toMatchObject({ records: 2, newRecords: 1, newIncidents: 0 });
    await importFile(importer, [first]);

    const incident = { name: 'Gulch Complex', timeZone: 'America/Denver', closedAt: null };
    expect(await published('number incidentName incident { name timeZone closedAt }')).toEqual([
      { number: 1, incidentName: 'Dry Gulch', incident },
      { number: 2, incidentName: 'Gulch Complex', incident },
    ]);
  });

  test('leaves the name, the place and the start as they are where it is silent', async () => {
    const gulch = unique('FIRE');
    await importFile(importer, [fire(gulch, daysAgo(3))]);
    const silent = { IncidentName: null, POOState: null, FireDiscoveryDateTime: null, ICS209ReportStatus: 'F' };
    await importFile(importer, [fire(gulch, daysAgo(2), silent)]);

    const [, last] = await published('incident { name region timeZone startedAt closedAt }');
    expect(last.incident).toEqual({
      name: 'Dry Gulch',
      region: 'US.TX',
      timeZone: 'America/Chicago',
      startedAt: '2024-02-29T20:00:00.000Z',
      closedAt: expect.any(String),
    });
  });
});

describe('a file is refused whole, with every row named', () => {
  test('for bad cells', async () => {
    const outcome = await importFile(importer, [
      event(unique('Desa'), { 'Tanggal Kejadian': '31/02/2024' }),
      event(unique('Desa')),
      event(unique('Desa'), { Meninggal: -1 }),
    ]);

    expect(outcome).toMatchObject({
      state: 'REFUSED',
      problems: [
        expect.stringMatching(/^export\.csv, row 2, "Tanggal Kejadian": 31\/02\/2024 /),
        expect.stringMatching(/^export\.csv, row 4, "Meninggal": -1 /),
      ],
    });
    expect(await cursorOf(center)).toBe(start);
  });

  test('in a workbook too', async () => {
    const workbook = await xlsx(gridOf([event(unique('Desa'), { Meninggal: -1 })]));

    expect(await importFile(importer, workbook, '?name=export.xlsx')).toMatchObject({
      state: 'REFUSED',
      problems: [expect.stringMatching(/^export\.xlsx, row 2, "Meninggal": -1 /)],
    });
  });

  test('for rows that do not fit what the hub holds', async () => {
    const [ahead, commanded, theirs, typed, fresh] = ['A', 'B', 'C', 'D', 'E'].map(unique);
    await importFile(importer, [fire(commanded!, march(1)), fire(ahead!, march(5))]);
    await importFile(hub.admin, [fire(theirs!, march(1))]);
    await importer.openIncident({ number: typed });
    const [{ incident }] = await published('incident { id }');
    await importer.call('transferCommand', { incidentId: incident.id, memberId: importer.memberId });
    const before = await cursorOf(center);

    const outcome = await importFile(importer, [
      fire(fresh!, march(1)),
      fire(ahead!, march(4)),
      fire(commanded!, march(2)),
      fire(theirs!, march(2)),
      fire(typed!, march(2)),
      fire(fresh!, daysAgo(-1)),
    ]);

    expect(outcome).toMatchObject({
      state: 'REFUSED',
      problems: [
        expect.stringMatching(/row 3: .* this row is older/),
        expect.stringMatching(/row 4: .* commander/),
        expect.stringMatching(/row 5: .* belongs to another incident/),
        expect.stringMatching(/row 6: .* belongs to another incident/),
        expect.stringMatching(/row 7: .* in the future/),
      ],
    });
    expect(await cursorOf(center)).toBe(before);
    expect(await hub.sql('SELECT FROM coordination.incident WHERE number = $1', [fresh])).toEqual([]);
  });
});

describe('once an administrator names a commander', () => {
  async function takeOver(): Promise<{ commander: Client; incidentId: string }> {
    const [{ incident }] = await published('incident { id }');
    const commander = await hub.colleagueOf(importer);
    const [incidentId, { memberId }] = [incident.id, commander];
    await importer.call('assignPosition', { incidentId, memberId, position: 'INCIDENT_COMMANDER' });
    expect(await commander.refusal('prepareIcs209', { incidentId })).toMatchObject({ code: 'CONFLICT' });
    await commander.call('reopenIncident', { incidentId });
    return { commander, incidentId };
  }

  test('a fire carries on its numbering and its last figures, and what was unknown stays unknown', async () => {
    const gulch = unique('FIRE');
    const last = { ICS209ReportStatus: 'F', IncidentSize: 250, EstimatedCostToDate: '82500.5' };
    await importFile(importer, [fire(gulch, march(1), { TotalIncidentPersonnel: 12 }), fire(gulch, march(2), last)]);
    const { commander, incidentId } = await takeOver();

    const next = await commander.publish(
      incidentId,
      `number initial source approval { name } period { from } size { value unit } costToDate { amount currency }
       percentContained totalPersonnel publicStatus { total }`,
    );

    expect(next).toEqual({
      ...{ number: 3, initial: false, source: null, approval: { name: commander.name }, period: { from: march(2) } },
      ...{ size: { value: 250, unit: 'acres' }, costToDate: { amount: '82500.5', currency: 'USD' } },
      ...{ percentContained: null, totalPersonnel: null, publicStatus: null },
    });
  });

  test('column A is the change from the imported figures', async () => {
    await importFile(importer, [event(unique('Desa'), { Meninggal: 2, Hilang: 5, Terluka: null })]);
    const { commander, incidentId } = await takeOver();
    const input = { source: 'Posko', public: [{ condition: 'MISSING', total: 1 }] };
    await commander.call('reportFigures', { incidentId, input });

    const next = await commander.publish(incidentId, 'number publicStatus { rows { condition change total } }');

    const rows = [
      { condition: 'DEAD', change: 0, total: 2 },
      { condition: 'MISSING', change: -4, total: 1 },
    ];
    expect(next).toEqual({ number: 2, publicStatus: { rows } });
  });
});
