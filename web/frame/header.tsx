import {
  ActionIcon,
  Anchor,
  Button,
  Group,
  Paper,
  Text,
  useComputedColorScheme,
  useMantineColorScheme,
} from '@mantine/core';
import { IconMoon, IconSun } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useSession } from '../hub/session';
import { OutboxTray } from '../inbox/tray';
import { useLanguage } from '../language/language';
import { AccountMenu } from '../sign-in/account-menu';
import { LinkStatus } from './link-status';
import { PLACES } from './places';
import { Tabs } from './tabs';

const SKIP = { en: 'Skip to the content', id: 'Langsung ke isi' };
const MAIN = { en: 'Main', id: 'Utama' };
const SCHEMES = { light: { en: 'Light theme', id: 'Tema terang' }, dark: { en: 'Dark theme', id: 'Tema gelap' } };
const LANGUAGES = { en: 'English', id: 'Indonesia' };

export function Header(): ReactNode {
  const { viewer } = useSession();
  const { say, language, choose } = useLanguage();
  const { setColorScheme } = useMantineColorScheme();
  const otherScheme = useComputedColorScheme() === 'dark' ? 'light' : 'dark';
  const otherLanguage = language === 'en' ? 'id' : 'en';
  return (
    <Paper component="header" radius={0} shadow="xs" px="sm" py={6}>
      <Anchor component="button" className="skip" onClick={() => document.getElementById('main')?.focus()}>
        {say(SKIP)}
      </Anchor>
      <Group justify="space-between" gap={6}>
        <Group gap="sm">
          <Text fw={700}>macs-hub</Text>
          <Tabs name={say(MAIN)} places={PLACES} context={viewer} />
        </Group>
        <Group gap={6}>
          <OutboxTray />
          <LinkStatus />
          <Button variant="default" lang={otherLanguage} onClick={() => choose(otherLanguage)}>
            {LANGUAGES[otherLanguage]}
          </Button>
          <ActionIcon
            variant="default"
            size={30}
            aria-label={say(SCHEMES[otherScheme])}
            onClick={() => setColorScheme(otherScheme)}
          >
            {otherScheme === 'dark' ? <IconMoon size={16} aria-hidden /> : <IconSun size={16} aria-hidden />}
          </ActionIcon>
          <AccountMenu />
        </Group>
      </Group>
    </Paper>
  );
}
