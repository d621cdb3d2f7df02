import { Button, Group, TextInput } from '@mantine/core';
import { useClipboard } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useLanguage, type Label } from '../language/language';

const COPY = { en: 'Copy', id: 'Salin' };
const COPIED = { en: 'Copied', id: 'Tersalin' };

/** The hub's address as this browser reaches it, without a last slash. */
export function hubUrl(): string {
  return new URL('.', document.baseURI).href.replace(/\/$/, '');
}

/** On plain HTTP a page has no clipboard, so the text also selects itself, to be copied by hand. */
export function Copyable({ label, value, note }: { label: Label; value: string; note?: string }): ReactNode {
  const { say } = useLanguage();
  const clipboard = useClipboard();
  return (
    <Group gap="xs" align="flex-end" wrap="nowrap">
      <TextInput
        readOnly
        className="grow"
        label={say(label)}
        description={note}
        value={value}
        onFocus={({ target }) => target.select()}
      />
      {window.isSecureContext && (
        <Button variant="default" h={36} flex="none" onClick={() => clipboard.copy(value)}>
          {say(clipboard.copied ? COPIED : COPY)}
        </Button>
      )}
    </Group>
  );
}
