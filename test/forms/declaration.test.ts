import fc from 'fast-check';
import { ics209 } from '../../forms/planning/ics209/form';
import { narrowest, redact, type Disclosure } from '../../records/redaction';

const SEEDED = { seed: 53, numRuns: 100 };
const AUDIENCES = ['COMMAND', 'PARTNER', 'COORDINATION', 'PUBLIC'] as const;
const ALL_BLOCKS = Array.from({ length: 53 }, (_, index) => index + 1);

const blocksWhere = (test: (block: (typeof ics209.blocks)[number]) => boolean) =>
  ics209.blocks.filter(test).map(({ number }) => number);

describe('the ICS 209', () => {
  test('has 53 blocks, in order, each with a field and two labels', () => {
    expect(blocksWhere(({ label, fields }) => Boolean(label.en && label.id) && fields.length > 0)).toEqual(ALL_BLOCKS);
  });

  test('starts with these blocks public, and the rest for coordination', () => {
    const open = [1, 2, 3, 6, 7, 8, 9, 11, 13, 16, 17, 18, 22, 25, 28, 30, 34, 35];

    expect(blocksWhere(({ audience }) => audience === 'PUBLIC')).toEqual(open);
    expect(blocksWhere(({ audience }) => audience === 'COORDINATION')).toEqual(
      ALL_BLOCKS.filter((block) => !open.includes(block)),
    );
  });

  test('lets command move any block but 1 to 3', () => {
    expect(blocksWhere(({ fixed }) => fixed)).toEqual([1, 2, 3]);
  });
});

describe('redaction', () => {
  const values = Object.fromEntries(Object.keys(ics209.storedFields).map((name) => [name, name]));
  const reader = fc.constantFrom(...AUDIENCES);
  const disclosure = fc
    .array(fc.tuple(fc.constantFrom(...ics209.blocks.filter(({ fixed }) => !fixed)), reader))
    .map((moves): Disclosure =>
      Object.fromEntries(moves.flatMap(([{ group }, to]) => group.map((block) => [block, to]))),
    );
  const withheld = (moved: Disclosure, from: (typeof AUDIENCES)[number]) =>
    redact(ics209, { values, disclosure: moved }, from).withheldBlocks;

  test('command gets everything, and each audience all that the later ones get', () => {
    fc.assert(
      fc.property(disclosure, (moved) => {
        const [command, partner, center, anyone] = AUDIENCES.map((each) => withheld(moved, each));
        expect(command).toEqual([]);
        expect(center).toEqual(expect.arrayContaining(partner!));
        expect(anyone).toEqual(expect.arrayContaining(center!));
      }),
      SEEDED,
    );
  });

  test('a block is either given whole or named as withheld, and what is in no block never leaves', () => {
    fc.assert(
      fc.property(disclosure, reader, (moved, from) => {
        const redacted = redact(ics209, { values: { ...values, stray: 'stray' }, disclosure: moved }, from);
        const given = ics209.blocks.filter(({ number }) => !redacted.withheldBlocks.includes(number));
        expect(new Set(Object.values(redacted.values))).toEqual(
          new Set(given.flatMap(({ fields, details }) => [...fields.map(({ name }) => name), ...details])),
        );
      }),
      SEEDED,
    );
  });

  test('the narrowest of two disclosures withholds just what either of them does', () => {
    fc.assert(
      fc.property(disclosure, disclosure, reader, (one, other, from) => {
        expect(new Set(withheld(narrowest(ics209, one, other), from))).toEqual(
          new Set([...withheld(one, from), ...withheld(other, from)]),
        );
      }),
      SEEDED,
    );
  });
});
