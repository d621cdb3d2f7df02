import type { Audience } from '../../../core/access/audience';
import { redact, type Disclosure, type Redacted } from '../../redaction';
import type { StatusSummary } from './figures';
import { ics209, type Ics209Values } from './form';

/** The fields that are told against the report before, with their blocks. */
const COMPARED = [
  ['publicStatus', 31],
  ['responderStatus', 32],
] as const;

function asIfFirst({ rows, total }: StatusSummary): StatusSummary {
  return { rows: rows.map((row) => ({ ...row, change: row.total })), total, change: total };
}

/**
 * A report as one audience gets it. A total less its change is the total of the report before, so for a reader from
 * whom that was withheld, the change counts from nothing, as in a first report.
 */
export function shownTo(
  report: { readonly values: Ics209Values; readonly disclosure: Disclosure; readonly previousDisclosure: Disclosure },
  reader: Audience,
): Redacted<Ics209Values> {
  const shown = redact(ics209, report, reader);
  const before = redact(ics209, { values: {}, disclosure: report.previousDisclosure }, reader);
  for (const [name, block] of COMPARED) {
    const summary = shown.values[name];
    if (summary && before.withheldBlocks.includes(block)) shown.values[name] = asIfFirst(summary);
  }
  return shown;
}
