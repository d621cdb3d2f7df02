import { parse } from 'graphql';
import { askAsService, type Graph } from '../core/graph/federation';
import type { Platform } from '../core/platform';
import { QUEUE_NAMES } from '../core/wake-ups/queues';
import type { Backlog } from '../domain/contracts/coordination/deliveries';

const COMPILE_LAG = parse('query CompileLag { seconds: compileLagSeconds }');
const DELIVERIES = parse('query DeliveryBacklog { channels: deliveryBacklog }');

const DELIVERY_GAUGES = [
  ['macs_deliveries_waiting', 'Deliveries that are owed to active destinations.', 'waiting'],
  ['macs_deliveries_failing', 'Those of them that have been tried, and wait for a retry.', 'failing'],
  ['macs_delivery_wait_seconds', 'The age of the oldest of them.', 'oldestSeconds'],
] as const;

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
  for (const [name, help, figure] of DELIVERY_GAUGES) {
    metrics.gauge(name, help, ['channel'], async () => {
      const { channels } = await askAsService<{ channels: Backlog[] }>(graph, DELIVERIES);
      return channels.map((backlog) => [{ channel: backlog.channel }, backlog[figure]]);
    });
  }
}
