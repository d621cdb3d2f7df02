import type { Client } from '../../support/client';
import { useHub } from '../../support/hub';
import { eventually } from '../../support/wait';
import { BOAT, HELICOPTER, planning } from './story';

const hub = useHub({ liveSnapshots: false });

let commander: Client;
beforeAll(async () => {
  commander = await hub.agency();
});

const refused = (code: string, says: RegExp) => ({ code, message: expect.stringMatching(says) });
const boats = (required: number, more: object = {}) => [{ kind: 'boat', required, ...more }];

test('work finds or makes its division, which can be placed, renamed and stood down', async () => {
  const { call, incidentId, periodId, plan, appoint, period } = await planning(hub, commander);
  const [first, second] = [
    await plan('Evacuation Group', 'Evacuate', boats(1)),
    await plan(' evacuation  GROUP', 'Search'),
  ];
  const { id: branchId } = await call('addDivision', { incidentId, input: { name: 'River', kind: 'BRANCH' } });
  const revision = { id: first.divisionId, version: 1, input: { name: 'SAR', kind: 'GROUP', branchId } };
  const supervisor = await appoint('DIVISION_SUPERVISOR', 'sar');

  expect(second.divisionId).toBe(first.divisionId);
  expect(await call('reviseDivision', revision, 'supervisorName branch { name }')).toEqual({
    supervisorName: supervisor.name,
    branch: { name: 'River' },
  });
  expect((await period('ics215 { assignments { branch division } }')).ics215.assignments[1]).toEqual({
    branch: 'River',
    division: 'SAR',
  });
  expect(await call('requestShortfalls', { periodId }, 'deliverTo')).toEqual([{ deliverTo: 'SAR' }]);

  expect(await commander.refusal('reviseDivision', revision)).toEqual(refused('CONFLICT', /version 2/));
  expect(await commander.refusal('addDivision', { incidentId, input: { name: 'river', kind: 'GROUP' } })).toEqual(
    refused('CONFLICT', /already a River/),
  );
  expect(await commander.refusal('closeDivision', { id: branchId })).toEqual(
    refused('CONFLICT', /SAR belongs to River/),
  );
  expect(await commander.refusal('closeDivision', { id: first.divisionId })).toEqual(
    refused('CONFLICT', /work in period 1/),
  );
  for (const { id } of [first, second]) await call('strikeWorkAssignment', { id, reason: 'The water fell' });
  expect(await call('closeDivision', { id: first.divisionId }, 'closed')).toEqual({ closed: true });
  expect(await period('ics204s { version }')).toEqual({ ics204s: [] });
});

test('the 215, block 39 and requests follow a fill as it is assigned, arrives, breaks down and leaves', async () => {
  const { call, incidentId, periodId, plan, assign, arrive, standDown, paper } = await planning(hub, commander);
  const worksheet = paper('Ics215');
  const total = async () => (await worksheet.read(commander, 'totals { have enRoute need }')).totals[0];
  const needs = async () => (await commander.prepare(incidentId, 'criticalNeeds { quantity requested }')).criticalNeeds;
  const work = await plan('A', 'Evacuate', boats(5, { category: 'VESSEL', unitCost: '1500000.50' }));

  let [request] = await call('requestShortfalls', { periodId }, 'id version state');
  while (request.state.startsWith('AWAITING')) {
    request = await call('approveResourceRequest', { id: request.id, version: request.version }, 'id version state');
  }
  const input = { supplier: { name: 'CV Contoh' }, lines: [{ item: 1, quantity: 2 }] };
  const { id, lines } = await call('placeOrder', { requestId: request.id, input }, 'id lines { number }');
  const { fills } = await call(
    'recordSupplierFill',
    { id, input: { line: lines[0].number, quantity: 2 } },
    'fills { deployment { id } }',
  );
  const hired = { deploymentId: fills[0].deployment.id };

  await assign(work, hired);
  expect(await total()).toEqual({ have: 0, enRoute: 2, need: 5 });
  expect(await needs()).toEqual([{ quantity: 3, requested: true }]);

  await call('checkIn', hired);
  const signed = await worksheet.sign(commander, 'id totals { have } procurementCost { amount currency }');
  expect(signed).toMatchObject({ totals: [{ have: 2 }], procurementCost: { amount: '4500001.5', currency: 'IDR' } });
  expect(await call('requestShortfalls', { periodId })).toEqual([]);

  await standDown(hired);
  expect(await total()).toEqual({ have: 0, enRoute: 0, need: 5 });
  expect(await needs()).toEqual([
    { quantity: 3, requested: true },
    { quantity: 2, requested: false },
  ]);

  await call('changeResourceStatus', { ...hired, input: { status: 'AVAILABLE' } });
  await assign(work, await arrive('Borrowed'));
  expect(await total()).toEqual({ have: 3, enRoute: 0, need: 2 });

  // Four lack then, and three of those have been asked for.
  await call('releaseResource', hired);
  await eventually(async () =>
    expect(await call('requestShortfalls', { periodId }, 'items { quantity }')).toEqual([{ items: [{ quantity: 1 }] }]),
  );
  expect(await call('ics215', { id: signed.id }, 'totals { have } assignments { resources { quantity } }')).toEqual({
    totals: [{ have: 2 }],
    assignments: [{ resources: [{ quantity: 2 }] }],
  });
});

test('a resource can be split between divisions, and is warned of once it is in two places', async () => {
  const { call, plan, assign, arrive, warnings, paper } = await planning(hub, commander);
  const [north, south] = [await plan('North', 'Search', boats(9)), await plan('South', 'Ferry', boats(9))];
  const fleet = await arrive('Fleet', BOAT, 10);
  const put = (input: object) => commander.refusal('assignToWork', { id: north.id, input });

  await assign(north, { ...fleet, quantity: 7 });
  await assign(south, { ...fleet, quantity: 3 });
  expect([await warnings('RESOURCE_IN_TWO_PLACES'), await warnings('SPAN_OF_CONTROL')]).toEqual([[], []]);

  await assign(north, { ...fleet, quantity: 8 });
  expect(await warnings('RESOURCE_IN_TWO_PLACES')).toEqual([expect.stringMatching(/Fleet .* North .* and South/)]);
  expect(await warnings('SPAN_OF_CONTROL')).toEqual([expect.stringMatching(/North has 8 resources/)]);
  expect(await paper('Ics215').read(commander, 'totals { have }')).toEqual({ totals: [{ have: 10 }] });
  const list = await paper('Ics204', { divisionId: south.divisionId }).read(commander, 'warnings { code }');
  expect(list.warnings.map(({ code }: any) => code)).toEqual([
    'RESOURCE_IN_TWO_PLACES',
    'WORK_NOT_ANALYZED',
    'NO_CHANNELS',
  ]);

  await call('unassignFromWork', { id: south.id, input: fleet });
  await call('addWorkHazard', { workAssignmentId: north.id, input: { hazard: 'Current' } });
  expect(await warnings('RESOURCE_IN_TWO_PLACES')).toEqual([]);
  expect(await warnings('WORK_NOT_ANALYZED')).toEqual([expect.stringMatching(/^South/)]);

  expect(await put({ ...fleet, quantity: 11 })).toEqual(refused('BAD_USER_INPUT', /Fleet has 10, not 11/));
  expect(await put({})).toEqual(refused('BAD_USER_INPUT', /either a deploymentId or a teamId/));
  expect(await put(await (await planning(hub, commander)).send('Elsewhere'))).toMatchObject({ code: 'NOT_FOUND' });
});

test('eight supervisors are too many for one chief, until a branch takes some', async () => {
  const { call, incidentId, appoint, warnings } = await planning(hub, commander);
  await appoint('OPERATIONS_SECTION_CHIEF');
  await appoint('DEPUTY_OPERATIONS_SECTION_CHIEF');
  await Promise.all([...'ABCDEFG'].map((unit) => appoint('DIVISION_SUPERVISOR', unit)));
  expect(await warnings('SPAN_OF_CONTROL')).toEqual([]);

  await appoint('BRANCH_DIRECTOR', 'River');
  expect(await warnings('SPAN_OF_CONTROL')).toEqual([expect.stringMatching(/^8 people .* Operations Section Chief/)]);

  const { id: branchId } = await call('addDivision', { incidentId, input: { name: 'River', kind: 'BRANCH' } });
  await call('addDivision', { incidentId, input: { name: 'A', kind: 'DIVISION', branchId } });
  expect(await warnings('SPAN_OF_CONTROL')).toEqual([]);
});

test('a 204 is built from the work, the roster and the signed 205, and partners read it without its phone numbers', async () => {
  const { call, incidentId, plan, assign, arrive, appoint, paper } = await planning(hub, commander);
  const partner = await hub.partnerIn(incidentId, commander);
  const [supervisor, planningChief] = [
    await appoint('DIVISION_SUPERVISOR', 'North', '0800-111'),
    await appoint('PLANNING_SECTION_CHIEF'),
  ];
  const work = await plan('North', 'Search', [], { reportingLocation: 'Bridge' });
  await plan('South', 'Ferry');
  const deploymentIds = [(await arrive('Boat 1')).deploymentId, (await arrive('Boat 2')).deploymentId];
  const strikeTeam = {
    name: 'Team 1',
    formation: 'STRIKE_TEAM',
    leaderName: 'Fulanah',
    contact: '0800-222',
    deploymentIds,
  };
  await assign(work, {
    teamId: (await call('formTeam', { incidentId, input: strikeTeam })).id,
    remarks: 'Bring ropes',
  });
  await call('addWorkHazard', { workAssignmentId: work.id, input: { hazard: 'Current', mitigation: 'Life jackets' } });
  const list = paper('Ics204', { divisionId: work.divisionId });
  const channel = (name: string, assignment?: string) => ({ name, assignment, function: 'TACTICAL' });
  await paper('Ics205').edit(commander, { channels: [channel('All'), channel('N', 'North'), channel('S', 'South')] });

  expect(await list.read(commander, 'channels { name }')).toEqual({ channels: null });
  await paper('Ics205').sign(commander);
  const { id } = await list.sign(commander);
  await planningChief.call('approveIcs204', { id });

  const blocks = `withheldBlocks place { division } personnel { supervisor { name } } work { number task reportingLocation }
    resources { name description leaderName persons taskNumber remarks } channels { name } contactNumbers { contact }`;
  const read = {
    place: { division: 'North' },
    personnel: { supervisor: { name: supervisor.name } },
    resources: [
      {
        name: 'Team 1',
        description: '2 × Boat',
        leaderName: 'Fulanah',
        persons: 4,
        taskNumber: 1,
        remarks: 'Bring ropes',
      },
    ],
    work: [{ number: 1, task: 'Search', reportingLocation: 'Bridge' }],
    channels: [{ name: 'All' }, { name: 'N' }],
  };
  expect(await partner.call('ics204', { id }, blocks)).toEqual({ ...read, withheldBlocks: [11], contactNumbers: null });
  expect(await call('ics204', { id }, blocks)).toMatchObject({
    contactNumbers: [{ contact: '0800-111' }, { contact: '0800-222' }],
  });
  expect(
    await paper('Ics204A', { divisionId: work.divisionId }).read(
      commander,
      'work { resources } hazards { mitigation }',
    ),
  ).toEqual({
    work: [{ resources: ['Team 1'] }],
    hazards: [{ mitigation: 'Life jackets' }],
  });
});

test('the 234 lists every objective of the 202, and says which strategies have lost theirs', async () => {
  const { periodId, paper } = await planning(hub, commander);
  const [rescue, shelter] = [
    { number: 1, objective: 'Rescue' },
    { number: 2, objective: 'Shelter' },
  ];
  const selection = 'analysis { objective strategy } warnings { code }';
  const analysis = [{ objectiveNumber: 1, strategy: 'By boat', tactics: ['Two teams from the bridge'] }];

  expect(await commander.refusal('editIcs234', { periodId, version: 0, input: { analysis } })).toEqual(
    refused('BAD_USER_INPUT', /no objective 1/),
  );
  await paper('Ics202').edit(commander, { objectives: [shelter, rescue] });
  expect(await paper('Ics234').edit(commander, { analysis }, selection)).toEqual({
    analysis: [
      { objective: 'Shelter', strategy: null },
      { objective: 'Rescue', strategy: 'By boat' },
    ],
    warnings: [{ code: 'NO_STRATEGY' }],
  });

  await paper('Ics202').edit(commander, { objectives: [] });
  expect(await paper('Ics234').read(commander, selection)).toEqual({
    analysis: [{ objective: null, strategy: 'By boat' }],
    warnings: [{ code: 'NO_SUCH_OBJECTIVE' }],
  });
});

test('the 220 lists aircraft and missions, and warns of two at once, also across periods', async () => {
  const { call, periodId, addPeriod, arrive, paper, warnings } = await planning(hub, commander);
  const helicopter = await arrive('Heli 1', HELICOPTER, 1, { licence: 'PK-XYZ' });
  const flight = (flyTo: string, from: number, to: number) => ({
    ...{ ...helicopter, function: 'Cargo', flyFrom: 'Base', flyTo },
    ...{ startsAt: hub.hoursFromNow(from), endsAt: hub.hoursFromNow(to) },
  });
  const refusal = (input: object) => commander.refusal('planMission', { periodId, input });
  const [late, early] = [flight('Ridge', 12, 15), flight('Camp', 2, 3)];
  const { id } = await call('planMission', { periodId, input: late });
  await call('planMission', { periodId, input: early });
  await call('planMission', { periodId: await addPeriod(13.5, 25), input: flight('Coast', 14, 16) });

  const selection =
    'helicopters { name registration base available startsAt } missions { flyTo } warnings { code block }';
  expect(await paper('Ics220').edit(commander, { helicopters: [{ ...helicopter, base: 'Field' }] }, selection)).toEqual(
    {
      helicopters: [
        { name: 'Heli 1', registration: 'PK-XYZ', base: 'Field', available: true, startsAt: early.startsAt },
      ],
      missions: [{ flyTo: 'Camp' }, { flyTo: 'Ridge' }],
      warnings: [{ code: 'MISSIONS_OVERLAP', block: 12 }],
    },
  );
  await call('reviseMission', { id, version: 1, input: flight('Ridge', 12, 13) });
  expect(await warnings('MISSIONS_OVERLAP')).toEqual([]);
  expect(await commander.refusal('reviseMission', { id, version: 1, input: late })).toMatchObject({ code: 'CONFLICT' });

  expect(await refusal(flight('Camp', 3, 2))).toEqual(refused('BAD_USER_INPUT', /end after it starts/));
  expect(await refusal(flight('Camp', 20, 21))).toEqual(refused('BAD_USER_INPUT', /within period 1/));
  expect(await refusal({ ...early, ...(await arrive('Boat 1')) })).toEqual(
    refused('BAD_USER_INPUT', /Boat 1 is VESSEL/),
  );
  await call('strikeMission', { id, reason: 'Fog' });
  await call('releaseResource', helicopter);
  expect(await warnings('AIRCRAFT_UNAVAILABLE')).toEqual([expect.stringMatching(/Heli 1 has left .* Camp/)]);
});

test('a supervisor debriefs their own work, and finished work lacks nothing', async () => {
  const { periodId, call, plan, appoint, period } = await planning(hub, commander);
  const supervisor = await appoint('DIVISION_SUPERVISOR', 'North');
  const [own, other] = [await plan('North', 'Search', boats(2)), await plan('South', 'Ferry', boats(3))];
  const input = { percentDone: 100, note: 'Everyone was found' };

  await supervisor.call('debriefWorkAssignment', { id: own.id, input });

  expect(await supervisor.refusal('debriefWorkAssignment', { id: other.id, input })).toEqual(
    refused('FORBIDDEN', /that you lead/),
  );
  expect((await period('debrief { work { task percentDone note reportedBy } }')).debrief.work).toEqual([
    { task: 'Search', ...input, reportedBy: supervisor.name },
    { task: 'Ferry', percentDone: null, note: null, reportedBy: null },
  ]);
  expect(await call('requestShortfalls', { periodId }, 'deliverTo')).toEqual([{ deliverTo: 'South' }]);
});

test('a plan that starts from the last period takes its unfinished work, resources and hazards, and orders nothing twice', async () => {
  const { call, periodId, addPeriod, plan, assign, arrive, period } = await planning(hub, commander);
  const search = await plan('North', 'Search', boats(3), {
    arriveBy: hub.hoursFromNow(2),
    reportingLocation: 'Bridge',
  });
  const [done, struck] = [await plan('North', 'Warn'), await plan('South', 'Sandbag'), await plan('South', 'Ferry')];
  const [staying, leaving] = [await arrive('Boat 1'), await arrive('Boat 2')];
  for (const boat of [staying, leaving]) await assign(search, boat);
  await call('releaseResource', leaving);
  await call('addWorkHazard', { workAssignmentId: search.id, input: { hazard: 'Current' } });
  await call('debriefWorkAssignment', { id: search.id, input: { percentDone: 60 } });
  await call('debriefWorkAssignment', { id: done.id, input: { percentDone: 100 } });
  await call('strikeWorkAssignment', { id: struck.id, reason: 'The levee held' });
  expect(await call('requestShortfalls', { periodId }, 'items { quantity }')).toEqual([{ items: [{ quantity: 2 }] }]);
  const next = await addPeriod(13.5, 25);
  await call('planWorkAssignment', { periodId: next, input: { division: 'south', task: 'ferry', requirements: [] } });

  await call('startPlan', { periodId: next });

  const work = 'task arriveBy reportingLocation resources { name } hazards { hazard }';
  await eventually(async () => {
    const { from, ics215, debrief } = await period(
      `from ics215 { assignments { ${work} } } debrief { work { percentDone } }`,
      next,
    );
    expect(ics215.assignments).toMatchObject([
      { task: 'ferry' },
      {
        task: 'Search',
        arriveBy: from,
        reportingLocation: 'Bridge',
        resources: [{ name: 'Boat 1' }],
        hazards: [{ hazard: 'Current' }],
      },
    ]);
    expect(debrief.work).toEqual([{ percentDone: null }, { percentDone: null }]);
  });
  expect(await call('requestShortfalls', { periodId: next })).toEqual([]);
});
