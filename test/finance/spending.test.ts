import fc from 'fast-check';
import type { Client } from '../support/client';
import { useHub } from '../support/hub';
import { eventually } from '../support/wait';
import { Books, reason } from './books';

const hub = useHub();

let books: Books;
let chief: Client;
let army: Client;

async function openBooks(): Promise<void> {
  books = await Books.open(hub);
  chief = books.chief;
  army = await books.partner();
}
beforeEach(openBooks);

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

const funds = async () => {
  await caughtUp();
  const { funds } = await books.read('funds { spent { amount } obligated { amount } }');
  return funds.map(({ spent, obligated }) => ({ spent: Number(spent.amount), obligated: Number(obligated.amount) }));
};

/** Has Finance take every entry of the incident again, with no wake-up: only the sweep can find it. */
const deliverAgain = () =>
  hub.sql(`UPDATE core.reaction_offset SET done = 0 WHERE incident_id = $1 AND subgraph = 'finance'`, [
    books.incidentId,
  ]);

describe('obligations', () => {
  test('an order’s purpose picks its fund, and its obligation can be moved or cancelled', async () => {
    const early = await books.order('1');
    const oil = await books.fund('1000', { purposes: ['Oil'] });
    await books.fund('1000');
    const spill = await books.order('20', { purpose: 'oil' });
    await books.order('300', { purpose: 'food' });
    expect((await funds()).map(({ obligated }) => obligated)).toEqual([20, 301]);
    expect(await books.refusal('addFund', { name: 'Another', ceiling: '1', purposes: ['OIL'] })).toEqual(
      conflict(/already pays for "OIL"/),
    );

    await books.call('moveObligation', { orderId: early.id, fundId: oil, reason });
    await chief.call('cancelOrder', { id: spill.id, reason });
    await chief.call('setFundRules', { id: oil, input: { isDefault: true } });
    await books.order('50');
    expect((await funds()).map(({ obligated }) => obligated)).toEqual([51, 300]);
  });

  test('an order’s costs replace its obligation, and reversing them restores it', async () => {
    await books.fund('1000');
    const { id: orderId } = await books.order('800');
    await books.spend('300', { orderId, partPayment: true });
    expect(await funds()).toEqual([{ spent: 300, obligated: 500 }]);
    expect(await books.read('funds { nearCeiling }')).toEqual({ funds: [{ nearCeiling: true }] });
    expect((await chief.prepare(books.incidentId, 'warnings { code }')).warnings).toContainEqual({
      code: 'FUND_NEAR_CEILING',
    });

    const id = await books.spend('450', { orderId });
    expect(await funds()).toEqual([{ spent: 750, obligated: 0 }]);
    expect(await books.refusal('recordCost', { description: 'Again', amount: '450', orderId })).toEqual(
      conflict(/already settled.*Cost Unit/),
    );

    await chief.call('reverseCost', { id, reason });
    await books.order('5000');
    expect(await funds()).toEqual([{ spent: 300, obligated: 5500 }]);
  });

  test('an invoice for an order whose time was costed is not counted on top of that time', async () => {
    await books.fund('10000');
    await books.add('setRate', { kind: 'Boat', per: 'HOUR', amount: '100' });
    const order = await books.order('1000', { from: army });
    const deploymentId = await books.fill(army, order);
    await books.arrive([deploymentId], 12);

    await books.time(deploymentId, 0, 6);
    expect(await funds()).toEqual([{ spent: 600, obligated: 400 }]);
    const id = await books.spend('950', { orderId: order.id, agencyId: army.agencyId });
    await books.time(deploymentId, 6, 8);
    expect(await funds()).toEqual([{ spent: 950, obligated: 0 }]);

    await chief.call('reverseCost', { id, reason });
    expect(await funds()).toEqual([{ spent: 800, obligated: 200 }]);
  });

  test('over any run of repricings, costs, time and reversals, each counts once though every event comes twice', async () => {
    const amount = fc.integer({ min: 1, max: 2000 });
    const kinds = fc.constantFrom('order', 'reprice', 'part', 'whole', 'time', 'time', 'reverse', 'strike');
    const steps = fc.array(fc.record({ kind: kinds, pick: fc.nat(9), amount }), { minLength: 20, maxLength: 20 });

    const property = fc.asyncProperty(steps, async (run) => {
      await openBooks();
      await books.fund('1000');
      await books.add('setRate', { kind: 'Boat', per: 'HOUR', amount: '400' });
      const place = async (price: number, hour: number) => {
        const order = await books.order(String(price), { from: army });
        const deploymentId = await books.fill(army, order);
        await books.arrive([deploymentId], hour, hour);
        return {
          ...order,
          deploymentId,
          price,
          approved: price,
          invoices: [] as { id: string; amount: number; whole: boolean }[],
          hours: [] as string[],
        };
      };
      const orders = [await place(1500, 0)];

      for (const [step, { kind, pick, amount }] of run.entries()) {
        const hour = 2 * (step + 1);
        const order = orders[pick % orders.length]!;
        const { invoices, hours } = order;
        if (kind === 'order') orders.push(await place(amount, hour));
        if (kind === 'reprice') {
          order.price = Math.min(amount, order.approved);
          await books.reprice(order, String(order.price));
        }
        if (kind === 'time') {
          books.goTo(hour + 1);
          hours.push(await books.time(order.deploymentId, hour, hour + 1));
        }
        if (kind === 'strike' && hours.length > 0) await chief.call('strikeTime', { id: hours.shift(), reason });
        if (kind === 'reverse' && invoices.length > 0)
          await chief.call('reverseCost', { id: invoices.splice(pick % invoices.length, 1)[0]!.id, reason });
        if (kind === 'part' || kind === 'whole') {
          const whole = kind === 'whole' && !invoices.some((invoice) => invoice.whole);
          invoices.push({
            id: await books.spend(String(amount), { orderId: order.id, partPayment: !whole }),
            amount,
            whole,
          });
        }
        await deliverAgain();
      }

      const expected = { spent: 0, obligated: 0 };
      for (const { price, invoices, hours } of orders) {
        const invoiced = invoices.reduce((sum, invoice) => sum + invoice.amount, 0);
        const settled = invoices.some(({ whole }) => whole);
        const spent = settled ? invoiced : Math.max(invoiced, hours.length * 400);
        expected.spent += spent;
        expected.obligated += settled ? 0 : Math.max(0, price - spent);
      }
      // Any change of Finance's own catches up first, which spares the wait for a sweep.
      await books.spend('0');
      expect(await funds()).toEqual([expected]);
      expect(await books.total()).toBe(expected.spent);
    });
    await fc.assert(property, { seed: 260, numRuns: 3, endOnFailure: true });
  });
});

describe('reactions', () => {
  const bookings = async () =>
    (await books.read('history(first: 200) { nodes { type by details } }')).history.nodes
      .filter(({ type }) => type.startsWith('obligation.'))
      .map(({ type, by, details }) => [type, by, Number(details.amount)]);
  const ONCE_AND_IN_ORDER = [
    ['obligation.booked', null, 100],
    ['obligation.changed', null, 90],
    ['obligation.changed', null, 80],
  ];
  const orderAndHaggle = async () => {
    const order = await books.order('100');
    await books.reprice(order, '90');
    await books.reprice(order, '80');
  };

  test('orders go on while Finance is down, and it then books each entry once and in order', async () => {
    await books.fund('1000');
    hub.down.add('finance');
    await orderAndHaggle();
    expect(await bookings()).toEqual([]);

    hub.down.clear();

    expect(await funds()).toEqual([{ spent: 0, obligated: 80 }]);
    expect(await bookings()).toEqual(ONCE_AND_IN_ORDER);
  });

  test('what is owed without a wake-up is swept, and entries that come again change nothing', async () => {
    await orderAndHaggle();
    await caughtUp();

    await deliverAgain();
    await caughtUp();

    expect(await bookings()).toEqual(ONCE_AND_IN_ORDER);
  });
});
