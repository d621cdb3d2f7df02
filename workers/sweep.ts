import { SECOND } from '../core/clock';
import { within } from '../core/wake-ups/deadline';
import type { QueueName, Queues } from '../core/wake-ups/queues';

/** The rest of a backlog, such as a large import's, waits in the database. So a new change is never behind much. */
const FULL_QUEUE = 100;

/** Tops a queue up with jobs that the database says are owed. */
export async function sweep(queues: Queues, queue: QueueName, owed: () => Promise<string[]>): Promise<void> {
  const ids = await owed();
  if (ids.length === 0) return;
  const room = Math.max(0, FULL_QUEUE - (await within(SECOND, queues.depth(queue)).catch(() => 0)));
  // From a different place each time, or jobs that keep failing could keep all others out.
  const start = Math.floor(Math.random() * (Math.max(0, ids.length - room) + 1));
  for (const id of ids.slice(start, start + room)) queues.wake(queue, { id });
}
