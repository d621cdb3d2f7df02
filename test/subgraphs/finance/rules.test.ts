import fc from 'fast-check';
import { Exact, exactSum } from '../../../core/values/exact';
import { daysUntil, stillToSpend } from '../../../forms/planning/ics209/projection';
import { drawSample, usualSampleSize } from '../../../subgraphs/finance/audits/sampling';
import { byDay } from '../../../subgraphs/finance/days';
import { daysToSpend } from '../../../subgraphs/finance/forecast/burn';
import { timeCovered } from '../../../subgraphs/finance/ledger/cover';
import { split } from '../../../subgraphs/finance/sharing/shares';

const SEEDED = { seed: 209, numRuns: 300 };

const sharesOf = (amount: string, currency: string, weights: number[]) =>
  split(
    amount,
    currency,
    weights.map((weight) => ({ weight })),
  ).map(({ share }) => share);

describe('shares', () => {
  test.each([
    ['100.00', 'USD', [1, 1, 1], ['33.34', '33.33', '33.33']],
    ['100', 'JPY', [1, 1, 1], ['34', '33', '33']],
    ['100', 'KWD', [1, 1, 1], ['33.334', '33.333', '33.333']],
    ['0.0005', 'USD', [1, 1], ['0.0003', '0.0002']],
    ['1.00', 'USD', [1, 2], ['0.33', '0.67']],
  ])('%s %s by %j', (amount, currency, weights, shares) => {
    expect(sharesOf(amount, currency, weights).map(String)).toEqual(shares);
  });

  test('always sum to the cost, are each within a unit of fair, and are undone by a reversal', () => {
    const amounts = fc
      .tuple(fc.bigInt(0n, 10n ** 22n), fc.integer({ min: 0, max: 4 }))
      .map(([digits, decimals]) => new Exact(`${digits}e-${decimals}`).toFixed());
    const currencies = fc.constantFrom(['JPY', '1'], ['IDR', '0.01'], ['KWD', '0.001']);
    const weightLists = fc.array(fc.integer({ min: 1, max: 1_000_000 }), { minLength: 2, maxLength: 12 });

    const property = fc.property(amounts, currencies, weightLists, (amount, [currency, unit], weights) => {
      const shares = sharesOf(amount, currency, weights);
      const reversed = sharesOf(`-${amount}`, currency, weights);

      expect(exactSum(shares, (share) => share).toFixed()).toBe(amount);
      shares.forEach((share, index) => {
        const fair = new Exact(amount).times(weights[index]!).dividedBy(exactSum(weights, (weight) => weight));
        expect(share.minus(fair).abs().lt(unit)).toBe(true);
        expect(share.plus(reversed[index]!).isZero()).toBe(true);
      });
    });
    fc.assert(property, SEEDED);
  });
});

test('an agency’s invoice covers its own time, and one that names no agency covers what is left', () => {
  const time = [
    { agencyId: 'A', amount: '300' },
    { agencyId: 'B', amount: '500' },
  ];
  const invoices = [
    { id: 'anyone', agencyId: null, amount: '450', settles: false },
    { id: 'of A', agencyId: 'A', amount: '1000', settles: false },
    { id: 'of B', agencyId: 'B', amount: '100', settles: false },
  ];

  const covered = [...timeCovered(invoices, time)].map(([id, amount]) => [id, amount.toNumber()]);

  expect(Object.fromEntries(covered)).toEqual({ 'of A': 300, 'of B': 100, anyone: 400 });
});

test('a day on which the clocks go forward has 23 hours', () => {
  const parts = byDay(
    new Date('2026-03-07T18:00:00-08:00'),
    new Date('2026-03-09T06:00:00-07:00'),
    'America/Los_Angeles',
  );

  expect(parts.map(({ length, dayLength }) => [length / 3_600_000, dayLength / 3_600_000])).toEqual([
    [6, 24],
    [23, 23],
    [6, 24],
  ]);
});

describe('what is still to be spent', () => {
  const order = { perDay: '100', obligated: '250', prepaid: '50' };

  test('is an order’s obligation until its resources outrun that and what was prepaid', () => {
    expect([0, 3, 4].map((days) => stillToSpend([order], days).toNumber())).toEqual([250, 250, 350]);
  });

  test('reaches a ceiling on a whole day, at once, or never', () => {
    expect([250, 251, 350, 351].map((room) => daysToSpend(new Exact(room), [order]))).toEqual([0, 4, 4, 5]);
    expect(daysToSpend(new Exact(251), [{ ...order, perDay: '0' }])).toBeNull();
  });

  test('counts a day that has begun, and none that has gone', () => {
    const ends = ['2026-01-04T00:00:00Z', '2026-01-06T00:00:00Z', '2026-01-06T00:00:01Z'];
    expect(ends.map((end) => daysUntil(end, '2026-01-05T00:00:00Z'))).toEqual([0, 1, 2]);
  });
});

test('an audit takes a tenth of the files and at least three, and any file can be drawn', () => {
  const files = Array.from({ length: 10 }, (_, index) => ({ id: `file ${index}` }));
  const drawn = Array.from({ length: 60 }, (_, seed) => drawSample(files, String(seed), 3)).flat();

  expect([5, 30, 31].map(usualSampleSize)).toEqual([3, 3, 4]);
  expect(new Set(drawn)).toEqual(new Set(files));
});
