import { Select } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import type { Reading } from '../hub/reading';
import { useLanguage, type Label } from '../language/language';
import { WORDS } from '../language/words';
import type { InputProps } from './field';
import { useCaption } from './leaf-inputs';

const FAILED = { en: 'The search failed. Check the link.', id: 'Pencarian gagal. Periksa sambungan.' };

interface Found {
  readonly value: string;
  readonly label: string;
}

export interface Search {
  /** What to ask the hub for: null until something is typed. */
  readonly text: string | null;
  readonly typed: string;
  readonly setTyped: (typed: string) => void;
  readonly picked: Found | null;
  readonly setPicked: (found: Found | null) => void;
}

export function useSearch(): Search {
  const [typed, setTyped] = useState('');
  const [picked, setPicked] = useState<Found | null>(null);
  const [text] = useDebouncedValue(typed === picked?.label ? '' : typed.trim(), 200);
  return { text: text || null, typed, setTyped, picked, setPicked };
}

interface Props extends InputProps {
  readonly search: Search;
  readonly reading: Reading<unknown>;
  readonly found: readonly Found[];
  readonly nothing: Label;
}

/** Picks one of too many things to list, by asking the hub as its name is typed. */
export function SearchSelect({ field, value, onChange, search, reading, found, nothing }: Props): ReactNode {
  const { say } = useLanguage();
  const { typed, setTyped, picked, setPicked } = search;
  const options = new Map([...found, ...(picked ? [picked] : [])].map((each) => [each.value, each]));
  return (
    <Select
      {...useCaption(field)}
      searchable
      clearable={!field.required}
      allowDeselect={false}
      placeholder={say(WORDS.search)}
      nothingFoundMessage={say(reading.error ? FAILED : reading.data ? nothing : WORDS.loading)}
      data={[...options.values()]}
      filter={({ options: all }) => all}
      value={typeof value === 'string' ? value : null}
      onChange={(chosen) => {
        setPicked(options.get(chosen ?? '') ?? null);
        onChange(chosen);
      }}
      searchValue={typed}
      onSearchChange={setTyped}
    />
  );
}
