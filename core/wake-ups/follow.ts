import type { Signals, Topic } from './signals';

/**
 * Yields whatever `read` finds: at once, again for as long as it finds more, and then at each signal.
 * `read` keeps its own place, and gives null for an entry to pass over. Unlike a generator, this can be ended while it waits.
 */
export function follow<T>(signals: Signals, topic: Topic, read: () => Promise<(T | null)[]>): AsyncIterableIterator<T> {
  let ready: (T | null)[] = [];
  let state: 'due' | 'caught up' | 'ended' = 'due';
  let resume = (): void => undefined;
  const moveTo = (next: typeof state): void => {
    if (state !== 'ended') state = next;
    resume();
  };
  const stopListening = signals.listen(topic, () => moveTo('due'));
  const end = (): Promise<IteratorResult<T>> => {
    stopListening();
    moveTo('ended');
    return Promise.resolve({ done: true, value: undefined });
  };

  return {
    async next() {
      while (state !== 'ended') {
        const value = ready.shift();
        if (value === null) continue;
        if (value !== undefined) return { done: false, value };
        if (state === 'caught up') {
          await new Promise<void>((resolve) => (resume = resolve));
          continue;
        }
        moveTo('caught up');
        ready = await read().catch(async (error: unknown) => {
          await end();
          throw error;
        });
        if (ready.length > 0) moveTo('due');
      }
      return end();
    },
    return: end,
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

/** The first thing that `read` finds, or nothing once `milliseconds` have passed. It holds no connection while it waits. */
export async function firstFound<T>(
  signals: Signals,
  topic: Topic,
  milliseconds: number,
  read: () => Promise<T[]>,
): Promise<T | undefined> {
  const found = follow(signals, topic, read);
  const timeout = setTimeout(() => void found.return?.(), milliseconds);
  try {
    for await (const each of found) return each;
    return undefined;
  } finally {
    clearTimeout(timeout);
  }
}
