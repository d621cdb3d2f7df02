import { Field, Root } from 'type-graphql';
import { admits, audience, type Audience } from '../../../core/auth/audience';
import type { Context } from '../../../core/context';
import { GraphObject, Shown, ShowsAll, type Reference } from '../../../core/graph/decorators';
import { count, cursor, id, instant, line, yesNo } from '../../../core/values/primitives';
import { list, optional } from '../../../core/values/value-type';
import { standingIn, type Standing } from '../../../domain/access/standing';
import { origin, type Origin } from '../../../domain/contracts/coordination/origin';
import { areaTable, areaTablesOf, type AreaTable } from '../../../forms/planning/ics209/area-tables';
import { areaFigures, areasOf, type AreaFigures, type AreaValues } from '../../../forms/planning/ics209/areas';
import { ics209, type Ics209Values } from '../../../forms/planning/ics209/form';
import { reportState, type ReportState } from '../../../forms/planning/ics209/log';
import { shownTo } from '../../../forms/planning/ics209/shown';
import { withheldFrom } from '../../../records/redaction';
import { warning, type Warning } from '../../../records/warning';
import { Incident } from '../references';
import type { Report } from './report';

@GraphObject(
  'Ics209',
  'ICS 209, the incident status summary, as this reader may see it. A null block is unknown, unless withheld.',
)
@ShowsAll(ics209.fields)
export class Ics209 {
  @Shown(id, 'Its id. A draft keeps its id when approved; each live snapshot has a new one.')
  id!: string;

  @Field(() => Incident, { nullable: true, description: 'The incident, as it is now.' })
  incident!: Reference;

  @Shown(reportState, 'Live, draft or approved.')
  state!: ReportState;

  @Shown(yesNo, 'Whether it is of a drill.')
  exercise!: boolean;

  @Shown(instant, 'The moment that it describes.')
  asOf!: Date;

  @Shown(optional(cursor), 'A whole number that only grows, hub-wide. Null until approved.')
  cursor!: string | null;

  @Shown(
    optional(line),
    'The publisher of the file that it was imported from. Null for a report that this hub compiled.',
  )
  source!: string | null;

  @Shown(optional(origin), 'The hub that approved it, if it has been relayed here. Null for this hub’s own.')
  origin!: Origin | null;

  @Shown(yesNo, 'True of a draft that a later one has replaced. It can no longer be approved.')
  replaced!: boolean;

  @Shown(audience, 'Whom this copy is for: what the reader is to the incident, or the wider audience of `seenBy`.')
  audience!: Audience;

  @Shown(list(count), 'Blocks that are null because this reader may not see them, as against unknown.')
  withheldBlocks!: number[];

  @Shown(
    list(count),
    'Of blocks 31 and 32, those that this reader gets here but not in the report before. Their `change` is the whole total and no comparison, so do not show it as one. Empty for a first report.',
  )
  uncomparedBlocks!: number[];

  @Shown(optional(list(count)), 'The blocks that a center does not get, nor any other hub. Null for the public.')
  withheldFromCenters!: number[] | null;

  @Shown(list(warning), 'What its preparer should look at before approval. Empty for readers outside command.')
  warnings!: readonly Warning[];

  // Merged only when it is asked for: most readers want the totals alone.
  @Field(() => [areaFigures.output], {
    nullable: true,
    description:
      'The counts that stood for each area. Each part is withheld with its block. Null on an imported report, on one from before areas were kept, and where every part is withheld.',
  })
  areas?(@Root() values: AreaValues): AreaFigures[] | null {
    return areasOf(values);
  }

  @Field(() => [areaTable.output], {
    nullable: true,
    description:
      '`areas`, set out as the console and the PDF show it: a table for each kind of figure, with villages under their districts. Null where `areas` is.',
  })
  areaTables?(@Root() values: Partial<Ics209Values>): AreaTable[] | null {
    const areas = areasOf(values);
    return areas && areaTablesOf(areas, values);
  }

  /** The number of the approved report before it, or 0. */
  follows!: number;
}

export function viewOf(report: Report, { audience: reader, incident }: Standing): Ics209 {
  const { id, incidentId, state, asOf, source, replaced, follows } = report;
  const { values, withheldBlocks, uncomparedBlocks } = shownTo(report, reader);
  // Not spread into a new object, which takes far longer for so many fields.
  return Object.assign(values, {
    id,
    state,
    asOf,
    source,
    replaced,
    follows,
    exercise: incident.exercise,
    origin: incident.origin,
    audience: reader,
    withheldBlocks,
    uncomparedBlocks,
    withheldFromCenters: reader === 'PUBLIC' ? null : withheldFrom(ics209, report.disclosure, 'COORDINATION'),
    incident: { id: incidentId },
    cursor: state === 'APPROVED' ? report.cursor : null,
    warnings: reader === 'COMMAND' ? report.warnings : [],
  });
}

/** A report as the caller may see it, or null where they may not see it at all. `seenBy` can only take blocks away. */
export async function present(
  context: Context,
  report: Report | null | undefined,
  seenBy: Audience = 'COMMAND',
): Promise<Ics209 | null> {
  const standing = report && (await standingIn(context, report.incidentId));
  if (!standing || !report.isKnownTo(standing)) return null;
  return viewOf(report, admits(seenBy, standing.audience) ? { ...standing, audience: seenBy } : standing);
}

/** Access can end between listing a report and presenting it; it is then left out. */
export async function presentAll(context: Context, reports: readonly Report[]): Promise<Ics209[]> {
  const views = await Promise.all(reports.map((report) => present(context, report)));
  return views.filter((view) => view !== null);
}
