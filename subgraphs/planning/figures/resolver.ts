import { Args, Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, IncidentId, Reason, type Reference } from '../../../core/graph/decorators';
import { connectionOf, PageArgs, type Page } from '../../../core/graph/paging';
import { id, line, text, yesNo } from '../../../core/values/primitives';
import { optional } from '../../../core/values/value-type';
import { region } from '../../../domain/regions/values';
import { cellsOf, type Cell } from '../../../forms/planning/counts/figure';
import { shownArea } from '../../../forms/planning/counts/table';
import { countedArea, FIGURE_KEY, figureCell, type CountedArea } from '../../../forms/planning/counts/table-types';
import { Agency, Incident } from '../references';
import { chooseFigure, correctFigures, correctionInput, placeFigures, type CorrectionInput } from './amending';
import {
  FigureReport,
  figureReportFilter,
  figuresInput,
  type FigureReportFilter,
  type FiguresInput,
} from './figure-report';
import { reportFigures, reportFigureSheet } from './figures';
import { areaOf, figuresOf } from './reading';
import { sheetInput, type SheetInput } from './sheet';
import { accept, strike } from './vetting';

const FigureReportConnection = connectionOf('FigureReport', FigureReport);

const WholeSheet = (): ParameterDecorator =>
  Argument('wholeSheet', optional(yesNo), 'Does the same to the others that were sent in one sheet with it.');

@Resolver(() => Incident)
export class IncidentFiguresResolver {
  @FieldResolver(() => FigureReportConnection, {
    nullable: true,
    description: 'Every source’s reports, last to arrive first. Command sees all; a partner, its own agency’s.',
  })
  figureReports(
    @Ctx() context: Context,
    @Root() incident: Reference,
    @Args(() => PageArgs) page: PageArgs,
    @Argument('filter', optional(figureReportFilter), 'Which of them.') filter?: FigureReportFilter | null,
  ): Promise<Page<FigureReport> | null> {
    return figuresOf(context, incident.id, filter ?? {}, page);
  }

  @Mutation(() => FigureReport, {
    description:
      'Running totals from one source. They count at once from the Situation Unit or above, else once accepted.',
  })
  reportFigures(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('input', figuresInput, 'The figures.') input: FiguresInput,
  ): Promise<FigureReport> {
    return reportFigures(context, incidentId, input);
  }

  @Mutation(() => FigureReport, { description: 'Lets a source’s figures count. For the Situation Unit or above.' })
  acceptFigures(
    @Ctx() context: Context,
    @Argument('id', id, 'The figure report.') reportId: string,
    @WholeSheet() wholeSheet?: boolean | null,
  ): Promise<FigureReport> {
    return accept(context, FigureReport, reportId, wholeSheet ?? false);
  }

  @Mutation(() => FigureReport, {
    description:
      'Strikes out wrong figures. For the Situation Unit or above; and for the agency that sent them, until they are accepted.',
  })
  strikeFigures(
    @Ctx() context: Context,
    @Argument('id', id, 'The figure report.') reportId: string,
    @Reason() reason: string,
    @WholeSheet() wholeSheet?: boolean | null,
  ): Promise<FigureReport> {
    return strike(context, FigureReport, reportId, reason, wholeSheet ?? false);
  }

  @Mutation(() => [FigureReport], {
    description: 'The same as `reportFigures` for many areas, as one change: all of it is taken, or none.',
  })
  reportFigureSheet(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('input', sheetInput, 'The sheet.') input: SheetInput,
  ): Promise<FigureReport[]> {
    return reportFigureSheet(context, incidentId, input);
  }

  @Mutation(() => FigureReport, {
    description:
      'Mends a slip in figures, on the record, so that they keep their time and override no newer count. For whoever may strike them.',
  })
  correctFigures(
    @Ctx() context: Context,
    @Argument('id', id, 'The figure report.') reportId: string,
    @Argument('input', correctionInput, 'What was wrong.') input: CorrectionInput,
    @Reason() reason: string,
  ): Promise<FigureReport> {
    return correctFigures(context, reportId, input, reason);
  }

  @Mutation(() => FigureReport, {
    description:
      'Lets one source’s count of a figure stand over its rivals, until a new count arrives. For the Situation Unit or above.',
  })
  chooseFigure(
    @Ctx() context: Context,
    @Argument('id', id, 'The figure report whose count is to stand.') reportId: string,
    @Argument('figure', text, FIGURE_KEY) figure: string,
    @Reason() reason: string,
  ): Promise<FigureReport> {
    return chooseFigure(context, reportId, figure, reason);
  }

  @Mutation(() => [FigureReport], {
    description:
      'Says which region a typed name means. Later entries under a name that fits no region follow. For the Situation Unit or above.',
  })
  placeFigures(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('area', line, 'The name, as typed.') area: string,
    @Argument('region', region, 'The region’s code.') code: string,
    @Argument('inside', optional(yesNo), 'It is a smaller place in that region, such as a hamlet, and not all of it.')
    inside?: boolean | null,
  ): Promise<FigureReport[]> {
    return placeFigures(context, incidentId, area, { region: code, inside: inside ?? false });
  }
}

@Resolver(() => FigureReport)
export class FigureReportResolver {
  @FieldResolver(() => Agency, { nullable: true, description: 'The agency of the member who sent it.' })
  agency(@Root() report: FigureReport): Reference {
    return { id: report.agencyId };
  }

  @FieldResolver(() => String, {
    nullable: true,
    description: 'The code of its area. Null for the whole incident, and for a place that has only a name.',
  })
  async region(@Ctx() context: Context, @Root() report: FigureReport): Promise<string | null> {
    return (await areaOf(context, report))?.region ?? null;
  }

  @FieldResolver(() => countedArea.output, {
    nullable: true,
    description: 'What its area is taken for, and what else it might be. Null for the whole incident.',
  })
  async place(@Ctx() context: Context, @Root() report: FigureReport): Promise<CountedArea | null> {
    const area = await areaOf(context, report);
    return area && shownArea(area);
  }

  @FieldResolver(() => Boolean, { description: 'Whether someone has said where its area is, by `placeFigures`.' })
  placed(@Root() report: FigureReport): boolean {
    return report.placement !== null;
  }

  @FieldResolver(() => [figureCell.output], { description: 'All its counts, by their figures’ keys.' })
  cells(@Root() report: FigureReport): Cell[] {
    return cellsOf(report);
  }
}
