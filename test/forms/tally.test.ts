import fc from 'fast-check';
import { placerFor } from '../../forms/planning/counts/places';
import { questionsAbout } from '../../forms/planning/counts/questions';
import { reckon, WHOLE, type Entry } from '../../forms/planning/counts/tally';
import { countedTimes } from '../../forms/planning/counts/timing';

const SEEDED = { seed: 209, numRuns: 200 };

const at = (minute: number) => new Date(Date.UTC(2026, 0, 5, 0, minute)).toISOString();
const place = placerFor(['ID.34.04'], []);
const figure = (total: number, minute: number, area: string | null = null, accepted = true): Entry => ({
  id: `${minute} ${area}`,
  source: 'Posko',
  asOf: at(minute),
  area: place({ area }),
  accepted,
  cells: [{ figure: 'public/MISSING', total, estimated: false }],
  choices: [],
});
const given = (entry?: Entry) => entry?.cells[0]!.total;
const totalOf = (entries: Entry[]) => reckon(entries).figures.get('public/MISSING')?.get(WHOLE)?.result?.total;
const doubtsOf = (entries: Entry[]) => questionsAbout(reckon(entries), null, 'UTC').map(({ code }) => code);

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
      expect(totalOf(figures)).toBe(given(figures.at(-1)));
    }),
    SEEDED,
  );
});

test('totals depend neither on the order of arrival nor on how a place was spelt', () => {
  const PLACES = [
    { code: 'ID.34.04.06.2001', name: 'Sinduadi', titles: ['Desa', 'ds.', 'Kel.', 'Kalurahan'], around: 'Mlati' },
    { code: 'ID.34.04.06.2002', name: 'Sendang adi', titles: ['Desa', 'kelurahan'], around: 'Kec. Mlati' },
    { code: 'ID.34.04.07.2003', name: 'Condong Catur', titles: ['desa', 'Desa/Kel.'], around: 'Depok, Sleman' },
    { code: 'ID.34.04.06', name: 'Mlati', titles: ['Kec.', 'kecamatan', 'Kapanewon'], around: 'Kab. Sleman' },
    { code: 'Pasar Contoh', name: 'Pasar Contoh', titles: [], around: '' },
  ];
  const spelt = fc.constantFrom(...PLACES).chain(({ code, name, titles, around }) =>
    fc
      .record({
        text: fc.oneof(
          fc.constant(code),
          fc
            .tuple(
              fc.constantFrom('', ...titles),
              fc.constantFrom(name, name.replace(' ', ''), name.replace(' ', '\u00a0 ')),
              fc.constantFrom('', around && `, ${around}`),
            )
            .map(([title, written, wider]) => `${title} ${written}${wider}`.trim()),
        ),
        cased: fc.constantFrom<(text: string) => string>(
          String,
          (text) => text.toUpperCase(),
          (text) => text.toLowerCase(),
        ),
      })
      .map(({ text, cased }) => ({ code, typed: cased(text) })),
  );
  // Sources may count at the very same minute. One source never gives two figures for one place and minute.
  const count = fc.record({
    area: fc.option(spelt, { freq: 8 }),
    source: fc.constantFrom('Posko', 'Polsek'),
    minute: fc.nat(4),
    total,
  });
  const arrivals = fc
    .uniqueArray(count, { minLength: 1, maxLength: 14, selector: (it) => `${it.area?.code} ${it.source} ${it.minute}` })
    .chain((counts) => fc.tuple(fc.constant(counts), fc.shuffledSubarray(counts, { minLength: counts.length })));
  const results = (entries: Entry[]) =>
    new Map([...reckon(entries).figures.get('public/MISSING')!].map(([key, { result }]) => [key, result?.total]));

  fc.assert(
    fc.property(arrivals, ([counts, arrived]) => {
      const byCode = counts.map((it) => ({ ...figure(it.total, it.minute, it.area?.code), source: it.source }));
      const asTyped = arrived.map((it) => ({ ...figure(it.total, it.minute, it.area?.typed), source: it.source }));
      expect(results(asTyped)).toEqual(results(byCode));
    }),
    SEEDED,
  );
});

test('whatever the clock does, counts with no typed time stand in their order of arrival', () => {
  const steps = fc.array(fc.integer({ min: -3000, max: 3000 }).filter(Boolean), { minLength: 2, maxLength: 10 });
  fc.assert(
    fc.property(steps, (minutes) => {
      let [clock, stamp] = [0, -Infinity];
      const entries = minutes.map((step) => {
        clock += step;
        stamp = Math.max(stamp, clock);
        return { asOf: new Date(at(stamp)), receivedAt: new Date(at(clock)) };
      });
      fc.pre(new Set(entries.map(({ receivedAt }) => +receivedAt)).size === entries.length);
      const times = countedTimes(entries);
      expect(times.slice(1).map((time, index) => time > times[index]!)).not.toContain(false);
      expect(times.at(-1)).toBe(Date.parse(at(clock)));
    }),
    SEEDED,
  );
});

test('separate areas add up, each by its latest figure', () => {
  fc.assert(
    fc.property(series(...VILLAGES), (figures) => {
      const [one, two, three] = VILLAGES.map((area) => given(figures.findLast((each) => each.area?.key === area)) ?? 0);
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
      expect(totalOf([...figures, figure(whole, 99)])).toBe(whole);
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
      expect(totalOf(unaccepted)).toBeUndefined();
    }),
    SEEDED,
  );
});

test('of one source’s two figures for the same moment, the later to arrive is the correction', () => {
  expect(totalOf([figure(12, 1), figure(10, 1)])).toBe(10);
});

test('a code contains another only by whole segments', () => {
  expect(totalOf([figure(1, 1, 'ID.3'), figure(2, 2, 'ID.34')])).toBe(3);
});

test('a country contains its provinces, and is not mistaken for a name', () => {
  const figures = [figure(9, 1, 'ID'), figure(2, 2, 'ID.34')];
  expect([totalOf(figures), doubtsOf(figures)]).toEqual([9, []]);
});

test.each<[string, Entry[], string[]]>([
  ['is newer and differs', [figure(10, 1), figure(12, 2, null, false)], ['UNACCEPTED_FIGURES']],
  ['is the only one', [figure(12, 2, null, false)], ['UNACCEPTED_FIGURES']],
  ['is for a new area', [figure(10, 1, 'Hulu'), figure(2, 2, 'Hilir', false)], ['UNACCEPTED_FIGURES']],
  [
    'was followed by the old figure again',
    [figure(10, 1), figure(25, 2, null, false), figure(10, 3)],
    ['UNACCEPTED_FIGURES'],
  ],
  ['agrees', [figure(10, 1), figure(10, 2, null, false)], []],
  ['is older', [figure(10, 2), figure(12, 1, null, false)], []],
  ['is for an area, and older than a count of the whole', [figure(10, 2), figure(3, 1, 'Hulu', false)], []],
  ['agrees with the sum of the areas', [figure(7, 1, 'Hulu'), figure(3, 1, 'Hilir'), figure(10, 2, null, false)], []],
])('an unaccepted figure that %s', (_, figures, doubts) => {
  expect(doubtsOf(figures)).toEqual(doubts);
});
