import { setTimeout as delay } from 'node:timers/promises';
import type { Log } from '../log';
import type { Server } from './server';

const FIRST_PAUSE_MS = 100;
const LONGEST_PAUSE_MS = 5000;

/** Starts the server again whenever it ends, for as long as it takes. Returns the way to stop it for good. */
export function supervise(first: Server, restart: () => Promise<Server>, log?: Log): () => Promise<void> {
  const stopping = new AbortController();
  let current = first;

  /** False where the pause was cut short, or never began, because the hub is stopping. */
  const pause = (ms: number): Promise<boolean> => delay(ms, true, { signal: stopping.signal }).catch(() => false);

  async function revive(): Promise<void> {
    for (let ms = FIRST_PAUSE_MS; await pause(ms); ms = Math.min(ms * 2, LONGEST_PAUSE_MS)) {
      try {
        current = await restart();
        log?.warn('The embedded PostgreSQL ended unexpectedly, and has been started again.');
        return;
      } catch (error) {
        log?.error({ err: error }, 'The embedded PostgreSQL is down. Trying again.');
      }
    }
  }

  async function watch(): Promise<void> {
    const stopped = new Promise((resolve) => stopping.signal.addEventListener('abort', resolve));
    while (!stopping.signal.aborted) {
      await Promise.race([current.ended, stopped]);
      await revive();
    }
    await current.stop();
  }

  const watching = watch();
  return () => {
    stopping.abort();
    return watching;
  };
}
