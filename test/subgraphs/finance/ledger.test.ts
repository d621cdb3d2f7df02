import { parse as parseCsv } from 'csv-parse/sync';
import { Workbook } from 'exceljs';
import type { Client } from '../../support/client';
import { useHub } from '../../support/hub';

const hub = useHub({ federated: true, environment: { MACS_MAX_PAGE_SIZE: '3' } });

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
  expect((await read('costs(newestFirst: true) { nodes { reversed amount { amount } } }')).costs.nodes).toEqual([
    { amount: { amount: '-90.50' }, reversed: false },
    { amount: { amount: '90.50' }, reversed: true },
    { amount: { amount: '10.00' }, reversed: false },
  ]);
  expect(await fund()).toEqual({ spent: { amount: '10.00' }, nearCeiling: false });
  for (const entry of nodes.slice(1)) {
    expect(await chief.refusal('reverseCost', { id: entry.id, reason: 'Again' })).toMatchObject({ code: 'CONFLICT' });
  }
});

test('a fund’s daily costs are those charged to it alone', async () => {
  const fundId = await addFund('100');
  const costs = [
    { amount: '1.25', fundId, incurredAt: '2026-01-05T05:00:00Z' },
    { amount: '2.50', fundId, incurredAt: '2026-01-05T06:00:00Z' },
    { amount: '40', incurredAt: '2026-01-05T06:00:00Z' },
    { amount: '7.10', fundId, incurredAt: '2026-01-07T06:00:00Z' },
  ];
  for (const cost of costs) await chief.call('recordCost', { incidentId, input: { description: 'Fuel', ...cost } });

  const selection = `dailyCosts(fundId: "${fundId}") { nodes { day total { amount } } }`;
  const partner = await hub.partnerIn(incidentId, chief);

  expect(await partner.call('incident', { id: incidentId }, selection)).toEqual({ dailyCosts: null });
  expect((await read(selection)).dailyCosts.nodes).toEqual([
    { day: '2026-01-05', total: { amount: '3.75' } },
    { day: '2026-01-07', total: { amount: '7.10' } },
  ]);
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

test('a cost in another currency keeps its rate, and is rounded once, halves away from zero', async () => {
  const input = { description: 'Avtur', amount: '19.99', currency: 'USD', exchangeRate: '15500.5' };
  const SUMS = 'id amount { amount } original { amount currency } exchangeRate';

  // 19.99 × 15,500.5 = 309,854.995
  const cost = await chief.call('recordCost', { incidentId, input }, SUMS);

  expect(cost).toMatchObject({
    amount: { amount: '309855.00' },
    original: { amount: '19.99', currency: 'USD' },
    exchangeRate: '15500.5',
  });
  expect(await chief.call('reverseCost', { id: cost.id, reason: 'Billed twice' }, SUMS)).toMatchObject({
    amount: { amount: '-309855.00' },
    original: { amount: '-19.99' },
  });
  for (const wrong of [{ exchangeRate: null }, { exchangeRate: '0.0' }, { exchangeRate: '-1' }, { currency: 'IDR' }]) {
    expect(await chief.refusal('recordCost', { incidentId, input: { ...input, ...wrong } })).toMatchObject({
      code: 'BAD_USER_INPUT',
    });
  }
});

describe('downloads', () => {
  const TEXTS = ['=1+1', '+62 274', '-', '@posko', '\tTab', 'Beras, "premium"\n_x0041_ é'];

  const download = (file: string, caller = chief) =>
    fetch(`${hub.url}/incidents/${incidentId}/${file}`, { headers: caller.headers });
  const csvFor = async (caller = chief): Promise<Record<string, string>[]> =>
    parseCsv(await (await download('ledger.csv', caller)).text(), { columns: true });
  const record = (description: string, amount: string, more: object = {}) =>
    chief.call('recordCost', {
      incidentId,
      input: { description, amount, incurredAt: '2026-01-05T20:00:00Z', ...more },
    });

  /** More entries than two pages hold. */
  async function fillLedger(): Promise<void> {
    for (const text of TEXTS) await record(text, '10.50');
    await record('Large', '9007199254740993.01');
    await chief.call('reverseCost', { id: (await record('Wrong', '0.10')).id, reason: '\r=2+2' });
  }

  test('the CSV has every entry, with exact amounts, and no text that a spreadsheet would run', async () => {
    await fillLedger();

    const rows = await csvFor();

    expect(rows.map((row) => row.Description)).toEqual([
      ...TEXTS.slice(0, 5).map((text) => `'${text}`),
      TEXTS[5],
      'Large',
      'Wrong',
      "'\r=2+2",
    ]);
    expect(rows.slice(5).map((row) => row.Amount)).toEqual(['10.50', '9007199254740993.01', '0.10', '-0.10']);
    expect(rows[8]).toMatchObject({ 'Incurred at': '2026-01-06T03:00:00+07:00', 'Corrects entry': rows[7]!.Entry });
  });

  test('in the workbook text is text and amounts are numbers, unless that would lose a digit', async () => {
    await fillLedger();

    const workbook = await new Workbook().xlsx.load(await (await download('ledger.xlsx?lang=id')).arrayBuffer());

    const column = (number: number) => workbook.worksheets[0]!.getColumn(number).values.slice(1);
    expect(column(2).slice(0, 7)).toEqual(['Uraian', ...TEXTS]);
    expect(column(3).slice(6)).toEqual([10.5, '9007199254740993.01', 0.1, -0.1]);
  });

  test('a partner gets its own entries, and anyone outside the response gets 404', async () => {
    const partner = await hub.partnerIn(incidentId, chief);
    await record('Ours', '1');
    await record('Theirs', '2', { agencyId: partner.agencyId });
    await chief.call('setSharing', { incidentId, input: { public: true } });

    expect((await csvFor(partner)).map((row) => row.Description)).toEqual(['Theirs']);
    for (const outsider of [await hub.center('ID.34'), hub.anonymous])
      expect((await download('ledger.xlsx', outsider)).status).toBe(404);
    expect((await download('ledger.pdf')).status).toBe(404);
  });

  test('the file’s name is plain whatever the incident’s number', async () => {
    incidentId = await chief.openIncident({ number: '360/BPBD "é"; 1' });

    const { headers } = await download('ledger.csv');

    expect(headers.get('content-disposition')).toMatch(/^attachment; filename="?ledger-360_BPBD_1\.csv"?$/);
    expect(headers.get('content-type')).toBe('text/csv; charset=utf-8');
  });

  test('a download that fails part of the way is broken off, and never looks whole', async () => {
    await fillLedger();
    hub.beforeCall = (name, { variables }) => {
      if (name === 'finance' && variables?.after) throw new Error('Finance has gone.');
    };

    for (const file of ['ledger.csv', 'ledger.xlsx']) {
      await expect(download(file).then((response) => response.arrayBuffer())).rejects.toThrow();
    }
  });
});
