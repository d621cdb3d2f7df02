import { Button, Paper, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { Link, useParams } from 'wouter';
import { post, type HubError } from '../hub/request';
import { useSession } from '../hub/session';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { Loading } from '../parts/loaded';
import { NarrowScreen, Refused, ShortForm } from './parts';
import { NewPassword, WEAK_PASSWORD } from './password-field';
import { readOptions, useAttempt } from './signing-in';

interface Invitee {
  readonly name: string;
  readonly agency: string;
  readonly email: string | null;
  readonly hubAdministrator: boolean;
}

// prettier-ignore
const SAID = {
  title: { en: 'Welcome', id: 'Selamat datang' },
  choose: { en: 'Choose a password. From now on you sign in with it, and with your address:', id: 'Buat kata sandi. Selanjutnya Anda masuk dengan kata sandi itu dan alamat Anda:' },
  save: { en: 'Save and sign in', id: 'Simpan dan masuk' },
  direct: { en: 'This link signs you in on this device. You have no e-mail address here, so you will need another link next time.', id: 'Tautan ini memasukkan Anda di perangkat ini. Anda belum punya alamat e-mail di sini, jadi lain kali Anda perlu tautan baru.' },
  spent: { en: 'This link has been used, replaced or has expired. Your administrator can give you another. The hub’s own administrator gets one with the command “macs sign-in-link”.', id: 'Tautan ini sudah dipakai, diganti, atau kedaluwarsa. Administrator Anda dapat memberi yang baru. Administrator hub mendapatkannya dengan perintah “macs sign-in-link”.' },
  onward: { en: 'Go on to the console', id: 'Lanjut ke konsol' },
};

const MEANINGS = { ...WEAK_PASSWORD, NOT_FOUND: SAID.spent };

function Acceptance({ link, email }: { link: string; email: string | null }): ReactNode {
  const { say } = useLanguage();
  const { authentication } = useSession();
  const [password, setPassword] = useState('');
  const attempt = useAttempt(() => authentication.signIn({ link, password }, '/'));
  return (
    <Paper withBorder p="md">
      <ShortForm
        submit={email ? SAID.save : WORDS.signIn}
        attempt={attempt}
        onSubmit={() => attempt.mutate()}
        meanings={MEANINGS}
      >
        <Text className="prose">
          {say(email ? SAID.choose : SAID.direct)} <b>{email}</b>
        </Text>
        {email && <NewPassword email={email} value={password} onChange={setPassword} />}
      </ShortForm>
    </Paper>
  );
}

/** Where a sign-in link leads. Opening it uses nothing up, since mail scanners open links; the hub's own is never mailed. */
export default function Welcome(): ReactNode {
  const { say } = useLanguage();
  const { viewer, authentication } = useSession();
  const { link } = useParams<{ link: string }>();
  const { data: invitee, error } = useQuery<Invitee, HubError>({
    queryKey: ['invitation', link],
    staleTime: 'static',
    refetchInterval: false,
    async queryFn() {
      const found = await post<Invitee>('session/invitation', { link });
      if (found.hubAdministrator)
        await authentication.signIn({ link }, (await readOptions()).firstRun ? '/setup' : '/');
      return found;
    },
  });

  if (invitee && !invitee.hubAdministrator) {
    return (
      <NarrowScreen title={`${say(SAID.title)}, ${invitee.name}`} note={invitee.agency}>
        <Acceptance link={link} email={invitee.email} />
      </NarrowScreen>
    );
  }
  if (!error) return <Loading />;
  return (
    <NarrowScreen title={say(SAID.title)}>
      <Refused error={error} meanings={MEANINGS} />
      <Button component={Link} href={viewer ? '~/' : '~/sign-in'} size="sm" variant="default">
        {say(viewer ? SAID.onward : WORDS.signIn)}
      </Button>
    </NarrowScreen>
  );
}
