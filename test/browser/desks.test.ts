import type { Locator, Page } from 'playwright-core';
import { event, fileOf } from '../workers/imports/exports';
import { freeUnits, PUMPS, register, Story } from '../subgraphs/logistics/requests/story';
import { Client } from '../support/client';
import { useHub } from '../support/hub';
import { useReceivers } from '../support/receivers';
import { barriersOn, useBrowser } from './support/browser';

const { receiver, environment } = useReceivers();
const hub = useHub({ environment });
const visit = useBrowser(hub);

const press = (within: Page | Locator, name: string) => within.getByRole('button', { name, exact: true }).click();
const follow = (page: Page, name: string) => page.getByRole('link', { name, exact: true }).click();
const row = (page: Page, hasText: string) => page.getByRole('row').filter({ hasText });

/** Presses a button, types into its dialog, and sends that. A pattern picks an option. */
async function act(within: Page | Locator, button: string, typed: Record<string, string | RegExp>, submit = button) {
  const page = 'page' in within ? within.page() : within;
  await press(within, button);
  const dialog = page.getByRole('dialog', { name: button, exact: true });
  for (const [label, value] of Object.entries(typed)) {
    const input = dialog.getByLabel(new RegExp(`^${label}`)).first();
    if (typeof value === 'string') await input.fill(value);
    else await input.click().then(() => page.getByRole('option', { name: value }).click());
  }
  await press(dialog, submit);
  await dialog.waitFor({ state: 'hidden' });
}

test('a liaison fills an order in two parts as it comes in, and command sees its request filled', async () => {
  const [story, liaison] = await Promise.all([Story.begin(hub), hub.agency()]);
  await register(liaison, { ...PUMPS, name: 'Pompa Utara', quantity: 3 });
  await register(liaison, { ...PUMPS, name: 'Pompa Selatan', quantity: 4 });
  const desk = await visit(liaison, '/resources');
  await desk.getByText('No order is waiting').waitFor();

  const { request } = await story.orderFrom([liaison], [PUMPS]);
  const command = await visit(story.commander, `/incidents/${story.incidentId}/requests`);
  await row(command, '5 × pump').first().getByRole('link').first().click();
  await act(desk, 'Fill', { Resource: /Pompa Utara/, Quantity: '3' }, 'Send');
  await desk.getByText('Partly filled').waitFor();
  expect(await barriersOn(desk)).toEqual([]);
  await act(desk, 'Fill', { Resource: /Pompa Selatan/ }, 'Send');

  await desk.getByText('No order is waiting').waitFor();
  await command.getByRole('region', { name: 'RR-0001', exact: true }).getByText('Filled', { exact: true }).waitFor();
  expect(await story.request(request)).toMatchObject({ state: 'FILLED' });
  expect(await freeUnits(liaison)).toEqual([0, 2]);
  await follow(desk, 'Our resources');
  await row(desk, 'Pompa Selatan').getByText('2 × Banjir Contoh').waitFor();
  expect(await barriersOn(desk)).toEqual([]);
});

test('a plain member is offered no administration, and registers, commits and withdraws a resource', async () => {
  const { commander: member } = await Story.begin(hub);
  const page = await visit(member, '/admin/members');
  await page.getByText('it is not open to you').waitFor();
  expect(await page.getByRole('link', { name: /Administration|MAC group/ }).count()).toBe(0);

  await follow(page, 'Resources');
  await follow(page, 'Our resources');
  await press(page, 'Register a resource');
  await page.getByLabel(/^Name/).fill('PK-1');
  await page.getByLabel(/^Kind/).first().fill('sampan');
  await page.getByLabel(/^Category/).selectOption('Vessel');
  await press(page, 'Save');
  await act(page, 'Commit', { Incident: /Banjir Contoh/ });
  expect(await freeUnits(member)).toEqual([0]);
  await act(page, 'Withdraw', { Reason: 'It leaks.' });
  expect(await freeUnits(member)).toEqual([1]);
});

test('a center ranks by keyboard and allocates against a need, and the owner confirms', async () => {
  const [center, owner] = await Promise.all([hub.center('ID.33'), hub.agency()]);
  const story = await Story.begin(hub, { name: 'Banjir Hulu', region: 'ID.33' });
  await story.commander.openIncident({ name: 'Banjir Hilir', region: 'ID.33' });
  await story.approved([{ category: 'SUPPLY', kind: 'tent', quantity: 10 }]);
  await story.commander.publish(story.incidentId);
  await register(owner, { name: 'Tenda Gudang', category: 'SUPPLY', kind: 'tenda', quantity: 6, shared: true });
  const [mac, desk] = await Promise.all([visit(center, '/mac'), visit(owner, '/resources')]);

  await press(mac, 'Rank: Banjir Hilir');
  await press(mac, 'Rank: Banjir Hulu');
  await mac.getByRole('button', { name: 'Move down: Banjir Hilir' }).press('Enter');
  expect(await mac.locator(':focus').getAttribute('aria-label')).toBe('Move down: Banjir Hilir');
  await act(mac, 'Save the order', { Reason: 'More people are cut off upstream.' }, 'Save');
  expect(await center.call('incidentRanking', {}, 'reason incidents { name }')).toEqual({
    reason: 'More people are cut off upstream.',
    incidents: [{ name: 'Banjir Hulu' }, { name: 'Banjir Hilir' }],
  });

  const tents = mac.getByRole('region', { name: 'tent', exact: true });
  await tents.getByText('4 short').waitFor();
  await act(tents, 'Allocate', { Resource: /Tenda Gudang/, Reason: 'Rain tonight.' });
  expect(await barriersOn(mac)).toEqual([]);
  await press(row(desk, '6 × Tenda Gudang'), 'Confirm');

  await row(mac, 'Tenda Gudang').getByText('Confirmed').waitFor();
  expect(await freeUnits(owner)).toEqual([0]);
});

test('an administrator previews a file, mends it and imports it', async () => {
  const administrator = await hub.agency({}, { administrator: true });
  const page = await visit(administrator, '/admin/import');
  const choose = (dead: number) => {
    const buffer = fileOf([event('Desa Satu'), event('Desa Dua', { Meninggal: dead })]);
    return page.locator('input[type=file]').setInputFiles({ name: 'kejadian.csv', mimeType: 'text/csv', buffer });
  };
  const incidents = async () => (await administrator.call('incidents', {}, 'totalCount')).totalCount;

  await choose(-1);
  await page.getByRole('row', { name: /^3 Meninggal/ }).waitFor();
  expect(await page.getByRole('button', { name: 'Import', exact: true }).count()).toBe(0);
  await choose(1);
  await page.getByText('Records: 2').waitFor();
  expect(await row(page, 'Kabupaten Sleman').count()).toBe(2);
  expect(await barriersOn(page)).toEqual([]);
  expect(await incidents()).toBe(0);
  await press(page, 'Import');

  await page.getByText('New incidents: 2').waitFor();
  expect(await incidents()).toBe(2);
  await page.getByRole('link', { name: 'See them on the board' }).click();
  await page.getByRole('heading', { name: 'Incidents (2)' }).waitFor();
});

test('an administrator issues a token, copies it with no clipboard API, adds a webhook and sets a rule', async () => {
  const administrator = await hub.agency({ jurisdiction: ['ID.51'] }, { administrator: true });
  const page = await visit(administrator, '/admin/tokens');
  await page.evaluate(`Object.defineProperty(navigator, 'clipboard', { value: undefined })`);

  await act(page, 'Issue a token', { 'What it is for': 'Wall display' });
  const secret = await page.getByLabel('Secret', { exact: true }).inputValue();
  await press(page, 'Copy');
  await page.getByRole('button', { name: 'Copied' }).waitFor();
  await press(page.getByRole('dialog'), 'Close');
  expect(await new Client(hub, secret).call('viewer')).toEqual({ id: administrator.memberId });
  await act(row(page, 'Wall display'), 'Revoke', {});
  expect(await new Client(hub, secret).refusal('viewer')).toMatchObject({ code: 'UNAUTHENTICATED' });

  const endpoint = receiver.endpoint();
  await follow(page, 'Destinations');
  await act(page, 'Add a webhook', { URL: endpoint.url }, 'Save');
  expect(await page.getByLabel('Secret', { exact: true }).inputValue()).toMatch(/^whsec_/);
  await press(page.getByRole('dialog'), 'Close');
  await press(page, 'Test');
  await page.getByText('The test arrived').waitFor();
  expect(endpoint.calls.map((call) => call.event.type)).toEqual(['destination.tested']);
  expect(await barriersOn(page)).toEqual([]);

  await follow(page, 'Reporting rule');
  await act(page, 'Set the rule', { 'Local time': '18:00' }, 'Save');
  expect(await administrator.call('reportingRule', {}, 'firstReport { anyCasualty } nextReports { dailyAt }')).toEqual({
    firstReport: { anyCasualty: true },
    nextReports: { dailyAt: '18:00' },
  });

  await press(page, 'Edit');
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Local time').fill('19:00');
  const theirs = {
    firstReport: { anyCasualty: true },
    nextReports: { interval: 'DAILY', dailyAt: '07:00' },
    graceMinutes: 5,
  };
  await administrator.call('setReportingRule', { agencyId: administrator.agencyId, input: theirs });
  await dialog.getByLabel('Local time').press('Enter');
  await dialog.getByRole('group', { name: 'Theirs, as saved' }).getByText('07:00').waitFor();
  await dialog.getByRole('group', { name: 'Yours' }).getByText('19:00').waitFor();
  await press(dialog, 'Keep yours');
  await press(dialog, 'Save');
  await dialog.waitFor({ state: 'hidden' });
  expect(await administrator.call('reportingRule', {}, 'graceMinutes nextReports { dailyAt }')).toEqual({
    graceMinutes: 5,
    nextReports: { dailyAt: '19:00' },
  });
});
