/** Which area each row of a pasted block is of, going by the rows around it where its name alone fits several. */
import { distinct } from '../../core/collections';
import { covers } from '../../domain/regions/codes';
import { findRegion, type RegionLevel } from '../../domain/regions/indonesia';
import type { Area } from '../../forms/planning/counts/places';
import { titled, type PlacedLine } from './layout';

export type PlaceName = (typed: string) => Area | null;

const levelOf = (area: Area | null): RegionLevel | undefined => findRegion(area?.region ?? '')?.level;

/** The text to send as each line's area. A line with no figures is a heading, and a district's holds for those under it. */
export function areaNames(
  lines: readonly PlacedLine[],
  hasFigures: (line: PlacedLine) => boolean,
  place: PlaceName,
): Map<PlacedLine, string> {
  const named = lines.filter((line) => line.place);
  const [shared = null, another] = distinct(
    named.filter(hasFigures).flatMap((line) => levelOf(place(line.place)) ?? []),
  );
  let district: Area | null = null;

  function nameOf(line: PlacedLine): string {
    const { standing, candidates = [] } = place(line.place) ?? {};
    if (standing !== 'AMBIGUOUS') return line.place;
    const isHeading = !hasFigures(line) && shared !== 'DISTRICT';
    const exact = titled(line.place, isHeading ? 'DISTRICT' : (line.level ?? (another ? null : shared)));
    if (place(exact)?.standing === 'PLACED') return exact;
    const under = candidates.filter((code) => code !== district?.key && covers(district?.key ?? '', code));
    if (district && under.length === 1 && !line.place.includes(',')) return `${line.place}, Kec. ${district.name}`;
    return place(exact)?.standing === 'UNPLACED' ? line.place : exact;
  }

  return new Map(
    named.map((line) => {
      const name = nameOf(line);
      const area = place(name);
      // A row that may be the next district's heading ends the last one's.
      if (levelOf(area) === 'DISTRICT') district = area;
      else if (area?.candidates.some((code) => findRegion(code)?.level === 'DISTRICT')) district = null;
      return [line, name];
    }),
  );
}
