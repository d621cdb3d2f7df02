import { useHub } from '../../../support/hub';
import { ENGINE, openFlood, refused, stockOf, type Flood } from './incident';

const hub = useHub({ liveSnapshots: false });
let flood: Flood;
beforeEach(async () => {
  flood = await openFlood(hub);
});

const RADIO = { tag: 'HT-07', description: 'radio' };

describe('the demobilization plan', () => {
  test('lists what is surplus, first to leave first, until it leaves or is kept', async () => {
    const { commander, arrive, send, read } = flood;
    const [late, soon, gone, kept] = [
      await arrive('Late'),
      await arrive('Soon'),
      await arrive('Gone'),
      await arrive('Kept'),
    ];
    await arrive('Busy');
    for (const [deployment, hours] of [
      [late, 9],
      [soon, 3],
      [gone, 1],
      [kept, 2],
    ] as const) {
      await commander.call('declareSurplus', { ...deployment, leavesAt: hub.hoursFromNow(hours) });
    }
    await commander.call('releaseResource', gone);
    await commander.call('startCheckOut', kept);

    const retained = await commander.call(
      'retainResource',
      { ...kept, reason: 'More rain' },
      'plannedReleaseAt ics221 { version }',
    );

    expect(retained).toEqual({ plannedReleaseAt: null, ics221: null });
    const first = await read('demobilizationPlan(first: 1)', 'totalCount nodes { id } pageInfo { endCursor }');
    expect(first).toMatchObject({ totalCount: 2, nodes: [{ id: soon.deploymentId }] });
    expect(await read(`demobilizationPlan(after: "${first.pageInfo.endCursor}")`, 'nodes { id }')).toEqual({
      nodes: [{ id: late.deploymentId }],
    });
    expect(
      await commander.refusal('declareSurplus', { ...(await send('Coming')), leavesAt: hub.hoursFromNow(1) }),
    ).toEqual(refused('CONFLICT', /Coming is en route/));
    expect((await commander.refusal('declareSurplus', { ...late, leavesAt: '9999-01-01T00:00:00Z' })).code).toBe(
      'BAD_USER_INPUT',
    );
  });
});

describe('the ICS 221', () => {
  test('holds a resource until every ticked unit has signed and its property is back', async () => {
    const { commander, owner, arrive, holder } = flood;
    const [demobilization, supply, time] = [
      await holder('DEMOBILIZATION_UNIT_LEADER'),
      await holder('SUPPLY_UNIT_LEADER'),
      await holder('TIME_UNIT_LEADER'),
    ];
    const engine = await arrive('Engine 1');
    const radio = await supply.call('issueProperty', { ...engine, input: RADIO });
    await demobilization.call('startCheckOut', { ...engine, input: { units: ['TIME', 'SUPPLY'] } });

    expect(await demobilization.refusal('releaseResource', engine)).toEqual(
      refused(
        'CONFLICT',
        /Engine 1 has checked in.*Supply Unit Leader, the Time Unit Leader.*HT-07.*Procurement Unit Leader/,
      ),
    );
    expect(await supply.refusal('signCheckOut', { ...engine, unit: 'TIME' })).toEqual(
      refused('FORBIDDEN', /Engine 1.*Time Unit Leader/),
    );
    expect(await commander.refusal('signCheckOut', { ...engine, unit: 'MEDICAL' })).toEqual(
      refused('CONFLICT', /not ticked.*Demobilization Unit/),
    );
    await Promise.all([
      supply.call('signCheckOut', { ...engine, unit: 'SUPPLY' }),
      time.call('signCheckOut', { ...engine, unit: 'TIME', remarks: 'Sheets in' }),
    ]);
    expect(await commander.refusal('releaseResource', engine)).toEqual(
      refused('CONFLICT', /available\. It still holds HT-07/),
    );
    await supply.call('returnProperty', radio);

    const sheet =
      'status ics221 { resourceName waitingFor signOffs { unit remarks signature { name } } preparation { position } }';
    expect(await demobilization.call('releaseResource', engine, sheet)).toEqual({
      status: 'RELEASED',
      ics221: {
        resourceName: 'Engine 1',
        waitingFor: [],
        signOffs: [
          { unit: 'SUPPLY', remarks: null, signature: { name: supply.name } },
          { unit: 'TIME', remarks: 'Sheets in', signature: { name: time.name } },
        ],
        preparation: { position: 'DEMOBILIZATION_UNIT_LEADER' },
      },
    });
    expect(await stockOf(owner)).toEqual([{ name: 'Engine 1', available: 1 }]);
    expect(await commander.refusal('reviseCheckOut', { ...engine, version: 1, input: { remarks: 'Later' } })).toEqual(
      refused('CONFLICT', /has been released/),
    );
  });

  test('is revised on the version that was read, and loses no signature', async () => {
    const { commander, arrive } = flood;
    const engine = await arrive('Engine 1');
    expect(await commander.refusal('signCheckOut', { ...engine, unit: 'TIME' })).toEqual(
      refused('CONFLICT', /no ICS 221.*Demobilization Unit/),
    );
    await commander.call('startCheckOut', engine);
    await commander.call('signCheckOut', { ...engine, unit: 'TIME' });
    const revision = { ...engine, version: 1, input: { units: ['MEDICAL'] } };

    expect(await commander.call('reviseCheckOut', revision, 'ics221 { version waitingFor signOffs { unit } }')).toEqual(
      {
        ics221: { version: 2, waitingFor: ['MEDICAL'], signOffs: [{ unit: 'TIME' }, { unit: 'MEDICAL' }] },
      },
    );
    expect(await commander.refusal('reviseCheckOut', revision)).toEqual(refused('CONFLICT', /version 2/));
    expect(await commander.refusal('startCheckOut', engine)).toEqual(refused('CONFLICT', /has been started/));
  });
});

describe('reassignment', () => {
  const OUTCOME = 'ics221 { reassigned reassignment { incidentName } }';

  async function clearFor(incidentId: string, deployment: { deploymentId: string }): Promise<void> {
    const { commander } = flood;
    await commander.call('checkIn', deployment);
    await commander.call('startCheckOut', { ...deployment, input: { units: ['TIME'], reassignment: { incidentId } } });
    await commander.call('signCheckOut', { ...deployment, unit: 'TIME' });
  }
  const enRouteTo = async (id: string) =>
    (await flood.commander.call('incident', { id }, 'deployments(statuses: [EN_ROUTE]) { totalCount }')).deployments
      .totalCount;

  test('commits the caller’s own resources there as they are released, even as they cross both ways', async () => {
    const { commander, incidentId, register } = flood;
    const other = await commander.openIncident({ name: 'Longsor' });
    const leaving = [];
    for (const [from, to] of [
      [incidentId, other],
      [other, incidentId],
      [incidentId, other],
      [other, incidentId],
    ] as const) {
      const resourceId = await register('Engine', ENGINE, commander);
      const deployment = {
        deploymentId: (await commander.call('commitResource', { incidentId: from, resourceId })).id,
      };
      await clearFor(to, deployment);
      leaving.push(deployment);
    }

    const released = await Promise.all(
      leaving.map((deployment) => commander.call('releaseResource', deployment, OUTCOME)),
    );
    await commander.call('releaseResource', leaving[0]);

    expect(released[0]).toEqual({ ics221: { reassigned: true, reassignment: { incidentName: 'Longsor' } } });
    expect([await enRouteTo(incidentId), await enRouteTo(other)]).toEqual([2, 2]);
    expect((await stockOf(commander)).map(({ available }: any) => available)).toEqual([0, 0, 0, 0]);
  });

  test('of another agency’s resource is only recorded, for its owner to read', async () => {
    const { commander, owner, send } = flood;
    const other = await commander.openIncident({ name: 'Longsor' });
    const engine = await send('Engine 1');
    await clearFor(other, engine);

    await commander.call('releaseResource', engine);

    expect(await enRouteTo(other)).toBe(0);
    const { nodes } = await owner.call(
      'resources',
      { filter: { agencyId: owner.agencyId } },
      `nodes { available deployments(first: 1) { nodes { ${OUTCOME} } } }`,
    );
    expect(nodes).toEqual([
      {
        available: 1,
        deployments: { nodes: [{ ics221: { reassigned: false, reassignment: { incidentName: 'Longsor' } } }] },
      },
    ]);
  });

  test('never names an incident that the preparer may not know of, nor commits to one that has closed since', async () => {
    const { commander, owner, send } = flood;
    const [hidden, other] = [await owner.openIncident(), await commander.openIncident()];
    const engine = await send('Engine 1', ENGINE, commander);
    await clearFor(other, engine);
    const revision = { ...engine, version: 1, input: { reassignment: { incidentId: hidden } } };
    expect((await commander.refusal('reviseCheckOut', revision)).code).toBe('NOT_FOUND');
    await commander.call('closeIncident', { incidentId: other });

    expect((await commander.call('releaseResource', engine, OUTCOME)).ics221.reassigned).toBe(false);
    expect(await stockOf(commander)).toEqual([{ name: 'Engine 1', available: 1 }]);
  });
});

describe('accountable property', () => {
  test('is with one holder at a time, and the 219-9 says what became of it', async () => {
    const { commander, arrive, read } = flood;
    const [one, two] = [await arrive('Engine 1'), await arrive('Engine 2')];
    const first = await commander.call('issueProperty', { ...one, input: RADIO });

    expect(await commander.refusal('issueProperty', { ...two, input: { ...RADIO, tag: 'ht-07' } })).toEqual(
      refused('CONFLICT', /HT-07.*is out with Engine 1.*Supply Unit Leader/),
    );
    await commander.call('returnProperty', { ...first, damage: 'Cracked' });
    await commander.call('issueProperty', { ...two, input: RADIO });

    expect(await read('ics219_9', 'out { tag holder } settled { holder state note }')).toEqual({
      out: [{ tag: 'HT-07', holder: 'Engine 2' }],
      settled: [{ holder: 'Engine 1', state: 'RETURNED_DAMAGED', note: 'Cracked' }],
    });
    expect(await read('property(outOnly: true)', 'nodes { holder { id } }')).toEqual({
      nodes: [{ holder: { id: two.deploymentId } }],
    });
    expect(await commander.refusal('writeOffProperty', { ...first, reason: 'Lost' })).toEqual(
      refused('CONFLICT', /has come back/),
    );
  });

  test('that is lost holds its holder, with or without a 221, until Procurement writes it off', async () => {
    const { commander, arrive, holder } = flood;
    const engine = await arrive('Engine 1');
    const radio = await commander.call('issueProperty', { ...engine, input: RADIO });
    const loss = { ...radio, reason: 'Swept away' };

    expect((await commander.refusal('releaseResource', engine)).code).toBe('CONFLICT');
    expect(await (await holder('SUPPLY_UNIT_LEADER')).refusal('writeOffProperty', loss)).toEqual(
      refused('FORBIDDEN', /is out with.*Procurement/),
    );
    await (await holder('PROCUREMENT_UNIT_LEADER')).call('writeOffProperty', loss);

    expect(await commander.call('releaseResource', engine, 'status')).toEqual({ status: 'RELEASED' });
    expect(await commander.call('returnProperty', radio, 'state')).toEqual({ state: 'RETURNED' });
  });
});
