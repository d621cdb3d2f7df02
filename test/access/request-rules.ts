/** The matrix's lines for requests and orders. A partner raises each request, and an agency outside the incident is asked. */
import type { Change, Push, Read } from './rule';
import { boat, CENTERS, COMMAND, deploy, PARTNER_AGENCY, PARTNERS, type Name, type Scene } from './scene';

type Names = readonly Name[];

const COMMANDERS: Names = ['commander', 'deputyCommander'];
const PLANNING: Names = [...COMMANDERS, 'planningChief', 'deputyPlanningChief'];
const RESOURCES: Names = [...PLANNING, 'resourcesUnit'];
const STAFF: Names = [...PLANNING, 'operationsChief', 'financeChief', 'safetyOfficer', 'liaison'];
const AMENDERS: Names = [...STAFF, 'resourcesUnit', 'partner'];
const ORDERERS: Names = [...COMMANDERS, 'financeChief'];
const ADDRESSEE: Names = ['otherAdministrator'];
const SEE_REQUEST: Names = [...COMMAND, ...PARTNER_AGENCY];
const SEE_ORDER: Names = [...SEE_REQUEST, ...ADDRESSEE];

const reason = 'A mistake';
const supplier = { name: 'CV Contoh' };

const request = ({ hub, incidentId }: Scene) => ({
  incidentId,
  input: {
    priority: 'URGENT',
    deliverTo: 'Posko',
    items: [{ category: 'SUPPLY', kind: 'Boat', quantity: 2, neededAt: hub.hoursFromNow(1) }],
  },
});

async function raised(scene: Scene): Promise<string> {
  return (await scene.cast.partner.call('requestResources', request(scene))).id;
}

async function approved(scene: Scene): Promise<string> {
  const id = await raised(scene);
  for (const version of [1, 2]) await scene.commander.call('approveResourceRequest', { id, version });
  return id;
}

async function placed(scene: Scene, input: object = { agencyIds: [scene.cast.otherAdministrator.agencyId] }) {
  const args = { requestId: await approved(scene), input };
  const { id, lines } = await scene.commander.call('placeOrder', args, 'id lines { number }');
  return { id: id as string, line: lines[0].number as string };
}
const ordered = async (scene: Scene) => (await placed(scene)).id;

async function acceptance(scene: Scene) {
  const { id, line } = await placed(scene);
  const { id: resourceId } = await scene.cast.otherAdministrator.call('registerResource', { input: boat() });
  return { id, fills: [{ line, resourceId }] };
}

const onRequest = (may: Names, more: object): Change => ({
  may,
  knownTo: SEE_REQUEST,
  args: async (scene) => ({ id: await raised(scene), ...more }),
});

const onOrder = (may: Names, more: (line: string, scene: Scene) => object): Change => ({
  may,
  knownTo: SEE_ORDER,
  async args(scene) {
    const { id, line } = await placed(scene);
    return { id, ...more(line, scene) };
  },
});

export const REQUEST_MUTATIONS: Record<string, Change> = {
  setOrderingThresholds: {
    may: COMMANDERS,
    knownTo: CENTERS,
    args: ({ incidentId }) => ({ incidentId, input: { services: '1000' } }),
  },
  requestShortfalls: {
    may: [...RESOURCES, 'operationsChief'],
    knownTo: PARTNERS,
    async args({ commander, incidentId }) {
      const { operationalPeriods } = await commander.call('incident', { id: incidentId }, 'operationalPeriods { id }');
      return { periodId: operationalPeriods.at(-1).id };
    },
  },
  requestResources: { may: PARTNERS, knownTo: CENTERS, args: request },
  approveResourceRequest: onRequest(STAFF, { version: 1 }),
  denyResourceRequest: onRequest(STAFF, { reason }),
  editResourceRequest: onRequest(AMENDERS, { version: 1, input: { priority: 'LOW' } }),
  cancelResourceRequest: onRequest(AMENDERS, { reason }),
  fillRequestFromScene: {
    may: RESOURCES,
    knownTo: SEE_REQUEST,
    async args(scene) {
      const deploymentId = await deploy(scene.cast.partner, scene.incidentId);
      await scene.commander.call('checkIn', { deploymentId });
      return { id: await approved(scene), fills: [{ item: 1, deploymentId }] };
    },
  },

  placeOrder: {
    may: COMMANDERS,
    knownTo: SEE_REQUEST,
    args: async (scene) => ({ requestId: await approved(scene), input: { supplier } }),
  },
  acceptOrder: { may: ADDRESSEE, knownTo: SEE_ORDER, args: acceptance },
  declineOrder: onOrder(ADDRESSEE, () => ({ reason })),
  referOrder: onOrder(ORDERERS, (_, { cast }) => ({ agencyIds: [cast.stranger.agencyId] })),
  repriceOrder: onOrder(COMMANDERS, (line) => ({ lines: [{ line, cost: '0' }] })),
  relayOrder: onOrder(ORDERERS, () => ({ input: { from: 'Supply', to: 'Dispatch' } })),
  cancelOrder: onOrder(ORDERERS, () => ({ reason })),
  recordSupplierFill: {
    may: ORDERERS,
    knownTo: SEE_REQUEST,
    async args(scene) {
      const { id, line } = await placed(scene, { supplier });
      return { id, input: { line } };
    },
  },
  reviseFillTimes: {
    may: [...ORDERERS, ...ADDRESSEE],
    knownTo: SEE_ORDER,
    async args(scene) {
      const order = await scene.cast.otherAdministrator.call('acceptOrder', await acceptance(scene), 'id fills { id }');
      return { orderId: order.id, fillId: order.fills[0].id, input: { eta: scene.hub.hoursFromNow(1) } };
    },
  },
};

const byId = (sees: Names, make: (scene: Scene) => Promise<string>): Read => ({
  sees,
  look: (scene) => make(scene).then((id) => ({ args: { id }, shows: id })),
});

const inbox = (sees: Names, make: (scene: Scene) => Promise<string>): Read => ({
  sees,
  needsToken: true,
  look: async (scene) => ({ select: 'nodes { id }', shows: await make(scene) }),
});

export const REQUEST_QUERIES: Record<string, Read> = {
  resourceRequest: byId(SEE_REQUEST, raised),
  resourceOrder: byId(SEE_ORDER, ordered),
  requestsAwaitingMySignature: inbox([...STAFF, 'readOnly'], raised),
  ordersAddressedToMyAgency: inbox(ADDRESSEE, ordered),
};

const push = (gets: Names, event: Push['event']): Push => ({ gets, event, select: 'id', needsToken: true });

export const REQUEST_SUBSCRIPTIONS: Record<string, Push> = {
  resourceRequestChanged: push(SEE_REQUEST, raised),
  requestAwaitingMySignature: push([...STAFF, 'readOnly'], raised),
  orderAddressedToMyAgency: push(ADDRESSEE, ordered),
};

/** A partner's list of requests has only its own agency's in it. */
export const REQUEST_FIELDS: Record<string, Names> = {
  resourceRequests: PARTNERS,
  resourceOrders: COMMAND,
  orderingThresholds: COMMAND,
};
