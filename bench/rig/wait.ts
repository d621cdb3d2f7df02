import { setTimeout as delay } from 'node:timers/promises';
import { MINUTE } from '../../core/clock';

const POLL_INTERVAL = 5;
const PATIENCE = 2 * MINUTE;

export async function until(what: string, holds: () => boolean | Promise<boolean>): Promise<void> {
  const end = performance.now() + PATIENCE;
  while (!(await holds())) {
    if (performance.now() > end) throw new Error(`Gave up waiting for ${what}.`);
    await delay(POLL_INTERVAL);
  }
}
