import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { backUp, type BackupOptions } from '../../core/backup/backup';
import { restore } from '../../core/backup/restore';
import type { Storage } from '../../core/db/database';
import { migrate } from '../../core/db/migrate';
import { OperatorError } from '../../core/errors';
import { emptyDatabase, runSql } from '../support/database';
import { LATER, laterRelease, useScratch, withDb } from './storage';

const NOW = new Date('2027-03-01T00:00:00Z');
const newPath = useScratch();
let source: string;
let backup: string;
/** Stays empty: every restore into it is refused. */
let untouched: string;

async function backupOf(url: string, later?: Storage): Promise<string> {
  const file = newPath();
  await withDb(url, (db) => backUp(db, file, { now: NOW }), later);
  return file;
}

const backUpTo = (file: string, options?: Partial<BackupOptions>) =>
  withDb(source, (db) => backUp(db, file, { now: NOW, ...options }));
const restoreInto = (url: string, file: string, later?: Storage, now = NOW) =>
  withDb(url, (db) => restore(db, file, () => now), later);
const textOf = (file: string) => gunzipSync(readFileSync(file)).toString();
const sha256 = (text: string) => createHash('sha256').update(text).digest('hex');
const withoutLastLine = (text: string) => text.replace(/[^\n]*\n$/, '');

/** The backup with an edit, and a checksum that suits it. */
function resealed(from: string, to: string): Buffer {
  const text = withoutLastLine(textOf(backup)).replace(from, to);
  return gzipSync(`${text}{"sha256":"${sha256(text)}"}\n`);
}

beforeAll(async () => {
  [source, untouched] = [await emptyDatabase(), await emptyDatabase()];
  await withDb(source, migrate);
  await runSql(
    source,
    `INSERT INTO finance.fund (id, incident_id, name, ceiling, currency, purposes, is_default)
       VALUES (gen_random_uuid(), gen_random_uuid(), 'Dana Siap Pakai', 5000, 'IDR', '{}', true);
     INSERT INTO core.counter VALUES ('reports', 7), ('incidents 2027', 3);
     INSERT INTO core.rate_limit VALUES ('someone', 1, 1);
     CREATE SCHEMA queue; CREATE TABLE queue.job AS SELECT 1 AS id`,
  );
  backup = await backupOf(source);
});

describe('writing', () => {
  test('the file is private, names its version and migrations, and ends with its checksum', async () => {
    const text = textOf(backup);
    const lines = text.trimEnd().split('\n');
    const migrations = (await runSql(source, 'SELECT name FROM core.migration ORDER BY id')).map(({ name }) => name);

    expect(statSync(backup).mode & 0o777).toBe(0o600);
    expect(JSON.parse(lines[0]!)).toEqual({ format: 'macs-backup', version: 1, takenAt: NOW.toJSON(), migrations });
    expect(JSON.parse(lines.at(-1)!)).toEqual({ sha256: sha256(withoutLastLine(text)) });
    expect(text).not.toMatch(/rate_limit|"queue"/);
  });

  test('a file is replaced only when asked, even one that appears meanwhile', async () => {
    const file = newPath();

    await expect(backUpTo(file, { onTable: () => writeFileSync(file, 'mine') })).rejects.toThrow('is already there');
    await expect(backUpTo(file)).rejects.toThrow('is already there');
    expect(readFileSync(file, 'utf8')).toBe('mine');

    await backUpTo(file, { replace: true });
    expect(textOf(file)).toBe(textOf(backup));
  });

  test('a backup that loses its database leaves no file, whole or partial', async () => {
    const folder = newPath();
    mkdirSync(folder);
    const onTable = async () => {
      await runSql(
        source,
        `SELECT pg_terminate_backend(pid, 10000) FROM pg_stat_activity
         WHERE datname = current_database() AND application_name = 'macs-hub'`,
      );
    };

    await expect(backUpTo(path.join(folder, 'hub.backup'), { onTable })).rejects.toThrow(OperatorError);

    expect(readdirSync(folder)).toEqual([]);
  });

  test('a database with no hub in it is refused', async () => {
    const file = newPath();

    await expect(withDb(untouched, (db) => backUp(db, file, { now: NOW }))).rejects.toThrow('holds no hub');

    expect(existsSync(file)).toBe(false);
  });
});

test('a table that the code has never heard of comes back exactly, whatever the servers’ settings', async () => {
  const later = laterRelease(`
    CREATE TABLE planning."Odd ""one""" (
      id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, next bigint REFERENCES planning."Odd ""one""",
      "1" text, amount numeric, ratio float8, bytes bytea, document jsonb, at timestamptz, span interval, words text[],
      doubled numeric GENERATED ALWAYS AS (amount * 2) STORED);
    INSERT INTO planning."Odd ""one""" ("1") VALUES ('put there by the migration')`);
  const table = 'planning."Odd ""one"""';
  const [from, to] = [await emptyDatabase(), await emptyDatabase()];
  await withDb(from, migrate, later);
  await runSql(from, `INSERT INTO ${table} (amount) SELECT generate_series(1, 2500)`);
  await runSql(
    from,
    `INSERT INTO ${table} ("1", amount, ratio, bytes, document, at, span, words) VALUES
     ($1, 12345678901234567890.123456789000, 0.1::float8 + 0.2, $2, '{"n": 1.10, "big": 9007199254740993}',
      '2026-02-03 04:05:06.789012+07', '-1 day -02:00:00', ARRAY['a,b', NULL, 'NULL', '"']),
     ('', 'NaN', '-Infinity', '', 'null', 'infinity', NULL, '{}')`,
    ['\\N\t\r\n"\'\\ \u2028 \ufeff 🌋 ꦗꦮ $1', Buffer.alloc(300_000, Buffer.from([0, 10, 92, 255]))],
  );
  await runSql(from, `UPDATE ${table} SET next = 2503 WHERE id = 1; UPDATE ${table} SET next = 1 WHERE id > 1`);
  const contents = (url: string) => runSql(url, `SELECT odd::text FROM ${table} odd ORDER BY id`);
  const withSettings = (url: string, options: string) => `${url}&options=${encodeURIComponent(options)}`;
  const odd = '-c DateStyle=SQL,DMY -c TimeZone=Asia/Jakarta -c extra_float_digits=-5 -c IntervalStyle=sql_standard';

  await restoreInto(withSettings(to, '-c DateStyle=SQL,MDY'), await backupOf(withSettings(from, odd), later), later);

  expect(await contents(to)).toEqual(await contents(from));
  expect(await runSql(to, `INSERT INTO ${table} DEFAULT VALUES RETURNING id`)).toEqual([{ id: '2504' }]);
  await expect(runSql(to, `UPDATE ${table} SET next = 0`)).rejects.toThrow('foreign key');
});

describe('a later release', () => {
  test('restores an earlier backup through its migrations, even into a database that it has migrated', async () => {
    const later = laterRelease(`
      DROP VIEW finance.published_fund;
      ALTER TABLE finance.fund RENAME name TO title;
      ALTER TABLE finance.fund ADD cents numeric;
      UPDATE finance.fund SET cents = ceiling * 100;
      ALTER TABLE finance.fund ALTER cents SET NOT NULL, DROP ceiling`);
    const url = await emptyDatabase();
    await withDb(url, migrate, later);

    expect(await restoreInto(url, backup, later)).toEqual({ takenAt: NOW, rows: 3, migrated: [LATER] });

    expect(await runSql(url, 'SELECT title, cents FROM finance.fund')).toEqual([
      { title: 'Dana Siap Pakai', cents: '500000' },
    ]);
    expect(await withDb(url, migrate, later)).toEqual([]);
  });

  test('leaves the target as it was if the very last step fails', async () => {
    const url = await emptyDatabase();
    await withDb(url, migrate);

    await expect(restoreInto(url, backup, laterRelease('SELECT 1 / 0'))).rejects.toThrow('Nothing was restored.');

    expect(await runSql(url, 'SELECT FROM finance.fund')).toEqual([]);
  });
});

test('each log’s cursor goes to the time in microseconds, and never back if the clock is wrong', async () => {
  const counters = async (url: string) =>
    Object.fromEntries((await runSql(url, 'SELECT * FROM core.counter')).map((row) => [row.name, Number(row.value)]));
  const [first, second] = [await emptyDatabase(), await emptyDatabase()];
  const time = NOW.getTime() * 1000;

  await restoreInto(first, backup);
  await restoreInto(second, await backupOf(first), undefined, new Date(0));

  expect(await counters(first)).toEqual({
    reports: time,
    snapshots: time,
    access: time,
    notices: time,
    'incidents 2027': 3,
  });
  expect(await counters(second)).toMatchObject({ reports: time + 1e9, snapshots: time + 1e9, access: time + 1e9 });
  await expect(restoreInto(untouched, backup, undefined, new Date('2300-01-01'))).rejects.toThrow('clock');
});

test('an owner who is no superuser, as on a managed PostgreSQL, can restore and back up', async () => {
  const url = new URL(await emptyDatabase());
  const name = url.pathname.slice(1);
  await runSql(url.href, `CREATE ROLE ${name} LOGIN PASSWORD 'test'; ALTER DATABASE ${name} OWNER TO ${name}`);
  Object.assign(url, { username: name, password: 'test' });

  await restoreInto(url.href, backup);

  expect(textOf(await backupOf(url.href))).toContain('Dana Siap Pakai');
});

test.each<[string, () => Buffer | string | null, string]>([
  ['cut off in the middle', () => readFileSync(backup).subarray(0, statSync(backup).size >> 1), 'is cut off'],
  ['short of its last byte', () => readFileSync(backup).subarray(0, -1), 'is cut off'],
  ['without its checksum', () => gzipSync(withoutLastLine(textOf(backup))), 'is cut off'],
  ['with a value changed', () => gzipSync(textOf(backup).replace('"5000"', '"9000"')), 'is damaged'],
  ['with a bit flipped', () => Buffer.from(readFileSync(backup).map((b, i) => (i === 600 ? b ^ 1 : b))), 'is damaged'],
  ['with more after its end', () => Buffer.concat([readFileSync(backup), gzipSync('[]\n')]), 'is damaged'],
  ['that is empty', () => '', 'Nothing was restored'],
  ['that is a spreadsheet', () => 'No,Kejadian\n1,Banjir\n', 'is not a macs-hub backup'],
  ['that is some other archive', () => gzipSync('{"format":"other"}\n'), 'is not a macs-hub backup'],
  ['that is one endless line', () => gzipSync(Buffer.alloc(3_000_000)), 'is not a macs-hub backup'],
  ['of a newer format', () => resealed('"version":1', '"version":2'), 'is in format 2'],
  ['of a newer schema', () => resealed('"migrations":[', `"migrations":["${LATER}",`), 'is from a newer macs-hub'],
  ['that is not there', () => null, 'could not be read'],
])('a file %s is refused, and nothing is written', async (_, make, message) => {
  const [file, content] = [newPath(), make()];
  if (content !== null) writeFileSync(file, content);

  await expect(restoreInto(untouched, file)).rejects.toThrow(message);

  expect(await runSql(untouched, `SELECT FROM pg_namespace WHERE nspname = 'core'`)).toEqual([]);
});
