import { TextInput } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';

/** Tells what to search for once the typing pauses, and null when it is empty. */
export function SearchBox({ onSearch }: { onSearch: (text: string | null) => void }): ReactNode {
  const words = useLanguage().say(WORDS.search);
  const search = useDebouncedCallback(onSearch, 250);
  return (
    <TextInput
      size="xs"
      type="search"
      aria-label={words}
      placeholder={words}
      onChange={({ target }) => search(target.value.trim() || null)}
    />
  );
}
