import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { unzipSync } from 'fflate';
import { wholeZip } from '../../formats/archive/zip';
import { unique, type Client } from '../support/client';
import { useCommands } from '../support/command';
import { attach, png } from '../support/files';
import { useHub } from '../support/hub';

const macs = useCommands();
const hub = useHub({ federated: true });

const exported = ({ token }: Client, ...args: string[]) =>
  macs.run(['export', ...args, '--url', hub.url, '--token', token!]);

test('an incident is exported by its number, and an earlier export is not replaced unasked', async () => {
  const [commander, number] = [await hub.agency(), unique('360/BPBD')];
  const flood = await commander.openIncident({ number });
  await attach(commander, flood, png(), { name: 'peta.png' });
  const out = path.join(macs.folder(), 'flood.zip');

  expect(await exported(commander, number, '--out', out)).toMatchObject({ code: 0, stderr: '' });
  expect(Buffer.from(unzipSync(readFileSync(out))['attachments/001_peta.png']!)).toEqual(png());
  expect(await exported(commander, flood, '--out', out)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('--force'),
  });
  await expect(buffer(wholeZip(Readable.from([readFileSync(out).subarray(0, -1)])))).rejects.toThrow('ended early');
});

test('a paper that cannot be printed goes in as its values and a note, and the rest as ever', async () => {
  const commander = await hub.agency();
  const flood = await commander.openIncident();
  await commander.publish(flood);
  await commander.publish(flood);
  const out = path.join(macs.folder(), 'flood.zip');
  jest.spyOn(hub.running.platform.threads, 'run').mockRejectedValueOnce(new Error('No glyph at /secret/path'));

  expect(await exported(commander, flood, '--out', out)).toMatchObject({ code: 0 });

  const files = unzipSync(readFileSync(out));
  const textOf = (name: string) => Buffer.from(files[name]!).toString();
  expect(Object.keys(files).filter((name) => name.startsWith('reports/'))).toEqual(
    ['001_NOT_PRINTED.txt', '001.json', '002.pdf', '002.json'].map((name) => `reports/ICS-209_${name}`),
  );
  expect(textOf('README.txt')).toContain('COULD NOT BE PRINTED');
  expect(textOf('reports/ICS-209_001_NOT_PRINTED.txt')).not.toContain('secret');
  expect(hub.logged.join()).toContain('No glyph');
});

test('an export that is refused, or breaks off, leaves no file', async () => {
  const commander = await hub.agency();
  const flood = await commander.openIncident();
  const folder = macs.folder();
  const failure = async (client: Client) => {
    const { code, stderr } = await exported(client, flood, '--out', path.join(folder, 'flood.zip'));
    expect([code, readdirSync(folder)]).toEqual([1, []]);
    return stderr;
  };

  expect(await failure(await hub.agency())).toContain('There is no incident');
  expect(await failure(await hub.colleagueOf(commander))).toContain('Documentation Unit Leader');
  hub.down.add('logistics');
  expect(await failure(commander)).toContain('was not written');
});
