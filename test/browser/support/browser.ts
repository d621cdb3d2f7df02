import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Browser, BrowserContext, BrowserContextOptions, Page } from 'playwright-core';
import { loadOutside } from '../../support/built';
import type { Client } from '../../support/client';
import { eventually } from '../../support/wait';

/** Without these, Chromium calls its maker at every start. */
const QUIET = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];

function findChromium(): string {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const candidates = folders.flatMap((folder) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => path.join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? candidates.find(existsSync);
  if (!found) throw new Error('Install Chromium, or set CHROMIUM to its path.');
  return found;
}

/** Opens the console for someone, at a path such as `/incidents/…`. Each person has a browser profile of their own. */
export type Visit = (person: Client, at?: string, options?: BrowserContextOptions) => Promise<Page>;

/** One Chromium for the tests of a file. A test fails if a page throws, or asks anything of another host. */
export function useBrowser(hub: { url: string }): Visit {
  let browser: Browser;
  const contexts: BrowserContext[] = [];
  const faults: string[] = [];
  beforeAll(async () => {
    browser = await loadOutside('playwright-core').chromium.launch({ executablePath: findChromium(), args: QUIET });
  });
  afterEach(async () => {
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(() => browser.close());

  return async (person, at = '/', options = {}) => {
    const defaults = { locale: 'en-GB', timezoneId: 'Asia/Jakarta', reducedMotion: 'reduce' } as const;
    const context = await browser.newContext({ ...defaults, viewport: { width: 1280, height: 800 }, ...options });
    contexts.push(context);
    context.setDefaultTimeout(20_000);
    context.on('weberror', (error) => faults.push(String(error.error())));
    context.on('console', (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
    context.on(
      'request',
      (request) => /^https?:\/\/(?!127\.0\.0\.1)/.test(request.url()) && faults.push(request.url()),
    );
    if (person.token) {
      const data = JSON.stringify({ token: person.token });
      const answer = await context.request.post(`${hub.url}/session`, {
        data,
        headers: { 'content-type': 'application/json' },
      });
      expect(answer.status()).toBe(200);
    }
    const page = await context.newPage();
    await page.goto(`${hub.url}/#${at}`);
    await settled(page);
    return page;
  };
}

/** Waits until the screen has its heading, and nothing on it is still loading. */
export async function settled(page: Page): Promise<void> {
  await page.locator('body:has(header):not(:has([data-loading-screen]))').waitFor();
}

/** What keeps the screen from being usable by everyone: axe's serious findings, and sideways scrolling on a phone. */
export async function barriersOn(page: Page): Promise<string[]> {
  await settled(page);
  await page.evaluate(loadOutside('axe-core').source);
  const { violations }: any = await page.evaluate(`axe.run({ resultTypes: ['violations'] })`);
  const barriers: string[] = [...violations]
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`);

  const size = page.viewportSize()!;
  await page.setViewportSize({ width: 375, height: 700 });
  // Charts and maps take a moment to follow the window.
  const fits = async () => expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(375);
  await eventually(fits).catch(() => barriers.push('It scrolls sideways at 375 px.'));
  await page.setViewportSize(size);
  return barriers;
}
