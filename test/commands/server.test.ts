import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { Client } from '../support/client';
import { useCommands } from '../support/command';

const macs = useCommands();

const READY = /ready at (\S+)\/graphql\n/;

test('every command has --help, and an unknown one is wrong usage', async () => {
  const { stdout } = await macs.run(['--help']);
  const commands = [...stdout.split('Commands:')[1]!.matchAll(/^ {2}(?!help)([\w-]+)/gm)].map(([, name]) => name!);
  expect(commands).toEqual(expect.arrayContaining(['serve', 'demo', 'watch', 'import', 'migrate']));

  for (const name of commands) {
    const help = await macs.run([name, '--help']);
    expect(help).toMatchObject({ code: 0, stdout: expect.stringContaining(`Usage: macs ${name}`), stderr: '' });
  }
  expect(await macs.run(['extinguish'])).toMatchObject({ code: 2, stdout: '' });
});

test('macs demo --once shows twelve reports arriving, one with its 16 districts, and leaves no folder or process behind', async () => {
  const temporary = macs.folder();
  // As /tmp is: under root, PostgreSQL runs as another user.
  chmodSync(temporary, 0o1777);

  const { code, stdout } = await macs.run(['demo', '--once'], { TMPDIR: temporary });

  expect(code).toBe(0);
  expect(stdout.match(/The center receives .*ICS 209 #\d/g)).toHaveLength(12);
  expect(stdout).toMatch(/figures for 16 areas:\n.*\n +Gamping +1 +12 +0 +342 +1368\n/);
  expect(readdirSync(temporary)).toEqual([]);
  expect(execFileSync('ps', ['-Awwo', 'args'], { encoding: 'utf8' })).not.toContain(temporary);
});

test('macs serve shows the administrator’s token once, keeps its data, and exits 0 when told to stop', async () => {
  const serve = ['serve', '--port', '0', '--data', path.join(macs.folder(), 'data')];
  const first = macs.start(serve);
  const [, url] = await first.says('stdout', READY);
  const [, token] = await first.says('stdout', /shown this once: (\S+)/);
  const hub = { url: url!, streams: [] };
  const administrator = new Client(hub, token);
  await administrator.call('createAgency', { input: { code: 'BPBD', name: 'BPBD Contoh' } });
  expect(await first.stop()).toBe(0);

  const second = macs.start(serve);
  hub.url = (await second.says('stdout', READY))[1]!;

  expect(await administrator.call('agency', { code: 'BPBD' }, 'name')).toEqual({ name: 'BPBD Contoh' });
  expect(await second.stop()).toBe(0);
  expect(first.stderr + second.stdout + second.stderr).not.toContain(token);
  expect(second.stdout).not.toContain('shown this once');
});

test('macs serve, as it is built, has every file that the explorer’s page loads', async () => {
  const hub = macs.start(['serve', '--port', '0', '--data', path.join(macs.folder(), 'data')]);
  const [, url] = await hub.says('stdout', READY);
  const page = await (await fetch(`${url}/graphql`, { headers: { accept: 'text/html' } })).text();
  const files = page.match(/explorer\/[\w.-]+/g)!;

  for (const file of files) {
    expect([file, (await fetch(`${url}/${file}`, { method: 'HEAD' })).status]).toEqual([file, 200]);
  }
  expect(await hub.stop()).toBe(0);
});

test('macs serve names the variable of a bad setting', async () => {
  const result = await macs.run(['serve', '--port', '0', '--data', macs.folder()], { MACS_MAX_PAGE_SIZE: 'many' });

  expect(result).toMatchObject({ code: 1, stdout: '', stderr: expect.stringMatching(/^MACS_MAX_PAGE_SIZE: .*\n$/) });
});
