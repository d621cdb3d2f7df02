import { Args, Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, IncidentId, Reason, type Reference } from '../../../core/graph/decorators';
import { connectionOf, PageArgs, type Page } from '../../../core/graph/paging';
import { id } from '../../../core/values/primitives';
import { Agency, Incident } from '../references';
import { FigureReport, figuresInput, type FiguresInput } from './figure-report';
import { figuresOf, reportFigures } from './figures';
import { accept, strike } from './vetting';

const FigureReportConnection = connectionOf('FigureReport', FigureReport);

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
  ): Promise<Page<FigureReport> | null> {
    return figuresOf(context, incident.id, page);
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
  ): Promise<FigureReport> {
    return accept(context, FigureReport, reportId);
  }

  @Mutation(() => FigureReport, {
    description:
      'Strikes out wrong figures. For the Situation Unit or above; and for the agency that sent them, until they are accepted.',
  })
  strikeFigures(
    @Ctx() context: Context,
    @Argument('id', id, 'The figure report.') reportId: string,
    @Reason() reason: string,
  ): Promise<FigureReport> {
    return strike(context, FigureReport, reportId, reason);
  }
}

@Resolver(() => FigureReport)
export class FigureReportResolver {
  @FieldResolver(() => Agency, { nullable: true, description: 'The agency of the member who sent it.' })
  agency(@Root() report: FigureReport): Reference {
    return { id: report.agencyId };
  }
}
