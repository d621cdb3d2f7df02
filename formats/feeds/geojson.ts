/** Incidents as a GeoJSON FeatureCollection (RFC 7946). */
import { sumOf } from '../../core/collections';
import type { Ring } from '../../core/values/geometry';
import { ATTRIBUTES, pointOf, type ListedIncident } from './listing';

/** A GIS layer holds one kind of geometry, so the caller chooses. */
export type FeedGeometry = 'point' | 'perimeter';

/** The right-hand rule: an outer ring runs anticlockwise, and a hole clockwise. */
function wound(ring: Ring, place: number): Ring {
  const edges = ring.map((from, index) => [from, ring[index + 1] ?? from] as const);
  const clockwise = sumOf(edges, ([[x1, y1], [x2, y2]]) => (x2 - x1) * (y2 + y1)) > 0;
  return clockwise === place > 0 ? ring : [...ring].reverse();
}

function geometryOf(incident: ListedIncident, wanted: FeedGeometry): object | null {
  if (wanted === 'point') {
    const point = pointOf(incident);
    return point && { type: 'Point', coordinates: [point.longitude, point.latitude] };
  }
  const perimeter = incident.report?.perimeter;
  if (!perimeter) return null;
  const polygons = perimeter.type === 'Polygon' ? [perimeter.coordinates] : perimeter.coordinates;
  return { type: 'MultiPolygon', coordinates: polygons.map((rings) => rings.map(wound)) };
}

/** A feature to a line. An incident that cannot be placed is kept, with no geometry. */
export async function* geoJsonFeed(
  incidents: AsyncIterable<ListedIncident>,
  hubUrl: string,
  geometry: FeedGeometry,
): AsyncGenerator<string> {
  yield '{"type":"FeatureCollection","features":[';
  let separator = '\n';
  for await (const incident of incidents) {
    const properties = Object.fromEntries(ATTRIBUTES.map(({ name, of }) => [name, of(incident, hubUrl) ?? null]));
    const feature = { type: 'Feature', id: incident.id, geometry: geometryOf(incident, geometry), properties };
    yield separator + JSON.stringify(feature);
    separator = ',\n';
  }
  yield '\n]}\n';
}
