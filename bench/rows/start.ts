import assert from 'node:assert/strict';
import { setTimeout as delay } from 'node:timers/promises';
import { withTeardown } from '../../cli/teardown';
import { SECOND } from '../../core/clock';
import { ask } from '../rig/callers';
import { median, repeated, ROUNDS, spread, type Finding } from '../rig/figures';
import { ADMIN_TOKEN, MEGABYTE, serve } from '../rig/processes';
import { COPIES, RESPONDERS } from '../seed/world';

const IDLE_FOR = 10 * SECOND;

const COUNT = { token: ADMIN_TOKEN, query: '{ incidents(first: 1) { totalCount nodes { latestIcs209 { id } } } }' };

/** From launching the command, which starts its own PostgreSQL on `folder`, until it says that it is ready. */
export async function start(folder: string): Promise<Finding[]> {
  const rounds = await repeated(ROUNDS, () =>
    withTeardown(async (teardown) => {
      const began = performance.now();
      const hub = await serve(['--port', '0', '--data', folder], {}, teardown);
      const seconds = (performance.now() - began) / SECOND;
      const { incidents } = await ask<{ incidents: { totalCount: number } }>(hub.url, COUNT);
      assert.equal(incidents.totalCount, RESPONDERS * COPIES.usual);
      await delay(IDLE_FOR);
      return { seconds, megabytes: hub.memory() / MEGABYTE };
    }),
  );
  const [seconds, megabytes] = [rounds.map((each) => each.seconds), rounds.map((each) => each.megabytes)];
  return [
    { work: 'Start to ready', hub: spread(seconds, 's'), target: 'under 3 s', met: median(seconds) < 3 },
    { work: 'Memory when idle', hub: spread(megabytes, 'MB'), target: 'under 300 MB', met: median(megabytes) < 300 },
  ];
}
