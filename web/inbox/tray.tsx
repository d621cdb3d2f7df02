import { Button, Group, Modal, Paper, Stack, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconExclamationCircle, IconSend } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { useOutboxItems } from '../hub/changing';
import type { OutboxItem } from '../hub/outbox';
import { useLinkState, useSession } from '../hub/session';
import { useLanguage, type Localization } from '../language/language';
import { WORDS } from '../language/words';
import { Empty } from '../parts/loaded';
import { Problem } from '../parts/problem';
import { Tag } from '../parts/tag';

const OUTBOX = { en: 'Outbox', id: 'Kotak keluar' };
const REFUSED = { en: 'refused', id: 'ditolak' };
const WAITING = { en: 'Waiting for the link', id: 'Menunggu sambungan' };
const EMPTY = { en: 'Nothing is waiting to be sent.', id: 'Tidak ada yang menunggu untuk dikirim.' };
const OPEN = { en: 'Open where it was typed', id: 'Buka tempat pengisiannya' };
const FOR_GOOD = { en: 'Yes, discard what was typed', id: 'Ya, buang isian ini' };

/** Ids and constants, which nobody typed. */
const UNTYPED = /^([\da-f]{8}-[\da-f-]{27}|[A-Z]+(_[A-Z]+)+)$/;
const INSTANT = /^\d{4}-\d\d-\d\dT[\d:.]+Z$/;

/** Whatever the mutation, its words and figures in order: enough to know it by, and to copy. */
function typedIn(value: unknown, speech: Localization): string[] {
  if (typeof value === 'number') return [speech.number(value)];
  if (typeof value === 'string') return UNTYPED.test(value) ? [] : [INSTANT.test(value) ? speech.time(value) : value];
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([name, part]) => (name === 'version' ? [] : typedIn(part, speech)));
}

function OutboxCard({ item, onLeave }: { item: OutboxItem; onLeave: () => void }): ReactNode {
  const speech = useLanguage();
  const { say, time } = speech;
  const { outbox } = useSession();
  const [asked, setAsked] = useState(false);
  const { key, title, writtenAt, variables, refusal, from } = item;
  return (
    <Paper role="group" aria-label={say(title)} withBorder p="xs">
      <Stack gap="xs">
        <Group justify="space-between" gap={4}>
          <Text fw={600}>{say(title)}</Text>
          <Text size="sm" c="dimmed">
            {time(writtenAt)}
          </Text>
        </Group>
        <Text size="sm" className="prose">
          {typedIn(variables, speech).join(' · ')}
        </Text>
        <Problem error={refusal} />
        <Group justify="flex-end" gap="xs">
          {!refusal && <Tag tone="waiting" words={WAITING} />}
          <Button variant="default" component={Link} href={`~${from}`} onClick={onLeave}>
            {say(OPEN)}
          </Button>
          {refusal && (
            <Button
              variant={asked ? 'filled' : 'default'}
              color="red.9"
              onClick={() => (asked ? outbox.discard(key) : setAsked(true))}
            >
              {say(asked ? FOR_GOOD : WORDS.discard)}
            </Button>
          )}
        </Group>
      </Stack>
    </Paper>
  );
}

/** The changes that the hub has not taken yet. It is in the header only while there are some. */
export function OutboxTray(): ReactNode {
  const { say } = useLanguage();
  const items = useOutboxItems();
  const [opened, setOpened] = useState(false);
  const refused = items.filter(({ refusal }) => refusal).length;
  // Every change passes through the outbox. One that goes straight out is no news.
  const [lingering] = useDebouncedValue(items.length > 0, 1500);
  const lost = useLinkState().status === 'lost';
  const Icon = refused > 0 ? IconExclamationCircle : IconSend;
  return (
    <>
      {items.length > 0 && (lingering || lost || refused > 0) && (
        <Button
          variant="light"
          color={refused > 0 ? 'red' : 'yellow'}
          leftSection={<Icon size={14} aria-hidden />}
          onClick={() => setOpened(true)}
        >
          {say(OUTBOX)}: {items.length}
          {refused > 0 && ` (${refused} ${say(REFUSED)})`}
        </Button>
      )}
      <Modal
        opened={opened}
        onClose={() => setOpened(false)}
        title={say(OUTBOX)}
        size="lg"
        closeButtonProps={{ 'aria-label': say(WORDS.close) }}
      >
        <Stack gap="xs">
          {items.length === 0 && <Empty words={EMPTY} />}
          {items.map((item) => (
            <OutboxCard key={item.key} item={item} onLeave={() => setOpened(false)} />
          ))}
        </Stack>
      </Modal>
    </>
  );
}
