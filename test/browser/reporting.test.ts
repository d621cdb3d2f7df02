import type { Page } from 'playwright-core';
import { Client } from '../support/client';
import { useHub } from '../support/hub';
import { barriersOn, useBrowser } from './support/browser';

const hub = useHub();
const visit = useBrowser(hub);

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const goTo = (page: Page, name: string) =>
  page.getByRole('navigation', { name: 'Sections of the incident' }).getByRole('link', { name, exact: true }).click();
const group = (page: Page, name: string) => page.getByRole('group', { name, exact: true }).first();
const shows = (page: Page, name: string, text: string) => group(page, name).getByText(text, { exact: true }).waitFor();

async function confirm(page: Page, name: string): Promise<void> {
  await page.getByRole('dialog').getByRole('button', { name, exact: true }).click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

test('a commander goes from nothing to an approved report, which a watching center gets and acknowledges', async () => {
  const [commander, center] = [await hub.agency(), await hub.center('ID.34')];
  const desk = await visit(commander, '/open');
  await desk.getByLabel('Incident name').fill('Banjir Contoh');
  await desk.getByLabel('Hazard').selectOption('Flood');
  await desk.getByRole('textbox', { name: 'Region', exact: true }).fill('bantul');
  await desk.getByRole('option', { name: /bantul/i }).click();
  await press(desk, 'Open the incident');
  await desk.getByText('Live, not approved').waitFor();
  const watch = await visit(center, new URL(desk.url()).hash.slice(1));
  await watch.getByText('No report has been approved yet').waitFor();
  const onBoard = (await visit(center)).getByRole('article', { name: 'Banjir Contoh', exact: true });
  await onBoard.waitFor();

  await desk.getByRole('link', { name: 'Enter what you know' }).click();
  await desk.getByLabel('Fatalities: The whole incident').fill('0');
  await desk.getByLabel('Evacuated: The whole incident').fill('1200');
  await press(desk, 'Check and send');
  await confirm(desk, 'Send the figures');
  await desk.getByLabel('28. Significant events').fill('Tanggul jebol.');
  await press(desk, 'Save the situation');
  await desk.getByText('Version 1').waitFor();
  expect(await barriersOn(desk)).toEqual([]);

  await goTo(desk, 'Reports');
  await press(desk, 'Prepare a draft');
  await desk.getByText('These starred blocks are empty').waitFor();
  await shows(desk, 'Evacuated', '1,200');
  await desk.getByRole('radiogroup', { name: 'Read it as' }).getByText('Public').click();
  await shows(desk, 'Evacuated', 'Withheld');
  await desk.getByText('Tanggul jebol.').waitFor();
  expect(await barriersOn(desk)).toEqual([]);
  await press(desk, 'Approve');
  await confirm(desk, 'Approve and send');

  await onBoard.getByText('Report 1').waitFor();
  await shows(watch, 'Evacuated', '1,200');
  await shows(watch, 'Fatalities', '0');
  await shows(watch, 'Missing', 'Unknown');
  await watch.getByText('Approved', { exact: true }).waitFor();
  await press(watch, 'Acknowledge');
  await confirm(watch, 'Acknowledge');
  await desk.getByRole('row').filter({ hasText: center.name }).getByText('Acknowledged', { exact: true }).waitFor();

  await goTo(desk, 'Timeline');
  await desk.getByRole('link', { name: 'Report 1 was approved.' }).waitFor();
  expect(await barriersOn(desk)).toEqual([]);
});

test('a reader sees what changed, a gap that is no zero, what is withheld, and any earlier report', async () => {
  const commander = await hub.agency();
  const incidentId = await commander.openIncident();
  await commander.call('setSharing', { incidentId, input: { public: true } });
  for (const value of [4, null, 6, 0]) {
    const size = value === null ? null : { value, unit: 'desa' };
    await commander.call('updateSituation', { incidentId, input: { size, weather: `Hujan ${value ?? 0} jam` } });
    await commander.publish(incidentId);
  }
  const page = await visit(new Client(hub), `/incidents/${incidentId}`);

  await shows(page, 'Size', '▼ −6 desa');
  await page.getByRole('row', { name: '35. Weather concerns Hujan 6 jam Hujan 0 jam' }).waitFor();
  await page.locator('.recharts-line-dots').waitFor();
  expect(await page.locator('.recharts-line-dots circle').count()).toBe(3);
  expect(await barriersOn(page)).toEqual([]);

  await press(page, 'Download');
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('menuitem', { name: 'Text for radio' }).click(),
  ]);
  expect(await file.failure()).toBeNull();

  await press(page, 'Show as a table');
  await page.getByRole('row', { name: /^Report 4 .* 0 desa Withheld/ }).waitFor();
  await page.getByRole('row', { name: /^Report 2 .* Unknown Withheld/ }).waitFor();
  await page.getByRole('link', { name: 'Report 1', exact: true }).click();
  await page.getByText('A later report has superseded this one.').waitFor();
  await shows(page, 'Size', '4 desa');
});

test('a newly appointed Situation Unit Leader keeps what they typed through a clash, and is offered no approval', async () => {
  const commander = await hub.agency();
  const leader = await hub.colleagueOf(commander);
  const incidentId = await commander.openIncident();
  const chart = await visit(commander, `/incidents/${incidentId}/organization`);
  await press(chart, 'Assign a position');
  await chart.getByRole('textbox', { name: 'Person' }).fill(leader.name);
  await chart.getByRole('option', { name: leader.name }).click();
  await chart.getByRole('combobox', { name: 'Position' }).selectOption('Situation Unit Leader');
  await confirm(chart, 'Assign');
  await shows(chart, 'Situation Unit Leader', leader.name);
  expect(await barriersOn(chart)).toEqual([]);

  const page = await visit(leader, `/incidents/${incidentId}/situation`);
  await page.getByLabel('35. Weather').fill('Hujan lebat');
  await commander.call('updateSituation', { incidentId, input: { weather: 'Cerah' } });
  await page.reload();
  await shows(page, 'Yours', 'Hujan lebat');
  await shows(page, 'Theirs, as saved', 'Cerah');
  await press(page, 'Keep yours');
  await press(page, 'Save the situation');
  await page.getByText('Version 2').waitFor();

  await goTo(page, 'Reports');
  await press(page, 'Prepare a draft');
  await page.getByText('Hujan lebat').waitFor();
  await page.getByText('Draft, not approved').waitFor();
  expect(await page.getByRole('button', { name: /^(Approve|Move a block)$/ }).count()).toBe(0);
});

test('a preview is what approval will release, and gives nobody more than their own blocks', async () => {
  const [commander, visitor] = [await hub.agency(), new Client(hub)];
  const incidentId = await commander.openIncident();
  await commander.call('setSharing', { incidentId, input: { public: true } });
  await commander.call('updateSituation', { incidentId, input: { remarks: 'Dibuka', complexity: 'Tipe 3' } });
  const { id } = await commander.prepare(incidentId);
  await commander.call('setIcs209BlockAudience', { incidentId, block: 47, audience: 'PUBLIC' });
  const read = (reader: Client, seenBy: string) =>
    reader.call('ics209', { id, seenBy }, 'remarks complexity withheldBlocks');

  const preview = await read(commander, 'PUBLIC');
  expect(preview).toMatchObject({ remarks: 'Dibuka', complexity: null });
  expect(await read(visitor, 'COMMAND')).toBeNull();
  await commander.call('approveIcs209', { id });

  expect(await read(visitor, 'COMMAND')).toEqual(preview);
});
