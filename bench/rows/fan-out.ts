import assert from 'node:assert/strict';
import { withTeardown, type Teardown } from '../../cli/teardown';
import { approvalOfDraft, ask, send } from '../rig/callers';
import { sql } from '../rig/database';
import { inBatches, interleaved, median, nth, range, repeated, spread } from '../rig/figures';
import { ADMIN_TOKEN, KILOBYTE, launch, serveHub } from '../rig/processes';
import { dataIn, REPORT, subscribe } from '../rig/subscribers';
import { until } from '../rig/wait';
import { centerToken, seededIncidents, type SeededIncident } from '../seed/world';
import type { Row } from './row';

const SUBSCRIBERS = 10_000;
const CONNECTING_AT_ONCE = 200;

/** The first few of a round warm the server up, and the last is the one that counts. */
const BROADCASTS = 3;

/** Sends something, and gives the milliseconds until every subscriber has it, and what they got. */
type Broadcast = (cause: () => Promise<unknown>) => Promise<{ took: number; message: Buffer }>;

async function gather(url: string, teardown: Teardown): Promise<Broadcast> {
  let [received, lastAt] = [[] as Buffer[], 0];
  const receive = (message: Buffer): void => {
    if (received.push(message) === SUBSCRIBERS) lastAt = performance.now();
  };
  const query = `subscription { report: ics209Published ${REPORT} }`;
  await inBatches(range(SUBSCRIBERS), CONNECTING_AT_ONCE, (index) =>
    subscribe(url, { token: centerToken(index), query }, receive, teardown),
  );

  return async (cause) => {
    received = [];
    const began = performance.now();
    await cause();
    await until('every subscriber', () => received.length >= SUBSCRIBERS);
    const message = nth(received, 0);
    assert.ok(received.length === SUBSCRIBERS && received.every((each) => each.equals(message)));
    return { took: lastAt - began, message };
  };
}

async function subscribersOf(url: string): Promise<number> {
  const metrics = await fetch(`${url}/metrics`, { headers: { authorization: `Bearer ${ADMIN_TOKEN}` } });
  return Number(/^macs_subscribers{subscription="ics209Published"} (\d+)/m.exec(await metrics.text())?.[1]);
}

async function shareWithEveryCenter(url: string, database: string, { id, token }: SeededIncident): Promise<void> {
  const query = 'mutation ($id: ID!, $center: ID!) { shareWithCenter(incidentId: $id, agencyId: $center) { id } }';
  for (const center of await sql<{ id: string }>(database, `SELECT id FROM coordination.agency WHERE code ^@ 'CENTER'`))
    await send(url, { token, query, variables: { id, center: center.id } });
}

export const fanOut: Row = async ({ data, teardown }) => {
  const database = await data('usual', teardown);
  const incident = nth(await seededIncidents(database, 1), 0);
  await withTeardown(async (own) => shareWithEveryCenter((await serveHub(database, own)).url, database, incident));
  const kilobytesEach: number[] = [];
  let bytes: Buffer = Buffer.alloc(0);

  // Each round has a new server, since a process keeps memory that it has once needed.
  const throughHub = async (own: Teardown): Promise<number> => {
    const hub = await serveHub(database, own);
    await send(hub.url, await approvalOfDraft(hub.url, incident));
    const before = hub.memory();
    const broadcast = await gather(hub.url, own);
    await until('the subscriptions', async () => (await subscribersOf(hub.url)) === SUBSCRIBERS);

    const times = await repeated(BROADCASTS, async () => {
      const approval = await approvalOfDraft(hub.url, incident);
      const { took, message } = await broadcast(() => send(hub.url, approval));
      const query = `query ($id: ID!) { report: ics209(id: $id) ${REPORT} }`;
      assert.deepEqual(dataIn(message), await ask(hub.url, { ...approval, token: centerToken(0), query }));
      bytes = message;
      return took;
    });
    kilobytesEach.push((hub.memory() - before) / KILOBYTE / SUBSCRIBERS);
    return nth(times, BROADCASTS - 1);
  };

  const throughBareServer = async (own: Teardown): Promise<number> => {
    const { url } = await launch(['bench/peer/bare-sockets.mjs'], {}, own);
    const broadcast = await gather(url, own);
    const post = (): Promise<unknown> => fetch(url, { method: 'POST', body: String(bytes) });
    return nth(await repeated(BROADCASTS, () => broadcast(post)), BROADCASTS - 1).took;
  };

  const [ours, theirs] = await interleaved(
    () => withTeardown(throughHub),
    () => withTeardown(throughBareServer),
  );
  const ratio = median(ours) / median(theirs);
  return [
    {
      work: `One report of ${(bytes.length / KILOBYTE).toFixed(1)} KB to 10,000 subscribers`,
      ...{ hub: spread(ours, 'ms'), baseline: spread(theirs, 'ms'), ratio, target: 'within 3×', met: ratio <= 3 },
    },
    {
      work: 'Memory for a subscriber',
      ...{ hub: spread(kilobytesEach, 'KB'), target: 'under 40 KB', met: median(kilobytesEach) < 40 },
    },
  ];
};
