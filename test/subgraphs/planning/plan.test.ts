import type { Client } from '../../support/client';
import { attach } from '../../support/files';
import { useHub } from '../../support/hub';
import { TestDocument } from '../../support/paperwork';
import { download, printedPages, printedText } from '../../support/pdf';
import { completeForms } from '../../support/plans';
import { eventually } from '../../support/wait';

const hub = useHub({ liveSnapshots: false });
const OBJECTIVES = [{ number: 1, objective: 'Evacuate the river bank' }];
const WORK = {
  division: 'Division A',
  task: 'Sweep by boat',
  requirements: [{ kind: 'Boat', required: 2, unitCost: '750000' }],
};

let commander: Client;
beforeAll(async () => {
  commander = await hub.agency();
});

async function open(incident: object = { point: { latitude: -7.8, longitude: 110.4 } }) {
  const incidentId = await commander.openIncident(incident);
  const addPeriod = async (hours: number) => {
    const input = { from: hub.hoursFromNow(hours), to: hub.hoursFromNow(hours + 11) };
    const { id: periodId } = await commander.call('addOperationalPeriod', { incidentId, input });
    const read = (selection: string, reader = commander) =>
      reader.call('operationalPeriod', { id: periodId }, selection);
    return {
      periodId,
      read,
      paper: (type: string) => new TestDocument(type, { periodId }),
      cycle: async (selection: string) => (await read(`cycle { ${selection} }`)).cycle,
      plan: (input: object = WORK) => commander.call('planWorkAssignment', { periodId, input }, 'id divisionId'),
    };
  };
  return { incidentId, addPeriod, ...(await addPeriod(1)) };
}

test('a period goes through every stage, under both sets of names, and says whose each missing thing is', async () => {
  const { incidentId, periodId, paper, cycle, plan } = await open({});
  const stage = async () => Object.values(await cycle('stage bpbdLetter')).join(' ');
  const missing = async () => (await cycle('missing { form state waitsOn }')).missing.map(Object.values);

  expect(await cycle('icsStage { en } bpbdStage { id }')).toEqual({
    icsStage: { en: 'Initial response' },
    bpbdStage: { id: 'Tindakan Awal' },
  });
  expect(await missing()).toEqual([
    ['202', 'NOT_STARTED', ['PLANNING_SECTION_CHIEF']],
    ['203', 'NOT_STARTED', ['RESOURCES_UNIT_LEADER']],
    ['204', 'NOT_STARTED', ['OPERATIONS_SECTION_CHIEF']],
    ['208', 'NOT_STARTED', ['SAFETY_OFFICER']],
    [null, 'NOT_STARTED', ['SITUATION_UNIT_LEADER']],
  ]);

  await paper('Ics202').edit(commander, { objectives: OBJECTIVES });
  expect(await stage()).toBe('OBJECTIVES B');
  await paper('Ics202').approve(commander);
  expect(await stage()).toBe('STRATEGY_MEETING C');
  const { divisionId } = await plan();
  expect(await stage()).toBe('TACTICS_MEETING C');
  const assignmentList = await new TestDocument('Ics204', { periodId, divisionId }).sign(commander);
  expect(await stage()).toBe('PREPARATION D');

  const map = await attach(commander, incidentId);
  await paper('Iap').edit(commander, { map });
  for (const type of ['Ics203', 'Ics208']) await paper(type).sign(commander);
  expect(await stage()).toBe('PLANNING_MEETING E');
  expect(await missing()).toEqual([
    ['204', 'AWAITING_APPROVAL', ['PLANNING_SECTION_CHIEF']],
    [null, 'AWAITING_APPROVAL', ['PLANNING_SECTION_CHIEF']],
  ]);
  await expect(paper('Iap').sign(commander)).rejects.toThrow(
    /CONFLICT: The plan is not complete. ICS 204 of Division A: awaiting approval \(Planning Section Chief\); /,
  );

  await commander.call('approveIcs204', assignmentList);
  await commander.call('approveAttachment', { id: map });
  expect(await stage()).toBe('APPROVAL F');
  await paper('Iap').approve(commander);
  expect(await stage()).toBe('BRIEFING G');
  hub.moveClock(2);
  expect(await stage()).toBe('EXECUTION H');
  hub.moveClock(11);
  expect(await stage()).toBe('DEBRIEF H');
  await paper('Debrief').sign(commander);
  expect(await stage()).toBe('COMPLETE H');
});

test('a written plan is called for by policy, by a general staff and by a second period', async () => {
  const { incidentId, cycle, addPeriod } = await open();
  expect(await cycle('writtenPlanCalledFor reasons')).toEqual({ writtenPlanCalledFor: false, reasons: [] });

  await hub.holderOf('OPERATIONS_SECTION_CHIEF', incidentId, commander);
  await hub.partnerIn(incidentId, commander, 'UNIFIED_COMMAND');
  await hub.admin.call('updateAgency', { id: commander.agencyId, input: { plansByPolicy: true } });

  expect(await (await addPeriod(13)).cycle('writtenPlanCalledFor reasons')).toEqual({
    writtenPlanCalledFor: true,
    reasons: ['JURISDICTIONS', 'LATER_PERIOD', 'GENERAL_STAFF', 'POLICY'],
  });
});

test('a form needs each of its approvals, and one that waits gives way to a later revision', async () => {
  const { incidentId, paper } = await open();
  const operations = await hub.holderOf('OPERATIONS_SECTION_CHIEF', incidentId, commander);
  const unified = await hub.partnerIn(incidentId, commander, 'UNIFIED_COMMAND');
  await commander.call('assignPosition', { incidentId, memberId: unified.memberId, position: 'INCIDENT_COMMANDER' });
  const [stale, signed] = [await paper('Ics202').sign(commander), await paper('Ics202').sign(commander)];
  const approve = (signer: Client) => signer.call('approveIcs202', signed, 'state awaiting approvals { name }');

  expect(await commander.refusal('approveIcs202', stale)).toMatchObject({ code: 'CONFLICT' });
  expect(await operations.refusal('approveIcs202', { ...signed, as: 'INCIDENT_COMMANDER' })).toMatchObject({
    code: 'FORBIDDEN',
  });
  const once = { state: 'SIGNED', awaiting: ['OPERATIONS_SECTION_CHIEF'], approvals: [{ name: commander.name }] };
  expect([await approve(commander), await approve(commander)]).toEqual([once, once]);
  expect(await approve(operations)).toMatchObject({ state: 'APPROVED', awaiting: [] });
  expect((await approve(unified)).approvals).toEqual([{ name: commander.name }, { name: unified.name }]);
  await expect(hub.sql('DELETE FROM core.approval WHERE document_id = $1', [signed.id])).rejects.toThrow(
    /never changes/,
  );
});

test('approval freezes the very versions that were signed, and a later change is a numbered revision', async () => {
  const { incidentId, periodId, paper, cycle, plan } = await open();
  const partner = await hub.partnerIn(incidentId, commander);
  const [safety, iap, path] = [paper('Ics208'), paper('Iap'), `/periods/${periodId}/iap.pdf`];
  await plan();
  await safety.edit(commander, { message: 'Wear a life jacket' });
  await completeForms(commander, periodId);
  const overtaken = await iap.sign(commander);

  await safety.edit(commander, { message: 'Stay off the bridge' });
  expect(await iap.read(commander, 'warnings { code }')).toEqual({ warnings: [{ code: 'EDITED_SINCE_SIGNING' }] });
  await safety.sign(commander);
  expect((await commander.refusal('approveIap', overtaken)).message).toMatch(
    /Revision 2 of the ICS 208 was approved after/,
  );
  expect((await download(partner, path)).status).toBe(404);

  const approved = await iap.approve(commander, 'id revision contents { form revision }');
  expect(approved.contents.map(Object.values)).toEqual([
    ['202', 1],
    ['203', 1],
    ['204', 1],
    ['208', 2],
  ]);
  await safety.edit(commander, { message: 'The bridge has gone' });
  await safety.sign(commander);

  const inForce = await printedText(partner, path);
  expect(inForce).toContain('Stay off the bridge');
  expect(inForce).not.toMatch(/bridge has gone|SUPERSEDED|DRAFT/);
  expect(await printedText(commander, `${path}?draft=true`)).toMatch(/DRAFT.*The bridge has gone/);
  expect((await download(partner, `${path}?draft=true`)).status).toBe(404);

  await iap.approve(commander);
  expect(await cycle('plan { revision state }')).toEqual({ plan: { revision: 3, state: 'APPROVED' } });
  expect(await printedText(partner, `/documents/${approved.id}/iap.pdf`)).toMatch(/SUPERSEDED.*Stay off the bridge/);
});

test('a commander cannot approve orders that have changed since they were signed', async () => {
  const { incidentId, periodId, paper, plan, cycle } = await open();
  const [iap, radio] = [paper('Iap'), paper('Ics205')];
  const tune = async (rxFrequency: string) => {
    await radio.edit(commander, { channels: [{ function: 'COMMAND', name: 'Posko', rxFrequency }] });
    await radio.sign(commander);
  };
  const outOfDate = async () => (await cycle('missing { form reason }')).missing.map(Object.values);
  const renewed = async (...expected: unknown[]) => {
    expect(await outOfDate()).toEqual(expected);
    await completeForms(commander, periodId);
  };
  await plan();
  const spare = await plan({ ...WORK, division: 'Division B' });
  await tune('155.1 N');
  await completeForms(commander, periodId);
  const signed = await iap.sign(commander);

  await commander.call('strikeWorkAssignment', { id: spare.id, reason: 'The water has gone' });
  expect((await commander.refusal('approveIap', signed)).message).toMatch(/Division B no longer has the work/);

  const { id } = await plan({ ...WORK, task: 'Close the road' });
  expect((await commander.refusal('approveIap', signed)).message).toMatch(
    /ICS 204 of Division A: out of date, since its work has changed \(Resources Unit/,
  );
  await completeForms(commander, periodId);

  const boat = await commander.call('registerResource', {
    input: { name: 'Boat 1', category: 'VESSEL', kind: 'Boat' },
  });
  const deployment = await commander.call('commitResource', { incidentId, resourceId: boat.id });
  await commander.call('assignToWork', { id, input: { deploymentId: deployment.id } });
  await renewed(['204', 'resources have joined or left its work']);
  await tune('155.2 N');
  await renewed(['204', 'a channel that it lists has changed on the ICS 205']);

  await hub.holderOf('SAFETY_OFFICER', incidentId, commander);
  expect(await iap.read(commander, 'warnings { message }')).toEqual({
    warnings: [{ message: expect.stringMatching(/ICS 203 has changed since it was signed/) }],
  });
  expect(await iap.approve(commander, 'state')).toEqual({ state: 'APPROVED' });

  const map = await attach(commander, incidentId);
  await iap.edit(commander, { map });
  await commander.call('strikeAttachment', { id: map, reason: 'The wrong river' });
  const input = { from: hub.hoursFromNow(2), to: hub.hoursFromNow(12) };
  await commander.call('rescheduleOperationalPeriod', { id: periodId, input });
  expect(await outOfDate()).toEqual([
    ...['202', '203', '204', '205', '208'].map((form) => [form, 'the period has been rescheduled']),
    [null, 'it has been struck'],
  ]);
});

test('a form that has been started holds the plan back, unless it is left out', async () => {
  const { periodId, paper, plan, cycle } = await open();
  await plan();
  await completeForms(commander, periodId);
  await paper('Ics206').edit(commander, { procedures: 'Call the clinic' });
  expect(await cycle('missing { form state }')).toEqual({ missing: [{ form: '206', state: 'UNSIGNED' }] });

  await expect(paper('Iap').edit(commander, { omitted: ['202'] })).rejects.toThrow(
    /BAD_USER_INPUT: input.omitted\[0\]: must be 204A/,
  );
  await paper('Iap').edit(commander, { omitted: ['206'] });

  expect(await paper('Iap').approve(commander, 'state')).toEqual({ state: 'APPROVED' });
});

test('a draft prints at any time, with what it lacks; and the contents give each part’s real page', async () => {
  const { periodId, plan } = await open();
  await plan();

  const pages = (await printedPages(commander, `/periods/${periodId}/iap.pdf`)).map(({ text }) => text);

  expect(pages[0]).toMatch(/Still missing for approval.*ICS 208 .* Not started Safety Officer/);
  pages.forEach((text, index) => expect(text).toMatch(new RegExp(`DRAFT.*Page ${index + 1} of ${pages.length}`)));
  const [, listed] = /Contents.*?ICS 204 · Assignment List · Division A ?(\d+)/.exec(pages[0]!)!;
  expect(pages[Number(listed) - 1]).toContain('Sweep by boat');
});

test('in a bound plan, the 202 names a form that was signed after it', async () => {
  const { periodId, paper, plan } = await open();
  await plan();
  await completeForms(commander, periodId);
  for (const type of ['Ics215A', 'Iap']) await paper(type).approve(commander);

  const [, objectives] = await printedPages(commander, `/periods/${periodId}/iap.pdf`);

  expect(objectives!.text).toMatch(/INCIDENT OBJECTIVES.*ICS 215A/);
});

test('Formulir 8 is filled in from the other Formulir, and a partner’s copy has no money in it', async () => {
  const { incidentId, periodId, paper, plan } = await open();
  const partner = await hub.partnerIn(incidentId, commander);
  await commander.call('updateSituation', { incidentId, input: { definition: 'Tanggul jebol' } }, 'version');
  await commander.call('addFund', { incidentId, input: { name: 'Dana Siap Pakai', ceiling: '9000000' } });
  await plan();
  await paper('Ics202').edit(commander, { objectives: OBJECTIVES });
  await paper('Ics205').edit(commander, {
    channels: [{ function: 'COMMAND', name: 'Kanal Posko', rxFrequency: '155.1 N', rxTone: '88.5' }],
  });
  await paper('Iap').edit(commander, { concept: 'Dari hilir ke hulu', budget: 'Sewa perahu' });
  await new TestDocument('Ics201', { incidentId }).sign(commander);
  for (const type of ['Ics207', 'Ics215']) await paper(type).sign(commander);
  await completeForms(commander, periodId);
  await paper('Iap').approve(commander);

  const [whole, shared] = [
    await printedText(commander, `/periods/${periodId}/renops.pdf`),
    await printedText(partner, `/periods/${periodId}/renops.pdf`),
  ];

  const inOrder = [
    ...[
      '1. Situasi',
      'Tanggul jebol',
      '2. Tugas Pokok',
      '3. Pelaksanaan',
      'Dari hilir ke hulu',
      'Evacuate the river bank',
    ],
    ...['Sweep by boat', commander.name, '4. Administrasi dan Logistik', '5. Anggaran', 'Dana Siap Pakai', '1.500.000'],
    ...['6. Komando dan Pengendalian', 'Kanal Posko', '88.5', '7. Penutup', 'LAMPIRAN B', 'LAMPIRAN D', 'LAMPIRAN E'],
  ];
  expect(whole).toMatch(new RegExp(inOrder.join('.*')));
  expect(shared).toMatch(/Dari hilir ke hulu.*5. Anggaran Tidak dibuka/);
  expect(shared).not.toMatch(/Dana Siap Pakai|Sewa perahu|1\.500\.000|Tanggul jebol/);
});

test('a period starts from the last: lasting text and unfinished work carry over, and no signature does', async () => {
  const first = await open();
  await first.plan();
  const finished = await first.plan({ ...WORK, task: 'Close the road' });
  await commander.call('debriefWorkAssignment', { id: finished.id, input: { percentDone: 100 } });
  await first
    .paper('Ics202')
    .edit(commander, { objectives: OBJECTIVES, commandEmphasis: 'Boats first', weatherForecast: 'Rain' });
  await completeForms(commander, first.periodId);
  await first.paper('Iap').edit(commander, { omitted: ['206'] });
  await first.paper('Debrief').edit(commander, { recommendations: 'More boats' });
  await first.paper('Debrief').sign(commander);
  const { periodId, paper, read, cycle } = await first.addPeriod(13);
  await paper('Ics202').edit(commander, { commandEmphasis: 'Water first' });

  const origin = await commander.call('startPlan', { periodId }, 'name forms');

  expect(origin).toEqual({ name: 'Period 1', forms: ['202'] });
  expect(await commander.call('startPlan', { periodId }, 'name forms')).toEqual(origin);
  expect(
    await paper('Ics202').read(
      commander,
      'objectives { number objective } commandEmphasis weatherForecast preparation { name } approvals { name }',
    ),
  ).toEqual({
    objectives: OBJECTIVES,
    commandEmphasis: 'Water first',
    weatherForecast: null,
    preparation: null,
    approvals: null,
  });
  await eventually(async () =>
    expect((await read('ics215 { assignments { task } }')).ics215.assignments).toEqual([{ task: WORK.task }]),
  );
  expect(await cycle('stage recommendations')).toEqual({ stage: 'OBJECTIVES', recommendations: 'More boats' });
  expect((await commander.refusal('startPlan', { periodId: first.periodId })).message).toMatch(/first period/);
});

test('a need that is carried over is reported once, and requested once, whichever period asks first', async () => {
  const first = await open();
  await first.plan();
  const { periodId, read } = await first.addPeriod(13);
  await commander.call('startPlan', { periodId });
  await eventually(async () => expect((await read('ics215 { totals { need } }')).ics215.totals).toEqual([{ need: 2 }]));
  const needs = async () =>
    (await commander.prepare(first.incidentId, 'criticalNeeds { quantity requested }')).criticalNeeds;
  const request = (id: string) =>
    commander.call('requestShortfalls', { periodId: id, priority: 'ROUTINE' }, 'items { quantity }');

  expect(await needs()).toEqual([{ quantity: 2, requested: false }]);
  expect(await request(periodId)).toEqual([{ items: [{ quantity: 2 }] }]);
  expect(await request(first.periodId)).toEqual([]);
  expect(await needs()).toEqual([{ quantity: 2, requested: true }]);
});

test('a period starts from its own agency’s contingency plan, and from no other’s', async () => {
  const { periodId, paper, read } = await open();
  const forms = { ics202: { objectives: OBJECTIVES }, iap: { concept: 'Dari hilir ke hulu' } };
  const input = { name: 'Renkon Banjir', hazard: 'FLOOD', forms, work: [WORK] };
  const [own, foreign] = [
    await commander.call('addContingencyPlan', { input }),
    await (await hub.agency()).call('addContingencyPlan', { input }),
  ];
  expect(await commander.refusal('startPlan', { periodId, contingencyPlanId: foreign.id })).toMatchObject({
    code: 'NOT_FOUND',
  });

  await commander.call('startPlan', { periodId, contingencyPlanId: own.id });

  expect(await paper('Ics202').read(commander, 'objectives { number objective }')).toEqual(forms.ics202);
  expect(await paper('Iap').read(commander, 'concept')).toEqual(forms.iap);
  await eventually(async () => expect((await read('ics215 { totals { need } }')).ics215.totals).toEqual([{ need: 2 }]));
  expect((await commander.refusal('startPlan', { periodId })).message).toMatch(/already started from Renkon Banjir/);
  await commander.call('reviseContingencyPlan', { ...own, version: 1, input });
  expect(await commander.refusal('reviseContingencyPlan', { ...own, version: 1, input })).toMatchObject({
    code: 'CONFLICT',
  });
});
