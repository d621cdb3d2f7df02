import type { Locator, Page } from 'playwright-core';
import type { Client } from '../support/client';
import { useHub } from '../support/hub';
import { OtherHub } from '../support/seals';
import { eventually } from '../support/wait';
import { barriersOn, useBrowser } from './support/browser';

const hub = useHub({ liveSnapshots: false });
const visit = useBrowser(hub);

const rowOf = (page: Page, name: string) => page.getByRole('article', { name, exact: true });
const figure = (within: Locator, label: string) => within.locator(`dt:text-is("${label}") + dd`).innerText();
const totalsOn = (page: Page) => page.getByRole('region', { name: 'Totals' });
const show = (page: Page, pane: string) => page.getByText(pane, { exact: true }).click();

const expectTotal = (page: Page, label: string, total: string) =>
  eventually(async () => expect(await figure(totalsOn(page), label)).toBe(total));

/** Each row's name, incidents and dead. */
const expectTable = (page: Page, rows: string[][]) =>
  eventually(async () => {
    const lines = await page.locator('tbody tr').all();
    const cells = await Promise.all(lines.map((line) => line.locator('th, td').allInnerTexts()));
    expect(cells.map((texts) => texts.slice(0, 3).map((text) => text.replace(/\s+/g, ' ')))).toEqual(rows);
  });

function count(commander: Client, incidentId: string, people: Record<string, number>, area?: string) {
  const rows = Object.entries(people).map(([condition, total]) => ({ condition, total }));
  return commander.call('reportFigures', { incidentId, input: { source: 'Posko', area, public: rows } });
}

test('a center goes from its regencies down to a district, and Unacknowledged narrows all that it sees', async () => {
  const [commander, center] = await Promise.all([hub.agency(), hub.center('ID.34')]);
  const quake = await commander.openIncident({ name: 'Gempa', region: 'ID.34.02', affectedRegions: ['ID.34.04'] });
  const flood = await commander.openIncident({ name: 'Banjir', region: 'ID.34.01' });
  await count(commander, quake, { DEAD: 7 }, 'ID.34.02.15');
  await count(commander, quake, { DEAD: 2 }, 'ID.34.04.06');
  await count(commander, flood, { DEAD: 1 });
  await Promise.all([quake, flood].map((id) => commander.publish(id)));
  const page = await visit(center);
  await expectTotal(page, 'Dead', '10');

  await page.getByLabel('Unacknowledged').check();
  await page.getByText('2 by region only').waitFor();
  await rowOf(page, 'Banjir').getByRole('button', { name: 'Acknowledge' }).click();
  await expectTotal(page, 'Dead', '9');
  await page.getByText('1 by region only').waitFor();

  await show(page, 'By region');
  await expectTable(page, [
    ['Kabupaten Bantul', '1', '7'],
    ['Kabupaten Sleman', '1', '2'],
  ]);
  expect(await barriersOn(page)).toEqual([]);

  await page.getByRole('button', { name: 'Kabupaten Sleman' }).click();
  await page.getByRole('button', { name: 'Mlati' }).click();
  await expectTable(page, [['Mlati village not given', '1', '2']]);
  await expectTotal(page, 'Dead', '2');
  expect(await figure(rowOf(page, 'Gempa'), 'Dead')).toBe('9');
});

test('a range of dates narrows the board, and the trend has each day’s totals', async () => {
  const center = await hub.center('ID.33');
  const other = new OtherHub();
  /** It begins with its first report. */
  async function relayed(name: string, deadByDay: Record<string, number>): Promise<void> {
    const reports = Object.entries(deadByDay).map(([day, total]) => ({ asOf: `${day}T16:30:00.000Z`, total }));
    const seal = other.incident({ name, region: 'ID.33.01', startedAt: reports[0]!.asOf });
    const { id: incidentId } = await hub.admin.call('fileRelayedIncident', { seal, agencyCode: center.agencyCode });
    for (const [index, { asOf, total }] of reports.entries()) {
      const publicStatus = { rows: [{ condition: 'DEAD', total, change: 0, estimated: false }], total, change: 0 };
      const report = other.report(incidentId, { number: index + 1, publicStatus }, { asOf });
      await hub.admin.call('fileRelayedIcs209', { incidentId, seal: report });
    }
  }
  await relayed('Sebelum', { '2026-01-04': 100 });
  await relayed('Pertama', { '2026-01-05': 3, '2026-01-08': 5 });
  await relayed('Terakhir', { '2026-01-06': 10 });
  await relayed('Sesudah', { '2026-01-07': 200 });
  const page = await visit(center);

  await page.getByLabel('Began from').fill('2026-01-05');
  await page.getByLabel('Began until').fill('2026-01-06');
  await expectTotal(page, 'Dead', '15');
  await page.getByRole('heading', { name: 'Incidents (2)' }).waitFor();

  await page.goto(`${hub.url}/?from=2026-01-06&to=2026-01-05`);
  await page.getByText('The dates are the wrong way round').waitFor();
  expect(await page.getByLabel('Open or closed').inputValue()).toBe('all');
  await expectTotal(page, 'Dead', '15');

  await show(page, 'Trend');
  const chart = page.getByRole('group', { name: 'Dead' }).getByRole('img', { name: 'A chart' });
  await chart.hover();
  await chart.getByText('6 Jan 2026').waitFor();
  expect(await barriersOn(page)).toEqual([]);
  await page.reload();
  await page.getByLabel('As a table').check();
  await expectTable(page, [
    ['8 Jan 2026', '2', '15'],
    ['6 Jan 2026', '2', '13'],
    ['5 Jan 2026', '1', '3'],
  ]);
});

test('a row adds no conditions together, gives a flood’s progress as completed, and marks a correction', async () => {
  const [commander, center] = await Promise.all([hub.agency(), hub.center('ID.35')]);
  const incidentId = await commander.openIncident({ name: 'Banjir', region: 'ID.35.07' });
  await count(commander, incidentId, { EVACUATED: 750, IN_TEMPORARY_SHELTER: 450 });
  await commander.call('updateSituation', { incidentId, input: { percentCompleted: 60 } });
  const first = await commander.publish(incidentId);
  const page = await visit(center);
  const row = rowOf(page, 'Banjir');

  expect([await figure(row, 'Evacuated'), await figure(row, 'Completed')]).toEqual(['750', '60%']);
  expect(await row.innerText()).not.toMatch(/Contained|Corrects/i);
  await show(page, 'By hazard');
  await expectTable(page, [['Flood', '1', '– Unknown']]);
  await expectTotal(page, 'People affected', 'Unknown');
  expect(await page.getByRole('main').innerText()).not.toContain('1,200');

  await commander.publish(incidentId, 'id', { corrects: { id: first.id, reason: 'Salah ketik' } });
  await row.getByText('Corrects report 1').waitFor();
});

test('every death on the board can be traced: responders, a duplicate’s, a neighbour’s and a wider incident’s', async () => {
  const [commander, center] = await Promise.all([hub.agency(), hub.center('ID.32')]);
  const quake = await commander.openIncident({ name: 'Gempa', region: 'ID.32', affectedRegions: ['ID.36.02'] });
  const twice = await commander.openIncident({ name: 'Lindu', region: 'ID.32.03' });
  await count(commander, quake, { DEAD: 7 }, 'ID.32.02');
  await count(commander, quake, { DEAD: 72 }, 'ID.36.02');
  const responders = [{ condition: 'DEAD', total: 3 }];
  await commander.call('reportFigures', { incidentId: quake, input: { source: 'Posko', responders } });
  await count(commander, twice, { DEAD: 5 });
  await commander.publish(twice);
  await commander.publish(quake, 'id', { final: true });
  await commander.call('reopenIncident', { incidentId: quake });
  await commander.call('markDuplicate', { incidentId: twice, duplicateOfId: quake });
  const page = await visit(center);
  await page.getByLabel('Open or closed').selectOption('all');

  await rowOf(page, 'Lindu').getByText('Its figures are not in the totals. The response goes on in Gempa').waitFor();
  await expectTotal(page, 'Dead', '79');
  await expectTotal(page, 'Responders dead', '3');
  expect(await figure(rowOf(page, 'Gempa'), 'Responders dead')).toBe('3');
  await rowOf(page, 'Gempa').getByText('Report 1 ·').waitFor();
  await totalsOn(page).getByText('outside your jurisdiction: Dead 72').waitFor();
  await totalsOn(page).getByText('perhaps outside it: Responders dead 3').waitFor();

  await show(page, 'By region');
  await page.getByRole('rowheader', { name: 'Area not given' }).waitFor();
  await page.getByRole('button', { name: 'Kabupaten Sukabumi' }).click();
  await expectTotal(page, 'Dead', '7');
  await totalsOn(page).getByRole('link', { name: 'Gempa' }).click();

  await page.getByRole('note').getByRole('link', { name: 'Lindu' }).waitFor();
  await page.getByRole('group', { name: 'Responders dead' }).getByText('3').waitFor();
  await page.getByText('Was final, since reopened').waitFor();
});

test('a block that is merely made public shows no change, and the next death does', async () => {
  const commander = await hub.agency();
  const incidentId = await commander.openIncident({ name: 'Erupsi', region: 'ID.51.07' });
  await commander.call('setSharing', { incidentId, input: { public: true } });
  await count(commander, incidentId, { DEAD: 4 });
  await commander.publish(incidentId);
  await commander.call('setIcs209BlockAudience', { incidentId, block: 31, audience: 'PUBLIC' });
  await commander.publish(incidentId);
  const page = await visit(hub.anonymous);
  const row = rowOf(page, 'Erupsi');

  expect(await figure(row, 'Dead')).toBe('4');

  await count(commander, incidentId, { DEAD: 5, MISSING: 9 });
  await commander.publish(incidentId);
  await eventually(async () => expect(await figure(row, 'Dead')).toBe('5 +1'));
  expect(await figure(row, 'Missing')).toBe('9');
});
