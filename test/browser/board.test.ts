import type { Locator, Page } from 'playwright-core';
import { importFile } from '../workers/imports/exports';
import { useHub } from '../support/hub';
import { Link } from '../support/link';
import { eventually } from '../support/wait';
import { barriersOn, settled, useBrowser } from './support/browser';

const hub = useHub();
const link = new Link(hub);
beforeAll(() => link.open());
afterAll(() => link.close());
const visit = useBrowser(link);

const rowOf = (page: Page, name: string) => page.getByRole('article', { name, exact: true });
const figure = (within: Locator, label: string) => within.locator(`dt:text-is("${label}") + dd`).innerText();
const totalsOn = (page: Page) => page.getByRole('region', { name: 'Totals' });

test('an approved report changes a center’s board by itself, and is acknowledged', async () => {
  const [commander, center] = await Promise.all([hub.agency(), hub.center('ID.33')]);
  const incidentId = await commander.openIncident({ name: 'Banjir Kali Uji', region: 'ID.33.01' });
  await commander.openIncident({ name: 'Gladi Uji', region: 'ID.33.74', hazard: 'FIRE', exercise: true });
  await hub.admin.call('setReportingRule', {
    agencyId: center.agencyId,
    input: {
      firstReport: { hoursOpen: 0 },
      nextReports: { interval: 'DAILY' },
      graceMinutes: 0,
      filter: { ids: [incidentId] },
    },
  });
  const page = await visit(center);
  const row = rowOf(page, 'Banjir Kali Uji');
  const overdue = page.getByRole('region', { name: 'Overdue reports' }).getByRole('link', { name: 'Banjir Kali Uji' });
  await row.getByText('No report yet').waitFor();
  await overdue.waitFor();
  await rowOf(page, 'Gladi Uji').getByText('Exercise').waitFor();
  await page.getByText('2 by region only').waitFor();

  const counts = [
    { condition: 'DEAD', total: 0 },
    { condition: 'EVACUATED', total: 1200, estimated: true },
  ];
  await commander.call('reportFigures', { incidentId, input: { source: 'Posko', public: counts } });
  const { id: reportId } = await commander.publish(incidentId);

  await row.getByText('Report 1').waitFor();
  await row.getByText('New', { exact: true }).waitFor();
  expect(await Promise.all(['Dead', 'Missing', 'Evacuated'].map((label) => figure(row, label)))).toEqual([
    '0',
    'Unknown',
    '~1,200',
  ]);
  await eventually(async () => expect(await figure(totalsOn(page), 'Evacuated')).toBe('~1,200'));
  await commander.openIncident({ name: 'Belum Melapor', region: 'ID.33.02' });
  await totalsOn(page).getByText('from 1 of 2').first().waitFor();
  await overdue.waitFor({ state: 'detached' });
  expect(await barriersOn(page)).toEqual([]);

  await row.getByRole('button', { name: 'Acknowledge' }).click();
  await row.getByText('Acknowledged', { exact: true }).waitFor();
  const { nodes } = await commander.call('proofOfDelivery', { reportId }, 'nodes { acknowledgement { by } }');
  expect(nodes).toEqual([{ acknowledgement: { by: center.name } }]);

  await page.getByLabel('Hazard', { exact: true }).selectOption('Fire');
  await row.waitFor({ state: 'detached' });
  await page.reload();
  await rowOf(page, 'Gladi Uji').waitFor();
  expect(await page.getByRole('article').count()).toBe(1);
});

test('a new name, a colleague’s acknowledgement and a closing each reach the board by themselves', async () => {
  const [commander, center] = await Promise.all([hub.agency(), hub.center('ID.36')]);
  const id = await commander.openIncident({ name: 'Belum Bernama', region: 'ID.36.01' });
  const report = await commander.publish(id);
  const page = await visit(center);
  const row = page.getByRole('article', { name: /^Banjir Sungai/ });
  await rowOf(page, 'Belum Bernama').waitFor();

  // The stream starts when the page has subscribed, which nothing on it shows.
  let renamings = 0;
  await eventually(async () => {
    await commander.call('updateIncident', { incidentId: id, input: { name: `Banjir Sungai ${++renamings}` } });
    expect(await row.count()).toBe(1);
  });
  await row.getByRole('button', { name: 'Acknowledge' }).waitFor();
  await center.call('acknowledgeIcs209', { id: report.id });
  await row.getByText('Acknowledged', { exact: true }).waitFor();
  await commander.call('closeIncident', { incidentId: id });
  await page.getByText('No incident is open.').waitFor();
  expect(await page.getByRole('article').count()).toBe(0);
});

test('a board that was cut off over a restart says so, and then catches up', async () => {
  const [commander, center] = await Promise.all([hub.agency(), hub.center('ID.35')]);
  const incidentId = await commander.openIncident({ name: 'Longsor Uji', region: 'ID.35.07' });
  await commander.publish(incidentId);
  const page = await visit(center);
  await page.getByText(/^Live · updated/).waitFor();

  link.cut();
  await hub.stop();
  await hub.start();
  await commander.publish(incidentId);
  await commander.openIncident({ name: 'Gempa Uji', region: 'ID.35.01' });
  await page.getByText(/^Not live · updated/).waitFor();
  await rowOf(page, 'Longsor Uji').getByText('Report 1').waitFor();
  link.mend();

  await rowOf(page, 'Longsor Uji').getByText('Report 2').waitFor();
  await rowOf(page, 'Gempa Uji').waitFor();
  // Only the stream, resumed from its cursor, can have said this.
  await page.getByText('Last to arrive: Longsor Uji, report 2').waitFor();
  await page.getByText(/^Live · updated/).waitFor();
});

test('a visitor sees an incident only while it is public, and not what is withheld', async () => {
  const commander = await hub.agency();
  const point = { latitude: -8.3, longitude: 115.5 };
  const incidentId = await commander.openIncident({ name: 'Erupsi Uji', region: 'ID.51.07', point });
  await commander.openIncident({ name: 'Tertutup', region: 'ID.51.07' });
  await commander.call('reportFigures', {
    incidentId,
    input: { source: 'Posko', public: [{ condition: 'DEAD', total: 7 }] },
  });
  await commander.publish(incidentId);
  await commander.call('setSharing', { incidentId, input: { public: true } });
  const page = await visit(hub.anonymous);
  const row = rowOf(page, 'Erupsi Uji');

  expect(await figure(row, 'Dead, missing, injured, evacuated')).toBe('Withheld');
  expect(await figure(totalsOn(page), 'Dead, missing, injured, evacuated')).toBe('Withheld');
  expect(await page.getByRole('article').count()).toBe(1);
  expect(await page.getByRole('button', { name: 'Acknowledge' }).count()).toBe(0);
  const pin = page.getByRole('region', { name: 'Map' }).getByRole('button', { name: 'Erupsi Uji' });
  await pin.waitFor();
  expect(await barriersOn(page)).toEqual([]);

  await commander.call('setSharing', { incidentId, input: { public: false } });
  await page.getByText('No open incident has been made public').waitFor();
  await pin.waitFor({ state: 'detached' });
});

test('a center opens an incident from a warning that comes in', async () => {
  const center = await hub.center('ID.13');
  const page = await visit(center);
  const warning = `<alert xmlns="urn:oasis:names:tc:emergency:cap:1.2">
    <identifier>uji-1</identifier><sender>cuaca@example.org</sender><sent>2026-01-05T06:00:00+07:00</sent>
    <status>Actual</status><msgType>Alert</msgType><scope>Public</scope>
    <info><category>Met</category><event>Banjir</event><urgency>Immediate</urgency><severity>Severe</severity>
    <certainty>Likely</certainty><headline>Sungai Uji meluap</headline><area><areaDesc>Kota Padang</areaDesc></area></info></alert>`;
  await importFile(hub.admin, Buffer.from(warning));

  await page.getByRole('button', { name: 'Sungai Uji meluap' }).click();
  await page.getByRole('button', { name: 'Open an incident from it' }).click();
  await page.getByRole('dialog').getByLabel('Incident name').fill('Banjir Sungai Uji');
  await page.getByRole('dialog').getByRole('button', { name: 'Open an incident from it' }).click();

  await page.getByRole('heading', { name: 'Banjir Sungai Uji', level: 1 }).waitFor();
});

test('the first load, with the map and its outline, is under 350 KB in gzip', async () => {
  const center = await hub.center('ID.61');
  await center.openIncident({ region: 'ID.61.01' });
  const page = await visit(center);
  await page.getByText('1 by region only').waitFor();
  await settled(page);

  const fetched: { name: string; size: number }[] = await page.evaluate(`
    ['navigation', 'resource'].flatMap((type) => performance.getEntriesByType(type))
      .map(({ name, decodedBodySize }) => ({ name, size: decodedBodySize }))`);
  // To this address the browser offers Brotli. A command post's own network gets gzip, which is larger.
  const sizes = await Promise.all(
    fetched.map(async ({ name, size }) => {
      const { headers } = await fetch(name, { method: 'HEAD', headers: { 'accept-encoding': 'gzip' } });
      return headers.get('content-encoding') === 'gzip' ? Number(headers.get('content-length')) : size;
    }),
  );

  expect(fetched.map(({ name }) => name)).toContainEqual(expect.stringContaining('atlas'));
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(350_000);
});
