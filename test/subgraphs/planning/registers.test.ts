import type { Client } from '../../support/client';
import { useHub } from '../../support/hub';
import { TestDocument } from '../../support/paperwork';

const hub = useHub({ liveSnapshots: false });

let commander: Client;
let chief: Client;
let partner: Client;
let incidentId: string;
let periodIds: string[];

const at = (day: number, hour: number) => new Date(Date.UTC(2026, 0, day, hour)).toISOString();

beforeAll(async () => {
  commander = await hub.agency();
  [chief, partner] = [await hub.colleagueOf(commander), await hub.agency({ name: 'Relawan Contoh' })];
});
beforeEach(async () => {
  incidentId = await commander.openIncident();
  await assign(chief, 'LOGISTICS_SECTION_CHIEF');
  await commander.call('addParticipant', { incidentId, agencyId: partner.agencyId, role: 'ASSISTING' });
  periodIds = [];
  for (const day of [6, 7]) {
    const input = { from: at(day, 0), to: at(day, 12) };
    periodIds.push((await commander.call('addOperationalPeriod', { incidentId, input })).id);
  }
});

const assign = ({ memberId }: Client, position: string) =>
  commander.call('assignPosition', { incidentId, memberId, position });

describe('the ICS 214', () => {
  const log = (keeper: Client, activity: string, time = at(6, 1), more = {}) =>
    keeper.call('logActivity', { incidentId, input: { activity, at: time, ...more } }, 'id logId');
  const sheet = (period: number, logId: string) => new TestDocument('Ics214', { periodId: periodIds[period]!, logId });

  test('has every entry on exactly one period’s sheet, in order of time', async () => {
    const { logId } = await log(chief, 'After the last', at(9, 0));
    await log(chief, 'In the first', at(6, 11));
    await log(chief, 'Before the first', at(5, 3));
    await log(chief, 'As the first ends', at(6, 12));
    await log(commander, 'Someone else’s');
    const lines = async (period: number) =>
      (await sheet(period, logId).read(chief, 'activities { activity }')).activities.map(
        ({ activity }: any) => activity,
      );

    expect(await lines(0)).toEqual(['Before the first', 'In the first']);
    expect(await lines(1)).toEqual(['As the first ends', 'After the last']);
  });

  test('is signed by its keeper, with those under them, and a struck entry stays on it', async () => {
    const medic = await hub.holderOf('MEDICAL_UNIT_LEADER', incidentId, commander);
    const { id, logId } = await log(chief, 'Ordered 50 tents');
    const strike = (by: Client) => by.call('strikeLogEntry', { id, reason: 'It was 5' }, 'writtenByMe');
    expect([await strike(chief), await strike(commander)]).toEqual([{ writtenByMe: true }, { writtenByMe: false }]);

    await expect(sheet(0, logId).sign(medic)).rejects.toThrow(/FORBIDDEN/);
    const selection = 'name position resources { name } activities { activity struckReason } preparation { position }';
    expect(await sheet(0, logId).sign(chief, selection)).toEqual({
      name: chief.name,
      position: 'LOGISTICS_SECTION_CHIEF',
      resources: [{ name: medic.name }],
      activities: [{ activity: 'Ordered 50 tents', struckReason: 'It was 5' }],
      preparation: { position: 'LOGISTICS_SECTION_CHIEF' },
    });
  });

  test('outlasts its keeper’s time in the position', async () => {
    const { logId } = await log(chief, 'Handing over');
    await assign(commander, 'LOGISTICS_SECTION_CHIEF');
    const next = await log(commander, 'Taking over', at(6, 2), { position: 'LOGISTICS_SECTION_CHIEF' });

    expect(next.logId).not.toBe(logId);
    expect(await sheet(0, logId).sign(commander, 'name')).toEqual({ name: chief.name });
    await expect(log(chief, 'Still here', at(6, 3), { position: 'LOGISTICS_SECTION_CHIEF' })).rejects.toThrow(
      /no such position/,
    );
    const ofPosition = 'logEntries(filter: { position: LOGISTICS_SECTION_CHIEF }) { totalCount }';
    expect(await chief.call('incident', { id: incidentId }, ofPosition)).toEqual({ logEntries: { totalCount: 2 } });
  });

  test('a partner keeps one too, and reads no other agency’s', async () => {
    await log(chief, 'Ours');
    const { logId } = await log(partner, 'Theirs');

    expect(await partner.call('incident', { id: incidentId }, 'logEntries { nodes { activity } }')).toEqual({
      logEntries: { nodes: [{ activity: 'Theirs' }] },
    });
    expect(await sheet(0, logId).sign(commander, 'position agency')).toEqual({
      position: null,
      agency: 'Relawan Contoh',
    });
  });
});

test('the ICS 230 follows its meetings, a change at a time', async () => {
  const periodId = periodIds[0]!;
  const schedule = (name: string, hour: number, more = {}) =>
    commander.call('scheduleMeeting', { periodId, input: { name, at: at(5, hour), ...more } });
  const { id } = await schedule('Tactics', 9, { kind: 'TACTICS', location: 'Tent 1' });
  await schedule('Planning', 12);
  await commander.call('cancelMeeting', { id: (await schedule('Press', 13)).id, reason: 'No press' });

  await commander.call('reviseMeeting', { id, version: 1, input: { at: at(5, 14), location: null } });

  expect((await commander.refusal('reviseMeeting', { id, version: 1, input: { name: 'Late' } })).code).toBe('CONFLICT');
  expect(await new TestDocument('Ics230', { periodId }).sign(commander, 'meetings { name at kind location }')).toEqual({
    meetings: [
      { name: 'Planning', at: at(5, 12), kind: null, location: null },
      { name: 'Tactics', at: at(5, 14), kind: 'TACTICS', location: null },
    ],
  });
});

describe('the ICS 233', () => {
  const task = { action: 'Find a second kitchen', position: 'LOGISTICS_SECTION_CHIEF', startAt: at(6, 1) };
  const add = (more = {}) => commander.call('addActionItem', { incidentId, input: { ...task, ...more } });

  test('whoever has a task reports on it, but cannot call it off', async () => {
    const { id } = await add({ dueAt: at(6, 9) });
    await add({ action: 'Call the utility' });

    const callOff = { id, version: 1, input: { status: 'CANCELLED', note: 'Too hard' } };
    expect((await chief.refusal('reportOnActionItem', callOff)).code).toBe('FORBIDDEN');
    await chief.call('reportOnActionItem', { id, version: 1, input: { status: 'DONE', doneAt: at(6, 8) } });

    expect((await commander.refusal('reportOnActionItem', callOff)).code).toBe('CONFLICT');
    expect(
      await new TestDocument('Ics233', { incidentId }).sign(commander, 'actions { number status briefed doneAt }'),
    ).toEqual({
      actions: [
        { number: 1, status: 'DONE', briefed: true, doneAt: at(6, 8) },
        { number: 2, status: 'OPEN', briefed: false, doneAt: null },
      ],
    });
    expect(
      await chief.call('incident', { id: incidentId }, 'actionItems(statuses: [OPEN]) { nodes { number } }'),
    ).toEqual({
      actionItems: { nodes: [{ number: 2 }] },
    });
  });

  test('a task is always someone’s, and its next owner has yet to be briefed', async () => {
    const { id } = await add({ briefed: true });
    const revise = (input: object) => commander.call('reviseActionItem', { id, version: 1, input }, 'briefed');

    await expect(revise({ position: null })).rejects.toThrow(/whose task it is/);
    await expect(revise({ dueAt: at(5, 0) })).rejects.toThrow(/before it starts/);
    expect(await revise({ position: 'FOOD_UNIT_LEADER' })).toEqual({ briefed: false });
  });
});

describe('the ICS 213', () => {
  const send = (sender: Client, to: object, subject: string, more = {}) =>
    sender.call('sendMessage', { incidentId, input: { to, subject, text: 'Please confirm.', ...more } });
  const subjects = async (reader: Client, mine = true) => {
    const { messages } = await reader.call(
      'incident',
      { id: incidentId },
      `messages(mine: ${mine}) { nodes { subject } }`,
    );
    return messages.nodes.map(({ subject }: any) => subject);
  };
  const listen = (reader: Client) => reader.listen('myMessageChanged', { incidentId }, 'subject replies { text }');

  test('a message to an empty position reaches the nearest above it, and the reply reaches the sender', async () => {
    const [atChief, atPartner] = [await listen(chief), await listen(partner)];
    await send(commander, { position: 'SAFETY_OFFICER' }, 'For nobody else');
    const { id } = await send(partner, { position: 'FOOD_UNIT_LEADER' }, 'Rice');
    expect(await atChief.take(1)).toEqual([{ subject: 'Rice', replies: [] }]);

    const whose = (reader: Client) => reader.call('message', { id }, 'writtenByMe addressedToMe');
    expect(await Promise.all([partner, chief, commander].map(whose))).toEqual([
      { writtenByMe: true, addressedToMe: false },
      { writtenByMe: false, addressedToMe: true },
      { writtenByMe: false, addressedToMe: false },
    ]);

    await chief.call('replyToMessage', { id, text: 'Tonight.' });

    await atPartner.until(({ replies }) => replies[0]?.text === 'Tonight.');
    expect(
      await partner.call('message', { id }, 'ics213 { number from { agency } replies { from { position } } }'),
    ).toEqual({
      ics213: {
        number: 'MSG-0002',
        from: { agency: 'Relawan Contoh' },
        replies: [{ from: { position: 'LOGISTICS_SECTION_CHIEF' } }],
      },
    });
    expect([await subjects(chief), await subjects(commander)]).toEqual([['Rice'], ['For nobody else']]);
    const cook = await hub.holderOf('FOOD_UNIT_LEADER', incidentId, commander);
    expect([await subjects(chief), await subjects(cook)]).toEqual([[], ['Rice']]);
  });

  test('a message that needs approval is held from its addressee until it has it', async () => {
    const stream = await listen(partner);
    const held = (subject: string) =>
      send(chief, { agencyId: partner.agencyId }, subject, { approver: 'INCIDENT_COMMANDER' });
    const [refused, { id }] = [await held('Refused'), await held('Approved')];
    await commander.call('strikeMessage', { id: refused.id, reason: 'Not yet' });
    expect(await subjects(commander)).toEqual(['Approved', 'Refused']);
    expect([await subjects(partner, false), await partner.call('message', { id })]).toEqual([[], null]);
    expect((await chief.refusal('replyToMessage', { id, text: 'Well?' })).code).toBe('CONFLICT');

    await commander.call('approveMessage', { id });

    expect(await stream.take(1)).toMatchObject([{ subject: 'Approved' }]);
    expect(await subjects(partner, false)).toEqual(['Approved']);
    expect((await commander.refusal('approveMessage', refused)).code).toBe('CONFLICT');
  });

  test('goes to one addressee, who takes part', async () => {
    const [outsider, colleague] = [await hub.agency(), await hub.colleagueOf(partner)];
    await send(chief, { memberId: partner.memberId }, 'For you');

    expect([await subjects(partner), await subjects(colleague)]).toEqual([['For you'], []]);
    await expect(send(chief, { memberId: outsider.memberId }, 'Lost')).rejects.toThrow(/no such member takes part/);
    await expect(send(chief, { agencyId: outsider.agencyId }, 'Lost')).rejects.toThrow(/no such agency takes part/);
    await expect(send(chief, {}, 'Lost')).rejects.toThrow(/must name one/);
  });
});
