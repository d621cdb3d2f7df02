import type { Page } from 'playwright-core';
import { SINDUADI, useCounting } from '../subgraphs/planning/counting';
import type { Client } from '../support/client';
import { useHub } from '../support/hub';
import { Link } from '../support/link';
import { TestDocument } from '../support/paperwork';
import { eventually } from '../support/wait';
import { barriersOn, useBrowser } from './support/browser';

const hub = useHub();
const link = new Link(hub);
beforeAll(() => link.open());
afterAll(() => link.close());
const visit = useBrowser(link);
const flood = useCounting(hub);

const region = (page: Page, name: string) => page.getByRole('region', { name, exact: true });

/** Opens a tab of the incident, and records the operations that it asks for and the frames that it is sent. */
async function watch(person: Client, tab: string) {
  const page = await visit(person, '/account');
  const [asked, frames]: [string[], string[]] = [[], []];
  page.on('request', (request) => {
    if (request.method() === 'POST') asked.push(/^\w+ (\w+)/.exec(request.postDataJSON().query)![1]!);
  });
  page.on('websocket', (socket) => socket.on('framereceived', ({ payload }) => frames.push(String(payload))));
  await page.goto(`${link.url}/?watched#/incidents/${flood.incidentId}/${tab}`);

  /** Waits until a commander's page has been told of the incident's latest change. */
  async function caughtUp(): Promise<void> {
    const revision = await flood.read('revision');
    await eventually(() => expect(frames.join()).toContain(`"revision":${revision},`));
  }
  return { page, asked, caughtUp };
}

/** Copies a row, since making thousands through the graph takes minutes. `changes` is SQL, in which `n` counts from 1. */
function copy(table: string, id: string, times: number, changes = ''): Promise<unknown> {
  return hub.sql(
    `INSERT INTO ${table} OVERRIDING SYSTEM VALUE
     SELECT copy.* FROM ${table} original, generate_series(1, $2) n, jsonb_populate_record(original, jsonb_build_object(
       'id', md5(original.id::text || n), 'sequence', nextval(pg_get_serial_sequence('${table}', 'sequence')) + 0 * n
       ${changes && `, ${changes}`})) copy
     WHERE original.id = $1`,
    [id, times],
  );
}

async function checkInBoat(): Promise<{ resourceId: string; deploymentId: string }> {
  const { posko, incidentId } = flood;
  const input = { name: 'Perahu', kind: 'rubber boat', category: 'VESSEL' };
  const { id: resourceId } = await posko.call('registerResource', { input });
  const { id: deploymentId } = await posko.call('commitResource', { incidentId, resourceId });
  await posko.call('checkIn', { deploymentId });
  return { resourceId, deploymentId };
}

function write(subject: string, approver?: string): Promise<{ id: string }> {
  const input = { to: { memberId: flood.posko.memberId }, subject, text: 'Contoh', approver };
  return flood.posko.call('sendMessage', { incidentId: flood.incidentId, input });
}

test('one card’s move costs each viewer of 2,000 cards at most two requests', async () => {
  const { resourceId, deploymentId } = await checkInBoat();
  await copy('logistics.resource', resourceId, 1999, `'name', 'Perahu ' || n`);
  await copy('logistics.deployment', deploymentId, 1999, `'resource_id', md5(original.resource_id::text || n)`);
  const tracker = await watch(flood.posko, 'resources');
  const partner = await watch(await hub.partnerIn(flood.incidentId, flood.posko), 'resources');
  const viewers = [tracker, partner];
  const available = (count: string) =>
    Promise.all(viewers.map(({ page }) => region(page, 'Available').getByText(`Cards ${count} `).waitFor()));
  const assign = (assignment: string) =>
    flood.posko.call('changeResourceStatus', { deploymentId, input: { status: 'ASSIGNED', assignment } });
  await available('2,000');
  // A first move, which outlasts whatever the pages had left to load.
  await assign('Sektor Utara');
  await available('1,999');
  await tracker.caughtUp();

  for (const { asked } of viewers) asked.length = 0;
  await assign('Sektor Selatan');
  for (const { page } of viewers) await region(page, 'Assigned').getByText('Sektor Selatan').waitFor();
  await tracker.caughtUp();
  for (const { asked } of viewers) {
    expect(asked).not.toContain('Roster');
    expect(asked.length).toBeLessThanOrEqual(2);
  }

  // The last card is drawn only when it is sought, and moving it by hand reads no roster either.
  const { page, asked } = tracker;
  expect(await region(page, 'Available').getByRole('listitem').count()).toBe(50);
  await page.getByRole('button', { name: 'Show more (1,949)' }).click();
  await page.getByRole('button', { name: 'Show more (1,899)' }).waitFor();
  await page.getByRole('searchbox').fill('Perahu 1999');
  await page.getByRole('button', { name: 'Change status' }).click();
  await page.getByRole('textbox', { name: 'Assignment' }).fill('Sektor Barat');
  await page.getByRole('dialog').locator('[type=submit]').click();
  await region(page, 'Assigned').locator('a:focus', { hasText: 'Perahu 1999' }).waitFor();
  await region(partner.page, 'Available').getByText('Cards 1,998 ').waitFor();
  expect([...asked, ...partner.asked]).not.toContain('Roster');
  expect(await barriersOn(partner.page)).toEqual([]);

  // No stream tells of a card that is declared surplus. The journal does.
  await flood.posko.call('declareSurplus', { deploymentId, leavesAt: new Date(Date.now() + 86_400_000) });
  await page.getByRole('searchbox').fill('Sektor Selatan');
  await region(page, 'Assigned').getByText('Surplus').waitFor();
});

test('the count table is read once after a count or a report, and not for other changes', async () => {
  await flood.dead(1, { area: SINDUADI });
  const { page, asked, caughtUp } = await watch(flood.posko, 'situation');
  const reads = () => asked.filter((name) => name === 'CountTable').length;
  const cell = page.getByRole('textbox', { name: 'Fatalities: Sinduadi' });
  const shows = (text: string) => page.locator('.count', { hasText: text }).filter({ has: cell }).waitFor();
  await shows('1');

  await checkInBoat();
  await write('Jembatan');
  await caughtUp();
  await flood.dead(77, { area: SINDUADI });
  await shows('77');
  expect(reads()).toBe(2);

  await cell.fill('88');
  await page.getByRole('button', { name: 'Check and send' }).click();
  await page.getByRole('dialog').locator('[type=submit]').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await caughtUp();
  await shows('88');
  expect(reads()).toBe(3);

  await flood.posko.publish(flood.incidentId);
  await eventually(() => expect(reads()).toBeGreaterThan(3));
});

test('a screen keeps up although every read of it is overtaken by another change', async () => {
  const { page, caughtUp } = await watch(flood.posko, 'messages');
  await write('Pesan 0');
  await page.getByRole('article', { name: 'Pesan 0' }).waitFor();
  let written = 1;
  await page.route('**/graphql', async (route) => {
    const response = await route.fetch();
    if (route.request().postData()?.includes('query Messages')) await write(`Pesan ${++written}`).then(caughtUp);
    await route.fulfill({ response });
  });

  await write('Pesan 1');
  await page.getByRole('article', { name: 'Pesan 3' }).waitFor();
  await page.unrouteAll({ behavior: 'wait' });
});

test('a screen, and a part of one, that were opened while the hub was away come back by themselves', async () => {
  const page = await visit(flood.posko);
  const failure = page.getByRole('alert').getByText('The hub cannot be reached').first();

  link.cut();
  await page.getByText('By hazard').click();
  await failure.waitFor();
  await region(page, 'Totals').waitFor();
  link.mend();
  await region(page, 'By hazard').getByRole('table').waitFor();

  link.cut();
  await page.getByRole('link', { name: 'Inbox' }).click();
  await failure.waitFor();
  link.mend();
  await page.getByText('Nothing waits for your approval.').waitFor();
});

test('a picker says when the hub has more than it shows', async () => {
  const { resourceId } = await checkInBoat();
  await copy('logistics.resource', resourceId, 31, `'name', 'Sekoci ' || n, 'committed', 0`);
  const page = await visit(flood.posko, `/incidents/${flood.incidentId}/resources`);
  const more = page.getByText('There are more. Type to narrow the list.');

  await page.getByRole('button', { name: 'Commit a resource' }).click();
  const input = page.getByRole('dialog').getByRole('textbox', { name: /^Resource/ });
  await input.click();
  await more.waitFor();
  await input.fill('Sekoci 31');
  await page.getByRole('option', { name: /Sekoci 31/ }).waitFor();
  await more.waitFor({ state: 'hidden' });
});

test('the inbox finds a message that waits behind 200 later ones', async () => {
  await write('Menunggu', 'INCIDENT_COMMANDER');
  const { id } = await write('Terkirim');
  await copy('coordination.message', id, 200, `'number', original.number || '-' || n`);

  const page = await visit(flood.posko, '/inbox');
  await page.getByRole('link', { name: /^ICS 213 .*Menunggu/ }).waitFor();
});

test('the Forms list keeps a division’s 204 behind 200 later revisions of another’s', async () => {
  const { posko, incidentId } = flood;
  const [from, to] = ['2099-01-01T00:00:00Z', '2099-01-02T00:00:00Z'];
  const { id: periodId } = await posko.call('addOperationalPeriod', { incidentId, input: { from, to } });
  let last = '';
  for (const division of ['Sektor Lama', 'Sektor Sibuk']) {
    await posko.call('planWorkAssignment', { periodId, input: { division, task: 'Evakuasi', requirements: [] } });
    const divisions = await flood.read('divisions { nodes { id name } }');
    const divisionId = divisions.nodes.find(({ name }) => name === division).id;
    last = (await new TestDocument('Ics204', { periodId, divisionId }).sign(posko)).id;
  }
  await copy('core.document', last, 200, `'revision', original.revision + n`);

  const page = await visit(posko, `/incidents/${incidentId}/forms`);
  await page.getByRole('row', { name: /^ICS 204 .*Sektor Sibuk.*Sektor Lama/ }).waitFor();
});
