/** What a change to the entries would do, and what it would put in doubt. */
import { distinct } from '../../../core/collections';
import { doubtsAboutChange } from './doubts';
import { byFigure, figureOf } from './figure';
import { asQuestion, questionsAbout, type Question } from './questions';
import { shownArea, shownQuestions, type Setting } from './table';
import type { FigurePreview } from './table-types';
import { areaKeyOf, reckon, WHOLE, type Entry, type Reckoning } from './tally';

export interface Proposed extends Entry {
  /** Its area, as typed. */
  readonly typed: string | null;
}

type Change = FigurePreview['totals'][number];

function changeIn([before, after]: readonly [Reckoning, Reckoning], areaKey: string, figure: string): Change {
  const totalIn = ({ figures }: Reckoning): number | undefined => figures.get(figure)?.get(areaKey)?.result?.total;
  return { figure, before: totalIn(before), after: totalIn(after) };
}

/** Those that `after` raises and `before` did not; and those about the step itself, which nothing would show afterwards. */
function raised(
  pair: readonly [Reckoning, Reckoning],
  areaKeys: readonly string[],
  { last, timeZone }: Setting,
): Question[] {
  const [before, after] = pair;
  const asked = new Set(questionsAbout(before, last, timeZone).map(({ wording }) => wording.en));
  // A name that is still unplaced is asked about each time that it is used.
  const questions = questionsAbout(after, last, timeZone).filter(
    ({ wording, figure, areaKey }) => !asked.has(wording.en) || (figure === null && areaKeys.includes(areaKey)),
  );
  for (const figure of before.figures.keys()) {
    for (const areaKey of [...areaKeys, WHOLE]) {
      const { before: was, after: now } = changeIn(pair, areaKey, figure);
      const doubts = was == null || now == null ? [] : doubtsAboutChange(figure, areaKey, was, now);
      const isSaid = (each: Question): boolean =>
        each.figure === figure && (areaKey === WHOLE || each.areaKey === areaKey);
      const unsaid = doubts.filter(({ code }) => !questions.some((each) => each.code === code && isSaid(each)));
      questions.push(...unsaid.map((doubt) => asQuestion(figure, doubt, after, timeZone)));
    }
  }
  return questions;
}

/** Of new entries. */
export function previewOf(entries: readonly Entry[], proposed: readonly Proposed[], setting: Setting): FigurePreview {
  const pair = [reckon(entries), reckon([...entries, ...proposed])] as const;
  const figures = distinct(proposed.flatMap(({ cells }) => cells.map(({ figure }) => figure))).sort(byFigure);
  const ofWhole = proposed.find(({ area }) => area === null)?.cells;
  // A placed area's new count is already compared with its last one. An unplaced name must be asked about again.
  const named = proposed.filter(({ area }) => area?.standing !== 'PLACED').map(areaKeyOf);
  return {
    figures: figures.map(figureOf),
    totals: figures.map((key) => ({
      ...changeIn(pair, WHOLE, key),
      given: ofWhole?.find(({ figure }) => figure === key)?.total,
    })),
    rows: proposed.flatMap(({ typed, area, cells }) => {
      if (!area || !typed) return [];
      const changes = cells.map(({ figure, total }) => ({ ...changeIn(pair, area.key, figure), given: total }));
      return { typed, area: shownArea(area), changes };
    }),
    questions: shownQuestions(raised(pair, named, setting)),
  };
}

/** Of a change to entries that there are. It gives only the totals that would move. */
export function effectOf(
  before: readonly Entry[],
  after: readonly Entry[],
  areaKeys: readonly string[],
  setting: Setting,
): FigurePreview {
  const pair = [reckon(before), reckon(after)] as const;
  const totals = distinct(pair.flatMap(({ figures }) => [...figures.keys()]))
    .sort(byFigure)
    .map((figure) => changeIn(pair, WHOLE, figure))
    .filter((change) => change.before !== change.after);
  const questions = shownQuestions(raised(pair, areaKeys, setting));
  return { figures: totals.map(({ figure }) => figureOf(figure)), totals, rows: [], questions };
}
