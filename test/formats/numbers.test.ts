import fc from 'fast-check';
import { markShownBy, parseNumber } from '../../formats/tables/numbers';
import { BadCell } from '../../formats/tables/problems';
import { QUICK } from './files';

test.each([
  ['1.234,5', '1234.5'],
  ['1,234.5', '1234.5'],
  ['1 234,5', '1234.5'],
  ["1'234.5", '1234.5'],
  ['1.234.567', '1234567'],
  ['0,125', '0.125'],
  ['1234,567', '1234.567'],
  ['316475.0', '316475'],
  ['.5', '0.5'],
  ['1.12E+07', '11200000'],
  ['−85.5', '-85.5'],
  ['(85.5)', '-85.5'],
  ['85.5-', '-85.5'],
  ['-0', '0'],
  ['１２', '12'],
  ['999999999999999999.9999', '999999999999999999.9999'],
])('%s can only be %s', (text, value) => {
  expect(parseNumber(text, null).toFixed()).toBe(value);
});

test.each(['about 5', '1,23,4', '1.2.3', '12 5', '0x10', 'Infinity', '#DIV/0!', '.', '--5', '1e99999', '5²'])(
  '%s is not a number',
  (text) => {
    expect(() => parseNumber(text, '.')).toThrow('is not a number.');
  },
);

test('1.234 depends on the decimal mark, and is refused without one', () => {
  expect(parseNumber('1.234', '.').toNumber()).toBe(1.234);
  expect(parseNumber('1.234', ',').toNumber()).toBe(1234);
  expect(() => parseNumber('1.234', null)).toThrow('could be 1.234 or 1234.');
});

const written = fc
  .record({
    whole: fc.bigInt(0n, 10n ** 18n).map(String),
    fraction: fc.stringMatching(/^([0-9]{0,3}[1-9])?$/),
    marks: fc.constantFrom(['.', ''], ['.', ','], ['.', ' '], [',', ''], [',', '.'], [',', ' ']),
  })
  .map(({ whole, fraction, marks: [mark, thousands] }) => ({
    mark,
    text: whole.replace(/\B(?=(\d{3})+$)/g, thousands) + (fraction && mark + fraction),
    value: whole + (fraction && `.${fraction}`),
  }));

test('a number reads back exactly under any convention', () => {
  fc.assert(
    fc.property(written, ({ text, mark, value }) => parseNumber(text, mark).toFixed() === value),
    QUICK,
  );
});

test('a number is never evidence for the wrong mark', () => {
  fc.assert(
    fc.property(written, ({ text, mark }) => [mark, null].includes(markShownBy(text))),
    QUICK,
  );
});

test('any text is a finite number or a bad cell', () => {
  fc.assert(
    fc.property(fc.stringMatching(/^[0-9.,e ()+-]{1,8}$/), (text) => {
      try {
        return parseNumber(text, ',').isFinite();
      } catch (error) {
        return error instanceof BadCell;
      }
    }),
    QUICK,
  );
});
