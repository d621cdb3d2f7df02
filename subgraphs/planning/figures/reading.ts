/** Reading counts. Command reads them all; a partner only its own agency's, and nothing that is worked out from others'. */
import { groupBy } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { allOf } from '../../../core/db/condition';
import { Refusal } from '../../../core/errors';
import { pageWithin, type Page, type PageArgs } from '../../../core/graph/paging';
import { ownUnlessCommand, readAs, type Standing } from '../../../domain/access/standing';
import { profileOf, regionsOf } from '../../../domain/contracts/coordination/profile';
import { readPaste, type Paste, type PasteOptions } from '../../../formats/counts/paste';
import { cellsOf, findFigure, FIXED_FIGURES, measureKey } from '../../../forms/planning/counts/figure';
import { placerFor, type Area, type Placer, type TypedArea } from '../../../forms/planning/counts/places';
import { reportedIn } from '../../../forms/planning/counts/reported';
import { shownArea, tableOf, type Setting } from '../../../forms/planning/counts/table';
import type { CountedArea, FigureTable } from '../../../forms/planning/counts/table-types';
import { asPrevious } from '../ics209/compiling';
import { latestStored } from '../ics209/latest';
import { entriesOf, placerOf, registerOf, type Register } from './entries';
import { FigureReport, WHOLE_INCIDENT, type FigureReportFilter } from './figure-report';
import { MOST_AREAS } from './sheet';

export async function registerFor(context: Context, reader: Standing): Promise<Register> {
  const { regions, reports } = await registerOf(context, reader.incident.id);
  return { regions, reports: reports.filter((report) => report.isKnownTo(reader, context.actor)) };
}

export async function settingFor(
  context: Context,
  { incident, audience }: Standing,
  { regions }: Register,
): Promise<Setting> {
  const previous = audience === 'COMMAND' ? asPrevious(await latestStored(context, incident.id)) : null;
  return { regions, timeZone: incident.timeZone, last: previous && reportedIn(previous) };
}

export function figureTableOf(context: Context, incidentId: string): Promise<FigureTable | null> {
  return readAs(context, incidentId, 'PARTNER', async (reader) => {
    const register = await registerFor(context, reader);
    return tableOf(entriesOf(register), await settingFor(context, reader, register));
  });
}

export function figureAreaOf(context: Context, incidentId: string, area: string): Promise<CountedArea | null> {
  return readAs(context, incidentId, 'PARTNER', async (reader) => {
    const found = placerOf(await registerFor(context, reader))({ area });
    return found && shownArea(found);
  });
}

export function pastedFiguresOf(
  context: Context,
  incidentId: string,
  text: string,
  options: Omit<PasteOptions, 'figures' | 'place'>,
): Promise<Paste | null> {
  return readAs(context, incidentId, 'PARTNER', async (reader) => {
    const rows = text.trim().split(/\r\n?|\n/).length;
    if (rows > MOST_AREAS) throw new Refusal('LIMIT_EXCEEDED', `text has ${rows} rows; the limit is ${MOST_AREAS}.`);
    const register = await registerFor(context, reader);
    const place = placerOf(register);
    const kept = register.reports.flatMap(({ measures }) => measures.map(measureKey));
    const named = [...(options.columns ?? []), ...(options.unheaded ?? [])].filter((key) =>
      key?.startsWith('measures/'),
    );
    const measures = [...new Set([...kept, ...named])].flatMap((key) => findFigure(key ?? '') ?? []);
    return readPaste(text, { ...options, figures: [...FIXED_FIGURES, ...measures], place: (area) => place({ area }) });
  });
}

/** The ids of the reports that give one figure, or are of one area, however it was spelt. */
async function idsMatching(
  context: Context,
  reader: Standing,
  { areaKey, figure }: FigureReportFilter,
): Promise<string[]> {
  const register = await registerFor(context, reader);
  const place = placerOf(register);
  return register.reports
    .filter((report) => areaKey == null || (place(report)?.key ?? WHOLE_INCIDENT) === areaKey)
    .filter((report) => figure == null || cellsOf(report).some((cell) => cell.figure === figure))
    .map(({ id }) => id);
}

export function figuresOf(
  context: Context,
  incidentId: string,
  filter: FigureReportFilter,
  page: PageArgs,
): Promise<Page<FigureReport> | null> {
  return readAs(context, incidentId, 'PARTNER', async (reader) => {
    const ids = (filter.areaKey ?? filter.figure) == null ? null : await idsMatching(context, reader, filter);
    const where = allOf([
      ownUnlessCommand(context.actor, reader),
      ids ? { sql: 'item.id = ANY(:matching)', values: { matching: ids } } : undefined,
      filter.awaitingAcceptance ? { sql: 'NOT item.accepted AND item.struckReason IS NULL' } : undefined,
    ]);
    const listing = { entity: FigureReport, order: 'sequence', newestFirst: true, where } as const;
    return pageWithin(context, listing, ['incidentId', incidentId], page);
  });
}

/** The area of a report that the caller has been given. A name may have come to fit a region since it arrived. */
export async function areaOf(context: Context, report: FigureReport): Promise<Area | null> {
  if (report.area === null) return null;
  const load = async (incidentIds: string[]): Promise<Map<string, Placer>> => {
    const typed = await context.db.query<(TypedArea & { incidentId: string })[]>(
      `SELECT incident_id AS "incidentId", area, placement FROM planning.figure_report
       WHERE incident_id = ANY($1) GROUP BY 1, 2, 3 ORDER BY max(sequence)`,
      [incidentIds],
    );
    const placers = [...groupBy(typed, ({ incidentId }) => incidentId)].map(
      async ([id, areas]) => [id, placerFor(regionsOf(await profileOf(context, id)), areas)] as const,
    );
    return new Map(await Promise.all(placers));
  };
  return (await context.batch('placer', report.incidentId, load))?.(report) ?? null;
}
