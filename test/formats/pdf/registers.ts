/** An incident whose registers have a marker in everything that a form compiles. A new register gets a line here. */
import { attach } from '../../support/files';
import type { TestHub } from '../../support/hub';
import type { Markers } from './markers';

const STAFF = [
  'SAFETY_OFFICER',
  'AGENCY_REPRESENTATIVE',
  'PLANNING_SECTION_CHIEF',
  'LOGISTICS_SECTION_CHIEF',
  'OPERATIONS_SECTION_CHIEF',
  'FINANCE_SECTION_CHIEF',
  'HAZMAT_GROUP_SUPERVISOR',
  'AIR_OPERATIONS_DIRECTOR',
];

export async function markedIncident(hub: TestHub, markers: Markers) {
  const { word } = markers;
  const commander = await hub.agency({ name: word() }, { name: word(), email: `${word()}@example.org` });
  const identity = { name: word(), number: word() };
  const incidentId = await commander.openIncident({ ...identity, point: { latitude: -7.25, longitude: 110.5 } });
  const [owner, partner, center] = [
    await hub.partnerIn(incidentId, commander),
    await hub.partnerIn(incidentId, commander, 'COOPERATING'),
    await hub.agency({ name: word(), jurisdiction: ['ID.34'] }),
  ];
  await commander.call('setSharing', { incidentId, input: { public: true } });
  const period = { from: hub.hoursFromNow(-1), to: hub.hoursFromNow(11) };
  const { id: periodId } = await commander.call('addOperationalPeriod', { incidentId, input: period });
  const soon = hub.hoursFromNow(2);

  const enter = (mutation: string, given: object = {}, by = commander, selection?: string) =>
    by.call(mutation, markers.argumentsOf(mutation, { incidentId, periodId, ...given }), selection);

  // The organization.
  const division = word();
  const { id: divisionId } = await enter('addDivision', { name: division, kind: 'DIVISION' });
  for (const position of STAFF) {
    const { memberId } = await hub.colleagueOf(commander, { name: word() });
    await enter('assignPosition', { memberId, position, unit: null });
  }

  // Resources, on the scene.
  const send = async (category: string) => {
    const { id: resourceId } = await enter('registerResource', { category, quantity: 1, region: null }, owner);
    const { id: deploymentId } = await enter('commitResource', { resourceId, quantity: 1 }, owner);
    await enter('checkIn', { deploymentId, departedAt: hub.hoursFromNow(-3) });
    return deploymentId;
  };
  const [engine, crew] = [await send('ENGINE'), await send('CREW'), await send('OVERHEAD')];
  await enter('changeResourceStatus', {
    deploymentId: engine,
    status: 'OUT_OF_SERVICE',
    assignment: null,
    backInServiceAt: soon,
  });
  await enter('changeResourceStatus', { deploymentId: crew, status: 'ASSIGNED', assignment: division, reason: null });
  await enter('issueProperty', { deploymentId: crew });
  await enter('returnProperty', await enter('issueProperty', { deploymentId: crew }));
  await enter('openFacility', { required: 41, have: 17 });
  await enter('registerRadioChannel', {
    rxFrequency: '151.1375 N',
    txFrequency: '159.4725 W',
    rxTone: '100.0',
    txTone: '156.7',
  });

  // The work, and what it lacks.
  const { id: workAssignmentId } = await enter('planWorkAssignment', {
    division,
    objectiveNumber: null,
    arriveBy: soon,
    have: 1,
    formation: 'SINGLE',
  });
  await enter('assignToWork', { id: workAssignmentId, deploymentId: crew, quantity: 1 });
  const [helicopter, aeroplane] = [await send('HELICOPTER'), await send('FIXED_WING')];
  for (const deploymentId of [helicopter, aeroplane]) {
    await enter('planMission', { deploymentId, startsAt: soon, endsAt: hub.hoursFromNow(3) });
  }
  await enter('addWorkHazard', { workAssignmentId });

  // A request that needs every signature, and its order.
  let request = await enter(
    'requestResources',
    { neededAt: soon, quantity: 1, category: 'HELICOPTER', formation: 'SINGLE', estimatedCost: '9000000000' },
    commander,
    'id version state',
  );
  while (request.state.startsWith('AWAITING'))
    request = await enter('approveResourceRequest', request, commander, 'id version state');
  const order = await enter('placeOrder', {
    requestId: request.id,
    agencyIds: null,
    item: 1,
    quantity: 1,
    cost: '5000',
  });
  await enter('relayOrder', { ...order, line: 'A-1' });
  const { id: leaving } = (
    await enter(
      'recordSupplierFill',
      { ...order, line: 'A-1', quantity: 1, eta: soon, etd: soon },
      commander,
      'fills { deployment { id } }',
    )
  ).fills[0].deployment;
  await enter('checkIn', { deploymentId: leaving });
  await commander.call(
    'startCheckOut',
    markers.argumentsOf('startCheckOut', { deploymentId: leaving, units: ['SUPPLY'], estimatedDepartureAt: soon }),
  );
  await enter('signCheckOut', { deploymentId: leaving, unit: 'SUPPLY' });

  // Figures and money.
  await commander.call('reportFigures', {
    incidentId,
    input: {
      source: word(),
      public: [{ condition: 'EVACUATED', total: 31031 }],
      responders: [{ condition: 'INJURED', total: 32032 }],
      structures: [{ category: 'RESIDENCE', state: 'FLOODED', total: 30030 }],
    },
  });
  await commander.call('recordCost', { incidentId, input: { description: word(), amount: '4545.45' } });
  const mishap = await enter('reportMishap', { injuredAge: 87 });
  await enter('strikeMishap', mishap);

  const assessment = await enter('reportRapidAssessment', { estimated: null });
  await enter('acceptRapidAssessment', assessment);

  // Logs, meetings, tasks and messages.
  await enter('logActivity', { position: 'INCIDENT_COMMANDER', unit: null });
  const { ics214s } = await commander.call('operationalPeriod', { id: periodId }, 'ics214s { part { id } }');
  await enter('scheduleMeeting', { at: soon });
  await enter('reportOnActionItem', {
    ...(await enter('addActionItem', { dueAt: soon }, commander, 'id version')),
    status: 'DONE',
  });
  const message = await enter(
    'sendMessage',
    { to: { position: 'INCIDENT_COMMANDER' }, approver: 'INCIDENT_COMMANDER' },
    owner,
  );
  await enter('approveMessage', message);
  await enter('replyToMessage', message);

  // What a plan rests on.
  await enter('addFund', { isDefault: true });
  await enter('declareEmergency', period);
  const attachmentId = await attach(commander, incidentId);
  await enter('approveAttachment', { id: attachmentId });

  return {
    commander,
    identity,
    incidentId,
    periodId,
    readers: { PARTNER: partner, COORDINATION: center, PUBLIC: hub.anonymous },
    /** By what a form has one for each of. */
    parts: { division: divisionId, log: ics214s[0].part.id } as Record<string, string>,
    /** By the form that shows it. */
    records: {
      TRC: assessment.id,
      '213': message.id,
      '213RR': request.id,
      '221': leaving,
      '237': mishap.id,
      '260': order.id,
    } as Record<string, string>,
    /** What a form's preparer cannot make up, by the field's name. */
    given: {
      attachmentId,
      omitted: [],
      'helicopters.deploymentId': helicopter,
      'fixedWing.deploymentId': aeroplane,
      periodNumber: 1,
      number: 1,
      objectiveNumber: 1,
      divisionId,
      workAssignmentId,
    },
  };
}
