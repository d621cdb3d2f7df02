import type { Page } from 'playwright-core';
import { useHub } from '../support/hub';
import { contentsOf, OtherHub } from '../support/seals';
import { barriersOn, useBrowser } from './support/browser';

const hub = useHub({ liveSnapshots: false });
const visit = useBrowser(hub);

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).last().click();
const coordinates = (page: Page) => page.locator('dt:text-is("Coordinates") + dd').innerText();

test('an oil spill is opened with a code that is questioned, and offers its Environmental Unit', async () => {
  const commander = await hub.agency();
  const page = await visit(commander, '/open');
  const region = page.getByRole('textbox', { name: 'Region', exact: true });
  await page.getByLabel('Incident name').fill('Tumpahan Uji');
  await page.getByLabel('Hazard').selectOption('Oil spill');
  for (const [code, said] of [
    ['ID.3404', 'If you mean Kabupaten Sleman'],
    ['ID.91.04', 'the former code of Kabupaten Nabire'],
    ['ID.34.04.01.2999', 'It counts as part of Gamping'],
  ] as const) {
    await region.fill(code);
    await page.locator('[data-doubt]').waitFor({ state: 'detached' });
    await region.press('Tab');
    await page.getByRole('alert').getByText(said).waitFor();
  }
  await press(page, 'Open the incident');

  await page.getByRole('note').getByText('is not on the hub’s list').waitFor();
  await page.getByText(/· Oil spill ·/).waitFor();
  await commander.publish(page.url().split('/').at(-1)!);
  await page.locator('.form-field').getByText('Oil spill').waitFor();
  await page.getByRole('link', { name: 'Organization' }).click();
  await page.getByRole('group', { name: 'Environmental Unit Leader' }).getByText('Vacant').waitFor();
  expect(await barriersOn(page)).toEqual([]);

  await press(page, 'Hide this notice');
  await page.getByText('Check the incident’s region').waitFor({ state: 'detached' });

  await press(page, 'Edit the incident');
  await region.fill('Kabupaten Cilacap');
  await press(page, 'Save');
  await page.locator('dd', { hasText: 'Kabupaten Cilacap' }).waitFor();
  expect((await commander.call('incidents', {}, 'nodes { hazard oilSpill region }')).nodes).toEqual([
    { hazard: 'HAZMAT', oilSpill: true, region: 'ID.33.01' },
  ]);
  await page.getByRole('link', { name: 'Board', exact: true }).click();
  await page
    .getByRole('article')
    .getByText(/^Oil spill ·/)
    .waitFor();
});

test('withheld coordinates are not shown as unknown, here or on a hub that they are relayed to', async () => {
  const [commander, center] = await Promise.all([
    hub.agency(),
    hub.agency({ jurisdiction: ['ID.35'] }, { administrator: true }),
  ]);
  const incidentId = await commander.openIncident({ region: 'ID.35.07', point: { latitude: -8, longitude: 112 } });
  const unplaced = await commander.openIncident({ region: 'ID.35.07' });
  await commander.call('setIcs209BlockAudience', { incidentId, block: 22, audience: 'COMMAND' });
  const { seal } = await center.call('incident', { id: incidentId }, 'seal');
  const relayed = await center.call('fileRelayedIncident', { seal: new OtherHub().incident(contentsOf(seal)) });

  const shown = [];
  for (const id of [incidentId, relayed.id, unplaced]) {
    shown.push(await coordinates(await visit(center, `/incidents/${id}/organization`)));
  }

  expect(shown).toEqual(['Withheld', 'Withheld', 'Unknown']);
});

test('a duplicate links to the incident that carries on, and a closed one says who can reopen it', async () => {
  const [commander, center] = await Promise.all([hub.agency(), hub.center('ID.34')]);
  const [first, second] = [await commander.openIncident(), await commander.openIncident()];
  const last = await commander.openIncident({ name: 'Banjir Induk' });
  await commander.call('markDuplicate', { incidentId: first, duplicateOfId: second });
  const marking = await visit(commander, `/incidents/${second}/organization`);
  await press(marking, 'Mark as a duplicate');
  await marking.getByRole('textbox', { name: 'The incident that carries on' }).fill('Banjir Induk');
  await marking.getByRole('option', { name: 'Banjir Induk' }).click();
  await press(marking, 'Mark as a duplicate');
  await marking.getByText('Duplicate', { exact: true }).waitFor();
  await commander.call('closeIncident', { incidentId: last });

  const watching = await visit(center, `/incidents/${first}`);
  await watching.getByText('Duplicate', { exact: true }).waitFor();
  expect(await barriersOn(watching)).toEqual([]);
  await watching.getByRole('note').getByRole('link', { name: 'Banjir Induk' }).click();
  await watching.getByRole('heading', { name: 'Banjir Induk', level: 1 }).waitFor();
  await watching.getByText('Its commander, or an administrator of its lead agency, can reopen it.').waitFor();
  expect(await watching.getByRole('button', { name: 'Reopen the incident' }).count()).toBe(0);

  const desk = await visit(commander, `/incidents/${last}`);
  await press(desk, 'Reopen the incident');
  await desk.getByRole('dialog').getByRole('button', { name: 'Reopen the incident' }).click();
  await desk.getByText('You can reopen it.').waitFor({ state: 'detached' });
  expect(await commander.call('incident', { id: last }, 'closedAt')).toEqual({ closedAt: null });
});

test('the list of agencies points out a jurisdiction that no incident can be opened in', async () => {
  await hub.center('ID.3402');

  const page = await visit(hub.admin, '/admin/agencies');

  await page.getByText('If you mean Kabupaten Bantul').waitFor();
});
