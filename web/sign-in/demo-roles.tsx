import { Paper, SimpleGrid, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useSession } from '../hub/session';
import { useLanguage } from '../language/language';
import { NarrowScreen, Refused } from './parts';
import { useAttempt, type SignInOptions } from './signing-in';

// prettier-ignore
const SAID = {
  title: { en: 'Pick a role', id: 'Pilih peran' },
  note: { en: 'This is the demo, and everyone in it is made up. Each sees and may do only what their role allows.', id: 'Ini demo, dan semua tokohnya rekaan. Masing-masing hanya dapat melihat dan melakukan apa yang diizinkan perannya.' },
};

export function DemoRoles({ roles, children }: Pick<SignInOptions, 'roles'> & { children: ReactNode }): ReactNode {
  const { say } = useLanguage();
  const { authentication } = useSession();
  const attempt = useAttempt((token: string) => authentication.signIn({ token }));
  return (
    <NarrowScreen title={say(SAID.title)} note={say(SAID.note)} width={960}>
      <Refused error={attempt.error} />
      <SimpleGrid cols={{ base: 1, xs: 2, md: 3 }} spacing="xs">
        {roles.map(({ name, role, token }) => (
          <Paper
            key={name}
            component="button"
            className="mantine-focus-auto"
            withBorder
            p="sm"
            ta="start"
            style={{ cursor: 'pointer' }}
            disabled={attempt.isPending}
            onClick={() => attempt.mutate(token)}
          >
            <Text span display="block" fw={600} c="var(--mantine-color-anchor)">
              {say(role)}
            </Text>
            <Text span size="sm" c="dimmed">
              {name}
            </Text>
          </Paper>
        ))}
      </SimpleGrid>
      {children}
    </NarrowScreen>
  );
}
