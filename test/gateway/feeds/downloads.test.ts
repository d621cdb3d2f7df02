import { parse } from 'csv-parse/sync';
import { readAlertDocument } from '../../../formats/alerts/read';
import { readXml, type XmlNode } from '../../../formats/xml/read';
import { unique, type Client } from '../../support/client';
import { useHub } from '../../support/hub';
import { eventually } from '../../support/wait';

const PUBLIC_URL = 'https://hub.example.org/macs';
// Pages of two, so that every feed here spans several.
const hub = useHub({ federated: true, environment: { MACS_PUBLIC_URL: `${PUBLIC_URL}/`, MACS_MAX_PAGE_SIZE: '2' } });

const NAME = '=Banjir "Kali" <b>&amp;\u0007';
const CLOCKWISE = JSON.parse('[[110,-7],[111,-7],[111,-8],[110,-7]]');

let commander: Client;
let center: Client;
let flood: string;
let first: any;
let second: any;

const get = (reader: Client, path: string, headers = {}) =>
  fetch(hub.url + path, { headers: { ...reader.headers, ...headers } });
const text = async (reader: Client, path: string) => (await get(reader, path)).text();
const xml = async (reader: Client, path: string) => readXml(await text(reader, path));
const inside = (node: XmlNode, wanted: string) =>
  node.find(({ name }) => name === wanted).map(({ content }) => content);
const features = async (reader: Client, query = '') =>
  JSON.parse(await text(reader, `/feeds/incidents.geojson${query}`)).features;

beforeAll(async () => {
  [commander, center] = [await hub.agency(), await hub.center('ID.34')];
  flood = await commander.openIncident({ name: NAME, number: 'F 1,a', point: { latitude: -7.75, longitude: 110.5 } });
  const run = (mutation: string, input: object) => commander.call(mutation, { incidentId: flood, input });
  await run('setSharing', { public: true });
  await run('updateSituation', { percentContained: 0, perimeter: { type: 'Polygon', coordinates: [CLOCKWISE] } });
  await run('reportFigures', { source: 'Posko', public: [{ condition: 'DEAD', total: 0 }] });
  first = await commander.publish(flood, 'id asOf');
  second = await commander.publish(flood, 'id asOf');
  await commander.openIncident({ name: 'Longsor', hazard: 'LANDSLIDE' });
  await commander.openIncident({ name: 'Elsewhere', region: 'ID.51' });
});

describe('a report', () => {
  test('as JSON has the graph’s names, and the incident’s identity', async () => {
    expect(JSON.parse(await text(center, `/reports/${second.id}.json`))).toMatchObject({
      ...{ id: second.id, state: 'APPROVED', number: 2, incidentName: NAME, withheldBlocks: [], size: null },
      ...{ cursor: expect.any(String), incident: { id: flood, region: 'ID.34.04', audience: 'COORDINATION' } },
    });
  });

  test('as radio text tells zero from unknown, and both from withheld, in either language', async () => {
    const lines = async (reader: Client, query = '') =>
      (await text(reader, `/reports/${second.id}.txt${query}`)).split('\n');

    expect(await lines(center)).toEqual(
      expect.arrayContaining([
        '7 SIZE: UNKNOWN',
        '8 PROGRESS: 0% contained',
        '31 PUBLIC: 0 dead',
        '22 POSITION: 7.75 S 110.5 E',
      ]),
    );
    expect(await lines(hub.anonymous)).toContain('31 PUBLIC: WITHHELD');
    expect(await lines(center, '?lang=id')).toContain('31 WARGA: 0 meninggal');
  });

  test('as CAP references the one before, by what that one says of itself', async () => {
    const [initial, update] = [
      await xml(center, `/reports/${first.id}.cap.xml`),
      await xml(center, `/reports/${second.id}.cap.xml`),
    ];

    expect([initial.text('msgType'), initial.text('references'), update.text('msgType')]).toEqual([
      'Alert',
      null,
      'Update',
    ]);
    expect(update.text('references')).toBe(
      ['sender', 'identifier', 'sent'].map((name) => initial.text(name)).join(','),
    );
    expect(update.text('references')).toBe(`macs-hub@hub.example.org,${first.id},${first.asOf.slice(0, 19)}-00:00`);
    expect(inside(update, 'polygon')).toEqual(['-7,110 -7,111 -8,111 -7,110']);
    expect(inside(update, 'headline')).toEqual(['ICS 209 NO 2 UPDATE: =Banjir "Kali" <b>&amp;']);
  });

  test('as CAP and EDXL is restricted unless it is the public’s copy', async () => {
    const marks = async (reader: Client) => {
      const envelope = await xml(reader, `/reports/${second.id}.edxl.xml`);
      return [
        envelope.text('combinedConfidentiality'),
        ...inside(envelope, 'scope'),
        inside(envelope, 'restriction').length,
      ];
    };

    expect(await marks(center)).toEqual([expect.stringMatching(/^RESTRICTED/), 'Restricted', 1]);
    expect(await marks(hub.anonymous)).toEqual(['UNCLASSIFIED AND NOT SENSITIVE', 'Public', 0]);
  });

  test('as EDXL references the one before, and is read back as an alert by another hub', async () => {
    const envelope = await text(center, `/reports/${second.id}.edxl.xml`);

    expect(readXml(envelope).text('distributionReference')).toBe(
      `${first.id},macs-hub@hub.example.org,${first.asOf.slice(0, 19)}-00:00`,
    );
    expect(readAlertDocument(Buffer.from(envelope)).records).toMatchObject([
      { type: 'UPDATE', hazard: 'FLOOD', regions: ['ID.34.04'], references: [{ identifier: first.id }], omissions: [] },
    ]);
  });

  test.each(['json', 'txt', 'cap.xml', 'edxl.xml'])('as %s is refused as the graph would refuse it', async (format) => {
    const status = async (id: string, query = '', headers = {}) =>
      (await get(center, `/reports/${id}.${format}${query}`, headers)).status;

    expect([
      await status('none'),
      await status(first.id, '?lang=fr'),
      await status(first.id, '', { authorization: 'Bearer wrong' }),
    ]).toEqual([404, 400, 401]);
  });
});

test('a drill never passes for real, nor a draft or a live snapshot for approved', async () => {
  const number = unique('DRILL');
  const drill = await commander.openIncident({ number, exercise: true, region: 'ID.35' });
  const marks = async (id: string) => {
    const envelope = await xml(commander, `/reports/${id}.edxl.xml`);
    const radio = (await text(commander, `/reports/${id}.txt`)).split('ICS 209')[0];
    return [
      ...inside(envelope, 'identifier'),
      ...inside(envelope, 'status'),
      envelope.text('distributionStatus'),
      radio,
    ];
  };
  const EXERCISE = 'EXERCISE - NOT A REAL INCIDENT\n';
  const { id } = await commander.prepare(drill);

  expect(await marks(id)).toEqual([`${id}-draft`, 'Draft', 'Test', `${EXERCISE}DRAFT - NOT APPROVED\n`]);
  expect((await get(hub.admin, `/reports/${id}.txt`)).status).toBe(404);
  expect(await features(commander, `?number=${number}`)).toMatchObject([
    { properties: { exercise: true, asOf: null } },
  ]);
  // Each new snapshot replaces the last, so one can go between these two requests.
  await eventually(async () => {
    const { liveIcs209: live } = await commander.call('incident', { id: drill }, 'liveIcs209 { id }');
    expect(await marks(live.id)).toEqual([
      `${live.id}-live`,
      'Draft',
      'Test',
      `${EXERCISE}LIVE SNAPSHOT - NOT APPROVED\n`,
    ]);
  });

  await commander.call('approveIcs209', { id });

  expect(await marks(id)).toEqual([id, 'Exercise', 'Exercise', EXERCISE]);
  expect(inside(await xml(commander, `/feeds/cap.atom?number=${number}`), 'title')[1]).toMatch(/^EXERCISE/);
});

describe('the feeds', () => {
  const names = async (reader: Client, query = '') =>
    (await features(reader, query)).map(({ properties }: any) => properties.name);

  test('hold the incidents that the caller may see, and can be narrowed', async () => {
    expect(await names(commander, '?exercise=false')).toEqual(['Elsewhere', 'Longsor', NAME]);
    expect(await names(center)).toEqual(['Longsor', NAME]);
    expect(await names(hub.anonymous)).toEqual([NAME]);
    expect(await names(commander, '?region=id.34&hazards=landslide,fire&closed=false')).toEqual(['Longsor']);
    expect(await names(center, '?closed=true')).toEqual([]);
  });

  test.each(['region=Sleman', 'hazards=METEOR', 'closed=maybe', 'geometry=line', 'region=ID&region=US'])(
    'refuse ?%s',
    async (query) => {
      expect((await get(center, `/feeds/incidents.geojson?${query}`)).status).toBe(400);
    },
  );

  test('as GeoJSON have longitude first, and perimeters that run anticlockwise', async () => {
    expect(await features(center)).toMatchObject([
      { geometry: null, properties: { reportNumber: null } },
      {
        geometry: { type: 'Point', coordinates: [110.5, -7.75] },
        properties: { reportNumber: 2, dead: 0, injured: null, reportUrl: `${PUBLIC_URL}/reports/${second.id}.json` },
      },
    ]);
    expect((await features(center, '?geometry=perimeter'))[1].geometry.coordinates).toEqual([
      [[...CLOCKWISE].reverse()],
    ]);
  });

  test('as HXL have a row of hashtags, and text that no spreadsheet takes for a formula', async () => {
    const [, row] = parse<any>(await text(center, '/feeds/incidents.hxl.csv'), { from_line: 2, columns: true });

    expect(row).toMatchObject({
      '#crisis+name': `'${NAME}`,
      '#geo+lat': '-7.75',
      '#affected+killed': '0',
      '#affected+injured': '',
    });
  });

  test('as Atom link to the latest CAP message of each incident that has reported', async () => {
    const { entries } = readAlertDocument(Buffer.from(await text(center, '/feeds/cap.atom')));

    expect(entries.map(({ link }) => link)).toEqual([`${PUBLIC_URL}/reports/${second.id}.cap.xml`]);
  });

  test('are for no shared cache when a token was sent, and are not given in part', async () => {
    const { headers } = await get(center, '/feeds/cap.atom');
    expect([headers.get('cache-control'), headers.get('vary')]).toEqual([
      'private, no-cache',
      'Authorization, Cookie, Accept-Encoding',
    ]);
    expect(await (await get(center, '/feeds/cap.atom', { 'accept-encoding': 'identity' })).text()).toMatch(/^<\?xml/);

    hub.down.add('planning');
    expect((await get(center, '/feeds/cap.atom?lang=id')).status).toBe(503);
  });

  test('answer 304 until what this caller would see has changed', async () => {
    let etag = '';
    const poll = async () => {
      const response = await get(center, '/feeds/incidents.hxl.csv', { 'if-none-match': etag });
      etag = response.headers.get('etag')!;
      return response.status;
    };
    const after = (change: Promise<unknown>) => change.then(poll);
    const onFlood = (mutation: string, args: object) => commander.call(mutation, { incidentId: flood, ...args });
    const edit = ({ agencyId }: Client, input: object) => hub.admin.call('updateAgency', { id: agencyId, input });

    expect({
      first: await poll(),
      again: await poll(),
      unapproved: await after(onFlood('updateSituation', { input: { percentContained: 40 } })),
      approved: await after(commander.publish(flood)),
      narrowed: await after(onFlood('setIcs209BlockAudience', { block: 31, audience: 'COMMAND' })),
      leadRenamed: await after(edit(commander, { name: 'BPBD Contoh' })),
      accessLost: await after(edit(center, { jurisdiction: [] })),
      settled: await poll(),
    }).toEqual({
      first: 200,
      again: 304,
      unapproved: 304,
      approved: 200,
      narrowed: 200,
      leadRenamed: 200,
      accessLost: 200,
      settled: 304,
    });
  });
});
