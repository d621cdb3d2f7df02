import { operation, type Client } from '../../../support/client';
import { useHub } from '../../../support/hub';
import { eventually } from '../../../support/wait';
import { freeUnits, HELICOPTER, ORDER, PUMPS, register, Story, TENTS } from './story';

const hub = useHub({ liveSnapshots: false });

const SUPPLIER = { supplier: { name: 'CV Contoh', contact: '0274-555-0100' } };

let story: Story;
let liaison: Client;
beforeEach(async () => void ([story, liaison] = await Promise.all([Story.begin(hub), hub.agency()])));

const refused = (code: string, message: RegExp) => ({ code, message: expect.stringMatching(message) });

async function sendPumps({ id }: { id: string }, quantity: number, owner = liaison) {
  const fills = [{ line: 'E-1', resourceId: await register(owner, PUMPS), quantity }];
  return (await owner.call('acceptOrder', { id, fills }, ORDER)).fills.at(-1);
}

const amounts = async () => (await story.entries('order.placed', 'order.repriced')).map(({ amount }: any) => amount);

describe('an order to agencies', () => {
  test('an agency outside the incident hears of it, sends a helicopter, and stays outside', async () => {
    const WHAT = `id incident { name } deliverTo lines { number kind neededAt cost { amount } } cost { amount } request { id }`;
    const inbox = await liaison.listen('orderAddressedToMyAgency', {}, WHAT);
    const [etd, eta, neededAt] = [1, 2, 3].map(hub.hoursFromNow);
    await story.place(await story.approved([TENTS]), SUPPLIER);
    const { request, order } = await story.orderFrom([liaison], [{ ...HELICOPTER, neededAt, estimatedCost: '9000' }]);

    const seen = {
      id: order.id,
      incident: { name: 'Banjir Contoh' },
      deliverTo: 'Posko Utama',
      lines: [{ number: 'A-1', kind: 'helicopter', neededAt, cost: null }],
      cost: null,
      request: null,
    };
    expect(await inbox.take(1)).toEqual([seen]);
    expect(await liaison.call('ordersAddressedToMyAgency', {}, `nodes { ${WHAT} }`)).toEqual({ nodes: [seen] });

    const fills = [{ line: 'A-1', resourceId: await register(liaison, { ...HELICOPTER, name: 'PK-ABC' }), etd, eta }];
    expect((await liaison.call('acceptOrder', { id: order.id, fills }, 'state')).state).toBe('FILLED');

    expect(await story.request(request, 'state ics213RR { orderNumbers suppliers items { estimatedAt } }')).toEqual({
      state: 'FILLED',
      ics213RR: {
        orderNumbers: ['DCN-0002'],
        suppliers: [`Agency ${liaison.agencyCode}`],
        items: [{ estimatedAt: eta }],
      },
    });
    expect(
      (await story.order(order, 'ics260 { jurisdiction lines { assigned { agencyCode resource etd eta } } }')).ics260,
    ).toEqual({
      jurisdiction: `Agency ${story.commander.agencyCode}`,
      lines: [{ assigned: [{ agencyCode: liaison.agencyCode, resource: 'PK-ABC', etd, eta }] }],
    });
    expect(await freeUnits(liaison)).toEqual([0]);
    expect(await story.incident('id', liaison)).toBeNull();
  });

  test('several agencies part fill a line, and none learns of the others', async () => {
    const [other, stranger] = [await hub.agency(), await hub.agency()];
    const { order } = await story.orderFrom([liaison, other], [PUMPS]);
    await sendPumps(order, 2, other);
    await other.call('declineOrder', { id: order.id, reason: 'We have no more' });
    await sendPumps(order, 1);
    const ANSWERS = 'state lines { filled outstanding } fills { quantity } addressees { reason }';

    const whole = { state: 'PARTLY_FILLED', lines: [{ filled: 3, outstanding: 2 }] };
    expect(await story.order(order, ANSWERS)).toEqual({
      ...whole,
      fills: [{ quantity: 2 }, { quantity: 1 }],
      addressees: [{ reason: null }, { reason: 'We have no more' }],
    });
    expect(await story.order(order, ANSWERS, liaison)).toEqual({
      ...whole,
      fills: [{ quantity: 1 }],
      addressees: [{ reason: null }],
    });
    expect(await story.order(order, 'id', stranger)).toBeNull();
    await expect(sendPumps(order, 1, stranger)).rejects.toThrow('NOT_FOUND');
    await expect(sendPumps(order, 3)).rejects.toThrow(
      /CONFLICT: Line E-1 lacks 2, not 3. Order DCN-0001 is PARTLY_FILLED/,
    );
    await expect(sendPumps(order, 1, other)).rejects.toThrow(/CONFLICT: Your agency has declined/);

    await story.commander.call('referOrder', { id: order.id, agencyIds: [other.agencyId, stranger.agencyId] });
    await sendPumps(order, 1, other);
    await sendPumps(order, 1, stranger);
    expect((await story.order(order)).state).toBe('FILLED');
  });

  test('twenty agencies racing to fill a line of five get exactly five', async () => {
    const agencies = await Promise.all(Array.from({ length: 20 }, () => hub.agency()));
    const pumps = await Promise.all(agencies.map((agency) => register(agency, { ...PUMPS, quantity: 1 })));
    const { order } = await story.orderFrom(agencies, [PUMPS]);

    const answers = await Promise.all(
      agencies.map((agency, n) =>
        agency.send(operation('acceptOrder', { id: order.id, fills: [{ line: 'E-1', resourceId: pumps[n] }] })),
      ),
    );

    const codes = answers.map(({ errors }) => errors?.[0].extensions.code ?? 'ACCEPTED');
    expect(codes.sort()).toEqual([...Array(5).fill('ACCEPTED'), ...Array(15).fill('CONFLICT')]);
    expect(await story.incident('deployments { totalCount }')).toEqual({ deployments: { totalCount: 5 } });
  });

  test('an acceptance is made whole or not at all, and only with the agency’s own, fitting resources', async () => {
    const { order } = await story.orderFrom([liaison], [PUMPS, HELICOPTER]);
    const pumps = await register(liaison, PUMPS);
    const borrowed = await register(story.commander, { ...HELICOPTER, shared: true });
    const accept = (...fills: object[]) => liaison.refusal('acceptOrder', { id: order.id, fills });

    expect((await accept({ line: 'E-1', resourceId: pumps }, { line: 'A-1', resourceId: borrowed })).code).toBe(
      'FORBIDDEN',
    );
    expect(await accept({ line: 'A-1', resourceId: pumps })).toEqual(refused('BAD_USER_INPUT', /is for helicopter/));
    expect(await accept({ line: 'E-9', resourceId: pumps })).toEqual(refused('BAD_USER_INPUT', /lines are E-1, A-1/));
    expect(await freeUnits(liaison)).toEqual([5]);
  });

  test('a decline leaves what was filled owing, and the rest to be ordered elsewhere', async () => {
    const { request, order } = await story.orderFrom([liaison], [{ ...PUMPS, estimatedCost: '1000' }]);
    await sendPumps(order, 2);

    expect(await liaison.call('declineOrder', { id: order.id, reason: 'No more' }, 'state')).toEqual({
      state: 'DECLINED',
    });

    expect((await story.request(request)).state).toBe('APPROVED');
    expect((await story.place(request, SUPPLIER, 'lines { number quantity }')).lines).toEqual([
      { number: 'E-2', quantity: 3 },
    ]);
    expect(await amounts()).toEqual(['1000', '400', '600']);
  });

  test('what is withdrawn before it checks in lacks again', async () => {
    const { request, order } = await story.orderFrom([liaison], [PUMPS]);
    const { deployment } = await sendPumps(order, 5);

    await liaison.call('withdrawResource', { deploymentId: deployment.id, reason: 'Needed at home' });

    await eventually(async () =>
      expect(await story.request(request, 'state items { lacking } orders { state fills { withdrawn } }')).toEqual({
        state: 'ORDERED',
        items: [{ lacking: 5 }],
        orders: [{ state: 'PLACED', fills: [{ withdrawn: true }] }],
      }),
    );
  });

  test('what has checked in leaves by being released, though its owner is outside the incident', async () => {
    const { order } = await story.orderFrom([liaison], [PUMPS]);
    const fill = await sendPumps(order, 5);
    await story.checkIn(fill);

    expect(await liaison.refusal('withdrawResource', { deploymentId: fill.deployment.id, reason: 'Wanted' })).toEqual(
      refused('CONFLICT', /has checked in.*can now only be released/),
    );
  });

  test('cancelling frees what is on its way and its money, and leaves what has arrived', async () => {
    const { order } = await story.orderFrom([liaison], [{ ...PUMPS, estimatedCost: '1000' }]);
    await story.checkIn(await sendPumps(order, 1));
    await sendPumps(order, 3);
    const cancel = { id: order.id, reason: 'The water fell' };

    expect(await liaison.refusal('cancelOrder', cancel)).toEqual(refused('FORBIDDEN', /is PARTLY_FILLED/));
    await story.commander.call('cancelOrder', cancel);

    expect(await story.order(order, 'state reason', liaison)).toEqual({ state: 'CANCELLED', reason: 'The water fell' });
    expect(await freeUnits(liaison)).toEqual([4, 5]);
    expect(await amounts()).toEqual(['1000', '200']);
    await expect(sendPumps(order, 1)).rejects.toThrow(/is CANCELLED: the Supply Unit Leader, .* can place a new order/);
  });

  test('the sender keeps its ETA up to date', async () => {
    const { order } = await story.orderFrom([liaison], [PUMPS]);
    const fill = { orderId: order.id, fillId: (await sendPumps(order, 5)).id };
    const [early, etd, eta] = [1, 2, 3].map(hub.hoursFromNow);

    await liaison.call('reviseFillTimes', { ...fill, input: { etd } });

    expect((await liaison.refusal('reviseFillTimes', { ...fill, input: { eta: early } })).code).toBe('BAD_USER_INPUT');
    expect(await liaison.call('reviseFillTimes', { ...fill, input: { eta } }, 'fills { etd eta }')).toEqual({
      fills: [{ etd, eta }],
    });
  });
});

describe('an order to a supplier', () => {
  test('what it sends counts under its own name, and is nobody’s to keep', async () => {
    const order = await story.place(await story.approved([PUMPS]), SUPPLIER);
    const input = { line: 'E-1', quantity: 5 };
    const SENT = 'state fills { deployment { id resource { name shared organization agency { id } } } }';

    const { state, fills } = await story.commander.call('recordSupplierFill', { id: order.id, input }, SENT);

    expect(state).toBe('FILLED');
    expect(fills[0].deployment.resource).toEqual({
      name: 'pump',
      shared: false,
      organization: 'CV Contoh',
      agency: null,
    });
    await story.checkIn(fills[0]);
    expect(await story.commander.prepare(story.incidentId, 'commitments { agencyName }')).toMatchObject({
      commitments: [{ agencyName: 'CV Contoh' }],
    });
    await story.commander.call('releaseResource', { deploymentId: fills[0].deployment.id });
    expect(await freeUnits(story.commander)).toEqual([]);
    expect((await story.order(order, 'fills { deployment { resource { available } } }')).fills).toEqual([
      { deployment: { resource: { available: 0 } } },
    ]);
    expect((await story.order(order)).state).toBe('FILLED');
  });

  test('what it has sent is called off by those who order, and not by any member of the lead agency', async () => {
    const order = await story.place(await story.approved([PUMPS]), SUPPLIER);
    const input = { line: 'E-1', quantity: 5 };
    const { fills } = await story.commander.call('recordSupplierFill', { id: order.id, input }, ORDER);
    const withdrawal = { deploymentId: fills[0].deployment.id, reason: 'No longer needed' };
    const [member, procurement] = [
      await hub.colleagueOf(story.commander),
      await story.holder('PROCUREMENT_UNIT_LEADER'),
    ];

    expect(await member.refusal('withdrawResource', withdrawal)).toEqual(refused('FORBIDDEN', /Supply Unit Leader/));
    expect(await liaison.refusal('withdrawResource', withdrawal)).toMatchObject({ code: 'NOT_FOUND' });
    expect(await procurement.call('withdrawResource', withdrawal, 'status')).toEqual({ status: 'RELEASED' });
  });

  test('a quote above the estimate needs the request signed again', async () => {
    const request = await story.approved([{ ...TENTS, estimatedCost: '500' }], { purpose: 'oil' });
    const order = await story.place(request, { ...SUPPLIER, lines: [{ item: 1, cost: '450' }] });
    const quote = { id: order.id, lines: [{ line: 'S-1', cost: '700' }] };

    expect(await story.commander.refusal('repriceOrder', quote)).toEqual(
      refused('CONFLICT', /700, and 500 was approved/),
    );
    await story.edit(request, { items: [{ number: 1, estimatedCost: '700' }] });
    expect(await story.commander.refusal('repriceOrder', quote)).toEqual(refused('CONFLICT', /AWAITING_SECTION_CHIEF/));
    expect((await story.signAll(request)).state).toBe('ORDERED');
    await story.commander.call('repriceOrder', quote);
    await story.commander.call('declineOrder', { id: order.id, reason: 'Sold out' });

    expect(await story.entries('order.placed', 'order.repriced')).toEqual([
      { orderId: order.id, controlNumber: 'DCN-0001', purpose: 'oil', amount: '450' },
      { orderId: order.id, amount: '700' },
      { orderId: order.id, amount: '0' },
    ]);
  });

  test('its contact, its cost and the relay log stay with command, and no contact is journaled', async () => {
    const partner = await story.partner();
    const order = await story.place(await story.approved([{ ...TENTS, estimatedCost: '500' }], {}, partner), SUPPLIER);
    await story.commander.call('relayOrder', {
      id: order.id,
      input: { line: 'S-1', from: 'Supply', to: '0274-555-0100' },
    });
    const GUARDED = 'supplier supplierContact cost { amount } ics260 { withheldBlocks relays { line to } }';

    expect(await story.order(order, GUARDED)).toEqual({
      supplier: 'CV Contoh',
      supplierContact: '0274-555-0100',
      cost: { amount: '500' },
      ics260: { withheldBlocks: [], relays: [{ line: 'S-1', to: '0274-555-0100' }] },
    });
    expect(await story.order(order, GUARDED, partner)).toEqual({
      supplier: 'CV Contoh',
      supplierContact: null,
      cost: null,
      ics260: { withheldBlocks: [13], relays: null },
    });
    expect(JSON.stringify(await story.incident('history { nodes { details } }'))).not.toContain('555-0100');
  });
});

describe('the log of orders', () => {
  test('numbers have no gap, even after a refusal, and nothing is ordered twice', async () => {
    const request = await story.approved([PUMPS, HELICOPTER, { ...PUMPS, category: 'VESSEL', kind: 'boat' }]);
    await expect(story.place(request, { ...SUPPLIER, lines: [{ item: 1, cost: '1' }] })).rejects.toThrow('CONFLICT');
    await expect(story.place(request, { agencyIds: [request.id] })).rejects.toThrow('NOT_FOUND');
    await expect(story.place(request, {})).rejects.toThrow('BAD_USER_INPUT');

    await story.place(request, { ...SUPPLIER, lines: [{ item: 1, quantity: 2 }] });
    await story.place(request, { agencyIds: [liaison.agencyId] });

    await expect(story.place(request, SUPPLIER)).rejects.toThrow(/CONFLICT: .* on order already/);
    await expect(story.edit(request, { items: [{ number: 1, quantity: 4 }] })).rejects.toThrow(/has 5 on order/);
    expect(
      (await story.incident('resourceOrders { nodes { controlNumber lines { number } } }')).resourceOrders.nodes,
    ).toEqual([
      { controlNumber: 'DCN-0001', lines: [{ number: 'E-1' }] },
      { controlNumber: 'DCN-0002', lines: [{ number: 'E-2' }, { number: 'A-1' }, { number: 'E-3' }] },
    ]);
  });

  test('an order that is open after 72 hours is stale, and a filled one is not', async () => {
    await sendPumps((await story.orderFrom([liaison], [PUMPS])).order, 5);
    await story.orderFrom([liaison], [PUMPS]);
    const stale = async () =>
      (await story.incident('resourceOrders(filter: { stale: true }) { nodes { controlNumber stale } }')).resourceOrders
        .nodes;

    hub.moveClock(71);
    expect(await stale()).toEqual([]);
    hub.moveClock(1);
    expect(await stale()).toEqual([{ controlNumber: 'DCN-0002', stale: true }]);
  });
});
