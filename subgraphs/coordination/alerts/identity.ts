/** When two records are one alert, and what a later account of an earthquake changes. */
import { SECOND } from '../../../core/clock';
import { distinct } from '../../../core/collections';
import { sha256 } from '../../../core/digest';
import type { AlertContent, AlertRecord } from '../../../formats/alerts/record';

/** BMKG gives an earthquake no id, and moves its time and place a little as more stations report. */
const SAME_QUAKE = { time: 10 * SECOND, degrees: 1 };

/** With the status in it, a test can never replace a real alert. */
export function nameOf({ status, sender, identifier }: Pick<AlertContent, 'status' | 'sender' | 'identifier'>): string {
  return sha256(JSON.stringify([status, sender, identifier]));
}

/**
 * What it refers to, and its own earlier issues, since some senders keep one identifier throughout. A reference also
 * counts under its own sender, whom some spell differently there.
 */
export function supersededBy(record: AlertRecord): string[] {
  if (record.identifier === null) return [];
  const referred = record.references.flatMap((each) => [each, { ...each, sender: record.sender }]);
  return distinct([record, ...referred].map((each) => nameOf({ ...each, status: record.status })));
}

/** How far apart the times of two records of one alert can be. */
export const toleranceOf = ({ earthquake }: AlertContent): number => (earthquake ? SAME_QUAKE.time : 0);

/** Of two records with one name and near enough in time. */
export function isSamePlace({ earthquake, point }: AlertContent, { point: other }: AlertContent): boolean {
  if (!earthquake || !point || !other) return true;
  return Math.hypot(point.latitude - other.latitude, point.longitude - other.longitude) <= SAME_QUAKE.degrees;
}

/** Each of BMKG's feeds tells only part, so what the later one is silent on stays: above all, a tsunami's potential. */
export function revised(known: AlertContent, later: AlertContent): AlertContent {
  const [was, is] = [known.earthquake, later.earthquake];
  if (!was || !is) return known;
  const saysLess = is.tsunamiPotential == null && (was.tsunamiPotential != null || later.description == null);
  return {
    ...later,
    description: saysLess ? known.description : later.description,
    regions: distinct([...known.regions, ...later.regions]),
    earthquake: {
      magnitude: is.magnitude,
      depthKm: is.depthKm ?? was.depthKm,
      tsunamiPotential: is.tsunamiPotential ?? was.tsunamiPotential,
      felt: is.felt ?? was.felt,
    },
  };
}
