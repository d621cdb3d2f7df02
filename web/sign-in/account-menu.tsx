import { Button, Group, Menu, Modal, Stack, Text } from '@mantine/core';
import { IconChevronDown, IconLogout, IconSwitchHorizontal, IconUser } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { useOutboxItems } from '../hub/changing';
import { useSession, type Viewer } from '../hub/session';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { Warning } from './parts';
import { useAttempt, useSignInOptions } from './signing-in';

// prettier-ignore
const SAID = {
  account: { en: 'My account', id: 'Akun saya' },
  hubAdministrator: { en: 'Hub administrator', id: 'Administrator hub' },
  readOnly: { en: 'Read-only', id: 'Hanya baca' },
  setUp: { en: 'Set up the hub', id: 'Siapkan hub' },
  switchRole: { en: 'Play another role', id: 'Ganti peran' },
  signOut: { en: 'Sign out', id: 'Keluar' },
  unsent: { en: 'These changes have not reached the hub. Signing out throws them away:', id: 'Perubahan ini belum sampai ke hub. Jika Anda keluar, semuanya dibuang:' },
  anyway: { en: 'Throw them away and sign out', id: 'Buang dan keluar' },
  failed: { en: 'Signing out failed, because the hub did not answer. You are still signed in on this device, and nothing has been cleared. Try again when the link returns.', id: 'Gagal keluar karena hub tidak menjawab. Anda masih masuk di perangkat ini, dan belum ada yang dihapus. Coba lagi saat sambungan pulih.' },
};

function SignedIn({ viewer }: { viewer: Viewer }): ReactNode {
  const { say } = useLanguage();
  const { authentication } = useSession();
  const [location] = useLocation();
  const items = useOutboxItems();
  const [opened, setOpened] = useState(false);
  const [asking, setAsking] = useState(false);
  const options = useSignInOptions(opened || viewer.hubAdministrator).data;
  const leaving = useAttempt(() => authentication.signOut());
  const name = viewer.hubAdministrator ? say(SAID.hubAdministrator) : viewer.name;
  const standing = [!viewer.hubAdministrator && viewer.agency.name, viewer.readOnly && say(SAID.readOnly)].filter(
    Boolean,
  );

  function stay(): void {
    setAsking(false);
    leaving.reset();
  }

  return (
    <>
      {viewer.hubAdministrator && !viewer.readOnly && options?.firstRun && location !== '/setup' && (
        <Button component={Link} href="/setup">
          {say(SAID.setUp)}
        </Button>
      )}
      <Menu position="bottom-end" shadow="md" width={260} opened={opened} onChange={setOpened}>
        <Menu.Target>
          <Button
            variant="default"
            aria-label={name}
            loading={leaving.isPending}
            rightSection={<IconChevronDown size={14} aria-hidden />}
          >
            <IconUser size={16} className="mantine-hidden-from-sm" aria-hidden />
            <Text span inherit truncate maw={160} lh={1.5} visibleFrom="sm">
              {name}
            </Text>
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Label hiddenFrom="sm">{name}</Menu.Label>
          {standing.length > 0 && <Menu.Label>{standing.join(' · ')}</Menu.Label>}
          <Menu.Item component={Link} href="/account" leftSection={<IconUser size={16} aria-hidden />}>
            {say(SAID.account)}
          </Menu.Item>
          {Boolean(options?.roles.length) && (
            <Menu.Item component={Link} href="/sign-in" leftSection={<IconSwitchHorizontal size={16} aria-hidden />}>
              {say(SAID.switchRole)}
            </Menu.Item>
          )}
          <Menu.Item
            leftSection={<IconLogout size={16} aria-hidden />}
            onClick={() =>
              items.length > 0 ? setAsking(true) : leaving.mutate(undefined, { onError: () => setAsking(true) })
            }
          >
            {say(SAID.signOut)}
          </Menu.Item>
        </Menu.Dropdown>
      </Menu>
      <Modal
        opened={asking}
        onClose={stay}
        title={say(SAID.signOut)}
        closeButtonProps={{ 'aria-label': say(WORDS.close) }}
      >
        <Stack gap="sm">
          {items.length > 0 && (
            <div>
              {say(SAID.unsent)}
              <ul>
                {items.map(({ key, title }) => (
                  <li key={key}>{say(title)}</li>
                ))}
              </ul>
            </div>
          )}
          {leaving.error && <Warning words={SAID.failed} />}
          <Group justify="flex-end" gap="xs">
            <Button variant="default" data-autofocus onClick={stay}>
              {say(WORDS.cancel)}
            </Button>
            <Button color="red.9" loading={leaving.isPending} onClick={() => leaving.mutate()}>
              {say(items.length > 0 ? SAID.anyway : SAID.signOut)}
            </Button>
          </Group>
        </Stack>
      </Modal>
    </>
  );
}

/** Who is signed in, and the way out; or the way in. */
export function AccountMenu(): ReactNode {
  const { say } = useLanguage();
  const { viewer, authentication } = useSession();
  if (viewer) return <SignedIn viewer={viewer} />;
  return (
    <Button component={Link} href="/sign-in" onClick={() => authentication.rememberPlace()}>
      {say(WORDS.signIn)}
    </Button>
  );
}
