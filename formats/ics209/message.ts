/** What CAP and EDXL say alike of a report: who sends it, when, under what name, and where it is. */
import { distinct } from '../../core/collections';
import type { Language } from '../../core/language';
import type { Geometry } from '../../core/values/geometry';
import type { Point } from '../../core/values/measures';
import type { ReportInSeries, WholeReport } from './report';

export interface Wording {
  readonly language: Language;
  /** Whether a report says whom the copy is for. */
  readonly marked?: boolean;
}

/** How a document is asked for. */
export interface RenderOptions extends Wording {
  /** The hub's public address, with no last slash. */
  readonly hubUrl: string;
}

/** The hub, and not the lead agency: command can pass to another, and an update must still name the same sender. */
export function senderOf({ hubUrl }: RenderOptions): string {
  return `macs-hub@${new URL(hubUrl).hostname.replace(/[^\w.-]+/g, '-')}`;
}

/** A draft keeps its id when approved. Under the same identifier, a receiver would drop the approved one as a repeat. */
export function identifierOf({ id, state }: Pick<WholeReport, 'id' | 'state'>): string {
  return state === 'APPROVED' ? id : `${id}-${state.toLowerCase()}`;
}

/** The earlier messages that this one takes the place of. */
export function supersededBy({ previous, corrects }: ReportInSeries): { id: string; asOf: string }[] {
  return [...(previous ? [previous] : []), ...(corrects && corrects.id !== previous?.id ? [corrects] : [])];
}

export function statusOf({ state, exercise }: WholeReport, unapproved: 'Draft' | 'Test'): string {
  if (state !== 'APPROVED') return unapproved;
  return exercise ? 'Exercise' : 'Actual';
}

/** CAP allows no fraction of a second, and spells UTC as -00:00. */
export function capTime(instant: string): string {
  return `${new Date(instant).toISOString().slice(0, 19)}-00:00`;
}

/** Latitude first, and never with an exponent. */
function pairOf(latitude: number, longitude: number): string {
  return [latitude, longitude].map((degrees) => Number(degrees.toFixed(6))).join(',');
}

/** Neither format has holes, so each polygon is its outer ring. */
export function polygonsOf(perimeter: Geometry | null | undefined): string[] {
  if (!perimeter) return [];
  const polygons = perimeter.type === 'Polygon' ? [perimeter.coordinates] : perimeter.coordinates;
  return polygons.map(([outer = []]) => outer.map(([longitude, latitude]) => pairOf(latitude, longitude)).join(' '));
}

/** A point is a circle with no radius. */
export function circleOf(point: Point | null | undefined): string | null {
  return point ? `${pairOf(point.latitude, point.longitude)} 0` : null;
}

export function regionsOf({ incident: { region, affectedRegions } }: WholeReport): string[] {
  return distinct([...(region ? [region] : []), ...affectedRegions]);
}
