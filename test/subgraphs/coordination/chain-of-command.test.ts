import fc from 'fast-check';
import { capacityFor, chainFrom, position } from '../../../domain/vocabulary/chain-of-command';
import { POSITIONS, type Position } from '../../../domain/vocabulary/positions';

const SEEDED = { seed: 203, numRuns: 500 };

const anyPosition = fc.constantFrom(...position.options);
const may = (held: Position, duty: Position) => capacityFor([held], [duty]) !== null;

test.each<[Position, Position, boolean]>([
  ['PLANNING_SECTION_CHIEF', 'SITUATION_UNIT_LEADER', true],
  ['DEPUTY_PLANNING_SECTION_CHIEF', 'PLANNING_SECTION_CHIEF', true],
  ['LOGISTICS_SECTION_CHIEF', 'SUPPLY_UNIT_LEADER', true],
  ['SITUATION_UNIT_LEADER', 'PLANNING_SECTION_CHIEF', false],
  ['RESOURCES_UNIT_LEADER', 'SITUATION_UNIT_LEADER', false],
  ['OPERATIONS_SECTION_CHIEF', 'SITUATION_UNIT_LEADER', false],
  ['DEPUTY_PLANNING_SECTION_CHIEF', 'INCIDENT_COMMANDER', false],
  ['ASSISTANT_SAFETY_OFFICER', 'SAFETY_OFFICER', false],
])('%s acting for %s: %s', (held, duty, allowed) => {
  expect(may(held, duty)).toBe(allowed);
});

test('every chain ends at the commander, who may therefore run an incident alone', () => {
  for (const duty of position.options) {
    expect(chainFrom(duty).at(-1)).toBe('INCIDENT_COMMANDER');
    expect(may('INCIDENT_COMMANDER', duty)).toBe(true);
    expect(capacityFor([], [duty])).toBeNull();
  }
});

test('a superior may do all that a subordinate may, and a deputy just what their chief may', () => {
  fc.assert(
    fc.property(anyPosition, anyPosition, (held, duty) => {
      const { reportsTo, deputy } = POSITIONS[held];
      if (reportsTo && (deputy || may(held, duty))) expect(may(reportsTo, duty)).toBe(may(held, duty));
    }),
    SEEDED,
  );
});

test('someone with several positions signs in one that they hold, and in the duty’s own if they can', () => {
  fc.assert(
    fc.property(fc.array(anyPosition), anyPosition, (held, duty) => {
      const entitling = held.filter((each) => may(each, duty));
      expect(entitling.length > 0 ? entitling : [null]).toContain(capacityFor(held, [duty]));
      expect(capacityFor([...held, duty], [duty])).toBe(duty);
    }),
    SEEDED,
  );
});
