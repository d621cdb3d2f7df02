import type { ReadLimits } from '../tables/sheets';
import { readTable } from '../tables/table';
import { BNPB } from './bnpb';
import { compareText } from './identity';
import type { ReportRecord } from './record';
import { WFIGS } from './wfigs';

/** Among the reports that one incident has for one moment, a final one must come last. */
const STATUS_ORDER: readonly ReportRecord['status'][] = ['INITIAL', null, 'UPDATE', 'FINAL'];

/**
 * The reports in a WFIGS or BNPB export, as CSV or XLSX, in time order. Throws a `BadFile` that lists everything that
 * is wrong with the file.
 */
export async function readReports(content: Uint8Array, limits?: ReadLimits): Promise<ReportRecord[]> {
  const table = await readTable(content, [WFIGS, BNPB], limits);
  return table.layout.read(table).sort(inTimeOrder);
}

function inTimeOrder(a: ReportRecord, b: ReportRecord): number {
  return (
    compareText(a.asOf, b.asOf) ||
    compareText(a.incidentNumber, b.incidentNumber) ||
    STATUS_ORDER.indexOf(a.status) - STATUS_ORDER.indexOf(b.status) ||
    compareText(a.period?.to ?? '', b.period?.to ?? '') ||
    compareText(a.key, b.key)
  );
}
