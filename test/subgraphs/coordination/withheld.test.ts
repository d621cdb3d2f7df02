/** What a reader may not see must not change what they get. So each test changes it, and compares all their answers. */
import type { Client } from '../../support/client';
import { useHub } from '../../support/hub';
import { OtherHub } from '../../support/seals';

const hub = useHub({ liveSnapshots: false });

const at = (latitude: number, longitude: number) => ({ latitude, longitude });
const POINT = '{ latitude longitude }';
const CLUSTER = `count region pin { name } point ${POINT} bounds { southWest ${POINT} northEast ${POINT} }`;

async function publicIncident(commander: Client, input: object = {}): Promise<string> {
  const incidentId = await commander.openIncident(input);
  await commander.call('setSharing', { incidentId, input: { public: true } });
  return incidentId;
}

test('a withheld point moves no cluster, box or feed, and cannot be searched for', async () => {
  const [commander, center] = await Promise.all([hub.agency(), hub.center('ID.35')]);
  const region = 'ID.35.07';
  await publicIncident(commander, { name: 'Shown', region, point: at(-8, 112) });
  await publicIncident(commander, { name: 'Near it', region, point: at(-8, 112.1) });
  const incidentId = await publicIncident(commander, { name: 'Hidden', region, point: at(-8.25, 112.75) });
  await commander.publish(incidentId);
  const move = (audience: string) => commander.call('setIcs209BlockAudience', { incidentId, block: 22, audience });
  const around = { southWest: at(-8.3, 112.7), northEast: at(-8.2, 112.8) };
  const clusters = (reader: Client, within?: object) =>
    reader.call('incidentClusters', { filter: { region }, within }, CLUSTER);
  const feed = async ({ headers }: Client, name: string) =>
    (await fetch(`${hub.url}/feeds/${name}?region=${region}`, { headers })).text();
  const everything = (reader: Client) =>
    Promise.all([
      clusters(reader),
      clusters(reader, around),
      reader.call('incidentBoard', { filter: { region } }, `nodes { place incident { name point ${POINT} } }`),
      ...['incidents.geojson', 'incidents.hxl.csv', 'cap.atom'].map((name) => feed(reader, name)),
    ]);
  const unlocated = { count: 1, region, pin: { name: 'Hidden' }, point: null, bounds: null };

  await move('COORDINATION');
  expect(await clusters(hub.anonymous, around)).toEqual([unlocated]);
  expect(await clusters(center, around)).toMatchObject([{ point: at(-8.25, 112.75) }]);

  await move('COMMAND');
  expect(await clusters(center, around)).toEqual([unlocated]);
  expect(await clusters(commander, around)).toMatchObject([{ point: at(-8.25, 112.75) }]);

  const before = await Promise.all([hub.anonymous, center].map(everything));
  // So far off that, were it on the grid, the other two would share a cell.
  await commander.call('updateIncident', { incidentId, input: { point: at(-2, 140) } });
  expect(await Promise.all([hub.anonymous, center].map(everything))).toEqual(before);
});

describe('a block that a reader gets for the first time', () => {
  const CHANGE = 'uncomparedBlocks publicStatus { rows { total change } }';
  const dead = (total: number, change: number) => ({ rows: [{ total, change }] });

  test('is named as no comparison, in the draft’s preview and in that report only', async () => {
    const commander = await hub.agency();
    const incidentId = await publicIncident(commander);
    const input = { source: 'Posko', public: [{ condition: 'DEAD', total: 4 }] };
    await commander.call('reportFigures', { incidentId, input });
    const move = (audience: string) => commander.call('setIcs209BlockAudience', { incidentId, block: 31, audience });
    const read = (reader: Client, { id }: { id: string }) => reader.call('ics209', { id }, CHANGE);
    await move('PUBLIC');
    const first = await commander.publish(incidentId);
    expect(await read(hub.anonymous, first)).toEqual({ uncomparedBlocks: [], publicStatus: dead(4, 4) });

    const second = await commander.prepare(incidentId);
    await move('COORDINATION');
    await move('PUBLIC');
    const uncompared = { uncomparedBlocks: [31], publicStatus: dead(4, 4) };
    expect(await commander.call('ics209', { ...second, seenBy: 'PUBLIC' }, CHANGE)).toEqual(uncompared);
    await commander.call('approveIcs209', second);
    const third = await commander.publish(incidentId);

    expect(await read(hub.anonymous, first)).toEqual({ uncomparedBlocks: [], publicStatus: null });
    expect(await read(hub.anonymous, second)).toEqual(uncompared);
    expect(await read(commander, second)).toEqual({ uncomparedBlocks: [], publicStatus: dead(4, 0) });
    expect(await read(hub.anonymous, third)).toEqual({ uncomparedBlocks: [], publicStatus: dead(4, 0) });
  });

  test('is named so in a relayed report too', async () => {
    const [relayer, other] = [await hub.agency({}, { administrator: true }), new OtherHub()];
    const { id: incidentId } = await relayer.call('fileRelayedIncident', { seal: other.incident() });
    const file = (seal: string) => relayer.call('fileRelayedIcs209', { incidentId, seal }, CHANGE);
    const told = (change: number) => ({
      publicStatus: { rows: [{ condition: 'DEAD', total: 4, change, estimated: false }], total: 4, change },
    });

    await file(other.report(incidentId, {}, { withheldBlocks: [31] }));

    expect(await file(other.report(incidentId, { number: 2, ...told(4) }))).toEqual({
      uncomparedBlocks: [31],
      publicStatus: dead(4, 4),
    });
    expect(await file(other.report(incidentId, { number: 3, ...told(0) }))).toMatchObject({ uncomparedBlocks: [] });
  });
});
