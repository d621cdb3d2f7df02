import type { Form } from '../forms/declaration';
import type { Label, Localization } from '../language/language';
import { conditionsOf, eachOnce, furtherFiguresOf, type Figure } from '../reports/figures';
import { MEASURES } from '../reports/headline';
import { labelsIn, type Summary } from '../reports/report';

interface Quantity {
  readonly value: number;
  /** Or a currency. Quantities in different units are never joined by a line. */
  readonly unit: string;
}

/** One figure that is followed from report to report. */
export interface Measure {
  readonly key: string;
  readonly label: Label;
  readonly block: number;
  readonly read: (report: Summary) => Quantity | null;
  readonly write: (quantity: Quantity, speech: Localization) => string;
}

const counted = (value: number | null | undefined): Quantity | null => (value == null ? null : { value, unit: '' });
const plainly: Measure['write'] = ({ value, unit }, { number }) => `${number(value)} ${unit}`.trim();

const SIZE: Measure = { key: 'size', label: MEASURES.size, block: 7, read: ({ size }) => size, write: plainly };

const EFFORT: readonly Measure[] = [
  {
    key: 'personnel',
    label: MEASURES.personnel,
    block: 52,
    read: (each) => counted(each.totalPersonnel),
    write: plainly,
  },
  {
    key: 'cost',
    label: MEASURES.cost,
    block: 45,
    read: ({ costToDate }) => costToDate && { value: Number(costToDate.amount), unit: costToDate.currency },
    write: ({ value, unit }, { money }) => money({ amount: String(value), currency: unit }),
  },
];

/** Each figure that any of these reports gives. Deaths are always followed, if only to say that they are withheld. */
export function trendsOf(form: Form, reports: readonly Summary[]): Measure[] {
  const figuresOf = (report: Summary): Figure[] => [...conditionsOf(form, report), ...furtherFiguresOf(form, report)];
  const figures = new Map(reports.map((report) => [report, figuresOf(report)]));
  const followed = ({ key, label, block }: Pick<Figure, 'key' | 'label' | 'block'>): Measure => ({
    ...{ key, label, block, write: plainly },
    read(report) {
      const figure = figures.get(report)?.find((each) => each.key === key);
      return figure ? { value: figure.value, unit: figure.unit ?? '' } : null;
    },
  });
  const given = eachOnce([...figures.values()].flat());
  const conditions = Object.entries(labelsIn(form, 'Condition'))
    .filter(([key]) => key === 'DEAD' || given.some((figure) => figure.key === key))
    .map(([key, label]) => ({ key, label, block: 31 }));
  const further = given.filter(({ field }) => field !== 'publicStatus');
  return [...[...conditions, ...further].map(followed), SIZE, ...EFFORT];
}
