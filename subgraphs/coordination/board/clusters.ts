import type { Context } from '../../../core/context';
import { selectWith } from '../../../core/db/condition';
import { Refusal } from '../../../core/errors';
import { point } from '../../../core/values/measures';
import { count, id, line, yesNo } from '../../../core/values/primitives';
import { optional, shape, type ValueOf } from '../../../core/values/value-type';
import { onBoardOf, type BoardFilter } from '../../../domain/access/board-filter';
import { region } from '../../../domain/regions/values';
import { hazard } from '../../../domain/vocabulary/hazards';
import { showsPoint } from '../incidents/point';

/** The box is cut into this many rows and columns, which bounds the answer however many incidents there are. */
export const GRID = 32;

export const bounds = shape('Bounds', 'A box on the map. It does not cross the 180th meridian.', {
  southWest: [point, 'Its lower left corner.'],
  northEast: [point, 'Its upper right corner.'],
});
export type Bounds = ValueOf<typeof bounds>;

/** Not the incident itself: a list that is not paged must not lead on to the rest of the graph, whose cost is counted by the page. */
const pin = shape('IncidentPin', 'Enough of an incident to mark it on a map.', {
  incidentId: [id, 'The incident.'],
  name: [line, 'What people call it.'],
  hazard: [hazard, 'What caused it.'],
  exercise: [yesNo, 'Whether it is a drill.'],
});

export const incidentCluster = shape(
  'IncidentCluster',
  'Incidents that lie close together; or that have no point for this reader, and share a region.',
  {
    count: [count, 'How many.'],
    point: [optional(point), 'The middle of their points. Null for incidents that have none.'],
    bounds: [optional(bounds), 'The box around their points.'],
    region: [optional(region), 'Their region, down to the regency at most, if they all have the same one.'],
    pin: [optional(pin), 'The incident, where there is only one.'],
  },
);
export type IncidentCluster = ValueOf<typeof incidentCluster>;

const corner = (of: 'min' | 'avg' | 'max'): string =>
  `jsonb_build_object('latitude', round(${of}(y), 5), 'longitude', round(${of}(x), 5))`;

const cell = (axis: 'x' | 'y', from: string, to: string): string =>
  `least(floor((${axis} - ${from}) * ${GRID} / greatest(${to} - ${from}, 0.00001)), ${GRID - 1})`;

export async function readClusters(
  context: Context,
  narrowed: BoardFilter,
  within: Bounds | null | undefined,
): Promise<IncidentCluster[]> {
  const { southWest, northEast } = within ?? {};
  if (
    southWest &&
    northEast &&
    (southWest.latitude > northEast.latitude || southWest.longitude > northEast.longitude)
  ) {
    throw new Refusal('BAD_USER_INPUT', 'within: southWest must lie south and west of northEast.');
  }
  const where = onBoardOf(context.actor, narrowed, 'item.id');
  const shown = await showsPoint(context, 'item.id');
  return selectWith<IncidentCluster>(
    context.db,
    // A withheld point is dropped first, so that it moves no cluster, box or grid, and `within` cannot search for it.
    `WITH seen AS MATERIALIZED (
       SELECT id, name, hazard, exercise, region, CASE WHEN ${shown.sql} THEN point END AS point
       FROM coordination.incident item WHERE ${where.sql}
     ), placed AS (
       SELECT id, name, hazard, exercise, CAST(point ->> 'longitude' AS numeric) AS x, CAST(point ->> 'latitude' AS numeric) AS y,
              array_to_string((string_to_array(region, '.'))[1 : 3], '.') AS region
       FROM seen
     ), box AS (
       SELECT coalesce(:west, min(x)) AS west, coalesce(:east, max(x)) AS east,
              coalesce(:south, min(y)) AS south, coalesce(:north, max(y)) AS north FROM placed
     ), celled AS (
       SELECT placed.*, CASE WHEN x IS NULL THEN region
                        ELSE ${cell('x', 'west', 'east')} || ' ' || ${cell('y', 'south', 'north')} END AS cell
       FROM placed, box WHERE x IS NULL OR (x BETWEEN west AND east AND y BETWEEN south AND north)
     )
     SELECT CAST(count(*) AS integer) AS count,
            CASE WHEN count(*) = 1 THEN jsonb_build_object('incidentId', min(CAST(id AS text)), 'name', min(name),
                                                           'hazard', min(hazard), 'exercise', bool_or(exercise)) END AS pin,
            CASE WHEN count(region) = count(*) AND min(region) = max(region) THEN min(region) END AS region,
            CASE WHEN count(x) > 0 THEN ${corner('avg')} END AS point,
            CASE WHEN count(x) > 0 THEN jsonb_build_object('southWest', ${corner('min')}, 'northEast', ${corner('max')}) END AS bounds
     FROM celled GROUP BY cell ORDER BY count(*) DESC, cell`,
    {
      ...where.values,
      ...shown.values,
      west: southWest?.longitude ?? null,
      south: southWest?.latitude ?? null,
      east: northEast?.longitude ?? null,
      north: northEast?.latitude ?? null,
    },
  );
}
