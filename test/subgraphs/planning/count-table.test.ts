import { useHub } from '../../support/hub';
import { at, DEAD, MLATI, rows, SENDANGADI, SINDUADI, useCounting } from './counting';

const hub = useHub({ liveSnapshots: false });
const flood = useCounting(hub);
const { report, dead, toll, read } = flood;

const cell = (area: string | null, total: number, figure = DEAD) => ({ area, figure, total });
const sheet = (cells: object[], time = '09:00') => ({
  incidentId: flood.incidentId,
  input: { source: 'Posko', asOf: at(time), cells },
});
const send = (cells: object[], by = flood.posko) => by.call('reportFigureSheet', sheet(cells), 'id sheetId region');

describe('a sheet', () => {
  test('is one entry for each area, however its cells spell it', async () => {
    const sent = await send([cell('Sinduadi', 2), cell('Depok', 1), cell(SINDUADI, 30, 'public/INJURED')]);

    expect(sent).toMatchObject([
      { region: SINDUADI, sheetId: sent[0].id },
      { region: 'ID.34.04.07', sheetId: sent[0].id },
    ]);
    expect(await toll()).toEqual({ dead: 3, warnings: [] });
  });

  test.each<[object, RegExp]>([
    [cell('desa sinduadi', 3), /Sinduadi: “Fatalities” is given twice/],
    [cell('Depok', 1.5), /Depok: “Fatalities” must be a whole number/],
    [cell('Depok', 3e9), /Depok/],
    [cell('Depok', 1, 'public/ASLEEP'), /Depok: there is no figure public\/ASLEEP/],
    [{ ...cell('Depok', 1), estimated: true }, /never an estimate/],
  ])('with %j is refused whole', async (bad, cause) => {
    const refusal = await flood.posko.refusal('reportFigureSheet', sheet([cell('Sinduadi', 2), bad]));

    expect(refusal).toEqual({ code: 'BAD_USER_INPUT', message: expect.stringMatching(cause) });
    expect(await read('figureReports { totalCount }')).toEqual({ totalCount: 0 });
  });

  test('of a partner waits, and is accepted or struck in one go', async () => {
    const partner = await hub.partnerIn(flood.incidentId, flood.posko);
    const [, { id }] = await send([cell('Sinduadi', 2), cell('Depok', 1)], partner);
    const waiting = async () =>
      (await read('figureReports(filter: { awaitingAcceptance: true }) { totalCount }')).totalCount;
    expect(await waiting()).toBe(2);

    await flood.posko.call('acceptFigures', { id, wholeSheet: true });
    expect([await waiting(), (await toll()).dead]).toEqual([0, 3]);

    await flood.posko.call('strikeFigures', { id, wholeSheet: true, reason: 'Yesterday’s sheet' });
    expect([await waiting(), (await toll()).dead]).toEqual([0, undefined]);
  });

  test('can be previewed, which stores nothing and shows where a newer count would stand', async () => {
    await dead(5, { area: SINDUADI, time: '08:00' });
    await dead(7, { area: SENDANGADI, time: '12:00' });
    const CHANGES = '{ before given after }';

    const { incident } = await flood.posko.query(
      `query ($incidentId: ID!, $input: FigureSheetInput!) { incident(id: $incidentId) { figurePreview(input: $input) {
        totals ${CHANGES} rows { area { name } changes ${CHANGES} } questions { code areaKey } } } }`,
      sheet([cell('sinduadi', 4), cell('sendangadi', 6)]),
    );

    expect(incident.figurePreview).toEqual({
      totals: [{ before: 12, given: null, after: 11 }],
      rows: [
        { area: { name: 'Sinduadi' }, changes: [{ before: 5, given: 4, after: 4 }] },
        { area: { name: 'Sendangadi' }, changes: [{ before: 7, given: 6, after: 7 }] },
      ],
      questions: [{ code: 'DEATHS_FELL', areaKey: SINDUADI }],
    });
    expect((await toll()).dead).toBe(12);
  });
});

describe('the table', () => {
  const COUNT = '{ total source }';
  const CELLS = `{ total change count ${COUNT} rivals ${COUNT} waiting ${COUNT} }`;
  const table = (reader = flood.posko) =>
    read(`figureTable { totals ${CELLS} rows { area { key } depth lastCountedAt cells ${CELLS} } }`, reader);
  const rowOf = ({ rows: all }, key: string) => all.find(({ area }) => area.key === key);

  test('lists a regency’s districts before any has reported', async () => {
    const { totals, rows: all } = await table();

    expect(totals).toEqual([]);
    expect(all).toHaveLength(17);
    expect(all[0]).toEqual({ area: { key: 'ID.34.04.01' }, depth: 0, lastCountedAt: null, cells: [] });
  });

  test('nests villages in their district, with totals, changes, rivals and what waits', async () => {
    const partner = await hub.partnerIn(flood.incidentId, flood.posko);
    await dead(1, { area: SINDUADI, time: '06:30' });
    await flood.posko.publish(flood.incidentId);
    await dead(9, { area: SINDUADI, time: '08:00', source: 'Polsek' });
    await dead(2, { area: SINDUADI, time: '08:10' });
    await dead(3, { area: SENDANGADI, time: '08:00' });
    await dead(4, { area: SENDANGADI, time: '09:00', source: 'PMI', by: partner });

    const now = await table();

    expect(now.totals).toMatchObject([{ total: 5, change: 4, count: null }]);
    expect(rowOf(now, MLATI)).toMatchObject({
      depth: 0,
      lastCountedAt: new Date(at('09:00')).toISOString(),
      cells: [{ total: 5, change: 4, count: null }],
    });
    expect(rowOf(now, SINDUADI)).toMatchObject({
      depth: 1,
      cells: [{ total: 2, change: 1, count: { source: 'Posko' }, rivals: [{ total: 9, source: 'Polsek' }] }],
    });
    expect(rowOf(now, SENDANGADI).cells).toMatchObject([
      { total: 3, change: 3, waiting: [{ total: 4, source: 'PMI' }] },
    ]);
  });

  test('shows a partner its own agency’s counts, and nothing worked out from others’', async () => {
    const partner = await hub.partnerIn(flood.incidentId, flood.posko);
    await dead(7777, { area: SINDUADI, time: '08:00' });
    await flood.posko.publish(flood.incidentId);
    await dead(4, { area: SINDUADI, time: '08:10', source: 'PMI', by: partner });
    const SHEET = `{ source: "PMI", cells: [{ area: "Sinduadi", figure: "${DEAD}", total: 5 }] }`;

    const seen = await partner.call(
      'incident',
      { id: flood.incidentId },
      `figureTable { totals ${CELLS} rows { cells ${CELLS} } questions { wording { en } } }
       figurePreview(input: ${SHEET}) { totals { before after } questions { wording { en } } }`,
    );

    expect(seen.figurePreview.totals).toEqual([{ before: 4, after: 5 }]);
    expect(JSON.stringify(seen)).toContain('"source":"PMI"');
    expect(JSON.stringify(seen)).not.toMatch(/7,?77/);
  });

  test('a cell’s entries are found however their place was spelt', async () => {
    await dead(1, { area: SINDUADI, time: '08:00' });
    await dead(2, { area: 'desa sinduadi', time: '09:00' });
    await dead(3, { area: SENDANGADI });
    await report({ affected: 40 }, { area: SINDUADI });

    const { nodes } = await read(
      `figureReports(filter: { areaKey: "${SINDUADI}", figure: "${DEAD}" }) { nodes { area } }`,
    );

    expect(nodes).toEqual([{ area: 'desa sinduadi' }, { area: SINDUADI }]);
  });
});

describe('the report', () => {
  test('gives the affected and households outside block 31’s sum, in all and by area', async () => {
    const people = rows({ EVACUATED: 750, IN_TEMPORARY_SHELTER: 450 });
    await report({ public: people, affected: 2000, affectedHouseholds: 500 }, { area: 'Sinduadi' });
    await report({ affected: 100, displacedHouseholds: 20 }, { area: 'Pasar Contoh' });

    const sent = await flood.posko.publish(
      flood.incidentId,
      'publicStatus { total } affected affectedHouseholds displacedHouseholds areas { region name affected }',
    );

    expect(sent).toEqual({
      ...{ publicStatus: { total: 1200 }, affected: 2100, affectedHouseholds: 500, displacedHouseholds: 20 },
      areas: [
        { region: SINDUADI, name: 'Sinduadi', affected: 2000 },
        { region: null, name: 'Pasar Contoh', affected: 100 },
      ],
    });
  });

  test('adds a measure exactly, under its first spelling, and refuses another unit for it', async () => {
    const oil = (value: number, name = 'Oil recovered', unit = 'bbl') => ({ measures: [{ name, unit, value }] });
    await report(oil(0.1), { area: SINDUADI });
    await report(oil(0.2, 'oil  RECOVERED', 'BBL'), { area: SENDANGADI });

    await expect(report(oil(5, 'Oil recovered', 'm³'))).rejects.toThrow('is kept in bbl on this incident, not in m³');
    expect(await flood.posko.prepare(flood.incidentId, 'measures { name unit value }')).toEqual(oil(0.3));
  });
});
