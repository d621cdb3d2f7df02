import { Args, Ctx, FieldResolver, Int, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, Inner, type Reference } from '../../../core/graph/decorators';
import { connectionOf, PageArgs, type Page } from '../../../core/graph/paging';
import { id } from '../../../core/values/primitives';
import { optional } from '../../../core/values/value-type';
import { listOutcome, resourceRecords, type ListOutcome, type ResourceRecord } from '../../../formats/resources/record';
import { Agency } from '../references';
import { contactFor } from './contact';
import { fileResources } from './filing';
import {
  contact,
  Resource,
  resourceEdit,
  resourceInput,
  type Contact,
  type ResourceEdit,
  type ResourceInput,
} from './resource';
import { registerResource, updateResource } from './resources';
import { resourceFilter, searchResources, type ResourceFilter } from './search';

const ResourceConnection = connectionOf('Resource', Resource);

@Resolver(() => Resource)
export class ResourceResolver {
  @Query(() => ResourceConnection, {
    description: 'The caller’s agency’s resources and those that other agencies offer. Needs a token.',
  })
  resources(
    @Ctx() context: Context,
    @Argument('filter', optional(resourceFilter), 'Which of them.') filter: ResourceFilter | null | undefined,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<Resource>> {
    return searchResources(context, filter ?? {}, page);
  }

  @FieldResolver(() => Int, { description: '`quantity` less what is committed.' })
  available(@Root() resource: Resource): number {
    return resource.quantity - resource.committed;
  }

  @FieldResolver(() => Agency, { nullable: true, description: 'Its owner, unless that is an outside `organization`.' })
  agency(@Root() resource: Resource): Reference | null {
    return resource.organization ? null : { id: resource.agencyId };
  }

  @FieldResolver(() => contact.output, {
    nullable: true,
    description: 'For its owner, and the command of an incident that it is committed to.',
  })
  contact(@Ctx() context: Context, @Root() resource: Resource): Promise<Contact | null> {
    return contactFor(context, resource);
  }

  @Inner()
  @Mutation(() => listOutcome.output, { description: 'Applies an imported resource list, all of it or none.' })
  fileResources(
    @Ctx() context: Context,
    @Argument('agencyId', id, 'Their owner.') agencyId: string,
    @Argument('records', resourceRecords, 'The rows.') records: ResourceRecord[],
  ): Promise<ListOutcome> {
    return fileResources(context, agencyId, records);
  }

  @Mutation(() => Resource, { description: 'Adds a resource to the caller’s agency’s list. For any member.' })
  registerResource(
    @Ctx() context: Context,
    @Argument('input', resourceInput, 'The resource.') input: ResourceInput,
  ): Promise<Resource> {
    return registerResource(context, input);
  }

  @Mutation(() => Resource, { description: 'Changes one of the caller’s agency’s resources. For any member.' })
  updateResource(
    @Ctx() context: Context,
    @Argument('id', id, 'The resource.') resourceId: string,
    @Argument('input', resourceEdit, 'What to change.') edit: ResourceEdit,
  ): Promise<Resource> {
    return updateResource(context, resourceId, edit);
  }
}
