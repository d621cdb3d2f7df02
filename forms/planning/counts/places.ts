/** Which area an entry is of. Two entries for one place must get one key, or their counts would be added. */
import { distinct } from '../../../core/collections';
import { covers, REGION_CODE } from '../../../domain/regions/codes';
import { findRegion } from '../../../domain/regions/indonesia';
import { currentCode } from '../../../domain/regions/retired';
import { placeInRegion, placeKey, regionsLike, regionsNamed } from '../../../domain/regions/typed-place';
import { keyOf, type Place } from '../ics209/areas';

/** What the Situation Unit said of a name: that it is this region, or a smaller place inside it. */
export interface Placement {
  readonly region: string;
  readonly inside: boolean;
}

export interface Area extends Place {
  readonly key: string;
  readonly region: string | null;
  readonly within: string | null;
  readonly standing: 'PLACED' | 'AMBIGUOUS' | 'UNPLACED';
  /** The codes of the regions that an ambiguous name fits, or that an unplaced one nearly does. */
  readonly candidates: readonly string[];
  /** Whether it is a region that has nothing in common with the incident's. */
  readonly outside?: boolean;
}

/** What an entry holds about its area. */
export interface TypedArea {
  /** As typed. Null for the whole incident. */
  readonly area: string | null;
  /** What that was taken for when it arrived, so that a change to the incident's regions moves no count. */
  readonly region?: string | null;
  readonly placement?: Placement | null;
}

export type Placer = (typed: TypedArea) => Area | null;

const KEMENDAGRI_CODE = /^\d\d(\.\d+){1,3}$/;
const NAME_THEN_CODE = /^(.+),\s*([A-Z]{2}(?:\.[A-Z0-9]+)+)$/s;

export function areaWithCode(code: string): Area {
  const region = currentCode(code);
  const name = findRegion(region)?.name ?? region;
  return { key: region, region, name, within: null, standing: 'PLACED', candidates: [] };
}

function areaWithName(name: string, within: string | null, known: Pick<Area, 'standing' | 'candidates'>): Area {
  return { key: keyOf({ name, within }), region: null, name, within, ...known };
}

const PLACED = { standing: 'PLACED', candidates: [] } as const;

/** Text that means this area when it is sent as an entry's `area`. */
export function referenceTo({ region, name, within }: Area): string {
  return region ?? (within ? `${name}, ${within}` : name);
}

/** The code that the text is, if it is one. "RT.01" and "Ds.Sinduadi" only look like codes. */
function codeIn(text: string, regions: readonly string[]): string | null {
  const code = text.toUpperCase();
  if (KEMENDAGRI_CODE.test(code)) return regions.some((each) => covers(each, `ID.${code}`)) ? `ID.${code}` : null;
  if (!REGION_CODE.test(code)) return null;
  const countries = regions.map((region) => region.slice(0, 2));
  if (['ID', ...countries].includes(code.slice(0, 2))) return code;
  return code.includes('.') && !countries.includes('ID') ? code : null;
}

/**
 * Places the entries of one incident. A name is looked for in the incident's regions, and then among the regions that
 * other entries give by code. Nothing depends on the order of the entries, other than which placement is the latest.
 */
export function placerFor(regions: readonly string[], entries: readonly TypedArea[]): Placer {
  const scopes = regions.map(currentCode);
  const coded = distinct(entries.flatMap(({ area }) => (area === null ? [] : (codeIn(area, scopes) ?? []))));
  const elsewhere = coded.map(currentCode).filter((code) => !scopes.some((scope) => covers(scope, code)));
  const taught = new Map(
    entries.flatMap(({ area, placement }) => (area && placement ? [[placeKey(area), placement]] : [])),
  );

  function placed(text: string, { region, inside }: Placement): Area {
    const name = placeInRegion(text, scopes)?.name ?? text;
    return inside ? areaWithName(name, region, PLACED) : areaWithCode(region);
  }

  function resolve(text: string): Area {
    const code = codeIn(text, scopes);
    if (code) return areaWithCode(code);
    const here = regionsNamed(text, scopes);
    const fitting = (here.length > 0 ? here : regionsNamed(text, elsewhere)).map((region) => region.code);
    const [only, another] = fitting;
    // An answer for one entry says nothing of the next: it may be from the other village of that name.
    if (another) return areaWithName(text, null, { standing: 'AMBIGUOUS', candidates: fitting });
    if (only) return areaWithCode(only);

    const placement = taught.get(placeKey(text));
    if (placement) return placed(text, placement);
    const [, name, around] = NAME_THEN_CODE.exec(text) ?? [];
    if (name && around) return areaWithName(name, currentCode(around), PLACED);
    const inner = placeInRegion(text, scopes);
    // Below a village there are no codes to find.
    if (inner && findRegion(inner.within)?.level === 'VILLAGE') return areaWithName(inner.name, inner.within, PLACED);
    const candidates = regionsLike(text, inner ? [inner.within] : scopes).map((region) => region.code);
    return areaWithName(inner?.name ?? text, inner?.within ?? null, { standing: 'UNPLACED', candidates });
  }

  function located(area: Area): Area {
    const { region } = area;
    const isApart = (scope: string): boolean => region !== null && !covers(scope, region) && !covers(region, scope);
    // An incident that is placed in a district commonly spreads to the next, so only its regency is compared.
    return scopes.length > 0 && scopes.map((scope) => scope.split('.', 3).join('.')).every(isApart)
      ? { ...area, outside: true }
      : area;
  }

  const known = new Map<string, Area>();
  return ({ area, region, placement }) => {
    if (area === null) return null;
    if (placement) return placed(area, placement);
    const text = region ?? area;
    const found = known.get(text) ?? located(region ? areaWithCode(region) : resolve(area));
    known.set(text, found);
    return found;
  };
}
