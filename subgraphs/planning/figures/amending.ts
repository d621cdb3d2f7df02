/** Putting counts right, on the record: correcting an entry, choosing between sources, and placing a name. */
import { requireMember } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { updateRow } from '../../../core/db/rows';
import { canonicalJson } from '../../../core/digest';
import { Refusal } from '../../../core/errors';
import type { Settings } from '../../../core/settings';
import { folded } from '../../../core/text';
import { notInFuture, parseInput } from '../../../core/values/input';
import { instant, line, text } from '../../../core/values/primitives';
import { inputShape, list, omittable, optional, type ValueOf } from '../../../core/values/value-type';
import { changeIncident, changeRecord } from '../../../domain/changes/incident-change';
import { findRegion } from '../../../domain/regions/indonesia';
import { currentCode } from '../../../domain/regions/retired';
import { placeKey } from '../../../domain/regions/typed-place';
import { byFigure, cellsOf, countsOf, type Cell } from '../../../forms/planning/counts/figure';
import type { Placement } from '../../../forms/planning/counts/places';
import { figureCell } from '../../../forms/planning/counts/table-types';
import { areaKeyOf, countsByFigure, tally } from '../../../forms/planning/counts/tally';
import { COUNTS } from '../../../forms/planning/ics209/figures';
import { entriesOf, placerOf, readRegister, type Register } from './entries';
import { FigureReport, figuresInput } from './figure-report';
import { storedCounts } from './figures';
import { withKnownMeasures } from './measures';
import { checkedCells } from './sheet';
import { enforceOwnOrVetter, SITUATION_UNIT } from './vetting';

export const correctionInput = inputShape(
  'FiguresCorrectionInput',
  'Only what was wrong. The other rows, the area, the source and the time stay.',
  {
    ...COUNTS,
    cells: [optional(list(figureCell)), 'Rows of any kind, by their figures’ keys.'],
    remove: [optional(list(text)), 'The keys of figures that it should not have given at all.'],
    area: [omittable(line), 'The area that it was really of.'],
    source: [omittable(line), 'Who really counted.'],
    asOf: [omittable(instant), 'When they really counted. It is never after the entry arrived.'],
  },
);
export type CorrectionInput = ValueOf<typeof correctionInput>;

function refuseStruck({ struckReason }: FigureReport): void {
  if (struckReason !== null) throw new Refusal('CONFLICT', 'This figure report was struck out. Report it again.');
}

function correctedTime(report: FigureReport, given: string | undefined, now: Date): Date {
  if (given === undefined) return report.asOf;
  const asOf = notInFuture('input.asOf', given, now);
  if (report.receivedAt && asOf > report.receivedAt && asOf > report.asOf) {
    throw new Refusal('BAD_USER_INPUT', 'input.asOf: is after this entry arrived. Report a newer count afresh.');
  }
  return asOf;
}

/** What an entry says, for the record of a correction. */
function contentOf(report: FigureReport): Pick<FigureReport, 'source' | 'area'> & { asOf: string; cells: Cell[] } {
  const cells = cellsOf(report).sort((one, other) => byFigure(one.figure, other.figure));
  return { source: report.source, area: report.area, asOf: report.asOf.toISOString(), cells };
}

/** The columns that a correction sets. */
export function correctionOf(
  report: FigureReport,
  { cells, remove, area, source, asOf, ...rows }: CorrectionInput,
  register: Register,
  now: Date,
  settings: Settings,
): Partial<FigureReport> {
  refuseStruck(report);
  const given = checkedCells('input', [...cellsOf(rows), ...(cells ?? [])]);
  const gone = [...(remove ?? []), ...given.map(({ figure }) => figure)].map(folded);
  const kept = cellsOf(report).filter(({ figure }) => !gone.includes(folded(figure)));
  if (kept.length + given.length === 0) {
    throw new Refusal('BAD_USER_INPUT', 'input.remove: that would leave no count. Strike the entry out instead.');
  }
  const all = [...kept, ...given].sort((one, other) => byFigure(one.figure, other.figure));
  const merged = { source: source ?? report.source, ...countsOf(all) };
  const others = { reports: register.reports.filter(({ id }) => id !== report.id) };
  const [counts = merged] = withKnownMeasures(others, [parseInput('input', figuresInput, merged, settings)]);
  const moved = area !== undefined && area !== report.area;
  return {
    ...storedCounts(counts),
    ...(moved && {
      area,
      region: placerOf(register, [{ area }])({ area })?.region ?? null,
      placement: null,
      choices: [],
    }),
    source: counts.source,
    asOf: correctedTime(report, asOf, now),
  };
}

/** The entry keeps its id, its place among the others and its acceptance. */
export function correctFigures(
  context: Context,
  id: string,
  input: CorrectionInput,
  reason: string,
): Promise<FigureReport> {
  return changeRecord(context, FigureReport, id, { by: 'participants' }, async (report, change) => {
    const { db, actor, now, journal } = change;
    enforceOwnOrVetter(change, report.agencyId, report.accepted);
    const register = await readRegister(db, report.incidentId);
    const changes = correctionOf(report, input, register, now, context.platform.settings);
    const before = contentOf(report);
    const after = contentOf(Object.assign(new FigureReport(), report, changes));
    if (canonicalJson(after) === canonicalJson(before)) return report;

    journal.add('figures.corrected', { figureReportId: id, reason, before, after });
    const correction = { reason, by: requireMember(actor).name, at: now.toISOString(), ...before };
    return updateRow(db, report, { ...changes, corrections: [...report.corrections, correction] });
  });
}

/** The choice holds against the counts that there are now. One that arrives later is weighed as usual. */
export function chooseFigure(context: Context, id: string, figure: string, reason: string): Promise<FigureReport> {
  return changeRecord(context, FigureReport, id, SITUATION_UNIT, async (report, { db, journal }) => {
    refuseStruck(report);
    if (!report.accepted) throw new Refusal('CONFLICT', 'These figures have not been accepted. Accept them first.');
    const register = await readRegister(db, report.incidentId);
    const entries = entriesOf(register);
    const areaKey = areaKeyOf({ area: placerOf(register)(report) });
    const ofArea = entries.filter((entry) => entry.accepted && areaKeyOf(entry) === areaKey);
    const counts = countsByFigure(ofArea.map((entry) => ({ ...entry, choices: [] }))).get(figure) ?? [];
    const chosen = counts.find(({ entry }) => entry.id === id);
    if (!chosen) throw new Refusal('BAD_USER_INPUT', `figure: this figure report does not give ${figure}.`);

    const later = counts.filter((count) => count !== chosen && count.entry.asOf >= chosen.entry.asOf);
    const earlier = counts.filter((count) => !later.includes(count));
    const rivals = tally(earlier).get(areaKey)?.rivals ?? [];
    const disputed = earlier.filter(({ entry }) =>
      rivals.some((rival) => folded(rival.entry.source) === folded(entry.source)),
    );
    const over = [...later, ...disputed].map(({ entry }) => entry.id);

    const without = ({ choices }: FigureReport): FigureReport['choices'] =>
      choices.filter((each) => each.figure !== figure);
    for (const other of register.reports.filter((each) => over.includes(each.id))) {
      if (without(other).length < other.choices.length) await updateRow(db, other, { choices: without(other) });
    }
    journal.add('figures.chosen', {
      figureReportId: id,
      source: report.source,
      figure,
      total: chosen.total,
      over,
      reason,
    });
    return updateRow(db, report, { choices: [...without(report), { figure, over, reason }] });
  });
}

export function checkedPlacement({ region: given, inside }: Placement): Placement {
  const region = currentCode(given);
  if (region.startsWith('ID') && !findRegion(region)) {
    throw new Refusal('BAD_USER_INPUT', `region: Indonesia has no region ${given}.`);
  }
  return { region, inside };
}

/** The entries of this name that are unplaced; or, where none is, those that were placed before. */
export function toBePlaced(register: Register, area: string, { region, inside }: Placement): FigureReport[] {
  const place = placerOf(register);
  const wanted = place({ area });
  const unplaced = register.reports.filter((report) => wanted?.region === null && place(report)?.key === wanted.key);
  const placed = register.reports.filter((each) => each.placement && placeKey(each.area ?? '') === placeKey(area));
  const reports = unplaced.length > 0 ? unplaced : placed;

  // Two rows of one sheet are two places. As one, the second would silently replace the first.
  const sheets = new Set(
    reports.flatMap(({ sheetId, struckReason }) => (sheetId && struckReason === null ? sheetId : [])),
  );
  const beside = register.reports.find(
    (each) =>
      sheets.has(each.sheetId ?? '') &&
      each.struckReason === null &&
      !reports.includes(each) &&
      place(each)?.key === region,
  );
  if (beside && !inside) {
    const cause = `The same sheet counts “${beside.area ?? ''}” for that region, so one count would replace the other`;
    throw new Refusal('CONFLICT', `${cause}. Place each as a part of it, or strike one out.`);
  }
  return reports;
}

export function placeFigures(
  context: Context,
  incidentId: string,
  area: string,
  given: Placement,
): Promise<FigureReport[]> {
  return changeIncident(context, incidentId, SITUATION_UNIT, async ({ db, journal }) => {
    const placement = checkedPlacement(given);
    const reports = toBePlaced(await readRegister(db, incidentId), area, placement);
    if (reports.length === 0) throw new Refusal('NOT_FOUND', `No figures wait to be placed under the name “${area}”.`);
    journal.add('figures.placed', { area, ...placement, figureReportIds: reports.map(({ id }) => id) });
    for (const report of reports) await updateRow(db, report, { placement });
    return reports;
  });
}
