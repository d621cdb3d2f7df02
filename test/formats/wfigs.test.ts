import type { CellValue } from 'exceljs';
import fc from 'fast-check';
import { csv, gridOf, QUICK, refusalOf, xlsx, readReports } from './files';

const REPORT = {
  attr_UniqueFireIdentifier: '2024-TXABC-000123',
  attr_IncidentName: 'Dry Gulch',
  attr_IncidentTypeCategory: 'WF',
  attr_ICS209ReportDateTime: Date.parse('2024-03-02T01:00:00Z'),
  attr_ICS209RptForTimePeriodFrom: Date.parse('2024-03-01T12:00:00Z'),
  attr_ICS209RptForTimePeriodTo: Date.parse('2024-03-02T00:00:00Z'),
  attr_ICS209ReportStatus: 'U',
  attr_IncidentSize: 1250.5,
  attr_PercentContained: 40,
  attr_EstimatedCostToDate: '82500.50',
  attr_EstimatedFinalCost: '200000.0',
  attr_TotalIncidentPersonnel: 61,
  attr_InitialLatitude: 31.25,
  attr_InitialLongitude: -100.5,
  attr_POOState: 'US-TX',
  attr_POOCounty: 'Tom Green',
  attr_POOProtectingAgency: 'SFS',
  attr_FireDiscoveryDateTime: Date.parse('2024-02-29T20:15:00Z'),
  attr_FireCause: 'Human',
  attr_IncidentManagementOrg: 'Type 3 Team',
  attr_IncidentShortDescription: '4 miles north of town, by the river',
};

type Changes = Partial<Record<keyof typeof REPORT, CellValue>>;

const read = (...rows: Changes[]) => readReports(csv(gridOf(rows.map((changes) => ({ ...REPORT, ...changes })))));

test('a row is a report', async () => {
  expect(await read({})).toMatchObject([
    {
      source: 'WFIGS',
      row: 2,
      incidentNumber: '2024-TXABC-000123',
      incidentName: 'Dry Gulch',
      hazard: 'WILDFIRE',
      region: 'US.TX',
      timeZone: 'America/Chicago',
      point: { latitude: 31.25, longitude: -100.5 },
      startedAt: '2024-02-29T20:15:00.000Z',
      asOf: '2024-03-02T01:00:00.000Z',
      period: { from: '2024-03-01T12:00:00.000Z', to: '2024-03-02T00:00:00.000Z' },
      status: 'UPDATE',
      final: false,
      size: { value: 1250.5, unit: 'acres' },
      percentContained: 40,
      currency: 'USD',
      costToDate: '82500.5',
      projectedFinalCost: '200000',
      totalPersonnel: 61,
      dead: null,
      state: 'Texas',
      county: 'Tom Green',
      jurisdiction: 'SFS',
      managementOrganization: 'Type 3 Team',
      locationDescription: '4 miles north of town, by the river',
      cause: 'Human',
    },
  ]);
});

test.each(['irwin_', ''])('the older layout, with the prefix "%s", needs only a fire and a time', async (prefix) => {
  const header = ['UniqueFireIdentifier', 'ICS209ReportDateTime', 'DailyAcres'].map((field) => prefix + field);
  const asOf = '2021-07-01T18:00:00.000Z';
  expect(await readReports(csv([header, ['2021-X-1', asOf, '12.0']]))).toMatchObject([
    { incidentName: '2021-X-1', startedAt: asOf, size: { value: 12 }, status: null, region: null, point: null },
  ]);
});

test('figures may fall and a series may go on after a final; reports come in time order', async () => {
  const records = await read(
    { attr_ICS209ReportDateTime: '2024-03-04T00:00Z', attr_ICS209ReportStatus: '', attr_IncidentSize: 900 },
    { attr_ICS209ReportDateTime: '2024-03-03T00:00Z', attr_ICS209ReportStatus: 'F' },
    { attr_ICS209ReportDateTime: '2024-03-03T00:00Z', attr_ICS209ReportStatus: 'U' },
  );
  expect(records).toMatchObject([
    { row: 4, status: 'UPDATE', final: false },
    { row: 3, status: 'FINAL', final: true },
    { row: 2, status: null, final: false, size: { value: 900 } },
  ]);
});

test('rows that are alike get keys of their own', async () => {
  const [first, second] = await read({}, {});
  expect(second?.key).toBe(`${first?.key}-2`);
});

test('a period that runs backwards is left out', async () => {
  expect(await read({ attr_ICS209RptForTimePeriodTo: '2024-02-01' })).toMatchObject([{ period: null }]);
});

test('one telling date settles the order for the file, and without one it is refused', async () => {
  const unclear = { attr_ICS209ReportDateTime: '3/2/2024 1:00' };
  expect(await read({ ...unclear, attr_FireDiscoveryDateTime: '2/29/2024' })).toMatchObject([
    { asOf: '2024-03-02T01:00:00.000Z' },
  ]);
  expect(await refusalOf(read(unclear))).toEqual([expect.stringContaining('could have the day or the month first')]);
});

test('every bad cell is listed, with its row, column and cause', async () => {
  const reading = read(
    { attr_UniqueFireIdentifier: '', attr_ICS209ReportDateTime: '' },
    {},
    { attr_IncidentSize: -1, attr_PercentContained: 101, attr_TotalIncidentPersonnel: 2.5 },
    { attr_EstimatedCostToDate: '0.00001', attr_EstimatedFinalCost: '1e18', attr_TotalIncidentPersonnel: 100_000_001 },
    { attr_EstimatedCostToDate: -5, attr_InitialLatitude: 91, attr_InitialLongitude: -181 },
    { attr_ICS209ReportStatus: 'X', attr_POOState: 'US-ZZ', attr_FireDiscoveryDateTime: '1899-12-31' },
    { attr_IncidentName: 'x'.repeat(201), attr_IncidentShortDescription: 'x'.repeat(20_001) },
  );
  expect(await refusalOf(reading)).toEqual([
    'file, row 2, "attr_UniqueFireIdentifier": This cell is blank, and a value is needed.',
    'file, row 2, "attr_ICS209ReportDateTime": This cell is blank, and a value is needed.',
    'file, row 4, "attr_IncidentSize": -1 is negative.',
    'file, row 4, "attr_PercentContained": 101 is more than 100.',
    'file, row 4, "attr_TotalIncidentPersonnel": 2.5 is not a whole number.',
    'file, row 5, "attr_EstimatedCostToDate": 0.00001 has more than 4 decimal places.',
    'file, row 5, "attr_EstimatedFinalCost": 1e18 has more than 18 digits before the decimal mark.',
    'file, row 5, "attr_TotalIncidentPersonnel": 100000001 is more than 100,000,000.',
    'file, row 6, "attr_EstimatedCostToDate": -5 is negative.',
    'file, row 6, "attr_InitialLatitude": 91 is more than 90.',
    'file, row 6, "attr_InitialLongitude": -181 is less than -180.',
    'file, row 7, "attr_ICS209ReportStatus": X is not I, U or F.',
    'file, row 7, "attr_POOState": US-ZZ is not a state, like US-TX.',
    'file, row 7, "attr_FireDiscoveryDateTime": 1899-12-31 is before 1900.',
    `file, row 8, "attr_IncidentName": ${'x'.repeat(40)}… is longer than 200 characters.`,
    `file, row 8, "attr_IncidentShortDescription": ${'x'.repeat(40)}… is longer than 20,000 characters.`,
  ]);
});

test('a series reads the same from a workbook, and backwards from an Indonesian spreadsheet’s CSV', async () => {
  const report = fc
    .record({
      attr_ICS209ReportDateTime: fc.integer({ min: 1.6e9, max: 1.8e9 }).map((seconds) => new Date(seconds * 1000)),
      attr_IncidentSize: fc.nat(1e8).map((thousandths) => thousandths / 1000),
      attr_EstimatedCostToDate: fc.nat().map((cents) => cents / 100),
      attr_EstimatedFinalCost: fc.nat(),
      attr_TotalIncidentPersonnel: fc.option(fc.nat(5000)),
    })
    .map((changes) => ({ ...REPORT, ...changes }));
  const indonesian = (cell: CellValue) => {
    if (cell instanceof Date)
      return cell.toLocaleString('id', { timeZone: 'UTC', dateStyle: 'long', timeStyle: 'medium' });
    return typeof cell === 'number' ? cell.toLocaleString('id') : cell;
  };
  const content = async (file: Buffer) => (await readReports(file)).map((record) => ({ ...record, row: 0 }));

  await fc.assert(
    fc.asyncProperty(fc.array(report, { minLength: 1, maxLength: 5 }), async (reports) => {
      const resaved = gridOf(reports.toReversed()).map((row) => row.map(indonesian).reverse());
      expect(await content(csv(resaved, ';'))).toEqual(await content(await xlsx(gridOf(reports))));
    }),
    { ...QUICK, numRuns: 25 },
  );
});
