import {
  buildClientSchema,
  getIntrospectionQuery,
  getNamedType,
  isLeafType,
  type GraphQLObjectType,
  type GraphQLSchema,
} from 'graphql';
import { offsetsBehind } from '../../core/journal/offsets';
import { built } from '../support/built';
import { operation, type Client } from '../support/client';
import { useHub } from '../support/hub';
import { useReceivers } from '../support/receivers';
import type { Stream } from '../support/stream';
import { eventually } from '../support/wait';
import type { Change } from './rule';
import { FIELDS, MUTATIONS, QUERIES, SUBSCRIPTIONS } from './rules';
import {
  ANYONE,
  CALLERS,
  CENTERS,
  COMMAND,
  figures,
  MEMBERS,
  PARTNER_AGENCY,
  PARTNERS,
  setScene,
  SHUT_OUT,
  type Name,
  type Scene,
} from './scene';

const hub = useHub({ environment: useReceivers({ MACS_WEBHOOK_ALLOW: '' }).environment });
let scene: Scene;
let schema: GraphQLSchema;

beforeAll(async () => {
  scene = await setScene(hub);
  schema = buildClientSchema(await hub.anonymous.query(getIntrospectionQuery()));
});

const among = (names: readonly Name[], name: Name) => names.includes(name);
const fieldsOf = (type: string) => (schema.getType(type) as GraphQLObjectType).getFields();
const fieldIn = (rule: string) => /^\w+/.exec(rule)![0];

/** An outcome for each caller, so that a failure shows by name who differs. */
async function each<T>(names: readonly Name[], outcome: (name: Name, caller: Client) => T | Promise<T>) {
  const entries = names.map(async (name) => [name, await outcome(name, scene.cast[name])] as const);
  return Object.fromEntries(await Promise.all(entries));
}

const refusalIn = ({ status, errors }: any): string | undefined =>
  status === 401 ? '401' : errors?.[0].extensions.code;

/** A digest of each table, leaving out live snapshots and idle deadlines, which the workers go on saving. */
async function everythingStored(): Promise<object[]> {
  const { db } = hub.running.platform;
  // What the workers owe for earlier changes writes too.
  const worker = new (built('core/context').Context)(hub.running.platform, { actor: { kind: 'service' } });
  await eventually(async () => {
    expect(await built('subgraphs/planning/reporting/review').reviewsOwed(worker)).toEqual([]);
    expect(await built('subgraphs/planning/ics209/compiling').draftsOwed(worker)).toEqual([]);
    expect(await offsetsBehind(db.manager)).toEqual([]);
  });
  const tables: { name: string }[] = await db.query(
    `SELECT schemaname || '.' || tablename AS name FROM pg_tables
     WHERE schemaname IN ('core', 'coordination', 'planning', 'logistics', 'operations', 'finance')`,
  );
  const only: Record<string, string> = {
    'planning.ics209': `state <> 'LIVE'`,
    'planning.report_deadline': `state <> 'NOT_REQUIRED'`,
    'core.counter': `name <> 'snapshots'`,
  };
  const digests = tables.map(
    ({ name }) => `SELECT '${name}' AS name, sum(hashtext(t::text)) FROM ${name} t WHERE ${only[name] ?? 'true'}`,
  );
  return db.query(`${digests.join(' UNION ALL ')} ORDER BY 1`);
}

test.each(Object.entries({ Query: QUERIES, Mutation: MUTATIONS, Subscription: SUBSCRIPTIONS, ...FIELDS }))(
  'every field of %s has a rule',
  (type, rules) => {
    expect(new Set(Object.keys(rules).map(fieldIn))).toEqual(new Set(Object.keys(fieldsOf(type))));
  },
);

describe('queries', () => {
  test.each(Object.entries(QUERIES))('%s', async (rule, { sees, look, needsToken }) => {
    const { args, select, shows } = await look(scene);

    const outcomes = await each(CALLERS, async (_, caller) => {
      const answer = await caller.send(operation(fieldIn(rule), args, select));
      return refusalIn(answer) ?? JSON.stringify(answer.data[fieldIn(rule)]).includes(shows);
    });

    expect(outcomes).toEqual(
      await each(CALLERS, (name) => {
        if (among(SHUT_OUT, name)) return '401';
        return name === 'anonymous' && needsToken ? 'UNAUTHENTICATED' : among(sees, name);
      }),
    );
  });

  test('each caller is told their audience', async () => {
    const outcomes = await each(
      ANYONE,
      async (_, caller) => (await caller.call('incident', { id: scene.incidentId }, 'audience'))?.audience,
    );

    const audiences = Object.entries({ COMMAND, PARTNER: PARTNERS, COORDINATION: CENTERS });
    expect(outcomes).toEqual(await each(ANYONE, (name) => audiences.find(([, names]) => among(names, name))?.[0]));
  });

  test('a partner sees its own agency’s figures, and no other’s', async () => {
    const { cast, incidentId } = scene;
    const { id } = await cast.partner.call('reportFigures', { incidentId, input: figures() });

    const outcomes = await each(ANYONE, async (_, caller) =>
      JSON.stringify(await caller.call('incident', { id: incidentId }, 'figureReports { nodes { id } }')).includes(id),
    );

    expect(outcomes).toEqual(await each(ANYONE, (name) => among([...COMMAND, ...PARTNER_AGENCY], name)));
  });
});

describe('fields, once the incident is public and anyone can reach it', () => {
  const share = (input: object) => scene.commander.call('setSharing', { incidentId: scene.incidentId, input });
  beforeAll(async () => {
    await share({ public: true });
    await scene.commander.prepare(scene.incidentId);
  });
  afterAll(() => share({ public: false }));

  /** How to get from the incident to each type. The first of a list is the one that the rules speak of. */
  const PATHS: Record<string, string[][]> = {
    Incident: [[]],
    OperationalPeriod: [['operationalPeriods']],
    Agency: [['leadAgency']],
    Member: [
      ['organization', 'member'],
      ['leadAgency', 'members', 'nodes'],
    ],
  };
  const guarded = Object.entries(FIELDS).flatMap(([type, fields]) =>
    Object.entries(fields).flatMap(([field, sees]) => (sees === 'identity' ? [] : [[type, field, sees] as const])),
  );

  test.each(guarded)('%s.%s', async (type, field, sees) => {
    const leaf = isLeafType(getNamedType(fieldsOf(type)[fieldIn(field)]!.type)) ? field : `${field} { __typename }`;
    const reach = async (caller: Client, path: string[]) => {
      const selection = path.reduceRight((inner, step) => `${step} { ${inner} }`, leaf);
      const incident = await caller.call('incident', { id: scene.incidentId }, selection);
      return [...path, fieldIn(field)].reduce((value, step) => [value].flat()[0]?.[step], incident) != null;
    };

    const outcomes = await each(ANYONE, async (_, caller) =>
      (await Promise.all(PATHS[type]!.map((path) => reach(caller, path)))).includes(true),
    );

    expect(outcomes).toEqual(await each(ANYONE, (name) => among(sees, name)));
  });
});

describe('subscriptions', () => {
  const shows = (text: string) => (event: unknown) => JSON.stringify(event).includes(text);

  test.each(Object.entries(SUBSCRIPTIONS))('%s', async (field, { gets, select, event, sentinel, needsToken }) => {
    const streams: Record<string, Stream> = await each(CALLERS, (_, caller) => caller.listen(field, {}, select));

    const sent = await event(scene);
    await each(gets, (name) => streams[name]!.until(shows(sent)));
    const last = await (sentinel ?? event)(scene);
    await each(sentinel ? MEMBERS : gets, (name) => streams[name]!.until(shows(last)));

    const outcomeOf = ({ results, ending, events }: Stream) =>
      results[0]?.errors?.[0].extensions.code ?? ending ?? events.some(shows(sent));
    expect(await each(CALLERS, (name) => outcomeOf(streams[name]!))).toEqual(
      await each(CALLERS, (name) => {
        if (among(SHUT_OUT, name)) return 401;
        return name === 'anonymous' && needsToken ? 'UNAUTHENTICATED' : among(gets, name);
      }),
    );
    expect(await each(SHUT_OUT, (_, caller) => caller.subscribe(field, {}, select).ended())).toEqual(
      await each(SHUT_OUT, () => 4403),
    );
  });
});

describe('mutations', () => {
  beforeAll(() => void (hub.liveSnapshots = false));

  function refusalOf(name: Name, { may, knownTo }: Change): string | undefined {
    if (among(SHUT_OUT, name)) return '401';
    if (name === 'anonymous') return 'UNAUTHENTICATED';
    if (name === 'readOnly') return 'FORBIDDEN';
    if (among(may, name)) return undefined;
    return among(knownTo, name) ? 'FORBIDDEN' : 'NOT_FOUND';
  }

  test.each(Object.entries(MUTATIONS))('%s', async (field, rule) => {
    const refused = CALLERS.filter((name) => refusalOf(name, rule));
    const permitted = CALLERS.filter((name) => !refused.includes(name));
    // The first who may then sends these very arguments, which shows that they were not the cause of any refusal.
    let args: object | undefined = await rule.args(scene, scene.cast[permitted[0]!]);
    const before = await everythingStored();

    const outcomes = await each(refused, async (_, caller) => refusalIn(await caller.send(operation(field, args))));
    const stored = await everythingStored();
    for (const name of permitted) {
      const caller = scene.cast[name];
      outcomes[name] = refusalIn(await caller.send(operation(field, args ?? (await rule.args(scene, caller)))));
      args = undefined;
      await rule.undo?.(scene);
    }

    expect(outcomes).toEqual(await each(CALLERS, (name) => refusalOf(name, rule)));
    expect(stored).toEqual(before);
  });
});
