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

test('on a phone the header is one row, and its menu leads to the other screens', async () => {
  const page = await visit(await hub.agency(), '/', { viewport: { width: 375, height: 700 }, locale: 'id-ID' });
  const header = page.getByRole('banner');
  await header.getByText('Tersambung').waitFor();
  expect((await header.boundingBox())?.height).toBeLessThan(60);

  await header.getByRole('button', { name: 'Menu' }).click();
  await header.getByRole('link', { name: 'Buka insiden' }).click();
  await page.getByRole('heading', { name: 'Buka insiden', level: 1 }).waitFor();
  expect(await header.getByRole('link').count()).toBe(0);
  expect(await barriersOn(page)).toEqual([]);
});
