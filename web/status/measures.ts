import type { Label, Speech } from '../language/language';
import { MEASURES } from '../reports/headline';
import type { Summary } from '../reports/report';

interface Quantity {
  readonly value: number;
  /** Or a currency. Quantities in different units are never joined by a line. */
  readonly unit: string;
}

/** One figure that is followed from report to report. */
export interface Measure {
  readonly label: Label;
  readonly block: number;
  readonly read: (report: Summary) => Quantity | null;
  readonly write: (quantity: Quantity, speech: Speech) => string;
}

const counted = (value: number | null | undefined): Quantity | null => (value == null ? null : { value, unit: '' });
const plainly: Measure['write'] = ({ value, unit }, { number }) => `${number(value)} ${unit}`.trim();

export const TRENDS: readonly Measure[] = [
  { label: MEASURES.size, block: 7, read: ({ size }) => size, write: plainly },
  { label: MEASURES.people, block: 31, read: ({ publicStatus }) => counted(publicStatus?.total), write: plainly },
  { label: MEASURES.personnel, block: 52, read: ({ totalPersonnel }) => counted(totalPersonnel), write: plainly },
  {
    label: MEASURES.cost,
    block: 45,
    read: ({ costToDate }) => costToDate && { value: Number(costToDate.amount), unit: costToDate.currency },
    write: ({ value, unit }, { money }) => money({ amount: String(value), currency: unit }),
  },
];
