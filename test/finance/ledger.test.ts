import type { Client } from '../support/client';
import { useHub } from '../support/hub';

const hub = useHub();

let chief: Client;
let incidentId: string;

beforeEach(async () => {
  chief = await hub.agency();
  incidentId = await chief.openIncident();
});

const read = (selection: string) => chief.call('incident', { id: incidentId }, selection);
const addFund = async (ceiling: string) =>
  (await chief.call('addFund', { incidentId, input: { name: 'Dana Siap Pakai', ceiling } })).id;
const spend = (amount: string | number, fundId?: string) =>
  chief.call(
    'recordCost',
    { incidentId, input: { description: 'Fuel', amount, fundId } },
    'id amount { amount currency }',
  );
const total = async () => (await read('costToDate { amount }')).costToDate?.amount;
const fund = async () => (await read('funds { spent { amount } nearCeiling }')).funds[0];

test('sums are exact, to the cent and beyond 2^53, on the ledger and on the report', async () => {
  await spend('0.10');
  await spend('0.20');
  expect(await total()).toBe('0.30');

  await spend('9007199254740992');
  await spend(1);

  expect(await total()).toBe('9007199254740993.30');
  expect(await chief.prepare(incidentId, 'costToDate { amount }')).toEqual({
    costToDate: { amount: '9007199254740993.30' },
  });
});

test('an empty ledger is unknown, and a cost of nothing is 0', async () => {
  expect(await total()).toBeUndefined();
  await spend('0');
  expect(await total()).toBe('0');
});

test('a cost is in the incident’s currency, and is answered as it is stored', async () => {
  incidentId = await chief.openIncident({ currency: 'usd' });

  expect((await spend('007.50')).amount).toEqual({ amount: '7.50', currency: 'USD' });
});

test('a fund warns from exactly 80% of its ceiling, and never blocks a cost', async () => {
  const id = await addFund('100000000000000000');
  expect(await fund()).toEqual({ spent: { amount: '0' }, nearCeiling: false });

  await spend('79999999999999999.99', id);
  await spend('500');
  expect(await fund()).toMatchObject({ nearCeiling: false });

  await spend('0.01', id);
  expect(await fund()).toEqual({ spent: { amount: '80000000000000000.00' }, nearCeiling: true });

  await spend('70000000000000000', id);
  await chief.call('setFundCeiling', { id, ceiling: '200000000000000000', reason: 'A further grant' });
  expect(await fund()).toEqual({ spent: { amount: '150000000000000000.00' }, nearCeiling: false });
});

test('a correction is a reversing entry, made once however many ask, and not itself reversible', async () => {
  const fundId = await addFund('100');
  await spend('10.00', fundId);
  const { id } = await spend('90.50', fundId);

  const attempts = await Promise.allSettled(
    [1, 2, 3].map(() => chief.call('reverseCost', { id, reason: 'Billed twice' })),
  );

  const { nodes } = (await read('costs { nodes { id amount { amount } reverses { id } } }')).costs;
  expect(attempts.filter(({ status }) => status === 'fulfilled')).toHaveLength(1);
  expect(nodes).toMatchObject([
    { amount: { amount: '10.00' } },
    { amount: { amount: '90.50' } },
    { amount: { amount: '-90.50' }, reverses: { id } },
  ]);
  expect(await fund()).toEqual({ spent: { amount: '10.00' }, nearCeiling: false });
  for (const entry of nodes.slice(1)) {
    expect(await chief.refusal('reverseCost', { id: entry.id, reason: 'Again' })).toMatchObject({ code: 'CONFLICT' });
  }
});

test('a fund has one name, and pays only for its own incident', async () => {
  const fundId = await addFund('100');
  const twin = { incidentId, input: { name: 'DANA SIAP PAKAI', ceiling: '1' } };
  const elsewhere = { incidentId: await chief.openIncident(), input: { description: 'Fuel', amount: '1', fundId } };

  expect(await chief.refusal('addFund', twin)).toMatchObject({ code: 'CONFLICT' });
  expect(await chief.refusal('recordCost', elsewhere)).toMatchObject({ code: 'NOT_FOUND' });
});

test('invoices can still be recorded after the incident is closed', async () => {
  await chief.call('closeIncident', { incidentId });
  await spend('12');

  expect(await total()).toBe('12');
});
