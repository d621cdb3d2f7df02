import { getNamedType, isObjectType, type GraphQLObjectType } from 'graphql';
import { ics209 } from '../../forms/planning/ics209/form';
import { PUBLIC_SCHEMA, unique, type Client } from '../support/client';
import { useHub } from '../support/hub';
import { useReceivers } from '../support/receivers';
import { eventually } from '../support/wait';
import { AREA_COUNTS, expectParts, FURTHER_COUNTS } from './count-markers';
import { deliverTo, type Delivered } from './delivered-markers';
import { expectTextFormatsToShow, jsonCopies } from './format-markers';

const receivers = useReceivers();
const hub = useHub({ environment: receivers.environment });

const AUDIENCES = ['COMMAND', 'PARTNER', 'COORDINATION', 'PUBLIC'] as const;
type Audience = (typeof AUDIENCES)[number];
type Placing = (block: number) => Audience;

const BLOCKS = Array.from({ length: 53 }, (_, index) => index + 1);
const PUBLIC_AT_FIRST = [1, 2, 3, 6, 7, 8, 9, 11, 13, 16, 17, 18, 22, 25, 28, 30, 34, 35];
const atFirst: Placing = (block) => (PUBLIC_AT_FIRST.includes(block) ? 'PUBLIC' : 'COORDINATION');
/** A live snapshot is signed by nobody. */
const STAMPS = [12, 13, 14];

function everyFieldOf(type: GraphQLObjectType): string {
  const fields = Object.values(type.getFields()).filter(({ name }) => name !== 'incident');
  return fields
    .map(({ name, type: fieldType }) => {
      const inner = getNamedType(fieldType);
      return isObjectType(inner) ? `${name} { ${everyFieldOf(inner)} }` : name;
    })
    .join(' ');
}
const WHOLE = `${everyFieldOf(PUBLIC_SCHEMA.getType('Ics209') as GraphQLObjectType)} incident { point { latitude } }`;

const word = (block: number) => `marker-${block}-`;

/** Text that only this block puts in a report. A block that is not here takes words, and gets `word(block)`. */
const MARKERS: Record<number, string> = {
  3: '"final":false',
  6: '"startedAt":"2026-01-04T23:00',
  8: '8.0808',
  11: '"period":{',
  13: '"submittedAt":"',
  22: '-7.2222',
  31: '"total":31031',
  32: '"total":32032',
  43: '2043-',
  44: '2044-',
  45: '4545.45',
  46: '4646.46',
  49: '"resources":[{',
  50: '"additionalPersonnel":50',
  51: '"totalPersonnel":5151',
  52: '"totalPersonnel":52052',
};
const markerOf = (block: number) => MARKERS[block] ?? word(block);

function situation(): object {
  const typed = ics209.blocks
    .flatMap(({ fields }) => fields)
    .filter(({ origin, type }) => origin === 'AUTHORED' && ['line', 'text'].includes(type.kind));
  return {
    ...Object.fromEntries(typed.map(({ name, block }) => [name, word(block)])),
    size: { value: 7, unit: word(7) },
    percentContained: 8.0808,
    percentCompleted: 8,
    perimeter: {
      type: 'Polygon',
      coordinates: [
        [
          [110, -7],
          [111, -7],
          [111, -8],
          [110, -7],
        ],
      ],
    },
    threatManagement: ['EVACUATION_IN_PROGRESS'],
    projectedActivity: { later: word(36) },
    threatSummary: { later: word(38) },
    projectedFinalSize: { value: 42, unit: word(42) },
    expectedCompletion: '2043-06-01T00:00:00Z',
    expectedDemobilization: '2044-06-01T00:00:00Z',
    statedFinalCost: '4646.46',
    statedPersonnel: 52052,
    otherOrganizations: [word(53)],
  };
}

let readers: Record<Audience, Client>;
const delivered = {} as Record<Audience, Delivered>;
let commander: Client;
let preparer: Client;
let approver: Client;
let incidentId: string;

beforeAll(async () => {
  commander = await hub.agency({}, { name: word(4) });
  const point = { latitude: -7.2222, longitude: 110.4 };
  incidentId = await commander.openIncident({ name: word(1), number: `${word(2)}0`, point });
  const run = (mutation: string, args: object) => commander.call(mutation, { incidentId, ...args });
  preparer = await hub.colleagueOf(commander, { name: word(12) });
  approver = await hub.colleagueOf(commander, { name: word(14) });
  await run('assignPosition', { memberId: preparer.memberId, position: 'SITUATION_UNIT_LEADER' });
  await run('assignPosition', { memberId: approver.memberId, position: 'PLANNING_SECTION_CHIEF' });
  const partner = await hub.agency({ name: word(48) });
  await run('addParticipant', { agencyId: partner.agencyId, role: 'ASSISTING' });
  await hub.partnerIn(incidentId, commander, 'COOPERATING');
  const center = await hub.agency({ name: word(15), jurisdiction: ['ID.34'] });
  readers = { COMMAND: commander, PARTNER: partner, COORDINATION: center, PUBLIC: hub.anonymous };
  const agencies = { ...readers, PUBLIC: await hub.agency() };
  for (const each of AUDIENCES) delivered[each] = await deliverTo(hub, receivers, agencies[each], incidentId);

  await run('setSharing', { input: { public: true, liveStatus: true } });
  await run('updateSituation', { input: situation() });
  for (const input of AREA_COUNTS) await run('reportFigures', { input: { source: 'Posko', ...input } });
  await run('reportFigures', {
    input: {
      source: 'Posko',
      ...FURTHER_COUNTS,
      public: [{ condition: 'EVACUATED', total: 31031 }],
      responders: [{ condition: 'INJURED', total: 32032 }],
      structures: [{ category: 'RESIDENCE', state: 'FLOODED', total: 30 }],
    },
  });
  await run('recordCost', { input: { description: 'Fuel', amount: '4545.45' } });
  const period = await run('addOperationalPeriod', { input: { from: hub.hoursFromNow(1), to: hub.hoursFromNow(9) } });
  const work = { division: 'A', task: 'Evacuate', requirements: [{ kind: word(39), required: 2 }] };
  await commander.call('planWorkAssignment', { periodId: period.id, input: work });
  for (const input of [
    { name: 'Advisers', category: 'OVERHEAD', kind: 'Adviser', quantity: 50 },
    { name: 'Battalion', category: 'CREW', kind: 'Crew', quantity: 1, personnel: 5101 },
  ]) {
    const { id: resourceId } = await partner.call('registerResource', { input });
    const { id } = await partner.call('commitResource', { incidentId, resourceId, quantity: input.quantity });
    await commander.call('checkIn', { deploymentId: id });
  }
});

/** The report as `reader` gets it on each channel. */
async function approvedCopies(reader: Client, { id, cursor }: { id: string; cursor: string }) {
  const from = { after: String(BigInt(cursor) - 1n) };
  const incident = await reader.call(
    'incident',
    { id: incidentId },
    `latestIcs209 { ${WHOLE} } ics209s { nodes { ${WHOLE} } }`,
  );
  return {
    query: await reader.call('ics209', { id }, WHOLE),
    feed: (await reader.call('ics209Feed', from, `nodes { ${WHOLE} }`)).nodes[0],
    latest: incident.latestIcs209,
    series: incident.ics209s.nodes.at(-1),
    webSocket: (await reader.subscribe('ics209Published', from, WHOLE).take(1))[0],
    sse: (await (await reader.listen('ics209Published', from, WHOLE)).take(1))[0],
  };
}

async function liveCopies(reader: Client) {
  const args = { filter: { ids: [incidentId] } };
  return {
    liveQuery: (await reader.call('incident', { id: incidentId }, `liveIcs209 { ${WHOLE} }`)).liveIcs209,
    liveWebSocket: (await reader.subscribe('incidentStatus', args, WHOLE).take(1))[0],
    liveSse: (await (await reader.listen('incidentStatus', args, WHOLE)).take(1))[0],
  };
}

async function expectEveryChannelToFollow(placing: Placing): Promise<void> {
  const draft = await preparer.prepare(incidentId);
  const report = await approver.call('approveIcs209', draft, 'id number cursor asOf');
  await eventually(async () => {
    const { liveIcs209 } = await commander.call('incident', { id: incidentId }, 'liveIcs209 { period { from } }');
    expect(liveIcs209.period.from).toBe(report.asOf);
  });

  for (const audience of AUDIENCES) {
    const reader = readers[audience];
    const withheld = BLOCKS.filter((block) => AUDIENCES.indexOf(placing(block)) < AUDIENCES.indexOf(audience));
    const copies = {
      ...(await approvedCopies(reader, report)),
      ...(await jsonCopies(reader, report.id)),
      ...(await delivered[audience].webhookCopy(report.number)),
      ...(audience !== 'PUBLIC' && (await liveCopies(reader))),
    };
    await delivered[audience].expectMailToShow(report.number, withheld);
    await expectTextFormatsToShow(reader, report.id, { audience, withheld });

    for (const [channel, copy] of Object.entries<any>(copies)) {
      const shown = BLOCKS.filter(
        (block) => !withheld.includes(block) && !(copy.state === 'LIVE' && STAMPS.includes(block)),
      );
      const text = JSON.stringify(copy);
      const isFilled = (name: string) =>
        copy[name] !== null || name === 'corrects' || (name === 'number' && copy.state === 'LIVE');
      const blocksWhere = (quantifier: 'some' | 'every') =>
        ics209.blocks
          .filter(({ fields }) => fields[quantifier](({ name }) => isFilled(name)))
          .map(({ number }) => number);

      expect({
        where: [audience, channel],
        marked: BLOCKS.filter((block) => text.includes(markerOf(block))),
        begun: blocksWhere('some'),
        whole: blocksWhere('every'),
        withheld: copy.withheldBlocks,
      }).toEqual({ where: [audience, channel], marked: shown, begun: shown, whole: shown, withheld });
      expectParts([audience, channel], text, withheld);
      if (audience !== 'COMMAND') expect(copy.warnings).toEqual([]);
    }
  }
}

test('the form declares blocks 1 to 53', () => {
  expect(ics209.blocks.map(({ number }) => number)).toEqual(BLOCKS);
});

test('at first, each audience finds the markers of its own blocks and no others, on every channel', async () => {
  await expectEveryChannelToFollow(atFirst);
});

// Over the four turns, each block visits each audience, and never shares one with its neighbours.
test.each([0, 1, 2, 3])('each audience finds what has been moved to it, turn %i', async (turn) => {
  const placing: Placing = (block) =>
    block <= 3 ? 'PUBLIC' : AUDIENCES[((block >= 48 && block <= 51 ? 50 : block) + turn) % 4]!;
  for (const block of BLOCKS.slice(3)) {
    await commander.call('setIcs209BlockAudience', { incidentId, block, audience: placing(block) });
  }

  await expectEveryChannelToFollow(placing);
});

test.each([0, 1, 2, 3, 54])('block %i cannot be moved', async (block) => {
  const { code } = await commander.refusal('setIcs209BlockAudience', { incidentId, block, audience: 'COMMAND' });
  expect(code).toBe('BAD_USER_INPUT');
});

describe('moving a block after approval', () => {
  async function floodWithRemarks() {
    const id = await commander.openIncident();
    const remarks = unique('Remark');
    await commander.call('setSharing', { incidentId: id, input: { public: true, liveStatus: true } });
    await commander.call('updateSituation', { incidentId: id, input: { remarks } });
    await commander.publish(id);
    const move = (audience: Audience) =>
      commander.call('setIcs209BlockAudience', { incidentId: id, block: 47, audience });
    const series = async (reader: Client, length: number) => {
      const args = { filter: { ids: [id] }, after: '0' };
      const { nodes } = await reader.call('ics209Feed', args, 'nodes { remarks }');
      expect(await reader.subscribe('ics209Published', args, 'remarks').take(length)).toEqual(nodes);
      return nodes.map((node: any) => node.remarks);
    };
    return { id, remarks, move, series };
  }

  test('narrowing covers a report that has already been sent, and widening again does not reopen it', async () => {
    const { id, remarks, move, series } = await floodWithRemarks();
    expect(await series(readers.COORDINATION, 1)).toEqual([remarks]);

    await move('COMMAND');
    expect(await series(readers.COORDINATION, 1)).toEqual([null]);
    await move('PUBLIC');
    await commander.publish(id);

    expect(await series(readers.COORDINATION, 2)).toEqual([null, remarks]);
    expect(await series(commander, 2)).toEqual([remarks, remarks]);
  });

  test('widening covers later reports only', async () => {
    const { id, remarks, move, series } = await floodWithRemarks();

    await move('PUBLIC');
    await commander.publish(id);

    expect(await series(hub.anonymous, 2)).toEqual([null, remarks]);
  });

  test('narrowing covers a waiting draft, and the live snapshot before it is compiled again', async () => {
    const { id, remarks, move, series } = await floodWithRemarks();
    const live = async () => (await readers.COORDINATION.call('incident', { id }, 'liveIcs209 { remarks }')).liveIcs209;
    await eventually(async () => expect(await live()).toEqual({ remarks }));
    const draft = await commander.prepare(id);

    await move('PARTNER');
    expect(await live()).toEqual({ remarks: null });
    await commander.call('approveIcs209', draft);

    expect(await series(readers.COORDINATION, 2)).toEqual([null, null]);
  });

  test('warnings are for command alone, and the public gets no live snapshot', async () => {
    const { id } = await floodWithRemarks();
    const selection = 'latestIcs209 { warnings { code } } liveIcs209 { state }';

    expect((await commander.call('incident', { id }, selection)).latestIcs209.warnings).not.toEqual([]);
    expect((await readers.COORDINATION.call('incident', { id }, selection)).latestIcs209.warnings).toEqual([]);
    expect(await hub.anonymous.call('incident', { id }, selection)).toEqual({
      latestIcs209: { warnings: [] },
      liveIcs209: null,
    });
  });
});
