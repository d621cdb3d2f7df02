import type { Client } from '../../support/client';
import { useHub } from '../../support/hub';
import { OtherHub } from '../../support/seals';
import { statementsOf } from '../../support/statements';

const hub = useHub({ liveSnapshots: false });

const [YOGYA, KULON_PROGO, BANTUL, SLEMAN] = ['ID.34', 'ID.34.01', 'ID.34.02', 'ID.34.04'];
const [SEWON, MLATI, DEPOK, SINDUADI] = ['ID.34.02.15', 'ID.34.04.06', 'ID.34.04.07', 'ID.34.04.06.2001'];

const DEAD = 'incidents public { rows { total } coverage { counted withheld unknown } }';
const deadIn = (totals: any): number | null => totals.public.rows[0]?.total ?? null;

/** Each test has a commander of its own, who sees no other test's incidents unless they are public. */
let commander: Client;
beforeEach(async () => {
  commander = await hub.agency();
});

/** Counts of the dead, all of one moment, and a report of them. `whole` is for the whole incident. */
async function report(incidentId: string, counts: Record<string, number>, more: object = {}): Promise<void> {
  const asOf = hub.hoursFromNow(0);
  for (const [area, total] of Object.entries(counts)) {
    const input = { source: 'Posko', asOf, public: [{ condition: 'DEAD', total }], ...more };
    await commander.call('reportFigures', { incidentId, input: { ...input, area: area === 'whole' ? null : area } });
  }
  await commander.publish(incidentId);
}

/** Incidents, the dead, and the dead who may be there too. */
async function tollIn(region: string, reader = commander, filter: object = {}) {
  const asked = { filter: { region, ...filter }, placedOnly: true };
  const totals = await reader.call('regionTotals', asked, `${DEAD} unplaced { ${DEAD} }`);
  return [totals.incidents, deadIn(totals), deadIn(totals.unplaced)];
}

/** Each group's keys, then its incidents and its dead. */
async function tollBy(by: string[], keys: string, filter: object = {}, reader = commander) {
  const groups = await reader.call('groupedTotals', { by, filter }, `${keys} totals { ${DEAD} }`);
  return groups.map(({ totals, ...key }: any) => [...Object.values(key), totals.incidents, deadIn(totals)]);
}

test('a district or a village counts what was reported there, and a village is not added to its district', async () => {
  await report(await commander.openIncident(), { [MLATI]: 5, [SINDUADI]: 2, [DEPOK]: 1 });

  expect(await tollIn(SLEMAN)).toEqual([1, 6, null]);
  expect(await tollIn(MLATI)).toEqual([1, 5, null]);
  expect(await tollIn(SINDUADI)).toEqual([1, 2, 3]);
  expect(await tollIn('ID.34.04.01')).toEqual([0, null, null]);
  expect(await tollBy(['VILLAGE'], 'region within name', { region: MLATI })).toEqual([
    [null, MLATI, 'Mlati', 1, 3],
    [SINDUADI, null, 'Sinduadi', 1, 2],
  ]);
});

test('an incident in several regencies is counted once, and what no area accounts for is in none of them', async () => {
  const quake = await commander.openIncident({ affectedRegions: [BANTUL] });
  await commander.call('updateSituation', { incidentId: quake, input: { statedPersonnel: 40 } });
  await report(quake, { [SEWON]: 7, [MLATI]: 2, whole: 10 });
  await report(await commander.openIncident({ region: BANTUL }), { whole: 4 });
  await commander.openIncident({ region: KULON_PROGO });

  expect(await tollIn(YOGYA)).toEqual([3, 14, null]);
  expect(await tollIn(BANTUL)).toEqual([2, 11, 1]);
  expect(await tollIn(SLEMAN)).toEqual([1, 2, 1]);
  expect(await tollIn(KULON_PROGO)).toEqual([1, null, null]);
  expect(await tollIn(SEWON)).toEqual([1, 7, 5]);
  expect(await tollBy(['REGENCY'], 'region within')).toEqual([
    [null, YOGYA, 1, 1],
    [KULON_PROGO, null, 1, null],
    [BANTUL, null, 2, 11],
    [SLEMAN, null, 1, 2],
  ]);
  expect(
    await commander.call(
      'regionTotals',
      { filter: { region: SLEMAN }, placedOnly: true },
      'personnel personnelCoverage { unknown } unplaced { personnel }',
    ),
  ).toEqual({ personnel: null, personnelCoverage: { unknown: 1 }, unplaced: { personnel: 40 } });
});

test('unless `placedOnly` is asked for, a figure with no areas counts in each region that its incident reaches', async () => {
  const quake = await commander.openIncident({ affectedRegions: [BANTUL] });
  await commander.call('updateSituation', { incidentId: quake, input: { statedPersonnel: 40 } });
  const figuresIn = async (region: string) => {
    const totals = await commander.call(
      'regionTotals',
      { filter: { region } },
      `${DEAD} personnel unplaced { ${DEAD} }`,
    );
    return [deadIn(totals), totals.personnel, deadIn(totals.unplaced)];
  };

  await report(quake, { whole: 10 });
  expect(await figuresIn(BANTUL)).toEqual([10, 40, null]);
  expect(await figuresIn(SLEMAN)).toEqual([10, 40, null]);
  expect(await figuresIn(SEWON)).toEqual([null, null, 10]);
  expect(await tollIn(BANTUL)).toEqual([1, null, 10]);

  await report(quake, { [SEWON]: 7, [MLATI]: 2 });
  expect(await figuresIn(BANTUL)).toEqual([7, 40, 1]);
});

test('an area outside its incident’s regions counts where it lies', async () => {
  const incidentId = await commander.openIncident({ affectedRegions: [BANTUL] });
  await report(incidentId, { [SEWON]: 7, [MLATI]: 2 });
  await commander.call('updateIncident', { incidentId, input: { affectedRegions: [] } });

  expect([await tollIn(BANTUL), await tollIn(SLEMAN)]).toEqual([
    [1, 7, null],
    [1, 2, null],
  ]);
});

test('a region’s totals name the incidents that its list leaves out', async () => {
  const [own, wider, neighbour, unrelated] = await Promise.all(
    [SLEMAN, YOGYA, BANTUL, BANTUL].map((region) => commander.openIncident({ region })),
  );
  await report(own!, { [MLATI]: 1 });
  await report(wider!, { whole: 2 });
  await report(neighbour!, { [DEPOK]: 3 });
  await report(unrelated!, { [SEWON]: 4 });

  const asked = { filter: { region: SLEMAN }, placedOnly: true };
  const { outsideIncidents } = await commander.call('regionTotals', asked, 'outsideIncidents { incidentId }');

  expect(outsideIncidents.map(({ incidentId }: any) => incidentId).sort()).toEqual([wider, neighbour].sort());
});

test('structures, the affected and households are totalled by area too', async () => {
  const incidentId = await commander.openIncident();
  const counts = (houses: number) => ({
    structures: [{ category: 'RESIDENCE', state: 'FLOODED', total: houses }],
    ...{ affected: houses * 4, affectedHouseholds: houses + 1, displacedHouseholds: houses - 1 },
  });
  await report(incidentId, { [MLATI]: 0 }, counts(10));
  await report(incidentId, { [DEPOK]: 0 }, counts(30));
  const FIGURES = 'structures { rows { category state total } } affected affectedHouseholds displacedHouseholds';
  const totalsIn = (region: string) => commander.call('regionTotals', { filter: { region } }, FIGURES);

  expect(await totalsIn(MLATI)).toEqual({ ...counts(10), structures: { rows: counts(10).structures } });
  expect(await totalsIn(SLEMAN)).toEqual({
    structures: { rows: counts(40).structures },
    ...{ affected: 160, affectedHouseholds: 42, displacedHouseholds: 38 },
  });
});

describe('reports of other days', () => {
  interface Told {
    readonly asOf: string;
    readonly dead?: number;
    /** By code; or, for a hamlet, as "name, code". */
    readonly areas?: Record<string, number>;
    readonly withheldBlocks?: number[];
  }

  /** A relay can file any figures for any day. */
  async function relayed(about: object, reports: Told[]): Promise<void> {
    const other = new OtherHub();
    const seal = other.incident({ region: SLEMAN, ...about });
    const { id: incidentId } = await hub.admin.call('fileRelayedIncident', { seal, agencyCode: commander.agencyCode });
    for (const [index, { dead, areas = {}, ...stated }] of reports.entries()) {
      const rows = (total: number) => [{ condition: 'DEAD', total, change: 0, estimated: false }];
      const values = {
        number: index + 1,
        publicStatus: dead === undefined ? null : { rows: rows(dead), total: dead, change: 0 },
        publicByArea: Object.entries(areas).map(([place, total]) => {
          const [name, within] = place.split(', ');
          return { region: within ? null : place, name, within, asOf: stated.asOf, public: rows(total) };
        }),
      };
      await hub.admin.call('fileRelayedIcs209', { incidentId, seal: other.report(incidentId, values, stated) });
    }
  }
  const on = (day: number, hour = '03') => `2026-01-0${day}T${hour}:00:00.000Z`;

  test('a day has each incident’s last report up to its end, in the incident’s own zone', async () => {
    await relayed({ startedAt: on(1) }, [
      { asOf: on(2), dead: 9 },
      { asOf: on(2, '16'), dead: 3, areas: { [MLATI]: 3 } },
      { asOf: on(5), dead: 2, areas: { [DEPOK]: 2 } },
    ]);
    // 16:00 UTC is still the same day in Jakarta, and the next in Jayapura.
    const inPapua = { region: 'ID.91.03', timeZone: 'Asia/Jayapura', hazard: 'LANDSLIDE', startedAt: on(2, '16') };
    await relayed(inPapua, [{ asOf: on(2, '16'), dead: 10 }]);

    expect(await tollBy(['DAY'], 'day')).toEqual([
      ['2026-01-01', 1, null],
      ['2026-01-02', 1, 3],
      ['2026-01-03', 2, 13],
      ['2026-01-05', 2, 12],
    ]);
    expect(await tollBy(['DAY'], 'day', { region: MLATI })).toEqual([
      ['2026-01-02', 1, 3],
      ['2026-01-05', 0, null],
    ]);
    expect(await tollBy(['PROVINCE', 'HAZARD', 'START_DAY'], 'region hazard startDay')).toEqual([
      [YOGYA, 'FLOOD', '2026-01-01', 1, 2],
      ['ID.91', 'LANDSLIDE', '2026-01-03', 1, 10],
    ]);
    expect(await tollBy(['HAZARD'], 'hazard', { startedFrom: on(2) })).toEqual([['LANDSLIDE', 1, 10]]);
  });

  test('the latest report has the last word, though its clock was behind', async () => {
    await relayed({ startedAt: on(1) }, [
      { asOf: on(3), dead: 3 },
      { asOf: on(1), dead: 12 },
    ]);

    expect(await tollBy(['DAY'], 'day')).toEqual([['2026-01-01', 1, 12]]);
  });

  test('hamlets count towards their village, and are not added to its own count', async () => {
    const hamlets = { [`Kutu, ${SINDUADI}`]: 2, [`Pogung, ${SINDUADI}`]: 1 };
    await relayed({ region: BANTUL }, [{ asOf: on(5), dead: 3, areas: hamlets }]);
    expect(await tollIn(SINDUADI)).toEqual([1, 3, null]);

    await relayed({}, [{ asOf: on(5), dead: 10, areas: { ...hamlets, [SINDUADI]: 10 } }]);
    expect(await tollIn(MLATI)).toEqual([2, 13, null]);
  });

  test('areas that add up to more than their whole place none of it', async () => {
    await relayed({}, [{ asOf: on(5), dead: 4, areas: { [MLATI]: 3, [DEPOK]: 2 } }]);

    expect(await tollIn(MLATI)).toEqual([0, null, 4]);
    expect(await tollBy(['DISTRICT'], 'region within')).toEqual([[null, SLEMAN, 1, 4]]);
  });

  test('however areas nest and disagree, every grouping adds up to the reports’ total, and agrees with its region’s', async () => {
    let seed = 209;
    const upTo = (most: number) => (seed = (seed * 48271) % 2147483647) % (most + 1);
    const places = ['ID', YOGYA, BANTUL, SEWON, SLEMAN, MLATI, SINDUADI, DEPOK, 'ID.33.10'];
    const anyOf = (chance: number) => places.filter(() => upTo(chance) === 0);
    let dead = 0;
    for (let incident = 0; incident < 16; incident++) {
      const reports = [1 + upTo(3), 5 + upTo(3)].map((day) => ({
        ...{ asOf: on(day), dead: upTo(40) },
        areas: Object.fromEntries(anyOf(2).map((place) => [place, upTo(12)])),
      }));
      const [region = null, ...affectedRegions] = anyOf(4);
      await relayed({ startedAt: on(1), region, affectedRegions }, reports);
      dead += reports[1]!.dead;
    }
    const sum = (rows: any[][]) => rows.reduce((total, row) => total + (row.at(-1) ?? 0), 0);

    for (const level of ['PROVINCE', 'REGENCY', 'DISTRICT', 'VILLAGE']) {
      const groups = await tollBy([level], 'region within');
      expect(sum(groups)).toBe(dead);
      for (const [region, , ...toll] of groups.filter(([code]: any) => code)) {
        expect((await tollIn(region)).slice(0, 2)).toEqual(toll);
        expect(sum(await tollBy(['VILLAGE'], 'region', { region }))).toBe(toll[1] ?? 0);
      }
      const days = await tollBy([level, 'DAY'], 'region within');
      expect(sum([...new Map<string, any>(days.map((day: any) => [day.slice(0, 2).join(), day])).values()])).toBe(dead);
    }
  });

  test('it takes as many statements for many incidents, reports and days as for one', async () => {
    const series = (days: number[]) => days.map((day) => ({ asOf: on(day), dead: day, areas: { [MLATI]: day } }));
    const asking = () => statementsOf(() => tollBy(['DISTRICT', 'HAZARD', 'DAY'], 'day', { region: YOGYA }));
    await relayed({}, series([5]));
    const forOne = await asking();

    for (const hazard of ['FIRE', 'LANDSLIDE', 'FLOOD']) await relayed({ hazard }, series([5, 6, 7]));

    expect(await asking()).toBe(forOne);
  });
});

test('withheld figures change no area, group or day, and widening shows no earlier day’s', async () => {
  const center = await hub.center(YOGYA);
  const incidentId = await commander.openIncident({ affectedRegions: [BANTUL], startedAt: hub.hoursFromNow(0) });
  const filter = { ids: [incidentId] };
  const move = (audience: string) => commander.call('setIcs209BlockAudience', { incidentId, block: 31, audience });
  const everything = () =>
    Promise.all([
      ...[YOGYA, SLEMAN, MLATI, SINDUADI, SEWON].map((region) =>
        center.call('regionTotals', { filter: { ...filter, region } }, `${DEAD} affected unplaced { ${DEAD} }`),
      ),
      ...['REGENCY', 'VILLAGE'].map((level) => tollBy([level], 'region within', filter, center)),
    ]);
  await move('COMMAND');
  await commander.publish(incidentId);
  const before = await everything();

  await report(incidentId, { [SINDUADI]: 4, [SEWON]: 1 }, { affected: 90 });

  expect(await everything()).toEqual(before);
  expect(before[2]).toMatchObject({ incidents: 0, unplaced: { public: { coverage: { withheld: 1 } } } });

  await move('COORDINATION');
  hub.moveClock(24);
  await report(incidentId, { [SINDUADI]: 6 });
  const trend = async (region: string, reader: Client) =>
    (await tollBy(['DAY'], 'region', { ...filter, region }, reader)).map((day: any[]) => day.at(-1));

  expect((await trend(YOGYA, commander)).slice(-2)).toEqual([5, 7]);
  expect((await trend(YOGYA, center)).filter((dead: unknown) => dead !== null)).toEqual([7]);
  expect(await trend(MLATI, center)).toEqual([6]);
});

test('`unacknowledged` narrows the totals as it does the board', async () => {
  const center = await hub.center('ID.51');
  const [first, second] = [
    await commander.openIncident({ region: 'ID.51.01' }),
    await commander.openIncident({ region: 'ID.51.02' }),
  ];
  await report(first, { whole: 1 });
  await report(second, { whole: 2 });

  await center.call(
    'acknowledgeIcs209',
    (await center.call('incident', { id: first }, 'latestIcs209 { id }')).latestIcs209,
  );

  const awaited = { unacknowledged: true };
  expect(deadIn(await center.call('regionTotals', awaited, DEAD))).toBe(2);
  expect(await center.call('groupedTotals', { ...awaited, by: ['REGENCY'] }, 'region')).toEqual([
    { region: 'ID.51.02' },
  ]);
});

test.each([
  [[], 'must name something to group by'],
  [['REGENCY', 'DISTRICT'], 'must name one level of region at most'],
])('grouping by %j is refused', async (by, cause) => {
  expect(await commander.refusal('groupedTotals', { by })).toEqual({
    code: 'BAD_USER_INPUT',
    message: expect.stringContaining(cause),
  });
});
