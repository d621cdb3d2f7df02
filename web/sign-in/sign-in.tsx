import { Alert, Divider, Paper, Stack, Text } from '@mantine/core';
import { IconInfoCircle } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { useSession } from '../hub/session';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { Loaded } from '../parts/loaded';
import { DemoRoles } from './demo-roles';
import { NarrowScreen, ShortForm } from './parts';
import { PasswordField } from './password-field';
import { PasswordForm } from './password-form';
import { ProviderForm } from './provider-form';
import { readOptions, useAttempt, useSignInOptions, type SignInOptions } from './signing-in';

// prettier-ignore
const SAID = {
  fresh: { en: 'This hub is new', id: 'Hub ini masih baru' },
  howToBegin: { en: 'To set it up, open the link that it printed when it started. If that is lost, start the hub again for another, or sign in below with the administrator’s token.', id: 'Untuk menyiapkannya, buka tautan yang tercetak saat hub dijalankan. Jika hilang, jalankan ulang hub untuk mendapat tautan baru, atau masuk dengan token administrator di bawah.' },
  or: { en: 'or', id: 'atau' },
  forgotten: { en: 'No password, or forgotten it? Your agency’s administrator can give you a sign-in link.', id: 'Belum punya atau lupa kata sandi? Administrator instansi Anda dapat memberi tautan masuk.' },
  withToken: { en: 'I have a token', id: 'Saya punya token' },
  token: { en: 'Token', id: 'Token' },
  useToken: { en: 'Use the token', id: 'Pakai token' },
  badToken: { en: 'This token is wrong, expired or revoked.', id: 'Token ini salah, kedaluwarsa, atau sudah dicabut.' },
  otherwise: { en: 'Sign in another way', id: 'Masuk dengan cara lain' },
};

function TokenForm(): ReactNode {
  const { authentication } = useSession();
  const [token, setToken] = useState('');
  const attempt = useAttempt(async () =>
    authentication.signIn({ token }, (await readOptions()).firstRun ? '/setup' : undefined),
  );
  return (
    <ShortForm
      quiet
      submit={SAID.useToken}
      attempt={attempt}
      onSubmit={() => attempt.mutate()}
      meanings={{ UNAUTHENTICATED: SAID.badToken }}
    >
      <PasswordField label={SAID.token} autoComplete="off" value={token} onChange={setToken} />
    </ShortForm>
  );
}

function Ways({ firstRun, providers }: SignInOptions): ReactNode {
  const { say } = useLanguage();
  return (
    <Stack gap="sm" maw={420}>
      {firstRun && (
        <Alert icon={<IconInfoCircle aria-hidden />} title={say(SAID.fresh)} role="note">
          {say(SAID.howToBegin)}
        </Alert>
      )}
      <Paper withBorder p="md">
        <Stack gap="sm">
          <PasswordForm />
          <Text size="sm" c="dimmed">
            {say(SAID.forgotten)}
          </Text>
          {providers.length > 0 && (
            <>
              <Divider label={say(SAID.or)} />
              <ProviderForm providers={providers} />
            </>
          )}
        </Stack>
      </Paper>
      <details open={firstRun}>
        <summary>{say(SAID.withToken)}</summary>
        <Paper withBorder p="md" mt="xs">
          <TokenForm />
        </Paper>
      </details>
    </Stack>
  );
}

export default function SignIn(): ReactNode {
  const { say } = useLanguage();
  return (
    <Loaded reading={useSignInOptions()}>
      {(options) =>
        options.roles.length > 0 ? (
          <DemoRoles roles={options.roles}>
            <details>
              <summary>{say(SAID.otherwise)}</summary>
              <Ways {...options} />
            </details>
          </DemoRoles>
        ) : (
          <NarrowScreen title={say(WORDS.signIn)}>
            <Ways {...options} />
          </NarrowScreen>
        )
      }
    </Loaded>
  );
}
