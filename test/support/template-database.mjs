import { createRequire } from 'node:module';
import pg from 'pg';

const require = createRequire(import.meta.url);

const NAME = 'migrated';

/** Runs the hub's migrations and BullMQ's, once, in a database for test hubs to copy. Returns its name. */
export async function createTemplate(serverUrl) {
  const { STORAGES } = require('../../dist/cli/subgraphs.js');
  const { openDatabase } = require('../../dist/core/db/database.js');
  const { migrate } = require('../../dist/core/db/migrate.js');
  const { createLog } = require('../../dist/core/log.js');
  const { postgresQueues } = require('../../dist/core/wake-ups/queues.js');

  const server = new pg.Client(serverUrl);
  await server.connect();
  await server.query(`CREATE DATABASE ${NAME}`).finally(() => server.end());

  const url = Object.assign(new URL(serverUrl), { pathname: `/${NAME}` }).href;
  const log = createLog('error', []);
  const db = await openDatabase({ url, poolSize: 1, preparedStatements: 0, log }, STORAGES);
  await migrate(db).finally(() => db.destroy());
  // BullMQ makes its tables when a queue is first used.
  const queues = postgresQueues(url, log);
  await queues.depth('drafts').finally(() => queues.close());
  return NAME;
}
