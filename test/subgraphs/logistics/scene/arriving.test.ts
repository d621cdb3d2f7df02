import { useHub } from '../../../support/hub';
import { BOAT, ENGINE, openFlood, refused, stockOf, type Flood } from './incident';

const hub = useHub({ liveSnapshots: false });
let flood: Flood;
beforeEach(async () => {
  flood = await openFlood(hub);
});

const PHONE = '0800-000-0001';
const unannounced = (input: object, selection?: string) =>
  flood.commander.call('checkInUnannounced', { incidentId: flood.incidentId, input }, selection);
const refusedArrival = (input: object) =>
  flood.commander.refusal('checkInUnannounced', { incidentId: flood.incidentId, input });
const report = (selection: string) => flood.commander.prepare(flood.incidentId, selection);
const timesOf = async (prefix: string) =>
  (await flood.journal())
    .filter(({ type }) => type.startsWith(prefix))
    .map(({ type, occurredAt }) => [type, occurredAt]);

describe('check-in', () => {
  test('fills the 211 and the 218 from what was taken down once, and counts the people who came', async () => {
    const { commander, owner, arrive, send, read } = flood;
    const details = { location: 'STAGING_AREA', leaderName: 'Fulan', licence: 'AB 1 XX', personnel: 3 };
    const engine = await arrive('Engine 1', ENGINE, details);
    await arrive('Crew A', { category: 'CREW', kind: 'Rescue team', personnel: 10 }, { location: 'BASE' });
    await send('Engine 2');
    await commander.call('amendCheckIn', { ...engine, details: { homeBase: 'Sleman' } });

    expect(await read('ics211', 'locations arrivals { name owner leaderName homeBase totalPersonnel }')).toEqual({
      locations: ['BASE', 'STAGING_AREA'],
      arrivals: [
        {
          name: 'Engine 1',
          owner: `Agency ${owner.agencyCode}`,
          leaderName: 'Fulan',
          homeBase: 'Sleman',
          totalPersonnel: 3,
        },
        { name: 'Crew A', owner: `Agency ${owner.agencyCode}`, leaderName: null, homeBase: null, totalPersonnel: 10 },
      ],
    });
    expect(await read('ics218', 'categories inventory { name operatorName licence }')).toEqual({
      categories: ['ENGINE'],
      inventory: [{ name: 'Engine 1', operatorName: 'Fulan', licence: 'AB 1 XX' }],
    });
    expect(await report('totalPersonnel')).toEqual({ totalPersonnel: 13 });
    expect(await commander.refusal('checkIn', { ...engine, details: { leaderName: 'Fulanah' } })).toEqual(
      refused('CONFLICT', /Engine 1 has checked in.*amendCheckIn/),
    );
  });

  test('keeps contact details for command and the owner, and out of the journal', async () => {
    const { commander, incidentId, owner, arrive, read } = flood;
    const other = await hub.partnerIn(incidentId, commander);
    const engine = await arrive('Engine 1', ENGINE, { contact: '0800-000-0002' });
    await commander.call('amendCheckIn', { ...engine, details: { contact: PHONE } });
    const team = { name: 'TF 1', formation: 'TASK_FORCE', leaderName: 'Fulan', contact: PHONE };
    await commander.call('formTeam', { incidentId, input: { ...team, deploymentIds: [engine.deploymentId] } });
    await commander.call('startCheckOut', { ...engine, input: { travel: { contact: PHONE } } });

    const seen = [commander, owner, other].map(
      async (reader) =>
        (
          await read(
            'deployments',
            'nodes { contact team { contact } ics221 { withheldBlocks travel { contact } } }',
            reader,
          )
        ).nodes[0],
    );

    const whole = { withheldBlocks: [], travel: { contact: PHONE } };
    expect(await Promise.all(seen)).toEqual([
      { contact: PHONE, team: { contact: PHONE }, ics221: whole },
      { contact: PHONE, team: { contact: null }, ics221: whole },
      { contact: null, team: { contact: null }, ics221: { withheldBlocks: [8, 9], travel: null } },
    ]);
    expect(JSON.stringify(await flood.journal())).not.toContain('0800-000');
  });

  test('may be earlier than its commitment was entered', async () => {
    const at = hub.hoursFromNow(-1);

    expect(await flood.commander.call('checkIn', { ...(await flood.send('Engine 1')), at }, 'checkedInAt')).toEqual({
      checkedInAt: at,
    });
  });

  test('is never earlier than the end of the same resource’s last stay', async () => {
    const { commander, owner, incidentId } = flood;
    const first = await flood.arrive('Engine 1');
    const { resource } = await commander.call('releaseResource', first, 'resource { id }');
    const { id: deploymentId } = await owner.call('commitResource', { incidentId, resourceId: resource.id });

    expect(await commander.refusal('checkIn', { deploymentId, at: hub.hoursFromNow(-1) })).toEqual(
      refused('BAD_USER_INPUT', /had not been released/),
    );
  });

  test('is refused for a time in the future, and to those whose duty it is not', async () => {
    const { commander, owner, send } = flood;
    const engine = await send('Engine 1');

    expect(await commander.refusal('checkIn', { ...engine, at: hub.hoursFromNow(1) })).toEqual(
      refused('BAD_USER_INPUT', /future/),
    );
    expect(await owner.refusal('checkIn', engine)).toEqual(
      refused('FORBIDDEN', /Engine 1 is en route.*Resources Unit Leader/),
    );
  });
});

describe('an unannounced arrival', () => {
  test('that its owner offers is committed and checked in at the time that it came, and never twice', async () => {
    const neighbour = await hub.agency();
    const resourceId = await flood.register('Boat 1', { ...BOAT, shared: true }, neighbour);
    const at = hub.hoursFromNow(-3);

    const arrival = await unannounced({ resourceId, at }, 'id status unannounced checkedInAt');

    expect(arrival).toMatchObject({ status: 'AVAILABLE', unannounced: true, checkedInAt: at });
    expect(await timesOf('deployment.')).toEqual([
      ['deployment.committed', at],
      ['deployment.checkedIn', at],
    ]);
    expect(await refusedArrival({ resourceId })).toEqual(refused('CONFLICT', /Boat 1 has 0 free/));
    await flood.commander.call('releaseResource', { deploymentId: arrival.id });
    expect(await stockOf(neighbour)).toEqual([{ name: 'Boat 1', available: 1 }]);
    expect(await refusedArrival({ resourceId, at })).toEqual(refused('BAD_USER_INPUT', /had not been released/));
  });

  test('neither takes nor reveals what another agency keeps to itself', async () => {
    const resourceId = await flood.register('Boat 1', BOAT);

    expect(await refusedArrival({ resourceId })).toEqual(await refusedArrival({ resourceId: 'nothing' }));
    expect(await stockOf(flood.owner)).toEqual([{ name: 'Boat 1', available: 1 }]);
  });

  test('that turns out to be expected is pointed to its deployment', async () => {
    const resourceId = await flood.register('Boat 1', { ...BOAT, shared: true });
    const { id } = await flood.owner.call('commitResource', { incidentId: flood.incidentId, resourceId });

    expect(await refusedArrival({ resourceId })).toEqual(refused('CONFLICT', new RegExp(`Boat 1 is en route.*${id}`)));
  });

  test('described on the spot counts under its owner’s name, and is nobody’s stock afterwards', async () => {
    const { commander, incidentId, owner } = flood;
    const boats = { name: 'Boats', category: 'VESSEL', kind: 'Boat' };
    const selection = 'id resource { id organization agency { id } }';
    const outside = await unannounced(
      { description: { ...boats, organization: 'Klub Arung' }, quantity: 2, details: { personnel: 3 } },
      selection,
    );
    await unannounced({
      description: { name: 'Guide', category: 'OVERHEAD', kind: 'Guide', organization: 'klub arung' },
    });
    const lent = await unannounced({ description: { ...boats, agencyId: owner.agencyId } });
    await unannounced({ description: { name: 'Rice', category: 'SUPPLY', kind: 'Rice', organization: 'Toko Contoh' } });

    expect(outside.resource).toMatchObject({ organization: 'Klub Arung', agency: null });
    expect(
      await report(
        'commitments { agencyName additionalPersonnel totalPersonnel } totalResources { kind count } cooperatingOrganizations',
      ),
    ).toEqual({
      commitments: [
        { agencyName: 'Klub Arung', additionalPersonnel: 1, totalPersonnel: 7 },
        { agencyName: `Agency ${owner.agencyCode}`, additionalPersonnel: 0, totalPersonnel: 0 },
      ],
      totalResources: [{ kind: 'Boat', count: 3 }],
      cooperatingOrganizations: ['Toko Contoh'],
    });

    for (const { id } of [outside, lent]) {
      expect(await commander.call('releaseResource', { deploymentId: id }, 'resource { available }')).toEqual({
        resource: { available: 0 },
      });
    }
    expect([await stockOf(commander), await stockOf(owner)]).toEqual([[], []]);
    expect((await commander.refusal('commitResource', { incidentId, resourceId: outside.resource.id })).code).toBe(
      'NOT_FOUND',
    );
  });

  test('needs exactly one owner, who exists', async () => {
    const boat = { name: 'Boat', category: 'VESSEL', kind: 'Boat' };
    const inputs = [{}, { description: boat }, { description: { ...boat, agencyId: flood.incidentId } }];

    const refusals = await Promise.all(inputs.map(refusedArrival));

    expect(refusals.map(({ code }) => code)).toEqual(['BAD_USER_INPUT', 'BAD_USER_INPUT', 'NOT_FOUND']);
  });
});
