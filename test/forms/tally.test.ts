import fc from 'fast-check';
import { tally, type Figure } from '../../forms/planning/ics209/tally';

const SEEDED = { seed: 209, numRuns: 200 };

const at = (minute: number) => new Date(Date.UTC(2026, 0, 5, 0, minute)).toISOString();
const figure = (total: number, minute: number, area: string | null = null, accepted = true): Figure => ({
  source: 'Posko',
  asOf: at(minute),
  area,
  accepted,
  total,
  estimated: false,
});
const totalOf = (figures: Figure[]) => tally(figures).figure?.total;
const doubtsOf = (figures: Figure[]) => tally(figures).doubts.map(({ code }) => code);

const total = fc.nat(1000);
const VILLAGES = ['ID.34.04.01.2001', 'ID.34.04.01.2002', 'ID.34.04.02.2001'];

/** Accepted figures for these areas, oldest first, counted in minutes 1, 2, 3 … */
const series = (...areas: (string | null)[]) =>
  fc
    .array(fc.tuple(total, fc.constantFrom(...areas)), { minLength: 1, maxLength: 12 })
    .map((rows) => rows.map(([count, area], index) => figure(count, index + 1, area)));
const anySeries = series(null, 'ID.34.04', 'ID.34.04.01', 'ID.34.02', 'Pasar', ...VILLAGES);

test('figures for one area are never added: the last counted stands', () => {
  fc.assert(
    fc.property(fc.oneof(series(null), series('Pasar')), (figures) => {
      expect(totalOf(figures)).toBe(figures.at(-1)!.total);
    }),
    SEEDED,
  );
});

test('the order of arrival makes no difference', () => {
  const shuffled = anySeries.chain((figures) =>
    fc.tuple(fc.constant(figures), fc.shuffledSubarray(figures, { minLength: figures.length })),
  );
  fc.assert(
    fc.property(shuffled, ([figures, arrived]) => {
      expect(totalOf(arrived)).toBe(totalOf(figures));
    }),
    SEEDED,
  );
});

test('separate areas add up, each by its latest figure', () => {
  fc.assert(
    fc.property(series(...VILLAGES), (figures) => {
      const [one, two, three] = VILLAGES.map((area) => figures.findLast((each) => each.area === area)?.total ?? 0);
      expect(totalOf(figures)).toBe(one! + two! + three!);
    }),
    SEEDED,
  );
});

test('an area inside another reported one is left out', () => {
  fc.assert(
    fc.property(series(...VILLAGES), total, (villages, regency) => {
      expect(totalOf([figure(regency, 0, 'ID.34.04'), ...villages])).toBe(regency);
    }),
    SEEDED,
  );
});

test('a whole-incident figure newer than all others stands alone', () => {
  fc.assert(
    fc.property(anySeries, total, (figures, whole) => {
      expect(tally([...figures, figure(whole, 99)])).toMatchObject({ figure: { total: whole }, doubts: [] });
    }),
    SEEDED,
  );
});

test('an older whole-incident figure is weighed against the sum: the larger is used, and a difference is a doubt', () => {
  fc.assert(
    fc.property(fc.nat(8), fc.nat(4), fc.nat(4), (whole, one, other) => {
      const figures = [figure(whole, 0), figure(one, 1, 'Hulu'), figure(other, 2, 'Hilir')];
      expect(totalOf(figures)).toBe(Math.max(whole, one + other));
      expect(doubtsOf(figures)).toEqual(whole === one + other ? [] : ['FIGURES_DIFFER']);
    }),
    SEEDED,
  );
});

test('figures that have not been accepted never change the total', () => {
  fc.assert(
    fc.property(anySeries, anySeries, (accepted, others) => {
      const unaccepted = others.map((each) => ({ ...each, accepted: false }));
      expect(totalOf([...accepted, ...unaccepted])).toBe(totalOf(accepted));
      expect(tally(unaccepted).figure).toBeNull();
    }),
    SEEDED,
  );
});

test('of two figures counted at the same moment, the later to arrive is the correction', () => {
  expect(totalOf([figure(12, 1), figure(10, 1)])).toBe(10);
});

test('a code contains another only by whole segments', () => {
  expect(totalOf([figure(1, 1, 'ID.3'), figure(2, 2, 'ID.34')])).toBe(3);
});

test('a country contains its provinces, and is not mistaken for a name', () => {
  expect(tally([figure(9, 1, 'ID'), figure(2, 2, 'ID.34')])).toMatchObject({ figure: { total: 9 }, doubts: [] });
});

test.each<[string, Figure[], string[]]>([
  ['is newer and differs', [figure(10, 1), figure(12, 2, null, false)], ['UNACCEPTED_FIGURES']],
  ['is the only one', [figure(12, 2, null, false)], ['UNACCEPTED_FIGURES']],
  ['is for a new area', [figure(10, 1, 'Hulu'), figure(2, 2, 'Hilir', false)], ['UNACCEPTED_FIGURES']],
  ['agrees', [figure(10, 1), figure(10, 2, null, false)], []],
  ['is older', [figure(10, 2), figure(12, 1, null, false)], []],
  ['is for an area, and older than a count of the whole', [figure(10, 2), figure(3, 1, 'Hulu', false)], []],
  ['agrees with the sum of the areas', [figure(7, 1, 'Hulu'), figure(3, 1, 'Hilir'), figure(10, 2, null, false)], []],
])('an unaccepted figure that %s', (_, figures, doubts) => {
  expect(doubtsOf(figures)).toEqual(doubts);
});
