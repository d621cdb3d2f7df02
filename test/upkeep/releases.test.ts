/** The two promises, held against each folder in releases/: its graph, a backup of its demo, and what that answered. */
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { buildSchema, findBreakingChanges } from 'graphql';
import { restore } from '../../core/backup/restore';
import { Client } from '../support/client';
import { emptyDatabase } from '../support/database';
import { TestHub } from '../support/hub';
import { faultsIn, withDb } from './storage';

const RELEASES = path.join(__dirname, 'releases');

describe.each(readdirSync(RELEASES))('release %s', (release) => {
  const file = (name: string) => path.join(RELEASES, release, name);

  test('nothing in its graph has been removed, renamed or retyped', () => {
    const released = buildSchema(gunzipSync(readFileSync(file('schema.graphql.gz'))).toString());

    expect(findBreakingChanges(released, buildSchema(readFileSync('schema.graphql', 'utf8')))).toEqual([]);
  });

  test('its backup restores, verifies, and gives its commanders the same answers', async () => {
    const { query, answers } = JSON.parse(readFileSync(file('answers.json'), 'utf8'));
    const hub = Object.assign(new TestHub(), { databaseUrl: await emptyDatabase() });

    await withDb(hub.databaseUrl, (db) => restore(db, file('demo.backup'), () => new Date()));

    expect(await faultsIn(hub.databaseUrl)).toEqual([]);
    await hub.start();
    try {
      for (const [memberId, answer] of Object.entries(answers)) {
        const { secret } = await hub.admin.call('issueToken', { memberId, input: { label: 'Test' } }, 'secret');
        expect(await new Client(hub, secret).query(query)).toEqual(answer);
      }
    } finally {
      await hub.stop();
    }
  });
});
