import { setTimeout as delay } from 'node:timers/promises';

/** Tries `check` until it stops throwing, and returns its result. After the deadline, its last failure is thrown. */
export async function eventually<T>(check: () => T | Promise<T>, deadline = 30_000): Promise<T> {
  const started = Date.now();
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() - started > deadline) throw error;
      await delay(25);
    }
  }
}
