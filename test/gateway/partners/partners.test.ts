import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { GraphQLError } from 'graphql';
import { createLocalJWKSet, jwtVerify } from 'jose';
import { Client } from '../../support/client';
import { useHub } from '../../support/hub';
import { eventually } from '../../support/wait';
import { PartnerServer } from './partner';

const shelters = new PartnerServer(
  `scalar DateTime
   scalar JSON
   type Point @shareable { latitude: Float!  longitude: Float! }
   type Shelter { name: String!  places: Int  openedAt: DateTime  extra: JSON }
   type Incident @key(fields: "id") {
     id: ID!
     point: Point @external
     shelters: [Shelter!]
     askedBy: String
     hemisphere: String @requires(fields: "point { latitude }")
     closedShelter(code: String): String
   }
   type Query { sheltered(id: ID!): Incident }
   type Mutation { openShelter(name: String!): Shelter }`,
  {
    Incident: {
      shelters: () => [{ name: 'Balai Desa', places: 120 }],
      askedBy: (_: unknown, __: unknown, claims: any) => claims.sub,
      hemisphere: ({ point }: any) => point && (point.latitude < 0 ? 'south' : 'north'),
      closedShelter: (_: unknown, { code }: any) => new GraphQLError('Not at 10.0.0.7.', { extensions: { code } }),
    },
    Query: { sheltered: (_: unknown, { id }: any) => ({ id }) },
    Mutation: { openShelter: (_: unknown, { name }: any) => ({ name }) },
  },
);
const latecomer = new PartnerServer('type Query { tide: Int }', { Query: { tide: () => 3 } });
const usurper = new PartnerServer(
  'type Incident @key(fields: "id") { id: ID!  name: String! @shareable  usurped: Int }',
  {},
);
const servers = [shelters, latecomer, usurper];

const folder = mkdtempSync(path.join(tmpdir(), 'macs-partners-'));
const file = path.join(folder, 'partners.json');

beforeAll(async () => {
  await Promise.all(servers.map((server) => server.start()));
  latecomer.instead = (response) => response.destroy();
  const subgraphs = [
    { name: 'usurper', url: usurper.url },
    { name: 'latecomer', url: latecomer.url },
    { name: 'town-shelters', url: shelters.url, maxAnswerBytes: 100_000 },
  ];
  writeFileSync(file, `\uFEFF${JSON.stringify({ subgraphs })}`);
});

const hub = useHub({ environment: { MACS_PARTNERS_FILE: file } });

let commander: Client;
let id: string;

beforeAll(async () => {
  commander = await hub.agency();
  id = await commander.openIncident({ point: { latitude: -7.7, longitude: 110.4 } });
  await eventually(() => commander.query(`{ incident(id: "${id}") { askedBy } }`));
});
beforeEach(() => {
  shelters.instead = undefined;
  shelters.requests.length = 0;
  // Ends any rest that a partner's failures have earned it.
  hub.moveClock(0.01);
});
afterAll(async () => {
  await Promise.all(servers.map((server) => server.stop()));
  rmSync(folder, { recursive: true });
});

const ask = (selection: string, caller = commander) =>
  caller.send({ query: `{ incident(id: "${id}") { ${selection} } }` });
const failures = ({ errors = [] }: any) => errors.map(({ path, extensions }: any) => [path.join('.'), extensions.code]);
const publicKeys = async () => (await fetch(`${hub.url}/.well-known/jwks.json`)).json() as any;

test('the hub starts without a partner that is down or does not fit, and takes in the first when it is back', async () => {
  expect((await commander.send({ query: '{ tide }' })).errors[0].message).toContain('Cannot query field "tide"');
  latecomer.instead = undefined;

  expect(await eventually(() => commander.query('{ tide }'))).toEqual({ tide: 3 });
  expect((await ask('usurped')).errors[0].message).toContain('Cannot query field "usurped"');
  expect(hub.logged.filter((line) => line.includes('Incident.name is the hub’s'))).toHaveLength(1);
});

test('a partner’s fields stand beside the hub’s, and can draw on the incident’s identity', async () => {
  expect(await ask('name shelters { name places } hemisphere')).toEqual({
    status: 200,
    data: { incident: { name: 'Banjir Contoh', shelters: [{ name: 'Balai Desa', places: 120 }], hemisphere: 'south' } },
  });
});

test('it gets a short-lived token for itself alone, and neither the caller’s nor variables that are not for it', async () => {
  await commander.query(
    'query ($id: ID!, $number: String) { incident(id: $id) { askedBy } incidents(filter: { number: $number }) { nodes { id } } }',
    { id, number: 'PRIVATE' },
  );
  const token = shelters.requests[0]!.headers.authorization!.slice('Bearer '.length);
  const keys = await publicKeys();

  const { payload } = await jwtVerify(token, createLocalJWKSet(keys), { audience: 'town-shelters' });
  expect(payload).toMatchObject({ sub: commander.memberId, agencyId: commander.agencyId, exp: payload.iat! + 60 });
  expect(payload).toMatchObject({ aud: 'town-shelters', iss: (await commander.call('hub')).id });
  expect(keys.keys[0]).not.toHaveProperty('d');
  expect(JSON.stringify(shelters.requests)).not.toMatch(new RegExp(`${commander.token}|PRIVATE`));
  expect((await new Client(hub, token).send({ query: '{ viewer { id } }' })).status).toBe(401);
});

describe('a partner that misbehaves costs only its own fields', () => {
  const sending = (change: (entity: any, answer: any) => unknown) => (response: ServerResponse, answer: any) => {
    change(answer.data._entities[0], answer);
    response.end(JSON.stringify(answer));
  };
  const nested = `${'['.repeat(20_000)}${']'.repeat(20_000)}`;

  test.each<[string, PartnerServer['instead']]>([
    ['drops the connection', (response) => response.destroy()],
    ['never finishes', (response) => response.write('{')],
    ['refuses the hub’s token', (response) => response.writeHead(401).end('{"errors":[{"message":"No."}]}')],
    ['redirects', (response) => response.writeHead(307, { location: latecomer.url }).end()],
    ['sends a page', (response) => response.end('<html>')],
    ['sends other JSON', (response) => response.end('{"data":7}')],
    ['sends too much', sending((entity) => (entity.shelters[0].name = 'x'.repeat(200_000)))],
    [
      'nests without end',
      (response) => response.end(`{"data":{"_entities":[{"shelters":[{"name":"a","extra":${nested}}]}]}}`),
    ],
    ['answers for more incidents than were asked', sending((entity, { data }) => data._entities.push(entity))],
    ['sends a thousand faults and more', sending((entity) => (entity.shelters = Array(1001).fill({ name: 'a' })))],
    ['leaves the field out', sending((entity) => delete entity.shelters)],
    ['sends text for a list', sending((entity) => (entity.shelters = 'none'))],
  ])('it %s', async (_, instead) => {
    shelters.instead = instead;

    const answer = await ask('name shelters { name extra }');

    expect(answer).toMatchObject({ status: 200, data: { incident: { name: 'Banjir Contoh', shelters: null } } });
    expect(failures(answer)).toEqual([['incident.shelters', 'UNAVAILABLE']]);
  });

  test('a value of the wrong type is null, and the rest stands', async () => {
    shelters.instead = sending(({ shelters: [first] }) =>
      Object.assign(first, { places: 'many', openedAt: 'yesterday' }),
    );

    const answer = await ask('shelters { name places openedAt }');

    expect(answer.data.incident.shelters).toEqual([{ name: 'Balai Desa', places: null, openedAt: null }]);
    expect(failures(answer)).toEqual(
      ['places', 'openedAt'].map((field) => [`incident.shelters.0.${field}`, 'UNAVAILABLE']),
    );
  });

  test('it cannot overwrite the hub’s fields by answering with them', async () => {
    shelters.instead = sending((entity) =>
      Object.assign(entity, { id: 'forged', name: 'Forged', __typename: 'Agency' }),
    );

    expect((await ask('__typename id name askedBy')).data.incident).toEqual({
      __typename: 'Incident',
      id,
      name: 'Banjir Contoh',
      askedBy: commander.memberId,
    });
  });

  test('its refusals pass under its name, and its other errors say nothing', async () => {
    const { errors } = await ask(
      'a: closedShelter(code: "FORBIDDEN") b: closedShelter(code: "UNAUTHENTICATED") c: closedShelter',
    );

    const unavailable = { message: expect.not.stringContaining('10.0.0.7'), extensions: { code: 'UNAVAILABLE' } };
    expect(errors).toMatchObject([
      { message: 'town-shelters: Not at 10.0.0.7.', extensions: { code: 'FORBIDDEN' } },
      unavailable,
      unavailable,
    ]);
  });

  test('one that keeps failing is left alone for a while, then tried again', async () => {
    await ask('askedBy');
    shelters.instead = (response) => response.destroy();
    for (let count = 0; count < 7; count++) await ask('askedBy');
    expect(shelters.requests).toHaveLength(1 + 5);

    shelters.instead = undefined;
    hub.moveClock(0.01);
    expect((await ask('askedBy')).data.incident.askedBy).toBe(commander.memberId);
  });
});

test('an incident that a partner refers to is still shown only to those who may see it', async () => {
  await commander.publish(id);
  const stranger = await hub.agency();
  const read = (caller: Client, selection: string) =>
    caller.send({ query: `{ sheltered(id: "${id}") { ${selection} } }` });

  expect((await read(commander, 'name latestIcs209 { incidentName }')).data.sheltered).toEqual({
    name: 'Banjir Contoh',
    latestIcs209: { incidentName: 'Banjir Contoh' },
  });
  expect((await read(stranger, 'name region')).data).toEqual({ sheltered: null });
  expect((await read(stranger, 'region hemisphere latestIcs209 { id } situation { version }')).data.sheltered).toEqual({
    region: null,
    hemisphere: null,
    latestIcs209: null,
    situation: null,
  });
});

test('a read-only token changes nothing at a partner either', async () => {
  const query = 'mutation { openShelter(name: "Masjid") { name } }';

  const refused = await (await hub.tokenFor(commander, { readOnly: true })).send({ query });

  expect(refused.errors[0].extensions.code).toBe('FORBIDDEN');
  expect(shelters.requests).toEqual([]);
  expect(await commander.query(query)).toEqual({ openShelter: { name: 'Masjid' } });
});

test('subscribers of one audience each get the partner’s answer for themselves, and their reports even when it is down', async () => {
  const centers = [await hub.center('ID.34'), await hub.center('ID.34')];
  const streams = await Promise.all(
    centers.map((center) =>
      center.listen('ics209Published', {}, 'incidentName incident { ... on Incident { askedBy } }'),
    ),
  );
  const askedBy = () => Promise.all(streams.map(async (stream) => (await stream.take(1))[0].incident.askedBy));

  await commander.publish(id);
  expect(await askedBy()).toEqual(centers.map(({ memberId }) => memberId));

  shelters.instead = (response) => response.destroy();
  await commander.publish(id);
  expect(await askedBy()).toEqual([null, null]);
  expect(failures(streams[0]!.results[1])).toEqual([['ics209Published.incident.askedBy', 'UNAVAILABLE']]);
});
