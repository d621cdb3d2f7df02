import type { Page } from 'playwright-core';
import type { Client } from '../support/client';
import { useHub } from '../support/hub';
import { Link } from '../support/link';
import { eventually } from '../support/wait';
import { settled, useBrowser } from './support/browser';

const MINUTE = 60_000;

const hub = useHub();
const link = new Link(hub);
beforeAll(() => link.open());
afterAll(() => link.close());
const visit = useBrowser(link);

/** On a device whose clock is so many minutes ahead of the hub's. */
async function visitWithClock(person: Client, at: string, minutesFast = 0): Promise<Page> {
  const page = await visit(person, '/sign-in');
  await page.clock.install({ time: hub.now().getTime() + minutesFast * MINUTE });
  await page.goto(`${link.url}/#${at}`);
  await page.reload();
  await settled(page);
  await page.getByText('Connected', { exact: true }).waitFor();
  return page;
}

async function pass(page: Page, minutes: number): Promise<void> {
  hub.moveClock(minutes / 60);
  await page.clock.fastForward(minutes * MINUTE);
}

const figure = (page: Page, label: string) =>
  page.getByRole('region', { name: 'Totals' }).locator(`dt:text-is("${label}") + dd`).innerText();

async function publicIncidentWithDeaths(name: string, dead: number) {
  const commander = await hub.agency();
  const incidentId = await commander.openIncident({ name, region: 'ID.51.07' });
  await commander.call('setIcs209BlockAudience', { incidentId, block: 31, audience: 'PUBLIC' });
  const input = { source: 'Posko', public: [{ condition: 'DEAD', total: dead }] };
  await commander.call('reportFigures', { incidentId, input });
  await commander.publish(incidentId);
  await commander.call('setSharing', { incidentId, input: { public: true } });
  return { commander, incidentId };
}

test('a countdown goes on running, by the hub’s clock, while its page stays open', async () => {
  const [commander, center] = await Promise.all([hub.agency(), hub.center('ID.33')]);
  const incidentId = await commander.openIncident({ region: 'ID.33.01', startedAt: hub.hoursFromNow(-50.1 / 60) });
  await hub.admin.call('setReportingRule', {
    agencyId: center.agencyId,
    input: { firstReport: { hoursOpen: 1 }, nextReports: { interval: 'DAILY' }, graceMinutes: 0 },
  });
  const page = await visitWithClock(commander, `/incidents/${incidentId}/reports`, -20);
  const due = page.getByRole('region', { name: 'What is due' });
  await due.getByText(/in 9 min/).waitFor();

  await pass(page, 6);
  await due.getByText(/in 3 min/).waitFor();
  await pass(page, 10);
  await due.getByText(/6 min\.? ago/).waitFor();
});

test('an open public board drops withheld deaths and a closed incident as it happens', async () => {
  const { commander, incidentId } = await publicIncidentWithDeaths('Erupsi Uji', 7);
  const page = await visit(hub.anonymous);
  await eventually(async () => expect(await figure(page, 'Dead')).toBe('7'));
  // The stream starts when the page has subscribed, which nothing on it shows.
  let renamings = 0;
  await eventually(async () => {
    await commander.call('updateIncident', { incidentId, input: { name: `Erupsi Agung ${++renamings}` } });
    expect(await page.getByRole('article', { name: /^Erupsi Agung/ }).count()).toBe(1);
  });

  await commander.call('setIcs209BlockAudience', { incidentId, block: 31, audience: 'COMMAND' });
  await page.getByRole('article').getByText('Withheld').first().waitFor();
  await page.getByRole('region', { name: 'Totals' }).getByText('Dead', { exact: true }).waitFor({ state: 'detached' });

  await commander.call('closeIncident', { incidentId });
  await page.getByText('No open incident has been made public').waitFor();
});

test('a board that is told nothing looks again each minute, and is not live while it gets no answer', async () => {
  const { incidentId } = await publicIncidentWithDeaths('Lahar Uji', 3);
  const page = await visitWithClock(hub.anonymous, '/', 20);
  await eventually(async () => expect(await figure(page, 'Dead')).toBe('3'));
  await page.getByText(/^Live · updated (now|\d+ sec)/).waitFor();

  await hub.sql('UPDATE coordination.incident SET closed_at = now() WHERE id = $1', [incidentId]);
  await pass(page, 1);
  await page.getByText('No open incident has been made public').waitFor();
  await eventually(async () => expect(await figure(page, 'Incidents')).toMatch(/^0/));

  // The socket stays up, and the totals alone go unanswered.
  await page.route('**/graphql', (route) =>
    /regionTotals/.test(route.request().postData()!) ? null : route.continue(),
  );
  await pass(page, 4);
  await page.getByText(/^Not live · updated 4 min/).waitFor();
});

describe.each([
  ['fast', 20],
  ['slow', -20],
])('a phone that is 20 minutes %s', (_, minutesFast) => {
  test('has a count with no typed time accepted, though it was written with no link', async () => {
    const commander = await hub.agency();
    const incidentId = await commander.openIncident();
    const page = await visitWithClock(commander, `/incidents/${incidentId}/situation`, minutesFast);
    await page.getByLabel('Fatalities: Gamping').fill('3');
    await page.getByRole('button', { name: 'Check and send' }).click();
    link.cut();
    await page.getByText('Not connected').waitFor();
    const writtenAt = hub.now().getTime();
    await page.getByRole('dialog').getByRole('button', { name: 'Send the figures' }).click();
    await page.getByText('This is kept on this device').waitFor();
    link.mend();

    await eventually(async () => {
      const { figureReports } = await commander.call(
        'incident',
        { id: incidentId },
        'figureReports { nodes { asOf } }',
      );
      expect(Math.abs(Date.parse(figureReports.nodes[0].asOf) - writtenAt)).toBeLessThan(MINUTE);
    });
  });

  test('offers the hub’s time as a start, and dates by it what is written with no link', async () => {
    const commander = await hub.agency();
    const incidentId = await commander.openIncident();
    const page = await visitWithClock(commander, '/open', minutesFast);
    const offered = Date.parse(`${await page.getByLabel(/^Began/).inputValue()}+07:00`);
    expect(Math.abs(offered - hub.now().getTime())).toBeLessThan(2 * MINUTE);

    await page.goto(`${link.url}/#/incidents/${incidentId}/messages/log`);
    await page.getByRole('button', { name: 'Add to my log' }).click();
    link.cut();
    await page.getByText('Not connected').waitFor();
    // As when it meets a time server, or its owner notices.
    if (minutesFast > 0) await page.clock.setSystemTime(hub.now().getTime());
    const writtenAt = hub.now().getTime();
    await page.getByRole('dialog').getByLabel('Activity').fill('Jembatan putus');
    await page.getByRole('dialog').getByRole('button', { name: 'Add to my log' }).click();
    await page.getByText('This is kept on this device').waitFor();
    await pass(page, 5);
    link.mend();

    await eventually(async () => {
      const { logEntries } = await commander.call('incident', { id: incidentId }, 'logEntries { nodes { at } }');
      expect(Math.abs(Date.parse(logEntries.nodes[0].at) - writtenAt)).toBeLessThan(MINUTE);
    });
  });
});
