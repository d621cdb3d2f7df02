import { useDebouncedValue } from '@mantine/hooks';
import { useState } from 'react';

export interface Choice {
  readonly value: string;
  readonly label: string;
  /** What else someone may type who means exactly this: its name without the label's other words, or its code. */
  readonly names?: readonly string[];
}

/** What is typed into a picker and has not yet become a choice. */
export interface Search {
  /** Null while the picker shows what is chosen. */
  readonly typed: string | null;
  readonly setTyped: (typed: string | null) => void;
  /** What to ask the hub for: null until something is typed. It follows once the typing pauses. */
  readonly text: string | null;
  readonly lagging: boolean;
}

export function useSearch(): Search {
  const [typed, setTyped] = useState<string | null>(null);
  const wanted = typed?.trim() ?? '';
  const [text] = useDebouncedValue(wanted, 200);
  return { typed, setTyped, text: text || null, lagging: text !== wanted };
}

const squeezed = (text: string): string => text.toLowerCase().replace(/\s+/g, '');

export const isSameName = (one: string, other: string): boolean => squeezed(one) === squeezed(other);

/** For a list that the console holds whole. */
export function matching(choices: readonly Choice[], typed: string | null): Choice[] {
  const part = squeezed(typed ?? '');
  return choices.filter(({ label }) => squeezed(label).includes(part));
}

/** Of what a search found, the one that the text must mean: the only one, or the only one of exactly that name. */
export function onlyFit(found: readonly Choice[], typed: string): Choice | null {
  const exact = found.filter(({ label, names = [] }) => [label, ...names].some((name) => isSameName(name, typed)));
  const [fit = null, another] = exact.length > 0 ? exact : found;
  return another ? null : fit;
}
