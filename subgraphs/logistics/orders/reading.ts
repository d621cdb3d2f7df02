import { belongsTo, requireMember } from '../../../core/auth/actor';
import type { Audience } from '../../../core/auth/audience';
import type { Context } from '../../../core/context';
import { allOf, type Condition } from '../../../core/db/condition';
import { pageOf, pageWithin, type Page, type PageArgs } from '../../../core/graph/paging';
import { rowById } from '../../../core/lookups';
import { yesNo } from '../../../core/values/primitives';
import { inputShape, list, optional, type ValueOf } from '../../../core/values/value-type';
import { readAs } from '../../../domain/access/standing';
import type { TracedFill } from '../fills/fill';
import { fileById, type RequestFile } from '../requests/file';
import { findRequest, standingFor } from '../requests/reading';
import { ResourceOrder } from './order';
import { OPEN, orderState, staleIfPlacedBy } from './states';

export const orderFilter = inputShape('ResourceOrderFilter', 'Narrows a list of orders. All that is given must hold.', {
  states: [optional(list(orderState)), 'Only those in one of these states.'],
  stale: [optional(yesNo), 'Only those that are stale, or only those that are not.'],
});
export type OrderFilter = ValueOf<typeof orderFilter>;

function matching({ platform }: Context, { states, stale }: OrderFilter, more?: Condition): Condition {
  return allOf([
    more,
    states && { sql: 'item.state = ANY(:states)', values: { states } },
    stale != null && {
      sql: `${stale ? '' : 'NOT '}(item.state = ANY(:open) AND item.placedAt <= :staleBy)`,
      values: { open: OPEN, staleBy: staleIfPlacedBy(platform.clock()) },
    },
  ]);
}

/** An order is seen by those who see its request, and by the agencies that it is addressed to. */
export async function findOrder(context: Context, id: string): Promise<ResourceOrder | null> {
  const order = await rowById(context, ResourceOrder, id);
  return order && (order.isAddressedTo(context.actor) || (await findRequest(context, order.requestId))) ? order : null;
}

export function ordersOn(
  context: Context,
  incidentId: string,
  filter: OrderFilter,
  page: PageArgs,
): Promise<Page<ResourceOrder> | null> {
  return readAs(context, incidentId, 'COMMAND', () => {
    const where = matching(context, filter);
    return pageWithin(context, { entity: ResourceOrder, order: 'sequence', where }, ['incidentId', incidentId], page);
  });
}

export function ordersToMyAgency(context: Context, filter: OrderFilter, page: PageArgs): Promise<Page<ResourceOrder>> {
  const mine = {
    sql: 'item.agencyIds @> CAST(:mine AS uuid[])',
    values: { mine: [requireMember(context.actor).agencyId] },
  };
  const where = matching(context, filter, mine);
  return pageOf(context, { entity: ResourceOrder, order: 'sequence', newestFirst: true, where }, page);
}

/** What one reader gets of an order that they may see. */
export interface OrderView {
  readonly file: RequestFile;
  /** An addressee reads it as a partner does, though it takes no part in the incident. */
  readonly audience: Audience;
  /** An addressee that does not see the request learns nothing of other agencies' answers. */
  readonly agencyIds: readonly string[];
  readonly fills: readonly TracedFill[];
}

export async function viewOf(context: Context, order: ResourceOrder): Promise<OrderView> {
  const file = await fileById(context, order.requestId);
  const standing = await standingFor(context, file.request);
  const shown = (agencyId: string | null): boolean => !!standing || (!!agencyId && belongsTo(context.actor, agencyId));
  return {
    file,
    audience: standing?.audience ?? 'PARTNER',
    agencyIds: order.agencyIds.filter(shown),
    fills: file.fills.filter(({ orderId, agencyId }) => orderId === order.id && shown(agencyId)),
  };
}
