import type { Context } from '../../../core/context';
import { Refusal } from '../../../core/errors';
import { line } from '../../../core/values/primitives';
import { checked, choice, list, optional, shape, type ValueOf } from '../../../core/values/value-type';
import type { BoardFilter } from '../../../domain/access/board-filter';
import { scopesOf } from '../../../domain/regions/codes';
import { findRegion } from '../../../domain/regions/indonesia';
import { region } from '../../../domain/regions/values';
import { hazard, type Hazard } from '../../../domain/vocabulary/hazards';
import { incidentsToAdd } from './adding';
import { partIn, partsByPlace, wholeOf, type Part } from './parts';
import type { CountedIncident, SeenReport } from './reading';
import { Sums } from './sums';
import { totals } from './totals';

/** The list is not paged, since each page would have to add everything up again. */
export const MOST_GROUPS = 5000;

const grouping = choice(
  'TotalsGrouping',
  'What totals are grouped by. A day is that of the incident’s own time zone.',
  {
    PROVINCE: 'The province; elsewhere, the first part of a country, such as a state.',
    REGENCY: 'The regency or city.',
    DISTRICT: 'The district (kecamatan).',
    VILLAGE: 'The village.',
    HAZARD: 'The incident’s cause.',
    START_DAY: 'The day on which the incident began.',
    DAY: 'The totals as they stood at the end of each day on which an incident began or reported. They run on from day to day, so never add them.',
  },
);
type Grouping = ValueOf<typeof grouping>;

/** From one level below a country. */
const LEVELS = ['PROVINCE', 'REGENCY', 'DISTRICT', 'VILLAGE'] as const;

export const groupings = checked(list(grouping), (by) => {
  if (by.length === 0) return 'must name something to group by';
  return LEVELS.filter((level) => by.includes(level)).length > 1 ? 'must name one level of region at most' : null;
});

export const totalsGroup = shape('TotalsGroup', 'The totals of one group. What they are not grouped by is null.', {
  region: [optional(region), 'Its region. Null for what is not known down to that level.'],
  within: [optional(region), 'Where `region` is null: the wider one that all of it lies in, if there is one.'],
  name: [optional(line), 'The name of `region`, or else of `within`. Null outside Indonesia.'],
  hazard: [optional(hazard), 'Its incidents’ cause.'],
  startDay: [optional(line), 'The day on which they began, as 2026-01-31.'],
  day: [optional(line), 'The day at whose end they stood so, as 2026-01-31.'],
  totals: [totals, 'Its totals. An incident in several regions is among the `incidents` of each.'],
});
export type TotalsGroup = ValueOf<typeof totalsGroup>;

interface Key {
  readonly place: string | null;
  readonly hazard: Hazard | null;
  readonly startDay: string | null;
}

/** Without DAY, all that a group gets comes on this one day. */
const ANY_DAY = '';

/** One group, as the difference that each day makes to it. */
interface Series extends Key {
  readonly days: Map<string, Sums>;
}

class Groups {
  private readonly series = new Map<string, Series>();
  private count = 0;

  /** Where the changes of one group on one day are gathered. */
  on(day: string, key: Key): Sums {
    const name = [key.place, key.hazard, key.startDay].join(' ');
    const series = this.series.get(name) ?? { ...key, days: new Map<string, Sums>() };
    const known = series.days.get(day);
    if (known) return known;
    if (++this.count > MOST_GROUPS) {
      throw new Refusal(
        'LIMIT_EXCEEDED',
        `That makes more than ${MOST_GROUPS} groups. Give a region or a range of dates, or group by less.`,
      );
    }
    const sums = new Sums();
    series.days.set(day, sums);
    this.series.set(name, series);
    return sums;
  }

  inOrder(depth: number): TotalsGroup[] {
    return sorted(this.series).flatMap(([, { place, days, ...key }]) => {
      const exact = place !== null && scopesOf(place).length > depth;
      const name = place && findRegion(place)?.name;
      const heading = { ...key, region: exact ? place : null, within: exact ? null : place, name };
      const running = new Sums();
      return sorted(days).map(([day, change]) => {
        running.merge(change);
        return { ...heading, day: day === ANY_DAY ? null : day, totals: running.totals() };
      });
    });
  }
}

function sorted<T>(map: ReadonlyMap<string, T>): [string, T][] {
  return [...map].sort(([one], [other]) => (one < other ? -1 : 1));
}

/** What stood from each day on: no report from its start, then each day's last. */
function stepsOf({ startDay, reports }: CountedIncident, daily: boolean): { day: string; report?: SeenReport }[] {
  if (!daily) return [{ day: ANY_DAY, report: reports.at(-1) }];
  const steps = reports.map((report) => ({ day: report.day, report }));
  return steps[0] && steps[0].day <= startDay ? steps : [{ day: startDay }, ...steps];
}

/** Each report is gone through once: it comes in on its own day, and goes out on that of the next. */
export async function addUpBy(
  context: Context,
  narrowed: BoardFilter,
  by: readonly Grouping[],
): Promise<TotalsGroup[]> {
  const depth = LEVELS.findIndex((level) => by.includes(level)) + 1;
  const daily = by.includes('DAY');
  const groups = new Groups();

  for await (const incident of incidentsToAdd(context, narrowed, { byPlace: depth > 0, daily })) {
    const key = {
      hazard: by.includes('HAZARD') ? incident.hazard : null,
      startDay: by.includes('START_DAY') ? incident.startDay : null,
    };
    let standing: (readonly [string | null, Part])[] = [];
    for (const { day, report } of stepsOf(incident, daily)) {
      for (const [place, part] of standing) groups.on(day, { ...key, place }).add(part, -1);
      const here = partIn(wholeOf(incident.regions, report), narrowed.filter?.region);
      if (!here) standing = [];
      else standing = depth > 0 ? [...partsByPlace(here, depth)] : [[null, here]];
      for (const [place, part] of standing) groups.on(day, { ...key, place }).add(part);
    }
  }
  return groups.inOrder(depth);
}
