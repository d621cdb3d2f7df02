/** What a pasted sheet leaves standing: the counts under its dashes, and those of areas that it does not name. */
import type { Label, Localization } from '../language/language';
import type { Preview } from './preview';
import { cellIn, WHOLE, type Row, type Spot } from './table';

const CASUALTIES = ['public/DEAD', 'public/MISSING'];
const MOST_NAMED = 8;

type Speaker = Pick<Localization, 'number'>;

function listed(rows: readonly Row[], figure: string, { number }: Speaker): string {
  const named = rows.slice(0, MOST_NAMED).map((row) => `${row.area.name} ${number(cellIn(row, figure)?.total ?? 0)}`);
  return named.join(', ') + (rows.length > MOST_NAMED ? ` (+${rows.length - MOST_NAMED})` : '');
}

/** The spots among these where a count other than 0 stands. */
export function standingAt(spots: readonly Spot[], rows: readonly Row[]): { row: Row; figure: string }[] {
  const byKey = new Map(rows.map((row) => [row.area.key, row]));
  return spots.flatMap(({ areaKey, figure }) => {
    const row = byKey.get(areaKey);
    return row && figure && cellIn(row, figure)?.total ? { row, figure } : [];
  });
}

/** A sheet that was meant to be complete, with someone moved from a row that is now gone, would count them twice. */
export function doubtsAboutTolls(
  { figures, rows: given, totals }: Preview,
  stated: readonly { figure: string; total: number }[],
  rows: readonly Row[],
  speaker: Speaker,
): Label[] {
  return figures.flatMap(({ key, label }) => {
    const after = totals.find(({ figure }) => figure === key)?.after ?? 0;
    const sheets = stated.find(({ figure }) => figure === key)?.total;
    const covered = given
      .filter(({ changes }) => changes.some(({ figure }) => figure === key))
      .map(({ area }) => area.key);
    const isCovered = ({ area }: Row): boolean => covered.some((each) => `${area.key}.`.startsWith(`${each}.`));
    const left = rows.filter((row) => row.area.key !== WHOLE && cellIn(row, key)?.count?.total && !isCovered(row));
    // A sheet of a few areas is plainly not meant to be complete, unless it has a total.
    const seemsComplete = sheets === undefined ? covered.length > left.length : sheets !== after;
    if (!CASUALTIES.includes(key) || left.length === 0 || !seemsComplete) return [];
    const [toll, others] = [speaker.number(after), listed(left, key, speaker)];
    return {
      en: `${label.en} will be ${toll} in all, since areas that this sheet gives no figure for keep theirs: ${others}.`,
      id: `${label.id} akan menjadi ${toll} seluruhnya, karena wilayah yang tidak diberi angka di lembar ini tetap memakai angkanya: ${others}.`,
    };
  });
}
