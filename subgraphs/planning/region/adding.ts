import type { Context } from '../../../core/context';
import type { BoardFilter } from '../../../domain/access/board-filter';
import { covers } from '../../../domain/regions/codes';
import { partAround, partIn, wholeOf, withUndividedIn } from './parts';
import { countedIncidents, type CountedIncident } from './reading';
import { AREA_FIELDS, WHOLE_FIELDS } from './shares';
import { Sums } from './sums';
import type { OutsideIncident, RegionTotals } from './totals';

/** The filter's region is not applied to incidents here: it picks out shares, and an incident elsewhere may have one in it. */
export function incidentsToAdd(
  context: Context,
  { filter, unacknowledged }: BoardFilter,
  { byPlace = false, daily = false } = {},
): AsyncIterable<CountedIncident> {
  const around = filter?.region;
  const fields = byPlace || around ? [...WHOLE_FIELDS, ...AREA_FIELDS] : WHOLE_FIELDS;
  return countedIncidents(context, { filter: { ...filter, region: null }, unacknowledged }, { fields, daily, around });
}

export async function addUp(context: Context, narrowed: BoardFilter, placedOnly: boolean): Promise<RegionTotals> {
  const region = narrowed.filter?.region;
  const [placed, unplaced] = [new Sums(), new Sums()];
  const outsideIncidents: OutsideIncident[] = [];
  for await (const { id, name, regions, reports } of incidentsToAdd(context, narrowed)) {
    const reported = wholeOf(regions, reports.at(-1));
    const whole = region && !placedOnly ? withUndividedIn(reported, region) : reported;
    const [here, around] = [partIn(whole, region), region && partAround(whole, region)];
    if (here) placed.add(here);
    if (around) unplaced.add(around);
    if (region && (here || around) && !regions.some((own) => covers(region, own))) {
      outsideIncidents.push({ incidentId: id, name, regions: [...regions] });
    }
  }
  return { ...placed.totals(), unplaced: unplaced.totals(), outsideIncidents };
}
