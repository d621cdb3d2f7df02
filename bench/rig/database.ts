import { Client, type QueryResultRow } from 'pg';
import type { Teardown } from '../../cli/teardown';

/** Each call has a session of its own. */
export async function sql<Row extends QueryResultRow>(url: string, text: string, values?: unknown[]): Promise<Row[]> {
  const client = new Client(url);
  await client.connect();
  try {
    return (await client.query<Row>(text, values)).rows;
  } finally {
    await client.end();
  }
}

export function databaseAt(server: string, name: string): string {
  return Object.assign(new URL(server), { pathname: name }).href;
}

/** Returns its address. Nothing may be connected to the original. */
export async function copyDatabase(original: string, name: string): Promise<string> {
  const server = databaseAt(original, 'template1');
  await sql(server, `DROP DATABASE IF EXISTS ${name}`);
  await sql(server, `CREATE DATABASE ${name} TEMPLATE ${new URL(original).pathname.slice(1)} STRATEGY FILE_COPY`);
  return databaseAt(original, name);
}

/** A copy that lasts as long as one measurement, so that each starts from the same data. */
export async function scratchCopy(original: string, teardown: Teardown): Promise<string> {
  const name = `${new URL(original).pathname.slice(1)}_scratch`;
  teardown.add(() => sql(databaseAt(original, 'template1'), `DROP DATABASE ${name} WITH (FORCE)`));
  return copyDatabase(original, name);
}
