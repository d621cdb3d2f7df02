import type { Client } from '../support/client';
import { TestHub, useHub } from '../support/hub';
import { plainFieldsOf, selecting } from '../support/selections';
import { statementsOf } from '../support/statements';
import { eventually } from '../support/wait';

const hub = useHub();
let commander: Client;

beforeAll(async () => {
  commander = await hub.agency();
  for (let count = 0; count < 4; count++) {
    const incidentId = await commander.openIncident();
    const period = { from: hub.hoursFromNow(-1), to: hub.hoursFromNow(11) };
    await commander.call('addOperationalPeriod', { incidentId, input: period });
    const boat = { name: 'Boat', kind: 'boat', category: 'VESSEL' };
    const resourceId = (await commander.call('registerResource', { input: boat })).id;
    const deploymentId = (await commander.call('commitResource', { incidentId, resourceId })).id;
    await commander.call('checkIn', { deploymentId });
    await commander.call('addDivision', { incidentId, input: { name: 'North', kind: 'DIVISION' } });
    const fundId = (await commander.call('addFund', { incidentId, input: { name: 'Response', ceiling: '900' } })).id;
    await commander.call('recordCost', { incidentId, input: { description: 'Fuel', amount: '10', fundId } });
    await commander.publish(incidentId);
  }
});

describe('a page of four incidents takes no more statements than a page of one', () => {
  /** These are put together for one incident at a time: a form's working copy, and its agencies' channels. */
  const isOfOneIncident = (name: string) => /^ics(?!209)|^radioChannels$/.test(name);
  const selections = plainFieldsOf('Incident')
    .filter(({ name }) => !isOfOneIncident(name))
    .map((field) => selecting(field, 2))
    .filter((selection) => selection.includes('{'));

  test.each(selections.map((selection) => [/^\w+/.exec(selection)![0], selection]))('with %s', (_, selection) =>
    eventually(async () => {
      const forPageOf = (first: number) =>
        statementsOf(() => commander.call('incidents', { first }, `nodes { ${selection} }`));
      const forOne = await forPageOf(1);

      expect(forOne).toBeGreaterThan(1);
      expect(await forPageOf(4)).toBe(forOne);
    }, 10_000),
  );
});

test.each([
  [undefined, true],
  ['0', false],
])('with MACS_PREPARED_STATEMENTS=%s, a statement that is used often is prepared: %s', async (most, expected) => {
  const own = new TestHub({
    environment: { MACS_DATABASE_POOL: '1', ...(most && { MACS_PREPARED_STATEMENTS: most }) },
  });
  await own.start();
  try {
    for (let count = 0; count < 25; count++) await own.admin.query('{ viewer { id } }');

    const prepared = await own.running.platform.db.query('SELECT statement FROM pg_prepared_statements');

    expect(JSON.stringify(prepared).includes('published_token')).toBe(expected);
  } finally {
    await own.stop();
  }
});

test('a report that has been kept for a center loses a block the moment that command takes it back', async () => {
  const center = await hub.center('ID.34');
  const incidentId = await commander.openIncident();
  await commander.call('updateSituation', { incidentId, input: { remarks: 'Levee weak' } });
  await commander.publish(incidentId);
  const remarksFor = async (reader: Client) =>
    (await reader.call('incident', { id: incidentId }, 'latestIcs209 { remarks }')).latestIcs209.remarks;
  expect([await remarksFor(center), await remarksFor(commander)]).toEqual(['Levee weak', 'Levee weak']);

  await commander.call('setIcs209BlockAudience', { incidentId, block: 47, audience: 'COMMAND' });

  expect([await remarksFor(commander), await remarksFor(center)]).toEqual(['Levee weak', null]);
});
