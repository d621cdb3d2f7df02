import { randomUUID } from 'node:crypto';
import { parse } from 'graphql';
import { HOUR, SECOND } from '../core/clock';
import { askAsService, type Graph } from '../core/graph/federation';
import type { Platform } from '../core/platform';
import { forgetExpiredKeys } from '../core/transactions/idempotency';
import type { Job, QueueName } from '../core/wake-ups/queues';
import { repeat } from '../core/wake-ups/repeat';
import { pollAlertFeeds } from './alerts/poller';
import { pruneAlerts } from './alerts/prune';
import { DeliveryWorker } from './deliveries/worker';
import { compileDraft } from './ics209/drafts';
import { snapshotCompiler, SNAPSHOTS_AT_ONCE } from './ics209/snapshots';
import { runImport } from './imports/import';
import { react, reactionsOwed } from './reactions/reactions';
import { reviewDeadlines } from './reporting/review';
import { sweep } from './sweep';

const SWEEP_INTERVAL = 2 * SECOND;

interface QueueHandler {
  readonly queue: QueueName;
  readonly concurrency: number;
  /** The ids of what the database says is owed. */
  readonly owed: (graph: Graph, platform: Platform) => Promise<string[]>;
  readonly job: (graph: Graph, platform: Platform, id: string, stop: AbortSignal) => Promise<void>;
}

/** What a field of the inner graph lists. */
function listedBy(field: string): QueueHandler['owed'] {
  const query = parse(`query Owed { owed: ${field} }`);
  return async (graph) =>
    (await askAsService<{ owed: (string | Job)[] }>(graph, query)).owed.map((each) =>
      typeof each === 'string' ? each : each.id,
    );
}

/** Each has a queue of its own, so that a person waiting for a draft never waits behind an import. */
function duties(platform: Platform): QueueHandler[] {
  const compileSnapshot = snapshotCompiler(platform);
  return [
    { queue: 'drafts', concurrency: 16, owed: listedBy('draftsOwed { id }'), job: compileDraft },
    {
      queue: 'snapshots',
      concurrency: SNAPSHOTS_AT_ONCE,
      owed: listedBy('snapshotsOwed'),
      job: (graph, _, id) => compileSnapshot(graph, id),
    },
    { queue: 'reactions', concurrency: 8, owed: reactionsOwed, job: react },
    { queue: 'deadlines', concurrency: 4, owed: listedBy('deadlineReviewsOwed'), job: reviewDeadlines },
    { queue: 'imports', concurrency: 1, owed: listedBy('importsOwed'), job: runImport },
  ];
}

/** The graph as one job uses it: the request's id goes along to every subgraph that the job calls. */
function onBehalfOf(graph: Graph, requestId: string): Graph {
  return { ...graph, execute: (request, caller) => graph.execute(request, { ...caller, requestId }) };
}

/** Does the hub's jobs through the inner graph, and sweeps for any whose wake-up was lost. Returns how to stop. */
export function startWorkers(platform: Platform, graph: Graph): () => Promise<void> {
  const { db, queues, clock, log, metrics } = platform;
  const stopping = new AbortController();
  const durations = metrics.histogram('macs_job_duration_seconds', 'How long jobs take.', ['queue', 'outcome']);
  const report = (err: unknown): void => log.warn({ err }, 'A sweep failed, and will be tried again');

  const stops = duties(platform).flatMap(({ queue, concurrency, owed, job }) => {
    // A failed job is not retried here: what it owes is still in the database, for the sweep to find.
    const run = async ({ id, requestId = randomUUID() }: Job): Promise<void> => {
      const finish = durations.startTimer({ queue });
      try {
        await job(onBehalfOf(graph, requestId), platform, id, stopping.signal);
        log.info({ requestId, queue, id, seconds: finish({ outcome: 'ok' }) }, 'Did a job');
      } catch (err) {
        log.error({ requestId, queue, id, seconds: finish({ outcome: 'failed' }), err }, 'A job failed');
      }
    };
    const topUp = (): Promise<void> => sweep(queues, queue, () => owed(graph, platform));
    return [queues.work(queue, concurrency, run), repeat(SWEEP_INTERVAL, topUp, report)];
  });
  const deliveryWorker = new DeliveryWorker(platform, graph);
  stops.push(() => deliveryWorker.stop());
  stops.push(...pollAlertFeeds(platform, graph, stopping.signal));
  stops.push(repeat(HOUR, () => forgetExpiredKeys(db.manager, clock()), report));
  stops.push(repeat(HOUR, () => pruneAlerts(graph), report));

  return async () => {
    stopping.abort();
    await Promise.all(stops.map((stop) => stop()));
  };
}
