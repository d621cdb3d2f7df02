/** Who may do what. The matrix fails for any operation, or field of a guarded type, that has no line here. */
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { unique, type Client } from '../support/client';
import { FINANCE_FIELDS, FINANCE_MUTATIONS } from './finance-rules';
import { arrived, checkingOut, facility, inTeam, issued, opened, radio, team, teamed, walkIn } from './on-scene';
import { REQUEST_FIELDS, REQUEST_MUTATIONS, REQUEST_QUERIES, REQUEST_SUBSCRIPTIONS } from './request-rules';
import {
  ADMINISTRATORS,
  byId,
  change,
  COMMANDERS,
  DEMOBILIZING,
  GROUND_AND_FACILITIES,
  HUB,
  joined,
  KEEPING_PROPERTY,
  LIAISON,
  listed,
  made,
  onIncident,
  PLANNING,
  read,
  RESPONDERS,
  SITUATION,
  STEWARDS,
  TACTICS,
  TRACKING,
  WRITING_OFF,
  type Area,
  type Change,
  type Look,
  type Names,
  type Push,
  type Read,
} from './rule';
import {
  ANYONE,
  boat,
  CENTERS,
  COMMAND,
  day,
  deploy,
  LEAD,
  MEMBERS,
  PARTNER_AGENCY,
  PARTNERS,
  work,
  type Scene,
} from './scene';

const newAgency = async ({ hub }: Scene): Promise<string> =>
  (await hub.admin.call('createAgency', { input: { code: unique('AG'), name: 'Dinas' } })).id;
const newMember = async ({ hub, commander: { agencyId } }: Scene): Promise<string> =>
  (await hub.admin.call('addMember', { agencyId, input: { name: 'Fulan' } })).id;
const newWork = async ({ commander, periodId }: Scene): Promise<string> =>
  (await commander.call('planWorkAssignment', { periodId, input: work() })).id;
const newResource = async (owner: Client): Promise<string> =>
  (await owner.call('registerResource', { input: boat() })).id;
const specialist = async (scene: Scene) => ({ memberId: await newMember(scene), position: 'TECHNICAL_SPECIALIST' });
const reopen = (scene: Scene) => made(scene, 'reopenIncident');
const decree = { input: { status: 'TANGGAP_DARURAT', decree: '1/2026', ...day(0) } };
const reason = 'A mistake';

const THE_CENTERS: Names = ['center', 'namedCenter'];
const ALLOCATION_PARTIES: Names = [...COMMAND, ...PARTNER_AGENCY, 'center'];
const offered = async ({ cast }: Scene) => ({
  resourceId: (await cast.partner.call('registerResource', { input: boat(true) })).id,
  reason,
});
const allocated = async (scene: Scene, incidentId = scene.incidentId): Promise<string> =>
  (await scene.cast.center.call('allocateResource', { incidentId, input: await offered(scene) })).id;

/** Arguments that `mutation` has already been called with, for the mutation that takes it back. */
async function after(scene: Scene, mutation: string, args: object, more: object = {}): Promise<object> {
  await made(scene, mutation, { ...args, ...more });
  return args;
}

// prettier-ignore
const mutations: Record<string, Change> = {
  createAgency:     change(HUB, MEMBERS, () => ({ input: { code: unique('AG'), name: 'Dinas' } })),
  updateAgency:     change(HUB, MEMBERS, (s) => ({ id: s.commander.agencyId, input: { name: unique('BPBD') } })),
  addMember:        change(ADMINISTRATORS, MEMBERS, (s) => ({ agencyId: s.commander.agencyId, input: { name: 'Fulan' } })),
  updateMember:     change(ADMINISTRATORS, LEAD, (s) => ({ id: s.cast.leadMember.memberId, input: { name: unique('Fulan') } })),
  deactivateMember: change(ADMINISTRATORS, LEAD, async (s) => ({ id: await newMember(s) })),
  reactivateMember: change(ADMINISTRATORS, LEAD, async (s) => s.hub.admin.call('deactivateMember', { id: await newMember(s) })),
  issueToken:       change(ADMINISTRATORS, LEAD, (s) => ({ memberId: s.cast.leadMember.memberId, input: { label: 'Phone' } })),
  revokeToken:      change([...ADMINISTRATORS, 'leadMember'], [], async (s) => ({ id: (await s.hub.tokenFor(s.cast.leadMember)).tokenId })),

  openIncident:     change(RESPONDERS, MEMBERS, () => ({ input: { name: 'Longsor', hazard: 'LANDSLIDE', startedAt: day(0).from } })),
  updateIncident:   onIncident(COMMANDERS, () => ({ input: { name: unique('Banjir') } })),
  closeIncident:    onIncident(STEWARDS, undefined, reopen),
  reopenIncident:   onIncident(STEWARDS, (s) => after(s, 'closeIncident', {})),
  markDuplicate:    onIncident(STEWARDS, (s) => ({ duplicateOfId: s.beaconId }), reopen),
  transferCommand:  onIncident(STEWARDS, async (s) => ({ memberId: await newMember(s) }),
                      (s) => s.hub.admin.call('transferCommand', { incidentId: s.incidentId, memberId: s.commander.memberId })),
  assignPosition:   onIncident(PLANNING, specialist),
  vacatePosition:   onIncident(PLANNING, async (s) => after(s, 'assignPosition', await specialist(s))),
  addParticipant:    onIncident(LIAISON, async (s) => ({ agencyId: await newAgency(s), role: 'ASSISTING' })),
  removeParticipant: onIncident(LIAISON, async (s) => after(s, 'addParticipant', { agencyId: await newAgency(s) }, { role: 'ASSISTING' })),
  setSharing:            onIncident(COMMANDERS, () => ({ input: { public: true } }), (s) => made(s, 'setSharing', { input: { public: false } })),
  shareWithCenter:       onIncident(COMMANDERS, async (s) => ({ agencyId: await newAgency(s) })),
  stopSharingWithCenter: onIncident(COMMANDERS, async (s) => after(s, 'shareWithCenter', { agencyId: await newAgency(s) })),
  declareEmergency:            onIncident(COMMANDERS, () => decree),
  strikeEmergencyDeclaration:  change(COMMANDERS, CENTERS, async (s) => ({ id: await made(s, 'declareEmergency', decree), reason })),
  addOperationalPeriod:        onIncident(PLANNING, (s) => ({ input: s.nextDay() })),
  rescheduleOperationalPeriod: change(PLANNING, PARTNERS, (s) => ({ id: s.periodId, input: day(0) })),

  updateSituation:        onIncident(SITUATION, () => ({ input: { remarks: unique('Remark') } })),
  setIcs209BlockAudience: onIncident(COMMANDERS, () => ({ block: 47, audience: 'COMMAND' })),
  prepareIcs209:          onIncident(SITUATION),
  approveIcs209:          change(PLANNING, COMMAND, (s) => s.commander.prepare(s.incidentId)),

  registerResource: change(RESPONDERS, MEMBERS, () => ({ input: boat() })),
  updateResource:   change(PARTNER_AGENCY, [], async (s) => ({ id: await newResource(s.cast.partner), input: { quantity: 2 } })),
  commitResource:   onIncident(PARTNERS, async (_, caller) => ({ resourceId: await newResource(caller) })),
  checkIn:          change(TRACKING, PARTNERS, async (s) => ({ deploymentId: await deploy(s.cast.partner, s.incidentId) })),
  releaseResource:  change([...PLANNING, 'resourcesUnit', 'demobilizationUnit'], PARTNERS, async (s) => ({ deploymentId: await deploy(s.cast.partner, s.incidentId) })),
  withdrawResource: change(PARTNER_AGENCY, PARTNERS, async (s) => ({ deploymentId: await deploy(s.cast.partner, s.incidentId), reason })),

  rankIncidents:     change(THE_CENTERS, CENTERS, (s) => ({ input: { incidentIds: [s.incidentId], reason } })),
  allocateResource:  onIncident(THE_CENTERS, async (s) => ({ input: await offered(s) })),
  confirmAllocation: change(PARTNER_AGENCY, ALLOCATION_PARTIES, async (s) => ({ id: await allocated(s) })),
  declineAllocation: change(PARTNER_AGENCY, ALLOCATION_PARTIES, async (s) => ({ id: await allocated(s), reason })),
  cancelAllocation:  change(['center'], ALLOCATION_PARTIES, async (s) => ({ id: await allocated(s), reason })),

  checkInUnannounced:   onIncident(TRACKING, () => ({ input: walkIn })),
  amendCheckIn:         change(TRACKING, PARTNERS, async (s) => ({ ...(await arrived(s)), details: { homeBase: 'Sleman' } })),
  changeResourceStatus: change(TRACKING, PARTNERS, async (s) => ({ ...(await arrived(s)), input: { status: 'AVAILABLE' } })),
  formTeam:             onIncident(TRACKING, async (s) => ({ input: team(await arrived(s)) })),
  addToTeam:            change(TRACKING, PARTNERS, async (s) => ({ ...(await teamed(s)), ...(await arrived(s)) })),
  removeFromTeam:       change(TRACKING, PARTNERS, inTeam),
  changeTeamLeader:     change(TRACKING, PARTNERS, async (s) => ({ ...(await teamed(s)), input: { leaderName: 'Fulanah' } })),
  changeTeamStatus:     change(TRACKING, PARTNERS, async (s) => ({ ...(await teamed(s)), input: { status: 'AVAILABLE' } })),
  disbandTeam:          change(TRACKING, PARTNERS, teamed),
  issueProperty:        change(KEEPING_PROPERTY, PARTNERS, async (s) => ({ ...(await arrived(s)), input: radio() })),
  returnProperty:       change(KEEPING_PROPERTY, PARTNERS, issued),
  writeOffProperty:     change(WRITING_OFF, PARTNERS, async (s) => ({ ...(await issued(s)), reason })),
  openFacility:         onIncident(GROUND_AND_FACILITIES, () => ({ input: facility() })),
  reviseFacility:       change(GROUND_AND_FACILITIES, PARTNERS, async (s) => ({ ...(await opened(s)), version: 1, input: facility() })),
  closeFacility:        change(GROUND_AND_FACILITIES, PARTNERS, opened),
  declareSurplus:       change([...TACTICS, 'resourcesUnit', 'demobilizationUnit'], PARTNERS, async (s) => ({ ...(await arrived(s)), leavesAt: s.hub.hoursFromNow(6) })),
  retainResource:       change(DEMOBILIZING, PARTNERS, async (s) => ({ ...(await checkingOut(s)), reason })),
  startCheckOut:        change(DEMOBILIZING, PARTNERS, arrived),
  reviseCheckOut:       change(DEMOBILIZING, PARTNERS, async (s) => ({ ...(await checkingOut(s)), version: 1, input: { remarks: 'Refuel' } })),
  signCheckOut:         change(DEMOBILIZING, PARTNERS, async (s) => ({ ...(await checkingOut(s)), unit: 'DEMOBILIZATION' })),

  planWorkAssignment:   change(TACTICS, PARTNERS, (s) => ({ periodId: s.periodId, input: work() })),
  reviseWorkAssignment: change(TACTICS, COMMAND, async (s) => ({ id: await newWork(s), version: 1, input: work() })),
  strikeWorkAssignment: change(TACTICS, COMMAND, async (s) => ({ id: await newWork(s), reason })),

  ...FINANCE_MUTATIONS,
  ...REQUEST_MUTATIONS,
};

async function resourceOf(owner: Client, shared: boolean): Promise<Look> {
  const kind = unique('Pump');
  return listed({ kind }, (await owner.call('registerResource', { input: { ...boat(shared), kind } })).id);
}

/** A name may be followed by words that tell apart several rules for one query. */
// prettier-ignore
const queries: Record<string, Read> = {
  viewer:       read(MEMBERS, () => ({ shows: '"id"' })),
  viewerToken:  read(MEMBERS, () => ({ shows: '"id"' })),
  forms:        read(ANYONE, () => ({ select: 'ics', shows: '209' })),
  positions:    read(ANYONE, () => ({ select: 'position', shows: 'INCIDENT_COMMANDER' })),
  region:       read(ANYONE, () => ({ args: { code: 'ID.34.04' }, select: 'name', shows: 'Sleman' })),
  regionCheck:  read(ANYONE, () => ({ args: { code: 'ID.91.04' }, select: 'code', shows: 'ID.94.01' })),
  regions:      read(ANYONE, () => ({ args: { filter: { within: 'ID.34', level: 'REGENCY' } }, select: 'nodes { name }', shows: 'Sleman' })),
  ics209Cursor: read(ANYONE, () => ({ shows: '"' })),
  agency:       read(MEMBERS, (s) => ({ args: { code: s.commander.agencyCode }, shows: s.commander.agencyId }), true),
  agencies:     read(MEMBERS, (s) => ({ select: 'nodes { id }', shows: s.commander.agencyId }), true),
  import:       read(ADMINISTRATORS, (s) => byId(s.importId)),

  incident:                   read(CENTERS, (s) => byId(s.incidentId)),
  'incident that is public':  read(ANYONE, (s) => byId(s.beaconId)),
  incidents:                  read(CENTERS, (s) => listed({ ids: [s.incidentId] }, s.incidentId)),
  'incidents, counted':       read(CENTERS, (s) => ({ args: { filter: { ids: [s.incidentId] } }, select: 'totalCount', shows: '1' })),
  'ics209 that is approved':  read(CENTERS, (s) => byId(s.reportId)),
  'ics209 that is a draft':   read(COMMAND, async (s) => byId(await made(s, 'prepareIcs209'))),
  ics209Feed:                 read(CENTERS, (s) => listed({ ids: [s.incidentId] }, s.reportId)),
  'ics209Feed, counted':      read(CENTERS, (s) => ({ args: { filter: { ids: [s.incidentId] } }, select: 'totalCount', shows: '1' })),
  regionTotals:               read(CENTERS, (s) => ({ args: { filter: { ids: [s.incidentId] } }, select: 'incidents', shows: '1' })),
  regionNeeds:                read(CENTERS, (s) => ({ args: { filter: { ids: [s.incidentId] } }, select: 'nodes { kind }', shows: 'Boat' }), true),
  allocations:                read([...PARTNER_AGENCY, 'center'], async (s) => ({ select: 'nodes { id }', shows: await allocated(s) }), true),
  incidentRanking:            read(['center'], async (s) => {
                                await s.cast.center.call('rankIncidents', { input: { incidentIds: [s.incidentId], reason } });
                                return { select: 'rankedBy', shows: s.cast.center.name };
                              }, true),
  'resources that are kept':  read(PARTNER_AGENCY, (s) => resourceOf(s.cast.partner, false), true),
  'resources that are offered': read(MEMBERS, (s) => resourceOf(s.cast.partner, true), true),

  ...REQUEST_QUERIES,
};

async function noted({ commander }: Scene, incidentId: string): Promise<string> {
  const significantEvents = unique('Event');
  await commander.call('updateSituation', { incidentId, input: { significantEvents } });
  return significantEvents;
}

const subscriptions: Record<string, Push> = {
  ics209Published: {
    gets: CENTERS,
    select: 'id',
    event: async (s) => (await s.commander.publish(s.incidentId)).id,
    sentinel: async (s) => (await s.commander.publish(s.beaconId)).id,
  },
  incidentStatus: {
    gets: COMMAND,
    select: 'significantEvents',
    event: (s) => noted(s, s.incidentId),
    sentinel: (s) => noted(s, s.beaconId),
  },
  resourceAvailability: {
    gets: PARTNER_AGENCY,
    select: 'id',
    needsToken: true,
    event: (s) => newResource(s.cast.partner),
    sentinel: async (s) => (await offered(s)).resourceId,
  },
  allocationChanged: {
    gets: ALLOCATION_PARTIES,
    select: 'id',
    needsToken: true,
    event: (s) => allocated(s),
  },
  incidentAccessChanged: {
    gets: [...LEAD, 'center', 'hubAdministrator'],
    select: 'incidentId',
    event: (s) => s.commander.openIncident(),
    sentinel: async (s) =>
      made({ ...s, incidentId: await s.commander.openIncident() }, 'setSharing', { input: { public: true } }),
  },
  incidentClosed: {
    gets: [...LEAD, 'center', 'hubAdministrator'],
    select: 'id',
    needsToken: true,
    event: async (s) => made({ ...s, incidentId: await s.commander.openIncident() }, 'closeIncident', {}),
  },
  incidentChanged: {
    gets: CENTERS,
    select: 'name',
    async sentinel(s) {
      const name = unique('Renamed in public');
      const incidentId = await s.commander.openIncident();
      await s.commander.call('setSharing', { incidentId, input: { public: true } });
      await s.commander.call('updateIncident', { incidentId, input: { name } });
      return name;
    },
    async event(s) {
      const name = unique('Renamed');
      await s.commander.call('updateIncident', { incidentId: s.incidentId, input: { name } });
      return name;
    },
  },
  deploymentMoved: {
    gets: PARTNERS,
    select: 'id',
    needsToken: true,
    event: (s) => deploy(s.cast.partner, s.incidentId),
  },
  ...REQUEST_SUBSCRIPTIONS,
};

/** Whoever can reach the object gets these. */
const identity = (names: string) => Object.fromEntries(names.split(' ').map((name) => [name, 'identity' as const]));

/** The fields of the scene's incident, its period, its lead agency and its commander, and to whom each is not null. */
const fields: Record<string, Record<string, Names | 'identity'>> = {
  Incident: {
    ...identity('id number name hazard startedAt timeZone region affectedRegions point exercise currency closedAt'),
    ...identity('source audience duties leadAgency duplicateOf emergency emergencyDeclarations'),
    ...identity('oilSpill regionWarnings pointWithheld duplicate duplicates'),
    rank: ['center'],
    allocations: COMMAND,
    latestIcs209: ANYONE,
    finalIcs209Sent: ANYONE,
    ics209s: ANYONE,
    organization: PARTNERS,
    participants: PARTNERS,
    operationalPeriods: PARTNERS,
    deployments: PARTNERS,
    teams: PARTNERS,
    property: PARTNERS,
    facilities: PARTNERS,
    demobilizationPlan: PARTNERS,
    situation: COMMAND,
    draftIcs209: COMMAND,
    liveIcs209: COMMAND,
    sharing: COMMAND,
    revision: COMMAND,
    history: COMMAND,
    ...FINANCE_FIELDS,
    ...REQUEST_FIELDS,
  },
  OperationalPeriod: identity('id incidentId number from to'),
  Agency: {
    ...identity('id code name jurisdiction regionWarnings plansByPolicy'),
    members: [...LEAD, ...HUB],
    history: ADMINISTRATORS,
  },
  Member: {
    ...identity('id name agency active administrator hubAdministrator'),
    email: ['commander', 'readOnly', ...ADMINISTRATORS],
    tokens: ['commander', 'readOnly', ...ADMINISTRATORS],
  },
};

const areas = readdirSync(path.join(__dirname, 'areas')).map(
  (file) => jest.requireActual<{ default: Area }>(`./areas/${file}`).default,
);

export const {
  mutations: MUTATIONS,
  queries: QUERIES,
  subscriptions: SUBSCRIPTIONS,
  fields: FIELDS,
} = joined({ mutations, queries, subscriptions, fields }, ...areas);
