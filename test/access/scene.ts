/** One incident with something in every register, and every kind of caller around it. */
import { unique, type Client } from '../support/client';
import type { TestHub } from '../support/hub';
import { eventually } from '../support/wait';

/** The lead agency's members who hold a position. */
const POSTS = {
  deputyCommander: 'DEPUTY_INCIDENT_COMMANDER',
  liaison: 'LIAISON_OFFICER',
  safetyOfficer: 'SAFETY_OFFICER',
  operationsChief: 'OPERATIONS_SECTION_CHIEF',
  stagingManager: 'STAGING_AREA_MANAGER',
  planningChief: 'PLANNING_SECTION_CHIEF',
  deputyPlanningChief: 'DEPUTY_PLANNING_SECTION_CHIEF',
  situationUnit: 'SITUATION_UNIT_LEADER',
  resourcesUnit: 'RESOURCES_UNIT_LEADER',
  demobilizationUnit: 'DEMOBILIZATION_UNIT_LEADER',
  financeChief: 'FINANCE_SECTION_CHIEF',
} as const;
export const HOLDERS = Object.keys(POSTS) as (keyof typeof POSTS)[];

// `readOnly` is another token of the commander's. `outsideCostUnit` holds a position, though their agency has no part.
export const LEAD = ['commander', 'readOnly', 'leadMember', 'leadAdministrator', ...HOLDERS] as const;
export const COMMAND = [...LEAD, 'unifiedMember', 'outsideCostUnit'] as const;
export const PARTNER_AGENCY = ['partner', 'partnerAdministrator'] as const;
export const PARTNERS = [...COMMAND, ...PARTNER_AGENCY, 'cooperator'] as const;
export const CENTERS = [...PARTNERS, 'center', 'namedCenter', 'hubAdministrator'] as const;
export const MEMBERS = [...CENTERS, 'stranger', 'otherAdministrator'] as const;
export const ANYONE = [...MEMBERS, 'anonymous'] as const;
/** The commander's revoked and expired tokens, and a deputy commander who has left. */
export const SHUT_OUT = ['revoked', 'expired', 'deactivated'] as const;
export const CALLERS = [...ANYONE, ...SHUT_OUT] as const;

export type Name = (typeof CALLERS)[number];
export type Scene = Awaited<ReturnType<typeof setScene>>;

export const work = () => ({ division: 'A', task: 'Evacuate', requirements: [{ kind: 'Boat', required: 2 }] });
export const figures = () => ({ source: unique('Post'), public: [{ condition: 'INJURED', total: 3 }] });
export const boat = (shared = false) => ({ name: unique('Boat'), category: 'VESSEL', kind: 'Boat', shared });
export const day = (number: number) => ({
  from: new Date(Date.UTC(2026, 0, 5 + number)).toISOString(),
  to: new Date(Date.UTC(2026, 0, 6 + number)).toISOString(),
});

export async function deploy(owner: Client, incidentId: string): Promise<string> {
  const { id: resourceId } = await owner.call('registerResource', { input: boat() });
  return (await owner.call('commitResource', { incidentId, resourceId })).id;
}

async function gather(hub: TestHub, commander: Client, incidentId: string): Promise<Record<Name, Client>> {
  const holders = {} as Record<keyof typeof POSTS, Client>;
  for (const name of HOLDERS) holders[name] = await hub.holderOf(POSTS[name], incidentId, commander);
  const partner = await hub.partnerIn(incidentId, commander);
  const [namedCenter, outsideCostUnit] = [await hub.center('ID.51'), await hub.agency()];
  await commander.call('shareWithCenter', { incidentId, agencyId: namedCenter.agencyId });
  const costUnit = { incidentId, memberId: outsideCostUnit.memberId, position: 'COST_UNIT_LEADER' };
  await commander.call('assignPosition', costUnit);

  const provider = { issuer: 'https://127.0.0.1/staff', clientId: 'hub', clientSecret: 'made up' };
  await hub.admin.call('setIdentityProvider', { agencyId: commander.agencyId, input: provider });

  const revoked = await hub.tokenFor(commander);
  await hub.admin.call('revokeToken', { id: revoked.tokenId });
  const expired = await hub.tokenFor(commander, { expiresAt: hub.hoursFromNow(1) });
  hub.moveClock(2);
  const deactivated = await hub.holderOf('DEPUTY_INCIDENT_COMMANDER', incidentId, commander);
  await hub.admin.call('deactivateMember', { id: deactivated.memberId });

  return {
    ...holders,
    ...{ commander, partner, namedCenter, outsideCostUnit, revoked, expired, deactivated },
    readOnly: await hub.tokenFor(commander, { readOnly: true }),
    leadMember: await hub.colleagueOf(commander),
    leadAdministrator: await hub.colleagueOf(commander, { administrator: true }),
    unifiedMember: await hub.partnerIn(incidentId, commander, 'UNIFIED_COMMAND'),
    partnerAdministrator: await hub.colleagueOf(partner, { administrator: true }),
    cooperator: await hub.partnerIn(incidentId, commander, 'COOPERATING'),
    center: await hub.center('ID.34'),
    // A center, but of the regency next door.
    stranger: await hub.center('ID.34.02'),
    otherAdministrator: await hub.agency({}, { administrator: true }),
    hubAdministrator: hub.admin,
    anonymous: hub.anonymous,
  };
}

/** An import that has ended, so that it changes nothing while the matrix runs. */
async function refusedImport(hub: TestHub, administrator: Client): Promise<string> {
  const response = await fetch(`${hub.url}/imports`, { method: 'POST', headers: administrator.headers, body: 'a,b' });
  const { id } = (await response.json()) as { id: string };
  await eventually(async () =>
    expect(await administrator.call('import', { id }, 'state')).toEqual({ state: 'REFUSED' }),
  );
  return id;
}

export async function setScene(hub: TestHub) {
  const commander = await hub.agency({}, { email: 'komandan@example.org' });
  const incidentId = await commander.openIncident({ point: { latitude: -7.8, longitude: 110.4 } });
  const cast = await gather(hub, commander, incidentId);

  const { id: periodId } = await commander.call('addOperationalPeriod', { incidentId, input: day(0) });
  const renkon = await commander.call('addContingencyPlan', { input: { name: 'Renkon', hazard: 'FLOOD' } });
  await commander.call('startPlan', { periodId, contingencyPlanId: renkon.id });
  await commander.call('planWorkAssignment', { periodId, input: work() });
  await commander.call('recordCost', { incidentId, input: { description: 'Fuel', amount: '10' } });
  const items = [{ category: 'VESSEL', kind: 'Boat', quantity: 1, neededAt: hub.hoursFromNow(1) }];
  await commander.call('requestResources', { incidentId, input: { priority: 'LOW', deliverTo: 'Posko', items } });
  await commander.call('setRate', { incidentId, input: { kind: 'Boat', per: 'DAY', amount: '10' } });
  await deploy(cast.partner, incidentId);
  const { id: reportId } = await commander.publish(incidentId);
  await eventually(async () => {
    expect((await commander.call('incident', { id: incidentId }, 'liveIcs209 { id }')).liveIcs209).not.toBeNull();
  });

  // Everyone may follow this one, so its events show that a stream has got past an event that it did not send.
  const beaconId = await commander.openIncident();
  await commander.call('setSharing', { incidentId: beaconId, input: { public: true, liveStatus: true } });
  for (const agencyId of new Set(MEMBERS.map((name) => cast[name].agencyId).filter(Boolean))) {
    await commander.call('shareWithCenter', { incidentId: beaconId, agencyId });
  }

  let days = 0;
  return {
    ...{ hub, cast, commander, incidentId, periodId, reportId, beaconId },
    importId: await refusedImport(hub, cast.leadAdministrator),
    nextDay: () => day(++days),
  };
}
