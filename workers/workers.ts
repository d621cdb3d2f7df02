import { parse } from 'graphql';
import { forgetExpiredKeys } from '../core/changes/idempotency';
import { HOUR, SECOND } from '../core/clock';
import { askAsService, type Graph } from '../core/graph/federation';
import type { Platform } from '../core/platform';
import type { QueueName } from '../core/wake-ups/queues';
import { repeat } from '../core/wake-ups/repeat';
import { compileDraft, compileSnapshot } from './ics209/compile';
import { runImport } from './imports/import';

const SWEEP_INTERVAL = 2 * SECOND;

interface Duty {
  readonly queue: QueueName;
  readonly concurrency: number;
  /** A field of the inner graph that lists what the database says is owed. */
  readonly owed: string;
  readonly job: (graph: Graph, platform: Platform, id: string, stop: AbortSignal) => Promise<void>;
}

/** Each has a queue of its own, so that a person waiting for a draft never waits behind an import. */
const DUTIES: readonly Duty[] = [
  { queue: 'drafts', concurrency: 4, owed: 'draftsOwed { id }', job: compileDraft },
  { queue: 'snapshots', concurrency: 4, owed: 'snapshotsOwed', job: compileSnapshot },
  { queue: 'imports', concurrency: 1, owed: 'importsOwed', job: runImport },
];

/** Does the hub's jobs through the inner graph, and sweeps for any whose wake-up was lost. Returns how to stop. */
export function startWorkers(platform: Platform, graph: Graph): () => Promise<void> {
  const { db, queues, clock, log } = platform;
  const stopping = new AbortController();
  const report = (err: unknown): void => log.warn({ err }, 'A sweep failed, and will be tried again');

  const stops = DUTIES.flatMap(({ queue, concurrency, owed, job }) => {
    const query = parse(`query Owed { owed: ${owed} }`);
    const sweep = async (): Promise<void> => {
      const found = await askAsService<{ owed: (string | { id: string })[] }>(graph, query);
      for (const each of found.owed) queues.wake(queue, typeof each === 'string' ? each : each.id);
    };
    return [
      queues.work(queue, concurrency, (id) => job(graph, platform, id, stopping.signal)),
      repeat(SWEEP_INTERVAL, sweep, report),
    ];
  });
  stops.push(repeat(HOUR, () => forgetExpiredKeys(db.manager, clock()), report));

  return async () => {
    stopping.abort();
    await Promise.all(stops.map((stop) => stop()));
  };
}
