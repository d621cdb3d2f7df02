import type { Page } from 'playwright-core';
import type { Client } from '../support/client';
import { useHub } from '../support/hub';
import { TestDocument } from '../support/paperwork';
import { barriersOn, useBrowser } from './support/browser';

const hub = useHub();
const visit = useBrowser(hub);

let commander: Client;
beforeAll(async () => {
  commander = await hub.agency();
});

const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
const follow = (page: Page, name: string | RegExp) => page.getByRole('link', { name, exact: true }).click();
const box = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
const status = (page: Page, words: string) => page.getByRole('status').getByText(words, { exact: true }).waitFor();

/** Presses a button, fills in its dialog, and presses the button of the same name there. */
async function through(page: Page, name: string | RegExp, typed: Record<string, string> = {}) {
  await button(page, name).click();
  const dialog = page.getByRole('dialog');
  for (const [label, text] of Object.entries(typed))
    await dialog.getByRole('textbox', { name: new RegExp(`^${label}$`) }).fill(text);
  await dialog.getByRole('button', { name, exact: true }).click();
  await dialog.waitFor({ state: 'hidden' });
}

async function save(page: Page) {
  await button(page, 'Save').click();
  await status(page, 'Saved');
}

async function openPeriod() {
  const incidentId = await commander.openIncident();
  const input = { from: hub.hoursFromNow(1), to: hub.hoursFromNow(13) };
  const { id: periodId } = await commander.call('addOperationalPeriod', { incidentId, input });
  const pathOf = (ics: string, ownerId = periodId) => `/incidents/${incidentId}/forms/working/${ics}/${ownerId}`;
  return { incidentId, periodId, pathOf, objectives: new TestDocument('Ics202', { periodId }) };
}

test('a planner takes a period to an IAP, which the commander approves from the inbox', async () => {
  const incidentId = await commander.openIncident({ point: { latitude: -7.8, longitude: 110.4 } });
  const planner = await hub.holderOf('PLANNING_SECTION_CHIEF', incidentId, commander);
  const desk = await visit(planner, `/incidents/${incidentId}/plan`);
  const checklist = (name: string | RegExp) => follow(desk, 'Checklist').then(() => follow(desk, name));

  await through(desk, 'Add a period');
  await follow(desk, /^ICS 202/);
  await button(desk, /^Add: Objectives?/).click();
  await box(desk, 'Objective').fill('Evacuate the river bank');
  await save(desk);
  await through(desk, 'Sign');

  await checklist(/^ICS 204/);
  await through(desk, 'Add work', {
    'Division, group or other': 'Division A',
    'Work assignment': 'Sweep by boat',
    Kind: 'rubber boat',
    Required: '2',
  });
  await through(desk, 'Add work', {
    'Division, group or other': 'Division A',
    'Work assignment': 'Ferry the clinic',
    Kind: 'perahu karet',
    Required: '3',
    Have: '1',
  });
  await desk.getByRole('row', { name: 'Total 5 1 4' }).waitFor();
  await desk.getByRole('row', { name: /Ferry the clinic.* 3 1 2$/ }).waitFor();
  expect(await barriersOn(desk)).toEqual([]);

  await checklist(/^ICS 204.*Division A/);
  await through(desk, 'Sign');
  await follow(desk, 'Revision 1');
  await through(desk, 'Approve as Planning Section Chief');
  await checklist(/^ICS 203/);
  await through(desk, 'Sign');
  await checklist(/^ICS 208/);
  await desk.getByText('It is prepared by: Safety Officer.').waitFor();
  expect(await button(desk, 'Sign').count()).toBe(0);

  const [{ id: periodId }] = (await commander.call('incident', { id: incidentId }, 'operationalPeriods { id }'))
    .operationalPeriods;
  const safety = new TestDocument('Ics208', { periodId });
  await safety.edit(commander, { message: 'Wear life jackets.' });
  await safety.sign(commander);
  const command = await visit(commander, '/inbox');
  expect(await barriersOn(command)).toEqual([]);
  await follow(command, /^ICS 202/);
  await command.getByText('Evacuate the river bank').waitFor();
  await through(command, 'Approve as Incident Commander');
  await through(command, 'Approve as Operations Section Chief');
  await follow(command, 'Inbox');
  await command.getByText('Nothing waits for your approval.').waitFor();

  await checklist('Incident Action Plan');
  await through(desk, 'Sign');
  await follow(command, 'Incident Action Plan');
  await through(command, 'Approve as Incident Commander');

  await follow(desk, 'Checklist');
  await desk.getByRole('row', { name: 'Incident Action Plan Approved' }).waitFor();
  await desk.getByText('BPBD H: Execution and ending').waitFor();
  expect(await barriersOn(desk)).toEqual([]);
  expect(await desk.getByRole('link', { name: 'Rencana Operasi' }).getAttribute('href')).toBe(
    `periods/${periodId}/renops.pdf?lang=en`,
  );

  await hub.holderOf('SAFETY_OFFICER', incidentId, commander);
  await desk.getByRole('row', { name: /^ICS 203.* Changed since it was signed/ }).waitFor();
});

test('typing survives a reload, and edits made offline land once, merged with another’s', async () => {
  const { pathOf, objectives } = await openPeriod();
  const page = await visit(commander, pathOf('202'));
  await box(page, 'Weather forecast for the period').fill('Rain until dawn');
  await page.reload();
  expect(await box(page, 'Weather forecast for the period').inputValue()).toBe('Rain until dawn');
  expect(await barriersOn(page)).toEqual([]);

  await page.context().setOffline(true);
  await button(page, 'Save').click();
  await status(page, 'Waiting for the link');
  await box(page, 'Weather forecast for the period').fill('Rain until noon');
  await button(page, 'Save').click();
  await status(page, 'Waiting for the link');
  await button(page, 'Outbox: 1').click();
  await page.getByRole('dialog').getByText('Rain until noon').waitFor();
  await page.keyboard.press('Escape');
  await objectives.edit(commander, { commandEmphasis: 'People first' });

  await page.context().setOffline(false);
  await status(page, 'Saved');
  expect(await objectives.read(commander, 'version weatherForecast commandEmphasis')).toEqual({
    version: 2,
    weatherForecast: 'Rain until noon',
    commandEmphasis: 'People first',
  });
});

test('a conflict shows both versions of each block, and either can be kept', async () => {
  const { pathOf, objectives } = await openPeriod();
  const page = await visit(commander, pathOf('202'));
  await box(page, 'Weather forecast for the period').fill('Dry');
  await box(page, 'Safety instructions').fill('Boots on');
  await box(page, 'General situational awareness').fill('The bridge is out');
  await page.context().setOffline(true);
  await button(page, 'Save').click();
  await status(page, 'Waiting for the link');
  await objectives.edit(commander, { weatherForecast: 'Storms', safetyInstructions: 'Helmets on' });
  await page.context().setOffline(false);

  const clash = (name: string) => page.getByRole('alert').getByRole('group', { name });
  await clash('4. Weather forecast').getByRole('group', { name: 'Yours' }).getByText('Dry').waitFor();
  await clash('4. Weather forecast').getByRole('group', { name: 'Theirs' }).getByText('Storms').waitFor();
  expect(await clash('Situational awareness').count()).toBe(0);
  expect(await barriersOn(page)).toEqual([]);
  await clash('4. Weather forecast').getByRole('button', { name: 'Keep theirs' }).click();
  await clash('4. Safety instructions').getByRole('button', { name: 'Keep yours' }).click();
  await save(page);

  expect(await objectives.read(commander, 'weatherForecast safetyInstructions situationalAwareness')).toEqual({
    weatherForecast: 'Storms',
    safetyInstructions: 'Boots on',
    situationalAwareness: 'The bridge is out',
  });
});

test('a change that the hub refuses later stays in the outbox, with why, until it is discarded', async () => {
  const { incidentId, periodId } = await openPeriod();
  const page = await visit(commander, `/incidents/${incidentId}/plan/${periodId}/worksheet`);
  await page.context().setOffline(true);
  await through(page, 'Add work', { 'Division, group or other': 'A', 'Work assignment': 'Fill sandbags' });
  await commander.call('closeIncident', { incidentId });
  await page.context().setOffline(false);

  await button(page, 'Outbox: 1 (1 refused)').click();
  await page.getByRole('dialog').getByText('Fill sandbags').waitFor();
  await page.getByRole('dialog').getByText('is closed').waitFor();
  await button(page, 'Discard').click();
  await button(page, /^Yes, discard/).click();
  await page.getByText('Nothing is waiting to be sent.').waitFor();
});

test('every form opens in the editor, where a listed channel can be picked and a file attached', async () => {
  const { incidentId, periodId, pathOf } = await openPeriod();
  const work = { division: 'A', task: 'Evacuate', requirements: [{ kind: 'Boat', required: 2 }] };
  await commander.call('planWorkAssignment', { periodId, input: work });
  await commander.call('registerRadioChannel', { input: { name: 'Merapi 1', rxFrequency: '148.2500 N' } });
  const forms = (await commander.call('forms', {}, 'ics per each title { en }')).filter(({ per }: any) => per);
  const page = await visit(commander, `/incidents/${incidentId}/forms`);
  expect(await barriersOn(page)).toEqual([]);
  const open = (path: string) => page.goto(`${hub.url}/#${path}`);

  expect(forms.length).toBeGreaterThan(20);
  for (const { ics, per, each, title } of forms) {
    await open(pathOf(ics, per === 'PERIOD' ? periodId : incidentId));
    await page.getByRole('heading', { name: title.en, level: 2 }).waitFor();
    if (each) await page.locator(`a[href*="/working/${ics}/${periodId}/"]`).first().click();
    await button(page, 'Sign').waitFor();
    expect([ics, await page.getByRole('alert').allInnerTexts()]).toEqual([ics, []]);
  }

  await open(pathOf('205'));
  await button(page, /^Add: /).click();
  await box(page, 'Listed channel').click();
  await page.getByRole('option', { name: 'Merapi 1' }).click();
  await page.getByRole('combobox', { name: 'Function' }).selectOption({ label: 'Command' });
  await save(page);
  expect(await new TestDocument('Ics205', { periodId }).read(commander, 'channels { name function }')).toEqual({
    channels: [{ name: 'Merapi 1', function: 'COMMAND' }],
  });

  await open(pathOf('201', incidentId));
  await button(page, 'Attach a file').click();
  const buffer = Buffer.from(JSON.stringify({ type: 'Point', coordinates: [110.4, -7.8] }));
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'post.geojson', mimeType: 'application/geo+json', buffer });
  await button(page, 'Send').click();
  await save(page);
  const { map } = await new TestDocument('Ics201', { incidentId }).read(commander, 'map');
  expect(await commander.call('attachment', { id: map }, 'fileName')).toEqual({ fileName: 'post.geojson' });
});
