/** Composing takes seconds, and a tangled schema can take for ever. In a thread it stalls nobody, and can be ended. */
import { once } from 'node:events';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { print, type DocumentNode } from 'graphql';
import { BUILT } from '../../core/built';
import { MINUTE } from '../../core/clock';
import type { ComposedSdl } from '../../core/graph/composition';
import { within } from '../../core/wake-ups/deadline';

/** A thread runs only built code. */
const THREAD = path.join(BUILT, 'gateway/partners/composer-thread.js');

export interface NamedTypeDefs {
  readonly name: string;
  readonly typeDefs: DocumentNode;
}

export type ComposerTask = readonly { readonly name: string; readonly sdl: string }[];
export type ComposerAnswer = ComposedSdl | { readonly problems: readonly string[] };

export async function composeInThread(
  subgraphs: readonly NamedTypeDefs[],
  signal?: AbortSignal,
): Promise<ComposerAnswer> {
  const workerData: ComposerTask = subgraphs.map(({ name, typeDefs }) => ({ name, sdl: print(typeDefs) }));
  const thread = new Worker(THREAD, { workerData, resourceLimits: { maxOldGenerationSizeMb: 512 } });
  try {
    const [answer] = (await within(MINUTE, once(thread, 'message', { signal }))) as [ComposerAnswer];
    return answer;
  } finally {
    await thread.terminate();
  }
}
