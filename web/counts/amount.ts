import type { Label, Language } from '../language/language';
import type { Figure } from './table';

export interface Amount {
  readonly total: number;
  readonly estimated: boolean;
}

export const ROUGHLY = /^\s*[~±]\s*/;

// prettier-ignore
const FAULTS = {
  count: { en: 'Not a whole number', id: 'Bukan bilangan bulat' },
  measure: { en: 'Not a number', id: 'Bukan angka' },
  estimate: { en: 'Never an estimate', id: 'Tidak boleh perkiraan' },
};

const COUNT = /^(\d{1,9}|[1-9]\d{0,2}([., ])\d{3}(\2\d{3})?)$/;
const GROUPED = { en: /^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/, id: /^[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/ };

/** A phone's keypad may offer only the other language's decimal mark. So only whole groups of three are thousands. */
function measureIn(text: string, language: Language): number | null {
  const bare = GROUPED[language].test(text) ? text.replaceAll(language === 'en' ? ',' : '.', '') : text;
  return /^\d{1,15}([.,]\d+)?$/.test(bare) ? Number(bare.replace(',', '.')) : null;
}

/** What was typed into a cell, or what is wrong with it. */
export function amountIn(typed: string, { unit, mayBeEstimated }: Figure, language: Language): Amount | Label {
  const estimated = ROUGHLY.test(typed);
  if (estimated && !mayBeEstimated) return FAULTS.estimate;
  const text = typed.replace(ROUGHLY, '').trim();
  if (unit === null) return COUNT.test(text) ? { total: Number(text.replace(/\D/g, '')), estimated } : FAULTS.count;
  const total = measureIn(text, language);
  return total === null ? FAULTS.measure : { total, estimated };
}
