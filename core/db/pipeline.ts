import type { PoolClient } from 'pg';
import type { DataSource, EntityManager } from 'typeorm';
import type { PostgresDriver } from 'typeorm/driver/postgres/PostgresDriver';

type Send = (client: PoolClient) => Promise<unknown>;

interface QueuedStatement {
  readonly send: Send;
  readonly fail: (error: unknown) => void;
}

/** Stands in for a connection. The statements of one turn of the event loop go to one real one, in a single write. */
class QueryPipeline {
  private waiting: QueuedStatement[] = [];

  constructor(private readonly driver: PostgresDriver) {}

  query(text: string, values?: unknown[]): Promise<unknown> {
    return new Promise((resolve, fail) => {
      const send: Send = (client) => client.query(text, values).then(resolve, fail);
      if (this.waiting.push({ send, fail }) === 1) setImmediate(() => void this.flush());
    });
  }

  private async flush(): Promise<void> {
    const statements = this.waiting.splice(0);
    try {
      const [client, release] = (await this.driver.obtainMasterConnection()) as [PoolClient, () => void];
      const { stream } = client.connection;
      stream.cork();
      const answered = statements.map(({ send }) => send(client));
      stream.uncork();
      await Promise.all(answered);
      release();
    } catch (error) {
      for (const { fail } of statements) fail(error);
    }
  }
}

/**
 * For one request's reads. A round trip costs more than most statements do, so those that are wanted at the same moment
 * share one. Each is still a transaction of its own, and no connection is held between them.
 */
export function pipelined(db: DataSource): EntityManager {
  const pipeline = new QueryPipeline(db.driver as PostgresDriver);
  return Object.assign(db.createQueryRunner(), {
    connect: () => Promise.resolve(pipeline),
    startTransaction: () => Promise.reject(new Error('A transaction needs a connection of its own.')),
  }).manager;
}
