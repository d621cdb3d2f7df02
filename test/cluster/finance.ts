import { operation } from '../support/client';
import { eventually } from '../support/wait';
import { cluster } from './support/shared';
import { useTraffic, type Traffic } from './support/traffic';

/** Far more than the timeout, and far less than for ever. */
const IN_TIME = 15_000;

const COSTS_AND_WARNINGS = 'costToDate { amount } warnings { code block }';
const FINANCE_UNREACHED = { code: 'SUBGRAPH_UNAVAILABLE', block: 45 };

async function expectToManageWithoutFinance(traffic: Traffic): Promise<void> {
  const { commander, ledgers } = traffic;
  const asked = Date.now();
  const selection = 'name latestIcs209 { number } deployments { totalCount } costToDate { amount }';
  const { data, errors } = await commander.send(operation('incident', { id: ledgers[0]!.incidentId }, selection));

  expect(Date.now() - asked).toBeLessThan(IN_TIME);
  expect(data.incident).toEqual({
    name: 'Banjir Contoh',
    latestIcs209: { number: expect.any(Number) },
    deployments: { totalCount: 0 },
    costToDate: null,
  });
  expect(errors).toMatchObject([{ extensions: { code: 'UNAVAILABLE' } }]);
  expect(JSON.stringify(errors)).not.toMatch(/127\.0\.0\.1|ECONN/);

  await traffic.flows(['reports']);
  for (const { reports } of ledgers) {
    const report = await commander.call('ics209', { id: reports.at(-1)!.id }, COSTS_AND_WARNINGS);
    expect(report).toEqual({ costToDate: null, warnings: expect.arrayContaining([FINANCE_UNREACHED]) });
  }
  for (const gateway of cluster.gateways) expect(await gateway.status('/readyz')).toBe(200);
}

describe('an outage of Finance', () => {
  const startTraffic = useTraffic(cluster);

  test('Finance down: other fields answer, and reports go out with their costs null and a warning', async () => {
    const traffic = await startTraffic();

    await cluster.role('finance').kill();
    await expectToManageWithoutFinance(traffic);

    await cluster.mend();
    await traffic.flows();
    await traffic.expectNothingLost();
  });

  test('Finance hanging, in the middle of a write that holds each incident’s lock: the same', async () => {
    const traffic = await startTraffic();

    await cluster.postgres.whileLocked('finance.cost', async (blocked) => {
      await blocked(traffic.ledgers.length);
      cluster.role('finance').signal('SIGSTOP');
    });
    const before = traffic.setbacks.length;
    await expectToManageWithoutFinance(traffic);
    expect(traffic.setbacks.slice(before).filter((message) => !message.includes('finance'))).toEqual([]);

    cluster.role('finance').signal('SIGCONT');
    await traffic.flows();
    await traffic.expectNothingLost();
    expect(cluster.role('finance').running).toBe(true);
  });

  test('a live snapshot that went without its costs gets them when Finance returns, with no new write', async () => {
    const commander = await cluster.agency();
    const incidentId = await commander.openIncident();
    await commander.call('recordCost', { incidentId, input: { description: 'Sandbags', amount: '250' } });
    const live = async () =>
      (await commander.call('incident', { id: incidentId }, `liveIcs209 { ${COSTS_AND_WARNINGS} }`)).liveIcs209;

    await cluster.role('finance').kill();
    await commander.call('updateSituation', { incidentId, input: { remarks: 'The river is rising.' } });
    await eventually(async () => expect((await live()).warnings).toContainEqual(FINANCE_UNREACHED));
    await cluster.mend();

    await eventually(async () => expect((await live()).costToDate).toEqual({ amount: '250' }));
    expect((await live()).warnings).not.toContainEqual(FINANCE_UNREACHED);
  });
});
