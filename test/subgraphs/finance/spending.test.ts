import type { Client } from '../../support/client';
import { useHub } from '../../support/hub';
import { eventually } from '../../support/wait';
import { Books, reason } from './books';

const hub = useHub({ federated: true });

let books: Books;
let chief: Client;
let army: Client;

beforeEach(async () => {
  books = await Books.open(hub);
  chief = books.chief;
  army = await books.partner();
});

const conflict = (words: RegExp) => ({ code: 'CONFLICT', message: expect.stringMatching(words) });

const caughtUp = () =>
  eventually(async () => expect(await hub.sql('SELECT FROM core.reaction_offset WHERE done < owed')).toEqual([]));

const dailyCosts = async (reader?: Client) =>
  (await books.read('dailyCosts { nodes { day direct { amount } indirect { amount } } }', reader)).dailyCosts.nodes.map(
    ({ day, direct, indirect }) => [day, direct.amount, indirect.amount],
  );

describe('rates and time', () => {
  test('time is costed for each day in the incident’s zone, with its overhead apart', async () => {
    const boats = await books.send(army, { quantity: 2 });
    await books.add('setRate', { kind: 'boat', per: 'HOUR', amount: '100', indirectAmount: '10' });
    await books.arrive([boats.id], 50);

    await books.time(boats.id, 21, 26);
    await books.time(boats.id, 26, 27, { quantity: 1 });

    expect(await dailyCosts()).toEqual([
      [books.day(0), '600.00', '60.00'],
      [books.day(1), '500.00', '50.00'],
    ]);
    const { dailyCosts: first } = await books.read('dailyCosts(first: 1) { totalCount pageInfo { endCursor } }');
    expect(first.totalCount).toBe(2);
    expect(await books.read(`dailyCosts(after: "${first.pageInfo.endCursor}") { nodes { day } }`)).toEqual({
      dailyCosts: { nodes: [{ day: books.day(1) }] },
    });
  });

  test('the most particular rate applies, and time already costed keeps its cost', async () => {
    const boat = await books.send(army, { type: 'Rubber' });
    await books.arrive([boat.id], 10);
    const { agencyId } = army;
    const scopes = [
      { agencyId },
      { kind: 'Boat' },
      { kind: 'Boat', type: 'rubber' },
      { agencyId, kind: 'Boat' },
      { resourceId: boat.resourceId },
      { resourceId: boat.resourceId },
    ];

    for (const [hour, scope] of scopes.entries()) {
      await books.add('setRate', { ...scope, per: 'HOUR', amount: String(hour + 1) });
      await books.time(boat.id, hour, hour + 1);
    }

    const { timeRecords, rates } = await books.read('timeRecords { nodes { cost { amount } } } rates { totalCount }');
    expect(timeRecords.nodes.map(({ cost }) => Number(cost.amount))).toEqual([1, 2, 3, 4, 5, 6]);
    expect(rates.totalCount).toBe(5);
  });

  test('a kind is the same in either language', async () => {
    const boat = await books.send(army, { kind: 'Perahu Karet' });
    await books.arrive([boat.id], 10);
    await books.add('setRate', { kind: 'perahu karet', per: 'HOUR', amount: '5' });
    await books.add('setRate', { kind: 'Rubber boat', per: 'HOUR', amount: '7' });

    await books.time(boat.id, 0, 1);

    expect(await books.total()).toBe(7);
    expect(await books.read('rates { totalCount }')).toEqual({ rates: { totalCount: 1 } });
  });

  test('the lead agency’s own rate does not price an outside organization’s resource', async () => {
    const description = { name: 'Raft', category: 'VESSEL', kind: 'Boat', organization: 'Klub Arung Jeram' };
    books.goTo(10);
    const raft = await books.add('checkInUnannounced', { description, at: books.hour(0) });
    await books.add('setRate', { agencyId: chief.agencyId, per: 'HOUR', amount: '100' });

    await books.time(raft, 0, 1);
    expect(await books.total()).toBe(0);

    await books.add('setRate', { kind: 'Boat', per: 'HOUR', amount: '7' });
    expect(await books.total()).toBe(7);
  });

  test('time waits for a rate, which may be in another currency and is rounded only once', async () => {
    const boat = await books.send(army);
    await books.arrive([boat.id], 10);
    await books.time(boat.id, 0, 8);
    expect(await books.read('costToDate { amount }')).toEqual({ costToDate: null });

    await books.add('setRate', { kind: 'Boat', per: 'DAY', amount: '100', currency: 'USD', exchangeRate: '15000' });

    // A third of a day. Rounding the dollars first would give 499,950.
    expect(await books.total()).toBe(500_000);
  });

  test('time lies within the stay and overlaps no other, until that is struck', async () => {
    const { id: deploymentId } = await books.send(army);
    await books.add('setRate', { kind: 'Boat', per: 'HOUR', amount: '10' });
    const refusal = (from: number, to: number) =>
      books.refusal('recordTime', { deploymentId, from: books.hour(from), to: books.hour(to) });
    books.goTo(5);
    expect(await refusal(0, 1)).toEqual(conflict(/still en route.*Resources Unit/));

    await books.arrive([deploymentId], 10);
    const id = await books.time(deploymentId, 2, 6);
    expect(await refusal(-1, 1)).toEqual(conflict(/checked in at/));
    expect(await refusal(5, 7)).toEqual(conflict(/already has time recorded.*Time Unit can strike/));
    expect(await refusal(9, 12)).toMatchObject({ code: 'BAD_USER_INPUT' });
    const [entry] = (await books.read('costs { nodes { id } }')).costs.nodes;
    expect(await chief.refusal('reverseCost', { id: entry.id, reason })).toEqual(conflict(/Time Unit can strike/));

    await chief.call('strikeTime', { id, reason });
    await chief.call('strikeTime', { id, reason });
    await books.time(deploymentId, 5, 7);
    expect(await books.total()).toBe(20);

    await chief.call('releaseResource', { deploymentId });
    books.goTo(20);
    expect(await refusal(9, 12)).toEqual(conflict(/was released at/));
  });

  test('a release that is dated back takes the time after it out of the ledger, at the rate that it had', async () => {
    const boat = await books.send(army);
    await books.add('setRate', { kind: 'boat', per: 'HOUR', amount: '100' });
    await books.arrive([boat.id], 20);
    for (const from of [0, 4, 8]) await books.time(boat.id, from, from + 4);
    await books.add('setRate', { kind: 'boat', per: 'HOUR', amount: '999' });

    await chief.call('releaseResource', { deploymentId: boat.id, at: books.hour(5) });

    await eventually(async () => expect(await books.total()).toBe(500));
    const { nodes } = (await books.read('timeRecords { nodes { from to struckReason } }')).timeRecords;
    expect(nodes.filter(({ struckReason }) => !struckReason).map(({ from, to }) => [from, to])).toEqual([
      [books.hour(0), books.hour(4)],
      [books.hour(4), books.hour(5)],
    ]);
  });

  test('a partner sees its own agency’s rates, time and costs, and neither another’s nor the funds', async () => {
    const relief = await books.partner();
    const [armys, reliefs] = [await books.send(army), await books.send(relief)];
    await books.fund('1000');
    await books.add('setRate', { resourceId: armys.resourceId, per: 'HOUR', amount: '7' });
    await books.add('setRate', { agencyId: relief.agencyId, per: 'HOUR', amount: '9' });
    await books.arrive([armys.id, reliefs.id], 10);
    for (const { id } of [armys, reliefs]) await books.time(id, 0, 1);
    await books.spend('500');

    const seen = await books.read(
      'rates { nodes { amount { amount } } } timeRecords { nodes { deploymentId } } costs { totalCount nodes { amount { amount } fund { id } } } burnRate { __typename }',
      army,
    );

    expect(seen).toEqual({
      rates: { nodes: [{ amount: { amount: '7' } }] },
      timeRecords: { nodes: [{ deploymentId: armys.id }] },
      costs: { totalCount: 1, nodes: [{ amount: { amount: '7.00' }, fund: null }] },
      burnRate: null,
    });
    expect(await dailyCosts(army)).toEqual([[books.day(0), '7.00', '0.00']]);
  });
});

describe('forecasts', () => {
  const BLOCK_46 = 'projectedFinalCost { amount } projectedFinalCostBasis warnings { code block }';
  const block46 = async () => {
    const { projectedFinalCost, projectedFinalCostBasis, warnings } = await chief.prepare(books.incidentId, BLOCK_46);
    const codes = warnings.filter(({ block }) => block === 46).map(({ code }) => code);
    return [projectedFinalCost?.amount ?? null, projectedFinalCostBasis, ...codes];
  };
  const situation = (input: object) => books.call('updateSituation', { input });

  test('the burn rate is that of what is on the incident, and gives the day of the ceiling', async () => {
    const boats = await books.send(army, { quantity: 2 });
    const helicopter = await books.send(army, { category: 'HELICOPTER', kind: 'Helicopter' });
    const truck = await books.send(army, { category: 'VEHICLE', kind: 'Truck' });
    await books.send(army, { name: 'Still en route' });
    await books.spend('1000', { fundId: await books.fund('10000') });
    await books.arrive([boats.id, helicopter.id, truck.id], 10);
    const forecast = () =>
      books.read('burnRate { direct { amount } indirect { amount } unratedDeployments } funds { ceilingReachedOn }');
    expect(await forecast()).toEqual({ burnRate: null, funds: [{ ceilingReachedOn: null }] });

    await books.add('setRate', { kind: 'Boat', per: 'DAY', amount: '200', indirectAmount: '50' });
    await books.add('setRate', { kind: 'Helicopter', per: 'HOUR', amount: '300', hoursPerDay: 5 });

    // 9,000 is left, at 2,000 a day.
    expect(await forecast()).toEqual({
      burnRate: { direct: { amount: '1900.00' }, indirect: { amount: '100.00' }, unratedDeployments: 1 },
      funds: [{ ceilingReachedOn: books.day(5) }],
    });
    await chief.call('releaseResource', { deploymentId: helicopter.id });
    await caughtUp();
    expect((await forecast()).funds).toEqual([{ ceilingReachedOn: books.day(18) }]);
  });

  test('out of service, a daily rate runs on and an hourly one stops', async () => {
    const ids = [(await books.send(army)).id, (await books.send(army, { kind: 'Barge' })).id];
    await books.add('setRate', { kind: 'Boat', per: 'DAY', amount: '200' });
    await books.add('setRate', { kind: 'Barge', per: 'HOUR', amount: '10' });
    await books.arrive(ids, 10);

    const input = { status: 'OUT_OF_SERVICE', reason: 'MECHANICAL', backInServiceAt: books.hour(20) };
    for (const deploymentId of ids) await chief.call('changeResourceStatus', { deploymentId, input });
    await caughtUp();

    expect(await books.read('burnRate { total { amount } }')).toEqual({ burnRate: { total: { amount: '200.00' } } });
  });

  test('block 46 carries block 45 forward to block 43’s date, unless a figure is stated', async () => {
    const boat = await books.send(army);
    await books.arrive([boat.id], 12);
    await books.spend('1000');
    await situation({ expectedCompletion: books.hour(72) });
    expect(await block46()).toEqual([null, null]);

    await books.add('setRate', { kind: 'Boat', per: 'DAY', amount: '200' });
    expect(await block46()).toEqual(['1600.00', 'RECORDS']);
    expect(await books.read(`projectedCost(until: "${books.hour(96)}") { amount }`)).toEqual({
      projectedCost: { amount: '1800.00' },
    });

    books.goTo(36);
    await eventually(async () => {
      const { liveIcs209 } = await books.read('liveIcs209 { projectedFinalCost { amount } }');
      expect(liveIcs209.projectedFinalCost).toEqual({ amount: '1400.00' });
    });

    hub.down.add('finance');
    expect(await block46()).toEqual([null, null, 'SUBGRAPH_UNAVAILABLE']);
    hub.down.clear();
    books.goTo(73);
    expect(await block46()).toEqual([null, null, 'COMPLETION_DATE_PASSED']);
    await situation({ statedFinalCost: '5000' });
    expect(await block46()).toEqual(['5000', 'STATED']);
  });
});
