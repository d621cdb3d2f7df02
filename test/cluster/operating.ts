import { ROLES } from '../../core/roles';
import { flagOf, SECRETS } from '../deployment/compose';
import { containerOf, deploymentOf } from '../deployment/manifests';
import { operation, unique } from '../support/client';
import { eventually } from '../support/wait';
import { Program, type Replica } from './support/program';
import { cluster } from './support/shared';
import { useTraffic } from './support/traffic';

const SANDBAGS = { description: 'Sandbags', amount: '250' };

/** Runs the role's health check from the compose file, and returns its exit code. */
function healthCheck(role: string): Promise<number | string> {
  const { command, healthcheck } = cluster.services[role]!;
  const [, ...words] = healthcheck.test as string[];
  const moved = words.map((word) => word.replace(`:${flagOf(command, '--port')}/`, `:${cluster.role(role).port}/`));
  return new Program(moved).start().exited;
}

const stopsListening = (replica: Replica) => eventually(() => expect(replica.status('/healthz')).rejects.toThrow());

describe('operating', () => {
  const startTraffic = useTraffic(cluster);

  describe.each(ROLES)('%s', (role) => {
    test('passes the compose file’s health check and Kubernetes’ probes', async () => {
      const { startupProbe, livenessProbe, readinessProbe } = containerOf(deploymentOf(role));

      expect(await healthCheck(role)).toBe(0);
      for (const { httpGet } of [startupProbe, livenessProbe, readinessProbe]) {
        expect(await cluster.role(role).status(httpGet.path)).toBe(200);
      }
    });

    test('shows its metrics to the hub administrator alone', async () => {
      const [replica, member] = [cluster.role(role), await cluster.agency()];

      expect(await replica.status('/metrics')).toBe(401);
      expect(await replica.status('/metrics', member.headers)).toBe(403);
      expect(await replica.metric('process_resident_memory_bytes')).toBeGreaterThan(0);
    });
  });

  test('the health check fails where the role is not ready', async () => {
    await cluster.postgres.stop();

    expect(await healthCheck('gateway')).toBe(1);
  });

  test('one request id runs through the gateway, the subgraph and the job', async () => {
    const commander = await cluster.agency();
    const prepare = operation('prepareIcs209', { incidentId: await commander.openIncident() });
    const rolesThatLogged = (requestId: string) =>
      new Set(
        cluster.replicas.flatMap(({ logged }) =>
          logged.filter((line) => line.requestId === requestId).map(({ role }) => role),
        ),
      );
    const requestId = unique('request');

    await commander.send(prepare, { 'x-request-id': requestId });

    await eventually(() => expect(rolesThatLogged(requestId)).toEqual(new Set(['gateway', 'planning', 'workers'])));
  });

  test.each(['gateway', 'finance'])('on SIGTERM, %s finishes the request that it is on, and exits 0', async (role) => {
    const commander = await cluster.agency();
    const incidentId = await commander.openIncident();
    const replica = cluster.role(role);

    const { answer } = await cluster.postgres.whileLocked('finance.cost', async (blocked) => {
      const answer = commander.send(operation('recordCost', { incidentId, input: SANDBAGS }, 'description'));
      await blocked();
      replica.signal('SIGTERM');
      await stopsListening(replica);
      return { answer };
    });

    expect(await answer).toEqual({ status: 200, data: { recordCost: { description: 'Sandbags' } } });
    expect(await replica.exited).toBe(0);
  });

  test('on SIGTERM, a gateway ends its streams in the ways that clients retry', async () => {
    const commander = await cluster.agency();
    await commander.openIncident();
    const [socket, events] = [commander.subscribe('incidentStatus'), await commander.listen('incidentStatus')];
    await Promise.all([socket.take(1), events.take(1)]);

    expect(await cluster.role('gateway').stop()).toBe(0);

    expect([await socket.ended(), await events.ended()]).toEqual([1001, 'dropped']);
  });

  test('a restart of every process, as in an upgrade, loses nothing', async () => {
    const traffic = await startTraffic();
    const spares = [cluster.gateways[1]!, cluster.replicasOf('workers')[1]!];

    for (const wave of [cluster.replicas.filter((replica) => !spares.includes(replica)), spares]) {
      expect(await Promise.all(wave.map((replica) => replica.stop()))).toEqual(wave.map(() => 0));
      await cluster.mend();
    }

    await traffic.flows();
    await traffic.expectNothingLost();
  });

  test('with Redis and PostgreSQL both gone, every role still stops when asked', async () => {
    await Promise.all([cluster.redis.kill(), cluster.postgres.kill()]);

    const exits = await Promise.all(cluster.replicas.map((replica) => replica.stop()));

    const failed = cluster.replicas.filter((_, index) => exits[index] !== 0);
    expect(failed.map(({ output }) => output.slice(-3000))).toEqual([]);
    for (const secret of Object.values(SECRETS)) {
      expect(cluster.replicas.filter(({ output }) => output.includes(secret))).toEqual([]);
    }
  });
});
