/** The figures of blocks 29 to 31 as plain named numbers, so that one table can set out any of them. */
import { keysOf } from '../../../core/collections';
import type { Label } from '../../../core/language';
import { folded } from '../../../core/text';
import type { Choice } from '../../../core/values/value-type';
import type { AreaFigures } from './areas';
import { condition, groupedFigure, peopleGroup, POPULATION, structureCategory, structureState } from './figures';

/** What an area, or the whole incident, has counted. */
export type Figures = Pick<AreaFigures, 'public' | 'structures' | 'breakdown' | 'measures' | keyof typeof POPULATION>;

export interface Figure {
  readonly key: string;
  readonly label: Label;
  /** Its place in the form's order. */
  readonly rank: number;
  readonly value: number;
  readonly estimated: boolean;
}

export interface FigureGroup {
  readonly block: number;
  readonly title: Label;
  readonly figuresIn: (figures: Figures) => Figure[];
}

type Heading = Pick<Figure, 'key' | 'label' | 'rank'>;

function headingOf<K extends string>({ options, labels }: Choice<K>, key: K): Heading {
  return { key, label: labels?.[key] ?? { en: key, id: key }, rank: options.indexOf(key) };
}

/** More than any choice has options. */
const RANKS = 100;

function under(outer: Heading, inner: Heading): Heading {
  return {
    key: `${outer.key}.${inner.key}`,
    label: { en: `${outer.label.en}: ${inner.label.en}`, id: `${outer.label.id}: ${inner.label.id}` },
    rank: outer.rank * RANKS + inner.rank,
  };
}

const counted = (heading: Heading, value: number, estimated?: boolean | null): Figure => ({
  ...heading,
  value,
  estimated: estimated ?? false,
});

function people(figures: Figures): Figure[] {
  return [
    ...(figures.public ?? []).map((row) => counted(headingOf(condition, row.condition), row.total, row.estimated)),
    ...keysOf(POPULATION).flatMap((key, at) => {
      const value = figures[key];
      return value == null ? [] : counted({ key, label: POPULATION[key], rank: RANKS + at }, value);
    }),
  ];
}

function bySexAndAge({ breakdown }: Figures): Figure[] {
  return (breakdown ?? []).map(({ figure, group, total }) =>
    counted(under(headingOf(groupedFigure, figure), headingOf(peopleGroup, group)), total),
  );
}

function damage({ structures }: Figures): Figure[] {
  return (structures ?? []).map(({ category, state, total }) =>
    counted(under(headingOf(structureCategory, category), headingOf(structureState, state)), total),
  );
}

function ownMeasures({ measures }: Figures): Figure[] {
  return (measures ?? []).map(({ name, unit, value }) => {
    const words = `${name} (${unit})`;
    return counted({ key: folded(words), label: { en: words, id: words }, rank: 0 }, value);
  });
}

export const FIGURE_GROUPS: readonly FigureGroup[] = [
  { block: 31, title: { en: 'People', id: 'Warga' }, figuresIn: people },
  { block: 31, title: { en: 'Sex and age', id: 'Jenis kelamin dan usia' }, figuresIn: bySexAndAge },
  { block: 30, title: { en: 'Structures', id: 'Bangunan' }, figuresIn: damage },
  { block: 29, title: { en: 'Measures', id: 'Besaran' }, figuresIn: ownMeasures },
];
