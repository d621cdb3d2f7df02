import { createHash } from 'node:crypto';
import { unzipSync } from 'fflate';
import { degrees, PDFDocument } from 'pdf-lib';
import { built, loadOutside } from '../../support/built';
import { unique, type Client } from '../../support/client';
import { attach, geoJson, pdf, png, upload } from '../../support/files';
import { useHub } from '../../support/hub';
import { TestDocument } from '../../support/paperwork';
import { download, pagesIn, printedText } from '../../support/pdf';
import { faultsIn } from '../../upkeep/storage';

const { getDocumentProxy } = loadOutside('unpdf');

const LIMIT = 100_000;
const hub = useHub({ federated: true, environment: { MACS_MAX_ATTACHMENT_BYTES: String(LIMIT) } });

let commander: Client, partner: Client, otherPartner: Client, center: Client, incidentId: string;
beforeAll(async () => {
  [commander, center] = [await hub.agency(), await hub.center('ID.34')];
  incidentId = await commander.openIncident();
  [partner, otherPartner] = [await hub.partnerIn(incidentId, commander), await hub.partnerIn(incidentId, commander)];
});

const sha256 = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex');
const bytesOf = async (response: Response) => Buffer.from(await response.arrayBuffer());
const refusalOf = async (answer: Promise<Response>) => {
  const response = await answer;
  return [response.status, ((await response.json()) as any).errors[0].message];
};
const listedFor = async (reader: Client, id = incidentId): Promise<string[]> =>
  ((await reader.call('incident', { id }, 'attachments { nodes { id } }')).attachments?.nodes ?? []).map(
    (each: any) => each.id,
  );

/** Who gets it: the list, the query and the download must agree. */
async function readersOf(id: string): Promise<string[]> {
  const readers = [];
  for (const [name, reader] of Object.entries({ commander, partner, otherPartner, center })) {
    const isListed = (await listedFor(reader)).includes(id);
    expect((await download(reader, `/attachments/${id}`)).status).toBe(isListed ? 200 : 404);
    expect(await reader.call('attachment', { id })).toEqual(isListed ? { id } : null);
    if (isListed) readers.push(name);
  }
  return readers;
}

describe('attaching', () => {
  test('a file is told by its content, and comes back unchanged, never as a page', async () => {
    const bytes = await pdf('One', 'Two');
    const form = new FormData();
    form.set('file', new Blob([new Uint8Array(bytes)], { type: 'text/html' }), 'plan.html');

    const created = await upload(commander, incidentId, form, { title: 'SK Bupati', purpose: 'decree' });
    const saved = await download(commander, created.headers.get('location')!);

    expect(await created.json()).toMatchObject({
      purpose: 'DECREE',
      pages: 2,
      size: bytes.length,
      sha256: sha256(bytes),
    });
    expect(await bytesOf(saved)).toEqual(bytes);
    expect(Object.fromEntries(saved.headers)).toMatchObject({
      'content-type': 'application/pdf',
      'content-disposition': expect.stringMatching(/^attachment; filename="?plan\.html\.pdf"?$/),
      'content-security-policy': expect.stringContaining('sandbox'),
      'x-content-type-options': 'nosniff',
    });
  });

  test('what is refused says why, and leaves nothing', async () => {
    const before = await listedFor(commander);
    const sent = (bytes: Buffer, query = {}, sender = commander) => refusalOf(upload(sender, incidentId, bytes, query));
    const saying = (status: number, words: string) => [status, expect.stringContaining(words)];

    expect(await sent(Buffer.from('<svg onload="x()"/>'), { name: 'a.png' })).toEqual(saying(400, 'not a PNG'));
    expect(await sent(png().subarray(0, 40))).toEqual(saying(400, 'cut short'));
    expect(await sent(png(50_000, 50_000, Buffer.alloc(1)))).toEqual(saying(413, 'megapixels'));
    expect(await sent(Buffer.alloc(LIMIT + 1))).toEqual(saying(413, `${LIMIT} bytes`));
    expect(await sent(Buffer.alloc(2 * LIMIT))).toEqual(saying(413, `${LIMIT} bytes`));
    expect(await sent(Buffer.alloc(0))).toEqual(saying(400, 'empty'));
    expect(await sent(png(), { audience: 'PUBLIC' })).toEqual(saying(400, 'COMMAND or PARTNER'));
    expect(await sent(png(), {}, center)).toEqual(saying(403, 'takes part'));
    expect(await sent(png(), {}, await hub.tokenFor(commander, { readOnly: true }))).toEqual(saying(403, 'read-only'));
    expect(await sent(png(), {}, await hub.agency())).toEqual(saying(404, 'no such incident'));
    expect(await sent(png(), {}, hub.anonymous)).toEqual(saying(401, 'token'));
    expect(await listedFor(commander)).toEqual(before);
  });

  test('an upload that is sent again with its key is kept once', async () => {
    const key = { 'Idempotency-Key': unique('key') };
    const send = (bytes: Buffer) => upload(commander, incidentId, bytes, {}, key);

    const [first, again] = await Promise.all([send(png()), send(png())]);

    expect([first.status, await again.json()]).toEqual([201, await first.json()]);
    expect((await send(png(5, 5))).status).toBe(409);
  });

  test('a partner’s file reaches the other partners from its approval until it is struck', async () => {
    const id = await attach(partner, incidentId);
    expect(await readersOf(id)).toEqual(['commander', 'partner']);

    await commander.call('approveAttachment', { id });
    expect(await readersOf(id)).toEqual(['commander', 'partner', 'otherPartner']);
    expect(await partner.refusal('strikeAttachment', { id, reason: 'Mine' })).toMatchObject({ code: 'FORBIDDEN' });

    await commander.call('strikeAttachment', { id, reason: 'Out of date' });
    expect(await readersOf(id)).toEqual(['commander', 'partner']);
  });

  test('a file for command stays there, and one that its sender has struck cannot be approved', async () => {
    const secret = await attach(commander, incidentId, png(), { audience: 'COMMAND' });
    await commander.call('approveAttachment', { id: secret });
    const id = await attach(partner, incidentId);
    await partner.call('strikeAttachment', { id, reason: 'Wrong file' });

    expect(await readersOf(secret)).toEqual(['commander']);
    expect(await commander.refusal('approveAttachment', { id })).toMatchObject({ code: 'CONFLICT' });
  });

  test('the bytes cannot be changed; and if they are by force, it shows and no archive is made', async () => {
    const flood = await commander.openIncident();
    const id = await attach(commander, flood);
    await commander.call('approveAttachment', { id });
    const alter = `UPDATE planning.attachment_content SET bytes = 'x' WHERE id = '${id}'`;
    await expect(hub.sql(alter)).rejects.toThrow('never changes');
    expect(await faultsIn(hub.databaseUrl)).toEqual([]);

    await hub.sql(`SET session_replication_role = replica; ${alter}`);

    expect(await faultsIn(hub.databaseUrl)).toMatchObject([
      { subjectId: flood, problem: `attachment ${id} has been altered since it was attached` },
    ]);
    await expect(download(commander, `/incidents/${flood}/archive.zip`).then(bytesOf)).rejects.toThrow();
  });
});

describe('on paper', () => {
  let sitePlan: TestDocument;
  beforeAll(async () => {
    const day = { from: hub.hoursFromNow(0), to: hub.hoursFromNow(24) };
    sitePlan = new TestDocument('Ics208HM', {
      periodId: (await commander.call('addOperationalPeriod', { incidentId, input: day })).id,
    });
  });

  test('a signed form prints its map for its readers, even once the map is struck', async () => {
    const map = await attach(commander, incidentId, geoJson('Titik Kumpul'));
    await sitePlan.edit(commander, { siteMap: map });
    expect((await download(partner, `/attachments/${map}`)).status).toBe(404);
    const { id } = await sitePlan.approve(commander);

    await commander.call('strikeAttachment', { id: map, reason: 'Out of date' });

    expect(await printedText(partner, `/documents/${id}.pdf`)).toContain('Titik Kumpul');
  });

  test('a form cannot be signed or approved with a map that was struck meanwhile', async () => {
    const map = await attach(commander, incidentId);
    await sitePlan.edit(commander, { siteMap: map });
    const { id, awaiting } = await sitePlan.sign(commander, 'id awaiting');

    await commander.call('strikeAttachment', { id: map, reason: 'Wrong site' });

    const refusal = { code: 'CONFLICT', message: expect.stringContaining('has been struck') };
    expect(await commander.refusal('approveIcs208HM', { id, as: awaiting[0] })).toEqual(refusal);
    await sitePlan.edit(commander, { location: 'Tank 4' });
    await expect(sitePlan.sign(commander)).rejects.toThrow('has been struck');
  });

  test('a form does not carry a file for command to a partner', async () => {
    await sitePlan.edit(commander, {
      siteMap: await attach(commander, incidentId, geoJson('Gudang'), { audience: 'COMMAND' }),
    });
    const route = `/documents/${(await sitePlan.approve(commander)).id}.pdf`;

    expect(await printedText(commander, route)).toContain('Gudang');
    expect(await printedText(partner, route)).toMatch(/^(?!.*Gudang).*Withheld/s);
  });

  test('a form takes only a picture of its own incident that stands', async () => {
    const edit = (map: string) => sitePlan.edit(commander, { siteMap: map });
    const struck = await attach(commander, incidentId);
    await commander.call('strikeAttachment', { id: struck, reason: 'Wrong file' });

    await expect(edit(struck)).rejects.toThrow('CONFLICT');
    await expect(edit(await attach(commander, await commander.openIncident()))).rejects.toThrow('NOT_FOUND');
    await expect(edit(await attach(commander, incidentId, await pdf('One')))).rejects.toThrow('cannot be drawn');
  });

  test('the incident’s map shows its facilities to those who may know of them', async () => {
    const point = { latitude: -7.7, longitude: 110.4 };
    await commander.call('openFacility', { incidentId, input: { kind: 'SHELTER', name: 'Barak Contoh', point } });

    expect(await printedText(partner, `/incidents/${incidentId}/map.pdf`)).toContain('Barak Contoh');
    expect((await download(center, `/incidents/${incidentId}/map.pdf`)).status).toBe(404);
  });

  test('an attached PDF is numbered with the rest, upright, with what was typed into it and no script', async () => {
    const source = await PDFDocument.create();
    const field = source.getForm().createTextField('name');
    field.setText('Typed in');
    field.addToPage(source.addPage());
    const turned = source.addPage();
    turned.setRotation(degrees(90));
    turned.drawText('Sideways', { x: 200, y: 200, rotate: degrees(90) });
    source.addJavaScript('open', 'app.alert(1)');
    const incident = { id: incidentId, name: 'Banjir', number: '1', timeZone: 'UTC', exercise: false };
    const margins = { incident, name: 'Plan', state: null };

    const plan = await built('formats/pdf/print').print(hub.running.platform.threads, {
      ...{ language: 'en', paper: 'a4', title: 'Plan', printedAt: hub.hoursFromNow(0) },
      parts: [
        { ...margins, content: { toc: {} } },
        { ...margins, attachmentId: 'a', listedAs: 'Decree' },
        { ...margins, attachmentId: 'b', listedAs: 'Photograph' },
      ],
      assets: {
        a: { name: 'Decree', mediaType: 'application/pdf', bytes: await source.save() },
        b: { name: 'The bridge', mediaType: 'image/png', bytes: png() },
      },
    });

    const expected = [/Decree 2\s+Photograph 4/, /Typed in.*Page 2 of 4/s, /Sideways.*Page 3 of 4/s, /The bridge/];
    const pages = await pagesIn(plan);
    expect(pages).toMatchObject(expected.map((each) => ({ text: expect.stringMatching(each) })));
    const document = await getDocumentProxy(structuredClone(new Uint8Array(plan)));
    const { items } = await (await document.getPage(3)).getTextContent();
    const [across, up] = (items[0] as any).transform;
    expect(Math.atan2(up, across)).toBeCloseTo(0);
    expect([await document.getJSActions(), await (await document.getPage(2)).getAnnotations()]).toEqual([null, []]);
  });
});

describe('the archive', () => {
  let flood: string, clerk: Client, route: string;
  beforeAll(async () => {
    flood = await commander.openIncident();
    clerk = await hub.holderOf('DOCUMENTATION_UNIT_LEADER', flood, commander);
    route = `/incidents/${flood}/archive.zip`;
    const day = { from: hub.hoursFromNow(0), to: hub.hoursFromNow(24) };
    const { id: periodId } = await commander.call('addOperationalPeriod', { incidentId: flood, input: day });
    const safety = new TestDocument('Ics208', { periodId });
    for (const message of ['Wear a vest', 'Wear boots']) {
      await safety.edit(commander, { message });
      await safety.sign(commander);
    }
    await commander.publish(flood);
    const items = [{ category: 'VESSEL', kind: 'Boat', quantity: 1, neededAt: hub.hoursFromNow(1) }];
    await commander.call('requestResources', {
      incidentId: flood,
      input: { priority: 'LOW', deliverTo: 'Posko', items },
    });
    const report = (mutation: string, input: object) => commander.call(mutation, { incidentId: flood, input });
    await report('sendMessage', { to: { position: 'RESOURCES_UNIT_LEADER' }, subject: 'Boats', text: 'Two more.' });
    await report('reportRapidAssessment', { team: 'TRC Contoh', localCapacity: 'Two boats' });
    // The Documentation Unit may not read a mishap, so its archive has none.
    await report('reportMishap', { kind: 'INJURY', narrative: 'Slipped on the ramp.' });
    await attach(commander, flood, geoJson(), { name: 'peta é.geojson' });
    await commander.call('strikeAttachment', { id: await attach(commander, flood), reason: 'Wrong file' });
  });

  test('is for the Documentation Unit or above', async () => {
    const others = [await hub.holderOf('SAFETY_OFFICER', flood, commander), center, partner, hub.anonymous];
    const statuses = await Promise.all(others.map(async (other) => (await download(other, route)).status));
    expect(statuses).toEqual([403, 403, 404, 401]);
  });

  test('breaks off if a subgraph fails part of the way', async () => {
    hub.down.add('logistics');
    const response = await download(clerk, route);
    await expect(bytesOf(response)).rejects.toThrow();
  });

  test('of a closed incident holds every signed version, report, record and file, with checksums', async () => {
    await commander.call('closeIncident', { incidentId: flood });
    const { revision } = await commander.call('incident', { id: flood }, 'revision');

    const { SHA256SUMS, ...files } = unzipSync(await bytesOf(await download(clerk, route)));

    const text = (path: string) => Buffer.from(files[path]!).toString();
    const both = (stem: string) => ['pdf', 'json'].map((ending) => expect.stringMatching(`^${stem}\\.${ending}$`));
    const attached = ['attachments/001_peta é.geojson', 'attachments/struck/002_attachment.png'];
    expect(Object.keys(files)).toEqual([
      'journal.jsonl',
      ...both('documents/period-001/ICS-208_r1'),
      ...both('documents/period-001/ICS-208_r2'),
      ...both('reports/ICS-209_001'),
      ...both('records/ICS-213/ICS-213_.+'),
      ...both('records/ICS-213RR/ICS-213RR_.+'),
      ...both('records/TRC/TRC_.+'),
      ...[...attached, 'README.txt', 'index.json'],
    ]);
    const sums = Object.entries(files).map(([path, bytes]) => ({ path, sha256: sha256(bytes) }));
    expect(Buffer.from(SHA256SUMS!).toString()).toBe(sums.map((each) => `${each.sha256}  ${each.path}\n`).join(''));
    expect(JSON.parse(text('index.json'))).toMatchObject({ revision, files: sums.slice(0, -1) });
    expect(text('journal.jsonl').trimEnd().split('\n')).toHaveLength(revision);
    const first = 'documents/period-001/ICS-208_r1';
    expect(JSON.parse(text(`${first}.json`))).toMatchObject({ message: 'Wear a vest', state: 'SUPERSEDED' });
    expect((await pagesIn(files[`${first}.pdf`]!))[0]!.text).toContain('Wear a vest');
    expect(text('README.txt')).toContain(`${attached[1]}\r\n    attachment.png, Other, Struck out`);
    expect(text(attached[0]!)).toBe(geoJson().toString());
  });
});
