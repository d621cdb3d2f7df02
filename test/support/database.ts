import { randomUUID } from 'node:crypto';
import { Client } from 'pg';

export async function runSql(url: string, sql: string, values?: unknown[]): Promise<any[]> {
  const client = new Client(url);
  await client.connect();
  try {
    return (await client.query(sql, values)).rows;
  } finally {
    await client.end();
  }
}

/** The address of a new, empty database on the test run's PostgreSQL. */
export const emptyDatabase = () => copyOf('template1');

/** The same, with every migration run and nothing else in it. */
export const migratedDatabase = () => copyOf(process.env.TEST_TEMPLATE_DATABASE!);

async function copyOf(template: string): Promise<string> {
  const url = new URL(process.env.TEST_DATABASE_URL!);
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await runSql(url.href, `CREATE DATABASE ${name} TEMPLATE ${template}`);
  url.pathname = `/${name}`;
  return url.href;
}
