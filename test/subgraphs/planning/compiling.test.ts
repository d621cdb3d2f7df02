import { print } from 'graphql';
import { operation, type Client } from '../../support/client';
import { useHub } from '../../support/hub';
import { eventually } from '../../support/wait';

const hub = useHub({ federated: true });

let commander: Client;
let incidentId: string;

beforeEach(async () => {
  commander = await hub.agency();
  incidentId = await commander.openIncident();
});

const remark = (remarks: string) => commander.call('updateSituation', { incidentId, input: { remarks } });
const read = (selection: string) => commander.call('incident', { id: incidentId }, selection);
const approve = (id: string, selection?: string) => commander.call('approveIcs209', { id }, selection);
const liveShows = (selection: string, expected: object) =>
  eventually(async () => expect((await read(`liveIcs209 { ${selection} }`)).liveIcs209).toMatchObject(expected));

/** Whether a call to a subgraph asks for this field, on behalf of this test's incident. */
const asksFor = (field: string, request: any) =>
  print(request.document).includes(field) && JSON.stringify(request.variables).includes(incidentId);

/** Holds up the next such call until it is let go. */
function holdNext(field: string) {
  const held: { letGo?: () => void } = {};
  hub.beforeCall = (_, request) =>
    !held.letGo && asksFor(field, request) && new Promise<void>((resolve) => (held.letGo = resolve));
  return () =>
    eventually(() => {
      expect(held.letGo).toBeDefined();
      return held.letGo!;
    });
}

describe('the series of reports', () => {
  const VERSION = 'number initial final asOf period { from to }';

  test('the first is initial and runs from the start; each later one runs from the last approved', async () => {
    const first = await commander.publish(incidentId, VERSION);
    await commander.prepare(incidentId);
    const second = await commander.publish(incidentId, VERSION);

    expect(first).toMatchObject({ number: 1, initial: true, final: false });
    expect(first.period).toEqual({ from: '2026-01-04T23:00:00.000Z', to: first.asOf });
    expect(second).toMatchObject({ number: 2, initial: false, period: { from: first.asOf, to: second.asOf } });
  });

  test('one report can be initial and final, and then only reopening allows another', async () => {
    expect(await commander.publish(incidentId, VERSION, { final: true })).toMatchObject({ initial: true, final: true });
    expect(await commander.refusal('prepareIcs209', { incidentId })).toEqual({
      code: 'CONFLICT',
      message: expect.stringMatching(/final report.*reopen/),
    });

    await commander.call('reopenIncident', { incidentId });

    expect(await commander.publish(incidentId, VERSION, { final: true })).toMatchObject({ number: 2, initial: false });
    expect(await commander.refusal('prepareIcs209', { incidentId })).toMatchObject({ code: 'CONFLICT' });
  });

  test('a closed incident publishes nothing', async () => {
    const { id } = await commander.prepare(incidentId);
    await commander.call('closeIncident', { incidentId });

    expect(await commander.refusal('prepareIcs209', { incidentId })).toMatchObject({ code: 'CONFLICT' });
    expect(await commander.refusal('approveIcs209', { id })).toMatchObject({ code: 'CONFLICT' });
  });
});

describe('a draft', () => {
  test('is frozen: the approver signs what they read, and both signatures are kept', async () => {
    const situation = await hub.holderOf('SITUATION_UNIT_LEADER', incidentId, commander);
    await remark('As read');
    const draft = await situation.prepare(incidentId, 'id state number cursor asOf approval { name }');
    await remark('Typed afterwards');

    expect(draft).toMatchObject({ state: 'DRAFT', number: null, cursor: null, approval: null });
    expect(
      await approve(draft.id, 'state asOf remarks preparation { name position } approval { name position }'),
    ).toEqual({
      state: 'APPROVED',
      asOf: draft.asOf,
      remarks: 'As read',
      preparation: { name: situation.name, position: 'SITUATION_UNIT_LEADER' },
      approval: { name: commander.name, position: 'INCIDENT_COMMANDER' },
    });
    expect(await read('draftIcs209 { id } latestIcs209 { id }')).toEqual({
      draftIcs209: null,
      latestIcs209: { id: draft.id },
    });
  });

  test('that has been replaced cannot be approved, and neither can a live snapshot', async () => {
    const [old, current] = [await commander.prepare(incidentId), await commander.prepare(incidentId)];

    expect(await commander.refusal('approveIcs209', old)).toMatchObject({ code: 'CONFLICT' });
    expect(await approve(current.id, 'number')).toEqual({ number: 1 });
    expect(await commander.refusal('approveIcs209', old)).toMatchObject({ code: 'CONFLICT' });
    await eventually(async () => {
      const { liveIcs209 } = await read('liveIcs209 { id }');
      expect((await commander.refusal('approveIcs209', liveIcs209)).message).toMatch(/live snapshot/);
    });
  });

  test('approved by several people at once is published once', async () => {
    const { id } = await commander.prepare(incidentId);

    const answers = await Promise.all([1, 2, 3, 4].map(() => approve(id, 'number cursor submittedAt')));

    expect(answers).toEqual(Array(4).fill({ ...answers[0], number: 1 }));
    expect(await read('ics209s { totalCount }')).toEqual({ ics209s: { totalCount: 1 } });
  });

  test('racing preparers and approvers leave no gap in the numbers or the periods', async () => {
    const racer = async () => {
      const outcomes: string[] = [];
      for (let round = 0; round < 3; round++) {
        const { errors } = await commander.send(operation('approveIcs209', await commander.prepare(incidentId)));
        outcomes.push(errors?.[0].extensions.code ?? 'APPROVED');
      }
      return outcomes;
    };

    const outcomes = (await Promise.all([racer(), racer(), racer()])).flat();

    const approved = outcomes.filter((outcome) => outcome !== 'CONFLICT');
    const { nodes } = (await read('ics209s { nodes { number period { from to } } }')).ics209s;
    expect(new Set(approved)).toEqual(new Set(['APPROVED']));
    expect(nodes.map(({ number }) => number)).toEqual(approved.map((_, index) => index + 1));
    expect(nodes.slice(1).map(({ period }) => period.from)).toEqual(nodes.slice(0, -1).map(({ period }) => period.to));
  });

  test('is compiled again if the incident changes meanwhile', async () => {
    await liveShows('state', { state: 'LIVE' });
    const waiting: (() => void)[] = [];
    hub.beforeCall = (_, request) =>
      asksFor('financeFacts', request) && new Promise<void>((resolve) => waiting.push(resolve));

    const preparing = commander.prepare(incidentId, 'remarks warnings { code }');
    // The request wakes two compiles: the draft's and the live snapshot's.
    await eventually(() => expect(waiting.length).toBeGreaterThanOrEqual(2));
    hub.beforeCall = undefined;
    await remark('Typed meanwhile');
    for (const letGo of waiting) letGo();

    const { remarks, warnings } = await preparing;
    expect(remarks).toBe('Typed meanwhile');
    expect(warnings).not.toContainEqual({ code: 'STILL_CHANGING' });
  });

  test('of an incident that never holds still goes out with a warning', async () => {
    let edits = 0;
    hub.beforeCall = (_, request) => asksFor('financeFacts', request) && remark(`Edit ${++edits}`);

    const { warnings } = await commander.prepare(incidentId, 'warnings { code }');

    expect(warnings).toContainEqual({ code: 'STILL_CHANGING' });
  });
});

describe('the live snapshot', () => {
  test('covers the last change of a burst', async () => {
    await Promise.all(Array.from({ length: 12 }, (_, index) => remark(`Burst ${index}`)));

    const { remarks } = (await read('situation { remarks }')).situation;
    await liveShows('state number remarks', { state: 'LIVE', number: null, remarks });
  });

  test('covers a change made while it was being compiled', async () => {
    await liveShows('state', { state: 'LIVE' });
    const whenHeld = holdNext('saveSnapshots');
    await remark('Compiled');
    const letGo = await whenHeld();

    await remark('Too late for that compile');
    letGo();

    await liveShows('remarks', { remarks: 'Too late for that compile' });
  });

  test('follows the names of its commander and its centers, which are kept outside the incident', async () => {
    const center = await hub.agency({ name: 'Pusdalops' });
    await liveShows('sentTo', { sentTo: [] });

    await hub.admin.call('updateMember', { id: commander.memberId, input: { name: 'Fulanah' } });
    await liveShows('commanders { name }', { commanders: [{ name: 'Fulanah' }] });
    await hub.admin.call('updateAgency', { id: center.agencyId, input: { jurisdiction: ['ID.34'] } });
    await liveShows('sentTo', { sentTo: ['Pusdalops'] });
    await hub.admin.call('updateAgency', { id: center.agencyId, input: { name: 'Pusdalops DIY' } });
    await liveShows('sentTo', { sentTo: ['Pusdalops DIY'] });
  });
});

describe('a subgraph that is down', () => {
  const BLOCKS =
    'costToDate { amount } criticalNeeds { kind } commitments { agencyCode } totalPersonnel warnings { code block }';
  const KNOWN = { costToDate: { amount: '75' }, criticalNeeds: [], commitments: [], totalPersonnel: null };

  beforeEach(() => commander.call('recordCost', { incidentId, input: { description: 'Fuel', amount: '75' } }));

  test.each([
    ['finance', { costToDate: null }, [45]],
    ['operations', { criticalNeeds: null }, [39]],
    ['logistics', { criticalNeeds: null, commitments: null, totalPersonnel: null }, [39, 48, 52]],
  ] as const)('%s: the report goes out, with its blocks null and a warning', async (subgraph, unknown, blocks) => {
    hub.down.add(subgraph);

    const { warnings, ...report } = await commander.publish(incidentId, BLOCKS);

    expect(report).toEqual({ ...KNOWN, ...unknown });
    expect(warnings.filter(({ code }) => code === 'SUBGRAPH_UNAVAILABLE').map(({ block }) => block)).toEqual(blocks);
  });

  test('the live snapshot heals once it is back, with no further change', async () => {
    hub.down.add('finance').add('operations').add('logistics');
    await remark('During the outage');
    await liveShows(`remarks ${BLOCKS}`, { remarks: 'During the outage', costToDate: null, totalPersonnel: null });
    const before = await read('revision');

    hub.down.clear();

    await liveShows(BLOCKS, KNOWN);
    expect(await read('revision')).toEqual(before);
  });
});
