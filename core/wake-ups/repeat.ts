import { setTimeout as delay } from 'node:timers/promises';

/** Does `task` now, and again `interval` after each time that it ends, until the function that this returns is called. */
export function repeat(
  interval: number,
  task: () => Promise<void>,
  onError: (error: unknown) => void,
): () => Promise<void> {
  const stop = new AbortController();
  const running = (async () => {
    while (!stop.signal.aborted) {
      await task().catch(onError);
      await delay(interval, undefined, { signal: stop.signal }).catch(() => undefined);
    }
  })();
  return () => {
    stop.abort();
    return running;
  };
}
