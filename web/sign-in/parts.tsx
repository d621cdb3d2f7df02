import { Alert, Button, Container, Stack } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { ErrorCode, HubError } from '../hub/request';
import { useLanguage, type Label } from '../language/language';
import { Screen } from '../parts/panel';
import { Problem } from '../parts/problem';

export const EMAIL = { en: 'E-mail address', id: 'Alamat e-mail' };

const TOO_MANY = {
  en: 'There have been too many attempts. Wait a minute, then try again.',
  id: 'Terlalu banyak percobaan. Tunggu satu menit, lalu coba lagi.',
};

export function Warning({ words }: { words: Label }): ReactNode {
  const { say } = useLanguage();
  return (
    <Alert color="red" icon={<IconAlertTriangle aria-hidden />}>
      {say(words)}
    </Alert>
  );
}

/** Words for the refusals that anyone may meet, so that they are in the reader's language. */
export type Meanings = Partial<Record<ErrorCode, Label>>;

export function Refused({ error, meanings }: { error: HubError | null; meanings?: Meanings }): ReactNode {
  const known: Meanings = { LIMIT_EXCEEDED: TOO_MANY, ...meanings };
  const words = error && known[error.code];
  return words ? <Warning words={words} /> : <Problem error={error} />;
}

interface FormProps {
  readonly submit: Label;
  readonly onSubmit: () => void;
  readonly attempt: { readonly isPending: boolean; readonly error: HubError | null };
  readonly meanings?: Meanings;
  readonly quiet?: boolean;
  readonly children?: ReactNode;
}

/** A few fields, why they were refused, and one button. */
export function ShortForm({ submit, onSubmit, attempt, meanings, quiet, children }: FormProps): ReactNode {
  const { say } = useLanguage();
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      <Stack gap="sm">
        {children}
        <Refused error={attempt.error} meanings={meanings} />
        <Button type="submit" size="sm" variant={quiet ? 'default' : 'filled'} loading={attempt.isPending}>
          {say(submit)}
        </Button>
      </Stack>
    </form>
  );
}

interface ScreenProps {
  readonly title: string;
  readonly note?: ReactNode;
  readonly width?: number;
  readonly children: ReactNode;
}

export function NarrowScreen({ width = 420, ...screen }: ScreenProps): ReactNode {
  return (
    <Container size={width} px={0} py="md">
      <Screen {...screen} />
    </Container>
  );
}
