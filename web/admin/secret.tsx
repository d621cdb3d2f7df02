import { Button, Group, Modal, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useLanguage, type Label } from '../language/language';
import { WORDS } from '../language/words';
import { Copyable } from '../sign-in/copyable';

const SECRET = { en: 'Secret', id: 'Kunci rahasia' };
const ONCE = {
  en: 'Copy it now and keep it safe. It is not shown again.',
  id: 'Salin sekarang dan simpan dengan aman. Kunci ini tidak akan ditampilkan lagi.',
};

interface Props {
  readonly title: Label;
  readonly secret: string | null;
  readonly onClose: () => void;
}

/** Shows what the hub tells only once. A stray click beside it does not close it. */
export function Secret({ title, secret, onClose }: Props): ReactNode {
  const { say } = useLanguage();
  return (
    <Modal
      opened={secret !== null}
      onClose={onClose}
      title={say(title)}
      size="lg"
      closeOnClickOutside={false}
      withCloseButton={false}
    >
      <Stack gap="sm">
        <Copyable label={SECRET} value={secret ?? ''} note={say(ONCE)} />
        <Group justify="flex-end">
          <Button onClick={onClose}>{say(WORDS.close)}</Button>
        </Group>
      </Stack>
    </Modal>
  );
}
