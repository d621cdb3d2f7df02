import { latLng, latLngBounds, type LatLng, type LatLngBounds, type Map as LeafletMap, type Point } from 'leaflet';
import { graphql, type ResultOf } from '../../hub/graphql';
import type { Atlas } from './atlas';

export const CLUSTERS = graphql(`
  query BoardClusters($filter: IncidentFilter, $unacknowledged: Boolean, $within: BoundsInput) {
    incidentClusters(filter: $filter, unacknowledged: $unacknowledged, within: $within) {
      count
      region
      point {
        latitude
        longitude
      }
      bounds {
        southWest {
          latitude
          longitude
        }
        northEast {
          latitude
          longitude
        }
      }
      pin {
        incidentId
        name
        hazard
        exercise
      }
    }
  }
`);

export type Cluster = ResultOf<typeof CLUSTERS>['incidentClusters'][number];

/** One or more incidents, at one place on the map. */
export interface Mark extends Pick<Cluster, 'count' | 'region' | 'pin'> {
  readonly at: LatLng;
  readonly bounds: LatLngBounds;
  /** Whether any of them is here only for being in the region. */
  readonly approximate: boolean;
}

const placeOf = ({ latitude, longitude }: { latitude: number; longitude: number }): LatLng =>
  latLng(latitude, longitude);

/** Leaves out what has no point, and no region that the atlas knows. */
export function marksOf(clusters: readonly Cluster[], atlas: Atlas): Mark[] {
  return clusters.flatMap(({ count, region, pin, point, bounds }) => {
    const at = point ? placeOf(point) : atlas.placeIn(region ?? '');
    if (!at) return [];
    const corners = bounds ? [placeOf(bounds.southWest), placeOf(bounds.northEast)] : [at];
    return [{ count, region, pin, at, bounds: latLngBounds(corners), approximate: !point }];
  });
}

export const boundsOf = (marks: readonly Mark[]): LatLngBounds =>
  latLngBounds(marks.flatMap(({ bounds }) => [bounds.getSouthWest(), bounds.getNorthEast()]));

/** Those in view, with each that would cover an earlier one folded into it. */
export function gathered(marks: readonly Mark[], map: LeafletMap, apart: number): Mark[] {
  const view = map.getBounds();
  const groups: { pixel: Point; members: [Mark, ...Mark[]] }[] = [];
  for (const mark of marks.filter(({ at }) => view.contains(at))) {
    const pixel = map.project(mark.at);
    const near = groups.find((group) => group.pixel.distanceTo(pixel) < apart);
    if (near) near.members.push(mark);
    else groups.push({ pixel, members: [mark] });
  }
  return groups.map(({ members, members: [first] }) => ({
    at: first.at,
    bounds: boundsOf(members),
    count: members.reduce((sum, { count }) => sum + count, 0),
    pin: members.length === 1 ? first.pin : null,
    region: members.every(({ region }) => region === first.region) ? first.region : null,
    approximate: members.some(({ approximate }) => approximate),
  }));
}
