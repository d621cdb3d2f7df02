import fc from 'fast-check';
import { chainFrom, position } from '../../domain/vocabulary/chain-of-command';
import { POSITIONS, type Position } from '../../domain/vocabulary/positions';
import { chartOf, everyBox } from '../../forms/planning/chart';
import type { StaffLine } from '../../forms/planning/staff';
import { built } from '../support/built';
import { pagesIn, squeezed } from '../support/pdf';

const { render } = built('formats/pdf/render');

const unit = fc.constantFrom(null, 'North', 'north', 'South', 'Division A');
const seat = fc.record({ position: fc.constantFrom(...position.options), unit, branch: unit });
const team = (size: fc.ArrayConstraints) =>
  fc.array(seat, size).map((seats): StaffLine[] =>
    seats.map((each, n) => ({
      ...each,
      unit: POSITIONS[each.position].several ? each.unit : null,
      name: `Fulan Q${n}Q`,
      agency: n % 5 ? 'BPBD Contoh' : 'Relawan Contoh',
    })),
  );

test('everyone is on the chart once, and only ever under their own chain of command', () => {
  fc.assert(
    fc.property(team({ maxLength: 80, size: 'max' }), (staff) => {
      const boxes = everyBox(chartOf(staff));

      expect(boxes.flatMap(({ people }) => people.map(({ name }) => name)).sort()).toEqual(
        staff.map(({ name }) => name).sort(),
      );
      const misplaced = boxes.flatMap(({ people: [head], below }) =>
        below.filter(({ people }) => !chainFrom(people[0].position).slice(1).includes(head.position)),
      );
      expect(misplaced).toEqual([]);
    }),
    { seed: 207, numRuns: 30 },
  );
});

test('an empty position is skipped, a deputy shares a box, and a team is under its own division', () => {
  const line = (held: Position, name: string, more = {}) => ({ position: held, name, agency: 'BPBD Contoh', ...more });
  const boxes = everyBox(
    chartOf([
      line('INCIDENT_COMMANDER', 'commander'),
      line('DEPUTY_INCIDENT_COMMANDER', 'deputy'),
      line('DIVISION_SUPERVISOR', 'a', { unit: 'A' }),
      line('DIVISION_SUPERVISOR', 'b', { unit: 'B' }),
      line('STRIKE_TEAM_LEADER', 'team', { unit: 'b' }),
    ]),
  );

  expect(boxes.map(({ people, below }) => [people.map(({ name }) => name).join('+'), below.length])).toEqual([
    ['commander+deputy', 2],
    ['a', 0],
    ['b', 1],
    ['team', 0],
  ]);
});

test.each([
  ['207', 1],
  ['207', 80],
  ['201', 80],
])('the ICS %s draws all of %d people inside its margins', async (ics, size) => {
  const [organization = []] = fc.sample(team({ minLength: size, maxLength: size }), { seed: size, numRuns: 1 });
  organization[0]!.name = `${'Panjang '.repeat(30)}${'W'.repeat(50)}`;
  const incident = { id: '', name: 'Banjir Contoh', number: '1', timeZone: 'Asia/Jakarta', exercise: false };
  const sheet = {
    ics,
    layout: 'ics',
    incident,
    values: { organization },
    withheldBlocks: [],
    state: 'APPROVED',
  } as const;

  const pages = await pagesIn(
    await render({ language: 'id', paper: 'letter', title: '', printedAt: '2026-01-05T00:00:00Z', parts: [sheet] }),
  );

  const text = squeezed(pages.map((page) => page.text).join(''));
  expect(text.match(/Panjang/g)).toHaveLength(30);
  expect(text.match(/Q\d+Q/g) ?? []).toHaveLength(size - 1);
  expect(pages.flatMap(({ runs, width }) => runs.filter(({ left, right }) => left < 33 || right > width - 33))).toEqual(
    [],
  );
});
