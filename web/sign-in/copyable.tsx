import { Button, Group, TextInput } from '@mantine/core';
import { useRef, useState, type ReactNode } from 'react';
import { useLanguage, type Label } from '../language/language';

const COPY = { en: 'Copy', id: 'Salin' };
const COPIED = { en: 'Copied', id: 'Tersalin' };

/** The hub's address as this browser reaches it, without a last slash. */
export function hubUrl(): string {
  return new URL('.', document.baseURI).href.replace(/\/$/, '');
}

/** `navigator.clipboard` is missing on plain HTTP, which is what a command post's own network has. */
async function copyFrom(input: HTMLInputElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(input.value);
    return true;
  } catch {
    input.focus();
    input.select();
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- Nothing else copies outside a secure context.
    return document.execCommand('copy');
  }
}

/** Where a browser refuses to copy, the text is left selected, to be copied by hand. */
export function Copyable({ label, value, note }: { label: Label; value: string; note?: string }): ReactNode {
  const { say } = useLanguage();
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<string>();
  async function copy(): Promise<void> {
    if (input.current && (await copyFrom(input.current))) setCopied(value);
  }
  return (
    <Group gap="xs" align="flex-end" wrap="nowrap">
      <TextInput
        ref={input}
        readOnly
        className="grow"
        label={say(label)}
        description={note}
        value={value}
        onFocus={({ target }) => target.select()}
      />
      <Button variant="default" h={36} flex="none" onClick={() => void copy()}>
        {say(copied === value ? COPIED : COPY)}
      </Button>
    </Group>
  );
}
