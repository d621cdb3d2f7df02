import {
  createPostgresBackend,
  createRedisBackend,
  Queue,
  Worker,
  type BackendFactory,
  type IQueueBackend,
} from 'bullmq';
import { SECOND } from '../clock';
import type { Log } from '../log';
import { connectRedis } from './redis';

/** A job names what to look at: an incident to compile, a draft that was asked for, a file to import. */
export type QueueName = 'snapshots' | 'drafts' | 'imports';

/** PostgreSQL says what is owed; these only say when to do it. So a job may be lost, or run twice. */
export interface Queues {
  /** Asks for a job on `id`, without waiting. Jobs for one id are merged; one asked for while it runs follows it. */
  wake(queue: QueueName, id: string): void;
  /** Does the queue's jobs until the function that it returns is called. */
  work(queue: QueueName, concurrency: number, job: (id: string) => Promise<void>): () => Promise<void>;
  close(): Promise<void>;
}

/** Far below BullMQ's 30 s, so that the jobs of a killed worker are taken up within seconds. */
const RECOVERY = { lockDuration: 4 * SECOND, stalledInterval: SECOND };

function queuesOn<B extends IQueueBackend, C>(backend: BackendFactory<B, C>, connection: C, log: Log): Queues {
  const report = (queue: QueueName) => (err: unknown) => log.warn({ err, queue }, 'A queue is out of reach');
  const open = (name: QueueName): Queue<{ id: string }, void, string, { id: string }, void, string, B, C> =>
    new Queue<{ id: string }, undefined, string, { id: string }, undefined, string, B, C>(
      name,
      { connection, streams: { events: { maxLen: 100 } } },
      backend,
    ).on('error', report(name));
  const queues = new Map<QueueName, ReturnType<typeof open>>();

  return {
    wake(name, id) {
      const queue = queues.get(name) ?? open(name);
      queues.set(name, queue);
      const options = { deduplication: { id, keepLastIfActive: true }, removeOnComplete: true, removeOnFail: true };
      queue.add(name, { id }, options).catch(report(name));
    },
    work(name, concurrency, job) {
      const worker = new Worker<{ id: string }, void, string, B, number, C>(
        name,
        ({ data }) => job(data.id),
        { connection, concurrency, ...RECOVERY },
        backend,
      );
      worker.on('error', report(name));
      worker.on('failed', (failed, err) => log.error({ err, queue: name, id: failed?.data.id }, 'A job failed'));
      return () => worker.close();
    },
    async close() {
      await Promise.all([...queues.values()].map((queue) => queue.close()));
    },
  };
}

export function postgresQueues(connectionString: string, log: Log): Queues {
  return queuesOn(createPostgresBackend, { connectionString, schema: 'queue', migrate: true, max: 3 }, log);
}

export function redisQueues(url: string, log: Log): Queues {
  const redis = connectRedis(url, log);
  const queues = queuesOn(createRedisBackend, redis, log);
  return { ...queues, close: () => queues.close().finally(() => redis.disconnect()) };
}
