import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { event, fileOf, fire, march, type Row } from '../workers/imports/exports';
import { unique, type Client } from '../support/client';
import { useCommands } from '../support/command';
import { useHub } from '../support/hub';
import { eventually } from '../support/wait';

const macs = useCommands();
const hub = useHub();

const as = ({ token }: Client) => ['--url', hub.url, '--token', token!];

describe('macs watch', () => {
  test('prints a line for each report after a cursor, and no name can control the terminal', async () => {
    const commander = await hub.agency();
    const flood = await commander.openIncident({ name: 'Banjir\u001b[2J\u009b2J\nKali' });
    const { cursor } = await commander.publish(flood);
    await commander.publish(flood);

    const plain = macs.start(['watch', '--after', cursor, ...as(commander)]);
    const json = macs.start(['watch', '--json', '--after', cursor], {
      MACS_URL: hub.url,
      MACS_TOKEN: commander.token!,
    });
    await Promise.all([plain.says('stdout', /\n/), json.says('stdout', /\n/)]);

    expect(await Promise.all([plain.stop(), json.stop()])).toEqual([0, 0]);
    expect(plain.lines).toEqual([expect.stringMatching(/ICS 209 #2 \(update\): Banjir .*Kali .* WIB/)]);
    expect(json.lines.map((line) => JSON.parse(line))).toMatchObject([
      { number: 2, incidentName: 'Banjir\u001b[2J\u009b2J\nKali' },
    ]);
    expect([...plain.lines, ...json.lines].join('')).not.toMatch(/\p{Cc}/u);
  });

  /** Does something while the hub serves on another port, so that a watcher surely misses it. */
  async function outOfReach(action: () => Promise<unknown>): Promise<void> {
    const { url } = hub;
    await hub.stop();
    hub.url = '';
    await hub.start();
    await action();
    await hub.stop();
    hub.url = url;
    await hub.start();
  }

  test.each([
    ['before its first report', 0, [2, 3]],
    ['after a report', 1, [2, 3, 4]],
  ])('resumes by itself when the hub restarts %s, with no gap or repeat', async (_, seen, numbers) => {
    const commander = await hub.agency();
    const flood = await commander.openIncident();
    await commander.publish(flood);
    const watch = macs.start(['watch', '--json', ...as(commander)]);
    await watch.says('stderr', /Watching/);
    if (seen > 0) await commander.publish(flood);
    await eventually(() => expect(watch.lines).toHaveLength(seen));

    await outOfReach(() => commander.publish(flood));
    await commander.publish(flood);

    await eventually(() => expect(watch.lines.map((line) => JSON.parse(line).number)).toEqual(numbers));
    expect(watch.stderr).toContain('Reconnecting');
  });

  test('exits 1 on a wrong token, on a cursor that the hub never issued, and when its token is revoked', async () => {
    const center = await hub.center('ID');
    const watch = macs.start(['watch', ...as(center)]);
    const [wrong, ahead] = await Promise.all([
      macs.run(['watch', '--url', hub.url, '--token', 'wrong']),
      macs.run(['watch', '--after', '999999', ...as(center)]),
      watch.says('stderr', /Watching/),
    ]);
    await hub.admin.call('revokeToken', { id: center.tokenId });

    expect(wrong).toMatchObject({ code: 1, stdout: '', stderr: expect.stringMatching(/token/) });
    expect(ahead).toMatchObject({ code: 1, stdout: '', stderr: expect.stringMatching(/not issued cursor 999999/) });
    expect(await watch.exited).toBe(1);
    expect(watch.stderr).toMatch(/revoked/);
  });
});

describe('macs import', () => {
  function saved(rows: Row[]): string {
    const file = path.join(macs.folder(), 'export.csv');
    writeFileSync(file, fileOf(rows));
    return file;
  }

  test('puts the result on standard output and progress on standard error', async () => {
    const [lead, gulch] = [await hub.agency(), unique('FIRE')];
    const file = saved([fire(gulch, march(1)), fire(gulch, march(2))]);

    const first = await macs.run(['import', file, '--agency', lead.agencyCode, ...as(hub.admin)]);
    const second = await macs.run(['import', file, '--json', ...as(hub.admin)]);

    expect(first).toMatchObject({
      code: 0,
      lines: [`Imported 2 reports and 1 new incident, led by ${lead.agencyCode}.`],
      stderr: expect.stringContaining('100% (2 of 2 records)'),
    });
    expect(second.code).toBe(0);
    expect(JSON.parse(second.stdout)).toMatchObject({ state: 'DONE', records: 2, newRecords: 0 });
  });

  test('exits 1 and lists every bad row, with a hub or without', async () => {
    const file = saved([event('A', { Meninggal: -1 }), event('B'), event('C', { Provinsi: 'ATLANTIS' })]);
    const stderr = expect.stringMatching(
      /^export\.csv, row 2, "Meninggal".*\nexport\.csv, row 4, "Provinsi".*\nNothing was imported\.\n$/,
    );

    const results = await Promise.all([as(hub.admin), ['--dry-run']].map((how) => macs.run(['import', file, ...how])));

    for (const result of results) expect(result).toMatchObject({ code: 1, stdout: '', stderr });
  });

  test('exits 1 on a missing file or a sender who may not import, and 2 on wrong usage', async () => {
    const file = saved([event('A')]);

    const [missing, forbidden, usage] = await Promise.all([
      macs.run(['import', `${file}.gone`, ...as(hub.admin)]),
      macs.run(['import', file, ...as(await hub.agency())]),
      macs.run(['import']),
    ]);

    expect(missing).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining('Could not read') });
    expect(forbidden).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining('administrator') });
    expect(usage).toMatchObject({ code: 2, stdout: '' });
  });

  test('--dry-run --json needs no hub, and prints each record with null where the file is silent', async () => {
    const file = saved([fire('2024-TXABC-000123', march(1), { EstimatedCostToDate: '82500.50' })]);

    const { code, lines } = await macs.run(['import', file, '--dry-run', '--json']);

    expect(code).toBe(0);
    expect(lines.map((line) => JSON.parse(line))).toMatchObject([
      {
        ...{ incidentNumber: '2024-TXABC-000123', incidentName: 'Dry Gulch', hazard: 'WILDFIRE', region: 'US.TX' },
        ...{ asOf: march(1), final: false, size: { value: 100, unit: 'acres' }, costToDate: '82500.5' },
        ...{ percentContained: null, totalPersonnel: null, dead: null, missing: null, injured: null },
      },
    ]);
  });
});
