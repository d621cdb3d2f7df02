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
import { within } from './deadline';
import { localQueue, type LocalQueue } from './local-queue';
import { connectRedis, watchRedisHealth } from './redis';

/** A job names what to look at: an incident to compile, react to or review, a draft that was asked for, a file to import. */
export const QUEUE_NAMES = ['snapshots', 'drafts', 'reactions', 'deadlines', 'imports'] as const;
export type QueueName = (typeof QUEUE_NAMES)[number];

/** Only ids: what is to be done is read from the database. */
export interface Job {
  readonly id: string;
  /** The request that caused it. A job that the sweep found has none. */
  readonly requestId?: string;
}

/** PostgreSQL says what is owed; these only say when to do it. So a job may be lost, or run twice. */
export interface Queues {
  /** Asks for a job, without waiting. Jobs for one id are merged; one asked for while it runs follows it. */
  wake(queue: QueueName, job: Job): void;
  /** Does the queue's jobs until the function that it returns is called. `run` must not reject. */
  work(queue: QueueName, concurrency: number, run: (job: Job) => Promise<void>): () => Promise<void>;
  /** How many jobs are waiting or running. */
  depth(queue: QueueName): Promise<number>;
  close(): Promise<void>;
}

/**
 * Changes come in bursts, so these jobs fall due on a beat of so many milliseconds. One compile then covers a burst, and
 * the compiles of many incidents share their reads.
 */
const BEAT: Partial<Record<QueueName, number>> = { snapshots: 150 };

const untilNext = (beat: number | undefined): number | undefined => beat && beat - (Date.now() % beat);

/** Far below BullMQ's 30 s, so that the jobs of a killed worker are taken up within seconds. */
const RECOVERY = { lockDuration: 4 * SECOND, stalledInterval: SECOND };

/** BullMQ waits for its store without limit, and an outage must not keep a process from stopping. */
const CLOSE_TIMEOUT = 3 * SECOND;

function queuesOn<B extends IQueueBackend, C>(
  backend: BackendFactory<B, C>,
  connection: C,
  log: Log,
  isUp: () => boolean,
): Queues {
  const report = (queue: QueueName) => (err: unknown) => log.warn({ err, queue }, 'A queue is out of reach');
  const queues = new Map<QueueName, Queue<Job, void, string, Job, void, string, B, C>>();
  const standbys = new Map<QueueName, LocalQueue<Job>>();

  function open(name: QueueName): Queue<Job, void, string, Job, void, string, B, C> {
    const options = { connection, streams: { events: { maxLen: 100 } } };
    const queue =
      queues.get(name) ??
      new Queue<Job, undefined, string, Job, undefined, string, B, C>(name, options, backend).on('error', report(name));
    queues.set(name, queue);
    return queue;
  }

  return {
    wake(name, job) {
      const options = {
        deduplication: { id: job.id, keepLastIfActive: true },
        removeOnComplete: true,
        removeOnFail: true,
        delay: untilNext(BEAT[name]),
      };
      // With the store away, a worker does what its own sweep finds, and other roles leave it to that.
      if (isUp()) open(name).add(name, job, options).catch(report(name));
      else standbys.get(name)?.add(job);
    },

    work(name, concurrency, run) {
      const running = new Set<Promise<void>>();
      const tracked = (job: Job): Promise<void> => {
        const done = run(job).finally(() => running.delete(done));
        running.add(done);
        return done;
      };
      const standby = localQueue(concurrency, tracked);
      standbys.set(name, standby);
      const worker = new Worker<Job, void, string, B, number, C>(
        name,
        ({ data }) => tracked(data),
        { connection, concurrency, ...RECOVERY },
        backend,
      );
      worker.on('error', report(name));

      return async () => {
        standby.close();
        const closed = worker.close(!isUp()).catch(report(name));
        await Promise.all(running);
        await within(CLOSE_TIMEOUT, closed).catch(report(name));
      };
    },

    depth: (name) =>
      isUp()
        ? open(name).getJobCountByTypes('delayed', 'waiting', 'active')
        : Promise.reject(new Error('The queues are out of reach.')),

    async close() {
      await Promise.all([...queues].map(([name, queue]) => within(CLOSE_TIMEOUT, queue.close()).catch(report(name))));
    },
  };
}

export function postgresQueues(connectionString: string, log: Log): Queues {
  // A job may be lost, so none waits for the disk.
  const connection = { connectionString, schema: 'queue', migrate: true, max: 3, options: '-c synchronous_commit=off' };
  return queuesOn(createPostgresBackend, connection, log, () => true);
}

export function redisQueues(url: string, log: Log): Queues {
  const redis = connectRedis(url, log);
  const pulse = watchRedisHealth(redis, log);
  const queues = queuesOn(createRedisBackend, redis, log, pulse.isUp);
  return {
    ...queues,
    close: () =>
      queues.close().finally(() => {
        pulse.stop();
        redis.disconnect();
      }),
  };
}
