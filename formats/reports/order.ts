import { compareText } from './identity';
import type { ReportRecord } from './record';

/** Among the reports that one incident has for one moment, a final one must come last. */
const STATUS_ORDER: readonly ReportRecord['status'][] = ['INITIAL', null, 'UPDATE', 'FINAL'];

export function inTimeOrder(a: ReportRecord, b: ReportRecord): number {
  return (
    compareText(a.asOf, b.asOf) ||
    compareText(a.incidentNumber, b.incidentNumber) ||
    STATUS_ORDER.indexOf(a.status) - STATUS_ORDER.indexOf(b.status) ||
    compareText(a.period?.to ?? '', b.period?.to ?? '') ||
    compareText(a.key, b.key)
  );
}
