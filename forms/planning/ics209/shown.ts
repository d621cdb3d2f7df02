import type { Audience } from '../../../core/auth/audience';
import { count } from '../../../core/values/primitives';
import { shape, type ValueOf } from '../../../core/values/value-type';
import { redact, withheldFrom, type Disclosure, type Redacted } from '../../../records/redaction';
import { condition, type StatusSummary } from './figures';
import { ics209, type Ics209Values } from './form';

/** The fields that are told against the report before, with their blocks. */
export const COMPARED = [
  ['publicStatus', 31],
  ['responderStatus', 32],
] as const;

export const uncomparedRow = shape('UncomparedRow', 'A row of block 31 or 32 that the report before did not give.', {
  block: [count, '31 or 32.'],
  condition: [condition, 'The row.'],
});
export type UncomparedRow = ValueOf<typeof uncomparedRow>;

function asIfFirst({ rows, total }: StatusSummary): StatusSummary {
  return { rows: rows.map((row) => ({ ...row, change: row.total })), total, change: total };
}

export interface Shown extends Redacted<Ics209Values> {
  /** The blocks whose change counts from nothing, though there is a report before. */
  readonly uncomparedBlocks: number[];
}

interface Stored {
  readonly values: Ics209Values;
  readonly disclosure: Disclosure;
  readonly previousDisclosure: Disclosure;
  /** The number of the approved report before it, or 0. */
  readonly follows: number;
  readonly correctedDisclosure?: Disclosure | null;
}

/** A correction's reason may quote any figure of either report. */
function mayReadReason({ disclosure, correctedDisclosure }: Stored, reader: Audience): boolean {
  return [disclosure, correctedDisclosure ?? {}].every((each) => withheldFrom(ics209, each, reader).length === 0);
}

/**
 * A report as one audience gets it. A total less its change is the total of the report before, so for a reader from
 * whom that was withheld, the change counts from nothing, as in a first report.
 */
export function shownTo(report: Stored, reader: Audience): Shown {
  const { values, withheldBlocks } = redact(ics209, report, reader);
  const withheldBefore = report.follows > 0 ? withheldFrom(ics209, report.previousDisclosure, reader) : [];
  const uncompared = COMPARED.filter(([, block]) => withheldBefore.includes(block) && !withheldBlocks.includes(block));
  for (const [name] of uncompared) {
    const summary = values[name];
    if (summary) values[name] = asIfFirst(summary);
  }
  if (values.corrects && !mayReadReason(report, reader)) values.corrects = { ...values.corrects, reason: null };
  return { values, withheldBlocks, uncomparedBlocks: uncompared.map(([, block]) => block) };
}
