import { z } from 'zod';
import { DAY, shifted } from '../../core/clock';
import { groupBy } from '../../core/collections';
import { json } from '../../core/values/primitives';
import type { ReportRecord } from './record';

/** A source that has said nothing for this long has stopped reporting. */
const SILENT_FOR = 30 * DAY;

/** What a file says of one incident, from all its reports. */
export type Series = Pick<
  ReportRecord,
  'source' | 'hazard' | 'region' | 'timeZone' | 'point' | 'startedAt' | 'currency'
> & {
  readonly number: string;
  readonly name: string;
  readonly closed: boolean;
};

/** The incidents in these records, which are in time order, by number. The latest word on each thing stands. */
export function seriesOf(records: readonly ReportRecord[], now: Date): Map<string, Series> {
  const series = [...groupBy(records, (record) => record.incidentNumber)].map(([number, reports]): Series => {
    const { source, hazard, startedAt, currency, incidentName: name, final, asOf } = reports.at(-1) ?? reports[0];
    const latest = <K extends keyof ReportRecord>(key: K): ReportRecord[K] | null =>
      reports.findLast((report) => report[key] !== null)?.[key] ?? null;
    const place = { region: latest('region'), timeZone: latest('timeZone'), point: latest('point') };
    return {
      source,
      number,
      name,
      hazard,
      startedAt,
      currency,
      ...place,
      closed: final || shifted(asOf, SILENT_FOR) <= now,
    };
  });
  return new Map(series.map((each) => [each.number, each]));
}

/** A record, with the incident that it belongs to in the hub. */
export type Filing = ReportRecord & { readonly incidentId: string };

// Only the import worker sends these, and the reader has checked them.
export const seriesList = json(z.custom<Series[]>());
export const filingList = json(z.custom<Filing[]>());
