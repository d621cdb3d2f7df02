import type { Client } from '../../support/client';
import { attach } from '../../support/files';
import { useHub } from '../../support/hub';
import { TestDocument } from '../../support/paperwork';

const hub = useHub({ liveSnapshots: false });

let commander: Client;
let incidentId: string;
let periodId: string;

beforeAll(async () => {
  commander = await hub.agency();
});
beforeEach(async () => {
  incidentId = await commander.openIncident();
  const input = { from: '2026-01-05T00:00:00Z', to: '2026-01-06T00:00:00Z' };
  periodId = (await commander.call('addOperationalPeriod', { incidentId, input })).id;
});

const assign = ({ memberId }: Client, position: string, more = {}) =>
  commander.call('assignPosition', { incidentId, memberId, position, ...more });
const briefing = (selection: string) => new TestDocument('Ics201', { incidentId }).read(commander, selection);

describe('the ICS 202', () => {
  const objectives = [{ number: 1, objective: 'Evacuate the riverbank', target: 'By dusk', alternatives: 'By boat' }];

  test('stands once a commander approves and Operations confirms, and a second commander may add their name', async () => {
    const operations = await hub.holderOf('OPERATIONS_SECTION_CHIEF', incidentId, commander);
    const second = await hub.partnerIn(incidentId, commander, 'UNIFIED_COMMAND');
    await assign(second, 'INCIDENT_COMMANDER');
    const paper = new TestDocument('Ics202', { periodId });
    await paper.edit(commander, { objectives });
    const { id } = await paper.sign(commander);

    expect(await commander.call('approveIcs202', { id }, 'state awaiting')).toEqual({
      state: 'SIGNED',
      awaiting: ['OPERATIONS_SECTION_CHIEF'],
    });
    await operations.call('approveIcs202', { id });

    expect(await second.call('approveIcs202', { id }, 'state approvals { name } confirmation { name }')).toEqual({
      state: 'APPROVED',
      approvals: [{ name: commander.name }, { name: second.name }],
      confirmation: { name: operations.name },
    });
  });

  test('refuses two objectives with one number', async () => {
    const input = { objectives: [...objectives, { number: 1, objective: 'Feed the shelters' }] };

    expect((await commander.refusal('editIcs202', { periodId, version: 0, input })).message).toMatch(
      /objective 1 twice/,
    );
  });

  test('ticks what has been started, which calls for no new signature', async () => {
    const paper = new TestDocument('Ics202', { periodId });
    await paper.edit(commander, { objectives, weatherForecast: 'Heavy rain' });
    const { fingerprint } = await paper.read(commander, 'fingerprint');
    await new TestDocument('Ics203', { periodId }).sign(commander);
    const { id } = await commander.call('signIcs202', { periodId, fingerprint });
    await new TestDocument('Ics201', { incidentId }).edit(commander, { safetyBriefing: 'Life jackets' });
    await attach(commander, incidentId, undefined, { purpose: 'MAP' });
    const trafficPlan = (query: object) =>
      attach(commander, incidentId, undefined, { purpose: 'TRAFFIC_PLAN', ...query });
    await trafficPlan({ title: 'Not approved' });
    for (const query of [{ title: 'Detours' }, { title: 'Convoy', audience: 'COMMAND' }]) {
      await commander.call('approveAttachment', { id: await trafficPlan(query) });
    }

    expect(await paper.read(commander, 'attachments otherAttachments unsignedChanges')).toEqual({
      attachments: ['ICS_201', 'ICS_203', 'MAP', 'WEATHER'],
      otherAttachments: ['Detours'],
      unsignedChanges: false,
    });
    expect(await commander.call('ics202', { id }, 'attachments')).toEqual({ attachments: ['ICS_203', 'WEATHER'] });
    expect(await paper.edit(commander, { weatherForecast: 'Dry' }, 'unsignedChanges')).toEqual({
      unsignedChanges: true,
    });
  });
});

describe('the organization', () => {
  const listed = async (block: string) =>
    (await new TestDocument('Ics203', { periodId }).read(commander, `${block} { name }`))[block].map(
      ({ name }: any) => name,
    );

  test('a trainee is listed beside the holder, and relieves them only on qualifying', async () => {
    const trainee = await hub.colleagueOf(commander);
    await assign(trainee, 'SITUATION_UNIT_LEADER', { trainee: true });
    const holder = await hub.holderOf('SITUATION_UNIT_LEADER', incidentId, commander);
    await assign(trainee, 'SITUATION_UNIT_LEADER', { contact: 'Channel 2' });
    expect(await listed('planning')).toEqual([holder.name, `${trainee.name} (T)`]);

    await assign(trainee, 'SITUATION_UNIT_LEADER', { trainee: false });

    expect(await listed('planning')).toEqual([trainee.name]);
    await expect(assign(holder, 'INCIDENT_COMMANDER', { trainee: true })).rejects.toThrow(/a deputy instead/);
  });

  test('each division is listed under its own branch', async () => {
    const add = (input: object) => commander.call('addDivision', { incidentId, input });
    const { id: branchId } = await add({ name: 'North', kind: 'BRANCH' });
    await add({ name: 'Division A', kind: 'DIVISION', branchId });
    const person = await hub.colleagueOf(commander);
    await assign(person, 'OPERATIONS_SECTION_CHIEF');
    for (const unit of ['North', 'South']) await assign(person, 'BRANCH_DIRECTOR', { unit });
    for (const unit of ['Division B', 'division a']) await assign(person, 'DIVISION_SUPERVISOR', { unit });

    const { operations } = await new TestDocument('Ics203', { periodId }).read(commander, 'operations { unit }');

    expect(operations.map(({ unit }: any) => unit)).toEqual([null, 'North', 'division a', 'South', 'Division B']);
  });

  test('a contact is for command alone, and stays out of the journal', async () => {
    const [officer, partner] = [await hub.colleagueOf(commander), await hub.partnerIn(incidentId, commander)];
    const contacts = async (reader: Client) =>
      (await reader.call('incident', { id: incidentId }, 'organization { contact }')).organization[1].contact;
    await assign(officer, 'SAFETY_OFFICER', { contact: '0800-000-001' });
    const own = { incidentId, memberId: officer.memberId, position: 'SAFETY_OFFICER' };
    await officer.call('setPositionContact', { ...own, contact: '0800-000-002' });

    expect([await contacts(commander), await contacts(partner)]).toEqual(['0800-000-002', null]);
    const history = await commander.call('incident', { id: incidentId }, 'history { nodes { type details } }');
    expect(JSON.stringify(history)).toMatch(/position\.amended/);
    expect(JSON.stringify(history)).not.toMatch(/0800-/);
  });
});

describe('the ICS 201', () => {
  test('takes the situation from the hub, and its map from the incident’s own attachments', async () => {
    await commander.call('updateSituation', { incidentId, input: { definition: 'A levee has failed' } });
    const map = await attach(commander, incidentId);
    const foreign = await attach(commander, await commander.openIncident());

    const refusal = await commander.refusal('editIcs201', { incidentId, version: 0, input: { map: foreign } });
    await commander.call('editIcs201', { incidentId, version: 0, input: { map } });

    expect(refusal.code).toBe('NOT_FOUND');
    expect(await briefing('summary hazard location map organization { name }')).toEqual({
      summary: 'A levee has failed',
      hazard: 'FLOOD',
      location: expect.stringMatching(/^Kabupaten Sleman, .*Yogyakarta$/),
      map,
      organization: [{ name: commander.name }],
    });
  });

  test('counts each requested unit once: arrived, en route, on order or only asked for', async () => {
    const [owner, decliner] = [await hub.agency({ name: 'SAR Contoh' }), await hub.agency()];
    const [neededAt, eta] = [hub.hoursFromNow(6), hub.hoursFromNow(2)];
    const items = [{ category: 'SUPPLY', kind: 'Tent', quantity: 10, neededAt }];
    const request = { incidentId, input: { priority: 'URGENT', deliverTo: 'Shelter 1', items } };
    const { id: requestId } = await commander.call('requestResources', request);
    await commander.call('cancelResourceRequest', {
      id: (await commander.call('requestResources', request)).id,
      reason: 'Twice',
    });
    for (const version of [1, 2]) await commander.call('approveResourceRequest', { id: requestId, version });
    const input = { agencyIds: [owner.agencyId, decliner.agencyId], lines: [{ item: 1, quantity: 7 }] };
    const { id } = await commander.call('placeOrder', { requestId, input });
    await decliner.call('declineOrder', { id, reason: 'None left' });
    const stock = { name: 'Tents', category: 'SUPPLY', kind: 'Tent', quantity: 4 };
    const { id: resourceId } = await owner.call('registerResource', { input: stock });
    await owner.call('acceptOrder', { id, fills: [{ line: 'S-1', resourceId, quantity: 4, eta }] });
    const summary = async () =>
      (await briefing('resources { status quantity sources eta neededAt location }')).resources;

    const [sources, location] = [['SAR Contoh'], 'Shelter 1'];
    expect(await summary()).toEqual([
      { status: 'EN_ROUTE', quantity: 4, sources, eta, neededAt: null, location },
      { status: 'ORDERED', quantity: 3, sources, eta: null, neededAt, location },
      { status: 'REQUESTED', quantity: 3, sources: [], eta: null, neededAt, location },
    ]);

    const { deployments } = await commander.call('incident', { id: incidentId }, 'deployments { nodes { id } }');
    await commander.call('checkIn', { deploymentId: deployments.nodes[0].id });
    expect(await summary()).toMatchObject([{ status: 'AVAILABLE', eta: null }, { quantity: 3 }, { quantity: 3 }]);
  });
});

describe('a rapid assessment', () => {
  const found = (area: string, dead: number, more = {}) => ({
    incidentId,
    input: { team: 'TRC Contoh', area, casualties: [{ condition: 'DEAD', total: dead }], ...more },
  });
  const state = () => briefing('damage casualties { total } assessments { number }');

  test('counts at once from the Situation Unit: areas are added, and a second visit replaces the first', async () => {
    const people = { affected: { people: 400, households: 90 }, vulnerableGroups: { elderly: 30 } };
    await commander.call('reportRapidAssessment', found('Desa Satu', 10, { damage: 'A bridge', ...people }));
    await commander.call('reportRapidAssessment', found('Desa Dua', 2, { damage: 'A school', houses: { flooded: 0 } }));
    await commander.call(
      'reportRapidAssessment',
      found('desa satu', 11, { damage: 'Two bridges', houses: { heavilyDamaged: 5 } }),
    );

    expect(await state()).toEqual({
      casualties: [{ total: 13 }],
      damage: 'desa satu: Two bridges\n\nDesa Dua: A school',
      assessments: [{ number: 'TRC-0003' }, { number: 'TRC-0002' }],
    });
    expect(await commander.prepare(incidentId, 'publicStatus { total } structures { category state total }')).toEqual({
      publicStatus: { total: 13 },
      structures: [
        { category: 'RESIDENCE', state: 'FLOODED', total: 0 },
        { category: 'RESIDENCE', state: 'HEAVILY_DAMAGED', total: 5 },
      ],
    });
  });

  test.each([
    ['acceptRapidAssessment', 'strikeFigures'],
    ['acceptFigures', 'strikeRapidAssessment'],
  ])('a partner’s stands and falls with its figures: %s, %s', async (accept, strike) => {
    const partner = await hub.partnerIn(incidentId, commander);
    const { id } = await partner.call('reportRapidAssessment', found('Desa Satu', 3, { damage: 'A bridge' }));
    const nothing = { casualties: null, damage: null, assessments: [] };
    expect(await state()).toEqual(nothing);

    for (const twice of [accept, accept]) await commander.call(twice, { id });
    expect(await state()).toEqual({
      casualties: [{ total: 3 }],
      damage: 'Desa Satu: A bridge',
      assessments: [{ number: 'TRC-0001' }],
    });
    expect((await partner.refusal(strike, { id, reason: 'Ours' })).code).toBe('FORBIDDEN');

    await commander.call(strike, { id, reason: 'The wrong village' });
    expect(await state()).toEqual(nothing);
    expect((await commander.refusal(accept, { id })).code).toBe('CONFLICT');
  });

  test('never writes over what the team has typed', async () => {
    await commander.call('updateSituation', { incidentId, input: { damageAssessment: 'Our own words' } });
    await commander.call(
      'reportRapidAssessment',
      found('Desa Satu', 0, { damage: 'A bridge', coverage: 'The east bank' }),
    );

    expect(await briefing('damage locationDescription')).toEqual({
      damage: 'Our own words',
      locationDescription: 'Desa Satu: The east bank',
    });
  });

  test.each([
    [{ affected: { people: 90, households: 400 } }, /more households \(KK\) than people/],
    [{ casualties: [{ condition: 'DEAD', total: 4, estimated: true }] }, /DEAD is never an estimate/],
    [{ casualties: [], houses: {} }, /must report something/],
  ])('refuses %j', async (wrong, why) => {
    expect((await commander.refusal('reportRapidAssessment', found('Desa Satu', 1, wrong))).message).toMatch(why);
  });
});
