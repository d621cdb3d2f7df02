import { Button, Group, Modal, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useChange } from '../hub/changing';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { Problem } from '../parts/problem';
import { signMutation, type DocumentForm, type WorkingCopy } from './documents';
import { titleOf } from './heading';
import { useTitles } from './positions';
import { Warnings } from './warnings';

const KEPT = {
  en: 'Signing keeps this version for good. A later change needs a new signature.',
  id: 'Tanda tangan menetapkan versi ini untuk seterusnya. Perubahan berikutnya perlu tanda tangan baru.',
};
const THEN = { en: 'It then goes for approval to', id: 'Setelah itu diajukan untuk disetujui oleh' };

export function Sign({ form, ownerId, copy }: { form: DocumentForm; ownerId: string; copy: WorkingCopy }): ReactNode {
  const { say } = useLanguage();
  const titles = useTitles();
  const change = useChange(signMutation(form));
  // The form goes on updating behind the dialog. What is signed is what was on the screen when it opened.
  const [read, setRead] = useState<string | null>(null);
  const close = (): void => {
    setRead(null);
    change.reset();
  };
  const sign = async (): Promise<void> => {
    if (await change.send({ ownerId, partId: copy.part?.id, fingerprint: read })) close();
  };
  return (
    <>
      <Button onClick={() => setRead(copy.fingerprint)}>{say(WORDS.sign)}</Button>
      <Modal
        opened={read !== null}
        onClose={close}
        title={say(titleOf(form, copy.part))}
        closeButtonProps={{ 'aria-label': say(WORDS.close) }}
      >
        <Stack gap="sm">
          <Text>
            {say(KEPT)}{' '}
            {form.approvals.length > 0 && `${say(THEN)}: ${titles(form.approvals.map(({ duty }) => duty))}.`}
          </Text>
          <Warnings warnings={copy.warnings} />
          <Problem error={change.error} />
          <Group justify="flex-end" gap="xs">
            <Button variant="default" onClick={close}>
              {say(WORDS.cancel)}
            </Button>
            <Button loading={change.sending} onClick={() => void sign()}>
              {say(WORDS.sign)}
            </Button>
          </Group>
        </Stack>
      </Modal>
    </>
  );
}
