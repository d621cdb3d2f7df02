/** What each of the `Threads` runs. A failure ends the thread, and reaches its parent as an `error` event. */
import { createRequire } from 'node:module';
import path from 'node:path';
import { parentPort } from 'node:worker_threads';
import { BUILT } from '../built';
import type { Task } from './threads';

async function perform({ module, name, argument }: Task): Promise<void> {
  const exported = createRequire(__filename)(path.join(BUILT, module)) as Record<
    string,
    (argument: unknown) => unknown
  >;
  const work = exported[name];
  if (!work) throw new Error(`${module} does not export ${name}.`);
  parentPort?.postMessage(await work(argument));
}

parentPort?.on('message', (task: Task) => void perform(task));
