import fc from 'fast-check';
import { operation } from '../../../support/client';
import { useHub } from '../../../support/hub';
import { eventually } from '../../../support/wait';
import { BOAT, ENGINE, openFlood, refused, stockOf, type Flood } from './incident';

const hub = useHub({ liveSnapshots: false });
let flood: Flood;
beforeEach(async () => {
  flood = await openFlood(hub);
});

const report = (selection: string) => flood.commander.prepare(flood.incidentId, selection);
const timesOf = async (prefix: string) =>
  (await flood.journal())
    .filter(({ type }) => type.startsWith(prefix))
    .map(({ type, occurredAt }) => [type, occurredAt]);

describe('a change of status', () => {
  test('reported late takes its place on the 210, and overrides no later one', async () => {
    const { commander, incidentId, arrive, read } = flood;
    const engine = await arrive('Engine 1');
    hub.moveClock(6);
    const [early, middle, late, back] = [-5, -4, -2, 3].map(hub.hoursFromNow);
    const change = (input: object) =>
      commander.call('changeResourceStatus', { ...engine, input }, 'status outOfServiceReason backInServiceAt');

    await change({ status: 'OUT_OF_SERVICE', reason: 'MECHANICAL', backInServiceAt: back, at: late });
    const standing = await change({ status: 'ASSIGNED', assignment: 'Division A', at: early });

    expect(standing).toEqual({ status: 'OUT_OF_SERVICE', outOfServiceReason: 'MECHANICAL', backInServiceAt: back });
    const columns = 'changes { at fromStatus fromAssignment status }';
    const broken = { at: late, fromStatus: 'ASSIGNED', fromAssignment: 'Division A', status: 'OUT_OF_SERVICE' };
    expect(await read('ics210', columns)).toEqual({
      changes: [{ at: early, fromStatus: 'AVAILABLE', fromAssignment: null, status: 'ASSIGNED' }, broken],
    });
    expect((await timesOf('deployment.statusChanged')).map(([, at]) => at)).toEqual([late, early]);

    const period = { from: middle, to: back };
    await commander.call('addOperationalPeriod', { incidentId, input: period });
    const edit = { incidentId, version: 0, input: { periodNumber: 1 } };
    expect(await commander.call('editIcs210', edit, `period { from to } ${columns}`)).toEqual({
      period,
      changes: [broken],
    });

    expect(await commander.refusal('releaseResource', { ...engine, at: middle })).toEqual(
      refused('BAD_USER_INPUT', /out of service.*must not be before/),
    );
    const left = hub.hoursFromNow(-1);
    await commander.call('releaseResource', { ...engine, at: left });
    expect(await timesOf('deployment.released')).toEqual([['deployment.released', left]]);
  });

  test('reported late does not stop the cost of a resource that has since gone back to work', async () => {
    const { commander, incidentId, arrive, read } = flood;
    await commander.call('setRate', {
      incidentId,
      input: { kind: 'Engine', per: 'HOUR', amount: '10', hoursPerDay: 8 },
    });
    const engine = await arrive('Engine 1');
    hub.moveClock(3);
    const rest = {
      status: 'OUT_OF_SERVICE',
      reason: 'REST',
      at: hub.hoursFromNow(-2),
      backInServiceAt: hub.hoursFromNow(-1),
    };

    await commander.call('changeResourceStatus', {
      ...engine,
      input: { status: 'ASSIGNED', assignment: 'Division A' },
    });
    await commander.call('changeResourceStatus', { ...engine, input: rest });

    // Once Finance has seen this later arrival, which has no rate, it has seen both changes.
    await arrive('Boat 1', BOAT);
    await eventually(async () => {
      expect(await read('burnRate', 'direct { amount } unratedDeployments')).toEqual({
        direct: { amount: '80.00' },
        unratedDeployments: 1,
      });
    });
  });

  test('must be whole, and fall within the stay', async () => {
    const { commander, arrive, send } = flood;
    const [here, coming, gone] = [await arrive('Here'), await send('Coming'), await arrive('Gone')];
    await commander.call('releaseResource', gone);
    const refusal = (deployment: object, input: object) =>
      commander.refusal('changeResourceStatus', { ...deployment, input });

    for (const input of [
      { status: 'ASSIGNED' },
      { status: 'OUT_OF_SERVICE', reason: 'REST' },
      { status: 'OUT_OF_SERVICE', reason: 'REST', backInServiceAt: hub.hoursFromNow(-1) },
      { status: 'AVAILABLE', reason: 'REST' },
      { status: 'AVAILABLE', at: hub.hoursFromNow(-1) },
      { status: 'AVAILABLE', at: hub.hoursFromNow(1) },
    ]) {
      expect((await refusal(here, input)).code).toBe('BAD_USER_INPUT');
    }
    expect(await refusal(coming, { status: 'AVAILABLE' })).toEqual(
      refused('CONFLICT', /Coming is en route.*checked in, by the Resources Unit/),
    );
    expect(await refusal(gone, { status: 'AVAILABLE' })).toEqual(refused('CONFLICT', /Gone has been released.*owner/));
  });
});

describe('teams', () => {
  const team = (name: string, formation: string, ...members: { deploymentId: string }[]) => ({
    incidentId: flood.incidentId,
    input: { name, formation, leaderName: 'Fulan', deploymentIds: members.map(({ deploymentId }) => deploymentId) },
  });

  test('a strike team is of one kind and type, and a resource is in one team at a time', async () => {
    const { commander, arrive } = flood;
    const [one, two] = [await arrive('E1'), await arrive('E2', { ...ENGINE, kind: 'engine' })];
    const small = await arrive('E3', { ...ENGINE, type: 'Type 3' });
    const { id: teamId } = await commander.call('formTeam', team('ST 1', 'STRIKE_TEAM', one, two));

    expect(await commander.refusal('addToTeam', { teamId, ...small })).toEqual(
      refused('CONFLICT', /strike team.*task force/),
    );
    expect(await commander.refusal('formTeam', team('TF 1', 'TASK_FORCE', two, small))).toEqual(
      refused('CONFLICT', /It is in ST 1/),
    );
    expect(await commander.refusal('formTeam', team('st 1', 'TASK_FORCE', small))).toEqual(
      refused('CONFLICT', /another name/),
    );
    const elsewhere = await (await openFlood(hub)).arrive('E4');
    expect((await commander.refusal('addToTeam', { teamId, ...elsewhere })).code).toBe('NOT_FOUND');

    await commander.call('removeFromTeam', { teamId, ...two });
    await commander.call('formTeam', team('TF 1', 'TASK_FORCE', two, small));
    await commander.call('releaseResource', small);
    await commander.call('disbandTeam', { teamId });

    expect((await flood.read('teams', 'nodes { name members { id } }')).nodes).toEqual([
      { name: 'ST 1', members: [] },
      { name: 'TF 1', members: [{ id: two.deploymentId }] },
    ]);
    expect(await commander.refusal('addToTeam', { teamId, ...one })).toEqual(
      refused('CONFLICT', /ST 1 has been disbanded.*Resources Unit/),
    );
  });

  test('a team moves whole or not at all, is one T-card, and is counted once on the 209', async () => {
    const { commander, arrive, send, read } = flood;
    const [one, two] = [await arrive('E1'), await send('E2')];
    const { id: teamId } = await commander.call('formTeam', team('ST 1', 'STRIKE_TEAM', one, two));
    await commander.call('formTeam', team('TF 1', 'TASK_FORCE', await arrive('E3'), await arrive('B1', BOAT)));
    await send('H1', { category: 'HELICOPTER', kind: 'Helicopter' });
    const toWork = { teamId, input: { status: 'ASSIGNED', assignment: 'Division A' } };

    expect(await commander.refusal('changeTeamStatus', toWork)).toEqual(refused('CONFLICT', /E2 is en route/));
    expect(await read('deployments(statuses: [ASSIGNED])', 'totalCount')).toEqual({ totalCount: 0 });
    await commander.call('checkIn', two);
    await commander.call('changeTeamStatus', toWork);

    expect(
      (await read('ics219', 'rack { colour status assignment cards { name colour totalPersonnel } }')).rack,
    ).toEqual([
      {
        colour: 'GREY',
        status: 'EN_ROUTE',
        assignment: null,
        cards: [{ name: 'H1', colour: 'BLUE', totalPersonnel: 0 }],
      },
      {
        colour: 'GREY',
        status: 'AVAILABLE',
        assignment: null,
        cards: [{ name: 'TF 1', colour: 'TAN', totalPersonnel: 6 }],
      },
      {
        colour: 'GREY',
        status: 'ASSIGNED',
        assignment: 'Division A',
        cards: [{ name: 'ST 1', colour: 'ROSE', totalPersonnel: 8 }],
      },
    ]);
    expect(await report('totalPersonnel totalResources { kind count }')).toEqual({
      totalPersonnel: 14,
      totalResources: [
        { kind: 'Engine', count: 3 },
        { kind: 'Boat', count: 1 },
      ],
    });
  });

  test('each class of resource has its card’s colour', async () => {
    const colours = {
      CREW: 'GREEN',
      OVERHEAD: 'WHITE',
      FIXED_WING: 'ORANGE',
      EQUIPMENT: 'YELLOW',
      VEHICLE: 'TAN',
      SUPPLY: 'LIGHT_PURPLE',
    };
    for (const category of Object.keys(colours)) await flood.send(category, { category, kind: category });

    const { nodes } = await flood.read('deployments', 'nodes { cardColour }');

    expect(nodes.map(({ cardColour }: any) => cardColour)).toEqual(Object.values(colours));
  });
});

test('whatever is done on two incidents, no more is committed than is owned, and block 52 is what has checked in', async () => {
  const [OWNED, PEOPLE] = [5, 4];
  const step = fc.record({
    action: fc.constantFrom(
      'commit',
      'commit',
      'walkIn',
      'checkIn',
      'checkIn',
      'status',
      'team',
      'release',
      'withdraw',
    ),
    pick: fc.nat(11),
    quantity: fc.integer({ min: 1, max: 2 }),
  });

  const holds = fc.asyncProperty(fc.array(step, { minLength: 20, maxLength: 20 }), async (steps) => {
    const { commander, owner, register } = flood;
    const incidents = [await commander.openIncident(), await commander.openIncident()];
    for (const incidentId of incidents)
      await commander.call('addParticipant', { incidentId, agencyId: owner.agencyId, role: 'ASSISTING' });
    const resourceId = await register('Engines', { ...ENGINE, quantity: OWNED, shared: true });
    const stays: {
      id: string;
      incidentId: string;
      quantity: number;
      at: 'road' | 'scene' | 'home';
      arrived?: boolean;
      teamed?: boolean;
    }[] = [];
    const units = (some: typeof stays) => some.reduce((sum, { quantity }) => sum + quantity, 0);
    const free = () => OWNED - units(stays.filter(({ at }) => at !== 'home'));

    /** Sends a step, which must succeed exactly where the rules allow it. */
    const attempt = async (allowed: boolean, field: string, args: object, by = commander) => {
      const { data, errors } = await by.send(operation(field, args));
      expect([field, errors?.[0].extensions.code]).toEqual([field, allowed ? undefined : 'CONFLICT']);
      return data?.[field];
    };

    for (const [index, { action, pick, quantity }] of steps.entries()) {
      const stay = stays[pick % stays.length];
      if (!stay || action === 'commit' || action === 'walkIn') {
        const incidentId = incidents[pick % 2]!;
        const made =
          action === 'walkIn'
            ? await attempt(quantity <= free(), 'checkInUnannounced', { incidentId, input: { resourceId, quantity } })
            : await attempt(quantity <= free(), 'commitResource', { incidentId, resourceId, quantity }, owner);
        const arrived = action === 'walkIn';
        if (made) stays.push({ id: made.id, incidentId, quantity, arrived, at: arrived ? 'scene' : 'road' });
        continue;
      }
      const { id: deploymentId, incidentId, at } = stay;
      if (action === 'checkIn' && (await attempt(at !== 'home', 'checkIn', { deploymentId })))
        Object.assign(stay, { at: 'scene', arrived: true });
      if (action === 'release' && (await attempt(true, 'releaseResource', { deploymentId }))) stay.at = 'home';
      if (
        action === 'withdraw' &&
        (await attempt(at !== 'scene', 'withdrawResource', { deploymentId, reason: 'Needed' }, owner))
      )
        stay.at = 'home';
      if (action === 'status') {
        const input = { status: 'OUT_OF_SERVICE', reason: 'REST', backInServiceAt: hub.hoursFromNow(8) };
        await attempt(at === 'scene', 'changeResourceStatus', { deploymentId, input });
      }
      if (action === 'team') {
        const input = {
          name: `ST ${index}`,
          formation: 'STRIKE_TEAM',
          leaderName: 'Fulan',
          deploymentIds: [deploymentId],
        };
        if (await attempt(at !== 'home' && !stay.teamed, 'formTeam', { incidentId, input })) stay.teamed = true;
      }
    }

    expect((await stockOf(owner)).at(-1).available).toBe(free());
    for (const id of incidents) {
      const count = units(stays.filter(({ incidentId, at }) => incidentId === id && at === 'scene'));
      expect(await commander.prepare(id, 'totalPersonnel totalResources { count }')).toEqual({
        totalPersonnel: stays.some(({ incidentId, arrived }) => incidentId === id && arrived) ? count * PEOPLE : null,
        totalResources: count > 0 ? [{ count }] : [],
      });
    }
  });

  await fc.assert(holds, { seed: 211, numRuns: 6, endOnFailure: true });
});
