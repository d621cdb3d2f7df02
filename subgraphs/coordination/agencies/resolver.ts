import { Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument } from '../../../core/graph/decorators';
import { connectionOf, PageArgs, type Page } from '../../../core/graph/paging';
import { id, line } from '../../../core/values/primitives';
import { regionWarnings, warning, type Warning } from '../../../records/warning';
import { createAgency, findAgency, listAgencies, updateAgency } from './agencies';
import { Agency, agencyEdit, agencyInput, type AgencyEdit, type AgencyInput } from './agency';

const AgencyConnection = connectionOf('Agency', Agency);

@Resolver(() => Agency)
export class AgencyResolver {
  @Query(() => Agency, { nullable: true, description: 'One agency, by its code. Needs a token.' })
  agency(
    @Ctx() context: Context,
    @Argument('code', line, 'Its code, in any case.') code: string,
  ): Promise<Agency | null> {
    return findAgency(context, code);
  }

  @Query(() => AgencyConnection, { description: 'Every agency on the hub, oldest first. Needs a token.' })
  agencies(@Ctx() context: Context, @Args(() => PageArgs) page: PageArgs): Promise<Page<Agency>> {
    return listAgencies(context, page);
  }

  @FieldResolver(() => [warning.output], {
    description: 'One for each code in its jurisdiction that is not on the hub’s list, and so may match no incident.',
  })
  regionWarnings(@Root() { jurisdiction }: Agency): Warning[] {
    return regionWarnings(jurisdiction);
  }

  @Mutation(() => Agency, { description: 'Adds an agency. For the hub administrator.' })
  createAgency(
    @Ctx() context: Context,
    @Argument('input', agencyInput, 'The agency.') input: AgencyInput,
  ): Promise<Agency> {
    return createAgency(context, input);
  }

  @Mutation(() => Agency, { description: 'Renames an agency or changes its jurisdiction. For the hub administrator.' })
  updateAgency(
    @Ctx() context: Context,
    @Argument('id', id, 'The agency.') agencyId: string,
    @Argument('input', agencyEdit, 'What to change.') edit: AgencyEdit,
  ): Promise<Agency> {
    return updateAgency(context, agencyId, edit);
  }
}
