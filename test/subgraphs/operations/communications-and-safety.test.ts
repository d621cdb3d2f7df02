import { csv } from '../../formats/files';
import { importFile } from '../../workers/imports/exports';
import { ENGINE, openFlood, refused } from '../logistics/scene/incident';
import type { Client } from '../../support/client';
import { useHub } from '../../support/hub';
import { TestDocument } from '../../support/paperwork';
import { download, printedText } from '../../support/pdf';

const hub = useHub({ liveSnapshots: false });

const RIDGE = {
  number: '7',
  name: 'Ridge',
  rxFrequency: '155.16n',
  txFrequency: '150,775 N',
  txTone: '88.5',
  mode: 'A',
};

async function openPeriod() {
  const flood = await openFlood(hub);
  const { commander, incidentId } = flood;
  const input = { from: '2026-01-05T00:00:00Z', to: '2026-01-06T00:00:00Z' };
  const { id: periodId } = await commander.call('addOperationalPeriod', { incidentId, input });
  const plan = async (division: string, task: string): Promise<string> =>
    (await commander.call('planWorkAssignment', { periodId, input: { division, task, requirements: [] } })).id;
  return { ...flood, periodId, plan, paper: (type: string) => new TestDocument(type, { periodId }) };
}

const register = async (member: Client, input: object): Promise<string> =>
  (await member.call('registerRadioChannel', { input })).id;

const warningsOn = async (paper: TestDocument, reader: Client): Promise<string[]> =>
  (await paper.read(reader, 'warnings { code }')).warnings.map(({ code }: any) => code);

describe('an agency’s channels', () => {
  test('are changed one at a time, and neither twice over nor on a stale version', async () => {
    const member = await hub.agency();
    const id = await register(member, RIDGE);
    await member.call('reviseRadioChannel', { id, version: 1, input: { ...RIDGE, txTone: null } });

    expect(await member.refusal('reviseRadioChannel', { id, version: 1, input: RIDGE })).toEqual(
      refused('CONFLICT', /version 2/),
    );
    expect(await member.refusal('registerRadioChannel', { input: { name: 'ridge', number: '7' } })).toEqual(
      refused('CONFLICT', /already lists/),
    );
    expect(await member.refusal('registerRadioChannel', { input: { name: 'Peak', rxFrequency: '155160' } })).toEqual(
      refused('BAD_USER_INPUT', /input.rxFrequency: must be in MHz/),
    );
    const found = async (text: string) =>
      (await member.call('radioChannels', { text }, 'nodes { rxFrequency txFrequency txTone }')).nodes;
    expect(await found('150.775')).toEqual([{ rxFrequency: '155.1600 N', txFrequency: '150.7750 N', txTone: null }]);
    expect(await found('%')).toEqual([]);
  });

  test('are imported once; a later list updates them, and revives none that was retired', async () => {
    const administrator = await hub.agency({}, { administrator: true });
    const imported = async (...rows: string[][]) => {
      const outcome = await importFile(administrator, csv([['Ch #', 'Channel Name', 'RX Freq'], ...rows]));
      expect(outcome).toMatchObject({ state: 'DONE', kind: 'CHANNELS' });
      return [outcome.newRecords, outcome.updatedRecords];
    };
    const listed = async () =>
      (await administrator.call('radioChannels', {}, 'nodes { id number name rxFrequency remarks }')).nodes;
    const ridge = await register(administrator, { number: '1', name: 'Ridge', remarks: 'Typed here' });
    const first = [
      ['1', 'Ridge', '155.16'],
      ['2', 'Valley', '155.2'],
      ['3', 'Lake', '155.3'],
    ];

    expect(await imported(...first)).toEqual([2, 1]);
    expect(await imported(...first)).toEqual([0, 0]);
    const [, valley, lake] = await listed();
    await administrator.call('retireRadioChannel', { id: lake.id });

    expect(
      await imported(
        ['1', 'Ridge', '155.175'],
        ['2', 'Coast', '156.8'],
        ['3', 'Lake', '155.3'],
        ['4', 'Valley', '155.2'],
      ),
    ).toEqual([1, 2]);
    expect(await listed()).toMatchObject([
      { id: ridge, rxFrequency: '155.1750', remarks: 'Typed here' },
      { id: valley.id, number: '4' },
      { name: 'Coast', number: '2' },
    ]);
  });
});

describe('the radio plan', () => {
  const LINES = 'channels { number function name rxFrequency txTone phone }';

  test('takes a partner’s channel from its list, follows it until signed, and prints as Formulir 5', async () => {
    const { commander, owner, holder, paper } = await openPeriod();
    const [communications, radioPlan] = [await holder('COMMUNICATIONS_UNIT_LEADER'), paper('Ics205')];
    const channelId = await register(owner, RIDGE);
    const satellite = { function: 'EMERGENCY', name: 'Satellite phone', phone: '+870 000 000 001' };
    await radioPlan.edit(communications, { channels: [{ channelId, function: 'COMMAND' }, satellite] });
    const { id } = await radioPlan.sign(communications);

    await owner.call('reviseRadioChannel', { id: channelId, version: 1, input: { ...RIDGE, rxFrequency: '155.2 N' } });

    expect((await owner.call('ics205', { id }, LINES)).channels).toEqual([
      { number: '7', function: 'COMMAND', name: 'Ridge', rxFrequency: '155.1600 N', txTone: '88.5', phone: null },
      { ...satellite, number: null, rxFrequency: null, txTone: null },
    ]);
    expect(await radioPlan.read(commander, `unsignedChanges ${LINES}`)).toMatchObject({
      unsignedChanges: true,
      channels: [{ rxFrequency: '155.2000 N' }, satellite],
    });
    expect(await printedText(owner, `/documents/${id}.pdf?layout=bpbd&lang=id`)).toMatch(
      /Formulir 5.*Komando.*7 · Ridge RX 155.1600 N TX 150.7750 N \(88.5\).*Satellite phone \+870 000 000 001/,
    );
  });

  test('refuses an outsider’s channel, a retyped frequency and a line that names nothing', async () => {
    const { commander, periodId } = await openPeriod();
    const refusal = (use: object) =>
      commander.refusal('editIcs205', { periodId, version: 0, input: { channels: [{ function: 'COMMAND', ...use }] } });
    const [ours, theirs] = [await register(commander, RIDGE), await register(await hub.center('ID.34'), RIDGE)];

    expect(await refusal({ channelId: theirs })).toEqual(refused('BAD_USER_INPUT', /no agency that takes part lists/));
    expect(await refusal({ channelId: ours, rxFrequency: '155.2 N' })).toEqual(
      refused('BAD_USER_INPUT', /Ridge is listed with 155.1600 N/),
    );
    expect(await refusal({})).toEqual(refused('BAD_USER_INPUT', /or else a name/));
  });

  test('warns of a retired channel and of a division without one, and can still be edited', async () => {
    const { commander, owner, incidentId, plan, paper } = await openPeriod();
    const [radioPlan, worksheet] = [paper('Ics205'), new TestDocument('Ics217A', { incidentId })];
    const channelId = await register(owner, RIDGE);
    await register(commander, { section: 'Marine', name: 'Coast', rxFrequency: '8.291 U' });
    await plan('Division A', 'Evacuate');
    await plan('Division B', 'Search');
    const assignTo = (assignment: string) =>
      radioPlan.edit(commander, { channels: [{ channelId, function: 'TACTICAL', assignment }] });

    await assignTo('Division A');
    expect(await warningsOn(radioPlan, commander)).toEqual(['DIVISION_WITHOUT_CHANNEL']);
    const add = async (input: object) => (await commander.call('addDivision', { incidentId, input })).id;
    await add({ name: 'Division C', kind: 'DIVISION', branchId: await add({ name: 'River', kind: 'BRANCH' }) });
    await plan('Division C', 'Sandbag');
    await assignTo('Division A, Division B, River');
    expect(await warningsOn(radioPlan, commander)).toEqual([]);
    expect(await worksheet.read(commander, 'bands')).toEqual({ bands: ['HF', 'VHF'] });

    await owner.call('retireRadioChannel', { id: channelId });
    await assignTo('division a, Division B, Division C');
    expect(await warningsOn(radioPlan, commander)).toEqual(['CHANNEL_UNAVAILABLE']);
    expect(await worksheet.read(commander, 'sections { section channels { name } }')).toEqual({
      sections: [{ section: 'Marine', channels: [{ name: 'Coast' }] }],
    });
  });
});

test('the contact list has officers and those who have checked in, by name, and partners never get it', async () => {
  const { commander, owner, incidentId, arrive, send, paper } = await openPeriod();
  const { memberId } = await hub.colleagueOf(commander, { name: 'Zahra Contoh' });
  await commander.call('assignPosition', { incidentId, memberId, position: 'SAFETY_OFFICER', contact: '0800-0001' });
  await arrive('Engine 1', ENGINE, { leaderName: 'Adi Contoh', contact: '0800-0002' });
  await send('Someone en route', { category: 'OVERHEAD', kind: 'Paramedic' });
  const contactList = paper('Ics205A');

  expect(await warningsOn(contactList, commander)).toEqual(['CONTACT_MISSING']);
  const { id, contacts } = await contactList.sign(commander, 'id contacts { name position unit contact }');
  expect(contacts).toEqual([
    { name: 'Adi Contoh', position: null, unit: 'Engine 1', contact: '0800-0002' },
    { name: commander.name, position: 'INCIDENT_COMMANDER', unit: null, contact: null },
    { name: 'Zahra Contoh', position: 'SAFETY_OFFICER', unit: null, contact: '0800-0001' },
  ]);
  expect(await printedText(commander, `/documents/${id}.pdf`)).toMatch(/not for public release/i);
  expect((await download(owner, `/documents/${id}.pdf`)).status).toBe(404);
});

test('the medical plan and the safety message warn of what they leave out', async () => {
  const { commander, paper } = await openPeriod();
  const [medicalPlan, message] = [paper('Ics206'), paper('Ics208')];
  await medicalPlan.edit(commander, {
    procedures: 'Call the post.',
    aviationUsed: true,
    hospitals: [{ name: 'RS Contoh' }],
  });
  await message.edit(commander, { message: 'Wear life jackets.', siteSafetyPlanRequired: true });

  expect(await warningsOn(medicalPlan, commander)).toEqual(['NO_HELIPAD']);
  expect(await warningsOn(message, commander)).toEqual(['SITE_SAFETY_PLAN_NOT_LOCATED']);

  await medicalPlan.edit(commander, { hospitals: [{ name: 'RS Contoh', helipad: true }] });
  await message.edit(commander, { siteSafetyPlanLocation: 'Command post' });
  expect([...(await warningsOn(medicalPlan, commander)), ...(await warningsOn(message, commander))]).toEqual([]);
});

test('the safety analysis follows the worksheet, shows its gaps, and needs the Operations Chief', async () => {
  const { commander, holder, plan, paper } = await openPeriod();
  const [safety, operations] = [await holder('SAFETY_OFFICER'), await holder('OPERATIONS_SECTION_CHIEF')];
  const [evacuate, search] = [await plan('Division A', 'Evacuate'), await plan('Division B', 'Search')];
  const add = async (input: object) => (await safety.call('addWorkHazard', { workAssignmentId: evacuate, input })).id;
  const snakes = await add({ hazard: 'Snakes', risk: 'LOW' });
  await add({ hazard: 'Swift water', risk: 'EXTREME', mitigation: 'Life jackets' });
  await safety.call('strikeWorkHazard', { id: await add({ hazard: 'Ice' }), reason: 'Wrong incident' });
  const analysis = paper('Ics215A');

  expect(await warningsOn(analysis, safety)).toEqual(['HAZARD_NOT_MITIGATED', 'WORK_NOT_ANALYZED']);

  const revision = { id: snakes, version: 1, input: { hazard: 'Snakes', risk: 'LOW', mitigation: 'Boots' } };
  await safety.call('reviseWorkHazard', revision);
  await commander.call('strikeWorkAssignment', { id: search, reason: 'Everyone was found' });
  expect(await safety.refusal('reviseWorkHazard', revision)).toEqual(refused('CONFLICT', /version 2/));
  expect(await safety.refusal('addWorkHazard', { workAssignmentId: search, input: { hazard: 'Mud' } })).toEqual(
    refused('CONFLICT', /struck/),
  );

  const { id, awaiting } = await analysis.sign(safety, 'id awaiting');
  expect(awaiting).toEqual(['OPERATIONS_SECTION_CHIEF']);
  expect(await operations.call('approveIcs215A', { id }, 'state analysis { area hazard mitigation }')).toEqual({
    state: 'APPROVED',
    analysis: [
      { area: 'Division A', hazard: 'Swift water', mitigation: 'Life jackets' },
      { area: 'Division A', hazard: 'Snakes', mitigation: 'Boots' },
    ],
  });
});

test('the hazmat site plan takes names and frequencies from the hub, and needs both approvals', async () => {
  const { commander, holder, paper } = await openPeriod();
  const [supervisor, assistant] = [await holder('HAZMAT_GROUP_SUPERVISOR'), await holder('ASSISTANT_SAFETY_OFFICER')];
  await paper('Ics205').edit(commander, {
    channels: [
      { function: 'COMMAND', name: 'Net', rxFrequency: '155.1 N' },
      { function: 'TACTICAL', name: 'Tac 2', rxFrequency: '155.3 N', assignment: 'Hazmat Group' },
    ],
  });
  await paper('Ics205').sign(commander);
  const sitePlan = paper('Ics208HM');
  await sitePlan.edit(supervisor, { entryTeam: [{ name: 'Adi Contoh' }] });

  expect(await warningsOn(sitePlan, supervisor)).toEqual(
    expect.arrayContaining(['ENTRY_WITHOUT_BUDDY', 'PPE_LEVEL_MISSING', 'ENTRY_WITHOUT_DECONTAMINATION']),
  );
  const { id, ...blocks } = await sitePlan.sign(
    supervisor,
    'id groupSupervisor assistantSafetyOfficer commandFrequency tacticalFrequency',
  );
  expect(blocks).toEqual({
    groupSupervisor: supervisor.name,
    assistantSafetyOfficer: assistant.name,
    commandFrequency: 'Net: 155.1000 N',
    tacticalFrequency: 'Tac 2 (Hazmat Group): 155.3000 N',
  });
  expect(await assistant.call('approveIcs208HM', { id }, 'awaiting')).toEqual({ awaiting: ['INCIDENT_COMMANDER'] });
  expect(await commander.call('approveIcs208HM', { id }, 'state')).toEqual({ state: 'APPROVED' });
});

describe('a mishap', () => {
  const FALL = {
    kind: 'INJURY',
    injuredName: 'Wulan Rahasia',
    injuredAge: 31,
    injury: 'Broken wrist',
    narrative: 'Wulan Rahasia fell from a boat.',
  };

  test('reaches the safety chain and its reporter, and nobody else by the graph, the history or paper', async () => {
    const { commander, owner, incidentId, holder, read } = await openFlood(hub);
    const reporter = await hub.colleagueOf(owner, { email: 'pelapor@example.org' });
    const [assistant, planning] = [await holder('ASSISTANT_SAFETY_OFFICER'), await holder('PLANNING_SECTION_CHIEF')];
    const { id } = await reporter.call('reportMishap', { incidentId, input: FALL });
    await reporter.call('correctMishap', { id, version: 1, input: { ...FALL, injury: 'Sprained wrist' } });
    await assistant.call('strikeMishap', { id, reason: 'Rahasia was reported twice' });

    for (const reader of [reporter, assistant, commander]) {
      expect(await read('mishaps', 'nodes { ics237 { number injury reporterName reporterEmail } }', reader)).toEqual({
        nodes: [
          {
            ics237: {
              number: 'M-001',
              injury: 'Sprained wrist',
              reporterName: reporter.name,
              reporterEmail: 'pelapor@example.org',
            },
          },
        ],
      });
    }
    const paper = await printedText(assistant, `/records/237/${id}.pdf`);
    for (const words of [/for official use only/i, /STRUCK OUT/, /Wulan Rahasia/]) expect(paper).toMatch(words);
    for (const reader of [owner, planning]) {
      expect(await read('mishaps', 'totalCount nodes { id }', reader)).toEqual({ totalCount: 0, nodes: [] });
      expect((await download(reader, `/records/237/${id}.pdf`)).status).toBe(404);
    }
    const journal = await hub.sql("SELECT * FROM core.journal_entry WHERE subject_id = $1 AND type LIKE 'mishap.%'", [
      incidentId,
    ]);
    expect(journal).toHaveLength(3);
    expect(JSON.stringify(journal)).not.toMatch(
      new RegExp(`Rahasia|wrist|INJURY|${reporter.name}|${reporter.memberId}`),
    );
  });

  test('keeps what a correction replaced, until its personal details are erased', async () => {
    const { commander, incidentId } = await openFlood(hub);
    const occurredAt = '2026-01-05T03:00:00.000Z';
    const { id } = await commander.call('reportMishap', { incidentId, input: { ...FALL, occurredAt } });
    const correction = { id, version: 1, input: { ...FALL, injuredAge: 32 } };

    expect(
      await commander.call(
        'correctMishap',
        correction,
        'account { injuredAge occurredAt } earlierAccounts { account { injuredAge } }',
      ),
    ).toEqual({
      account: { injuredAge: 32, occurredAt },
      earlierAccounts: [{ account: { injuredAge: 31 } }],
    });
    expect(await commander.refusal('correctMishap', correction)).toEqual(refused('CONFLICT', /version 2/));
    expect(
      await commander.refusal('reportMishap', { incidentId, input: { ...FALL, occurredAt: hub.hoursFromNow(1) } }),
    ).toEqual(refused('BAD_USER_INPUT', /future/));

    await commander.call('eraseMishapDetails', { id, narrative: 'A responder fell from a boat.' });
    const stored = JSON.stringify(await hub.sql('SELECT * FROM operations.mishap WHERE id = $1', [id]));
    expect(stored).toMatch(/A responder fell/);
    expect(stored).not.toMatch(/Rahasia|wrist|"injuredAge":3/);
  });
});
