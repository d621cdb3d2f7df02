/** The subgraphs as another router would meet them, with no gateway in front. */
import type { ExecutionResult, GraphQLField } from 'graphql';
import type { Actor } from '../../core/auth/actor';
import type { BuiltSubgraph } from '../../core/graph/federated-subgraph';
import { recordsField } from '../../core/notices';
import { built as fromBuild, loadOutside } from '../support/built';
import type { Client } from '../support/client';
import { useHub } from '../support/hub';

const { getNamedType, isLeafType, isObjectType, isRequiredArgument, parse, subscribe }: typeof import('graphql') =
  loadOutside('graphql');
const { SERVICE } = fromBuild('core/auth/actor');
const { authenticate } = fromBuild('domain/access/authentication');
const { Context } = fromBuild('core/context');
const { linkInMemory } = fromBuild('core/graph/federated-subgraph');

const hub = useHub();
const built: BuiltSubgraph[] = fromBuild('cli/in-memory').builtSubgraphs();
const named = (name: string) => built.find((each) => each.name === name)!;

let commander: Client;
let center: Client;
let stranger: Client;
let incidentId: string;
let periodId: string;

beforeAll(async () => {
  [commander, center, stranger] = [await hub.agency(), await hub.center('ID.34'), await hub.agency()];
  incidentId = await commander.openIncident();
  const input = { from: hub.hoursFromNow(0), to: hub.hoursFromNow(12) };
  periodId = (await commander.call('addOperationalPeriod', { incidentId, input })).id;
  await commander.call('updateSituation', { incidentId, input: { remarks: 'For command' } });
  await commander.call('setIcs209BlockAudience', { incidentId, block: 47, audience: 'COMMAND' });
  await commander.publish(incidentId);
});

const actorOf = (client: Client) => authenticate(hub.running.platform, client.headers.authorization);

function ask(subgraph: BuiltSubgraph, actor: Actor, query: string, variables?: Record<string, unknown>): Promise<any> {
  return linkInMemory(subgraph, hub.running.platform)({ document: parse(query), variables }, { actor });
}

const lookUp = (type: string, id: string, selection: string) =>
  `{ _entities(representations: [{ __typename: "${type}", id: "${id}" }]) { ... on ${type} { ${selection} } } }`;

const selecting = ({ name, type }: GraphQLField<unknown, unknown>, args = '') =>
  `${name}${args} ${isLeafType(getNamedType(type)) ? '' : '{ __typename }'}`;

const isHidden = ({ astNode }: GraphQLField<unknown, unknown>) =>
  astNode?.directives?.some(({ name }) => name.value === 'inaccessible');

const fieldsIn = ({ schema }: BuiltSubgraph, typeName: string) => {
  const type = schema.getType(typeName);
  return isObjectType(type) ? Object.values(type.getFields()) : [];
};

const argumentsFor = (field: string) =>
  ({
    projectedCost: `(until: "${hub.hoursFromNow(9)}")`,
    figureArea: '(area: "Mlati")',
    figurePreview: '(input: { source: "Posko", cells: [{ figure: "public/DEAD", total: 1 }] })',
    figureCorrectionPreview: '(id: "none", input: {})',
    figurePlacingPreview: '(area: "Pasar", region: "ID.34")',
    figurePaste: '(input: { text: "Mlati,1" })',
  })[field];

test.each(built.map(({ name }) => name))('an entity lookup in %s shows a stranger nothing', async (name) => {
  const subgraph = named(name);
  for (const [type, id] of Object.entries({ Incident: incidentId, OperationalPeriod: periodId })) {
    const fields = fieldsIn(subgraph, type).filter((field) => field.name !== 'id' && !isHidden(field));
    if (fields.length === 0) continue;
    const query = lookUp(type, id, fields.map((field) => selecting(field, argumentsFor(field.name))).join(' '));
    const shownTo = async (client: Client) => {
      const { data, errors } = await ask(subgraph, await actorOf(client), query);
      expect(errors).toBeUndefined();
      return Object.values(data._entities[0] ?? {}).filter((value) => value !== null);
    };

    expect(await shownTo(commander)).not.toEqual([]);
    expect(await shownTo(stranger)).toEqual([]);
    expect(await shownTo(hub.anonymous)).toEqual([]);
  }
});

describe('hidden fields', () => {
  const hidden = built.flatMap((subgraph) =>
    Object.keys(subgraph.schema.getTypeMap()).flatMap((type) =>
      fieldsIn(subgraph, type)
        .filter(isHidden)
        .map((field) => ({ subgraph, type, field, name: field.name })),
    ),
  );
  /** What each of these gives to whom is in the matrix, under its subscription. */
  const streamFields = built.flatMap((subgraph) =>
    fieldsIn(subgraph, 'Subscription').map(({ name }) => recordsField(name)),
  );
  /** The gateway calls these as its caller, so they check access as public fields do. */
  const ON_BEHALF = ['mayAttach', 'attachFile', 'content', 'ics209sById', 'requestImport', ...streamFields];
  /** An entity's key only repeats what the caller sent. */
  const ECHOED_KEY = 'Supply.key';
  const sample = (type: string, argument: string): unknown =>
    ({ numbers: [], problems: [] })[argument] ??
    {
      'ID!': incidentId,
      '[ID!]!': [incidentId],
      'Int!': 1,
      'String!': '0',
      'JSON!': [],
      'Ics209State!': 'APPROVED',
      'AlertFeedTurnInput!': { turn: incidentId, memory: { done: [] } },
      'ImportProgressInput!': { kind: 'REPORTS', records: 1, recordsDone: 1, newRecords: 1 },
    }[type];

  test('include the facts of all five subgraphs', () => {
    expect(hidden.map(({ name }) => name)).toEqual(expect.arrayContaining(built.map(({ name }) => `${name}Facts`)));
  });

  test.each(hidden)('$type.$name is not in the public graph', async ({ type, name }) => {
    const { __type } = await hub.admin.query(`{ __type(name: "${type}") { fields { name } } }`);
    expect(__type?.fields ?? []).not.toContainEqual({ name });
  });

  test('cannot be asked for through the gateway', async () => {
    const { errors } = await hub.admin.send({ query: '{ snapshotsOwed _service { sdl } }' });
    expect(errors).toMatchObject([1, 2].map(() => ({ extensions: { code: 'BAD_USER_INPUT' } })));
  });

  test.each(hidden.filter(({ type, name }) => !ON_BEHALF.includes(name) && `${type}.${name}` !== ECHOED_KEY))(
    '$type.$name refuses all but the workers',
    async ({ subgraph, type, field }) => {
      const args = field.args.filter(isRequiredArgument);
      const listed = (items: string[]) => (items.length > 0 ? `(${items.join(', ')})` : '');
      const declared = listed(args.map((arg) => `$${arg.name}: ${String(arg.type)}`));
      const selection = selecting(field, listed(args.map(({ name }) => `${name}: $${name}`)));
      const query =
        type === 'Incident'
          ? lookUp(type, incidentId, selection)
          : `${type.toLowerCase()} ${declared} { ${selection} }`;
      const variables = Object.fromEntries(args.map((arg) => [arg.name, sample(String(arg.type), arg.name)]));
      // A draft's request is looked for before the permit is read, and this id is none.
      const code = field.name === 'saveDraft' ? 'NOT_FOUND' : 'FORBIDDEN';

      for (const client of [commander, hub.admin]) {
        const { errors } = await ask(subgraph, await actorOf(client), query, variables);
        expect(errors).toMatchObject([{ extensions: { code } }]);
      }
      if (type === 'Incident') expect((await ask(subgraph, SERVICE, query)).errors).toBeUndefined();
    },
  );

  test('incidentChangedRecords, which visitors may follow, gives them no private incident', async () => {
    const query = `{ incidentChangedRecords(ids: ["${incidentId}"], args: {}) { id } }`;
    const read = async (client: Client) =>
      (await ask(named('coordination'), await actorOf(client), query)).data.incidentChangedRecords;

    expect([await read(commander), await read(hub.anonymous)]).toEqual([[{ id: incidentId }], [null]]);
  });

  test.each(hidden.filter(({ name }) => streamFields.includes(name) && name !== 'incidentChangedRecords'))(
    '$name needs a token',
    async ({ subgraph, name }) => {
      const { errors } = await ask(
        subgraph,
        await actorOf(hub.anonymous),
        `{ ${name}(ids: [], args: {}) { __typename } }`,
      );
      expect(errors).toMatchObject([{ extensions: { code: 'UNAUTHENTICATED' } }]);
    },
  );

  test('ics209sById redacts for its caller', async () => {
    const { latestIcs209 } = await commander.call('incident', { id: incidentId }, 'latestIcs209 { id }');
    const query = `{ ics209sById(ids: ["${latestIcs209.id}"]) { remarks } }`;
    const read = async (client: Client) =>
      (await ask(named('planning'), await actorOf(client), query)).data.ics209sById[0];

    expect(await Promise.all([commander, center, stranger].map(read))).toEqual([
      { remarks: 'For command' },
      { remarks: null },
      null,
    ]);
  });

  test('requestImport is for administrators', async () => {
    const query = 'mutation { requestImport(file: { fileName: "a.csv", content: "YQ==" }) { id } }';
    const { errors } = await ask(named('coordination'), await actorOf(commander), query);
    expect(errors).toMatchObject([{ extensions: { code: 'FORBIDDEN' } }]);
  });
});

describe('a subgraph’s own subscription', () => {
  const open: AsyncGenerator<ExecutionResult>[] = [];
  afterEach(() => Promise.all(open.splice(0).map((events) => events.return(undefined))));

  async function follow(name: string, client: Client, field: string) {
    const contextValue = new Context(hub.running.platform, { actor: await actorOf(client) });
    const document = parse(`subscription { event: ${field} }`);
    const events = (await subscribe({ schema: named(name).schema, document, contextValue })) as (typeof open)[number];
    open.push(events);
    return async () => (await events.next()).value.data.event;
  }

  test('redacts reports, and passes over those that the caller may not see', async () => {
    const field = 'ics209Published(after: "0") { incidentName remarks }';
    await stranger.publish(await stranger.openIncident({ name: 'Their own', region: 'ID.51' }));

    const firsts = [commander, center, stranger].map(async (client) => (await follow('planning', client, field))());

    expect(await Promise.all(firsts)).toEqual([
      { incidentName: 'Banjir Contoh', remarks: 'For command' },
      { incidentName: 'Banjir Contoh', remarks: null },
      { incidentName: 'Their own', remarks: null },
    ]);
  });

  test('keeps live snapshots from a center', async () => {
    const field = 'incidentStatus { incidentName }';
    expect(await (await follow('planning', commander, field))()).toEqual({ incidentName: 'Banjir Contoh' });
    const next = await follow('planning', center, field);

    await center.openIncident({ name: 'Their own' });

    expect(await next()).toEqual({ incidentName: 'Their own' });
  });

  test('tells only of the caller’s own access', async () => {
    const next = await follow('coordination', stranger, 'incidentAccessChanged { incidentId audience }');

    await commander.openIncident();
    const own = await stranger.openIncident();

    expect(await next()).toEqual({ incidentId: own, audience: 'COMMAND' });
  });
});
