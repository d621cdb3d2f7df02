/** What the GraphQL specification promises, whichever planner splits the operation among the subgraphs. */
import { built } from '../support/built';
import type { Client } from '../support/client';
import { useHub } from '../support/hub';

const { nativePlanner, portablePlanner } = built('core/graph/planners');

describe.each([
  ['the native planner', nativePlanner],
  ['the portable planner', portablePlanner],
  ['the subgraphs fused', undefined],
])('with %s', (_, planner) => {
  const hub = useHub({ planner });
  const name = 'Banjir Contoh';
  let commander: Client;
  let id: string;

  beforeAll(async () => {
    commander = await hub.agency();
    id = await commander.openIncident();
    await commander.call('updateSituation', { incidentId: id, input: { remarks: 'Rising', weather: 'Rain' } });
  });

  const send = (query: string, variables?: object, operationName?: string) =>
    commander.send({ query: query.replaceAll('#', `"${id}"`), variables, operationName });

  test('a report is compiled from five subgraphs, and reaches a center', async () => {
    const center = await hub.center('ID.34');
    const incidentId = await commander.openIncident();
    const stream = await center.listen(
      'ics209Published',
      {},
      'number totalPersonnel costToDate { currency } criticalNeeds { kind quantity } incident { name funds { name } }',
    );
    const boat = await commander.call('registerResource', {
      input: { name: 'Boat 1', category: 'VESSEL', kind: 'Boat', personnel: 4 },
    });
    const deployment = await commander.call('commitResource', { incidentId, resourceId: boat.id });
    await commander.call('checkIn', { deploymentId: deployment.id });
    await commander.call('recordCost', { incidentId, input: { description: 'Fuel', amount: '10' } });
    const period = await commander.call('addOperationalPeriod', {
      incidentId,
      input: { from: hub.hoursFromNow(1), to: hub.hoursFromNow(9) },
    });
    await commander.call('planWorkAssignment', {
      periodId: period.id,
      input: { division: 'A', task: 'Drain', requirements: [{ kind: 'Pump', required: 3, have: 1 }] },
    });

    await commander.publish(incidentId);

    expect(await stream.take(1)).toEqual([
      {
        number: 1,
        totalPersonnel: 4,
        costToDate: { currency: 'IDR' },
        criticalNeeds: [{ kind: 'Pump', quantity: 2 }],
        incident: { name, funds: null },
      },
    ]);
  });

  // prettier-ignore
  test.each<[string, string, object, object?]>([
    ['__typename alone', '{ __typename }', { __typename: 'Query' }],
    ['__typename of a mutation', 'mutation { __typename }', { __typename: 'Mutation' }],
    ['introspection beside data', '{ __type(name: "Incident") { name } incident(id: #) { name hazard } }', { __type: { name: 'Incident' }, incident: { name, hazard: 'FLOOD' } }],
    ['root fragments', '{ ...A ... { b: incident(id: #) { name } } } fragment A on Query { __typename incident(id: #) { name } }', { __typename: 'Query', incident: { name }, b: { name } }],
    ['a field asked for twice', '{ incident(id: #) { name } incident(id: #) { situation { remarks } } }', { incident: { name, situation: { remarks: 'Rising' } } }],
    ['a skipped root field', 'query ($no: Boolean!) { viewer @skip(if: $no) { id } incident(id: #) { name } }', { incident: { name } }, { no: true }],
    ['every root field skipped', '{ viewer @skip(if: true) { id } }', {}],
    ['every inner field skipped', '{ incident(id: #) { name @skip(if: true) situation @include(if: false) { remarks } } }', { incident: {} }],
    ['a variable’s default', 'query ($id: ID = #, $all: Boolean = true) { incident(id: $id) { situation @include(if: $all) { remarks } } }', { incident: { situation: { remarks: 'Rising' } } }],
    ['one value for a list', 'query ($ids: [ID!]) { incidents(filter: { ids: $ids }) { totalCount } }', { incidents: { totalCount: 0 } }, { ids: '00000000-0000-4000-8000-000000000001' }],
    ['an alias that hides the key', '{ incident(id: #) { id: name situation { remarks } } }', { incident: { id: name, situation: { remarks: 'Rising' } } }],
    ['the key as an alias of another subgraph’s field', '{ incident(id: #) { id: situation { remarks } funds { id } } }', { incident: { id: { remarks: 'Rising' }, funds: [] } }],
    ['aliases that swap fields', '{ incident(id: #) { situation { remarks: weather weather: remarks } } }', { incident: { situation: { remarks: 'Rain', weather: 'Rising' } } }],
    ['aliases that JavaScript objects already have', '{ constructor: incident(id: #) { toString: name valueOf: situation { remarks } } }', { constructor: { toString: name, valueOf: { remarks: 'Rising' } } }],
    ['an aliased __typename', '{ incident(id: #) { kind: __typename situation { __typename } } }', { incident: { kind: 'Incident', situation: { __typename: 'Situation' } } }],
    ['a variable with the name that entity lookups use', 'query ($representations: Int) { incident(id: #) { costs(first: $representations) { totalCount } } }', { incident: { costs: { totalCount: 0 } } }, { representations: 1 }],
  ])('%s', async (...[, query, data, variables]) => {
    expect(JSON.stringify(await send(query, variables))).toBe(JSON.stringify({ status: 200, data }));
  });

  test('operationName picks one of several operations', async () => {
    const query =
      'query A { ...F } query B { incident(id: #) { hazard } } fragment F on Query { incident(id: #) { name } }';

    expect((await send(query, {}, 'A')).data).toEqual({ incident: { name } });
    expect((await send(query, {}, 'B')).data).toEqual({ incident: { hazard: 'FLOOD' } });
    expect((await send(query)).errors).toMatchObject([{ extensions: { code: 'BAD_USER_INPUT' } }]);
  });

  test('an unset variable in an input leaves the field as it is, and null clears it', async () => {
    const incidentId = await commander.openIncident();
    const query = `mutation ($a: String, $b: String) { updateSituation(incidentId: "${incidentId}", input: { remarks: $a, weather: $b }) { remarks weather } }`;
    await send(query, { a: 'Rising', b: 'Rain' });

    expect((await send(query, { b: null })).data).toEqual({ updateSituation: { remarks: 'Rising', weather: null } });
  });

  test('literals reach a subgraph as they were written', async () => {
    const incidentId = await commander.openIncident();
    const remarks = 'A "quote", a \\ and\na line, “é” 🌊';
    const input = `{ remarks: ${JSON.stringify(remarks)}, weather: """Say "rain" \\n""", size: { value: 1e3, unit: "ha" }, percentContained: 0.1 }`;

    const { data } = await send(
      `mutation { updateSituation(incidentId: "${incidentId}", input: ${input}) { remarks weather size { value } percentContained } }`,
    );

    expect(data.updateSituation).toEqual({
      remarks,
      weather: 'Say "rain" \\n',
      size: { value: 1000 },
      percentContained: 0.1,
    });
  });

  test('each mutation is answered whole before the next begins', async () => {
    const incidentId = await commander.openIncident();

    const { data } = await send(
      `mutation ($id: ID!) {
        a: updateIncident(incidentId: $id, input: { name: "A" }) { name situation { remarks } }
        b: updateSituation(incidentId: $id, input: { remarks: "B" }) { remarks }
        c: updateIncident(incidentId: $id, input: { name: "C" }) { name situation { remarks } }
        d: updateIncident(incidentId: $id, input: { name: "D" }) { latestIcs209 { id } liveName: name }
      }`,
      { id: incidentId },
    );

    expect(data).toEqual({
      a: { name: 'A', situation: { remarks: null } },
      b: { remarks: 'B' },
      c: { name: 'C', situation: { remarks: 'B' } },
      d: { latestIcs209: null, liveName: 'D' },
    });
  });

  test('a refused mutation stops those after it, in whichever subgraph', async () => {
    const incidentId = await commander.openIncident();

    const answer = await send(
      `mutation ($id: ID!) {
        updateSituation(incidentId: $id, input: { percentContained: 101 }) { version }
        closeIncident(incidentId: $id) { id }
      }`,
      { id: incidentId },
    );

    expect(answer).toMatchObject({
      data: null,
      errors: [{ path: ['updateSituation'], extensions: { code: 'BAD_USER_INPUT' } }],
    });
    expect(await commander.call('incident', { id: incidentId }, 'closedAt')).toEqual({ closedAt: null });
  });

  test('a refused field is null, with its code and its path', async () => {
    expect(await send('{ incident(id: #) { name id: costs(first: -1) { totalCount } } }')).toMatchObject({
      data: { incident: { name, id: null } },
      errors: [{ path: ['incident', 'id'], extensions: { code: 'BAD_USER_INPUT' } }],
    });
  });

  // Fused subgraphs cannot fail apart.
  if (!planner) return;

  test('a subgraph that is down costs its own fields, and its address stays inside', async () => {
    hub.down.add('finance');

    const answer = await send('{ incident(id: #) { name funds { name } situation { remarks } } }');

    expect(answer.data).toEqual({ incident: { name, funds: null, situation: { remarks: 'Rising' } } });
    expect(answer.errors).toMatchObject([{ extensions: { code: 'UNAVAILABLE' } }]);
    expect(JSON.stringify(answer)).not.toMatch(/ECONNREFUSED|inner|4001/);
  });

  test('a subscriber still gets its report when a part of its selection fails', async () => {
    const incidentId = await commander.openIncident();
    await commander.publish(incidentId);
    hub.down.add('finance');

    const args = { after: '0', filter: { ids: [incidentId] } };
    const stream = await commander.listen('ics209Published', args, 'number incident { name funds { name } }');

    expect(await stream.take(1)).toEqual([{ number: 1, incident: { name, funds: null } }]);
  });

  test('a null in a non-null field rises to the nearest field that can be null', async () => {
    await commander.publish(id);
    hub.down.add('coordination');

    const feed = await send('{ ics209Feed(filter: { ids: [#] }) { nodes { number incident { name } } } }');
    const list = await send('{ ics209Cursor incidents { totalCount } }');

    expect(feed.data).toEqual({ ics209Feed: { nodes: [{ number: 1, incident: null }] } });
    expect(list).toMatchObject({ data: null, errors: [{ extensions: { code: 'UNAVAILABLE' } }] });
  });
});
