import { notifications } from '@mantine/notifications';
import { useEffect, useRef, useState, useSyncExternalStore } from 'react';
import { useLanguage, type Label } from '../language/language';
import type { Operation } from './graphql';
import { newKey, type OutboxItem, type Outcome } from './outbox';
import { HubError, request, textOf } from './request';
import { useSession } from './session';

const KEPT = {
  en: 'The hub cannot be reached. This is kept on this device, and will be sent when the link returns.',
  id: 'Hub tidak terjangkau. Isian ini disimpan di perangkat ini dan akan dikirim saat sambungan pulih.',
};

/** It may cover a button for a few seconds, and so lets clicks through. */
const PASSING_NOTE = {
  color: 'yellow',
  position: 'bottom-left',
  withCloseButton: false,
  style: { pointerEvents: 'none' },
} as const;

export interface ChangeOptions {
  /** Its name in the outbox. Give it for what was typed; a signature or a secret is sent now or not at all. */
  readonly keepAs?: Label;
  /** For `useLetters`. */
  readonly about?: string;
}

export interface Change<R, V> {
  /** Null where it was refused, and `error` then says why. `basis` stays with it in the outbox. */
  readonly send: (variables: V, basis?: unknown) => Promise<Outcome<R> | null>;
  readonly sending: boolean;
  readonly error: HubError | null;
  readonly reset: () => void;
}

/** A mutation that is applied once however often it is tried, and after which what it changed is read again. */
export function useChange<R, V>(operation: Operation<R, V> | string, options: ChangeOptions = {}): Change<R, V> {
  const { outbox, refresher } = useSession();
  const { say } = useLanguage();
  const [sending, setSending] = useState(false);
  const [error, setError] = useState<HubError | null>(null);
  const unanswered = useRef<{ sent: string; key: string } | null>(null);

  async function sendNow(variables: V): Promise<Outcome<R>> {
    const sent = JSON.stringify(variables);
    if (unanswered.current?.sent !== sent) unanswered.current = { sent, key: newKey() };
    const data = await request(operation, variables, unanswered.current.key);
    unanswered.current = null;
    return { sent: true, data };
  }

  async function send(variables: V, basis?: unknown): Promise<Outcome<R> | null> {
    const { keepAs: title, about } = options;
    setSending(true);
    setError(null);
    try {
      const outcome = await (title
        ? outbox.send<R>({ query: textOf(operation), variables, title, about, basis })
        : sendNow(variables));
      if (outcome.sent) await refresher.afterOwnChange();
      else notifications.show({ ...PASSING_NOTE, message: say(KEPT) });
      return outcome;
    } catch (thrown) {
      if (!(thrown instanceof HubError)) throw thrown;
      if (thrown.code === 'CONFLICT') await refresher.everything();
      setError(thrown);
      return null;
    } finally {
      setSending(false);
    }
  }

  return { send, sending, error, reset: () => setError(null) };
}

/** The changes that wait in the outbox, or were refused there: all of them, or those `about` one thing. */
export function useOutboxItems(about?: string): readonly OutboxItem[] {
  const { items } = useSession().outbox;
  const all = useSyncExternalStore(items.subscribe, items.get);
  return about === undefined ? all : all.filter((item) => item.about === about);
}

/** State that survives a reload, until it is set to `undefined` or its owner signs out. All their tabs share it. */
export function useDraft<T>(name: string): [T | undefined, (value: T | undefined) => void] {
  const { storage } = useSession();
  const stored = (): { name: string; value: T | undefined } => ({ name, value: storage.read(`draft.${name}`) as T });
  const [draft, setDraft] = useState(stored);
  useEffect(
    () => storage.watch(`draft.${name}`, () => setDraft({ name, value: storage.read(`draft.${name}`) as T })),
    [storage, name],
  );
  const set = (value: T | undefined): void => {
    storage.write(`draft.${name}`, value);
    setDraft({ name, value });
  };
  return [draft.name === name ? draft.value : stored().value, set];
}
