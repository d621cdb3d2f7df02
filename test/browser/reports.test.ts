import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { searchRegions } from '../../domain/regions/indonesia';
import { Client } from '../support/client';
import { useHub } from '../support/hub';
import { barriersOn, useBrowser } from './support/browser';

const hub = useHub({ liveSnapshots: false });
const visit = useBrowser(hub);

const SINDUADI = 'ID.34.04.06.2001';

let commander: Client;
let incidentId: string;

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const group = (page: Page, name: string) => page.getByRole('group', { name, exact: true }).first();
const row = (page: Page, name: string | RegExp) => page.getByRole('row', { name }).first().waitFor();
const count = (counts: object) =>
  commander.call('reportFigures', { incidentId, input: { source: 'Posko', area: SINDUADI, ...counts } });
const dead = (total: number) => ({ public: [{ condition: 'DEAD', total }] });

async function confirm(page: Page, name: string): Promise<void> {
  await page.getByRole('dialog').getByRole('button', { name, exact: true }).click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

beforeEach(async () => {
  commander = await hub.agency();
  incidentId = await commander.openIncident();
  await commander.call('setSharing', { incidentId, input: { public: true } });
});

test('after a final report only a correction is offered, and a center sees the deaths before and after', async () => {
  await count(dead(21));
  await commander.publish(incidentId, 'id', { final: true });
  await count(dead(12));
  const desk = await visit(commander, `/incidents/${incidentId}/reports`);
  await desk.getByText('The final report has been sent.').waitFor();
  expect(await desk.getByRole('button', { name: /^Prepare/ }).count()).toBe(0);

  await button(desk, 'Correct this report').click();
  await desk.getByLabel('What was wrong').fill('Angka tertukar.');
  await confirm(desk, 'Prepare the correction');
  await row(desk, '31. Fatalities 21 12');
  await button(desk, 'Approve').click();
  await confirm(desk, 'Approve and send');

  const watch = await visit(await hub.center('ID.34'), `/incidents/${incidentId}`);
  await watch.getByRole('note', { name: 'Correction of report 1' }).getByText('Angka tertukar.').waitFor();
  await row(watch, '31. Fatalities 21 12');
  await row(watch, /^Sinduadi 12 ▼ −9/);
  await watch.getByRole('link', { name: 'Read the report that it corrects' }).click();
  await watch.getByRole('alert', { name: 'Corrected by report 2' }).waitFor();
  expect(await barriersOn(watch)).toEqual([]);
});

test('a draft points out unchanged events, and read as the public it downloads as the public’s copy', async () => {
  await count(dead(987));
  await commander.call('updateSituation', { incidentId, input: { significantEvents: 'Tanggul jebol.' } });
  await commander.publish(incidentId);
  await commander.prepare(incidentId);
  const desk = await visit(commander, `/incidents/${incidentId}/reports`);
  await desk.getByText('The significant events are the same as in report 1.').waitFor();

  await desk.getByRole('radiogroup', { name: 'Read it as' }).getByText('Public').click();
  await button(desk, 'Download').click();
  const [file] = await Promise.all([
    desk.waitForEvent('download'),
    desk.getByRole('menuitem', { name: 'Text for radio' }).click(),
  ]);

  expect(file.suggestedFilename()).toMatch(/^ics209-\d{4}-\d+-draft-public\.txt$/);
  expect(readFileSync(await file.path(), 'utf8')).toMatch(/^COPY FOR THE PUBLIC.*31 PUBLIC: WITHHELD/s);
  await group(desk, 'Fatalities').getByText('Withheld').waitFor();
  expect(await desk.getByText('Sinduadi').count()).toBe(0);
});

test('each row and each measure has its own chart, a sum is no head count, and what is unknown says so', async () => {
  await commander.call('updateSituation', { incidentId, input: { percentCompleted: 60 } });
  await count({
    public: [
      { condition: 'EVACUATED', total: 750 },
      { condition: 'IN_TEMPORARY_SHELTER', total: 450 },
    ],
    measures: [{ name: 'Lumpur', unit: 'm3', value: 12.5 }],
  });
  await commander.publish(incidentId);

  const page = await visit(commander, `/incidents/${incidentId}`);

  for (const name of [/^Evacuated/, /^In temporary shelter/, /^Lumpur/]) {
    await page.getByRole('group', { name }).locator('.recharts-line-dots').waitFor();
  }
  expect(await page.getByText('1,200', { exact: true }).count()).toBe(2);
  expect(await page.locator('main').innerText()).toMatch(/Sum of the rows, not a head count\s+1,200/);
  await group(page, 'Completed').getByText('60%').waitFor();
  await group(page, 'Personnel').getByText('Unknown').waitFor();
  expect(await page.getByText(/contained/i).count()).toBe(0);
});

test('when block 31 is merely made public, no tile, area or trend shows a change or the figure before', async () => {
  await count(dead(3));
  await commander.publish(incidentId);
  await commander.call('setIcs209BlockAudience', { incidentId, block: 31, audience: 'PUBLIC' });
  await count(dead(4));
  await commander.publish(incidentId);

  const page = await visit(new Client(hub), `/incidents/${incidentId}`);

  await row(page, /^Sinduadi 4 /);
  await page.getByText('Block 31 can’t be compared: it was withheld from report 1.').waitFor();
  expect(await page.getByText('Nothing that you may see').count()).toBe(0);
  await button(page, 'Show as a table').click();
  await row(page, /^Report 1 .* Withheld Unknown/);
  expect(await page.locator('main').innerText()).not.toMatch(/▲|\+\d|This period/);
});

test('deaths that move from one village to another are a change, though the total stands', async () => {
  await count(dead(2));
  await commander.publish(incidentId);
  await count(dead(0));
  await count({ ...dead(2), area: 'ID.34.04.06.2002' });
  await commander.publish(incidentId);

  const page = await visit(commander, `/incidents/${incidentId}`);

  await page.getByText('Changed, and marked below: Figures by area').waitFor();
  await row(page, /^Sinduadi 0 ▼ −2/);
});

test('a correction of an older report says what its figures are, and a whole below its areas is pointed out', async () => {
  await count(dead(6));
  const first = await commander.publish(incidentId);
  await commander.publish(incidentId);
  await count({ ...dead(4), area: 'ID.34.04.07' });
  await count({ area: null, public: [...dead(7).public, { condition: 'MISSING', total: 9 }] });
  await commander.publish(incidentId, 'id', { corrects: { id: first.id, reason: 'Salah ketik' } });

  const page = await visit(commander, `/incidents/${incidentId}`);

  await page.getByText('all that has changed since report 1, and not only what was wrong').waitFor();
  await page.getByText('Fatalities: 7 is given for the whole incident, but its areas add up to 10.').waitFor();
  await row(page, /^Fatalities 1 7/);
  await row(page, /^Missing 9 No/);
});

test('400 villages start folded into their districts, and any can be found', async () => {
  const villages = searchRegions({ within: 'ID.33.10', level: 'VILLAGE' }).slice(0, 400);
  const cells = villages.map(({ code }) => ({ area: code, figure: 'public/EVACUATED', total: 10 }));
  incidentId = await commander.openIncident({ region: 'ID.33.10' });
  await commander.call('reportFigureSheet', { incidentId, input: { source: 'Posko', cells } });
  await commander.publish(incidentId);
  const districts = new Set(villages.map(({ code }) => code.slice(0, -5)));

  const page = await visit(commander, `/incidents/${incidentId}`);

  await row(page, 'Whole incident 4,000');
  expect(await page.getByRole('region', { name: 'People' }).locator('tbody tr').count()).toBe(1 + districts.size);
  await page.getByRole('searchbox').fill(villages[200]!.name);
  await row(page, `${villages[200]!.name} 10`);
  expect(await barriersOn(page)).toEqual([]);
});
