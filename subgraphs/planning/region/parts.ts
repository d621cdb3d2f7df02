/** Which of an incident's shares count towards a region, and towards each of the places in it. */
import { groupBy } from '../../../core/collections';
import { commonRegion, covers, overlap, scopesOf } from '../../../domain/regions/codes';
import type { SeenReport } from './reading';
import { sharesOf, SUBJECTS, type Share } from './shares';

/** What one incident brings to one total. It counts as an incident there even with no share. */
export interface Part {
  readonly shares: readonly Share[];
  readonly withheldBlocks: readonly number[];
}

/** A part, with the regions of its incident. */
export interface LocatedPart extends Part {
  readonly regions: readonly string[];
}

export function wholeOf(regions: readonly string[], report: SeenReport | undefined): LocatedPart {
  const shares = report ? sharesOf(report.values, commonRegion(regions)) : [];
  return { regions, shares, withheldBlocks: report?.withheldBlocks ?? [] };
}

/** The same, with its undivided figures put in a region that the incident reaches, though it may reach others too. */
export function withUndividedIn(whole: LocatedPart, code: string): LocatedPart {
  if (!whole.regions.some((region) => covers(code, region))) return whole;
  return { ...whole, shares: whole.shares.map((share) => (share.undivided ? { ...share, region: code } : share)) };
}

/** Null where the incident neither reaches the region nor, as far as the reader can see, reports from it. */
export function partIn(whole: LocatedPart, code: string | null | undefined): LocatedPart | null {
  if (!code) return whole;
  const shares = whole.shares.filter(({ region }) => region && covers(code, region));
  const regions = whole.regions.filter((region) => covers(code, region));
  return shares.length + regions.length > 0 ? { ...whole, shares, regions } : null;
}

/** What an incident reports, or withholds, for somewhere wider than the region, and so may have in it. */
export function partAround(whole: LocatedPart, code: string): Part | null {
  const home = commonRegion(whole.regions);
  const isWider = (region: string | null): boolean => region === null || (region !== code && covers(region, code));
  // Two regencies have their province in common, but what lies in one of them is in no third.
  const reaches = whole.regions.some((region) => overlap(region, code)) || partIn(whole, code) !== null;
  const shares = whole.shares.filter(
    ({ region, total }) => isWider(region) && (reaches || region !== home) && Number(total) > 0,
  );
  const withheldBlocks = reaches && isWider(home) ? whole.withheldBlocks : [];
  const withholds = Object.values(SUBJECTS).some((block) => withheldBlocks.includes(block));
  return shares.length > 0 || withholds ? { shares, withheldBlocks } : null;
}

/** A part cut up by the regions `depth` levels below a country. What is known less exactly keeps its wider region. */
export function partsByPlace(
  { shares, regions, withheldBlocks }: LocatedPart,
  depth: number,
): Map<string | null, Part> {
  const placeOf = (region: string | null): string | null => region && (scopesOf(region)[depth] ?? region);
  const placed = groupBy(shares, ({ region }) => placeOf(region));
  const reached = regions.flatMap((region) => scopesOf(region)[depth] ?? []);
  const places = [...placed.keys(), ...reached];
  if (places.length === 0) places.push(commonRegion(regions));
  return new Map(places.map((place) => [place, { shares: placed.get(place) ?? [], withheldBlocks }]));
}
