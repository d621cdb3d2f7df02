import { Button, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { DialogButton } from '../parts/dialog';
import { Questions } from './questions';
import { THE_WHOLE, type Question } from './table';
import type { Typing } from './typing';

// prettier-ignore
const SAID = {
  unsent: { en: 'Typed, not yet sent', id: 'Belum dikirim' },
  faulty: { en: 'First mend the red boxes in', id: 'Perbaiki dulu kotak merah di' },
  review: { en: 'Check and send', id: 'Periksa dan kirim' },
  discarding: { en: 'Everything that you have typed in the table and not sent will be lost.', id: 'Semua yang Anda ketik di tabel dan belum dikirim akan hilang.' },
};

interface Props {
  readonly typing: Typing;
  /** Those that what is typed would raise. */
  readonly questions: readonly Question[];
  readonly onReview: () => void;
}

/** Stays in view while anything is typed, so that nobody walks away thinking that it has been sent. */
export function UnsentBar({ typing: { cells, faults, clear }, questions, onReview }: Props): ReactNode {
  const { say, number } = useLanguage();
  if (cells.length + faults.length === 0) return null;
  const faulty = [...new Set(faults.map((area) => area?.name ?? say(THE_WHOLE)))].join(', ');
  return (
    <Stack gap="xs" className="count-unsent">
      <Questions questions={questions} />
      <Group gap="xs" justify="flex-end">
        <Text size="sm" fw={600} c={faulty ? 'var(--mantine-color-error)' : undefined} mr="auto">
          {faulty ? `${say(SAID.faulty)} ${faulty}` : `${say(SAID.unsent)}: ${number(cells.length)}`}
        </Text>
        <DialogButton words={WORDS.discard}>
          {() => (
            <Stack gap="sm" align="flex-end">
              <Text>{say(SAID.discarding)}</Text>
              <Button color="red" onClick={clear}>
                {say(WORDS.discard)}
              </Button>
            </Stack>
          )}
        </DialogButton>
        <Button disabled={faults.length > 0} onClick={onReview}>
          {say(SAID.review)}
        </Button>
      </Group>
    </Stack>
  );
}
