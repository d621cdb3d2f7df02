import { scopesOf } from './codes';
import { REGION_LEVELS, regionsAt, type Region, type RegionLevel } from './gazetteer';

export { REGION_LEVELS, type Region, type RegionLevel, timeZoneOf } from './gazetteer';
export { findProvince, findRegency } from './place-names';

export interface RegionSearch {
  /** Part of a name. Case and spaces make no difference. */
  text?: string;
  /** A code that the results lie strictly inside. */
  within?: string;
  /** Without it, districts and villages are searched only within a regency or something smaller. */
  level?: RegionLevel;
}

/** The Indonesian region with this code. */
export function findRegion(code: string): Region | null {
  const level = levelOf(code);
  return level ? (regionsAt(level).get(code) ?? null) : null;
}

/** "Depok, Kabupaten Sleman, Daerah Istimewa Yogyakarta". A region that has no name here keeps its code. */
export function placeOf(region: string): string {
  const names = scopesOf(region)
    .toSorted((one, other) => other.length - one.length)
    .slice(0, -1)
    .flatMap((code) => findRegion(code)?.name ?? []);
  return names.join(', ') || region;
}

/** The Indonesian regions that meet every condition given, in code order. */
export function searchRegions({ text = '', within, level }: RegionSearch): Region[] {
  const part = squeeze(text);
  return (level ? [level] : levelsToSearch(within))
    .flatMap((each) => [...regionsAt(each).values()])
    .filter(({ code, name }) => (!within || code.startsWith(`${within}.`)) && squeeze(name).includes(part))
    .sort((a, b) => (a.code < b.code ? -1 : 1));
}

function levelOf(code: string): RegionLevel | undefined {
  const [country, ...segments] = code.split('.');
  return country === 'ID' ? REGION_LEVELS[segments.length] : undefined;
}

function levelsToSearch(within = 'ID'): RegionLevel[] {
  const level = levelOf(within);
  return level === 'REGENCY' || level === 'DISTRICT' ? ['DISTRICT', 'VILLAGE'] : ['PROVINCE', 'REGENCY'];
}

function squeeze(text: string): string {
  return text.toLowerCase().replace(/\s+/g, '');
}
