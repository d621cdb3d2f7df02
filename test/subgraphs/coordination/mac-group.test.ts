import { unique, type Client } from '../../support/client';
import { useHub } from '../../support/hub';

const hub = useHub({ federated: true, liveSnapshots: false });

let regions = 0;

/** A center, and a commander with two incidents, in a region of their own. */
async function scene() {
  const region = `ZZ.${++regions}`;
  const [center, commander] = [await hub.center(region), await hub.agency()];
  const open = (input: object = {}) => commander.openIncident({ region: `${region}.1`, ...input });
  return {
    region,
    center,
    commander,
    open,
    flood: await open({ name: 'Flood' }),
    fire: await open({ name: 'Fire', currency: 'USD' }),
  };
}

async function offer(quantity: number, input: object = {}): Promise<{ owner: Client; resourceId: string }> {
  const owner = await hub.agency();
  const resource = {
    name: 'Helicopter 1',
    category: 'HELICOPTER',
    kind: unique('kind'),
    quantity,
    shared: true,
    ...input,
  };
  return { owner, resourceId: (await owner.call('registerResource', { input: resource })).id };
}

describe('totals for a region', () => {
  const COVERAGE = '{ counted withheld unknown }';
  const TOTALS = `incidents public { rows { condition total } total coverage ${COVERAGE} } personnel costs { amount currency } costCoverage ${COVERAGE}`;

  async function report(commander: Client, incidentId: string, dead: number, cost: string, personnel: number) {
    await commander.call('reportFigures', {
      incidentId,
      input: { source: 'Posko', public: [{ condition: 'DEAD', total: dead }] },
    });
    await commander.call('updateSituation', {
      incidentId,
      input: { statedCostToDate: cost, statedPersonnel: personnel },
    });
    await commander.publish(incidentId);
  }

  test('come from each incident’s latest approved report, by currency, without drills or duplicates', async () => {
    const { region, center, commander, open, flood, fire } = await scene();
    const [landslide, drill, twin] = [await open(), await open({ exercise: true }), await open()];
    await open({ name: 'No report yet' });
    await report(commander, flood, 1, '1', 1);
    await report(commander, flood, 10, '9007199254740993', 40);
    await report(commander, landslide, 3, '0.5', 5);
    await report(commander, fire, 0, '250.25', 12);
    await report(commander, drill, 99, '99', 99);
    await report(commander, twin, 10, '7', 40);
    await commander.call('markDuplicate', { incidentId: twin, duplicateOfId: flood });
    await commander.call('reportFigures', {
      incidentId: flood,
      input: { source: 'Unapproved', public: [{ condition: 'DEAD', total: 50 }] },
    });

    expect(await center.call('regionTotals', { filter: { region } }, TOTALS)).toEqual({
      incidents: 4,
      public: {
        rows: [{ condition: 'DEAD', total: 13 }],
        total: 13,
        coverage: { counted: 3, withheld: 0, unknown: 1 },
      },
      personnel: 57,
      costs: [
        { amount: '9007199254740993.5', currency: 'IDR' },
        { amount: '250.25', currency: 'USD' },
      ],
      costCoverage: { counted: 3, withheld: 0, unknown: 1 },
    });
  });

  test('count only the blocks that the reader may see, and say how many were withheld', async () => {
    const { region, center, commander, flood, fire } = await scene();
    await report(commander, flood, 10, '100', 4);
    await report(commander, fire, 2, '5', 1);
    await commander.call('setIcs209BlockAudience', { incidentId: flood, block: 31, audience: 'COMMAND' });
    await commander.call('setSharing', { incidentId: fire, input: { public: true } });
    const totals = (reader: Client) => reader.call('regionTotals', { filter: { region } }, TOTALS);

    expect((await totals(commander)).public.total).toBe(12);
    expect((await totals(center)).public).toMatchObject({
      total: 2,
      coverage: { counted: 1, withheld: 1, unknown: 0 },
    });
    expect(await totals(hub.anonymous)).toMatchObject({
      incidents: 1,
      public: { total: null },
      personnel: null,
      costs: [],
    });
  });
});

describe('critical needs', () => {
  async function lack(commander: Client, incidentId: string, hours: number, ...requirements: object[]) {
    const period = await commander.call('addOperationalPeriod', {
      incidentId,
      input: { from: hub.hoursFromNow(hours), to: hub.hoursFromNow(90) },
    });
    await commander.call('planWorkAssignment', {
      periodId: period.id,
      input: { division: 'A', task: 'Rescue', requirements },
    });
    await commander.publish(incidentId);
  }
  const NEEDS =
    'nodes { kind quantity needs { horizon quantity incident { name } } supply { available holdings { available agency { code } } } }';

  test('stand beside what is free, in either language, the most urgent first', async () => {
    const { region, center, commander, flood, fire } = await scene();
    await lack(commander, fire, 30, { kind: 'sandbag', required: 500 }, { kind: 'helicopter', required: 1 });
    await lack(commander, flood, 1, { kind: 'Helikopter', required: 3, have: 1 });
    const { owner } = await offer(2, { kind: 'helicopter' });
    await offer(7, { kind: 'helikopter', shared: false });

    expect((await center.call('regionNeeds', { filter: { region } }, NEEDS)).nodes).toEqual([
      {
        kind: 'Helikopter',
        quantity: 3,
        needs: [
          { horizon: 'WITHIN_12_HOURS', quantity: 2, incident: { name: 'Flood' } },
          { horizon: 'WITHIN_48_HOURS', quantity: 1, incident: { name: 'Fire' } },
        ],
        supply: { available: 2, holdings: [{ available: 2, agency: { code: owner.agencyCode } }] },
      },
      { kind: 'sandbag', quantity: 500, needs: [expect.anything()], supply: { available: 0, holdings: [] } },
    ]);
  });

  test('leave out a closed incident and a withheld block; and with Logistics down, what is free is unknown', async () => {
    const { region, center, commander, open, flood, fire } = await scene();
    const landslide = await open();
    for (const [incidentId, kind] of [
      [flood, 'tent'],
      [fire, 'crane'],
      [landslide, 'excavator'],
    ] as const)
      await lack(commander, incidentId, 1, { kind, required: 1 });
    await commander.call('closeIncident', { incidentId: flood });
    await commander.call('setIcs209BlockAudience', { incidentId: fire, block: 39, audience: 'PARTNER' });
    hub.down.add('logistics');

    const { data } = await center.send({
      query: `{ regionNeeds(filter: { region: "${region}" }) { nodes { kind supply { available } } } }`,
    });

    expect(data.regionNeeds.nodes).toEqual([{ kind: 'excavator', supply: { available: null } }]);
  });
});

describe('a center’s ranking', () => {
  const ranks = async (reader: Client, region: string) =>
    (await reader.call('incidents', { filter: { region } }, 'nodes { name rank }')).nodes;

  test('is its own, is recorded with its reason, and closes up when an incident ends', async () => {
    const { region, center, commander, flood, fire } = await scene();

    await center.call('rankIncidents', { input: { incidentIds: [fire, flood], reason: 'Lives at risk' } });

    expect(await center.call('incidentRanking', {}, 'version reason rankedBy incidents { name }')).toEqual({
      version: 1,
      reason: 'Lives at risk',
      rankedBy: center.name,
      incidents: [{ name: 'Fire' }, { name: 'Flood' }],
    });
    expect(await ranks(center, region)).toEqual([
      { name: 'Fire', rank: 1 },
      { name: 'Flood', rank: 2 },
    ]);
    expect(await ranks(commander, region)).toEqual([
      { name: 'Fire', rank: null },
      { name: 'Flood', rank: null },
    ]);
    await commander.call('closeIncident', { incidentId: fire });
    expect(await ranks(center, region)).toEqual([
      { name: 'Fire', rank: null },
      { name: 'Flood', rank: 1 },
    ]);
  });

  test('cannot overwrite a colleague’s unseen, name an incident twice, or be made by anyone but a center', async () => {
    const { center, commander, flood, fire } = await scene();
    const ranking = (...incidentIds: string[]) => ({ input: { incidentIds, reason: 'Why' }, version: 0 });
    await center.call('rankIncidents', ranking(flood));

    expect((await center.refusal('rankIncidents', ranking(fire))).code).toBe('CONFLICT');
    expect((await center.refusal('rankIncidents', ranking(fire, fire))).code).toBe('BAD_USER_INPUT');
    expect((await commander.refusal('rankIncidents', ranking(fire))).code).toBe('FORBIDDEN');
  });
});

describe('allocating a scarce resource', () => {
  const allocate = (center: Client, incidentId: string, resourceId: string) =>
    center.call('allocateResource', { incidentId, input: { resourceId, reason: 'People are on roofs' } });
  const available = async (owner: Client) =>
    (await owner.call('resources', { filter: { agencyId: owner.agencyId } }, 'nodes { available }')).nodes[0].available;

  test('commits nothing until its owner confirms, and tells both the owner and command', async () => {
    const { center, commander, flood } = await scene();
    const { owner, resourceId } = await offer(1);
    const FIELDS = 'state reason incidentName incident { name }';
    const [toOwner, toCommand] = [
      await owner.listen('allocationChanged', {}, FIELDS),
      await commander.listen('allocationChanged', {}, 'state'),
    ];

    const { id } = await allocate(center, flood, resourceId);

    expect(await toOwner.take(1)).toEqual([
      { state: 'PROPOSED', reason: 'People are on roofs', incidentName: 'Flood', incident: null },
    ]);
    expect(await toCommand.take(1)).toEqual([{ state: 'PROPOSED' }]);
    expect(await available(owner)).toBe(1);
    expect(await center.refusal('confirmAllocation', { id })).toEqual({
      code: 'FORBIDDEN',
      message: 'This allocation is proposed. Only the resource’s owner may do this.',
    });

    await owner.call('confirmAllocation', { id });
    await owner.call('confirmAllocation', { id });

    expect(await toCommand.take(1)).toEqual([{ state: 'CONFIRMED' }]);
    expect(await available(owner)).toBe(0);
    expect(await commander.call('incident', { id: flood }, 'deployments { nodes { status } }')).toEqual({
      deployments: { nodes: [{ status: 'EN_ROUTE' }] },
    });
    expect(await owner.call('incident', { id: flood })).toBeNull();
  });

  test('cannot hand one unit to two incidents, until the first is declined or cancelled', async () => {
    const { center, flood, fire } = await scene();
    const { owner, resourceId } = await offer(1);

    const first = await allocate(center, flood, resourceId);
    await expect(allocate(center, fire, resourceId)).rejects.toThrow(
      'CONFLICT: Helicopter 1 has 1 free, and 1 already allocated',
    );
    await owner.call('declineAllocation', { id: first.id, reason: 'In maintenance until noon' });
    const second = await allocate(center, fire, resourceId);
    await center.call('cancelAllocation', { id: second.id, reason: 'The fire is out' });

    expect((await owner.refusal('confirmAllocation', { id: second.id })).message).toBe(
      'This allocation is cancelled. The center can make a new one.',
    );
    expect((await center.call('allocations', {}, 'nodes { state closingReason }')).nodes).toEqual([
      { state: 'CANCELLED', closingReason: 'The fire is out' },
      { state: 'DECLINED', closingReason: 'In maintenance until noon' },
    ]);
  });

  test('is not blocked by one that was never answered, to an incident that has closed', async () => {
    const { center, commander, flood, fire } = await scene();
    const { owner, resourceId } = await offer(1);
    await allocate(center, flood, resourceId);
    await commander.call('closeIncident', { incidentId: flood });

    await owner.call('confirmAllocation', await allocate(center, fire, resourceId));

    expect(await available(owner)).toBe(0);
  });

  test('fails to confirm where the owner has meanwhile sent the unit elsewhere', async () => {
    const { center, flood } = await scene();
    const { owner, resourceId } = await offer(1);
    const { id } = await allocate(center, flood, resourceId);
    await owner.call('commitResource', { incidentId: await owner.openIncident(), resourceId });

    expect((await owner.refusal('confirmAllocation', { id })).code).toBe('CONFLICT');
    expect((await owner.call('allocations', { state: 'PROPOSED' }, 'totalCount')).totalCount).toBe(1);
  });

  test('cannot reach a resource that is not offered', async () => {
    const { center, flood } = await scene();

    await expect(allocate(center, flood, (await offer(1, { shared: false })).resourceId)).rejects.toThrow('NOT_FOUND');
  });
});
