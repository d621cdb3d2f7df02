import { requireMember } from '../../../core/auth/actor';
import { keysOf } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { allOf, oneOf } from '../../../core/db/condition';
import { pageOf, pageWithin, type Page, type PageArgs } from '../../../core/graph/paging';
import { rowById } from '../../../core/lookups';
import { inputShape, list, optional, type ValueOf } from '../../../core/values/value-type';
import { heldBy, readAs, standingIn, type Standing } from '../../../domain/access/standing';
import { capacityFor } from '../../../domain/vocabulary/chain-of-command';
import { POSITIONS } from '../../../domain/vocabulary/positions';
import { priority } from '../../../domain/vocabulary/resources';
import { APPROVAL_STEPS, signersOf } from './approval';
import { ResourceRequest } from './request';
import { requestState } from './states';

export const requestFilter = inputShape(
  'ResourceRequestFilter',
  'Narrows a list of requests. All that is given must hold.',
  {
    states: [optional(list(requestState)), 'Only those in one of these states.'],
    priority: [optional(priority), 'Only those of this priority.'],
  },
);
export type RequestFilter = ValueOf<typeof requestFilter>;

/** What the caller is to the request's incident, if they may see the request. */
export async function standingFor(context: Context, request: ResourceRequest): Promise<Standing | null> {
  const standing = await standingIn(context, request.incidentId);
  return standing && request.isKnownTo(standing, context.actor) ? standing : null;
}

export async function findRequest(context: Context, id: string): Promise<ResourceRequest | null> {
  const request = await rowById(context, ResourceRequest, id);
  return request && (await standingFor(context, request)) && request;
}

export function requestsOn(
  context: Context,
  incidentId: string,
  { states, priority }: RequestFilter,
  page: PageArgs,
): Promise<Page<ResourceRequest> | null> {
  return readAs(context, incidentId, 'PARTNER', ({ audience }) => {
    const where = allOf([
      audience !== 'COMMAND' && { sql: 'item.agencyId = :own', values: { own: requireMember(context.actor).agencyId } },
      states && { sql: 'item.state = ANY(:states)', values: { states } },
      priority && { sql: 'item.priority = :priority', values: { priority } },
    ]);
    return pageWithin(context, { entity: ResourceRequest, order: 'rank', where }, ['incidentId', incidentId], page);
  });
}

export function awaitingSignature(
  context: Context,
  incidentId: string | null | undefined,
  page: PageArgs,
): Promise<Page<ResourceRequest>> {
  const { memberId } = requireMember(context.actor);
  const steps = APPROVAL_STEPS.map(({ state, signers }) => {
    const entitled = keysOf(POSITIONS).filter((position) => capacityFor([position], signers));
    return allOf([{ sql: `item.state = '${state}'` }, heldBy(memberId, 'item.incidentId', entitled, state)]);
  });
  const where = allOf([oneOf(steps), incidentId && { sql: 'item.incidentId = :incidentId', values: { incidentId } }]);
  return pageOf(context, { entity: ResourceRequest, order: 'rank', where }, page);
}

/** The same question, of one request. */
export async function mayBeSigned(context: Context, request: ResourceRequest): Promise<boolean> {
  const standing = await standingFor(context, request);
  return !!standing && !standing.incident.closed && capacityFor(standing.positions, signersOf(request.state)) !== null;
}
