import { getIntrospectionQuery } from 'graphql';
import WebSocket from 'ws';
import type { Client } from '../../support/client';
import { useHub } from '../../support/hub';
import { overWebSocket } from '../../support/stream';
import { eventually } from '../../support/wait';

const hub = useHub({ liveSnapshots: false });

const TRANSPORTS = {
  HTTP: async (client: Client, payload: object) => (await client.send(payload)).errors,
  async WebSocket(client: Client, payload: object) {
    const stream = overWebSocket(hub.url, client.token, payload);
    const ending = await stream.ended();
    return ending === 'complete' ? stream.results[0].errors : ending;
  },
};

/** A query exactly `depth` fields deep. */
const nested = (depth: number) => `{ incident(id: "x") { ${'duplicateOf { '.repeat(depth - 2)}id${' }'.repeat(depth)}`;

const repeated = (times: number, part: (index: number) => string) =>
  Array.from({ length: times }, (_, index) => part(index)).join(' ');

describe.each(Object.entries(TRANSPORTS))('over %s', (_, errorsOf) => {
  const outcome = async (query: string, variables?: object, client = hub.anonymous) =>
    (await errorsOf(client, { query, variables }))?.[0].extensions.code ?? 'answered';

  test('a query may be 12 fields deep, and no deeper, even through fragments', async () => {
    expect(await outcome(nested(12))).toBe('answered');
    expect(await outcome(nested(13))).toBe('LIMIT_EXCEEDED');

    const fragments = repeated(
      11,
      (n) => `fragment F${n} on Incident { duplicateOf { ${n < 10 ? `...F${n + 1}` : 'id'} } }`,
    );
    expect(await outcome(`{ incident(id: "x") { ...F0 } } ${fragments}`)).toBe('LIMIT_EXCEEDED');
  });

  test('the cost counts page sizes, whether written out, in a variable or in its default', async () => {
    const pages = (size: string) =>
      `incidents(first: ${size}) { nodes { ics209s(first: ${size}) { nodes { incident { costs(first: ${size}) { totalCount } } } } } }`;

    expect(await outcome(`{ ${pages('10')} }`)).toBe('answered');
    expect(await outcome(`{ ${pages('200')} }`)).toBe('LIMIT_EXCEEDED');
    expect(await outcome(`query ($n: Int) { ${pages('$n')} }`, { n: 10 })).toBe('answered');
    expect(await outcome(`query ($n: Int) { ${pages('$n')} }`, { n: 200 })).toBe('LIMIT_EXCEEDED');
    expect(await outcome(`query ($n: Int = 200) { ${pages('$n')} }`)).toBe('LIMIT_EXCEEDED');
  });

  test('the cost counts aliases', async () => {
    const aliased = (times: number) => `{ ${repeated(times, (n) => `a${n}: ics209Cursor`)} }`;

    expect(await outcome(aliased(20))).toBe('answered');
    expect(await outcome(aliased(600))).toBe('LIMIT_EXCEEDED');
  });

  test.each([
    [
      'fragments that double at each step',
      `{ incident(id: "x") { ...F0 } } fragment F60 on Incident { id } ${repeated(60, (n) => `fragment F${n} on Incident { ...F${n + 1} ...F${n + 1} }`)}`,
    ],
    ['one field written thousands of times', `{ viewer { ${'id '.repeat(20_000)} } }`],
    ['nesting without end', `{ ${'a { '.repeat(20_000)} a ${'}'.repeat(20_000)} }`],
    ['too many tokens', `{ incidents(filter: { ids: [${'"x" '.repeat(150_000)}] }) { totalCount } }`],
    [
      'introspection many times over',
      `{ ${repeated(400, (n) => `a${n}: __schema { ...S }`)} } fragment S on __Schema { types { name fields { description type { kind } } } }`,
    ],
  ])('%s is refused', async (__, query) => {
    expect(await outcome(query)).toBe('LIMIT_EXCEEDED');
  });

  test('standard introspection passes', async () => {
    expect(await outcome(getIntrospectionQuery({ specifiedByUrl: true, inputValueDeprecation: true }))).toBe(
      'answered',
    );
  });

  test('a page holds 200 at most', async () => {
    expect(await outcome('{ regions(first: 200) { totalCount } }')).toBe('answered');
    expect(await outcome('{ regions(first: 201) { totalCount } }')).toBe('LIMIT_EXCEEDED');
  });

  test('text has 20,000 characters at most, and geometry a megabyte', async () => {
    const commander = await hub.agency();
    const incidentId = await commander.openIncident();
    const update = (input: object) =>
      outcome(
        'mutation ($incidentId: ID!, $input: SituationInput!) { updateSituation(incidentId: $incidentId, input: $input) { version } }',
        { incidentId, input },
        commander,
      );
    const ring = (positions: number) => ({
      type: 'Polygon',
      coordinates: [Array(positions).fill([110.123456, -7.123456])],
    });

    expect(await update({ remarks: 'x'.repeat(20_000) })).toBe('answered');
    expect(await update({ remarks: 'x'.repeat(20_001) })).toBe('LIMIT_EXCEEDED');
    expect(await update({ perimeter: ring(50_000) })).toBe('LIMIT_EXCEEDED');
  });
});

test('a subscription is measured like a query', async () => {
  const stream = hub.anonymous.subscribe(
    'ics209Published',
    {},
    `incident { ${'duplicateOf { '.repeat(10)}id${' }'.repeat(11)}`,
  );

  expect(await stream.ended()).toMatchObject([{ extensions: { code: 'LIMIT_EXCEEDED' } }]);
});

test('a request over 2 MB gets HTTP 413, or close code 1009', async () => {
  const payload = { query: '{ ics209Cursor }', variables: { padding: 'x'.repeat(2 * 1024 * 1024) } };

  expect(await hub.anonymous.send(payload)).toMatchObject({
    status: 413,
    errors: [{ extensions: { code: 'LIMIT_EXCEEDED' } }],
  });
  expect(await overWebSocket(hub.url, undefined, payload).ended()).toBe(1009);
});

test('a socket carries 100 subscriptions, and one more once one has ended', async () => {
  const socket = new WebSocket(`${hub.url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws');
  const received: any[] = [];
  const send = (message: object) => socket.send(JSON.stringify(message));
  socket
    .on('open', () => send({ type: 'connection_init' }))
    .on('message', (data) => received.push(JSON.parse(String(data))));
  await eventually(() => expect(received).toHaveLength(1));

  for (let id = 1; id <= 101; id++)
    send({ id: String(id), type: 'subscribe', payload: { query: 'subscription { ics209Published { id } }' } });
  await eventually(() => expect(received).toHaveLength(2));
  send({ id: '1', type: 'complete' });
  send({ id: 'next', type: 'subscribe', payload: { query: '{ ics209Cursor }' } });
  await eventually(() => expect(received).toHaveLength(4));
  socket.close();

  expect(received.slice(1)).toMatchObject([
    { id: '101', type: 'error', payload: [{ extensions: { code: 'LIMIT_EXCEEDED' } }] },
    { id: 'next', type: 'next' },
    { id: 'next', type: 'complete' },
  ]);
});

test.each(['/graphql?query={ics209Cursor}', '/healthz', '/no-such-route'])(
  '%s is answered with security headers',
  async (route) => {
    const { headers } = await fetch(hub.url + route);

    expect(Object.fromEntries(headers)).toMatchObject({
      'content-security-policy': "default-src 'none';frame-ancestors 'none'",
      'x-content-type-options': 'nosniff',
      'x-frame-options': 'DENY',
      'referrer-policy': 'no-referrer',
    });
    expect(headers.has('x-powered-by')).toBe(false);
  },
);
