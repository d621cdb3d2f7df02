import type { Locator, Page } from 'playwright-core';
import type { Client } from '../support/client';
import { useHub } from '../support/hub';
import { barriersOn, useBrowser } from './support/browser';

const hub = useHub();
const visit = useBrowser(hub);

let commander: Client;
let partner: Client;
let incidentId: string;

beforeEach(async () => {
  commander = await hub.agency();
  incidentId = await commander.openIncident({ currency: 'IDR' });
  partner = await hub.partnerIn(incidentId, commander);
});

const open = (person: Client, tab: string) => visit(person, `/incidents/${incidentId}/${tab}`);
const button = (within: Page | Locator, name: string) => within.getByRole('button', { name, exact: true });
const region = (page: Page, name: string | RegExp) => page.getByRole('region', { name, exact: true });

/** Presses a button, answers its dialog by the labels' first words, and sends it. */
async function act(within: Locator, name: string, answers: Record<string, string> = {}): Promise<void> {
  await button(within, name).click();
  const dialog = within.page().getByRole('dialog');
  for (const [label, answer] of Object.entries(answers)) {
    const input = dialog.getByLabel(new RegExp(`^${label}`));
    if (await input.evaluate((element) => element.tagName === 'SELECT')) await input.selectOption({ label: answer });
    else await input.fill(answer);
  }
  await dialog.locator('[type=submit]').click();
  await dialog.waitFor({ state: 'hidden' });
}

test('a partner raises a request, and watches it signed step by step, ordered and filled', async () => {
  const [asking, signing] = await Promise.all([open(partner, 'requests'), open(commander, 'requests')]);
  await act(asking.getByRole('main'), 'Request resources', {
    Priority: 'Urgent',
    'Deliver to': 'Pos aju Contoh',
    Kind: 'portable pump',
    Category: 'Equipment',
    Quantity: '2',
    'Needed by': '2030-01-05T14:00',
    'Estimated cost': '9000000.50',
  });
  await signing
    .getByRole('row', { name: /Urgent.*2 × portable pump/ })
    .getByRole('link')
    .click();

  const desk = signing.getByRole('main');
  const waitsAt = (page: Page, step: string) => page.locator('[aria-current=step]', { hasText: step }).waitFor();
  for (const step of ['Section chief', 'Resources Unit', 'Logistics', 'Finance']) {
    await Promise.all([waitsAt(asking, step), waitsAt(signing, step)]);
    expect(await button(asking, 'Sign').count()).toBe(0);
    await act(desk, 'Sign');
  }
  await act(desk, 'Order from a supplier', { Name: 'CV Contoh' });
  await region(asking, /^Order /)
    .getByText('Withheld')
    .waitFor();
  await act(desk, 'Record a fill', { 'Name or call sign': 'Pompa sewaan' });

  await region(asking, 'RR-0001').getByText('Filled').waitFor();
  await region(asking, 'Found for it')
    .getByRole('row', { name: /Pompa sewaan.*En route/ })
    .waitFor();
  expect(await region(signing, /^Order /).innerText()).toMatch(/IDR\s9,000,000\.50/);
  expect(await barriersOn(signing)).toEqual([]);
});

test('a partner’s boat checks in, crosses the rack, is signed out and goes home', async () => {
  await partner.call('registerResource', { input: { name: 'Perahu 1', kind: 'rubber boat', category: 'VESSEL' } });
  const [owner, tracker] = await Promise.all([open(partner, 'resources'), open(commander, 'resources')]);
  const cardIn = (page: Page, column: string) => region(page, column).getByRole('listitem', { name: 'Perahu 1' });

  await button(owner, 'Commit a resource').click();
  await owner
    .getByRole('dialog')
    .getByLabel(/^Resource/)
    .click();
  await owner.getByRole('option', { name: /Perahu 1/ }).click();
  await button(owner.getByRole('dialog'), 'Commit a resource').click();
  await cardIn(owner, 'En route').getByText('Tan', { exact: true }).waitFor();
  expect(await button(owner, 'Check in').count()).toBe(0);

  await act(cardIn(tracker, 'En route'), 'Check in', { 'People with each unit': '3' });
  await cardIn(tracker, 'Available').locator('a:focus').waitFor();
  await act(cardIn(tracker, 'Available'), 'Change status', { Assignment: 'Sektor Utara' });
  await cardIn(owner, 'Assigned').getByText('People 3').waitFor();
  await tracker.getByText('By assignment').click();
  await cardIn(tracker, 'Sektor Utara').waitFor();
  expect(await barriersOn(tracker)).toEqual([]);

  await tracker.getByRole('link', { name: 'Perahu 1' }).click();
  const checkOut = region(tracker, 'Check-out');
  await act(checkOut, 'Start check-out');
  for (const unit of ['Supply Unit', 'Time Unit', 'Demobilization Unit']) {
    expect(await button(checkOut, 'Release').count()).toBe(0);
    await act(checkOut.getByRole('row', { name: unit }), 'Sign');
  }
  await act(checkOut, 'Release');
  await owner.getByText('Nothing is committed to this incident.').waitFor();
});

test('a message and its reply each arrive without a reload, and a struck log entry stays legible', async () => {
  const [field, post] = await Promise.all([open(partner, 'messages'), open(commander, 'messages')]);
  const thread = (page: Page) => page.getByRole('article', { name: 'Bridge' });

  await act(field.getByRole('main'), 'Write a message', {
    To: `Incident Commander · ${commander.name}`,
    Subject: 'Bridge',
    Message: 'Is the <b>north</b> bridge open?',
  });
  await thread(post).getByText('Is the <b>north</b> bridge open?').waitFor();
  await act(thread(post), 'Reply', { 'Your reply': 'Light vehicles only.' });
  await thread(field).getByText('Light vehicles only.').waitFor();
  expect(await barriersOn(field)).toEqual([]);

  await field.getByRole('link', { name: 'Log (214)' }).click();
  const log = region(field, 'Activity log');
  await act(log, 'Add to my log', { Activity: 'Crossed the south bridge' });
  await act(log, 'Strike out', { Reason: 'It was the north' });
  expect(await log.locator('s').innerText()).toBe('Crossed the south bridge');
});

test('a cost takes a fund to its warning at 80%, and its reversal takes it back', async () => {
  const { id: fundId } = await commander.call('addFund', { incidentId, input: { name: 'DSP', ceiling: '1000000' } });
  await commander.call('recordCost', { incidentId, input: { description: 'Rice', amount: '799999.99', fundId } });
  const page = await open(commander, 'funds');
  const [fund, ledger] = [region(page, 'DSP'), region(page, 'Ledger')];
  await fund.getByText('79% of the ceiling').waitFor();
  expect(await fund.getByText('Near its ceiling').count()).toBe(0);

  await act(ledger, 'Record a cost', { 'What for': 'Rounding', Amount: '0.01' });

  await fund.getByText('Near its ceiling').waitFor();
  await fund.getByText('As a table').click();
  await fund.getByRole('row', { name: /IDR\s800,000$/ }).waitFor();
  expect(await barriersOn(page)).toEqual([]);

  await act(ledger.getByRole('row', { name: 'Rounding' }), 'Reverse', { Reason: 'Entered twice' });
  await fund.getByText('Near its ceiling').waitFor({ state: 'hidden' });
  expect(await button(ledger, 'Reverse').count()).toBe(1);
});

test('a refusal names the faulty field as the dialog does', async () => {
  const page = await open(commander, 'resources/facilities');
  await button(page, 'Open a facility').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Name').fill('Posko Uji');
  await dialog.getByLabel('Kind').selectOption('Command post');
  await dialog.getByLabel('Latitude').fill('110');
  await dialog.getByLabel('Longitude').fill('7');
  await dialog.locator('[type=submit]').click();

  expect(await dialog.getByRole('alert').innerText()).toContain('Coordinates, Latitude: ');
});
