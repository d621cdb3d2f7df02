/** The code in the manual and the example, run as it stands there. */
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Client } from '../support/client';
import { useCommands } from '../support/command';
import { TestHub, useHub } from '../support/hub';
import { Link } from '../support/link';
import { OtherHub } from '../support/seals';
import { eventually } from '../support/wait';

const ROOT = path.join(__dirname, '../..');
const folder = mkdtempSync(path.join(tmpdir(), 'macs-recipes-'));
const macs = useCommands();
const hub = useHub();

const running: ChildProcess[] = [];

async function stop(child: ChildProcess): Promise<void> {
  if (child.exitCode === null && child.signalCode === null && child.kill()) await once(child, 'exit');
}
afterEach(() => Promise.all(running.splice(0).map(stop)));
afterAll(() => rmSync(folder, { recursive: true }));

function start(program: string, args: string[], environment: Record<string, string>) {
  const child = spawn(program, args, { cwd: folder, env: { PATH: process.env.PATH, ...environment } });
  running.push(child);
  const output = { child, stdout: '', stderr: '' };
  child.stdout.on('data', (text) => (output.stdout += text));
  child.stderr.on('data', (text) => (output.stderr += text));
  return output;
}

/** The first code under a heading of the page on subscribing. */
function recipe(heading: string): string {
  const page = readFileSync(path.join(ROOT, 'docs/subscribing.md'), 'utf8');
  return /```\w+\n(.*?)```/s.exec(page.split(`## ${heading}\n`)[1]!)![1]!;
}

async function flood() {
  const commander = await hub.agency();
  const id = await commander.openIncident();
  return { publish: () => commander.publish(id), environment: { MACS_URL: hub.url, MACS_TOKEN: commander.token! } };
}

describe('subscribing', () => {
  test('from JavaScript misses and repeats nothing, across a dropped link and a restart', async () => {
    const [{ publish, environment }, link] = [await flood(), await new Link(hub).open()];
    symlinkSync(path.join(ROOT, 'node_modules'), path.join(folder, 'node_modules'));
    writeFileSync(path.join(folder, 'follow.mjs'), recipe('From JavaScript'));
    const follow = (more = {}) =>
      start(process.execPath, ['follow.mjs'], { ...environment, MACS_URL: link.url, ...more });
    const lines = (...numbers: number[]) => numbers.map((number) => `Banjir Contoh: report ${number}\n`).join('');

    try {
      await publish();
      const first = follow();
      await eventually(() => expect(first.stdout).toBe(lines(1)));
      link.cut();
      const { cursor } = await publish();
      await eventually(() => expect(first.stderr).toMatch(/Reconnecting.*Reconnecting/s));
      link.mend();
      await eventually(() => expect(readFileSync(path.join(folder, 'cursor'), 'utf8')).toBe(cursor));
      await stop(first.child);
      await publish();
      const [second, refused] = [follow(), follow({ MACS_TOKEN: 'wrong' })];

      await eventually(() => expect([first.stdout, second.stdout]).toEqual([lines(1, 2), lines(3)]));
      await eventually(() => expect(refused.stderr).toContain('Error: The hub has refused this token.'));
    } finally {
      await link.close();
    }
  });

  test('from curl gets each report as an event, and goes on after Last-Event-ID', async () => {
    const { publish, environment } = await flood();
    const curl = (more = '') => start('sh', ['-c', `exec ${recipe('Server-sent events').trim()} ${more}`], environment);
    const numbersIn = ({ stdout }: { stdout: string }) =>
      [...stdout.matchAll(/^data: (.+)\n/gm)].map(([, json]) => JSON.parse(json!).data.ics209Published.number);

    await publish();
    const whole = curl();
    await eventually(() => expect(numbersIn(whole)).toEqual([1]));
    const resumed = curl(`-H 'Last-Event-ID: ${/^id: (\d+)/m.exec(whole.stdout)![1]}'`);
    await publish();

    await eventually(() => expect([whole, resumed].map(numbersIn)).toEqual([[1, 2], [2]]));
  });
});

describe('the hospital beds example', () => {
  const EXAMPLE = path.join(ROOT, 'examples/hospital-beds');
  const listing = (...subgraphs: object[]) => {
    const file = path.join(macs.folder(), 'partners.json');
    writeFileSync(file, JSON.stringify({ subgraphs }));
    return file;
  };
  async function serve() {
    const server = start(process.execPath, [path.join(EXAMPLE, 'server.mjs')], { MACS_URL: hub.url, PORT: '0' });
    return { ...server, url: await eventually(() => /http\S+graphql/.exec(server.stdout)![0]) };
  }

  test('adds beds to an incident, takes only the hub’s tokens, and costs only its field when it stops', async () => {
    const beds = await serve();
    const commander = await hub.agency();
    const id = await commander.openIncident();
    await commander.call('setSharing', { incidentId: id, input: { public: true } });
    const identity = async () => [
      await commander.call('hub'),
      await (await fetch(`${hub.url}/.well-known/jwks.json`)).json(),
    ];
    const before = await identity();

    // A second replica, on the same database: the example checks its tokens against the first one's keys.
    const replica = new TestHub({
      environment: { MACS_PARTNERS_FILE: listing({ name: 'hospital-beds', url: beds.url, timeoutMs: 20_000 }) },
    });
    replica.databaseUrl = hub.databaseUrl;
    await replica.start();
    const ask = (token?: string) =>
      new Client(replica, token).send({ query: `{ incident(id: "${id}") { name hospitalBeds { general } } }` });
    try {
      await eventually(async () =>
        expect((await ask(commander.token)).data.incident.hospitalBeds).toEqual([{ general: 42 }, { general: 17 }]),
      );
      expect((await ask()).errors).toMatchObject([{ extensions: { code: 'FORBIDDEN' } }]);
      for (const token of [commander.token, new OtherHub().seal('JWT', { aud: 'hospital-beds', sub: 'someone' })]) {
        const direct = new Client({ url: new URL(beds.url).origin, streams: [] }, token);
        expect((await direct.send({ query: '{ __typename }' })).status).toBe(401);
      }

      await stop(beds.child);
      expect(await ask(commander.token)).toMatchObject({
        data: { incident: { name: 'Banjir Contoh', hospitalBeds: null } },
        errors: [{ extensions: { code: 'UNAVAILABLE' } }],
      });
    } finally {
      await replica.stop();
    }
    await hub.stop();
    await hub.start();
    expect(await eventually(identity)).toEqual(before);
  });

  test('`macs compose` prints the graph with it', async () => {
    const { code, stdout, stderr } = await macs.run(['compose'], {
      MACS_PARTNERS_FILE: path.join(EXAMPLE, 'partners.json'),
    });

    expect([code, stderr]).toEqual([0, 'hospital-beds fits.\n']);
    expect(stdout).toMatch(/type Incident \{[^}]*hospitalBeds: \[HospitalBeds!\]/);
  });

  test('`macs compose --check` says why each other subgraph does not fit', async () => {
    const [schema, broken] = [path.join(EXAMPLE, 'schema.graphql'), path.join(folder, 'broken.graphql')];
    writeFileSync(broken, 'type Incident {');
    const link = await new Link(hub).open();
    link.cut();
    const { url } = link;
    const file = listing(
      { name: 'beds', url, schema },
      { name: 'twin', url, schema },
      { name: 'broken', url, schema: broken },
      { name: 'down', url },
    );

    const { code, stdout, stderr } = await macs.run(['compose', '--check', '--file', file]).finally(() => link.close());

    expect(stdout).toMatch(
      /^beds fits\.\ntwin does not fit:\n.*Incident\.hospitalBeds.*broken does not fit:\n {2}Syntax Error.*down does not fit:\n {2}Its schema could not be had/s,
    );
    expect([code, stderr]).toEqual([1, 'The hub would run without twin, broken, down.\n']);
  });
});
