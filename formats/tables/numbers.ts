import { Decimal } from 'decimal.js';
import type { Cell } from './cells';
import { BadCell } from './problems';

export type DecimalMark = '.' | ',';

/** An unsigned number under each convention. Thousands are set off by the other mark, a space or an apostrophe. */
const NUMERALS = {
  '.': /^(?=\.?\d)(\d*|[1-9]\d{0,2}(?:[, ']\d{3})+)(?:\.(\d*))?(e[+-]?\d{1,3})?$/i,
  ',': /^(?=,?\d)(\d*|[1-9]\d{0,2}(?:[. ']\d{3})+)(?:,(\d*))?(e[+-]?\d{1,3})?$/i,
};

/** The ways to write a negative number: -5, 5- and the accountant's (5). */
const NEGATIVE = /^-(.*)$|^(.*)-$|^\((.*)\)$/;

const MAX_LENGTH = 100;

/** The exact value of a cell. `mark` is needed only for the likes of 1.234, which could be read either way. */
export function parseNumber(cell: Cell, mark: DecimalMark | null): Decimal {
  if (typeof cell === 'number') return new Decimal(cell);
  const withPoint = valueOf(cell, '.');
  const withComma = valueOf(cell, ',');
  if (withPoint && withComma && !withPoint.equals(withComma)) {
    if (mark) return mark === '.' ? withPoint : withComma;
    const readings = `${withPoint.toFixed()} or ${withComma.toFixed()}`;
    throw new BadCell(`could be ${readings}. Write it without a thousands mark, or with one more decimal place.`);
  }
  const value = withPoint ?? withComma;
  if (!value) throw new BadCell('is not a number.');
  return value;
}

/** The decimal mark under which alone this text is a number: a comma for 12,5 and for 1.234.567, none for 1.234. */
export function markShownBy(text: string): DecimalMark | null {
  if (!/[.,]/.test(text)) return null;
  const fitsPoint = valueOf(text, '.') !== null;
  if (fitsPoint === (valueOf(text, ',') !== null)) return null;
  return fitsPoint ? '.' : ',';
}

function valueOf(text: string, mark: DecimalMark): Decimal | null {
  if (text.length > MAX_LENGTH) return null;
  // NFKC would also turn the 2 of km² into a digit, so only full-width forms go through it.
  const signed = text
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\u2212\u2013]/g, '-')
    .replaceAll('\u2019', "'");
  const isNegative = NEGATIVE.test(signed);
  const unsigned = isNegative ? signed.replace(NEGATIVE, '$1$2$3') : signed.replace(/^\+/, '');
  const match = NUMERALS[mark].exec(unsigned.trim());
  if (!match) return null;
  const [, whole = '', fraction = '', exponent = ''] = match;
  const value = new Decimal(`0${whole.replace(/\D/g, '')}.${fraction}0${exponent}`);
  return isNegative && !value.isZero() ? value.negated() : value;
}
