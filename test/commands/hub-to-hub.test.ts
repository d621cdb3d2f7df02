import { randomUUID } from 'node:crypto';
import type { RelayEvent } from '../../cli/relay/relay';
import { selectionOf } from '../../core/values/value-type';
import { areaFigures } from '../../forms/planning/ics209/areas';
import { ics209 } from '../../forms/planning/ics209/form';
import { built } from '../support/built';
import { unique, type Client } from '../support/client';
import { useHub, type TestHub } from '../support/hub';
import { Link } from '../support/link';
import { useReceivers } from '../support/receivers';
import { contentsOf, OtherHub, tampered } from '../support/seals';
import { eventually } from '../support/wait';

const { relayReports } = built('cli/relay/relay');

const post = useHub({ federated: true, environment: { MACS_HUB_NAME: 'Posko Contoh' } });
const { receiver, environment } = useReceivers();
const province = useHub({ federated: true, environment });
const nation = useHub({ federated: true });

const WHOLE = `id asOf exercise withheldBlocks ${selectionOf(ics209).slice(1, -1)}`;

const administratorAt = (hub: TestHub, agency = {}) => hub.agency(agency, { administrator: true });
const address = ({ hub, token }: Client, url = hub.url) => ({ url, token });

/** Runs a relay until it has caught up, and returns what it did. */
async function relay(from: Client, to: Client, agency?: string): Promise<RelayEvent[]> {
  const options = { from: address(from), to: address(to), agency, signal: new AbortController().signal };
  const events: RelayEvent[] = [];
  for await (const event of relayReports(options)) if (event.kind !== 'up') events.push({ ...event });
  return events;
}

const reportsOf = async (reader: Client, id: string, selection = 'number') =>
  (await reader.call('incident', { id }, `ics209s { nodes { ${selection} } }`))?.ics209s.nodes;
const numbered = (...numbers: number[]) => numbers.map((number) => ({ number }));

/** An incident at the command post, outside every other test's regions, with some approved reports. */
async function incidentWith(reports: number, input: object = {}) {
  const commander = await post.agency();
  const id = await commander.openIncident({ number: unique('N'), region: null, ...input });
  for (let count = 0; count < reports; count++) await commander.publish(id);
  return { commander, id };
}

test('two hubs, with either link cut for a while, end with the same reports', async () => {
  const [filer, center, localCenter] = [
    await administratorAt(province),
    await province.center('ID.34'),
    await post.center('ID.34'),
  ];
  const { commander, id } = await incidentWith(0, { region: 'ID.34.04', point: { latitude: -7.7, longitude: 110.4 } });
  await commander.call('updateSituation', {
    incidentId: id,
    input: { size: { value: 12.5, unit: 'ha' }, remarks: ' Dua\nbaris ' },
  });
  await commander.call('reportFigures', {
    incidentId: id,
    input: { source: 'Pos', public: [{ condition: 'DEAD', total: 2 }] },
  });
  await commander.publish(id);
  const stream = center.subscribe('ics209Published', { after: '0', filter: { ids: [id] } }, 'number');

  const [toPost, toProvince] = [await new Link(post).open(), await new Link(province).open()];
  const stop = new AbortController();
  const events: RelayEvent[] = [];
  const ends = { from: address(commander, toPost.url), to: address(filer, toProvince.url) };
  const running = (async () => {
    for await (const event of relayReports({ ...ends, interval: 50, signal: stop.signal })) events.push(event);
  })();
  try {
    await stream.take(1);
    for (const link of [toPost, toProvince]) {
      link.cut();
      await commander.publish(id);
      await commander.publish(id);
      await eventually(() => expect(events.at(-1)?.kind).toBe('down'));
      link.mend();
      await stream.take(2);
    }
  } finally {
    stop.abort();
    await running;
    await Promise.all([toPost.close(), toProvince.close()]);
  }

  const relayed = await reportsOf(center, id, WHOLE);
  expect(relayed).toEqual(await reportsOf(localCenter, id, WHOLE));
  expect(relayed[0]).toMatchObject({ approval: { name: commander.name }, publicStatus: { total: 2 } });
  expect(stream.events).toEqual(numbered(1, 2, 3, 4, 5));
  expect((await reportsOf(center, id, 'origin { hubId hubName leadAgencyName }'))[0].origin).toEqual({
    hubId: (await post.anonymous.call('hub')).id,
    hubName: 'Posko Contoh',
    leadAgencyName: `Agency ${commander.agencyCode}`,
  });
});

test('a relayed report reaches the target’s webhooks, and can be acknowledged and sent on as CAP', async () => {
  const [filer, { commander, id }] = [await administratorAt(province), await incidentWith(1)];
  const hook = await receiver.webhookOf(filer, id);

  await relay(commander, filer);

  const { data } = JSON.parse((await hook.called(1))[0]!.body);
  expect(data).toMatchObject({ number: 1, approval: { name: commander.name }, origin: { hubName: 'Posko Contoh' } });
  await filer.call('acknowledgeIcs209', { id: data.id });
  const cap = await fetch(`${province.url}/reports/${data.id}.cap.xml`, { headers: filer.headers });
  expect(await cap.text()).toContain(`<senderName>Agency ${commander.agencyCode}</senderName>`);
});

test('areas and corrections arrive, and an area’s part is taken back with its block', async () => {
  const [filer, { commander, id: incidentId }] = [await administratorAt(province), await incidentWith(0)];
  const count = (area: string, counts: object) =>
    commander.call('reportFigures', { incidentId, input: { source: 'Pos', area, ...counts } });
  await count('ID.34.04.06', { public: [{ condition: 'DEAD', total: 21 }], affected: 900 });
  await count('ID.34.04.07', { measures: [{ name: 'Lumpur', unit: 'm3', value: 2.5 }] });
  const wrong = await commander.publish(incidentId);
  await commander.publish(incidentId, 'id', { corrects: { id: wrong.id, reason: 'Salah ketik' } });
  const selection = `corrects { id reason } correctedBy { number } affected areas ${selectionOf(areaFigures)}`;

  await relay(commander, filer);

  const relayed = await reportsOf(filer, incidentId, selection);
  expect(relayed).toEqual(await reportsOf(commander, incidentId, selection));
  expect(relayed).toMatchObject([
    { correctedBy: { number: 2 }, areas: [{ name: 'Mlati', affected: 900 }, { measures: [{ value: 2.5 }] }] },
    { corrects: { id: wrong.id, reason: 'Salah ketik' } },
  ]);

  await commander.call('setIcs209BlockAudience', { incidentId, block: 31, audience: 'COMMAND' }, 'version');
  await relay(commander, filer);

  expect((await reportsOf(filer, incidentId, 'corrects { reason } affected areas { name }'))[1]).toEqual({
    ...{ corrects: { reason: null }, affected: null },
    areas: [{ name: 'Depok' }],
  });
});

test('a cursor that the source does not know, as after its disk was rolled back, skips nothing', async () => {
  const [filer, { commander }] = [await administratorAt(province), await incidentWith(1)];
  const source = `${(await commander.call('hub')).id} ${commander.memberId}`;
  await filer.call('saveRelayCursor', { source, cursor: '999999.0' });

  expect(await relay(commander, filer)).toMatchObject([{ kind: 'filed', report: 1 }]);
  expect(await filer.call('relayCursor', { source })).not.toBe('999999.0');
});

test('a relay that starts again goes on from the cursor that the target kept', async () => {
  const [filer, { commander, id }] = [await administratorAt(province), await incidentWith(1)];
  await relay(commander, filer);
  const asked: string[] = [];
  province.beforeCall = (_, { document }) => asked.push(JSON.stringify(document));

  expect(await relay(commander, filer)).toEqual([]);
  expect(asked.join()).not.toContain('fileRelayed');

  await commander.publish(id);
  expect(await relay(commander, filer)).toMatchObject([{ kind: 'filed', report: 2 }]);
});

test('only what a center may see leaves, even with command’s token, and what is taken back later is taken back everywhere', async () => {
  const [first, second] = [await administratorAt(province), await administratorAt(nation)];
  const { commander, id } = await incidentWith(0);
  const move = (block: number, audience: string) =>
    commander.call('setIcs209BlockAudience', { incidentId: id, block, audience }, 'version');
  await commander.call('updateSituation', { incidentId: id, input: { remarks: 'SECRET', weather: 'REGRETTED' } });
  await commander.call('setSharing', { incidentId: id, input: { public: true } });
  await move(47, 'PARTNER');
  const report = await commander.publish(id);
  await commander.prepare(id);
  const earlySeal = await commander.call('ics209Seal', { id: report.id });
  const both = async () => [await relay(commander, first), await relay(first, second)];
  const seen = () =>
    Promise.all([first, second, nation.admin].map((reader) => reportsOf(reader, id, 'remarks weather withheldBlocks')));

  await both();
  expect(JSON.stringify(contentsOf(earlySeal))).toMatch(/^(?!.*SECRET).*REGRETTED/);
  expect(await seen()).toEqual(Array(3).fill([{ remarks: null, weather: 'REGRETTED', withheldBlocks: [47] }]));
  expect(await province.anonymous.call('incident', { id })).toBeNull();

  await move(35, 'COMMAND');
  expect(await both()).toMatchObject([[{ kind: 'narrowed' }], [{ kind: 'narrowed' }]]);
  await first.call('fileRelayedIcs209', { incidentId: id, seal: earlySeal });
  expect(await seen()).toEqual(Array(3).fill([{ remarks: null, weather: null, withheldBlocks: [35, 47] }]));
  expect(JSON.stringify(contentsOf(await first.call('ics209Seal', { id: report.id })))).not.toContain('REGRETTED');
});

test('withholding block 22 takes the incident’s point back too', async () => {
  const point = { latitude: -7.7, longitude: 110.4 };
  const [filer, { commander, id }] = [await administratorAt(province), await incidentWith(1, { point })];
  const relayed = async () => {
    await relay(commander, filer);
    return (await filer.call('incident', { id }, 'point { latitude longitude }')).point;
  };
  expect(await relayed()).toEqual(point);

  await commander.call('setIcs209BlockAudience', { incidentId: id, block: 22, audience: 'PARTNER' }, 'version');

  expect(await relayed()).toBeNull();
});

test('an incident that comes into view later arrives with its earlier reports; a public one does not', async () => {
  const [filer, reader, { commander, id }] = [
    await administratorAt(province),
    await post.agency(),
    await incidentWith(2),
  ];
  await commander.call('setSharing', { incidentId: id, input: { public: true } });
  expect(await relay(reader, filer)).toEqual([]);

  await post.admin.call('updateAgency', { id: reader.agencyId, input: { jurisdiction: ['ID.51'] } });
  await commander.call('updateIncident', { incidentId: id, input: { region: 'ID.51.01' } });
  await relay(reader, filer);

  expect(await reportsOf(filer, id)).toEqual(numbered(1, 2));
});

test('a new name, a closing and a duplicate follow without a report, and an old seal undoes none of it', async () => {
  const [filer, { commander, id }] = [await administratorAt(province), await incidentWith(1, { region: 'ID.52.01' })];
  const { seal } = await commander.call('incident', { id }, 'seal');
  const counted = async () =>
    (await filer.call('regionTotals', { filter: { region: 'ID.52' } }, 'incidents')).incidents;
  await relay(commander, filer);
  expect(await counted()).toBe(1);

  await commander.call('updateIncident', { incidentId: id, input: { name: 'Banjir Baru' } });
  await commander.call('markDuplicate', {
    incidentId: id,
    duplicateOfId: await commander.openIncident({ region: null }),
  });
  await relay(commander, filer);
  await filer.call('fileRelayedIncident', { seal });

  expect(await filer.call('incident', { id }, 'name closedAt origin { duplicate }')).toEqual({
    ...(await commander.call('incident', { id }, 'closedAt')),
    name: 'Banjir Baru',
    origin: { duplicate: true },
  });
  expect(await counted()).toBe(0);
  const feed = await fetch(`${province.url}/feeds/incidents.geojson`, { headers: filer.headers });
  expect(await feed.json()).toMatchObject({ features: [{ properties: { duplicate: true } }] });
});

test('rings, two-way links, a diamond and relays that run at once file each report once', async () => {
  const { commander, id } = await incidentWith(3);
  const [atPost, atProvince, atNation] = [
    await administratorAt(post),
    await administratorAt(province),
    await administratorAt(nation),
  ];

  await Promise.all([relay(commander, atProvince), relay(commander, atProvince)]);
  const diamond = await Promise.all([relay(commander, atNation), relay(atProvince, atNation)]);
  await relay(commander, atProvince);
  const back = [
    await relay(atProvince, atPost),
    await relay(atNation, atPost),
    await relay(atNation, await administratorAt(province)),
  ];

  expect(diamond.flat().filter(({ kind }) => kind !== 'filed')).toEqual([]);
  expect(back).toEqual([[], [], []]);
  for (const reader of [commander, atProvince, atNation]) {
    expect(
      (await reader.call('ics209Feed', {}, 'nodes { number incident { id } }')).nodes.filter(
        (each: any) => each.incident.id === id,
      ),
    ).toMatchObject(numbered(1, 2, 3));
  }
  expect(
    (await atPost.call('incidents', {}, 'nodes { origin { hubId } }')).nodes.filter((each: any) => each.origin),
  ).toEqual([]);
});

test('a number that is taken gets its hub’s mark, and the incident that had it is untouched', async () => {
  const [filer, number] = [await administratorAt(province), unique('N')];
  const local = await filer.openIncident({ number: number.toLowerCase(), region: null });
  const { commander, id } = await incidentWith(1, { number });

  await relay(commander, filer);

  expect(await filer.call('incident', { id }, 'number latestIcs209 { incidentNumber }')).toEqual({
    number: `${number}@${(await commander.call('hub')).id.slice(0, 6)}`,
    latestIcs209: { incidentNumber: number },
  });
  expect(await reportsOf(filer, local)).toEqual([]);
});

describe('who may file', () => {
  test('another agency cannot append, though the hub administrator can take over', async () => {
    const [filer, rival] = [
      await administratorAt(province),
      await administratorAt(province, { jurisdiction: ['ID.53'] }),
    ];
    const { commander, id } = await incidentWith(1, { region: 'ID.53.01' });
    await relay(commander, filer);
    const seal = await commander.call('ics209Seal', await commander.publish(id, 'id'));

    expect(await rival.refusal('fileRelayedIcs209', { incidentId: id, seal })).toMatchObject({ code: 'FORBIDDEN' });
    for (let starts = 0; starts < 2; starts++) {
      expect(await relay(commander, rival)).toMatchObject([
        { kind: 'refused', reason: expect.stringContaining('Another agency') },
      ]);
    }
    expect(await relay(commander, province.admin)).toMatchObject([{ kind: 'filed', report: 2 }]);
  });

  test('not even the agency that relays an incident can alter a report, or make one up', async () => {
    const [filer, { commander, id }] = [await administratorAt(province), await incidentWith(1)];
    await relay(commander, filer);
    const [second, third] = [await commander.publish(id, 'id'), await commander.publish(id, 'id')];
    const genuine = await commander.call('ics209Seal', second);
    const codeFor = async (seal: string, incidentId = id) =>
      (await filer.refusal('fileRelayedIcs209', { incidentId, seal })).code;

    expect(await codeFor(tampered(genuine, { asOf: '2026-01-01T00:00:00.000Z' }))).toBe('BAD_USER_INPUT');
    expect(await codeFor((await commander.call('incident', { id }, 'seal')).seal)).toBe('BAD_USER_INPUT');
    expect(await codeFor(new OtherHub().report(id, { number: 2 }))).toBe('FORBIDDEN');
    expect(await codeFor(genuine, await filer.openIncident({ region: null }))).toBe('FORBIDDEN');
    expect(await codeFor(await commander.call('ics209Seal', third))).toBe('CONFLICT');
    expect(await reportsOf(filer, id)).toEqual(numbered(1));
  });

  test('claiming an incident’s id first neither blocks it nor passes for it', async () => {
    const [filer, squatter, { commander, id }] = [
      await administratorAt(province),
      await administratorAt(province),
      await incidentWith(1),
    ];
    await squatter.call('fileRelayedIncident', { seal: new OtherHub().incident({ id }) });

    await relay(commander, filer);

    expect(
      (await filer.call('incidents', {}, 'nodes { origin { hubId incidentId } latestIcs209 { number } }')).nodes,
    ).toEqual([{ origin: { hubId: (await commander.call('hub')).id, incidentId: id }, latestIcs209: { number: 1 } }]);
  });

  test('what a seal holds is checked like any input, and a number is given to one report only', async () => {
    const [filer, other, id] = [await administratorAt(province), new OtherHub(), randomUUID()];
    await filer.call('fileRelayedIncident', { seal: other.incident({ id }) });
    const refusalOf = (values: object) =>
      filer.refusal('fileRelayedIcs209', { incidentId: id, seal: other.report(id, values) });

    expect(await refusalOf({ percentContained: 140 })).toMatchObject({
      message: expect.stringContaining('percentContained'),
    });
    expect(await refusalOf({ remarks: 'a\0b' })).toMatchObject({ code: 'BAD_USER_INPUT' });
    await filer.call('fileRelayedIcs209', { incidentId: id, seal: other.report(id) });
    expect(await refusalOf({})).toMatchObject({
      code: 'CONFLICT',
      message: expect.stringContaining('another report 1'),
    });
  });

  test('nobody at the target can take command of a relayed incident, or approve a report of it', async () => {
    const [filer, { commander, id: incidentId }] = [await administratorAt(province), await incidentWith(1)];
    await relay(commander, filer);

    const refusals = [
      await filer.refusal('assignPosition', { incidentId, memberId: filer.memberId, position: 'INCIDENT_COMMANDER' }),
      await filer.refusal('prepareIcs209', { incidentId }),
      await province.admin.refusal('closeIncident', { incidentId }),
    ];

    expect(refusals).toEqual(
      Array(3).fill({ code: 'FORBIDDEN', message: expect.stringContaining('relayed from Posko Contoh') }),
    );
  });

  test('a relay refuses to start with a token that may not file, or between a hub and itself', async () => {
    const reader = await administratorAt(post);

    await expect(relay(reader, await province.agency())).rejects.toMatchObject({ code: 'FORBIDDEN' });
    await expect(relay(reader, reader)).rejects.toHaveProperty('message', expect.stringContaining('are the same hub'));
  });
});

test('the record of a hub that has been relayed to is intact', async () => {
  const [filer, { commander }] = [await administratorAt(province), await incidentWith(1)];
  await relay(commander, filer);
  const faults: unknown[] = [];

  await built('core/journal/verify').verify(
    province.running.platform.db,
    built('cli/subgraphs').AUDITS,
    (fault: unknown) => faults.push(fault),
  );

  expect(faults).toEqual([]);
});
