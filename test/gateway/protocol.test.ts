import { buildClientSchema, getIntrospectionQuery, isEnumType, parse, validate, type GraphQLSchema } from 'graphql';
import { auditServer } from 'graphql-http';
import { EXAMPLES } from '../../gateway/explorer/examples';
import { Client, operation } from '../support/client';
import { ADMIN_TOKEN } from '../support/front-door';
import { useHub } from '../support/hub';
import { overSse } from '../support/stream';

const DASHBOARD = 'https://dashboard.example.org';
const hub = useHub({ federated: true, environment: { MACS_CORS_ORIGINS: DASHBOARD, MACS_MAX_REQUEST_BYTES: '20000' } });

const VIEWER = { query: '{ viewer { id } }' };
const JSON_BODY = { 'content-type': 'application/json' };
const request = (path: string, init?: RequestInit) => fetch(`${hub.url}${path}`, init);
const post = (body: unknown, headers: object = {}) =>
  request('/graphql', {
    method: 'POST',
    headers: { ...JSON_BODY, ...headers },
    body: typeof body === 'string' ? body : JSON.stringify(body),
  });
const codesIn = async (response: Response) =>
  ((await response.json()) as any).errors.map((error: any) => error.extensions?.code);

test('it passes every MUST and SHOULD of the GraphQL over HTTP audit', async () => {
  const results = (await auditServer({ url: `${hub.url}/graphql` })).filter(({ name }) => /^(MUST|SHOULD)/.test(name));

  expect(results.length).toBeGreaterThan(30);
  expect(results.filter(({ status }) => status !== 'ok').map(({ name }) => name)).toEqual([]);
});

describe('a bad token never falls back to anonymous', () => {
  test.each(['Bearer wrong', 'Bearer', 'Basic YTpi', ADMIN_TOKEN, ''])('"%s" gets 401', async (authorization) => {
    const response = await post(VIEWER, { authorization });

    expect([response.status, response.headers.get('www-authenticate')]).toEqual([401, 'Bearer']);
    expect(await codesIn(response)).toEqual(['UNAUTHENTICATED']);
  });

  test('on a WebSocket or SSE', async () => {
    const impostor = new Client(hub, 'wrong');

    expect(await impostor.socket(VIEWER).ended()).toBe(4403);
    expect(await (await impostor.listen('ics209Published')).ended()).toBe(401);
    expect(await hub.anonymous.socket(VIEWER).take(1)).toEqual([null]);
  });
});

describe('CORS', () => {
  const allowed = (response: Response) => response.headers.get('access-control-allow-origin');

  test('lets a partner’s dashboard send a token and a key, and read a refusal', async () => {
    const asked = 'authorization,content-type,idempotency-key,last-event-id';
    const headers = {
      origin: DASHBOARD,
      'access-control-request-method': 'POST',
      'access-control-request-headers': asked,
    };

    const preflight = await request('/graphql', { method: 'OPTIONS', headers });

    expect([preflight.ok, allowed(preflight), preflight.headers.get('access-control-allow-headers')]).toEqual([
      true,
      DASHBOARD,
      asked,
    ]);
    expect(allowed(await post(VIEWER, { origin: DASHBOARD }))).toBe(DASHBOARD);
    expect(allowed(await post(VIEWER, { origin: DASHBOARD, authorization: 'Bearer wrong' }))).toBe(DASHBOARD);
  });

  test('lets no other origin', async () => {
    expect(allowed(await post(VIEWER, { origin: 'https://other.example.org' }))).toBeNull();
  });
});

describe('every error has a code', () => {
  const open = (startedAt: string) =>
    `mutation { openIncident(input: { name: "A", hazard: FLOOD, startedAt: ${startedAt} }) { id } }`;

  test.each<[string, object]>([
    ['bad syntax', { query: '{ viewer {' }],
    ['an unknown field', { query: '{ nothing }' }],
    ['an unknown operation', { ...VIEWER, operationName: 'Other' }],
    ['a missing variable', { query: 'query ($id: ID!) { incident(id: $id) { id } }' }],
    ['a bad scalar', { query: open('"yesterday"') }],
    [
      'a bad scalar in a variable',
      operation('recordCost', { incidentId: 'a', input: { description: 'A', amount: 'much' } }),
    ],
    ['a NUL', operation('incidents', { filter: { number: 'a\0' } })],
    [
      'null for a condition',
      { query: 'query ($a: Boolean = true) { viewer @skip(if: $a) { id } }', variables: { a: null } },
    ],
    [
      'null for an inner condition',
      { query: 'query ($a: Boolean = true) { viewer { id @skip(if: $a) } }', variables: { a: null } },
    ],
    ['two subscriptions in one', { query: 'subscription { ics209Published { id } incidentStatus { id } }' }],
    [
      'a skipped subscription',
      { query: 'subscription ($a: Boolean!) { ics209Published @skip(if: $a) { id } }', variables: { a: true } },
    ],
  ])('%s, on every transport', async (_, payload) => {
    const socket = hub.admin.socket(payload);
    const events = await overSse(hub.url, hub.admin.headers, payload);
    await Promise.all([socket.ended(), events.ended()]);

    const errors = [
      (await hub.admin.send(payload)).errors,
      socket.results[0]?.errors ?? socket.ending,
      events.results[0].errors,
    ];

    expect(errors).toMatchObject(errors.map(() => [{ extensions: { code: 'BAD_USER_INPUT' } }]));
  });

  test.each<[string, () => Promise<Response>, number, string]>([
    ['broken JSON', () => post('{'), 400, 'BAD_USER_INPUT'],
    ['broken JSON for SSE', () => post('{', { accept: 'text/event-stream' }), 400, 'BAD_USER_INPUT'],
    ['no query', () => post({}), 400, 'BAD_USER_INPUT'],
    ['a body over the limit', () => post({ query: ' '.repeat(20_001) }), 413, 'LIMIT_EXCEEDED'],
    ['a subscription without a stream', () => post(operation('ics209Published')), 200, 'BAD_USER_INPUT'],
    ['an unknown route', () => request('/nothing'), 404, 'NOT_FOUND'],
    ['an unknown asset', () => request('/explorer/nothing.js'), 404, 'NOT_FOUND'],
  ])('%s', async (_, send, status, code) => {
    const response = await send();
    expect([response.status, await codesIn(response)]).toEqual([status, [code]]);
  });

  test('a fault in the database shows no SQL or stack, and is logged', async () => {
    await hub.sql('ALTER TABLE logistics.resource RENAME TO mislaid');
    const answer = await hub.admin
      .send(operation('resources'))
      .finally(() => hub.sql('ALTER TABLE logistics.mislaid RENAME TO resource'));

    expect(answer.errors).toEqual([
      { message: expect.stringContaining('Try again'), path: ['resources'], extensions: { code: 'UNAVAILABLE' } },
    ]);
    expect(hub.logged.join('')).toContain('does not exist');
  });
});

describe('the public graph', () => {
  let schema: GraphQLSchema;
  beforeAll(async () => {
    schema = buildClientSchema(await hub.anonymous.query(getIntrospectionQuery()));
  });

  test('describes every type, field, argument and enum value', () => {
    const undescribed = (prefix: string, parts: readonly any[]): string[] =>
      parts.flatMap((part) => [
        ...(part.description?.trim() ? [] : [`${prefix}${part.name}`]),
        ...undescribed(
          `${prefix}${part.name}.`,
          isEnumType(part) ? part.getValues() : (part.args ?? Object.values(part.getFields?.() ?? {})),
        ),
      ]);

    expect(
      undescribed(
        '',
        Object.values(schema.getTypeMap()).filter(({ name }) => !name.startsWith('__')),
      ),
    ).toEqual([]);
  });

  test('shows nothing of federation’s own', () => {
    const names = [...Object.keys(schema.getTypeMap()), ...schema.getDirectives().map(({ name }) => name)];
    expect(names.filter((name) => /^(_[A-Z]|join|link|inaccessible)/.test(name))).toEqual([]);
  });

  test('accepts the explorer’s examples', () => {
    expect(EXAMPLES.flatMap((example) => validate(schema, parse(example)))).toEqual([]);
  });
});

test('a browser gets the explorer, with every asset from the hub itself', async () => {
  const page = await (await request('/graphql', { headers: { accept: 'text/html' } })).text();
  const assets = [...page.matchAll(/(?:src|href)="(?!data:)([^"]+)"/g)].map(([, path]) => path!);

  expect(assets).not.toEqual([]);
  for (const asset of assets) {
    expect(asset).toMatch(/^explorer\//);
    const response = await request(`/${asset}`);
    expect([asset, response.status, (await response.text()).length > 0]).toEqual([asset, 200, true]);
  }
});

test('the log never holds a token', async () => {
  const member = await hub.agency();
  hub.beforeCall = () => Promise.reject(new Error(`Refused ${member.token} and ${ADMIN_TOKEN}`));
  await member.send(VIEWER);
  await member.socket(VIEWER).ended();
  await request(`/nothing?token=${member.token}`, { headers: member.headers });

  const log = hub.logged.join('');
  expect(log).toContain('Refused');
  expect(log).not.toContain(member.token);
  expect(log).not.toContain(ADMIN_TOKEN);
});
