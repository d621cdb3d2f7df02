/** What new entries would change, and what they would put in doubt. */
import { distinct } from '../../../core/collections';
import { byFigure, figureOf } from './figure';
import { questionsAbout } from './questions';
import { shownArea, shownQuestions, type Setting } from './table';
import type { FigurePreview } from './table-types';
import { areaKeyOf, reckon, WHOLE, type Entry } from './tally';

export interface Proposed extends Entry {
  /** Its area, as typed. */
  readonly typed: string | null;
}

export function previewOf(
  entries: readonly Entry[],
  proposed: readonly Proposed[],
  { last, timeZone }: Setting,
): FigurePreview {
  const [before, after] = [reckon(entries), reckon([...entries, ...proposed])];
  const changeIn = (areaKey: string, figure: string, given?: number): FigurePreview['totals'][number] => ({
    figure,
    given,
    before: before.figures.get(figure)?.get(areaKey)?.result?.total,
    after: after.figures.get(figure)?.get(areaKey)?.result?.total,
  });

  const figures = distinct(proposed.flatMap(({ cells }) => cells.map(({ figure }) => figure))).sort(byFigure);
  const ofWhole = proposed.find(({ area }) => area === null)?.cells;
  const asked = new Set(questionsAbout(before, last, timeZone).map(({ wording }) => wording.en));
  const touched = new Set(proposed.map(areaKeyOf));
  // A name that is still unplaced is asked about each time that it is used.
  const raised = questionsAbout(after, last, timeZone).filter(
    ({ wording, figure, areaKey }) => !asked.has(wording.en) || (figure === null && touched.has(areaKey)),
  );
  return {
    figures: figures.map(figureOf),
    totals: figures.map((key) => changeIn(WHOLE, key, ofWhole?.find(({ figure }) => figure === key)?.total)),
    rows: proposed.flatMap(({ typed, area, cells }) =>
      area && typed
        ? { typed, area: shownArea(area), changes: cells.map(({ figure, total }) => changeIn(area.key, figure, total)) }
        : [],
    ),
    questions: shownQuestions(raised),
  };
}
