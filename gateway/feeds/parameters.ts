import type { Request } from 'express';
import { Refusal } from '../../core/errors';
import type { Settings } from '../../core/settings';
import { parseInput } from '../../core/values/input';
import { DateTime } from '../../core/values/scalars';
import { incidentFilter, type IncidentFilter } from '../../domain/access/incident-filter';
import type { FeedGeometry } from '../../formats/feeds/geojson';

type Query = Request['query'];

function single(query: Query, name: string): string | undefined {
  const value = query[name];
  if (value === undefined || typeof value === 'string') return value;
  throw new Refusal('BAD_USER_INPUT', `Give ?${name}= once.`);
}

function yesOrNo(query: Query, name: string): boolean | undefined {
  const value = single(query, name);
  if (value === undefined) return undefined;
  if (value === 'true' || value === 'false') return value === 'true';
  throw new Refusal('BAD_USER_INPUT', `Give ?${name}=true or ?${name}=false.`);
}

function instantIn(query: Query, name: string): string | undefined {
  const value = single(query, name);
  // An offset's plus sign that was not escaped arrives as a space.
  return value === undefined ? undefined : DateTime.parseValue(value.replace(/ (?=\d\d:\d\d$)/, '+'));
}

/** Other parameters are passed over, since map clients add their own. */
export function filterIn(query: Query, settings: Settings): IncidentFilter {
  const given = {
    region: single(query, 'region'),
    number: single(query, 'number'),
    hazards: single(query, 'hazards')?.toUpperCase().split(','),
    exercise: yesOrNo(query, 'exercise'),
    closed: yesOrNo(query, 'closed'),
    startedFrom: instantIn(query, 'startedFrom'),
    startedBefore: instantIn(query, 'startedBefore'),
  };
  return parseInput('filter', incidentFilter, given, settings);
}

export function geometryIn(query: Query): FeedGeometry {
  const geometry = single(query, 'geometry') ?? 'point';
  if (geometry === 'point' || geometry === 'perimeter') return geometry;
  throw new Refusal('BAD_USER_INPUT', 'Give ?geometry=point or ?geometry=perimeter.');
}
