import { useHub } from '../support/hub';
import { barriersOn, useBrowser } from './support/browser';

const hub = useHub();
const visit = useBrowser(hub);

test('markup in an incident’s name stays text, in both languages', async () => {
  const commander = await hub.agency();
  const name = '<img src=x onerror="document.title=1"> & <b>Banjir</b>';
  await commander.openIncident({ name });
  const page = await visit(commander);

  await page.getByRole('link', { name }).click();
  await page.getByRole('heading', { name, level: 1 }).waitFor();
  await page.getByRole('button', { name: 'Indonesia' }).click();

  await page.getByText('Banjir · 5 Jan 2026, 06.00 WIB').waitFor();
  expect(await page.title()).toBe(`${name} · macs-hub`);
  expect(await page.locator('main img[src=x], main h1 b').count()).toBe(0);
  expect(await barriersOn(page)).toEqual([]);
});
