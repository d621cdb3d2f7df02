import { requireMember } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { allOf, type Condition } from '../../../core/db/condition';
import { PLANNED_AFRESH } from '../../../core/db/prepared';
import { pageOf, type Page, type PageArgs } from '../../../core/graph/paging';
import { folded } from '../../../core/text';
import { point } from '../../../core/values/measures';
import { between, id, line, yesNo } from '../../../core/values/primitives';
import { checked, inputShape, optional, type ValueOf } from '../../../core/values/value-type';
import { region } from '../../../domain/regions/values';
import { kindsMentioning, namesOfKind } from '../../../domain/vocabulary/kinds';
import { resourceCategory } from '../../../domain/vocabulary/resources';
import { nearestFirst, within } from './nearest';
import { Resource } from './resource';

export const resourceFilter = checked(
  inputShape('ResourceFilter', 'Narrows a search for resources. All that is given must hold.', {
    text: [optional(line), 'Words in its name or its kind. Usual kinds are found in English and Indonesian alike.'],
    kind: [optional(line), 'Only this kind, in any case: "rubber boat" also finds "perahu karet".'],
    type: [optional(line), 'Only this type, in any case.'],
    category: [optional(resourceCategory), 'Only this class.'],
    agencyId: [optional(id), 'Only this agency’s.'],
    region: [optional(region), 'Only those kept in this region, or in any part of it.'],
    availableOnly: [optional(yesNo), 'Only those with a unit that is not committed.'],
    near: [optional(point), 'Nearest first. Resources with no known place come last.'],
    withinKm: [optional(between(0, 20_000)), 'Only those this close to `near`, in a straight line.'],
  }),
  ({ withinKm, near }) => (withinKm != null && !near ? 'needs `near` with `withinKm`' : null),
);
export type ResourceFilter = ValueOf<typeof resourceFilter>;

/** What the caller may find, as far as it passes the filter. */
export function conditionsOf({ actor }: Context, filter: ResourceFilter): Required<Condition> {
  const { text, kind, type, category, agencyId, region: code, availableOnly, near, withinKm } = filter;
  return allOf([
    { sql: 'item.shared OR item.agencyId = :own', values: { own: requireMember(actor).agencyId } },
    { sql: 'item.onlyForIncidentId IS NULL' },
    text && {
      sql: 'strpos(lower(item.name), :words) > 0 OR strpos(item.foldedKind, :words) > 0 OR item.foldedKind = ANY(:mentioned)',
      values: { words: folded(text), mentioned: kindsMentioning(text) },
    },
    kind && { sql: 'item.foldedKind = ANY(:kinds)', values: { kinds: namesOfKind(kind) } },
    type && { sql: 'lower(item.type) = lower(:type)', values: { type } },
    category && { sql: 'item.category = :category', values: { category } },
    agencyId && { sql: 'item.agencyId = :agencyId', values: { agencyId } },
    code && { sql: `starts_with(item.region || '.', :within)`, values: { within: `${code}.` } },
    availableOnly && { sql: 'item.committed < item.quantity' },
    near && withinKm != null && within(near, Math.round(withinKm * 1000), 'asked'),
    PLANNED_AFRESH,
  ]);
}

export function searchResources(context: Context, filter: ResourceFilter, page: PageArgs): Promise<Page<Resource>> {
  const where = conditionsOf(context, filter);
  return filter.near
    ? nearestFirst(context, where, filter.near, page)
    : pageOf(context, { entity: Resource, order: 'sequence', where }, page);
}
