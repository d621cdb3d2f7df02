import { Ctx, FieldResolver, Mutation, Resolver, Root, type ClassType } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, Inner, Reason, type Reference } from '../../../core/graph/decorators';
import { count, id } from '../../../core/values/primitives';
import type { Shortfall } from '../../../domain/contracts/operations/shortfall';
import { workAssignmentInput, type WorkAssignmentInput } from '../../../domain/contracts/operations/work-input';
import { requirement, type Requirement } from '../../../domain/vocabulary/requirements';
import { kindKey } from '../../../domain/vocabulary/resources';
import { workRow, type WorkRow } from '../../../forms/operations/ics215';
import { operationsFacts } from '../../../forms/planning/ics209/facts';
import { FOR_CHIEFS } from '../permits';
import { Incident } from '../references';
import {
  assigneeInput,
  assigneeReference,
  assignToWork,
  unassignFromWork,
  type AssigneeInput,
  type AssigneeReference,
} from './assignees';
import { planWork, reviseWork, strikeWork } from './assignments';
import { shortfallsOf } from './recount';
import { rowOf } from './worksheet';

export const WorkId = (): ParameterDecorator => Argument('id', id, 'The work assignment.');

const FOR_ASSIGNERS = 'For the Operations Section Chief, the Resources Unit, or above.';

@Resolver()
export class WorkAssignmentResolver {
  @Mutation(() => workRow.output, { description: `Adds work to a period’s ICS 215. ${FOR_CHIEFS}` })
  async planWorkAssignment(
    @Ctx() context: Context,
    @Argument('periodId', id, 'The operational period.') periodId: string,
    @Argument('input', workAssignmentInput, 'The work.') input: WorkAssignmentInput,
  ): Promise<WorkRow | undefined> {
    return rowOf(context, await planWork(context, periodId, input));
  }

  @Mutation(() => workRow.output, {
    description: 'Replaces a piece of work, which keeps its resources. CONFLICT where it has been revised since.',
  })
  async reviseWorkAssignment(
    @Ctx() context: Context,
    @WorkId() workId: string,
    @Argument('version', count, 'The version that was read.') version: number,
    @Argument('input', workAssignmentInput, 'The work, whole.') input: WorkAssignmentInput,
  ): Promise<WorkRow | undefined> {
    return rowOf(context, await reviseWork(context, workId, version, input));
  }

  @Mutation(() => workRow.output, { description: 'Strikes work from the worksheet, and its needs with it.' })
  async strikeWorkAssignment(
    @Ctx() context: Context,
    @WorkId() workId: string,
    @Reason() reason: string,
  ): Promise<WorkRow | undefined> {
    return rowOf(context, await strikeWork(context, workId, reason));
  }

  @Mutation(() => workRow.output, {
    description: `Assigns a resource or a team to a piece of work, or replaces its quantity and remarks there. Its status is not changed. ${FOR_ASSIGNERS}`,
  })
  async assignToWork(
    @Ctx() context: Context,
    @WorkId() workId: string,
    @Argument('input', assigneeInput, 'What to assign.') input: AssigneeInput,
  ): Promise<WorkRow | undefined> {
    return rowOf(context, await assignToWork(context, workId, input));
  }

  @Mutation(() => workRow.output, { description: `Takes a resource or a team off a piece of work. ${FOR_ASSIGNERS}` })
  async unassignFromWork(
    @Ctx() context: Context,
    @WorkId() workId: string,
    @Argument('input', assigneeReference, 'What to take off it.') which: AssigneeReference,
  ): Promise<WorkRow | undefined> {
    return rowOf(context, await unassignFromWork(context, workId, which));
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

@Resolver(() => requirement.output as ClassType)
export class RequirementResolver {
  @FieldResolver(() => String, {
    description:
      'Opaque. A total and the lines that it adds up have the same one, whichever name they give their kind.',
  })
  kindKey(@Root() line: Requirement): string {
    return JSON.stringify(kindKey(line));
  }
}
