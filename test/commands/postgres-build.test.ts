import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import path from 'node:path';
import { useCommands } from '../support/command';
import { debianPostgres } from '../support/debian-postgres';
import { ADMIN_TOKEN, FrontDoor } from '../support/front-door';

const macs = useCommands();

const failure = (reason: RegExp) => ({ code: 1, stdout: '', stderr: expect.stringMatching(reason) });

const programs = debianPostgres();

(programs ? test : test.skip)('a hub runs on Debian’s PostgreSQL, and its data moves on by a backup', async () => {
  const [old, moved, backup] = ['old', 'moved', 'backup'].map((name) => path.join(macs.folder(), name));
  const debian = { MACS_POSTGRES_PROGRAMS: programs!, MACS_ADMIN_TOKEN: ADMIN_TOKEN };
  const [server, door] = [macs.start(['serve', '--port', '0', '--data', old!], debian), new FrontDoor()];
  door.url = (await server.says('stdout', /ready at (\S+)\/graphql\n/))[1]!;
  const owner = await door.agency();
  await owner.publish(await owner.openIncident());
  await owner.call('registerResource', { input: { name: 'ÉCHELLE', category: 'EQUIPMENT', kind: 'ladder' } });

  expect(await owner.call('resources', { filter: { text: 'échelle' } }, 'nodes { name }')).toEqual({
    nodes: [{ name: 'ÉCHELLE' }],
  });
  expect(await server.stop()).toBe(0);
  expect(await macs.run(['backup', backup!, '--data', old!], debian)).toMatchObject({ code: 0 });
  expect(await macs.run(['restore', backup!, '--data', moved!])).toMatchObject({ code: 0 });
});

test('a folder without PostgreSQL’s programs is refused, in the setting’s name', async () => {
  const result = await macs.run(['migrate', '--data', macs.folder()], { MACS_POSTGRES_PROGRAMS: macs.folder() });

  expect(result).toMatchObject(failure(/^MACS_POSTGRES_PROGRAMS: .*\nName the folder that holds initdb/));
});

/** One message of PostgreSQL's protocol. */
function message(type: string, body: string): Buffer {
  const bytes = Buffer.from(`${type}....${body}`);
  bytes.writeInt32BE(bytes.length - 1, 1);
  return bytes;
}

test('a connection that is ended in the very moment that it opens is an error to report, not a crash', async () => {
  const welcome = [message('R', '\0\0\0\0'), message('Z', 'I')];
  const farewell = message('E', 'SFATAL\0C57P01\0Mterminating connection\0\0');
  const server = createServer((socket) => {
    socket.on('error', () => undefined).once('data', () => socket.end(Buffer.concat([...welcome, farewell])));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const DATABASE_URL = `postgres://macs@127.0.0.1:${(server.address() as AddressInfo).port}/macs`;

  const result = await macs.run(['verify'], { DATABASE_URL }).finally(() => server.close());

  expect(result).toMatchObject(failure(/Could not connect to PostgreSQL/));
});
