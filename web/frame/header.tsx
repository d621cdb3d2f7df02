import {
  ActionIcon,
  Anchor,
  Burger,
  Button,
  Group,
  Paper,
  Text,
  useComputedColorScheme,
  useMantineColorScheme,
} from '@mantine/core';
import { IconMoon, IconSun } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { useSession } from '../hub/session';
import { OutboxTray } from '../inbox/tray';
import { useLanguage } from '../language/language';
import { AccountMenu } from '../sign-in/account-menu';
import { LinkStatus } from './link-status';
import { PLACES } from './places';
import { Tabs } from './tabs';

const SKIP = { en: 'Skip to the content', id: 'Langsung ke isi' };
const MAIN = { en: 'Main', id: 'Utama' };
const MENU = { en: 'Menu', id: 'Menu' };
const SCHEMES = { light: { en: 'Light theme', id: 'Tema terang' }, dark: { en: 'Dark theme', id: 'Tema gelap' } };
const LANGUAGES = { en: 'English', id: 'Indonesia' };

export function Header(): ReactNode {
  const { viewer } = useSession();
  const { say, language, choose } = useLanguage();
  const { setColorScheme } = useMantineColorScheme();
  const otherScheme = useComputedColorScheme() === 'dark' ? 'light' : 'dark';
  const otherLanguage = language === 'en' ? 'id' : 'en';
  // A phone's menu is open only on the screen where it was opened.
  const [location] = useLocation();
  const [openedAt, setOpenedAt] = useState<string | null>(null);
  if (openedAt !== null && openedAt !== location) setOpenedAt(null);
  const opened = openedAt !== null;
  return (
    <Paper component="header" radius={0} shadow="xs" px="sm" py={6}>
      <Anchor component="button" className="skip" onClick={() => document.getElementById('main')?.focus()}>
        {say(SKIP)}
      </Anchor>
      <div className="header" data-opened={opened || undefined}>
        <Burger
          hiddenFrom="sm"
          size="sm"
          opened={opened}
          aria-label={say(MENU)}
          aria-expanded={opened}
          onClick={() => setOpenedAt(opened ? null : location)}
        />
        <Text fw={700} className="header-name">
          macs-hub
        </Text>
        <div className="header-places">
          <Tabs name={say(MAIN)} places={PLACES} context={viewer} />
        </div>
        <OutboxTray />
        <LinkStatus />
        <Group gap={6} className="header-choices">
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
        </Group>
        <AccountMenu />
      </div>
    </Paper>
  );
}
