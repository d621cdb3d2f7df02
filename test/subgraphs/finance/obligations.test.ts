import fc from 'fast-check';
import type { Client } from '../../support/client';
import { useHub } from '../../support/hub';
import { eventually } from '../../support/wait';
import { Books, reason } from './books';

const hub = useHub({ federated: true });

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
