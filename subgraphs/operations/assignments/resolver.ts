import { Ctx, Field, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { rowById } from '../../../core/db/lookups';
import { Argument, GraphObject, Inner, Reason, Shown, type Reference } from '../../../core/graph/decorators';
import { periodById } from '../../../core/published/periods';
import { count, id, instant, line } from '../../../core/values/primitives';
import { list } from '../../../core/values/value-type';
import {
  requirement,
  totalsOf,
  workAssignmentInput,
  workOut,
  type Requirement,
  type WorkAssignmentInput,
} from '../../../forms/operations/ics215';
import type { Shortfall } from '../../../forms/operations/shortfalls';
import { operationsFacts } from '../../../forms/planning/ics209/facts';
import { Division } from '../divisions/division';
import { Incident, OperationalPeriod } from '../references';
import { planWork, reviseWork, shortfallsOf, strikeWork, worksheetOf } from './assignments';
import { WorkAssignment } from './work-assignment';

@GraphObject('Ics215', 'ICS 215, the operational planning worksheet of one period.')
class Ics215 {
  @Field(() => [WorkAssignment], { description: 'The work, in the order that it was planned.' })
  assignments!: WorkAssignment[];

  @Shown(list(requirement), 'The lines added up, for each kind, type and formation.')
  totals!: Requirement[];
}

@Resolver(() => WorkAssignment)
export class WorkAssignmentResolver {
  @FieldResolver(() => line.output, { description: 'The name of the division, group or other unit that does it.' })
  async division(@Ctx() context: Context, @Root() assignment: WorkAssignment): Promise<string | undefined> {
    return (await rowById(context, Division, assignment.divisionId))?.name;
  }

  @FieldResolver(() => [requirement.output], { description: 'The resources that it takes, with what is lacking.' })
  requirements(@Root() assignment: WorkAssignment): Requirement[] {
    return assignment.lines.map(workOut);
  }

  @FieldResolver(() => instant.output, { description: 'When its resources are to be there.' })
  async arriveBy(@Ctx() context: Context, @Root() assignment: WorkAssignment): Promise<Date | undefined> {
    return assignment.arriveBy ?? (await periodById(context, assignment.periodId))?.from;
  }

  @Mutation(() => WorkAssignment, {
    description: 'Adds work to a period’s ICS 215. For the Operations or Planning Section Chief, or above.',
  })
  planWorkAssignment(
    @Ctx() context: Context,
    @Argument('periodId', id, 'The operational period.') periodId: string,
    @Argument('input', workAssignmentInput, 'The work.') input: WorkAssignmentInput,
  ): Promise<WorkAssignment> {
    return planWork(context, periodId, input);
  }

  @Mutation(() => WorkAssignment, {
    description: 'Replaces a piece of work. CONFLICT where it has been revised since `version` was read.',
  })
  reviseWorkAssignment(
    @Ctx() context: Context,
    @Argument('id', id, 'The work assignment.') assignmentId: string,
    @Argument('version', count, 'The version that was read.') version: number,
    @Argument('input', workAssignmentInput, 'The work, whole.') input: WorkAssignmentInput,
  ): Promise<WorkAssignment> {
    return reviseWork(context, assignmentId, version, input);
  }

  @Mutation(() => WorkAssignment, { description: 'Strikes work from the worksheet, and its needs with it.' })
  strikeWorkAssignment(
    @Ctx() context: Context,
    @Argument('id', id, 'The work assignment.') assignmentId: string,
    @Reason() reason: string,
  ): Promise<WorkAssignment> {
    return strikeWork(context, assignmentId, reason);
  }
}

@Resolver(() => OperationalPeriod)
export class WorksheetResolver {
  @FieldResolver(() => Ics215, { nullable: true, description: 'Its planning worksheet. For command.' })
  async ics215(@Ctx() context: Context, @Root() period: Reference): Promise<Ics215 | null> {
    const assignments = await worksheetOf(context, period.id);
    return assignments && { assignments, totals: totalsOf(assignments.flatMap(({ lines }) => lines.map(workOut))) };
  }
}

@Resolver(() => Incident)
export class OperationsFactsResolver {
  @Inner()
  @FieldResolver(() => operationsFacts.output, { nullable: true, description: 'For compiling the ICS 209.' })
  operationsFacts(@Ctx() context: Context, @Root() incident: Reference): Promise<Shortfall[]> {
    return shortfallsOf(context, incident.id);
  }
}
