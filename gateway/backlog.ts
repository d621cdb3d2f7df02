import { parse } from 'graphql';
import { askAsService, type Graph } from '../core/graph/federation';
import type { Platform } from '../core/platform';
import { QUEUE_NAMES } from '../core/wake-ups/queues';

const COMPILE_LAG = parse('query CompileLag { seconds: compileLagSeconds }');

/** The gateway reports what the workers owe, since workers that are dead or stuck would report nothing. */
export function watchBacklog({ metrics, queues }: Platform, graph: Graph): void {
  metrics.gauge('macs_queue_depth', 'Jobs that are waiting or running.', ['queue'], () =>
    Promise.all(QUEUE_NAMES.map(async (queue) => [{ queue }, await queues.depth(queue)] as const)),
  );
  metrics.gauge(
    'macs_compile_lag_seconds',
    'The age of the oldest change that no live snapshot covers.',
    [],
    async () => [[{}, (await askAsService<{ seconds: number }>(graph, COMPILE_LAG)).seconds]],
  );
}
