import { requireMember } from '../../../core/access/actor';
import type { Context } from '../../../core/context';
import { allOf, type Condition } from '../../../core/db/condition';
import { pageCursor, pageOf, pageSize, toPage, type Page, type PageArgs } from '../../../core/graph/paging';
import { point, type Point } from '../../../core/values/measures';
import { id, line, yesNo } from '../../../core/values/primitives';
import { inputShape, optional, type ValueOf } from '../../../core/values/value-type';
import { resourceCategory } from '../../../core/vocabulary/resources';
import { folded } from '../../../core/vocabulary/words';
import { Resource } from './resource';

export const resourceFilter = inputShape(
  'ResourceFilter',
  'Narrows a search for resources. All that is given must hold.',
  {
    kind: [optional(line), 'Only this kind, in any case.'],
    category: [optional(resourceCategory), 'Only this class.'],
    agencyId: [optional(id), 'Only this agency’s.'],
    availableOnly: [optional(yesNo), 'Only those with a unit that is not committed.'],
    near: [optional(point), 'Nearest first. Resources with no known place come last.'],
  },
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

export function searchResources(context: Context, filter: ResourceFilter, page: PageArgs): Promise<Page<Resource>> {
  const { kind, category, agencyId, availableOnly, near } = filter;
  const where = allOf([
    { sql: 'item.shared OR item.agencyId = :own', values: { own: requireMember(context.actor).agencyId } },
    kind && { sql: 'item.foldedKind = :kind', values: { kind: folded(kind) } },
    category && { sql: 'item.category = :category', values: { category } },
    agencyId && { sql: 'item.agencyId = :agencyId', values: { agencyId } },
    availableOnly && { sql: 'item.committed < item.quantity' },
  ]);
  return near
    ? nearestFirst(context, where, near, page)
    : pageOf(context, { entity: Resource, order: 'sequence', where }, page);
}
