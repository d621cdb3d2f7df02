import { operation } from '../../../support/client';
import { useHub } from '../../../support/hub';
import { HELICOPTER, PUMPS, register, REQUEST, Story, TENTS } from './story';

const hub = useHub({ liveSnapshots: false });

let story: Story;
beforeEach(async () => void (story = await Story.begin(hub)));

const refused = (code: string, message: RegExp) => ({ code, message: expect.stringMatching(message) });
const numbers = ({ nodes }: any) => nodes.map(({ number }: any) => number);

describe('the path of signatures', () => {
  test('a costly helicopter goes past five desks, and its form shows each signature', async () => {
    const desks = [
      ['OPERATIONS_SECTION_CHIEF', 'AWAITING_SECTION_CHIEF'],
      ['RESOURCES_UNIT_LEADER', 'AWAITING_RESOURCES_UNIT'],
      ['SUPPLY_UNIT_LEADER', 'AWAITING_LOGISTICS'],
      ['PROCUREMENT_UNIT_LEADER', 'AWAITING_FINANCE'],
    ] as const;
    const partner = await story.partner();
    let request = await story.raise([{ ...HELICOPTER, estimatedCost: '150000' }], { objective: 'Evacuate' }, partner);

    const path = [...desks.map(([, state]) => state), 'AWAITING_COMMANDER'];
    expect(await story.request(request, 'raisedByMe', partner)).toEqual({ raisedByMe: true });

    for (const [index, [position, state]] of desks.entries()) {
      expect(await story.request(request, 'stepsAhead')).toEqual({ stepsAhead: path.slice(index) });
      expect(request).toMatchObject({ number: 'RR-0001', state, version: index + 1 });
      request = await story.sign(request, await story.holder(position), `Note of ${position}`);
    }
    expect(request.state).toBe('AWAITING_COMMANDER');
    expect(await story.sign(request)).toMatchObject({ state: 'APPROVED', version: 6 });
    expect(await story.request(request, 'stepsAhead raisedByMe')).toEqual({ stepsAhead: [], raisedByMe: false });

    const form = `objective ics213RR { withheldBlocks requestedBy { name } items { kind cost { amount currency } } financeNote
      sectionChiefApproval { position } financeApproval { position } commanderApproval { name } }`;
    const ics213RR = {
      withheldBlocks: [],
      requestedBy: { name: partner.name },
      items: [{ kind: 'helicopter', cost: { amount: '150000', currency: 'USD' } }],
      financeNote: 'Note of PROCUREMENT_UNIT_LEADER',
      sectionChiefApproval: { position: 'OPERATIONS_SECTION_CHIEF' },
      financeApproval: { position: 'PROCUREMENT_UNIT_LEADER' },
      commanderApproval: { name: story.commander.name },
    };
    expect(await story.request(request, form)).toEqual({ objective: 'Evacuate', ics213RR });
    expect((await story.request(request, form, partner)).ics213RR).toEqual({
      ...ics213RR,
      withheldBlocks: [11, 13, 17],
      financeNote: null,
    });
  });

  test.each([
    ['supplies', '25000', 'SUPPLY_UNIT_LEADER', 'AWAITING_FINANCE'],
    ['supplies', '25001', 'PROCUREMENT_UNIT_LEADER', 'AWAITING_FINANCE'],
    ['services', '3001', 'PROCUREMENT_UNIT_LEADER', 'AWAITING_FINANCE'],
    ['supplies', '100001', 'PROCUREMENT_UNIT_LEADER', 'AWAITING_COMMANDER'],
  ])('%s for %s are ordered by the %s, last signed at %s', async (what, estimatedCost, orderedBy, step) => {
    const request = await story.approved([{ ...TENTS, estimatedCost, service: what === 'services' }]);
    const other = orderedBy === 'SUPPLY_UNIT_LEADER' ? 'PROCUREMENT_UNIT_LEADER' : 'SUPPLY_UNIT_LEADER';
    const order = { requestId: request.id, input: { supplier: { name: 'CV Contoh' } } };

    expect((await story.request(request, 'signatures { step }')).signatures.at(-1)).toEqual({ step });
    expect(await (await story.holder(other)).refusal('placeOrder', order)).toEqual(refused('FORBIDDEN', /is APPROVED/));
    expect(await (await story.holder(orderedBy)).call('placeOrder', order, 'placedBy { position }')).toEqual({
      placedBy: { position: orderedBy },
    });
  });

  test('new thresholds steer the requests that wait, and leave approved ones approved', async () => {
    const approved = await story.approved([{ ...TENTS, estimatedCost: '600' }]);
    const waiting = await story.sign(await story.sign(await story.raise([{ ...TENTS, estimatedCost: '600' }])));

    const input = { supplies: '100', commander: '500' };
    await story.commander.call('setOrderingThresholds', { incidentId: story.incidentId, input });

    expect(await story.incident('orderingThresholds { supplies services commander }')).toEqual({
      orderingThresholds: { ...input, services: '3000' },
    });
    expect((await story.sign(waiting)).state).toBe('AWAITING_COMMANDER');
    expect(await story.request(approved, 'state orderedBy')).toEqual({
      state: 'APPROVED',
      orderedBy: 'PROCUREMENT_UNIT_LEADER',
    });
  });

  test('a refused step says where the request stands, and who can move it on', async () => {
    const supply = await story.holder('SUPPLY_UNIT_LEADER');
    const { id, version } = await story.sign(await story.raise([HELICOPTER]));
    const waits = /RR-0001 is AWAITING_RESOURCES_UNIT: the Resources Unit Leader or someone above them can sign/;

    expect(await supply.refusal('approveResourceRequest', { id, version })).toEqual(refused('FORBIDDEN', waits));
    expect(await supply.refusal('denyResourceRequest', { id, reason: 'No' })).toEqual(refused('FORBIDDEN', waits));
    expect(await supply.refusal('placeOrder', { requestId: id, input: { supplier: { name: 'CV Contoh' } } })).toEqual(
      refused('CONFLICT', waits),
    );
    expect(await story.commander.refusal('approveResourceRequest', { id, version: 1 })).toEqual(
      refused('CONFLICT', waits),
    );
  });

  test('a double click signs one step, and requests raised together leave no gap', async () => {
    const raised = await Promise.all(Array.from({ length: 6 }, () => story.raise([TENTS])));
    const clicks = await Promise.allSettled([story.sign(raised[0]), story.sign(raised[0])]);

    expect(raised.map(({ number }) => number).sort()).toEqual([1, 2, 3, 4, 5, 6].map((n) => `RR-000${n}`));
    expect(clicks.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
    expect(await story.request(raised[0])).toMatchObject({ state: 'AWAITING_LOGISTICS', version: 2 });
  });
});

describe('editing and ending', () => {
  const SIGNED = 'state version signatures { step }';

  test('asking for less keeps the signatures, and asking for more voids them', async () => {
    const request = await story.approved([{ ...TENTS, estimatedCost: '500' }]);

    const less = await story.edit(request, { priority: 'URGENT', items: [{ number: 1, quantity: 8 }] }, SIGNED);
    const more = await story.edit(request, { items: [{ number: 1, estimatedCost: '501' }] }, SIGNED);

    expect(less).toMatchObject({ state: 'APPROVED', version: 5, signatures: { length: 3 } });
    expect(more).toEqual({ state: 'AWAITING_SECTION_CHIEF', version: 6, signatures: [] });
    expect(await story.commander.refusal('editResourceRequest', { id: request.id, version: 5, input: {} })).toEqual(
      refused('CONFLICT', /version 6/),
    );
  });

  test('items keep their numbers as others come and go, and the last one stays', async () => {
    const request = await story.raise([TENTS, PUMPS]);
    const addItems = [{ ...HELICOPTER, neededAt: hub.hoursFromNow(1) }];

    expect((await story.edit(request, { removeItems: [2], addItems }, 'items { number kind }')).items).toEqual([
      { number: 1, kind: 'tent' },
      { number: 3, kind: 'helicopter' },
    ]);
    await expect(story.edit(request, { removeItems: [1, 3] })).rejects.toThrow('BAD_USER_INPUT');
    await expect(story.raise([])).rejects.toThrow('BAD_USER_INPUT');
  });

  test('a denial needs a reason, which reaches the requester, and is final', async () => {
    const partner = await story.partner();
    const { id } = await story.raise([TENTS], {}, partner);
    const changes = await partner.listen('resourceRequestChanged', {}, 'state reason');

    expect((await story.commander.refusal('denyResourceRequest', { id, reason: ' ' })).code).toBe('BAD_USER_INPUT');
    await story.commander.call('denyResourceRequest', { id, reason: 'The depot has them' });

    expect(await changes.take(1)).toEqual([{ state: 'DENIED', reason: 'The depot has them' }]);
    expect(await story.commander.refusal('approveResourceRequest', { id, version: 2 })).toEqual(
      refused('CONFLICT', /is DENIED: anyone on the incident can raise a new request/),
    );
  });

  test('a requester may cancel, until something is ordered', async () => {
    const partner = await story.partner();
    const [early, late] = [await story.raise([TENTS], {}, partner), await story.approved([TENTS], {}, partner)];
    await story.place(late, { supplier: { name: 'CV Contoh' } });
    const cancel = ({ id }: any) => ({ id, reason: 'The water fell' });

    expect(await partner.call('cancelResourceRequest', cancel(early), 'state')).toEqual({ state: 'CANCELLED' });
    expect(await partner.refusal('cancelResourceRequest', cancel(late))).toEqual(refused('FORBIDDEN', /is ORDERED/));
    expect(await story.commander.call('cancelResourceRequest', cancel(late), 'state orders { state reason }')).toEqual({
      state: 'CANCELLED',
      orders: [{ state: 'CANCELLED', reason: 'The water fell' }],
    });
  });
});

describe('filling from the scene', () => {
  async function pumpsOnScene(quantity: number) {
    const resourceId = await register(story.commander, { ...PUMPS, quantity });
    const deployment = await story.commander.call('commitResource', {
      incidentId: story.incidentId,
      resourceId,
      quantity,
    });
    await story.checkIn({ deployment });
    return deployment.id;
  }
  const fill = ({ id }: any, deploymentId: string, quantity: number) => ({
    id,
    fills: [{ item: 1, deploymentId, quantity }],
  });

  test('ends the path where it finds everything, and gives no unit to two requests', async () => {
    const pumps = await pumpsOnScene(7);
    const [first, second] = [
      await story.sign(await story.raise([PUMPS])),
      await story.sign(await story.raise([PUMPS])),
    ];

    expect(await story.commander.call('fillRequestFromScene', fill(first, pumps, 5), 'state')).toEqual({
      state: 'FILLED',
    });
    expect(await story.commander.refusal('fillRequestFromScene', fill(second, pumps, 3))).toEqual(
      refused('CONFLICT', /has 2 to spare/),
    );
    expect((await story.commander.call('fillRequestFromScene', fill(second, pumps, 2), REQUEST)).state).toBe(
      'AWAITING_RESOURCES_UNIT',
    );
    expect(
      await story.place(await story.signAll(second), { supplier: { name: 'CV Contoh' } }, 'lines { quantity }'),
    ).toEqual({
      lines: [{ quantity: 3 }],
    });
  });

  test('a resource can fill another request once it is back from its work', async () => {
    const deploymentId = await pumpsOnScene(5);
    const [first, second] = [
      await story.sign(await story.raise([PUMPS])),
      await story.sign(await story.raise([PUMPS])),
    ];
    await story.commander.call('fillRequestFromScene', fill(first, deploymentId, 5));

    await story.commander.call('changeResourceStatus', {
      deploymentId,
      input: { status: 'ASSIGNED', assignment: 'A' },
    });
    await story.commander.call('changeResourceStatus', { deploymentId, input: { status: 'AVAILABLE' } });

    expect((await story.commander.call('fillRequestFromScene', fill(second, deploymentId, 5), 'state')).state).toBe(
      'FILLED',
    );
  });

  test('waits for the first signature, and takes nothing of another class', async () => {
    const pumps = await pumpsOnScene(1);
    const request = await story.raise([HELICOPTER]);
    const refusal = () => story.commander.refusal('fillRequestFromScene', fill(request, pumps, 1));

    expect(await refusal()).toEqual(refused('CONFLICT', /is AWAITING_SECTION_CHIEF/));
    await story.sign(request);
    expect(await refusal()).toEqual(refused('BAD_USER_INPUT', /is for helicopter/));
  });
});

describe('who sees which requests', () => {
  test('"waiting for my signature" lists my steps on every incident, urgent first, a page at a time', async () => {
    const chief = await story.holder('OPERATIONS_SECTION_CHIEF');
    for (const priority of ['LOW', 'ROUTINE', 'URGENT', 'ROUTINE']) await story.raise([TENTS], { priority });
    await story.sign(await story.raise([TENTS], { priority: 'URGENT' }));
    await (await Story.begin(hub, {}, story.commander)).raise([TENTS]);
    const PAGE = 'nodes { number } totalCount pageInfo { endCursor }';

    const first = await chief.call('requestsAwaitingMySignature', { first: 2 }, PAGE);
    const second = await chief.call('requestsAwaitingMySignature', { after: first.pageInfo.endCursor }, PAGE);

    expect([numbers(first), numbers(second)]).toEqual([
      ['RR-0003', 'RR-0002'],
      ['RR-0004', 'RR-0001'],
    ]);
    expect((await story.commander.call('requestsAwaitingMySignature', {}, PAGE)).totalCount).toBe(6);
  });

  test('a signer is told of a request when it reaches their step, and not before', async () => {
    const supply = await story.holder('SUPPLY_UNIT_LEADER');
    const inbox = await supply.listen('requestAwaitingMySignature', {}, 'number state');

    await story.raise([TENTS]);
    await story.sign(await story.raise([TENTS]));

    expect(await inbox.take(1)).toEqual([{ number: 'RR-0002', state: 'AWAITING_LOGISTICS' }]);
  });

  test('a partner sees its own agency’s requests, and no others', async () => {
    const [partner, other] = [await story.partner(), await story.partner()];
    const theirs = await story.raise([TENTS], {}, other);
    await story.raise([TENTS], {}, partner);
    const list = 'resourceRequests { nodes { number } }';

    expect(numbers((await story.incident(list, await hub.colleagueOf(partner))).resourceRequests)).toEqual(['RR-0002']);
    expect(numbers((await story.incident(list)).resourceRequests)).toEqual(['RR-0001', 'RR-0002']);
    expect(await story.request(theirs, 'id', partner)).toBeNull();
    expect((await partner.refusal('cancelResourceRequest', { id: theirs.id, reason: 'Mine' })).code).toBe('NOT_FOUND');
  });

  test('a request that is sent again with its key is raised once', async () => {
    const input = { priority: 'LOW', deliverTo: 'Posko', items: [{ ...TENTS, neededAt: hub.hoursFromNow(1) }] };
    const raise = operation('requestResources', { incidentId: story.incidentId, input }, 'number items { kind }');
    const send = () => story.commander.send(raise, { 'idempotency-key': 'tents' });

    const answer = { data: { requestResources: { number: 'RR-0001', items: [{ kind: 'tent' }] } } };
    expect([await send(), await send()]).toMatchObject([answer, answer]);
  });
});
