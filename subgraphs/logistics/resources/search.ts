import { requireMember } from '../../../core/access/actor';
import type { Context } from '../../../core/context';
import { allOf, type Condition } from '../../../core/db/condition';
import { pageCursor, pageOf, pageSize, toPage, type Page, type PageArgs } from '../../../core/graph/paging';
import { point, type Point } from '../../../core/values/measures';
import { between, id, line, region, yesNo } from '../../../core/values/primitives';
import { checked, inputShape, optional, type ValueOf } from '../../../core/values/value-type';
import { kindsMentioning, namesOfKind } from '../../../core/vocabulary/kinds';
import { resourceCategory } from '../../../core/vocabulary/resources';
import { folded } from '../../../core/vocabulary/words';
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

/** Further than any two places on Earth. */
const NOWHERE_METRES = 30_000_000;

/** The haversine distance from `:latitude` and `:longitude`, in whole metres. */
const METRES = `CAST(CASE WHEN item.point IS NULL THEN ${NOWHERE_METRES} ELSE 2 * 6371009 * asin(least(1, sqrt(
  sind((CAST(item.point ->> 'latitude' AS float8) - :latitude) / 2) ^ 2 +
  sind((CAST(item.point ->> 'longitude' AS float8) - :longitude) / 2) ^ 2 *
  cosd(CAST(item.point ->> 'latitude' AS float8)) * cosd(:latitude)))) END AS bigint)`;

/** Distance in the high digits and the row's sequence in the low ones: one whole number to order and page by. */
const RANK_BASE = 10_000_000_000n;
const RANK = `${METRES} * ${String(RANK_BASE)} + item.sequence`;

async function nearestFirst(
  context: Context,
  where: Required<Condition>,
  near: Point,
  page: PageArgs,
): Promise<Page<Resource>> {
  const window = { size: pageSize(context, page), after: pageCursor(context, page) };
  const matching = context.db.createQueryBuilder(Resource, 'item').where(where.sql, where.values);
  const { entities, raw } = await matching
    .clone()
    .addSelect(RANK, 'rank')
    .andWhere(`${RANK} > CAST(:after AS bigint)`, { ...near, after: window.after ?? '0' })
    .orderBy('rank')
    .limit(window.size + 1)
    .getRawAndEntities<{ rank: string }>();

  const rankOf = (resource: Resource): string => raw[entities.indexOf(resource)]?.rank ?? '0';
  for (const resource of entities)
    resource.distanceKm = resource.point && Number(BigInt(rankOf(resource)) / RANK_BASE) / 1000;
  return toPage(entities, window, rankOf, () => matching.getCount());
}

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
    near &&
      withinKm != null && { sql: `${METRES} <= :metres`, values: { ...near, metres: Math.round(withinKm * 1000) } },
  ]);
}

export function searchResources(context: Context, filter: ResourceFilter, page: PageArgs): Promise<Page<Resource>> {
  const where = conditionsOf(context, filter);
  return filter.near
    ? nearestFirst(context, where, filter.near, page)
    : pageOf(context, { entity: Resource, order: 'sequence', where }, page);
}
