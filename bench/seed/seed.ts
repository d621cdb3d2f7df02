import { printStatus } from '../../cli/process';
import { withTeardown } from '../../cli/teardown';
import { copyDatabase, databaseAt, sql } from '../rig/database';
import { serveHub } from '../rig/processes';
import { until } from '../rig/wait';
import { multiply } from './copies';
import { workModels } from './models';
import { COPIES } from './world';

export type Size = keyof typeof COPIES;

const BEHIND = `SELECT FROM core.revision JOIN coordination.incident ON incident.id = subject_id
                WHERE NOT EXISTS (SELECT FROM planning.ics209 live
                                  WHERE incident_id = subject_id AND state = 'LIVE' AND live.revision = revision.revision)`;

/** Resolves once every incident's live snapshot covers its last change. */
export function settled(database: string): Promise<void> {
  return until('the workers', async () => (await sql(database, BEHIND)).length === 0);
}

/** A database takes its name only when it is whole, so a run that was interrupted leaves none to be trusted. */
async function once(server: string, name: string, from: string, fill: (url: string) => Promise<void>): Promise<string> {
  const found = await sql(server, 'SELECT FROM pg_database WHERE datname = $1', [name]);
  if (found.length === 0) {
    printStatus(`Seeding the ${name} data…`);
    await fill(await copyDatabase(from, 'unfinished'));
    await sql(server, `ALTER DATABASE unfinished RENAME TO ${name}`);
  }
  return databaseAt(server, name);
}

/** The address of the data at this size. It is made if the server does not have it yet. */
export async function seeded(server: string, size: Size): Promise<string> {
  const models = await once(server, 'model', databaseAt(server, 'template0'), (database) =>
    withTeardown(async (teardown) => {
      await workModels((await serveHub(database, teardown)).url, database);
      await settled(database);
    }),
  );
  return once(server, size, models, (database) => multiply(database, COPIES[size]));
}
