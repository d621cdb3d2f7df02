import { useState, type ReactNode } from 'react';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import type { InputProps } from './field';
import { useCaption } from './leaf-inputs';
import { Picker, type PickerProps } from './picker';
import type { Choice } from './search';

const EARLIER = { en: 'The one that was picked before', id: 'Yang dipilih sebelumnya' };

type Props = InputProps & Pick<PickerProps, 'search' | 'reading' | 'found' | 'more' | 'asTyped' | 'nothing'>;

/** Picks one of too many things to list, by asking the hub as its name is typed. */
export function SearchSelect({ field, value, onChange, ...searching }: Props): ReactNode {
  const { say } = useLanguage();
  const [picked, setPicked] = useState<Choice | null>(null);
  const known = [picked, ...searching.found].find((choice) => choice?.value === value);
  return (
    <Picker
      {...useCaption(field)}
      {...searching}
      placeholder={say(WORDS.search)}
      chosen={typeof value === 'string' ? (known ?? { value, label: say(EARLIER) }) : null}
      onChoose={(choice) => {
        setPicked(choice);
        onChange(choice?.value ?? null);
      }}
    />
  );
}
