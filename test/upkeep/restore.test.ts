import { backUp } from '../../core/backup/backup';
import { restore } from '../../core/backup/restore';
import { Client } from '../support/client';
import { emptyDatabase, runSql } from '../support/database';
import { attach, png } from '../support/files';
import { TestHub, useHub } from '../support/hub';
import { TestDocument } from '../support/paperwork';
import { download } from '../support/pdf';
import { eventually } from '../support/wait';
import { faultsIn, useScratch, withDb } from './storage';

const hub = useHub();
const newPath = useScratch();
const others: TestHub[] = [];

afterEach(async () => {
  for (const other of others.splice(0)) {
    other.closeStreams();
    await other.stop();
  }
});

async function backupOf({ databaseUrl }: TestHub): Promise<string> {
  const file = newPath();
  await withDb(databaseUrl, (db) => backUp(db, file, { now: new Date() }));
  return file;
}

const restoreInto = (url: string, file: string) => withDb(url, (db) => restore(db, file, () => new Date()));

async function startOn(databaseUrl: string): Promise<TestHub> {
  const other = Object.assign(new TestHub(), { databaseUrl });
  await other.start();
  others.push(other);
  return other;
}

async function hubFrom(file: string): Promise<TestHub> {
  const url = await emptyDatabase();
  await restoreInto(url, file);
  return startOn(url);
}

/** The same person, with the same token, at another hub. */
const at = (other: TestHub, { token }: Client) => new Client(other, token);

const EVERYTHING = `{
  hub { id }
  viewer { id name }
  incidents { nodes {
    id number name startedAt region revision audience
    leadAgency { code history { nodes { revision type details hash } } members { nodes { name email } } }
    organization { position }
    situation { version }
    funds { name }
    costToDate { amount currency }
    costs { nodes { id description } }
    deployments { nodes { id status resource { name quantity } } }
    ics209s { nodes { id number cursor } }
    attachments { nodes { id sha256 approval { name signedAt } } }
    documents { nodes { id form state } }
    history { nodes { revision type by occurredAt recordedAt details hash } }
  } }
}`;

test('a restored hub gives the same answers to the same tokens, and its numbering carries on', async () => {
  const commander = await hub.agency({}, { email: 'komandan@example.org', administrator: true });
  const [center, revoked] = [await hub.center('ID.34'), await hub.tokenFor(commander)];
  await hub.admin.call('revokeToken', { id: revoked.tokenId });
  const incidentId = await commander.openIncident({ name: 'Banjir “Code” 🌊' });
  const fund = await commander.call('addFund', { incidentId, input: { name: 'DSP', ceiling: '5000000000' } });
  const cost = { description: 'Sandbags', amount: '1250000.55', fundId: fund.id };
  await commander.call('recordCost', { incidentId, input: cost });
  await commander.publish(incidentId);
  await commander.publish(incidentId);
  const map = await attach(commander, incidentId);
  await commander.call('approveAttachment', { id: map });
  const input = { from: hub.hoursFromNow(1), to: hub.hoursFromNow(13) };
  const { id: periodId } = await commander.call('addOperationalPeriod', { incidentId, input });
  await new TestDocument('Ics202', { periodId }).approve(commander);
  await commander.call('hub');
  const ask = (clients: Client[]) => Promise.all(clients.map((client) => client.query(EVERYTHING)));
  const before = await ask([commander, center, hub.admin]);

  const restored = await hubFrom(await backupOf(hub));

  expect(before[0].incidents.nodes).toMatchObject([
    { ics209s: { nodes: [{}, {}] }, documents: { nodes: [{ state: 'APPROVED' }] } },
  ]);
  expect(await ask([commander, center, hub.admin].map((client) => at(restored, client)))).toEqual(before);
  expect(await at(restored, revoked).send({ query: '{ viewer { id } }' })).toMatchObject({ status: 401 });

  const again = at(restored, commander);
  expect(Buffer.from(await (await download(again, `/attachments/${map}`)).arrayBuffer())).toEqual(png());
  await expect(restored.sql('DELETE FROM core.approval')).rejects.toThrow('never changes');
  expect(await again.publish(incidentId)).toMatchObject({ number: 3 });
  await again.openIncident();
  const { nodes } = await again.call('incidents', {}, 'nodes { number }');
  expect(nodes.map(({ number }: { number: string }) => number.slice(-4)).sort()).toEqual(['0001', '0002']);
  expect(await restored.sql('SELECT sequence FROM coordination.incident ORDER BY 1')).toEqual([
    { sequence: '1' },
    { sequence: '2' },
  ]);
  expect(await faultsIn(restored.databaseUrl)).toEqual([]);
  await expect(restored.sql(`DELETE FROM planning.ics209 WHERE state = 'APPROVED'`)).rejects.toThrow('never changes');
});

test('a subscriber with a cursor from after the backup misses no new report, restore after restore', async () => {
  const [commander, center] = [await hub.agency(), await hub.center('ID.34')];
  const flood = await commander.openIncident();
  let current = hub;

  for (const number of [1, 2]) {
    const file = await backupOf(current);
    await at(current, commander).publish(flood);
    const lost = await at(current, commander).publish(flood);

    current = await hubFrom(file);
    const next = await at(current, commander).publish(flood);
    const stream = at(current, center).subscribe('ics209Published', { after: lost.cursor }, 'id number');

    expect(await stream.take(1)).toEqual([{ id: next.id, number }]);
    expect(Number.isSafeInteger(Number(next.cursor))).toBe(true);
  }
});

test('a backup taken under steady writes is of one moment, and holds all that was acknowledged before it', async () => {
  const commander = await hub.agency();
  const incidents = [await commander.openIncident(), await commander.openIncident()];
  const acknowledged: string[] = [];
  let writing = true;
  const writers = incidents.map(async (incidentId) => {
    const input = { description: 'Rice', amount: '1' };
    while (writing) acknowledged.push((await commander.call('recordCost', { incidentId, input })).id);
  });
  await eventually(() => expect(acknowledged.length).toBeGreaterThan(4));
  const [earlier, file] = [[...acknowledged], newPath()];

  // The backup goes on to the costs only after more have been recorded than the journal that it has read tells of.
  const onTable = async ({ schema }: { schema: string }) => {
    const soFar = acknowledged.length;
    if (schema === 'finance') await eventually(() => expect(acknowledged.length).toBeGreaterThan(soFar + 2));
  };
  await withDb(hub.databaseUrl, (db) => backUp(db, file, { now: new Date(), onTable })).finally(() => {
    writing = false;
    return Promise.all(writers);
  });
  const url = await emptyDatabase();
  await restoreInto(url, file);

  const ids = async (sql: string) => (await runSql(url, sql)).map(({ id }) => id).sort();
  const costs = await ids('SELECT id FROM finance.cost');
  expect(costs).toEqual(expect.arrayContaining(earlier));
  expect(costs).not.toContain(acknowledged.at(-1));
  expect(costs).toEqual(
    await ids(`SELECT content #>> '{details,costId}' AS id FROM core.journal_entry WHERE type = 'cost.recorded'`),
  );
  expect(await faultsIn(url)).toEqual([]);
});

test('a hub that was only started is refused while it runs, and filled once it has stopped', async () => {
  const commander = await hub.agency();
  const file = await backupOf(hub);
  const fresh = await startOn(await emptyDatabase());

  await expect(restoreInto(fresh.databaseUrl, file)).rejects.toThrow('A hub is running on this database.');
  await fresh.stop();
  await restoreInto(fresh.databaseUrl, file);
  await fresh.start();

  expect(await at(fresh, commander).call('viewer')).toEqual({ id: commander.memberId });
});

test('a hub with so much as one agency is refused, and keeps it', async () => {
  const used = await startOn(await emptyDatabase());
  await used.admin.call('createAgency', { input: { code: 'PMI', name: 'Palang Merah' } });
  await used.stop();

  await expect(restoreInto(used.databaseUrl, await backupOf(hub))).rejects.toThrow('This hub already has data');

  expect(await used.sql('SELECT code FROM coordination.agency WHERE NOT hub')).toEqual([{ code: 'PMI' }]);
});
