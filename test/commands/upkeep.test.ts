import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { attachEmbeddedPostgres } from '../../core/postgres/attach';
import type { Client } from '../support/client';
import { runSql } from '../support/database';
import { ADMIN_TOKEN, FrontDoor } from '../support/front-door';
import { eventually } from '../support/wait';
import { useScratch } from '../upkeep/storage';

const MACS = path.join(__dirname, '../../dist/cli/main.js');
const EMAIL = 'siti@example.org';

// Each step is a new process, and two of them make a database.
jest.setTimeout(120_000);

const door = new FrontDoor();
let server: ChildProcessWithoutNullStreams;
let siti: Client;

afterAll(async () => {
  if (server.exitCode === null && server.kill('SIGTERM')) await once(server, 'exit');
});

const newPath = useScratch();
const [data, backup] = [newPath(), newPath()];

const start = (args: string[], env = {}) =>
  spawn(process.execPath, [MACS, ...args], { env: { PATH: process.env.PATH, MACS_ADMIN_TOKEN: ADMIN_TOKEN, ...env } });

async function macs(args: string[], env = {}) {
  const child = start(args, env);
  const [stdout, stderr, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'exit')]);
  return { code, stdout, stderr };
}

const success = (result: string) => ({ code: 0, stdout: expect.stringContaining(result) });
const failure = (reason: string) => ({ code: 1, stdout: '', stderr: expect.stringContaining(reason) });
const pidFile = (folder: string) => path.join(folder, 'postgres/cluster/postmaster.pid');

beforeAll(async () => {
  server = start(['serve', '--port', '0', '--data', data]);
  let printed = '';
  server.stdout.on('data', (chunk) => (printed += chunk));
  server.stderr.resume();
  door.url = await eventually(() => /ready at (\S+)\/graphql/.exec(printed)![1]!, 90_000);
  siti = await door.agency({}, { email: EMAIL });
  await siti.publish(await siti.openIncident());
  expect(await macs(['backup', backup, '--data', data])).toMatchObject(success(`rows to ${backup}.`));
});

test('beside a running hub, erase and verify work, restore is refused, and its PostgreSQL is left alone', async () => {
  const postmaster = readFileSync(pidFile(data), 'utf8');

  expect(await macs(['erase', EMAIL, '--data', data])).toMatchObject(success('Journal entries blanked: 1.'));
  expect(
    await Promise.all([macs(['verify', '--data', data]), macs(['restore', backup, '--data', data])]),
  ).toMatchObject([success('The record is intact'), failure('already running')]);

  expect(await siti.call('viewer', {}, 'email')).toEqual({ email: null });
  expect(readFileSync(pidFile(data), 'utf8')).toBe(postmaster);
});

test('a backup restores into a new folder, where the commands start PostgreSQL and stop it again', async () => {
  const folder = newPath();

  expect(await macs(['restore', backup, '--data', folder])).toMatchObject(success('Restored'));
  expect(await macs(['backup', newPath(), '--data', folder])).toMatchObject(success('Backed up'));
  expect(existsSync(pidFile(folder))).toBe(false);

  const postgres = await attachEmbeddedPostgres(folder);
  try {
    await runSql(postgres.url, `UPDATE core.journal_entry SET salt = '' WHERE subject_id = $1 AND revision = 1`, [
      siti.agencyId,
    ]);
    expect(await macs(['verify'], { DATABASE_URL: postgres.url })).toMatchObject({
      code: 1,
      stdout: `Journal ${siti.agencyId}, entry 1: its content has been altered.\n`,
    });
  } finally {
    await postgres.stop();
  }
});

test('neither a mistyped folder nor a cut-off file makes a hub', async () => {
  const [folder, file, cutOff] = [newPath(), newPath(), newPath()];
  writeFileSync(cutOff, readFileSync(backup).subarray(0, -20));

  const results = await Promise.all([
    macs(['backup', file, '--data', folder]),
    macs(['restore', cutOff, '--data', folder]),
  ]);

  expect(results).toMatchObject([failure(`There is no hub in ${folder}.`), failure('is cut off')]);
  expect([folder, file].filter(existsSync)).toEqual([]);
});
