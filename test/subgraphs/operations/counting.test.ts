import fc from 'fast-check';
import type { Deployed } from '../../../domain/contracts/logistics/roster';
import type { ResourceBalance } from '../../../domain/contracts/operations/shortfall';
import type { Assignee } from '../../../domain/contracts/operations/work-input';
import { totalsOf, workOut, type RequirementInput } from '../../../domain/vocabulary/requirements';
import { countWorksheet, type Work } from '../../../forms/operations/counting';
import { overlaps } from '../../../forms/operations/missions';
import { unrequested, type Requested } from '../../../forms/operations/netting';
import { balancesOf } from '../../../forms/operations/shortfalls';

const deployed = (id: string, more: Partial<Deployed> = {}) =>
  ({
    id,
    name: id,
    kind: 'boat',
    type: null,
    quantity: 1,
    status: 'AVAILABLE',
    formation: 'SINGLE',
    team: null,
    ...more,
  }) as Deployed;
const inTeam = (id: string, formation: Deployed['formation']) => ({
  formation,
  team: { id, name: id, leaderName: 'Fulan', contact: null },
});
const single = (deploymentId: string, quantity: number | null = null): Assignee => ({
  deploymentId,
  teamId: null,
  quantity,
  remarks: null,
});
const team = (teamId: string): Assignee => ({ deploymentId: null, teamId, quantity: null, remarks: null });
const work = (lines: RequirementInput[], assignees: Assignee[], done = false): Work => ({
  lines,
  assignees,
  isDone: () => done,
});
const boats = (required: number, more: object = {}) => ({ kind: 'Boat', required, ...more });
const haves = (works: Work[], roster: Deployed[]) =>
  countWorksheet(works, roster).map(({ lines }) => lines.map(({ requirement }) => requirement.have));
const sum = (numbers: number[]) => numbers.reduce((all, each) => all + each, 0);

describe('what a line has', () => {
  test('a typed line is served first, and one without a type takes any', () => {
    const roster = [deployed('a', { type: 'Type 1', quantity: 3 }), deployed('b', { type: 'Type 2' })];
    const lines = [boats(5), boats(2, { type: 'type 1' }), boats(1, { type: 'Type 3' })];

    expect(haves([work(lines, [single('a'), single('b')])], roster)).toEqual([[2, 2, 0]]);
  });

  test('a team is one of its formation, and its members are not single resources as well', () => {
    const roster = [
      ...['a', 'b'].map((id) => deployed(id, inTeam('strike', 'STRIKE_TEAM'))),
      deployed('c', { kind: 'truck', ...inTeam('force', 'TASK_FORCE') }),
    ];
    const lines = [
      boats(2),
      boats(2, { formation: 'STRIKE_TEAM' }),
      { kind: 'Evacuation', formation: 'TASK_FORCE' as const, required: 1 },
    ];

    expect(haves([work(lines, [single('a'), team('strike'), team('force')])], roster)).toEqual([[0, 1, 1]]);
  });

  test.each([
    [['AVAILABLE', 'EN_ROUTE'], { have: 0, enRoute: 1 }],
    [['ASSIGNED', 'OUT_OF_SERVICE'], { have: 1, enRoute: 0 }],
    [['OUT_OF_SERVICE', 'OUT_OF_SERVICE'], { have: 0, enRoute: 0 }],
  ] as const)('a team whose members are %j counts as %j', (statuses, expected) => {
    const roster = statuses.map((status, at) => deployed(`${at}`, { status, ...inTeam('t', 'STRIKE_TEAM') }));

    const [counted] = countWorksheet([work([boats(1, { formation: 'STRIKE_TEAM' })], [team('t')])], roster);

    expect(counted!.lines[0]!.requirement).toMatchObject(expected);
  });

  test('a stated figure stands, whatever is assigned', () => {
    expect(haves([work([boats(4, { have: 0 })], [single('a')])], [deployed('a')])).toEqual([[0]]);
  });

  test('a unit counts for the first work that still needs doing', () => {
    const [done, open] = [true, false].map((isDone) => work([boats(1)], [single('a')], isDone)) as [Work, Work];

    expect(haves([done, open, open], [deployed('a')])).toEqual([[1], [1], [0]]);
  });
});

test('Formulir 9 prices what is neither there nor on its way, exactly, and never calls an unknown price 0', () => {
  const priced = workOut(boats(10, { unitCost: '0.1' }), { have: 4, enRoute: 3 });
  const unpriced = workOut(boats(1), { have: 0, enRoute: 0 });

  expect(priced).toMatchObject({ need: 6, toProcure: 3, procurementCost: '0.3' });
  expect(totalsOf([priced, priced])).toMatchObject([{ toProcure: 6, unitCost: '0.1', procurementCost: '0.6' }]);
  expect(totalsOf([priced, unpriced])).toMatchObject([{ toProcure: 4, unitCost: null, procurementCost: null }]);
});

test('over any sequence of steps, what is left to order is what the work lacks beyond the fills that it could still use', () => {
  const action = fc.constantFrom(
    'fill',
    'borrow',
    'checkIn',
    'assign',
    'assign',
    'unassign',
    'break',
    'mend',
    'release',
  );
  const steps = fc.array(fc.tuple(action, fc.nat(5), fc.nat(1)), { maxLength: 30, size: 'max' });
  const REQUIRED = [5, 4];

  const play = (sequence: [string, number, number][]) => {
    const units: {
      id: string;
      quantity: number;
      status: string;
      work?: number;
      filledAt?: string;
      arrivedAt?: string;
    }[] = [];
    let tallies: ResourceBalance[][] = [[], []];
    const minute = (step: number) => new Date(Date.UTC(2026, 0, 5, 0, step)).toISOString();

    for (const [step, [name, n, which]] of [['plan', 0, 0] as const, ...sequence].entries()) {
      const [now, unit] = [minute(step), units[n % units.length]];
      const fresh = { id: `${step}`, quantity: 1 + (n % 3) };
      if (name === 'fill') units.push({ ...fresh, status: 'EN_ROUTE', filledAt: now });
      if (name === 'borrow') units.push({ ...fresh, status: 'AVAILABLE' });
      if (unit && unit.status !== 'RELEASED') {
        if (name === 'assign') unit.work = which;
        if (name === 'unassign') unit.work = undefined;
        if (unit.status !== 'EN_ROUTE') {
          unit.status = { break: 'OUT_OF_SERVICE', mend: 'AVAILABLE', release: 'RELEASED' }[name] ?? unit.status;
        } else if (name === 'checkIn') Object.assign(unit, { status: 'AVAILABLE', arrivedAt: now });
      }

      const roster = units
        .filter(({ status }) => status !== 'RELEASED')
        .map((each) => deployed(each.id, each as object));
      const works = REQUIRED.map((required, at) =>
        work(
          [boats(required)],
          units.filter((each) => each.work === at).map(({ id }) => single(id)),
        ),
      );
      tallies = countWorksheet(works, roster).map(({ lines }, at) =>
        balancesOf({ lines, done: false }, tallies[at]!, roster, now),
      );
      const isLost = ({ status }: { status: string }) => status === 'RELEASED' || status === 'OUT_OF_SERVICE';
      const fills = units.flatMap((each) =>
        each.filledAt ? { ...each, deploymentId: each.id, at: each.filledAt, unavailable: isLost(each) } : [],
      );
      const item: Requested = {
        kind: 'boat',
        formation: 'SINGLE',
        priority: 'ROUTINE',
        periodId: 'p',
        neededAt: minute(0),
        lacking: 0,
        fills,
      };
      const lines = tallies.flat().map((tally) => ({ ...tally, periodId: 'p', neededAt: minute(0) }));

      const usable = (keep: (each: (typeof units)[0]) => unknown) =>
        sum(units.filter((each) => !isLost(each) && keep(each)).map(({ quantity }) => quantity));
      const lacking = sum(REQUIRED.map((required, at) => Math.max(0, required - usable((each) => each.work === at))));
      const spare = usable((each) => each.filledAt && each.work === undefined);
      expect(sum(unrequested(lines, [item], now).map(({ quantity }) => quantity))).toBe(Math.max(0, lacking - spare));
    }
  };

  fc.assert(fc.property(steps, play), { seed: 215, numRuns: 80 });
});

test('missions overlap only where more fly at once than the deployment has aircraft', () => {
  const mission = (startsAt: string, endsAt: string, deploymentId = 'a') => ({ deploymentId, startsAt, endsAt });
  const [first, second, third] = [mission('06', '08'), mission('07', '09'), mission('08', '10')];
  const day = [third, mission('06', '10', 'b'), first, second];

  expect(overlaps(day, () => 1)).toEqual([
    [first, second],
    [second, third],
  ]);
  expect(overlaps(day, () => 2)).toEqual([]);
});

test('what is asked for or found for some work serves the work that continues it too, and only once', () => {
  const [today, tomorrow] = ['2026-01-05T00:00:00.000Z', '2026-01-06T00:00:00.000Z'];
  const line = { kind: 'boat', formation: 'SINGLE' as const, plannedAt: today, gains: [], counted: true };
  const first = { ...line, quantity: 5, workId: 'w1', periodId: 'p1', neededAt: today, lapsesAt: tomorrow };
  const second = { ...line, quantity: 5, workId: 'w2', continues: 'w1', periodId: 'p2', neededAt: tomorrow };
  const fills = [{ deploymentId: 'a', quantity: 2, at: today }];
  const item: Requested = { ...first, priority: 'ROUTINE', lacking: 1, fills };
  const left = (later: object, asOf = today) =>
    unrequested([first, { ...second, ...later }], [item], asOf).map(({ quantity }) => quantity);

  expect(left({})).toEqual([2]);
  expect(left({ quantity: 8 })).toEqual([2, 3]);
  expect(left({ quantity: 3, taken: fills })).toEqual([2]);
  expect(left({}, tomorrow)).toEqual([2]);
  expect(left({ continues: null })).toEqual([2, 5]);
});
