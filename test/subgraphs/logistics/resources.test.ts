import fc from 'fast-check';
import { operation, unique, type Client } from '../../support/client';
import { useHub } from '../../support/hub';

const hub = useHub({ liveSnapshots: false });

let commander: Client;
let owner: Client;
let incidentId: string;
/** A kind that no other test's resources have. */
let kind: string;

beforeEach(async () => {
  commander = await hub.agency();
  incidentId = await commander.openIncident();
  owner = await hub.partnerIn(incidentId, commander);
  kind = unique('water tanker');
});

const register = async (name: string, more: object = {}, by = owner) =>
  (await by.call('registerResource', { input: { name, kind, category: 'VEHICLE', ...more } })).id;
const commit = async (resourceId: string, quantity?: number) => ({
  deploymentId: (await owner.call('commitResource', { incidentId, resourceId, quantity })).id,
});
const found = async (by: Client, filter: object = {}) =>
  (await by.call('resources', { filter: { kind, ...filter } }, 'nodes { name }')).nodes.map(({ name }) => name);
const available = async () =>
  (await owner.call('resources', { filter: { kind } }, 'nodes { available }')).nodes[0].available;

describe('searching', () => {
  test('finds an agency’s own resources and those that others offer', async () => {
    await register('Own', {}, commander);
    await register('Offered', { shared: true, category: 'ENGINE' });
    const id = await register('Kept back');

    expect(await found(commander, { kind: ` ${kind.toUpperCase()}` })).toEqual(['Own', 'Offered']);
    expect(await found(commander, { agencyId: owner.agencyId })).toEqual(['Offered']);
    expect(await found(commander, { category: 'VEHICLE' })).toEqual(['Own']);

    await owner.call('updateResource', { id, input: { shared: true } });
    expect(await found(commander)).toEqual(['Own', 'Offered', 'Kept back']);
  });

  test('can leave out what has no unit free', async () => {
    await commit(await register('All away', { quantity: 2 }), 2);
    await commit(await register('One left', { quantity: 2 }));

    expect(await found(owner, { availableOnly: true })).toEqual(['One left']);
    expect(await found(owner, { availableOnly: false })).toEqual(['All away', 'One left']);
  });

  test('a short page and a radius find just what measuring to every resource would, anywhere on Earth', async () => {
    const degrees = (most: number) => fc.integer({ min: -most * 10, max: most * 10 }).map((tenths) => tenths / 10);
    const place = fc.record({ latitude: degrees(90), longitude: degrees(180) });
    for (const point of fc.sample(place, { seed: 209, numRuns: 40 })) await register(unique('Tanker'), { point });
    const search = async (filter: object, first: number): Promise<{ distanceKm: number }[]> =>
      (await owner.call('resources', { filter: { kind, ...filter }, first }, 'nodes { name distanceKm }')).nodes;

    await fc.assert(
      fc.asyncProperty(place, fc.integer({ min: 0, max: 20_000 }), async (near, withinKm) => {
        // A page with room for all is not narrowed by the index.
        const all = await search({ near }, 100);

        expect(await search({ near }, 3)).toEqual(all.slice(0, 3));
        expect(await search({ near, withinKm }, 100)).toEqual(all.filter(({ distanceKm }) => distanceKm <= withinKm));
      }),
      { seed: 209, numRuns: 30 },
    );
  });

  test('pages nearest first, across the date line, through ties, and ends with what has no place', async () => {
    const onEquator = (longitude: number) => ({ point: { latitude: 0, longitude } });
    await register('Nowhere');
    await register('Antipode', onEquator(-0.5));
    await register('Twin 1', onEquator(177.5));
    await register('Twin 2', onEquator(177.5));
    await register('Over the line', onEquator(-179.5));
    await register('Here', onEquator(179.5));

    const nodes: object[] = [];
    let page = { hasNextPage: true, endCursor: null };
    while (page.hasNextPage) {
      const args = { filter: { kind, near: onEquator(179.5).point }, first: 1, after: page.endCursor };
      const next = await owner.call(
        'resources',
        args,
        'nodes { name distanceKm } totalCount pageInfo { hasNextPage endCursor }',
      );
      expect(next.totalCount).toBe(6);
      nodes.push(...next.nodes);
      page = next.pageInfo;
    }

    // A degree of the equator is 111.2 km.
    expect(nodes).toEqual([
      { name: 'Here', distanceKm: 0 },
      { name: 'Over the line', distanceKm: expect.closeTo(111.2, 0) },
      { name: 'Twin 1', distanceKm: expect.closeTo(222.4, 0) },
      { name: 'Twin 2', distanceKm: expect.closeTo(222.4, 0) },
      { name: 'Antipode', distanceKm: expect.closeTo(180 * 111.2, -1) },
      { name: 'Nowhere', distanceKm: null },
    ]);
  });
});

describe('committing', () => {
  test('twenty callers on four incidents race for five units, and five get one', async () => {
    const resourceId = await register('Tankers', { quantity: 5 });
    const incidents = await Promise.all([1, 2, 3, 4].map(() => owner.openIncident()));

    const answers = await Promise.all(
      Array.from({ length: 20 }, (_, index) =>
        owner.send(operation('commitResource', { incidentId: incidents[index % 4], resourceId })),
      ),
    );

    const refusals = answers.flatMap(({ errors }) => errors?.[0].extensions.code ?? []);
    expect(refusals).toEqual(Array(15).fill('CONFLICT'));
    expect(await available()).toBe(0);
  });

  test('a refusal says where the resource is, and the way out', async () => {
    const resourceId = await register('Water tanker 3');
    await commit(resourceId);
    const { number } = await owner.call('incident', { id: incidentId }, 'number');

    const refusal = await owner.refusal('commitResource', { incidentId: await owner.openIncident(), resourceId });

    expect(refusal.message).toMatch(new RegExp(`Water tanker 3.*incident ${number}\\. Release it there`));
  });

  test('only the owner commits, and its stock cannot shrink below what it has promised', async () => {
    const id = await register('Tankers', { quantity: 5, shared: true });
    await commit(id, 3);

    expect(await commander.refusal('commitResource', { incidentId, resourceId: id })).toMatchObject({
      code: 'FORBIDDEN',
    });
    expect(await owner.refusal('updateResource', { id, input: { quantity: 2 } })).toMatchObject({ code: 'CONFLICT' });
    expect(await owner.call('updateResource', { id, input: { quantity: 3 } }, 'available')).toEqual({ available: 0 });
  });

  test('a resource holds a million people at most, even where they come from a default', async () => {
    const input = { name: 'Everyone', kind, category: 'OVERHEAD', quantity: 1_000_001 };
    const id = await register('Volunteers', { category: 'CREW', personnel: 1000 });

    expect((await owner.refusal('registerResource', { input })).message).toMatch(/a million people/);
    expect((await owner.refusal('updateResource', { id, input: { quantity: 1001 } })).message).toMatch(/a million/);
  });
});

describe('a deployment', () => {
  test('goes from en route to available to released, and each step counts once however often it is sent', async () => {
    const resourceId = await register('Tankers', { quantity: 5 });
    await commit(resourceId, 1);
    const deployment = await commit(resourceId, 3);
    expect(await available()).toBe(1);

    hub.moveClock(2);
    const at = hub.hoursFromNow(-1);
    const arrived = { status: 'AVAILABLE', checkedInAt: at };
    expect(await commander.call('checkIn', { ...deployment, at }, 'status checkedInAt')).toEqual(arrived);
    expect(await commander.call('checkIn', deployment, 'status checkedInAt')).toEqual(arrived);

    await Promise.all([1, 2, 3].map(() => commander.call('releaseResource', deployment)));

    expect(await available()).toBe(4);
    expect(await commander.refusal('checkIn', deployment)).toMatchObject({ code: 'CONFLICT' });
    expect(await owner.call('incident', { id: incidentId }, 'deployments { nodes { status quantity } }')).toEqual({
      deployments: {
        nodes: [
          { status: 'EN_ROUTE', quantity: 1 },
          { status: 'RELEASED', quantity: 3 },
        ],
      },
    });
  });

  test('can be withdrawn by its owner on the way, but not once it has checked in', async () => {
    const resourceId = await register('Tanker');
    await owner.call('withdrawResource', { ...(await commit(resourceId)), reason: 'Broke down' });
    const second = await commit(resourceId);
    await commander.call('checkIn', second);

    expect(await owner.refusal('withdrawResource', { ...second, reason: 'Wanted' })).toMatchObject({
      code: 'CONFLICT',
    });
    expect(await available()).toBe(0);
  });

  test.each([
    ['is closed', () => commander.call('closeIncident', { incidentId })],
    ['has dropped its owner', () => commander.call('removeParticipant', { incidentId, agencyId: owner.agencyId })],
  ])('is never stuck on an incident that %s', async (_, end) => {
    const deployment = await commit(await register('Tanker'));
    await commander.call('checkIn', deployment);
    await end();

    await owner.call('withdrawResource', { ...deployment, reason: 'Going home' });

    expect(await available()).toBe(1);
  });
});
