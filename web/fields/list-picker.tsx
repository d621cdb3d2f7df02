import type { ReactNode } from 'react';
import { Picker, type PickerProps } from './picker';
import { matching, useSearch, type Choice } from './search';

interface Props extends Omit<PickerProps, 'chosen' | 'onChoose' | 'search' | 'found' | 'asTyped'> {
  readonly choices: readonly Choice[];
  readonly value: unknown;
  readonly onChange: (value: string | null) => void;
}

/** Picks from a list that the console holds whole. */
export function ListPicker({ choices, value, onChange, ...rest }: Props): ReactNode {
  const search = useSearch();
  return (
    <Picker
      {...rest}
      search={{ ...search, lagging: false }}
      found={matching(choices, search.typed)}
      chosen={choices.find((choice) => choice.value === value) ?? null}
      onChoose={(choice) => onChange(choice?.value ?? null)}
    />
  );
}
