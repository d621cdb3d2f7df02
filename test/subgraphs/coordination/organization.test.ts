import type { Client } from '../../support/client';
import { useHub } from '../../support/hub';

const hub = useHub({ liveSnapshots: false });

const COMMANDER = 'INCIDENT_COMMANDER';

let commander: Client;
let incidentId: string;

beforeEach(async () => {
  commander = await hub.agency();
  incidentId = await commander.openIncident();
});

const post = ({ memberId }: Client, position: string, unit?: string) => ({ incidentId, memberId, position, unit });
const to = ({ memberId }: Client) => ({ incidentId, memberId });
const agencyOf = ({ agencyId }: Client) => ({ incidentId, agencyId });
const codeOf = async (by: Client, field: string, args: object) => (await by.refusal(field, args)).code;

async function expectHolders(wanted: string, ...holders: Client[]): Promise<void> {
  const { organization } = await commander.call(
    'incident',
    { id: incidentId },
    'organization { position member { name } }',
  );
  const names = organization.filter(({ position }) => position === wanted).map(({ member }) => member.name);
  expect(names).toEqual(holders.map(({ name }) => name));
}

describe('positions', () => {
  test('each has its ICS and BPBD titles and its place in the chain', async () => {
    expect(await commander.call('positions', {}, 'position title bpbdTitle reportsTo')).toContainEqual({
      position: 'PLANNING_SECTION_CHIEF',
      title: 'Planning Section Chief',
      bpbdTitle: 'Kepala Bidang Perencanaan',
      reportsTo: COMMANDER,
    });
  });

  test('a position is filled from above, and a new holder relieves the old', async () => {
    const chief = await hub.holderOf('PLANNING_SECTION_CHIEF', incidentId, commander);
    const first = await hub.holderOf('SITUATION_UNIT_LEADER', incidentId, chief);
    const second = await hub.holderOf('SITUATION_UNIT_LEADER', incidentId, chief);

    await expectHolders('SITUATION_UNIT_LEADER', second);
    expect(await codeOf(first, 'prepareIcs209', { incidentId })).toBe('FORBIDDEN');
    expect(await codeOf(second, 'assignPosition', post(second, 'PLANNING_SECTION_CHIEF'))).toBe('FORBIDDEN');
    expect(await codeOf(chief, 'assignPosition', post(first, 'SUPPLY_UNIT_LEADER'))).toBe('FORBIDDEN');
  });

  test('a position that several hold has one holder for each unit', async () => {
    const [one, two, three] = [commander, await hub.colleagueOf(commander), await hub.colleagueOf(commander)];
    await commander.call('assignPosition', post(one, 'DIVISION_SUPERVISOR', 'Division A'));
    await commander.call('assignPosition', post(two, 'DIVISION_SUPERVISOR', 'Division B'));
    await commander.call('assignPosition', post(three, 'DIVISION_SUPERVISOR', 'division a'));

    await expectHolders('DIVISION_SUPERVISOR', two, three);
    expect(await codeOf(commander, 'assignPosition', post(two, 'SAFETY_OFFICER', 'North'))).toBe('BAD_USER_INPUT');
  });

  test('a deputy acts as their chief and signs as deputy, until the position is vacated', async () => {
    const position = 'DEPUTY_PLANNING_SECTION_CHIEF';
    const deputy = await hub.holderOf(position, incidentId, commander);

    expect(await deputy.publish(incidentId, 'approval { position }')).toEqual({ approval: { position } });

    await commander.call('vacatePosition', { ...to(deputy), position });
    expect(await codeOf(deputy, 'prepareIcs209', { incidentId })).toBe('FORBIDDEN');
  });

  test('an agency’s positions go with it, so only someone above them can take it off the incident', async () => {
    const liaison = await hub.holderOf('LIAISON_OFFICER', incidentId, commander);
    const [utility, army] = [await hub.partnerIn(incidentId, liaison), await hub.partnerIn(incidentId, liaison)];
    await liaison.call('assignPosition', post(utility, 'AGENCY_REPRESENTATIVE'));
    await commander.call('assignPosition', post(army, 'OPERATIONS_SECTION_CHIEF'));

    await liaison.call('removeParticipant', agencyOf(utility));
    expect(await codeOf(liaison, 'removeParticipant', agencyOf(army))).toBe('FORBIDDEN');
    await commander.call('removeParticipant', agencyOf(army));

    await expectHolders('AGENCY_REPRESENTATIVE');
    await expectHolders('OPERATIONS_SECTION_CHIEF');
    expect(await army.call('incident', { id: incidentId })).toBeNull();
  });
});

describe('command', () => {
  test('once transferred, the old commander reads but no longer signs', async () => {
    const relief = await hub.colleagueOf(commander);

    await commander.call('transferCommand', { ...to(relief), briefing: 'Two villages are cut off' });

    await expectHolders(COMMANDER, relief);
    expect(await codeOf(commander, 'prepareIcs209', { incidentId })).toBe('FORBIDDEN');
    expect(await relief.publish(incidentId, 'commanders { name }')).toEqual({ commanders: [{ name: relief.name }] });
  });

  test('of two transfers made at once, one stands', async () => {
    const reliefs = [await hub.colleagueOf(commander), await hub.colleagueOf(commander)];

    const attempts = await Promise.allSettled(reliefs.map((relief) => commander.call('transferCommand', to(relief))));

    const succeeded = reliefs.filter((_, index) => attempts[index]!.status === 'fulfilled');
    expect(succeeded).toHaveLength(1);
    await expectHolders(COMMANDER, ...succeeded);
  });

  test('the only commander cannot step down, nor their agency leave', async () => {
    const army = await hub.partnerIn(incidentId, commander);
    await commander.call('transferCommand', to(army));

    expect(await codeOf(army, 'vacatePosition', { ...to(army), position: COMMANDER })).toBe('CONFLICT');
    expect(await codeOf(army, 'removeParticipant', agencyOf(army))).toBe('CONFLICT');
  });

  test('when the commander has left, the lead’s administrator names another', async () => {
    const administrator = await hub.colleagueOf(commander, { administrator: true });
    await administrator.call('deactivateMember', { id: commander.memberId });

    await administrator.call('transferCommand', to(administrator));

    expect(await administrator.publish(incidentId, 'number')).toEqual({ number: 1 });
  });
});

describe('a unified command', () => {
  let police: Client;

  beforeEach(async () => {
    police = await hub.partnerIn(incidentId, commander, 'UNIFIED_COMMAND');
    await commander.call('assignPosition', post(police, COMMANDER));
  });

  test('has a commander for each agency, all in block 4, and each hands over their own seat', async () => {
    expect(await police.publish(incidentId, 'commanders { name }')).toEqual({
      commanders: [{ name: commander.name }, { name: police.name }],
    });
    const relief = await hub.colleagueOf(police);

    await police.call('transferCommand', to(relief));

    await expectHolders(COMMANDER, commander, relief);
  });

  test('no other agency’s commander or deputy can unseat the lead’s, or a third agency’s', async () => {
    const army = await hub.partnerIn(incidentId, commander, 'UNIFIED_COMMAND');
    await commander.call('assignPosition', post(army, COMMANDER));
    const deputy = await hub.holderOf('DEPUTY_INCIDENT_COMMANDER', incidentId, police);
    const rival = await hub.colleagueOf(commander);

    for (const caller of [police, deputy]) {
      expect(await codeOf(caller, 'transferCommand', to(rival))).toBe('FORBIDDEN');
      expect(await codeOf(caller, 'assignPosition', post(rival, COMMANDER))).toBe('FORBIDDEN');
      expect(await codeOf(caller, 'vacatePosition', { ...to(commander), position: COMMANDER })).toBe('FORBIDDEN');
      expect(await codeOf(caller, 'removeParticipant', agencyOf(army))).toBe('FORBIDDEN');
    }
    await expectHolders(COMMANDER, commander, police, army);
  });

  test('an agency that leaves it gives up its commander', async () => {
    await commander.call('addParticipant', { ...agencyOf(police), role: 'ASSISTING' });

    await expectHolders(COMMANDER, commander);
  });
});
