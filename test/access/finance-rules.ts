/** Finance's lines of the matrix. */
import { unique } from '../support/client';
import type { Change } from './rule';
import { CENTERS, COMMAND, deploy, PARTNER_AGENCY, PARTNERS, type Name, type Scene } from './scene';

type Names = readonly Name[];

const COMMANDERS: Names = ['commander', 'deputyCommander'];
const FINANCE: Names = [...COMMANDERS, 'financeChief'];
const COSTS: Names = [...FINANCE, 'outsideCostUnit'];
const CLAIMANTS: Names = [...FINANCE, ...PARTNER_AGENCY];
const OWNER: Names = [...COMMAND, ...PARTNER_AGENCY];

const reason = 'A mistake';

type Args = (scene: Scene) => object | Promise<object>;

const onIncident = (may: Names, args: Args): Change => ({
  may,
  knownTo: CENTERS,
  args: async (scene) => ({ incidentId: scene.incidentId, ...(await args(scene)) }),
});

const onRecord = (may: Names, knownTo: Names, make: (scene: Scene) => Promise<string>, more: object): Change => ({
  may,
  knownTo,
  args: async (scene) => ({ id: await make(scene), ...more }),
});

const made =
  (mutation: string, args: Args) =>
  async (scene: Scene): Promise<string> =>
    (await scene.commander.call(mutation, { incidentId: scene.incidentId, ...(await args(scene)) })).id;

const fund = () => ({ input: { name: unique('Dana'), ceiling: '100' } });
const cost = () => ({ input: { description: 'Fuel', amount: '10' } });
const rate = () => ({ input: { kind: unique('Kind'), per: 'DAY', amount: '10' } });
const memo = () => ({ input: { subject: 'Crane', decision: unique('Hire'), rationale: 'It is needed.' } });
const claim = ({ cast }: Scene) => ({
  input: { kind: 'OTHER', claimant: 'Fulan', details: 'Lost', amount: '1', agencyId: cast.partner.agencyId },
});
const anyonesClaim = (scene: Scene) => ({ input: { ...claim(scene).input, agencyId: null } });

async function time({ hub, commander, cast, incidentId }: Scene) {
  const deploymentId = await deploy(cast.partner, incidentId);
  await commander.call('checkIn', { deploymentId });
  const from = hub.now().toISOString();
  hub.moveClock(0.01);
  return { input: { deploymentId, from, to: hub.now().toISOString() } };
}

/** Strikes any earlier agreement, which would be in the way. */
async function agreement({ commander, cast, incidentId }: Scene) {
  const { costAgreements } = await commander.call('incident', { id: incidentId }, 'costAgreements { id }');
  for (const { id } of costAgreements) await commander.call('strikeCostAgreement', { id, reason });
  const parties = [commander, cast.partner].map(({ agencyId }) => ({ agencyId, weight: 1 }));
  return { input: { name: 'Halves', parties } };
}

async function approvedClaim(scene: Scene): Promise<string> {
  return (await scene.commander.call('approveClaim', { id: await made('fileClaim', claim)(scene) })).id;
}

async function deniedClaim(scene: Scene): Promise<string> {
  return (await scene.commander.call('denyClaim', { id: await made('fileClaim', claim)(scene), reason })).id;
}

async function request({ hub, commander, incidentId }: Scene) {
  const items = [{ category: 'SUPPLY', kind: 'Rice', quantity: 1, neededAt: hub.hoursFromNow(1), estimatedCost: '1' }];
  const input = { priority: 'ROUTINE', deliverTo: 'Posko', items };
  return commander.call('requestResources', { incidentId, input }, 'id version state');
}

async function obligation(scene: Scene) {
  const { commander } = scene;
  let signed = await request(scene);
  while (signed.state !== 'APPROVED') {
    signed = await commander.call(
      'approveResourceRequest',
      { id: signed.id, version: signed.version },
      'id version state',
    );
  }
  const order = await commander.call('placeOrder', { requestId: signed.id, input: { supplier: { name: 'Toko' } } });
  return { orderId: order.id, fundId: await made('addFund', fund)(scene), reason };
}

/** Leaves a file to audit, and no audit open. */
async function auditable(scene: Scene) {
  const { commander, incidentId } = scene;
  const { audits } = await commander.call('incident', { id: incidentId }, 'audits { nodes { id summary } }');
  const open = audits.nodes.find(({ summary }) => summary === null);
  if (open) await commander.call('completeAudit', { id: open.id, input: { summary: 'In order.' } });
  await request(scene);
  return {};
}

// prettier-ignore
export const FINANCE_MUTATIONS: Record<string, Change> = {
  addFund:             onIncident(FINANCE, fund),
  setFundCeiling:      onRecord(FINANCE, COMMAND, made('addFund', fund), { ceiling: '200', reason }),
  setFundRules:        onRecord(FINANCE, COMMAND, made('addFund', fund), { input: { isDefault: true } }),
  moveObligation:      onIncident(FINANCE, obligation),
  recordCost:          onIncident(COSTS, cost),
  reverseCost:         onRecord(COSTS, COMMAND, made('recordCost', cost), { reason }),

  setRate:             onIncident(COSTS, rate),
  retireRate:          onRecord(COSTS, COMMAND, made('setRate', rate), { reason }),
  recordTime:          onIncident(COSTS, time),
  strikeTime:          onRecord(COSTS, OWNER, made('recordTime', time), { reason }),

  recordCostAgreement: onIncident(FINANCE, agreement),
  endCostAgreement:    onRecord(FINANCE, OWNER, made('recordCostAgreement', agreement), { at: '2026-02-01T00:00:00Z' }),
  strikeCostAgreement: onRecord(FINANCE, OWNER, made('recordCostAgreement', agreement), { reason }),

  fileClaim:           onIncident(PARTNERS, anyonesClaim),
  approveClaim:        onRecord(FINANCE, CLAIMANTS, made('fileClaim', claim), {}),
  denyClaim:           onRecord(FINANCE, CLAIMANTS, made('fileClaim', claim), { reason }),
  withdrawClaim:       onRecord(CLAIMANTS, CLAIMANTS, made('fileClaim', claim), { reason }),
  payClaim:            onRecord(FINANCE, CLAIMANTS, approvedClaim, {}),
  eraseClaimDetails:   onRecord(FINANCE, CLAIMANTS, deniedClaim, {}),

  draftDecisionMemo:   onIncident(COSTS, memo),
  editDecisionMemo:    onRecord(COSTS, COMMAND, made('draftDecisionMemo', memo), { version: 1, ...memo() }),
  signDecisionMemo:    onRecord(COMMANDERS, COMMAND, made('draftDecisionMemo', memo), { version: 1 }),
  drawAuditSample:     onIncident(COSTS, auditable),
  completeAudit:       onRecord(COSTS, COMMAND, made('drawAuditSample', auditable), { input: { summary: 'In order.' } }),
};

/** A partner gets each of its lists, with only its own agency's items in them. */
export const FINANCE_FIELDS: Record<string, Names> = {
  funds: COMMAND,
  obligations: COMMAND,
  costToDate: COMMAND,
  burnRate: COMMAND,
  'projectedCost(until: "2100-01-01T00:00:00Z")': COMMAND,
  decisionMemos: COMMAND,
  audits: COMMAND,
  auditDue: COMMAND,
  costs: PARTNERS,
  dailyCosts: PARTNERS,
  rates: PARTNERS,
  timeRecords: PARTNERS,
  costAgreements: PARTNERS,
  costStatements: PARTNERS,
  claims: PARTNERS,
};
