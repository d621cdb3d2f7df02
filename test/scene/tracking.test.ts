import fc from 'fast-check';
import { operation } from '../support/client';
import { useHub } from '../support/hub';
import { eventually } from '../support/wait';
import { BOAT, ENGINE, openFlood, refused, stockOf, type Flood } from './incident';

const hub = useHub({ liveSnapshots: false });
let flood: Flood;
beforeEach(async () => {
  flood = await openFlood(hub);
});

const PHONE = '0800-000-0001';
const unannounced = (input: object, selection?: string) =>
  flood.commander.call('checkInUnannounced', { incidentId: flood.incidentId, input }, selection);
const refusedArrival = (input: object) =>
  flood.commander.refusal('checkInUnannounced', { incidentId: flood.incidentId, input });
const report = (selection: string) => flood.commander.prepare(flood.incidentId, selection);
const timesOf = async (prefix: string) =>
  (await flood.journal())
    .filter(({ type }) => type.startsWith(prefix))
    .map(({ type, occurredAt }) => [type, occurredAt]);

describe('check-in', () => {
  test('fills the 211 and the 218 from what was taken down once, and counts the people who came', async () => {
    const { commander, owner, arrive, send, read } = flood;
    const details = { location: 'STAGING_AREA', leaderName: 'Fulan', licence: 'AB 1 XX', personnel: 3 };
    const engine = await arrive('Engine 1', ENGINE, details);
    await arrive('Crew A', { category: 'CREW', kind: 'Rescue team', personnel: 10 }, { location: 'BASE' });
    await send('Engine 2');
    await commander.call('amendCheckIn', { ...engine, details: { homeBase: 'Sleman' } });

    expect(await read('ics211', 'locations arrivals { name owner leaderName homeBase totalPersonnel }')).toEqual({
      locations: ['BASE', 'STAGING_AREA'],
      arrivals: [
        {
          name: 'Engine 1',
          owner: `Agency ${owner.agencyCode}`,
          leaderName: 'Fulan',
          homeBase: 'Sleman',
          totalPersonnel: 3,
        },
        { name: 'Crew A', owner: `Agency ${owner.agencyCode}`, leaderName: null, homeBase: null, totalPersonnel: 10 },
      ],
    });
    expect(await read('ics218', 'categories inventory { name operatorName licence }')).toEqual({
      categories: ['ENGINE'],
      inventory: [{ name: 'Engine 1', operatorName: 'Fulan', licence: 'AB 1 XX' }],
    });
    expect(await report('totalPersonnel')).toEqual({ totalPersonnel: 13 });
    expect(await commander.refusal('checkIn', { ...engine, details: { leaderName: 'Fulanah' } })).toEqual(
      refused('CONFLICT', /Engine 1 has checked in.*amendCheckIn/),
    );
  });

  test('keeps contact details for command and the owner, and out of the journal', async () => {
    const { commander, incidentId, owner, arrive, read } = flood;
    const other = await hub.partnerIn(incidentId, commander);
    const engine = await arrive('Engine 1', ENGINE, { contact: '0800-000-0002' });
    await commander.call('amendCheckIn', { ...engine, details: { contact: PHONE } });
    const team = { name: 'TF 1', formation: 'TASK_FORCE', leaderName: 'Fulan', contact: PHONE };
    await commander.call('formTeam', { incidentId, input: { ...team, deploymentIds: [engine.deploymentId] } });
    await commander.call('startCheckOut', { ...engine, input: { travel: { contact: PHONE } } });

    const seen = [commander, owner, other].map(
      async (reader) =>
        (
          await read(
            'deployments',
            'nodes { contact team { contact } ics221 { withheldBlocks travel { contact } } }',
            reader,
          )
        ).nodes[0],
    );

    const whole = { withheldBlocks: [], travel: { contact: PHONE } };
    expect(await Promise.all(seen)).toEqual([
      { contact: PHONE, team: { contact: PHONE }, ics221: whole },
      { contact: PHONE, team: { contact: null }, ics221: whole },
      { contact: null, team: { contact: null }, ics221: { withheldBlocks: [8, 9], travel: null } },
    ]);
    expect(JSON.stringify(await flood.journal())).not.toContain('0800-000');
  });

  test('may be earlier than its commitment was entered', async () => {
    const at = hub.hoursFromNow(-1);

    expect(await flood.commander.call('checkIn', { ...(await flood.send('Engine 1')), at }, 'checkedInAt')).toEqual({
      checkedInAt: at,
    });
  });

  test('is never earlier than the end of the same resource’s last stay', async () => {
    const { commander, owner, incidentId } = flood;
    const first = await flood.arrive('Engine 1');
    const { resource } = await commander.call('releaseResource', first, 'resource { id }');
    const { id: deploymentId } = await owner.call('commitResource', { incidentId, resourceId: resource.id });

    expect(await commander.refusal('checkIn', { deploymentId, at: hub.hoursFromNow(-1) })).toEqual(
      refused('BAD_USER_INPUT', /had not been released/),
    );
  });

  test('is refused for a time in the future, and to those whose duty it is not', async () => {
    const { commander, owner, send } = flood;
    const engine = await send('Engine 1');

    expect(await commander.refusal('checkIn', { ...engine, at: hub.hoursFromNow(1) })).toEqual(
      refused('BAD_USER_INPUT', /future/),
    );
    expect(await owner.refusal('checkIn', engine)).toEqual(
      refused('FORBIDDEN', /Engine 1 is en route.*Resources Unit Leader/),
    );
  });
});

describe('an unannounced arrival', () => {
  test('that its owner offers is committed and checked in at the time that it came, and never twice', async () => {
    const neighbour = await hub.agency();
    const resourceId = await flood.register('Boat 1', { ...BOAT, shared: true }, neighbour);
    const at = hub.hoursFromNow(-3);

    const arrival = await unannounced({ resourceId, at }, 'id status unannounced checkedInAt');

    expect(arrival).toMatchObject({ status: 'AVAILABLE', unannounced: true, checkedInAt: at });
    expect(await timesOf('deployment.')).toEqual([
      ['deployment.committed', at],
      ['deployment.checkedIn', at],
    ]);
    expect(await refusedArrival({ resourceId })).toEqual(refused('CONFLICT', /Boat 1 has 0 free/));
    await flood.commander.call('releaseResource', { deploymentId: arrival.id });
    expect(await stockOf(neighbour)).toEqual([{ name: 'Boat 1', available: 1 }]);
    expect(await refusedArrival({ resourceId, at })).toEqual(refused('BAD_USER_INPUT', /had not been released/));
  });

  test('neither takes nor reveals what another agency keeps to itself', async () => {
    const resourceId = await flood.register('Boat 1', BOAT);

    expect(await refusedArrival({ resourceId })).toEqual(await refusedArrival({ resourceId: 'nothing' }));
    expect(await stockOf(flood.owner)).toEqual([{ name: 'Boat 1', available: 1 }]);
  });

  test('that turns out to be expected is pointed to its deployment', async () => {
    const resourceId = await flood.register('Boat 1', { ...BOAT, shared: true });
    const { id } = await flood.owner.call('commitResource', { incidentId: flood.incidentId, resourceId });

    expect(await refusedArrival({ resourceId })).toEqual(refused('CONFLICT', new RegExp(`Boat 1 is en route.*${id}`)));
  });

  test('described on the spot counts under its owner’s name, and is nobody’s stock afterwards', async () => {
    const { commander, incidentId, owner } = flood;
    const boats = { name: 'Boats', category: 'VESSEL', kind: 'Boat' };
    const selection = 'id resource { id organization agency { id } }';
    const outside = await unannounced(
      { description: { ...boats, organization: 'Klub Arung' }, quantity: 2, details: { personnel: 3 } },
      selection,
    );
    await unannounced({
      description: { name: 'Guide', category: 'OVERHEAD', kind: 'Guide', organization: 'klub arung' },
    });
    const lent = await unannounced({ description: { ...boats, agencyId: owner.agencyId } });
    await unannounced({ description: { name: 'Rice', category: 'SUPPLY', kind: 'Rice', organization: 'Toko Contoh' } });

    expect(outside.resource).toMatchObject({ organization: 'Klub Arung', agency: null });
    expect(
      await report(
        'commitments { agencyName additionalPersonnel totalPersonnel } totalResources { kind count } cooperatingOrganizations',
      ),
    ).toEqual({
      commitments: [
        { agencyName: 'Klub Arung', additionalPersonnel: 1, totalPersonnel: 7 },
        { agencyName: `Agency ${owner.agencyCode}`, additionalPersonnel: 0, totalPersonnel: 0 },
      ],
      totalResources: [{ kind: 'Boat', count: 3 }],
      cooperatingOrganizations: ['Toko Contoh'],
    });

    for (const { id } of [outside, lent]) {
      expect(await commander.call('releaseResource', { deploymentId: id }, 'resource { available }')).toEqual({
        resource: { available: 0 },
      });
    }
    expect([await stockOf(commander), await stockOf(owner)]).toEqual([[], []]);
    expect((await commander.refusal('commitResource', { incidentId, resourceId: outside.resource.id })).code).toBe(
      'NOT_FOUND',
    );
  });

  test('needs exactly one owner, who exists', async () => {
    const boat = { name: 'Boat', category: 'VESSEL', kind: 'Boat' };
    const inputs = [{}, { description: boat }, { description: { ...boat, agencyId: flood.incidentId } }];

    const refusals = await Promise.all(inputs.map(refusedArrival));

    expect(refusals.map(({ code }) => code)).toEqual(['BAD_USER_INPUT', 'BAD_USER_INPUT', 'NOT_FOUND']);
  });
});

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
        if (made) stays.push({ id: made.id, incidentId, quantity, at: action === 'walkIn' ? 'scene' : 'road' });
        continue;
      }
      const { id: deploymentId, incidentId, at } = stay;
      if (action === 'checkIn' && (await attempt(at !== 'home', 'checkIn', { deploymentId }))) stay.at = 'scene';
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
        totalPersonnel: count * PEOPLE,
        totalResources: count > 0 ? [{ count }] : [],
      });
    }
  });

  await fc.assert(holds, { seed: 211, numRuns: 6, endOnFailure: true });
});
