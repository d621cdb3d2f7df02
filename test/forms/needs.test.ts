import fc from 'fast-check';
import type { Shortfall } from '../../domain/contracts/operations/shortfall';
import { totalsOf, workOut } from '../../domain/vocabulary/requirements';
import { criticalNeeds } from '../../forms/planning/ics209/needs';

const SEEDED = { seed: 215, numRuns: 200 };
const NONE_ASSIGNED = { have: 0, enRoute: 0 };

const sum = (numbers: number[]) => numbers.reduce((all, each) => all + each, 0);
const kind = fc.constantFrom('boat', ' Boat', 'BOAT', 'pump', 'tent');

describe('the arithmetic of the ICS 215', () => {
  const formation = fc.constantFrom('SINGLE', 'STRIKE_TEAM', 'TASK_FORCE');
  const line = fc.record({ kind, formation, required: fc.nat(50), have: fc.nat(50) });

  test('a need is exactly what would meet the requirement, and never below 0', () => {
    fc.assert(
      fc.property(line, (input) => {
        const { need } = workOut(input, NONE_ASSIGNED);
        if (input.have >= input.required) expect(need).toBe(0);
        else expect(input.have + need).toBe(input.required);
      }),
      SEEDED,
    );
  });

  test('totals have a row for each kind and formation, and a surplus cancels no need', () => {
    fc.assert(
      fc.property(fc.array(line), (inputs) => {
        const totals = totalsOf(inputs.map((input) => workOut(input, NONE_ASSIGNED)));
        const lacking = inputs.filter(({ required, have }) => required > have);

        expect(totals).toHaveLength(
          new Set(inputs.map((each) => each.kind.trim().toLowerCase() + each.formation)).size,
        );
        expect(sum(totals.map(({ required }) => required))).toBe(sum(inputs.map(({ required }) => required)));
        expect(sum(totals.map(({ need }) => need))).toBe(sum(lacking.map(({ required, have }) => required - have)));
      }),
      SEEDED,
    );
  });
});

describe('block 39', () => {
  const HORIZONS = ['WITHIN_12_HOURS', 'WITHIN_24_HOURS', 'WITHIN_48_HOURS', 'WITHIN_72_HOURS', 'LATER'];
  const hour = (hours: number) => new Date(Date.UTC(2026, 0, 5) + hours * 3_600_000).toISOString();
  const needsAt = (moment: string, all: Shortfall[]) => criticalNeeds(all, [], moment).values.criticalNeeds!;
  const shortfalls = fc.array(
    fc.record({
      kind,
      formation: fc.constant('SINGLE' as const),
      periodId: fc.constant('first'),
      plannedAt: fc.constant(hour(-48)),
      gains: fc.constant<Shortfall['gains']>([]),
      quantity: fc.integer({ min: 1, max: 50 }),
      neededAt: fc.integer({ min: -24, max: 120 }).map(hour),
      lapsesAt: fc.option(fc.integer({ min: -24, max: 120 }).map(hour)),
    }),
  );

  test.each([
    [-30, 'WITHIN_12_HOURS'],
    [12, 'WITHIN_12_HOURS'],
    [12.01, 'WITHIN_24_HOURS'],
    [24, 'WITHIN_24_HOURS'],
    [24.01, 'WITHIN_48_HOURS'],
    [48, 'WITHIN_48_HOURS'],
    [48.01, 'WITHIN_72_HOURS'],
    [72, 'WITHIN_72_HOURS'],
    [72.01, 'LATER'],
  ])('what is needed in %d hours is %s', (hours, horizon) => {
    const planned = { periodId: 'first', plannedAt: hour(-48), gains: [] };
    const boat: Shortfall = { ...planned, kind: 'boat', formation: 'SINGLE', quantity: 1, neededAt: hour(hours) };
    expect(needsAt(hour(0), [boat])).toMatchObject([{ horizon }]);
  });

  test('counts each standing shortfall once, most urgent first', () => {
    fc.assert(
      fc.property(shortfalls, (all) => {
        const needs = needsAt(hour(0), all);
        const standing = all.filter(({ lapsesAt }) => lapsesAt === null || lapsesAt > hour(0));
        const ranks = needs.map(({ horizon }) => HORIZONS.indexOf(horizon));

        expect(sum(needs.map(({ quantity }) => quantity))).toBe(sum(standing.map(({ quantity }) => quantity)));
        expect(ranks).toEqual(ranks.toSorted());
      }),
      SEEDED,
    );
  });

  test('stays true until the moment at which it asks to be compiled again', () => {
    fc.assert(
      fc.property(shortfalls, (all) => {
        const due = criticalNeeds(all, [], hour(0)).recompileAt ?? hour(1000);

        expect(due > hour(0)).toBe(true);
        expect(needsAt(new Date(Date.parse(due) - 1).toISOString(), all)).toEqual(needsAt(hour(0), all));
      }),
      SEEDED,
    );
  });
});
