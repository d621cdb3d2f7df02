import { Group, Text } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { useState, type ReactNode } from 'react';
import { graphql, type Named } from '../hub/graphql';
import { useGraph, usePages } from '../hub/reading';
import { post } from '../hub/request';
import { useSession } from '../hub/session';
import { useLanguage, type Label } from '../language/language';
import { Action } from '../parts/action';
import { Listing } from '../parts/listing';
import { Loaded, Paged } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { Tag } from '../parts/tag';
import { InviteButton } from './invite';
import { NarrowScreen, ShortForm } from './parts';
import { NewPassword, PasswordField, WEAK_PASSWORD } from './password-field';
import { useAttempt } from './signing-in';

const ACCOUNT = graphql('query Account { viewerToken { id } viewer { email signIn { hasPassword } } }');
const END = graphql('mutation EndSession($id: ID!) { revokeToken(id: $id) { id } }');
// prettier-ignore
const SESSIONS = graphql(`query OwnSessions($after: String) {
  viewer { sessions(after: $after) { nodes { id signedInWith issuedAt expiresAt } pageInfo { hasNextPage endCursor } } }
}`);

// prettier-ignore
const SAID = {
  password: { en: 'Password', id: 'Kata sandi' },
  current: { en: 'Current password', id: 'Kata sandi saat ini' },
  change: { en: 'Change the password', id: 'Ganti kata sandi' },
  changed: { en: 'Your password is changed, and you are signed out everywhere else.', id: 'Kata sandi Anda sudah diganti, dan Anda dikeluarkan dari semua perangkat lain.' },
  wrong: { en: 'The current password is wrong.', id: 'Kata sandi saat ini salah.' },
  none: { en: 'You have no password. To choose one, you need an e-mail address here and a sign-in link from an administrator.', id: 'Anda belum punya kata sandi. Untuk membuatnya, Anda perlu alamat e-mail di sini dan tautan masuk dari administrator.' },
  sessions: { en: 'Where you are signed in', id: 'Sesi Anda yang aktif' },
  nowhere: { en: 'You have no open session.', id: 'Tidak ada sesi yang aktif.' },
  since: { en: 'Since', id: 'Sejak' },
  until: { en: 'Until', id: 'Hingga' },
  with: { en: 'With', id: 'Dengan' },
  here: { en: 'This device', id: 'Perangkat ini' },
  end: { en: 'End', id: 'Akhiri' },
  ending: { en: 'That device is signed out at once.', id: 'Perangkat itu langsung dikeluarkan.' },
};

const METHODS: Record<Named<'SignInMethod'>, Label> = {
  PASSWORD: SAID.password,
  LINK: { en: 'Sign-in link', id: 'Tautan masuk' },
  PROVIDER: { en: 'Agency’s account', id: 'Akun instansi' },
  TOKEN: { en: 'Token', id: 'Token' },
};

function PasswordChange({ email }: { email: string }): ReactNode {
  const { say } = useLanguage();
  const { refresher } = useSession();
  const [current, setCurrent] = useState('');
  const [password, setPassword] = useState('');
  const attempt = useAttempt(async () => {
    await post('session/password', { current, password });
    setCurrent('');
    setPassword('');
    notifications.show({ color: 'green', message: say(SAID.changed) });
    await refresher.afterOwnChange();
  });
  const meanings = { ...WEAK_PASSWORD, FORBIDDEN: SAID.wrong };
  return (
    <ShortForm submit={SAID.change} onSubmit={() => attempt.mutate()} {...{ attempt, meanings }}>
      <PasswordField label={SAID.current} value={current} onChange={setCurrent} />
      <NewPassword email={email} value={password} onChange={setPassword} />
    </ShortForm>
  );
}

function Sessions({ ownId, mayEnd }: { ownId?: string; mayEnd: boolean }): ReactNode {
  const { say, time } = useLanguage();
  return (
    <Paged pages={usePages(SESSIONS, {}, ({ viewer }) => viewer?.sessions)} empty={SAID.nowhere}>
      {(sessions) => (
        <Listing
          rows={sessions}
          keyOf={({ id }) => id}
          columns={[
            { label: SAID.since, cell: ({ issuedAt }) => time(issuedAt) },
            { label: SAID.until, cell: ({ expiresAt }) => expiresAt && time(expiresAt) },
            { label: SAID.with, cell: ({ signedInWith }) => signedInWith && say(METHODS[signedInWith]) },
          ]}
          actions={({ id }) =>
            id === ownId ? (
              <Tag words={SAID.here} />
            ) : (
              mayEnd && <Action words={SAID.end} confirm={SAID.ending} operation={END} variables={() => ({ id })} />
            )
          }
        />
      )}
    </Paged>
  );
}

export default function Account(): ReactNode {
  const { say } = useLanguage();
  const { viewer } = useSession();
  const reading = useGraph(ACCOUNT, {});
  if (!viewer) return null;
  const email = reading.data?.viewer?.email;
  const note = [!viewer.hubAdministrator && viewer.agency.name, email].filter(Boolean).join(' · ');
  return (
    <NarrowScreen title={viewer.name} note={note} width={720}>
      <Loaded reading={reading}>
        {({ viewer: own, viewerToken }) => (
          <>
            {!viewer.readOnly && !viewer.hubAdministrator && (
              <Panel title={say(SAID.password)}>
                {email && own?.signIn?.hasPassword ? (
                  <PasswordChange email={email} />
                ) : (
                  <Group gap="xs">
                    <Text c="dimmed">{say(SAID.none)}</Text>
                    {email && viewer.administrator && <InviteButton member={viewer} />}
                  </Group>
                )}
              </Panel>
            )}
            <Panel title={say(SAID.sessions)}>
              <Sessions ownId={viewerToken?.id} mayEnd={!viewer.readOnly} />
            </Panel>
          </>
        )}
      </Loaded>
    </NarrowScreen>
  );
}
