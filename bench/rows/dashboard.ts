import assert from 'node:assert/strict';
import { withTeardown } from '../../cli/teardown';
import { ask, atFixedRate, closedLoopLoad, forSeconds, remark, send, type Call, type Load } from '../rig/callers';
import { inBatches, interleaved, median, nth, percentile, range, spread, type Finding } from '../rig/figures';
import { launch, serve, serveHub, serveRoles } from '../rig/processes';
import { settled } from '../seed/seed';
import { RESPONDERS, responderToken, seededIncidents, type SeededIncident } from '../seed/world';
import type { Row } from './row';

const DASHBOARD = `query Dashboard {
  incidents(first: 20, involvement: TAKING_PART) {
    nodes {
      id number name hazard region revision leadAgency { code name }
      latestIcs209 { number asOf size { value unit } totalPersonnel publicStatus { rows { condition total change } } }
      deployments(first: 5) { nodes { status quantity personnel } }
      divisions(first: 5) { nodes { name kind } }
      costToDate { amount currency }
    }
  }
}`;

const CALLS: Call[] = range(1000).map((index) => ({ token: responderToken(index), query: DASHBOARD }));
const CALLERS = 16;
const WRITES_A_SECOND = 2;
const SECONDS = { warmUp: 15, round: 6 };

/** Each round's writes go through the router that is being read. */
async function round(url: string, incidents: readonly SeededIncident[], seconds: number): Promise<Load> {
  const going = forSeconds(seconds);
  const [load] = await Promise.all([
    closedLoopLoad(url, CALLS, CALLERS, going),
    atFixedRate(WRITES_A_SECOND, going, (turn) => send(url, remark(nth(incidents, turn), `At ${performance.now()}`))),
  ]);
  return load;
}

async function compareAnswers(hub: string, peer: string): Promise<void> {
  await inBatches(CALLS.slice(0, RESPONDERS), CALLERS, async (call) => {
    const answer = await ask<{ incidents: { nodes: object[] } }>(hub, call);
    assert.equal(answer.incidents.nodes.length, 20);
    assert.deepEqual(answer, await ask(peer, call));
  });
}

export const dashboard: Row = async ({ data, teardown }) => {
  const database = await data('usual', teardown);
  const incidents = await seededIncidents(database, RESPONDERS);
  const roles = await serveRoles(database, teardown);
  const peer = await launch(['bench/peer/gateway.mjs'], roles, teardown);
  await round(peer.url, incidents, SECONDS.warmUp);

  async function beside(hub: string, way: string, times: number): Promise<Finding[]> {
    await compareAnswers(hub, peer.url);
    await round(hub, incidents, SECONDS.warmUp);
    const [ours, theirs] = await interleaved(
      () => round(hub, incidents, SECONDS.round),
      () => round(peer.url, incidents, SECONDS.round),
    );
    // Once more after all those writes, for anything that was kept and has gone stale.
    await settled(database);
    await compareAnswers(hub, peer.url);

    const rates = (loads: Load[]): number[] => loads.map(({ perSecond }) => perSecond);
    const tails = (loads: Load[]): number[] => loads.map(({ latencies }) => percentile(latencies, 95));
    const ratio = median(rates(ours)) / median(rates(theirs));
    return [
      {
        work: `Dashboard, ${way}`,
        ...{ hub: spread(rates(ours), 'a second'), baseline: spread(rates(theirs), 'a second'), ratio },
        ...{ target: `${times}× or more`, met: ratio >= times },
      },
      {
        work: 'Its p95',
        ...{ hub: spread(tails(ours), 'ms'), baseline: spread(tails(theirs), 'ms') },
        ...{ target: 'lower', met: median(tails(ours)) < median(tails(theirs)) },
      },
    ];
  }

  return [
    ...(await withTeardown(async (own) => beside((await serveHub(database, own)).url, 'one process', 5))),
    ...(await beside(
      (await serve(['--only', 'gateway', '--port', '0'], roles, teardown)).url,
      'a process a role',
      1.5,
    )),
  ];
};
