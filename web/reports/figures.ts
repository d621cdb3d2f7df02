/** The counts of blocks 29 to 32 one by one, so that each can be compared and charted by itself. */
import { fieldsOf } from '../forms/blocks';
import type { Form } from '../forms/declaration';
import type { Label, Localization } from '../language/language';
import { labelsIn, type Report, type Summary } from './report';

export interface Figure {
  /** The same for this figure in every report. */
  readonly key: string;
  /** The form's field that holds it. */
  readonly field: string;
  readonly block: number;
  readonly label: Label;
  readonly value: number;
  readonly unit?: string;
  readonly estimated?: boolean;
}

const POPULATION = ['affected', 'affectedHouseholds', 'displacedHouseholds'] as const;
const RESPONDERS = { en: 'Responders', id: 'Petugas' };

function joined(...labels: (Label | undefined)[]): Label {
  const parts = labels.filter((label) => label !== undefined);
  return { en: parts.map(({ en }) => en).join(': '), id: parts.map(({ id }) => id).join(': ') };
}

/** Each row of block 31. Their sum is no figure, since one person can be in several. */
export function conditionsOf(form: Form, { publicStatus }: Summary): Figure[] {
  const labels = labelsIn(form, 'Condition');
  return (publicStatus?.rows ?? []).map(({ condition, total, estimated }) => ({
    ...{ key: condition, field: 'publicStatus', block: 31 },
    ...{ label: joined(labels[condition]), value: total, estimated },
  }));
}

/** People and households, then the incident's own measures. */
export function furtherFiguresOf(form: Form, report: Summary): Figure[] {
  const fields = fieldsOf(form);
  const population = POPULATION.flatMap((field) => {
    const label = joined(fields.find(({ name }) => name === field)?.label);
    return report[field] === null ? [] : { key: field, field, block: 31, label, value: report[field] };
  });
  const measures = (report.measures ?? []).map(({ name, unit, value }) => ({
    ...{ key: `${name} (${unit})`.toLowerCase(), field: 'measures', block: 29 },
    ...{ label: { en: name, id: name }, value, unit },
  }));
  return [...population, ...measures];
}

export function everyFigureOf(form: Form, report: Report): Figure[] {
  const named = (type: string, value: string): Label | undefined => labelsIn(form, type)[value];
  return [
    ...conditionsOf(form, report),
    ...furtherFiguresOf(form, report),
    ...(report.breakdown ?? []).map(({ figure, group, total }) => ({
      ...{ key: `${figure}.${group}`, field: 'breakdown', block: 31, value: total },
      label: joined(named('GroupedFigure', figure), named('PeopleGroup', group)),
    })),
    ...(report.responderStatus?.rows ?? []).map(({ condition, total }) => ({
      ...{ key: `responders.${condition}`, field: 'responderStatus', block: 32, value: total },
      label: joined(RESPONDERS, named('Condition', condition)),
    })),
    ...(report.structures ?? []).map(({ category, state, total }) => ({
      ...{ key: `${category}.${state}`, field: 'structures', block: 30, value: total },
      label: joined(named('StructureCategory', category), named('StructureState', state)),
    })),
  ];
}

/** One of each figure that any of these reports gives, in the order in which they first come. */
export function eachOnce(figures: readonly Figure[]): Figure[] {
  return [...new Map(figures.map((figure) => [figure.key, figure])).values()];
}

export function figureText(
  { value, unit, estimated }: Pick<Figure, 'value' | 'unit' | 'estimated'>,
  { number }: Localization,
): string {
  return `${estimated ? '~' : ''}${number(value)}${unit ? ` ${unit}` : ''}`;
}

/** "▲ +3". It has a shape as well as a sign. */
export function changeText(change: number, write: (value: number) => string): string {
  return `${change > 0 ? '▲ +' : '▼ −'}${write(Math.abs(change))}`;
}
