import type { Client } from '../../../support/client';
import { useHub } from '../../../support/hub';
import { download, printedPages, printedText } from '../../../support/pdf';
import { newAddress, useReceivers } from '../../../support/receivers';

const { mailServer, environment } = useReceivers();
const hub = useHub({ environment, liveSnapshots: false });

let commander: Client;
let incidentId: string;

const report = (...rows: [condition: string, total: number][]) =>
  commander.call('reportFigures', {
    incidentId,
    input: { source: 'Posko', public: rows.map(([condition, total]) => ({ condition, total })) },
  });
const move = (block: number, audience: string) =>
  commander.call('setIcs209BlockAudience', { incidentId, block, audience });
const textOf = async (reader: Client, path: string) => (await download(reader, path)).text();

beforeAll(async () => {
  commander = await hub.agency();
});

beforeEach(async () => {
  incidentId = await commander.openIncident({ point: { latitude: -7.7654, longitude: 110.4 } });
  await commander.call('setSharing', { incidentId, input: { public: true } });
});

describe('a draft that is downloaded as an audience gets it', () => {
  test('has only that audience’s blocks, and is marked as theirs, in every format', async () => {
    await report(['DEAD', 987]);
    await move(22, 'COORDINATION');
    const { id } = await commander.prepare(incidentId);
    const copy = (format: string) => textOf(commander, `/reports/${id}.${format}?seenBy=PUBLIC`);
    const pages = await printedPages(commander, `/reports/${id}.pdf?seenBy=PUBLIC`);

    expect(await textOf(commander, `/reports/${id}.txt?seenBy=COMMAND`)).toMatch(/^COPY FOR COMMAND ONLY.*987 dead/s);
    for (const text of [
      await copy('txt'),
      await copy('cap.xml'),
      await copy('edxl.xml'),
      ...pages.map((p) => p.text),
    ]) {
      expect(text).toContain('COPY FOR THE PUBLIC');
      expect(text).not.toMatch(/\b987\b|7\.7654/);
    }
    expect(await copy('cap.xml')).toContain('<scope>Public</scope>');
    expect(JSON.parse(await copy('json'))).toMatchObject({
      ...{ audience: 'PUBLIC', publicStatus: null, point: null, warnings: [] },
      incident: { audience: 'PUBLIC', point: null },
    });
  });

  test('gives nobody more than their own copy, and an unknown audience is refused', async () => {
    await report(['DEAD', 987]);
    const { id } = await commander.publish(incidentId);

    expect(await textOf(hub.anonymous, `/reports/${id}.txt?seenBy=COMMAND`)).toMatch(
      /^COPY FOR THE PUBLIC.*31 PUBLIC: WITHHELD/s,
    );
    for (const format of ['txt', 'pdf']) {
      const answer = await download(commander, `/reports/${id}.${format}?seenBy=press`);
      expect([answer.status, await answer.text()]).toEqual([400, expect.stringContaining('?seenBy=PUBLIC')]);
    }
  });
});

test('block 31’s total stays the sum of its rows, and the PDF says that it is no head count', async () => {
  await report(['EVACUATED', 750], ['IN_TEMPORARY_SHELTER', 450]);

  const { id, publicStatus } = await commander.publish(incidentId, 'id publicStatus { total }');

  expect(publicStatus.total).toBe(1200);
  expect(await printedText(commander, `/reports/${id}.pdf`)).toMatch(/Sum of the rows, not a head count[^\d]*\+1,200/);
  expect(await textOf(commander, `/reports/${id}.txt`)).not.toContain('1200');
});

test('when block 31 is merely made public, the graph counts from nothing, and no text or PDF shows a change', async () => {
  const [reader, address] = [await hub.agency({}, { administrator: true }), newAddress()];
  await reader.call('addMailbox', { input: { address, language: 'en', filter: { ids: [incidentId] } } });
  await report(['DEAD', 4]);
  await commander.publish(incidentId);
  await move(31, 'PUBLIC');
  const { id } = await commander.publish(incidentId);

  expect(await reader.call('ics209', { id }, 'uncomparedBlocks publicStatus { change }')).toEqual({
    uncomparedBlocks: [31],
    publicStatus: { change: 4 },
  });
  expect(await textOf(reader, `/reports/${id}.txt`)).toContain('\n31 PUBLIC: 4 dead\n');
  expect(await printedText(reader, `/reports/${id}.pdf`)).not.toContain('+4');
  expect((await mailServer.to(address, 2))[1]!.text).toMatch(
    /Nothing that can be compared has changed since report 1.*not compared:\s+- PUBLIC \(31\): 4 dead\s/s,
  );
});

test('a figure that was unknown shows no rise in text or on paper, and one that was zero does', async () => {
  await report(['DEAD', 0]);
  await commander.publish(incidentId);
  await report(['DEAD', 2], ['MISSING', 9]);
  await move(31, 'PUBLIC');
  const { id, publicStatus } = await commander.publish(incidentId, 'id publicStatus { change }');
  const text = await textOf(commander, `/reports/${id}.txt`);
  const rowsFor = async (seenBy: string) =>
    JSON.parse(await textOf(commander, `/reports/${id}.json?seenBy=${seenBy}`)).uncomparedRows;

  expect(publicStatus.change).toBe(11);
  expect(text).toContain('\n31 PUBLIC: 2 dead (+2); 9 missing\n');
  expect(text).toContain('\n39 NEEDS: none recorded\n');
  expect((await printedText(commander, `/reports/${id}.pdf`)).match(/\+\d+/g)).toEqual(['+2']);
  expect([await rowsFor('COMMAND'), await rowsFor('PUBLIC')]).toEqual([[{ block: 31, condition: 'MISSING' }], []]);
});

test('the PDF of a flood that is 60% completed says nothing of containment', async () => {
  await commander.call('updateSituation', { incidentId, input: { percentCompleted: 60 } });

  const printed = await printedText(commander, `/reports/${(await commander.publish(incidentId)).id}.pdf`);

  expect(printed).toMatch(/8\. Percent completed 60%/i);
  expect(printed).not.toMatch(/contained/i);
});
