import { Button } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useLanguage, type Label } from '../language/language';

/** A file from one of the hub's routes, in the reader's language. It opens apart, so that a refusal loses no screen. */
export function Download({ path, words }: { path: string; words: Label | string }): ReactNode {
  const { say, language } = useLanguage();
  return (
    <Button
      component="a"
      href={`${path}${path.includes('?') ? '&' : '?'}lang=${language}`}
      target="_blank"
      variant="subtle"
      px={6}
      leftSection={<IconDownload size={14} aria-hidden />}
    >
      {typeof words === 'string' ? words : say(words)}
    </Button>
  );
}
