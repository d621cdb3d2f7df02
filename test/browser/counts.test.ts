import type { Page } from 'playwright-core';
import { DEAD, SENDANGADI, SINDUADI, useCounting } from '../subgraphs/planning/counting';
import { useHub } from '../support/hub';
import { eventually } from '../support/wait';
import { barriersOn, useBrowser } from './support/browser';

const hub = useHub();
const visit = useBrowser(hub);
const flood = useCounting(hub);
const { dead, toll, read } = flood;

const PHONE = { viewport: { width: 375, height: 700 } };

const situation = (person = flood.posko, options = {}) =>
  visit(person, `/incidents/${flood.incidentId}/situation`, options);
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const box = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
const cell = (page: Page, name: string) => page.locator('.count').filter({ has: box(page, name) });
const reads = (page: Page, name: string, text: RegExp) =>
  eventually(async () => expect(await cell(page, name).textContent()).toMatch(text));
const dialog = (page: Page, name: string) => page.getByRole('dialog', { name, exact: true });

async function confirm(page: Page, title: string, name = title): Promise<void> {
  await dialog(page, title).getByRole('button', { name, exact: true }).click();
  await dialog(page, title).waitFor({ state: 'detached' });
}

async function send(page: Page, name = 'Send the figures'): Promise<void> {
  await button(page, 'Check and send').click();
  await confirm(page, 'Check before sending', name);
}

async function paste(page: Page, rows: (string | number)[][]): Promise<void> {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate(
    `navigator.clipboard.writeText(${JSON.stringify(rows.map((row) => row.join('\t')).join('\r\n'))})`,
  );
  await page.keyboard.press('Control+V');
}

test('a day’s figures for 16 districts go from a spreadsheet into the draft in five actions', async () => {
  const { nodes } = await flood.posko.call(
    'regions',
    { filter: { within: 'ID.34.04', level: 'DISTRICT' } },
    'nodes { name }',
  );
  const page = await situation();

  // Copying is the first.
  await paste(page, [
    ['No', 'Kecamatan', 'Meninggal', 'Hilang', 'Luka', 'Mengungsi', 'RB', 'RS', 'RR'],
    ...nodes.slice(0, 16).map(({ name }, at) => [at + 1, name.toUpperCase(), 2, 0, 5, '1.250', 10, 20, 30]),
    ['', 'Jumlah', 32, 0, 80, '20.000', 160, 320, 480],
  ]);
  await page.getByRole('row', { name: /^The whole incident – → 32 / }).waitFor();
  expect(await barriersOn(page)).toEqual([]);
  await confirm(page, 'Paste from a spreadsheet', 'Send the figures');
  await page.getByRole('link', { name: 'Reports', exact: true }).click();
  await button(page, 'Prepare a draft').click();

  await page.getByRole('group', { name: 'Evacuated', exact: true }).first().getByText('20,000').waitFor();
  const { areas, structures } = await read('draftIcs209 { areas { region } structures { total } }');
  expect(areas.map(({ region }) => region)).toEqual(Array(16).fill(expect.stringMatching(/^ID\.34\.04\.\d\d$/)));
  expect(structures).toEqual([{ total: 480 }, { total: 320 }, { total: 160 }]);
});

test('a paste is held until its bad cell is mended and its doubtful places are settled', async () => {
  const page = await situation();
  await paste(page, [['Wilayah', 'Meninggal', 'Ternak'], ['Sindaudi', 'dua', 7], ['Sleman', 1, 3]]); // prettier-ignore
  await page.getByText('Row 2: “dua” (Fatalities) is not a number').waitFor();
  await page.getByText('Left out: “Ternak”.').waitFor();
  expect(await button(page, 'Send the figures').isDisabled()).toBe(true);

  const text = box(page, 'The copied cells');
  await text.fill((await text.inputValue()).replace('dua', '2'));
  await page.getByRole('radio', { name: 'Sinduadi (village, Mlati)' }).check();
  await button(page, 'They are right: send them').click();
  expect(await read('figureReports { totalCount }')).toEqual({ totalCount: 0 });
  await page.getByRole('radio', { name: 'Sleman (district)' }).check();
  await confirm(page, 'Paste from a spreadsheet', 'Send the figures');

  expect((await read('figureReports { nodes { region } }')).nodes).toEqual([
    { region: 'ID.34.04.13' },
    { region: SINDUADI },
  ]);
  expect(await toll()).toEqual({ dead: 3, warnings: [] });
});

test('a dash over the dead is asked about, and so are deaths that a sheet leaves standing', async () => {
  await dead(10, { area: SINDUADI, time: '08:00' });
  await dead(15, { area: SENDANGADI, time: '08:00' });
  const page = await situation();
  await paste(page, [['Desa', 'MD'], ['Sinduadi', 16], ['Sendangadi', '-'], ['Tlogoadi', 15], ['JUMLAH', 31]]); // prettier-ignore

  await page.getByText(/^Fatalities will be 46 in all.*: Sendangadi 15/).waitFor();
  expect(await button(page, 'They are right: send them').isDisabled()).toBe(true);
  await page.reload();
  await button(page, 'Finish the pasted sheet').click();
  await page.getByLabel('Nobody: 0').check();
  await page.getByRole('row', { name: 'The whole incident 25 → 31' }).waitFor();
  await confirm(page, 'Paste from a spreadsheet', 'They are right: send them');

  expect((await toll()).dead).toBe(31);
});

test('retyping replaces a count; a second tab and a closed dialog lose nothing', async () => {
  const page = await situation();
  const other = await page.context().newPage();
  await other.goto(page.url());
  await box(other, 'Fatalities: Godean').fill('8');
  await eventually(async () => expect(await box(page, 'Fatalities: Godean').inputValue()).toBe('8'));

  for (const digit of ['3', '4']) {
    await box(page, 'Fatalities: Gamping').click();
    await page.keyboard.type(digit);
  }
  await button(page, 'Check and send').click();
  await page.getByLabel('Who counted').fill('Polres');
  await confirm(page, 'Check before sending', 'Cancel');
  await send(page);

  expect((await read('figureReports { nodes { source } }')).nodes).toEqual([
    { source: 'Polres' },
    { source: 'Polres' },
  ]);
  expect((await toll()).dead).toBe(12);
});

test('the approval dialog says when the toll has moved since the draft', async () => {
  await dead(5, { area: SINDUADI, time: '08:00' });
  await flood.posko.prepare(flood.incidentId);
  await dead(15, { area: SINDUADI, time: '12:00' });
  const page = await visit(flood.posko, `/incidents/${flood.incidentId}/reports`);

  await button(page, 'Approve').click();

  await dialog(page, 'Approve').getByText('Fatalities: this draft says 5, and the table now says 15.').waitFor();
});

test('the keyboard alone types and sends counts, and what is typed survives a reload', async () => {
  const page = await situation();
  await box(page, 'Fatalities: Gamping').focus();
  for (const key of ['3', 'Enter', '9', 'Escape', 'ArrowDown', '1', 'ArrowRight', 'x']) await page.keyboard.press(key);
  await reads(page, 'With injuries or illness: Moyudan', /Not a whole number/);
  expect(await button(page, 'Check and send').isDisabled()).toBe(true);
  expect(await barriersOn(page)).toEqual([]);

  await page.reload();
  await box(page, 'With injuries or illness: Moyudan').fill('1.200');
  await page.keyboard.press('Control+Enter');
  await page.locator('button:focus', { hasText: 'Send the figures' }).waitFor();
  await page.keyboard.press('Enter');

  await reads(page, 'Fatalities: The whole incident', /^4sum of areas/);
  await reads(page, 'With injuries or illness: Moyudan', /^1,200.* · \d+s/);
  expect(await button(page, 'Check and send').count()).toBe(0);
});

test('a fall in deaths is questioned where it is typed, and again at approval, in either language', async () => {
  await dead(5, { area: SINDUADI, time: '08:00' });
  await flood.posko.publish(flood.incidentId);
  const page = await situation();

  await box(page, 'Fatalities: Sinduadi').fill('2');
  await page.getByText(/^Fatalities in Sinduadi: fell from 5 /).waitFor();
  await send(page, 'They are right: send them');
  await reads(page, 'Fatalities: Sinduadi', /^−32/);

  await flood.posko.prepare(flood.incidentId);
  const approver = await visit(flood.posko, `/incidents/${flood.incidentId}/reports`, { locale: 'id-ID' });
  await button(approver, 'Setujui').click();
  await dialog(approver, 'Setujui')
    .getByText(/^Meninggal di Sinduadi: turun dari 5 /)
    .waitFor();
  await confirm(approver, 'Setujui', 'Setujui dan kirim');
  expect(await read('latestIcs209 { publicStatus { total } }')).toEqual({ publicStatus: { total: 2 } });
});

test('the situation unit finds a waiting count in its inbox, settles a dispute, corrects a typo and places a name', async () => {
  const unit = await hub.holderOf('SITUATION_UNIT_LEADER', flood.incidentId, flood.posko);
  const partner = await hub.partnerIn(flood.incidentId, flood.posko);
  await dead(9, { area: SINDUADI, time: '08:00', source: 'Polsek' });
  await dead(2, { area: SINDUADI, time: '08:10' });
  await dead(11, { area: 'Sendangady', time: '07:00', source: 'PMI', by: partner });
  const page = await visit(unit, '/inbox');

  await page.getByRole('link', { name: 'Counts awaiting acceptance: 1' }).click();
  await reads(page, 'Fatalities: Sinduadi', /^2Posko.*or 9 \(Polsek\)/);
  await reads(page, 'Fatalities: Sendangady', /waits: 11 \(PMI\)/);
  await button(page, 'Look at them').click();
  await button(page, 'Correct').click();
  await dialog(page, 'Correct').getByLabel('Fatalities').fill('1');
  await confirm(page, 'Correct');
  await button(page, 'Place it').click();
  await page.getByLabel('The name is').selectOption('That region itself, spelt another way');
  await confirm(page, 'Place it');
  await button(page, 'Accept').click();
  await page.getByText('There are no such entries.').waitFor();
  await confirm(page, 'Entries awaiting acceptance', 'Close');

  await box(page, 'Fatalities: Sinduadi').press('Alt+Enter');
  await page.getByRole('group', { name: 'Polsek' }).getByRole('button', { name: 'Let this stand' }).click();
  await dialog(page, 'Let this stand').getByLabel('Reason').fill('The police have the names.');
  expect(await barriersOn(page)).toEqual([]);
  await confirm(page, 'Let this stand');

  expect(await toll()).toEqual({ dead: 10, warnings: [] });
  expect((await read(`figureReports(filter: { areaKey: "${SENDANGADI}" }) { nodes { source asOf } }`)).nodes).toEqual([
    { source: 'PMI', asOf: '2026-01-05T00:00:00.000Z' },
  ]);
});

test('it shows who has not reported since a given time', async () => {
  await dead(1, { area: SINDUADI, time: '12:00' });
  await dead(1, { area: 'Depok', time: '08:00' });
  const page = await situation();

  await page.getByLabel('Show', { exact: true }).selectOption('Who has not reported');
  await page.getByLabel('Since').fill('2026-01-05T10:00');

  await page.getByText('16 of 18 areas have not reported.').waitFor();
  expect([await box(page, 'Fatalities: Depok').count(), await box(page, 'Fatalities: Mlati').count()]).toEqual([1, 0]);
});

test('a phone gets one area at a time with its last values, and none until one is chosen', async () => {
  await dead(5, { area: SINDUADI, time: '08:00' });
  const page = await situation(flood.posko, PHONE);
  await page.getByText('Choose an area').waitFor();
  expect(await page.locator('input[data-count]').count()).toBe(0);

  await page.getByRole('button', { name: /^Sinduadi/ }).click();
  await reads(page, 'Fatalities: Sinduadi', /^5Posko/);
  await box(page, 'Evacuated: Sinduadi').fill('400');
  await page.getByLabel('An estimate').check();
  expect(await barriersOn(page)).toEqual([]);
  await send(page);

  await reads(page, 'Evacuated: Sinduadi', /^~400/);
});

test('a village typed by name over a lost link is the same village, counted when it was typed', async () => {
  await dead(2, { area: SINDUADI, time: '08:00' });
  await dead(1, { area: 'Depok', time: '08:00' });
  const page = await situation();
  await page.context().setOffline(true);

  await box(page, 'Go to or add an area').fill('desa sinduadi');
  await page.keyboard.press('Tab');
  await box(page, 'Fatalities: desa sinduadi').fill('2');
  await button(page, 'Check and send').click();
  await page.getByText('nothing here has been checked').waitFor();
  await confirm(page, 'Check before sending', 'Send the figures');
  await reads(page, 'Fatalities: desa sinduadi', /in the outbox: 2/);
  const typedBy = hub.hoursFromNow(0);
  await page.context().setOffline(false);

  await eventually(async () => expect(await read('figureReports { totalCount }')).toEqual({ totalCount: 3 }));
  expect(await toll()).toEqual({ dead: 3, warnings: [] });
  expect((await read('figureReports(first: 1) { nodes { asOf } }')).nodes[0].asOf <= typedBy).toBe(true);
});

test('a measure of the incident’s own is named once, and then counted like any figure', async () => {
  const page = await situation(flood.posko, { locale: 'id-ID' });
  await button(page, 'Pilih angka').click();
  await page.getByLabel('Besaran baru').fill('Minyak terkumpul');
  await page.getByLabel('Satuannya').fill('m³/hari');
  await button(page, 'Tambah').click();
  await confirm(page, 'Pilih angka', 'Tutup');

  await box(page, 'Minyak terkumpul (m³/hari): Gamping').fill('1.250,5');
  await box(page, 'Minyak terkumpul (m³/hari): Godean').fill('0.25');
  await button(page, 'Periksa dan kirim').click();
  await confirm(page, 'Periksa sebelum mengirim', 'Kirim angka');

  expect((await flood.posko.prepare(flood.incidentId, 'measures { name unit value }')).measures).toEqual([
    { name: 'Minyak terkumpul', unit: 'm³/hari', value: 1250.75 },
  ]);
});

test('a rapid assessment is not sent until an area, or the whole incident, is chosen', async () => {
  const page = await situation();
  await button(page, 'File an assessment').click();
  await box(page, 'Team').fill('TRC Contoh');
  await dialog(page, 'File an assessment').getByLabel('Households').first().fill('12');
  await button(page, 'Send').click();
  await page.locator('input:focus:invalid').waitFor();

  await page.getByRole('checkbox', { name: 'The whole incident' }).check();
  await confirm(page, 'File an assessment', 'Send');

  expect((await read('rapidAssessments { nodes { sheet { area } } }')).nodes).toEqual([{ sheet: { area: null } }]);
});

test('at 400 areas only the rows in view are drawn, and any is reached by its name', async () => {
  flood.incidentId = await flood.posko.openIncident({ region: 'ID.32.01' });
  const filter = { within: 'ID.32.01', level: 'VILLAGE' };
  const first = await flood.posko.call('regions', { filter, first: 200 }, 'nodes { code name } pageInfo { endCursor }');
  const second = await flood.posko.call(
    'regions',
    { filter, first: 200, after: first.pageInfo.endCursor },
    'nodes { code name }',
  );
  const cells = [...first.nodes, ...second.nodes].map(({ code }) => ({ area: code, figure: DEAD, total: 1 }));
  await flood.posko.call('reportFigureSheet', { incidentId: flood.incidentId, input: { source: 'Posko', cells } });
  const last = second.nodes.at(-1);
  const page = await situation();

  await reads(page, 'Fatalities: The whole incident', /^400/);
  expect(await page.getByRole('row').count()).toBeLessThan(40);
  await box(page, 'Go to or add an area').fill(last.code);
  await page.keyboard.press('Enter');
  await page.locator(`input[aria-label="Fatalities: ${last.name}"]:focus`).waitFor();
});
