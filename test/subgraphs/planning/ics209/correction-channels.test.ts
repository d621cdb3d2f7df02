import { headline } from '../../../../cli/client/summary';
import { unique, type Client } from '../../../support/client';
import { useHub } from '../../../support/hub';
import { download, printedPages, printedText } from '../../../support/pdf';
import { newAddress, useReceivers, type Endpoint } from '../../../support/receivers';

const { receiver, mailServer, environment } = useReceivers();
const hub = useHub({ environment, liveSnapshots: false });

const REASON = 'Angka tertukar: 12 meninggal, bukan 21.';
const [number, address] = [unique('K'), newAddress()];

let center: Client;
let webhook: Endpoint;
let wrong: { id: string };
let update: { id: string };
let correction: { id: string };

const textOf = async (path: string, reader = center) => (await download(reader, path)).text();

// Report 1 is wrong, report 2 repeats it, and report 3 corrects report 1.
beforeAll(async () => {
  const commander = await hub.agency();
  center = await hub.agency({ jurisdiction: ['ID.34'] }, { administrator: true });
  const incidentId = await commander.openIncident({ number });
  await commander.call('setSharing', { incidentId, input: { public: true } });
  webhook = await receiver.webhookOf(center, incidentId);
  await center.call('addMailbox', { input: { address, language: 'en', filter: { ids: [incidentId] } } });
  const reportDead = (total: number) =>
    commander.call('reportFigures', { incidentId, input: { source: 'Posko', public: [{ condition: 'DEAD', total }] } });

  await reportDead(21);
  wrong = await commander.publish(incidentId);
  update = await commander.publish(incidentId);
  await reportDead(12);
  correction = await commander.publish(incidentId, 'id', { corrects: { id: wrong.id, reason: REASON } });
});

test('a webhook and the JSON name the report that is corrected, and that one names its correction', async () => {
  const { data } = (await webhook.called(3))[2]!.event;

  expect(data).toMatchObject({ number: 3, corrects: { id: wrong.id, number: 1, reason: REASON }, correctedBy: null });
  expect(JSON.parse(await textOf(`/reports/${correction.id}.json`))).toEqual(data);
  expect(JSON.parse(await textOf(`/reports/${wrong.id}.json`)).correctedBy).toMatchObject({ ...correction, number: 3 });
});

test('a mail says so in its subject, and gives the reason and the deaths before and after', async () => {
  const { subject, text } = (await mailServer.to(address, 3))[2]!;

  expect(subject).toContain('ICS 209 NO 3 CORRECTION OF NO 1');
  expect(text).toContain(`- REASON FOR CORRECTION (3): ${REASON}`);
  expect(text).toMatch(/- PUBLIC \(31\): 12 dead \(-9\)\s+was: 21 dead/);
});

test('radio text says so in its heading, in both languages', async () => {
  expect(await textOf(`/reports/${correction.id}.txt`)).toMatch(/^ICS 209 NO 3 CORRECTION OF NO 1: /);
  expect(await textOf(`/reports/${correction.id}.txt?lang=id`)).toContain(`\n3 ALASAN KOREKSI: ${REASON}\n`);
  expect(await textOf(`/reports/${wrong.id}.txt`)).toMatch(/^CORRECTED BY REPORT NO 3\nICS 209 NO 1 INITIAL/);
  expect(await textOf(`/reports/${update.id}.txt`)).not.toContain('CORRECT');
});

test('the line that `macs watch` prints says so', async () => {
  expect(headline(JSON.parse(await textOf(`/reports/${correction.id}.json`)))).toContain('#3 (correction of #1)');
});

test('CAP and EDXL reference the report before and the one that is corrected', async () => {
  const cap = await textOf(`/reports/${correction.id}.cap.xml`);
  const references = /<references>(.*)<\/references>/.exec(cap)![1]!.split(' ');
  const envelope = await textOf(`/reports/${correction.id}.edxl.xml`);

  expect(references.map((each) => each.split(',')[1])).toEqual([update.id, wrong.id]);
  expect(cap).toMatch(/<headline>.*CORRECTION OF NO 1/);
  expect(cap).toMatch(/ics209:corrects<\/valueName>\s*<value>1</);
  expect(envelope.match(/(?<=<distributionReference>)[^,]+/g)).toEqual([update.id, wrong.id]);
  expect(await textOf(`/reports/${wrong.id}.cap.xml`)).toContain('<note>CORRECTED BY REPORT NO 3</note>');
});

test('the feeds say which report the latest one corrects', async () => {
  const feed = (name: string) => textOf(`/feeds/${name}?number=${number}`);

  expect(JSON.parse(await feed('incidents.geojson')).features[0].properties).toMatchObject({ correctsReport: 1 });
  expect(await feed('incidents.hxl.csv')).toContain('#meta+corrects+num');
  expect(await feed('cap.atom')).toContain('ICS 209 NO 3 CORRECTION OF NO 1');
});

test('every page of the earlier PDF says that it was corrected, and the correction’s says why', async () => {
  const pages = await printedPages(center, `/reports/${wrong.id}.pdf`);

  expect(pages.filter(({ text }) => !/Corrected by report 3/i.test(text))).toEqual([]);
  expect(await printedText(center, `/reports/${wrong.id}.pdf?lang=id`)).toContain('telah dikoreksi oleh laporan 3');
  expect(await printedText(center, `/reports/${correction.id}.pdf`)).toMatch(/corrects report 1 .*Angka tertukar/);
});

test('the public learns of the correction in every format, and not the reason, which quotes a withheld figure', async () => {
  const path = `/reports/${correction.id}`;
  const copies = [await printedText(hub.anonymous, `${path}.pdf`)];
  for (const format of ['json', 'txt', 'cap.xml']) copies.push(await textOf(`${path}.${format}`, hub.anonymous));

  for (const copy of copies) {
    expect(copy).toMatch(/corrects report 1|"corrects":\{"id"|CORRECTION OF NO 1/);
    expect(copy).not.toContain('tertukar');
  }
});
