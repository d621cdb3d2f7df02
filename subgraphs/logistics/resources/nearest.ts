/** Resources by their distance from a place. The index knows only degrees, so it narrows and the haversine decides. */
import type { Context } from '../../../core/context';
import { allOf, selectWith, type Condition } from '../../../core/db/condition';
import { asEntities, columnsOf, selectFrom } from '../../../core/db/select';
import { countOf, pageCursor, pageSize, toPage, type Page, type PageArgs } from '../../../core/graph/paging';
import type { Point } from '../../../core/values/measures';
import { Resource } from './resource';

const EARTH_RADIUS = 6_371_009;
const DEGREES = 180 / Math.PI;

/** Further than any two places on Earth. */
const NOWHERE_METRES = 30_000_000;

const LATITUDE = `CAST(item.point ->> 'latitude' AS float8)`;
const LONGITUDE = `CAST(item.point ->> 'longitude' AS float8)`;

/** As the index has it. */
const PLACE = `point(${LONGITUDE}, ${LATITUDE})`;

/** The haversine distance from `:latitude` and `:longitude`, in whole metres. */
const METRES = `CAST(CASE WHEN item.point IS NULL THEN ${NOWHERE_METRES} ELSE 2 * ${EARTH_RADIUS} * asin(least(1, sqrt(
  sind((${LATITUDE} - :latitude) / 2) ^ 2 +
  sind((${LONGITUDE} - :longitude) / 2) ^ 2 * cosd(${LATITUDE}) * cosd(:latitude)))) END AS bigint)`;

/** Distance in the high digits and the row's sequence in the low ones: one whole number to order and page by. */
const RANK_BASE = 10_000_000_000n;
const RANK = `${METRES} * ${String(RANK_BASE)} + item.sequence`;

/** A PostgreSQL box that holds a whole circle. One that reaches a pole or the date line takes in every longitude. */
function boxAround({ latitude, longitude }: Point, metres: number): string {
  const angle = (metres + 1) / EARTH_RADIUS;
  const reachesPole = Math.abs(latitude) + angle * DEGREES >= 90;
  const width = reachesPole ? Infinity : Math.asin(Math.sin(angle) / Math.cos(latitude / DEGREES)) * DEGREES;
  const [west, east] = Math.abs(longitude) + width < 180 ? [longitude - width, longitude + width] : [-180, 180];
  return `(${west}, ${latitude - angle * DEGREES}), (${east}, ${latitude + angle * DEGREES})`;
}

/** `name` tells apart several of these in one statement. */
export function within(near: Point, metres: number, name: string): Condition {
  return {
    sql: `${PLACE} <@ CAST(:${name}Box AS box) AND ${METRES} <= :${name}Metres`,
    values: { ...near, [`${name}Box`]: boxAround(near, metres), [`${name}Metres`]: metres },
  };
}

/** A distance that holds at least `count` of the rows: that of the furthest of the nearest in degrees. */
async function reachOf({ db }: Context, { sql, values }: Condition, count: number): Promise<number | undefined> {
  const clauses = `WHERE ${sql} ORDER BY ${PLACE} <-> point(:longitude, :latitude) LIMIT ${count}`;
  const rows = await selectWith<{ metres: string }>(
    db,
    selectFrom(db, Resource, clauses, `${METRES} AS metres`),
    values,
  );
  const reach = Math.max(...rows.map(({ metres }) => Number(metres)));
  return rows.length === count && reach < NOWHERE_METRES ? reach : undefined;
}

export async function nearestFirst(
  context: Context,
  where: Condition,
  near: Point,
  page: PageArgs,
): Promise<Page<Resource>> {
  const { db } = context;
  const window = { size: pageSize(context, page), after: pageCursor(context, page) };
  const remaining = allOf([
    where,
    { sql: `${RANK} > CAST(:after AS bigint)`, values: { ...near, after: window.after ?? '0' } },
  ]);
  const reach = await reachOf(context, remaining, window.size + 1);
  const { sql, values } = allOf([remaining, reach !== undefined && within(near, reach, 'reach')]);
  const clauses = `WHERE ${sql} ORDER BY rank LIMIT ${window.size + 1}`;
  const rows = await selectWith<Pick<Resource, 'point'> & { rank: string }>(
    db,
    selectFrom(db, Resource, clauses, `${columnsOf(db, Resource)}, ${RANK} AS rank`),
    values,
  );

  const measured = rows.map((row) => ({
    ...row,
    distanceKm: row.point && Number(BigInt(row.rank) / RANK_BASE) / 1000,
  }));
  const resources = asEntities(Resource, measured);
  const rankOf = (resource: Resource): string => rows[resources.indexOf(resource)]?.rank ?? '0';
  return toPage(resources, window, rankOf, () => countOf(context, { entity: Resource, where }));
}
