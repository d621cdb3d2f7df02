import type { Client } from '../../support/client';
import { useHub } from '../../support/hub';
import { statementsOf } from '../../support/statements';
import { eventually } from '../../support/wait';

const hub = useHub();

let commander: Client;
const incidentIds: string[] = [];

/** Gives an incident one more of everything that it has a list of. */
async function addToLists(incidentId: string, day: number): Promise<void> {
  const times = { from: `2026-01-0${day}T00:00:00Z`, to: `2026-01-0${day}T12:00:00Z` };
  const partner = await hub.partnerIn(incidentId, commander);
  const { id: periodId } = await commander.call('addOperationalPeriod', { incidentId, input: times });
  const { id: fundId } = await commander.call('addFund', { incidentId, input: { name: `Fund ${day}`, ceiling: '9' } });
  const { id: resourceId } = await partner.call('registerResource', {
    input: { name: 'Boat', kind: 'boat', category: 'VESSEL', shared: true },
  });
  await Promise.all([
    partner.call('commitResource', { incidentId, resourceId }),
    partner.call('reportFigures', { incidentId, input: { source: 'TRC', public: [{ condition: 'DEAD', total: 0 }] } }),
    commander.call('planWorkAssignment', { periodId, input: { division: 'A', task: 'Search', requirements: [] } }),
    commander.call('recordCost', { incidentId, input: { description: 'Fuel', amount: '1', fundId } }),
    hub.holderOf('TECHNICAL_SPECIALIST', incidentId, commander),
    hub.tokenFor(commander),
  ]);
  await commander.publish(incidentId);
}

beforeAll(async () => {
  commander = await hub.agency({}, { administrator: true });
  for (let count = 0; count < 4; count++) incidentIds.push(await commander.openIncident());
  await Promise.all(incidentIds.map((id) => addToLists(id, 1)));
  for (const day of [2, 3]) await addToLists(incidentIds[0]!, day);
});

describe('paging', () => {
  /** One page of the list at the end of a path of fields. */
  async function pageAt(path: string[], key: string, first: number | null, after: string | null = null) {
    const page = `(first: $first, after: $after) { nodes { ${key} } totalCount pageInfo { hasNextPage endCursor } }`;
    const fields = path.join(' { ').replace('incident {', `incident(id: "${incidentIds[0]}") {`);
    const query = `query ($first: Int, $after: String) { ${fields}${page} ${'}'.repeat(path.length)}`;
    return path.reduce((data, field) => data[field], await commander.query(query, { first, after }));
  }

  test.each([
    ['incidents', 4],
    ['agencies', 7],
    ['resources', 6],
    ['ics209Feed', 6],
    ['viewer.tokens', 7],
    ['viewer.agency.members', 7],
    ['incident.ics209s', 3],
    ['incident.figureReports', 3],
    ['incident.deployments', 3],
    ['incident.costs', 3],
  ])('%s gives each item once, in the same order at any page size', async (list, length) => {
    const [path, key] = [list.split('.'), 'id'];
    const whole = await pageAt(path, key, 200);
    expect(whole.nodes).toHaveLength(length);

    let after: string | null = null;
    for (let start = 0; start < length; start += 2) {
      const page = await pageAt(path, key, 2, after);
      expect(page).toMatchObject({
        nodes: whole.nodes.slice(start, start + 2),
        totalCount: length,
        pageInfo: { hasNextPage: start + 2 < length },
      });
      after = page.pageInfo.endCursor;
    }
    expect(await pageAt(path, key, 2, after)).toMatchObject({ nodes: [], pageInfo: { endCursor: after } });
  });

  test.each([
    ['regions', 'code'],
    ['incident.history', 'revision'],
    ['viewer.agency.history', 'revision'],
  ])('%s carries on where the last page ended', async (list, key) => {
    const path = list.split('.');
    const first = await pageAt(path, key, 3);
    const second = await pageAt(path, key, 3, first.pageInfo.endCursor);

    expect([...first.nodes, ...second.nodes]).toEqual((await pageAt(path, key, 6)).nodes);
    expect(second.nodes).toHaveLength(3);
  });

  test('a page holds 50 unless asked, and 200 at most', async () => {
    expect((await pageAt(['regions'], 'code', null)).nodes).toHaveLength(50);
    expect(await pageAt(['incidents'], 'id', 0)).toMatchObject({ nodes: [], pageInfo: { hasNextPage: true } });
    expect(await commander.refusal('incidents', { first: 201 })).toMatchObject({ code: 'LIMIT_EXCEEDED' });
    expect(await commander.refusal('incidents', { first: -1 })).toMatchObject({ code: 'BAD_USER_INPUT' });
    for (const after of ['abc', '-1', '9'.repeat(19)]) {
      expect((await commander.refusal('incidents', { after })).message).toMatch(/^after: must be a cursor/);
    }
  });

  test('lists inside a list are each paged and counted by themselves', async () => {
    const { nodes } = await commander.call(
      'incidents',
      {},
      'nodes { ics209s(first: 2) { nodes { number } totalCount } }',
    );

    const one = { ics209s: { nodes: [{ number: 1 }], totalCount: 1 } };
    expect(nodes).toEqual([one, one, one, { ics209s: { nodes: [{ number: 1 }, { number: 2 }], totalCount: 3 } }]);
  });
});

describe('no list costs a query a row', () => {
  const PAGE = '(first: 5)';
  const SELECTIONS = {
    incidents: `nodes {
      audience revision leadAgency { code } emergency { status } sharing { centers { code } } history${PAGE} { totalCount }
      participants { agency { code } } organization { member { name agency { code } } }
      situation { version } latestIcs209 { number } ics209s${PAGE} { totalCount nodes { number } }
      figureReports${PAGE} { nodes { agency { code } } }
      deployments${PAGE} { totalCount nodes { resource { name agency { code } } } }
      operationalPeriods { ics215 { assignments { arriveBy } } }
      costToDate { amount } funds { spent { amount } nearCeiling } costs${PAGE} { nodes { fund { name } } }
    }`,
    ics209Feed: 'nodes { number incident { name leadAgency { code } costToDate { amount } } }',
    resources: 'nodes { available agency { code } }',
  };

  const statementsFor = (field: string, first: number, selection: string) =>
    statementsOf(() => commander.call(field, { first }, selection));

  test.each(Object.entries(SELECTIONS))('%s', (field, selection) =>
    eventually(async () => {
      const forOne = await statementsFor(field, 1, selection);

      expect(forOne).toBeGreaterThan(0);
      expect(await statementsFor(field, 10, selection)).toBe(forOne);
    }, 10_000),
  );
});

test('an incident’s reports leave out its live snapshot, even where the two logs have reached the same cursor', async () => {
  const lead = await hub.agency();
  const id = await lead.openIncident();
  const { cursor } = await lead.publish(id);
  await eventually(async () => {
    const live = await hub.sql(
      `SELECT FROM planning.ics209 JOIN core.revision USING (revision) WHERE state = 'LIVE' AND incident_id = $1 AND subject_id = $1`,
      [id],
    );
    expect(live).toHaveLength(1);
  });
  await hub.sql(`UPDATE planning.ics209 SET cursor = -cursor WHERE state = 'LIVE' AND cursor = $1`, [cursor]);
  await hub.sql(`UPDATE planning.ics209 SET cursor = $1 WHERE state = 'LIVE' AND incident_id = $2`, [cursor, id]);

  expect(await lead.call('incident', { id }, 'ics209s { nodes { state } }')).toEqual({
    ics209s: { nodes: [{ state: 'APPROVED' }] },
  });
});
