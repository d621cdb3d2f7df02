import { z } from 'zod';
import { DAY, shifted } from '../../core/clock';
import { groupBy } from '../../core/collections';
import { json } from '../../core/values/primitives';
import type { ReportRecord } from './record';

/** A source that has said nothing for this long has stopped reporting. */
const SILENT_FOR = 30 * DAY;

/** What a file says of one incident, from all its reports. Null is where none of them says. */
export type Series = Pick<ReportRecord, 'source' | 'hazard' | 'region' | 'timeZone' | 'point' | 'currency'> & {
  readonly number: string;
  readonly name: string | null;
  readonly startedAt: string | null;
  /** The earliest moment that its first report covers. */
  readonly reportedFrom: string;
  readonly closed: boolean;
};

const coveredFrom = ({ period, asOf }: ReportRecord): string => period?.from ?? asOf;

/** A record always has a name and a start. Where its row had none, they are stand-ins, which must not replace real ones. */
const statedName = (record: ReportRecord): string | null =>
  record.incidentName === record.incidentNumber ? null : record.incidentName;
const statedStart = (record: ReportRecord): string | null =>
  record.startedAt === coveredFrom(record) ? null : record.startedAt;

/** The incidents in these records, which are in time order, by number. The latest word on each thing stands. */
export function seriesOf(records: readonly ReportRecord[], now: Date): Map<string, Series> {
  const series = [...groupBy(records, (record) => record.incidentNumber)].map(([number, reports]): Series => {
    const { source, hazard, currency, final, asOf } = reports.at(-1) ?? reports[0];
    const latest = <T>(read: (record: ReportRecord) => T | null): T | null =>
      reports.map(read).findLast((value) => value !== null) ?? null;
    return {
      ...{ source, number, hazard, currency },
      name: latest(statedName),
      startedAt: latest(statedStart),
      reportedFrom: coveredFrom(reports[0]),
      region: latest(({ region }) => region),
      timeZone: latest(({ timeZone }) => timeZone),
      point: latest(({ point }) => point),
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
