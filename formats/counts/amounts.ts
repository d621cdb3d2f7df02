/** One pasted cell as an amount. */
import type { Label } from '../../core/language';
import type { Amount, Figure } from '../../forms/planning/counts/figure';
import { MOST_MEASURED } from '../../forms/planning/ics209/figures';
import { parseNumber, type DecimalMark } from '../tables/numbers';
import { BadCell } from '../tables/problems';

/** More than any place holds: a telephone number, or two cells run together. */
const MOST_COUNTED = 1e9;

const DASH = /^[-\u2010-\u2015\u2212]+$/;
const NOBODY = /^(nihil|nil|none|tidak ada)$/i;
const ROUGHLY = /^(~|±|\+\/?-|sekitar|about)\s*/i;
const PEOPLE = /\s*(jiwa|orang|org|people)$/i;
const HOUSEHOLDS = /\s*(kk|households)$/i;
const STRUCTURES = /\s*(units?|rumah|buah)$/i;

export const isDash = (text: string): boolean => DASH.test(text);

/** Whether a cell was meant as an amount, however badly. */
export function looksLikeAmount(text: string): boolean {
  const bare = [ROUGHLY, PEOPLE, HOUSEHOLDS, STRUCTURES].reduce((left, word) => left.replace(word, ''), text);
  return isDash(text) || NOBODY.test(text) || /^[-+(]?\d[\d.,' ]*\)?$/.test(bare);
}

function withoutUnit(text: string, { key, block, unit }: Figure): string {
  if (unit !== null) return text.toLowerCase().endsWith(unit.toLowerCase()) ? text.slice(0, -unit.length) : text;
  return text.replace(block === 30 ? STRUCTURES : key.endsWith('Households') ? HOUSEHOLDS : PEOPLE, '');
}

/** The amount, or what is wrong with it, to follow the cell's text. `mark` decides a measure written as 1.234. */
export function amountIn(text: string, figure: Figure, mark: DecimalMark | null): Amount | Label {
  if (NOBODY.test(text) || isDash(text)) return { total: 0, estimated: false };
  const estimated = ROUGHLY.test(text);
  if (estimated && !figure.mayBeEstimated) {
    return {
      en: 'is an estimate, which this figure never is.',
      id: 'berupa perkiraan, padahal angka ini harus pasti.',
    };
  }
  const numeral = withoutUnit(text.replace(ROUGHLY, ''), figure).trim();
  // A count has no fraction, so a mark in it sets off thousands.
  const thousands = numeral.includes('.') ? ',' : '.';
  try {
    const value = parseNumber(numeral, figure.unit === null ? thousands : mark);
    if (value.isNegative()) return { en: 'is negative.', id: 'bernilai negatif.' };
    if (value.gt(figure.unit === null ? MOST_COUNTED : MOST_MEASURED)) {
      return { en: 'is too large.', id: 'terlalu besar.' };
    }
    if (figure.unit === null && !value.isInteger())
      return { en: 'is not a whole number.', id: 'bukan bilangan bulat.' };
    return { total: value.toNumber(), estimated };
  } catch (error) {
    if (!(error instanceof BadCell)) throw error;
    return looksLikeAmount(numeral) && /^[\d.,]+$/.test(numeral)
      ? {
          en: 'could be read in two ways. Write it without a thousands mark.',
          id: 'dapat dibaca dua cara. Tulis tanpa pemisah ribuan.',
        }
      : { en: 'is not a number of what this column counts.', id: 'bukan angka untuk kolom ini.' };
  }
}
