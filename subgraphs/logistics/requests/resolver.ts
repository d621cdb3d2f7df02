import { Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, IncidentId, Reason, type Reference } from '../../../core/graph/decorators';
import { connectionOf, PageArgs, type Page } from '../../../core/graph/paging';
import { count, id, text } from '../../../core/values/primitives';
import { optional } from '../../../core/values/value-type';
import { Incident } from '../references';
import { cancelRequest, editRequest } from './amending';
import { requestEdit, requestInput, type RequestEdit, type RequestInput } from './input';
import { requestResources } from './raising';
import { awaitingSignature, findRequest, requestFilter, requestsOn, type RequestFilter } from './reading';
import { ResourceRequest } from './request';
import { approveRequest, denyRequest } from './signing';

const RequestConnection = connectionOf('ResourceRequest', ResourceRequest);

const RequestId = (): ParameterDecorator => Argument('id', id, 'The request.');
const Version = (): ParameterDecorator => Argument('version', count, 'The version that was read.');

@Resolver()
export class RequestResolver {
  @Query(() => ResourceRequest, {
    nullable: true,
    description: 'One request, for command and for a partner whose agency raised it. Null to anyone else.',
  })
  resourceRequest(@Ctx() context: Context, @RequestId() requestId: string): Promise<ResourceRequest | null> {
    return findRequest(context, requestId);
  }

  @Query(() => RequestConnection, {
    description:
      'The requests on open incidents that wait on a step that the caller may sign: urgent first, then oldest.',
  })
  requestsAwaitingMySignature(
    @Ctx() context: Context,
    @Argument('incidentId', optional(id), 'Only this incident’s.') incidentId: string | null | undefined,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<ResourceRequest>> {
    return awaitingSignature(context, incidentId, page);
  }

  @Mutation(() => ResourceRequest, { description: 'Raises an ICS 213RR. For command and partners.' })
  requestResources(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('input', requestInput, 'The request.') input: RequestInput,
  ): Promise<ResourceRequest> {
    return requestResources(context, incidentId, input);
  }

  @Mutation(() => ResourceRequest, {
    description:
      'Changes a request. Asking for more, for something else or at a higher cost voids its signatures. For its requester and those who sign requests; once it is ordered, for the Supply Unit or Procurement.',
  })
  editResourceRequest(
    @Ctx() context: Context,
    @RequestId() requestId: string,
    @Version() version: number,
    @Argument('input', requestEdit, 'What to change.') edit: RequestEdit,
  ): Promise<ResourceRequest> {
    return editRequest(context, requestId, version, edit);
  }

  @Mutation(() => ResourceRequest, {
    description:
      'Signs the step that the request waits on. CONFLICT where it has been edited or signed since `version` was read.',
  })
  approveResourceRequest(
    @Ctx() context: Context,
    @RequestId() requestId: string,
    @Version() version: number,
    @Argument('note', optional(text), 'From Logistics, block 13 of the form; from Finance, block 17.')
    note?: string | null,
  ): Promise<ResourceRequest> {
    return approveRequest(context, requestId, version, note ?? null);
  }

  @Mutation(() => ResourceRequest, {
    description:
      'Refuses a request, with a reason that its requester sees. For whoever may sign the step that it waits on.',
  })
  denyResourceRequest(
    @Ctx() context: Context,
    @RequestId() requestId: string,
    @Reason() reason: string,
  ): Promise<ResourceRequest> {
    return denyRequest(context, requestId, reason);
  }

  @Mutation(() => ResourceRequest, {
    description: 'Calls off a request, its orders and whatever is on its way for it. For whoever may edit it.',
  })
  cancelResourceRequest(
    @Ctx() context: Context,
    @RequestId() requestId: string,
    @Reason() reason: string,
  ): Promise<ResourceRequest> {
    return cancelRequest(context, requestId, reason);
  }
}

@Resolver(() => Incident)
export class IncidentRequestsResolver {
  @FieldResolver(() => RequestConnection, {
    nullable: true,
    description: 'Its ICS 213RRs: urgent first, then oldest. Command sees them all, and a partner its own agency’s.',
  })
  resourceRequests(
    @Ctx() context: Context,
    @Root() incident: Reference,
    @Argument('filter', optional(requestFilter), 'Which of them.') filter: RequestFilter | null | undefined,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<ResourceRequest> | null> {
    return requestsOn(context, incident.id, filter ?? {}, page);
  }
}
