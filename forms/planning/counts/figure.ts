/**
 * Every figure that can be counted, under one key: `public/DEAD`, `structures/RESIDENCE/FLOODED`, `affected`,
 * `measures/bbl/Oil recovered`. The rules for counts are the same for all, so they work on keys.
 */
import { keysOf } from '../../../core/collections';
import type { Label } from '../../../core/language';
import {
  condition,
  groupedFigure,
  MAY_BE_ESTIMATED,
  peopleGroup,
  POPULATION,
  PUBLIC_ONLY,
  structureCategory,
  structureState,
  type Counts,
} from '../ics209/figures';

export interface Figure {
  readonly key: string;
  readonly block: number;
  readonly label: Label;
  /** Of a measure. Everything else is a whole number of people, households or structures. */
  readonly unit: string | null;
  readonly mayBeEstimated: boolean;
}

export interface Amount {
  readonly total: number;
  readonly estimated: boolean;
}

/** One figure of one entry. */
export interface Cell extends Amount {
  readonly figure: string;
}

interface Definition extends Figure {
  /** Puts an amount of it among counts. */
  readonly write: (counts: Counts, amount: Amount) => void;
}

const RESPONDERS = { en: 'Responders', id: 'Petugas' };

/** What a BPBD's own sheets call these, where the form has another word. */
const IN_SHEETS: Partial<Record<string, string>> = { EVACUATED: 'Mengungsi', RESIDENCE: 'Rumah' };

function labelOf(choice: { readonly labels?: Partial<Record<string, Label>> }, option: string): Label {
  const { en, id } = choice.labels?.[option] ?? { en: option, id: option };
  return { en, id: IN_SHEETS[option] ?? id };
}

function qualified(noun: Label, adjective: Label): Label {
  return { en: `${noun.en}, ${adjective.en.toLowerCase()}`, id: `${noun.id}, ${adjective.id.toLowerCase()}` };
}

const plain = { unit: null, mayBeEstimated: false };

const FIXED: readonly Definition[] = [
  ...condition.options.map((name): Definition => ({
    key: `public/${name}`,
    block: 31,
    label: labelOf(condition, name),
    unit: null,
    mayBeEstimated: MAY_BE_ESTIMATED.includes(name),
    write: (counts, { total, estimated }) => (counts.public ??= []).push({ condition: name, total, estimated }),
  })),
  ...keysOf(POPULATION).map((key): Definition => ({
    ...plain,
    key,
    block: 31,
    label: POPULATION[key],
    write: (counts, { total }) => (counts[key] = total),
  })),
  ...structureCategory.options.flatMap((category) =>
    structureState.options.map((state): Definition => ({
      ...plain,
      key: `structures/${category}/${state}`,
      block: 30,
      label: qualified(labelOf(structureCategory, category), labelOf(structureState, state)),
      write: (counts, { total }) => (counts.structures ??= []).push({ category, state, total }),
    })),
  ),
  ...condition.options
    .filter((name) => !PUBLIC_ONLY.includes(name))
    .map((name): Definition => ({
      ...plain,
      key: `responders/${name}`,
      block: 32,
      label: qualified(RESPONDERS, labelOf(condition, name)),
      write: (counts, { total }) => (counts.responders ??= []).push({ condition: name, total }),
    })),
  ...groupedFigure.options.flatMap((figure) =>
    peopleGroup.options.map((group): Definition => ({
      ...plain,
      key: `breakdown/${figure}/${group}`,
      block: 31,
      label: qualified(labelOf(groupedFigure, figure), labelOf(peopleGroup, group)),
      write: (counts, { total }) => (counts.breakdown ??= []).push({ figure, group, total }),
    })),
  ),
];

/** Those that every incident has, in the order of the table's columns. */
export const FIXED_FIGURES: readonly Figure[] = FIXED;

/** Each figure that can be told by sex or by age, with the figures of one such division. */
export const BREAKDOWNS = groupedFigure.options.flatMap((name) =>
  [
    ['MALE', 'FEMALE'],
    ['CHILD', 'ADULT', 'ELDERLY'],
  ].map(
    (groups) =>
      [
        name === 'AFFECTED' ? 'affected' : `public/${name}`,
        groups.map((group) => `breakdown/${name}/${group}`),
      ] as const,
  ),
);

const BY_KEY = new Map(FIXED.map((figure, rank) => [figure.key, { figure, rank }]));

export function measureKey({ name, unit }: { readonly name: string; readonly unit: string }): string {
  return `measures/${unit.replaceAll('%', '%25').replaceAll('/', '%2F')}/${name}`;
}

function definitionOf(key: string): Definition | undefined {
  const [, escaped, name] = /^measures\/([^/]+)\/(.+)$/s.exec(key) ?? [];
  if (escaped === undefined || name === undefined) return BY_KEY.get(key)?.figure;
  const unit = escaped.replaceAll('%2F', '/').replaceAll('%25', '%');
  return {
    key,
    block: 29,
    label: { en: `${name} (${unit})`, id: `${name} (${unit})` },
    unit,
    mayBeEstimated: false,
    write: (counts, { total }) => (counts.measures ??= []).push({ name, unit, value: total }),
  };
}

export function findFigure(key: string): Figure | undefined {
  return definitionOf(key);
}

/** For a key that came from counts, or has been checked. */
export function figureOf(key: string): Figure {
  const figure = findFigure(key);
  if (!figure) throw new Error(`There is no figure ${key}.`);
  return figure;
}

/** The table's order, with measures last. */
export function byFigure(one: string, other: string): number {
  const rankOf = (key: string): number => BY_KEY.get(key)?.rank ?? FIXED.length;
  const nameOf = (key: string): string => figureOf(key).label.en;
  return rankOf(one) - rankOf(other) || nameOf(one).localeCompare(nameOf(other), 'en');
}

export function cellsOf(counts: Counts): Cell[] {
  const cell = (figure: string, total: number, estimated?: boolean | null): Cell => ({
    figure,
    total,
    estimated: estimated ?? false,
  });
  return [
    ...(counts.public ?? []).map((row) => cell(`public/${row.condition}`, row.total, row.estimated)),
    ...keysOf(POPULATION).flatMap((key) => (counts[key] == null ? [] : [cell(key, counts[key])])),
    ...(counts.structures ?? []).map((row) => cell(`structures/${row.category}/${row.state}`, row.total)),
    ...(counts.responders ?? []).map((row) => cell(`responders/${row.condition}`, row.total)),
    ...(counts.breakdown ?? []).map((row) => cell(`breakdown/${row.figure}/${row.group}`, row.total)),
    ...(counts.measures ?? []).map((row) => cell(measureKey(row), row.value)),
  ];
}

/** The other way. A kind of count that no cell gives is left out. */
export function countsOf(cells: readonly Cell[]): Counts {
  const counts: Counts = {};
  for (const cell of cells) definitionOf(cell.figure)?.write(counts, cell);
  return counts;
}
