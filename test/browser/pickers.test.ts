import type { Page } from 'playwright-core';
import type { Client } from '../support/client';
import { useHub } from '../support/hub';
import { eventually } from '../support/wait';
import { barriersOn, useBrowser } from './support/browser';

const hub = useHub({ liveSnapshots: false });
const visit = useBrowser(hub);

const box = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
const send = (page: Page) => page.getByRole('button', { name: 'Open the incident' }).click();
const shows = (page: Page, name: string, value: string) =>
  eventually(async () => expect(await box(page, name).inputValue()).toBe(value));

async function opening(): Promise<{ commander: Client; page: Page }> {
  const commander = await hub.agency();
  const page = await visit(commander, '/open');
  await page.getByLabel('Incident name').fill('Banjir Uji');
  await page.getByLabel('Hazard').selectOption('Flood');
  return { commander, page };
}

async function openedBy(commander: Client, page: Page, selection = 'region') {
  await page.getByRole('heading', { name: 'Banjir Uji', level: 1 }).waitFor();
  return (await commander.call('incidents', {}, `nodes { ${selection} }`)).nodes;
}

/** Holds back the hub's answers to searches for regions, until what it returns is called. */
async function slowSearches(page: Page): Promise<() => void> {
  let answer!: () => void;
  const answered = new Promise<void>((resolve) => (answer = resolve));
  await page.route('**/graphql', async (route) => {
    if (route.request().postData()!.includes('RegionSearch')) await answered;
    await route.continue();
  });
  return answer;
}

test('a name that fits one region is taken on Enter or Tab, and one that fits several or none is asked about', async () => {
  const { commander, page } = await opening();
  const region = box(page, 'Region');
  for (const [typed, key, taken] of [
    ['kab. sleman', 'Tab', 'Kabupaten Sleman'],
    ['Kec. Mlati', 'Enter', 'Mlati'],
    ['papua', 'Enter', 'Papua'],
    ['34.01', 'Tab', 'Kabupaten Kulon Progo'],
    ['id.34.03', 'Tab', 'Kabupaten Gunungkidul'],
  ] as const) {
    await region.fill(typed);
    await region.press(key);
    await shows(page, 'Region', taken);
  }

  await region.fill('Atlantis');
  await send(page);
  await page.getByRole('alert').getByText('No region has that name').waitFor();
  await region.fill('Bogor');
  await region.press('Enter');
  await page.getByRole('alert').getByText('Several match').waitFor();
  expect(await page.getByRole('option', { name: /Bogor/ }).allInnerTexts()).toEqual(['Kabupaten Bogor', 'Kota Bogor']);
  expect(await barriersOn(page)).toEqual([]);

  await region.fill('Kabupaten Bantul');
  await region.press('Enter');
  await page.getByRole('option').first().waitFor({ state: 'hidden' });
  await eventually(async () => expect(await region.evaluate((input: any) => input.validity.valid)).toBe(true));
  await region.press('Enter');
  expect(await openedBy(commander, page)).toEqual([{ region: 'ID.34.02' }]);
});

test('a form that is sent during a slow search waits for it, and goes once with all that was typed', async () => {
  const { commander, page } = await opening();
  await page.getByText('More details').click();
  await page.getByRole('button', { name: 'Add: Other affected regions' }).click();
  const answer = await slowSearches(page);
  await box(page, 'Region').fill('Bantul');
  await box(page, 'Other affected regions 1').fill('Bantul');
  await page.getByLabel('Incident name').press('Enter');
  await page.getByRole('status', { name: 'Loading' }).nth(1).waitFor();
  answer();

  expect(await openedBy(commander, page, 'region affectedRegions')).toEqual([
    { region: 'ID.34.02', affectedRegions: ['ID.34.02'] },
  ]);
});

test('a name that cannot be looked up holds the form back, until the link returns', async () => {
  const { commander, page } = await opening();
  await page.route('**/graphql', (route) => route.abort());
  await box(page, 'Region').fill('Bantul');
  await page.getByLabel('Incident name').press('Enter');
  await page.getByRole('alert').getByText('The search failed').waitFor();
  expect(await box(page, 'Region').inputValue()).toBe('Bantul');

  await page.unroute('**/graphql');
  await box(page, 'Region').press('Enter');
  await shows(page, 'Region', 'Kabupaten Bantul');
  await send(page);
  expect(await openedBy(commander, page)).toEqual([{ region: 'ID.34.02' }]);
});

test('a start a year ahead and an empty region are questioned, and taken once they are confirmed', async () => {
  const { commander, page } = await opening();
  const nextYear = hub.hoursFromNow(365 * 24 + 7).slice(0, 16);
  await page.getByLabel(/^Began/).fill('2001-01-05T06:00');
  await page.getByLabel(/days ago\. Yes/).check();
  await page.getByLabel(/^Began/).fill(nextYear);
  await send(page);

  const confirmation = page.getByLabel('That is 365 days from now. Yes, that date is right');
  expect(await confirmation.evaluate((input) => input === input.ownerDocument.activeElement)).toBe(true);
  await confirmation.check();
  await send(page);
  await page.getByRole('alert').getByText('no center will see this incident').waitFor();
  expect((await commander.call('incidents', {}, 'nodes { id }')).nodes).toEqual([]);
  await page.getByRole('button', { name: 'Open it without a region' }).click();
  await page.getByRole('note').getByText('It has no region').waitFor();
  expect(await openedBy(commander, page, 'startedAt')).toEqual([
    { startedAt: new Date(`${nextYear}+07:00`).toISOString() },
  ]);
});
