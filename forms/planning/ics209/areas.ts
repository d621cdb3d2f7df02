/**
 * The counts that a report freezes for each area. They are stored block by block, so that the one redaction withholds
 * each part with its block: not even an area's name or time is left of a part that is withheld.
 */
import type { Instant } from '../../../core/clock';
import { groupBy } from '../../../core/collections';
import { instant, integer, line } from '../../../core/values/primitives';
import { list, optional, shape, type ValueOf } from '../../../core/values/value-type';
import { scopesOf } from '../../../domain/regions/codes';
import { placeKey } from '../../../domain/regions/typed-place';
import { region } from '../../../domain/regions/values';
import { sealedFields } from '../../../domain/relay/seals';
import { groupCount, measured, peopleCount, structureCount } from './figures';

const PLACE = {
  region: [optional(region), 'Its code. Null for a place that has only a name.'],
  name: [line, 'Its name.'],
  within: [optional(region), 'For a place with only a name, such as a hamlet: the region that it lies in, if known.'],
  asOf: [instant, 'When the newest of its counts was made.'],
} as const;

const PUBLIC = {
  public: [optional(list(peopleCount)), 'The public: block 31.'],
  affected: [optional(integer), 'The people affected (terdampak): block 31.'],
  affectedHouseholds: [optional(integer), 'The households affected: block 31.'],
  displacedHouseholds: [optional(integer), 'The households evacuated: block 31.'],
  breakdown: [optional(list(groupCount)), 'By sex and age: block 31.'],
} as const;
const STRUCTURES = { structures: [optional(list(structureCount)), 'Structures: block 30.'] } as const;
const MEASURES = { measures: [optional(list(measured)), 'The incident’s own measures: block 29.'] } as const;

export const publicByArea = list(sealedFields({ ...PLACE, ...PUBLIC }));
export const structuresByArea = list(sealedFields({ ...PLACE, ...STRUCTURES }));
export const measuresByArea = list(sealedFields({ ...PLACE, ...MEASURES }));

export interface AreaValues {
  readonly publicByArea?: ValueOf<typeof publicByArea> | null;
  readonly structuresByArea?: ValueOf<typeof structuresByArea> | null;
  readonly measuresByArea?: ValueOf<typeof measuresByArea> | null;
}

export const areaFigures = shape(
  'AreaFigures',
  'The counts that stood for one area. A part is null where the area reported none of it, or its block is withheld.',
  {
    ...PLACE,
    partOf: [
      optional(region),
      'The nearest listed area that contains it. Where both give a figure, that one’s includes this one’s: do not add them.',
    ],
    ...PUBLIC,
    ...STRUCTURES,
    ...MEASURES,
  },
);
export type AreaFigures = ValueOf<typeof areaFigures>;

export type Place = Pick<AreaFigures, 'region' | 'name' | 'within'>;

/** Tells one area from another, and nests as codes do: a place with only a name is a last segment under its region. */
export function keyOf({ region, name, within }: Place): string {
  return region ?? `${within ? `${within}.` : ''}~${placeKey(name)}`;
}

/** Each area comes after the one that contains it, and those whose whereabouts are unknown come last. */
export function byKey(one: string, other: string): number {
  // By code unit: a dot sorts before any digit or letter, and the tilde of a name after them.
  return Number(one > other) - Number(one < other);
}

/** The nearest of `keys` that contains an area, other than itself. */
export function containerOf(key: string, keys: Pick<ReadonlySet<string>, 'has'>): string | null {
  return scopesOf(key).findLast((scope) => scope !== key && keys.has(scope)) ?? null;
}

/** Puts together the parts that redacted values still hold. Null where they hold none. */
export function areasOf(values: AreaValues): AreaFigures[] | null {
  const parts = [values.publicByArea, values.structuresByArea, values.measuresByArea];
  if (parts.every((part) => part == null)) return null;
  const areas = groupBy(
    parts.flatMap((part): AreaFigures[] => part ?? []),
    keyOf,
  );
  const later = (one: Instant, other: Instant): Instant => (one > other ? one : other);
  return [...areas]
    .sort(([one], [other]) => byKey(one, other))
    .map(([key, ofArea]) => ({
      ...ofArea.reduce((area, part) => ({ ...area, ...part, asOf: later(area.asOf, part.asOf) })),
      partOf: containerOf(key, areas),
    }));
}
