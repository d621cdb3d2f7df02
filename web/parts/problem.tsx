import { Alert, Button, Stack, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Field } from '../fields/field';
import { labelled } from '../fields/labelled';
import type { ErrorCode } from '../hub/request';
import { useLanguage, type Label } from '../language/language';
import { WORDS } from '../language/words';

// prettier-ignore
const HEADLINES: Record<ErrorCode, Label> = {
  UNREACHABLE: { en: 'The hub cannot be reached', id: 'Hub tidak terjangkau' },
  UNAVAILABLE: { en: 'Part of the hub is not answering', id: 'Sebagian hub tidak menjawab' },
  UNAUTHENTICATED: { en: 'You are not signed in', id: 'Anda belum masuk' },
  FORBIDDEN: { en: 'This is not yours to do', id: 'Ini bukan wewenang Anda' },
  NOT_FOUND: { en: 'It is not there, or you may not see it', id: 'Tidak ada, atau Anda tidak berhak melihatnya' },
  BAD_USER_INPUT: { en: 'Something in this needs correcting', id: 'Ada isian yang perlu diperbaiki' },
  CONFLICT: { en: 'This cannot be done as things stand', id: 'Tidak dapat dilakukan dalam keadaan sekarang' },
  LIMIT_EXCEEDED: { en: 'This is over a limit', id: 'Melebihi batas' },
};

const CHECK_LINK = { en: 'Check the network, then try again.', id: 'Periksa jaringan, lalu coba lagi.' };

interface Props {
  readonly error: { readonly code: ErrorCode; readonly message: string } | null | undefined;
  /** What was asked for, to name a faulty field by its label. */
  readonly fields?: readonly Field[];
  readonly retry?: () => unknown;
}

/** What went wrong, if anything did. The hub's own explanation is in English. */
export function Problem({ error, fields = [], retry }: Props): ReactNode {
  const { say } = useLanguage();
  if (!error) return null;
  const unreachable = error.code === 'UNREACHABLE';
  return (
    <Alert color="red" icon={<IconAlertTriangle aria-hidden />} title={say(HEADLINES[error.code])}>
      <Stack gap="xs" align="flex-start">
        <Text size="sm" lang={unreachable ? undefined : 'en'}>
          {unreachable ? say(CHECK_LINK) : labelled(error.message, fields, say)}
        </Text>
        {retry && (
          <Button variant="default" onClick={() => void retry()}>
            {say(WORDS.retry)}
          </Button>
        )}
      </Stack>
    </Alert>
  );
}
