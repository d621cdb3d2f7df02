import { print } from 'graphql';
import type { Client } from '../../support/client';
import { useHub } from '../../support/hub';
import { eventually } from '../../support/wait';

const hub = useHub({ federated: true });

let commander: Client;
let incidentId: string;
let after: string;

beforeEach(async () => {
  commander = await hub.agency();
  incidentId = await commander.openIncident();
  after = await commander.call('ics209Cursor');
});

const run = (mutation: string, args: object = {}) => commander.call(mutation, { incidentId, ...args });
const note = (significantEvents: string, id = incidentId) =>
  run('updateSituation', { incidentId: id, input: { significantEvents } });
const saying = (text: string) => (event: any) => event.significantEvents === text;

describe('incidentStatus', () => {
  const compiled = (text: string) =>
    eventually(async () => {
      const incident = await commander.call('incident', { id: incidentId }, 'liveIcs209 { significantEvents }');
      expect(incident.liveIcs209).toEqual({ significantEvents: text });
    });

  test('sends the current snapshot, unnumbered, and then each newer one', async () => {
    await note('Rain');
    await note('Rising');
    await compiled('Rising');

    const stream = commander.subscribe('incidentStatus', {}, 'state number cursor significantEvents');

    expect(await stream.take(1)).toEqual([{ state: 'LIVE', number: null, cursor: null, significantEvents: 'Rising' }]);
    await note('Falling');
    await stream.until(saying('Falling'));
  });

  test('reaches a partner only while command shares live status', async () => {
    const partner = await hub.partnerIn(incidentId, commander);
    const own = await partner.openIncident();
    const stream = await partner.listen('incidentStatus', {}, 'significantEvents');
    const keptFromPartner = async (text: string) => {
      await note(text);
      await compiled(text);
      await partner.call('updateSituation', { incidentId: own, input: { significantEvents: `After ${text}` } });
      expect(await stream.until(saying(`After ${text}`))).not.toContainEqual({ significantEvents: text });
    };

    await keptFromPartner('Rain');
    await run('setSharing', { input: { liveStatus: true } });
    await stream.until(saying('Rain'));
    await run('setSharing', { input: { liveStatus: false } });
    await keptFromPartner('Rising');
  });

  test('leaves out a closed incident until it is reopened', async () => {
    await note('Dry');
    await compiled('Dry');
    await run('closeIncident');
    await note('Sentinel', await commander.openIncident());

    const stream = commander.subscribe('incidentStatus', {}, 'significantEvents');

    expect(await stream.until(saying('Sentinel'))).not.toContainEqual({ significantEvents: 'Dry' });
    await run('reopenIncident');
    await stream.until(saying('Dry'));
  });
});

describe('as access changes', () => {
  test('incidentAccessChanged tells a member each change of their own audience, and no other', async () => {
    const reader = await hub.agency();
    const { agencyId, memberId } = reader;
    const stream = await reader.listen('incidentAccessChanged', {}, 'incidentId audience');
    const post = { memberId, position: 'SAFETY_OFFICER' };

    await hub.partnerIn(incidentId, commander);
    await run('setSharing', { input: { public: true } });
    await run('shareWithCenter', { agencyId });
    await run('setSharing', { input: { public: false } });
    await run('addParticipant', { agencyId, role: 'ASSISTING' });
    await run('assignPosition', post);
    await run('vacatePosition', post);
    await run('removeParticipant', { agencyId });
    await run('stopSharingWithCenter', { agencyId });

    const audiences = ['PUBLIC', 'COORDINATION', 'PARTNER', 'COMMAND', 'PARTNER', 'COORDINATION', null];
    expect(await stream.take(7)).toEqual(audiences.map((audience) => ({ incidentId, audience })));
  });

  test('a center is told when the incident, or its own jurisdiction, moves', async () => {
    const center = await hub.center('ID.52');
    const stream = await center.listen('incidentAccessChanged', {}, '... on AccessChange { now: audience }');

    await run('updateIncident', { input: { affectedRegions: ['ID.52.01'] } });
    await hub.admin.call('updateAgency', { id: center.agencyId, input: { jurisdiction: ['ID.53'] } });

    expect(await stream.take(2)).toEqual([{ now: 'COORDINATION' }, { now: null }]);
  });

  test('gaining access replays nothing, and losing it stops delivery', async () => {
    const reader = await hub.agency();
    const own = await reader.openIncident();
    const stream = reader.subscribe('ics209Published', { after }, 'id');
    const next = async (publisher: Client, id: string) => {
      const report = await publisher.publish(id, 'id');
      expect(await stream.take(1)).toEqual([report]);
    };

    await commander.publish(incidentId);
    await next(reader, own);
    await run('addParticipant', { agencyId: reader.agencyId, role: 'ASSISTING' });
    await next(commander, incidentId);
    await run('removeParticipant', { agencyId: reader.agencyId });
    await commander.publish(incidentId);
    await next(reader, own);
  });

  test.each<[string, (reader: Client) => unknown]>([
    ['is revoked', ({ tokenId }) => hub.admin.call('revokeToken', { id: tokenId })],
    ['expires', () => hub.moveClock(2)],
    ['is a deactivated member’s', ({ memberId }) => hub.admin.call('deactivateMember', { id: memberId })],
  ])('a token that %s ends its streams, with nothing more sent', async (_, end) => {
    const reader = await hub.tokenFor(await hub.colleagueOf(commander), { expiresAt: hub.hoursFromNow(1) });
    const socket = reader.subscribe('ics209Published', { after }, 'number');
    const events = await reader.listen('ics209Published', { after }, 'number');
    const quiet = await reader.listen('incidentAccessChanged');
    await commander.publish(incidentId);
    await Promise.all([socket.take(1), events.take(1)]);

    await end(reader);
    await commander.publish(incidentId);

    expect(await Promise.all([socket, events, quiet].map((each) => each.ended()))).toEqual([
      4403,
      'complete',
      'complete',
    ]);
    expect([socket.events, events.events]).toEqual([[{ number: 1 }], [{ number: 1 }]]);
    expect(events.results.at(-1)).toMatchObject({ errors: [{ extensions: { code: 'UNAUTHENTICATED' } }] });
  });
});

describe('grouping', () => {
  /** Each is the rest of an operation: its variables, a selection of the report, and fragments. */
  const SELECTIONS: { declared?: string; select: string; fragments?: string; variables?: object }[] = [
    { select: 'remarks weather withheldBlocks warnings { code }' },
    { select: 'weather: remarks remarks: weather' },
    { select: '__typename ...A', fragments: 'fragment A on Ics209 { remarks ...B } fragment B on Ics209 { number }' },
    { select: '__typename ...A', fragments: 'fragment A on Ics209 { weather }' },
    { declared: ', $brief: Boolean!', select: 'number remarks @skip(if: $brief)', variables: { brief: true } },
    { declared: ', $brief: Boolean!', select: 'number remarks @skip(if: $brief)', variables: { brief: false } },
    { declared: ', $brief: Boolean = true', select: 'number remarks @skip(if: $brief)' },
    { declared: ', $brief: Boolean = false', select: 'number remarks @skip(if: $brief)' },
    {
      declared: ', $reportIds: Int',
      select: 'incident { ics209s(first: $reportIds) { nodes { remarks } } }',
      variables: { reportIds: 1 },
    },
    { select: 'incident { audience id: name leadAgency { name } }' },
    { select: 'incident { name: situation { remarks } figureReports { totalCount } }' },
    { select: 'incident { ...I }', fragments: 'fragment I on Incident { leadAgency { members { nodes { email } } } }' },
    { select: 'incident { ... { organization { member { email tokens { totalCount } } } } }' },
  ];

  test('never changes what a reader sees: each gets what their own query would', async () => {
    const partner = await hub.partnerIn(incidentId, commander);
    const holder = await hub.colleagueOf(partner, { email: 'holder@example.org' });
    await run('assignPosition', { memberId: holder.memberId, position: 'SAFETY_OFFICER' });
    await run('setSharing', { input: { public: true } });
    await run('updateSituation', { input: { remarks: 'For command', weather: 'Rain' } });
    await run('setIcs209BlockAudience', { block: 47, audience: 'COMMAND' });
    await partner.call('reportFigures', {
      incidentId,
      input: { source: 'Post', public: [{ condition: 'INJURED', total: 1 }] },
    });
    const readers = [
      ...[commander, partner, holder, hub.anonymous],
      await hub.colleagueOf(commander, { administrator: true, email: 'admin@example.org' }),
      await hub.partnerIn(incidentId, commander),
      await hub.center('ID.34'),
    ];
    const cases = readers.flatMap((reader) =>
      SELECTIONS.map(({ declared = '', select, fragments = '', variables }) => ({
        stream: reader.socket({
          query: `subscription ($after: String ${declared}) { report: ics209Published(after: $after) { ${select} } } ${fragments}`,
          variables: { after, ...variables },
        }),
        ask: (id: string) =>
          reader.query(`query ($id: ID! ${declared}) { report: ics209(id: $id) { ${select} } } ${fragments}`, {
            id,
            ...variables,
          }),
      })),
    );
    // Once all have had a report they are at one place in the log, and are served together.
    await commander.publish(incidentId);
    await Promise.all(cases.map(({ stream }) => stream.take(1)));

    const { id } = await commander.publish(incidentId);

    for (const { stream, ask } of cases) {
      await stream.take(1);
      expect(stream.results[1]).toEqual({ data: await ask(id) });
    }
  });

  test('executes a report once for each audience, however many agencies read it', async () => {
    const readers = [commander, await hub.colleagueOf(commander)];
    for (let count = 0; count < 4; count++) readers.push(await hub.center('ID.34'));
    const streams = await Promise.all(
      readers.flatMap((reader) => [
        reader.subscribe('ics209Published', { after }, 'number incident { name }'),
        reader.listen('ics209Published', { filter: { ids: [incidentId] } }, 'number incident { name }'),
      ]),
    );
    await commander.publish(incidentId);
    await Promise.all(streams.map((stream) => stream.take(1)));
    let executions = 0;
    hub.beforeCall = (_, { document }) => (executions += Number(print(document).includes('ics209sById')));

    await commander.publish(incidentId);

    await Promise.all(streams.map((stream) => stream.take(1)));
    expect(executions).toBe(2);
  });
});
