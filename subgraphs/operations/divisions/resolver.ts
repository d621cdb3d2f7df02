import { Args, Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, IncidentId, type Reference } from '../../../core/graph/decorators';
import { connectionOf, PageArgs, type Page } from '../../../core/graph/paging';
import { rowById } from '../../../core/lookups';
import { count, id, line } from '../../../core/values/primitives';
import { listedName, officersOf } from '../../../domain/contracts/coordination/organization';
import { FOR_CHIEFS } from '../permits';
import { Incident } from '../references';
import { Division, divisionInput, type DivisionInput } from './division';
import { addDivision, closeDivision, divisionsOf, reviseDivision } from './divisions';

const DivisionConnection = connectionOf('Division', Division);

const DivisionId = (): ParameterDecorator => Argument('id', id, 'The branch, division, group or staging area.');

@Resolver(() => Division)
export class DivisionResolver {
  @FieldResolver(() => Division, { nullable: true, description: 'The branch that it belongs to.' })
  branch(@Ctx() context: Context, @Root() division: Division): Promise<Division | null> {
    return rowById(context, Division, division.branchId);
  }

  @FieldResolver(() => line.output, {
    nullable: true,
    description: 'Its director, supervisor or manager: whoever holds that position with this name as its `unit`.',
  })
  async supervisorName(@Ctx() context: Context, @Root() division: Division): Promise<string | undefined> {
    const leader = division.leaderAmong(await officersOf(context, division.incidentId));
    return leader && listedName(leader);
  }

  @Mutation(() => Division, { description: `Sets up a branch, division, group or staging area. ${FOR_CHIEFS}` })
  addDivision(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('input', divisionInput, 'What it is.') input: DivisionInput,
  ): Promise<Division> {
    return addDivision(context, incidentId, input);
  }

  @Mutation(() => Division, {
    description: `Replaces what is known of one, and opens it if it was closed. Its work stays with it. ${FOR_CHIEFS}`,
  })
  reviseDivision(
    @Ctx() context: Context,
    @DivisionId() divisionId: string,
    @Argument('version', count, 'The version that was read.') version: number,
    @Argument('input', divisionInput, 'What it is, whole.') input: DivisionInput,
  ): Promise<Division> {
    return reviseDivision(context, divisionId, version, input);
  }

  @Mutation(() => Division, { description: `Stands down one that has no work left to do. ${FOR_CHIEFS}` })
  closeDivision(@Ctx() context: Context, @DivisionId() divisionId: string): Promise<Division> {
    return closeDivision(context, divisionId);
  }
}

@Resolver(() => Incident)
export class IncidentDivisionsResolver {
  @FieldResolver(() => DivisionConnection, {
    nullable: true,
    description: 'Its branches, divisions, groups and staging areas, oldest first. For command and partners.',
  })
  divisions(
    @Ctx() context: Context,
    @Root() incident: Reference,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<Division> | null> {
    return divisionsOf(context, incident.id, page);
  }
}
