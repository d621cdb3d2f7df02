import { createClient } from 'graphql-ws';
import WebSocket from 'ws';
import { SERVICE } from '../../core/auth/actor';
import { Identities } from '../../core/cluster/identity';
import { SUBGRAPH_NAMES, type SubgraphName } from '../../core/roles';
import { SECRETS } from '../deployment/compose';
import { ADMIN_TOKEN } from '../support/front-door';
import { cluster } from './support/shared';

const genuine = new Identities(SECRETS.MACS_SERVICE_SECRET);
const base64 = (value: object) => Buffer.from(JSON.stringify(value)).toString('base64url');

/** The three parts of a genuine identity: an anonymous caller's, and the hub's own. */
async function partsFor(name: SubgraphName): Promise<Record<'anonymous' | 'service', string[]>> {
  return {
    anonymous: (await genuine.sign({ actor: { kind: 'anonymous' } }, name)).split('.'),
    service: (await genuine.sign({ actor: SERVICE }, name)).split('.'),
  };
}

const UNFIT: Record<string, (name: SubgraphName) => Promise<string | undefined>> = {
  'no identity': async () => undefined,
  'a user’s own token': async () => `Bearer ${ADMIN_TOKEN}`,
  'an identity signed with another secret': (name) => new Identities('x'.repeat(32)).sign({ actor: SERVICE }, name),
  'an identity whose caller was changed': async (name) => {
    const { anonymous, service } = await partsFor(name);
    return [service[0], service[1], anonymous[2]].join('.');
  },
  'an unsigned identity': async (name) => `Bearer ${base64({ alg: 'none' })}.${(await partsFor(name)).service[1]}.`,
  'an expired identity': (name) => genuine.sign({ actor: SERVICE }, name, new Date(Date.now() - 120_000)),
  'an identity for another subgraph': (name) =>
    genuine.sign({ actor: SERVICE }, name === 'finance' ? 'planning' : 'finance'),
};

const FACTS: Record<SubgraphName, string> = {
  coordination: 'coordinationFacts',
  planning: 'planningFacts',
  logistics: 'logisticsFacts',
  operations: 'operationsFacts',
  finance: 'financeFacts',
};

let incidentId: string;

/** Asks, by `_entities`, for what only the hub's own roles may read. */
const factsQuery = (name: SubgraphName) => `{
  _entities(representations: [{ __typename: "Incident", id: "${incidentId}" }]) {
    ... on Incident { facts: ${FACTS[name]} { __typename } }
  }
}`;

async function overHttp(name: SubgraphName, authorization: string | undefined, query: string): Promise<any> {
  const response = await fetch(`${cluster.role(name).url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...(authorization && { authorization }) },
    body: JSON.stringify({ query }),
  });
  return { status: response.status, ...((await response.json()) as object) };
}

/** The result, or the code that the socket was closed with. */
async function overWebSocket(name: SubgraphName, authorization: string | undefined, query: string): Promise<any> {
  const client = createClient({
    url: `${cluster.role(name).url.replace('http', 'ws')}/graphql`,
    webSocketImpl: WebSocket,
    connectionParams: { authorization },
    retryAttempts: 0,
  });
  try {
    return (await client.iterate({ query }).next()).value;
  } catch (closed) {
    return (closed as { code: number }).code;
  } finally {
    await client.dispose();
  }
}

describe('identity', () => {
  beforeAll(async () => void (incidentId = await (await cluster.agency()).openIncident()));

  describe.each(SUBGRAPH_NAMES)('%s, called directly', (name) => {
    test.each(Object.keys(UNFIT))('refuses %s', async (kind) => {
      const authorization = await UNFIT[kind]!(name);

      for (const query of ['{ _service { sdl } }', factsQuery(name)]) {
        expect(await overHttp(name, authorization, query)).toEqual({
          status: 401,
          errors: [{ message: expect.any(String), extensions: { code: 'UNAUTHENTICATED' } }],
        });
        expect(await overWebSocket(name, authorization, query)).toBe(4403);
      }
    });

    test('answers a valid identity, by HTTP and by WebSocket', async () => {
      const authorization = await genuine.sign({ actor: SERVICE }, name);
      const data = { _entities: [{ facts: expect.anything() }] };

      expect(await overHttp(name, authorization, factsQuery(name))).toEqual({ status: 200, data });
      expect(await overWebSocket(name, authorization, factsQuery(name))).toEqual({ data });
    });

    test('gives a valid identity no more than its caller may see', async () => {
      const authorization = await genuine.sign({ actor: { kind: 'anonymous' } }, name);

      const { data } = await overHttp(name, authorization, factsQuery(name));

      expect(data._entities).toHaveLength(1);
      expect(data._entities[0]?.facts ?? null).toBeNull();
    });
  });
});
