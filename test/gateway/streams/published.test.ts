import { print } from 'graphql';
import { useHub } from '../../support/hub';
import { eventually } from '../../support/wait';

const hub = useHub({ federated: true });

test('a center that was offline gets the reports it missed, in order', async () => {
  const [commander, center] = [await hub.agency(), await hub.center('ID.34')];
  const flood = await commander.openIncident();
  const seen = await commander.publish(flood);
  await commander.publish(flood);
  await commander.publish(flood);

  const stream = center.subscribe('ics209Published', { after: seen.cursor }, 'number');

  expect(await stream.take(2)).toEqual([{ number: 2 }, { number: 3 }]);
});

/** A commander with a flood, a center that follows it, and the cursor before any of its reports. */
async function setUp() {
  const [commander, center] = [await hub.agency(), await hub.center('ID.34')];
  return { commander, center, flood: await commander.openIncident(), after: await center.call('ics209Cursor') };
}

test('"0" is the beginning, and no cursor is now', async () => {
  const { commander, center, flood } = await setUp();
  const filter = { ids: [flood] };
  await commander.publish(flood);

  const fromStart = center.subscribe('ics209Published', { filter, after: '0' }, 'number');
  const fromNow = await center.listen('ics209Published', { filter }, 'number');
  await commander.publish(flood);

  expect(await fromStart.take(2)).toEqual([{ number: 1 }, { number: 2 }]);
  expect(await fromNow.take(1)).toEqual([{ number: 2 }]);
});

test.each(['999999', '99999999999999999999999', '-1', '1.5', 'yesterday', ''])(
  'the cursor "%s" is refused on every channel',
  async (after) => {
    const refusal = [{ extensions: { code: 'BAD_USER_INPUT' } }];
    const events = await hub.anonymous.listen('ics209Published', { after });

    expect(await hub.anonymous.subscribe('ics209Published', { after }).ended()).toMatchObject(refusal);
    expect(await events.ended()).toBe('complete');
    expect(events.results).toMatchObject([{ errors: refusal }]);
    expect(await hub.anonymous.refusal('ics209Feed', { after })).toMatchObject({ code: 'BAD_USER_INPUT' });
  },
);

test('SSE resumes from Last-Event-ID, which overrides the operation’s own cursor', async () => {
  const { commander, center, flood, after } = await setUp();
  const { cursor } = await commander.publish(flood);
  const first = await center.listen('ics209Published', { after }, 'number');
  await first.take(1);
  first.close();
  await commander.publish(flood);

  const second = await center.listen('ics209Published', { after }, 'number', { 'last-event-id': first.lastEventId });

  expect(first.lastEventId).toBe(cursor);
  expect(await second.take(1)).toEqual([{ number: 2 }]);
});

test('a filter picks the same reports for the stream as for the feed', async () => {
  const { commander, flood, after } = await setUp();
  const fire = await commander.openIncident({ hazard: 'FIRE', region: 'ID.33.74', number: 'Api-1' });
  const drill = await commander.openIncident({ region: 'ID.33.10', affectedRegions: ['ID.34.02'], exercise: true });
  for (const id of [flood, fire, drill]) await commander.publish(id);
  const cases: [object, string[]][] = [
    [{}, [flood, fire, drill]],
    [{ ids: null, region: null }, [flood, fire, drill]],
    [{ ids: [fire.toUpperCase(), drill] }, [fire, drill]],
    [{ number: 'API-1' }, [fire]],
    [{ region: 'ID.34' }, [flood, drill]],
    [{ region: 'ID.33', hazards: ['FLOOD', 'TSUNAMI'] }, [drill]],
    [{ exercise: true, closed: false }, [drill]],
  ];

  const streams = cases.map(([filter]) => commander.subscribe('ics209Published', { filter, after }, 'incident { id }'));

  for (const [index, [filter, ids]] of cases.entries()) {
    const expected = ids.map((id) => ({ incident: { id } }));
    expect(await streams[index]!.take(ids.length)).toEqual(expected);
    expect(await commander.call('ics209Feed', { filter, after }, 'nodes { incident { id } }')).toEqual({
      nodes: expected,
    });
  }
});

test('readers who reconnect at random while several incidents publish get each report once, in order', async () => {
  const { commander, center, after } = await setUp();
  const [incidents, reportsEach] = [5, 22];
  const total = incidents * reportsEach;
  const selection = 'id number cursor incidentNumber';

  async function publishSeries(): Promise<any[]> {
    const id = await commander.openIncident();
    const reports = [];
    while (reports.length < reportsEach) reports.push(await commander.publish(id, selection));
    return reports;
  }
  async function readFitfully(seed: number, transport: 'subscribe' | 'listen'): Promise<any[]> {
    const received: any[] = [];
    while (received.length < total) {
      seed = (seed * 48271) % 2147483647;
      const stream = await center[transport]('ics209Published', { after: received.at(-1)?.cursor ?? after }, selection);
      // With none to wait for, it drops while it is still connecting or catching up.
      await stream.take(Math.min(seed % 9, total - received.length));
      stream.close();
      received.push(...stream.events);
    }
    return received;
  }

  const [series, ...readers] = await Promise.all([
    Promise.all(Array.from({ length: incidents }, publishSeries)),
    readFitfully(209, 'subscribe'),
    readFitfully(215, 'listen'),
  ]);

  const published = series.flat().sort((one, other) => Number(one.cursor) - Number(other.cursor));
  expect(readers).toEqual([published, published]);
  // More than one page of the log, for a reader who comes only now.
  expect(await center.subscribe('ics209Published', { after }, selection).take(total)).toEqual(published);
  expect(await center.call('ics209Feed', { after, first: 200 }, `nodes { ${selection} }`)).toEqual({
    nodes: published,
  });
}, 180_000);

test.each(['Log', 'Render'])('Planning failing at %s delays reports and loses none', async (step) => {
  const { commander, center, flood, after } = await setUp();
  let failures = 0;
  hub.beforeCall = (_, { document }) => {
    if (!print(document).includes(step === 'Log' ? 'ics209Log' : 'ics209sById')) return;
    failures++;
    throw new Error('connect ECONNREFUSED');
  };
  const stream = center.subscribe('ics209Published', { after }, 'number');
  await commander.publish(flood);
  await commander.publish(flood);
  await eventually(() => expect(failures).toBeGreaterThan(0));
  expect(stream.results).toEqual([]);

  hub.beforeCall = undefined;

  await stream.take(2);
  expect(stream.results).toEqual([1, 2].map((number) => ({ data: { ics209Published: { number } } })));
});

test('Finance being down costs a subscriber only Finance’s fields', async () => {
  const { commander, flood, after } = await setUp();
  await commander.publish(flood);
  await commander.publish(flood);
  hub.down.add('finance');

  const stream = commander.subscribe('ics209Published', { after }, 'number incident { name funds { name } }');

  await stream.take(2);
  expect(stream.results).toMatchObject(
    [1, 2].map((number) => ({
      data: { ics209Published: { number, incident: { name: 'Banjir Contoh', funds: null } } },
      errors: [{ extensions: { code: 'UNAVAILABLE' } }],
    })),
  );
});

test('a hub that stops tells its readers to come back, and they resume where they were', async () => {
  const { commander, center, flood, after } = await setUp();
  const socket = center.subscribe('ics209Published', { after }, 'cursor');
  const events = await center.listen('ics209Published', { after }, 'cursor');
  await commander.publish(flood);
  const [{ cursor }] = await socket.take(1);

  await hub.stop();
  await hub.start();
  await commander.publish(flood);

  expect([await socket.ended(), await events.ended()]).toEqual([1001, 'dropped']);
  expect(await center.subscribe('ics209Published', { after: cursor }, 'number').take(1)).toEqual([{ number: 2 }]);
});
