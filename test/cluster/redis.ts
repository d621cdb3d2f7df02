import { cluster } from './support/shared';
import { useTraffic } from './support/traffic';

describe('Redis', () => {
  const startTraffic = useTraffic(cluster);
  afterEach(() => expect(cluster.replicas.filter(({ running }) => !running)).toEqual([]));

  test('Redis runs as the compose file says: behind a password, and evicting nothing', async () => {
    expect(await cluster.askRedis('CONFIG', 'GET', 'maxmemory-policy')).toEqual(['maxmemory-policy', 'noeviction']);
    expect(await cluster.askRedis('ACL', 'LIST')).toEqual([expect.not.stringContaining('nopass')]);
  });

  test('Redis stopped: writes, reports and live snapshots go on without it', async () => {
    const traffic = await startTraffic();

    await cluster.redis.stop();
    await traffic.flows();

    await traffic.expectNothingLost();
    for (const replica of cluster.replicas) expect(await replica.status('/readyz')).toBe(200);
  });

  test('Redis hanging: the same, though no connection to it has closed', async () => {
    const traffic = await startTraffic();

    cluster.redis.signal('SIGSTOP');
    await traffic.flows();

    await traffic.expectNothingLost();
  });

  test('Redis killed and started again: jobs go through it once more', async () => {
    const traffic = await startTraffic();

    await cluster.redis.kill();
    await traffic.flows(['costs']);
    await cluster.mend();
    await cluster.askRedis('FLUSHALL');
    await traffic.flows();

    await traffic.expectNothingLost();
    expect(Number(await cluster.askRedis('GET', 'bull:drafts:id'))).toBeGreaterThan(0);
  });

  test('Redis wiped, with jobs waiting and running: each is done all the same', async () => {
    const traffic = await startTraffic();

    await cluster.postgres.whileLocked('planning.ics209', async (blocked) => {
      await blocked();
      await cluster.askRedis('FLUSHALL');
    });
    await traffic.flows();

    // The last writes' wake-ups are wiped before any worker can see them, so only the sweep can find what they owe.
    const workers = cluster.replicasOf('workers');
    for (const worker of workers) worker.signal('SIGSTOP');
    await traffic.flows(['costs']);
    await traffic.stopWriting(['costs']);
    await cluster.askRedis('FLUSHALL');
    for (const worker of workers) worker.signal('SIGCONT');

    await traffic.expectNothingLost();
  });
});
