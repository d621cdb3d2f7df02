/** The path of an ICS 213RR: who signs it, and who then orders it. */
import type { Signature } from '../../../domain/vocabulary/chain-of-command';
import type { Position } from '../../../domain/vocabulary/positions';
import { costOf, type Item } from './item';
import type { Awaiting } from './states';

/** Sums in the incident's currency. */
export interface Thresholds {
  readonly supplies: string;
  readonly services: string;
  readonly commander: string;
}

const DOLLAR_THRESHOLDS: Thresholds = { supplies: '25000', services: '3000', commander: '100000' };
const RUPIAH_THRESHOLDS: Thresholds = { supplies: '200000000', services: '50000000', commander: '1000000000' };

export function defaultThresholds(currency: string): Thresholds {
  return currency === 'IDR' ? RUPIAH_THRESHOLDS : DOLLAR_THRESHOLDS;
}

const COMMAND_AND_GENERAL_STAFF: readonly Position[] = [
  'OPERATIONS_SECTION_CHIEF',
  'PLANNING_SECTION_CHIEF',
  'LOGISTICS_SECTION_CHIEF',
  'FINANCE_SECTION_CHIEF',
  'INTELLIGENCE_SECTION_CHIEF',
  'SAFETY_OFFICER',
  'LIAISON_OFFICER',
  'PUBLIC_INFORMATION_OFFICER',
];

/** Either may follow up any order, whichever of them placed it. */
export const ORDERING_UNITS = ['SUPPLY_UNIT_LEADER', 'PROCUREMENT_UNIT_LEADER'] as const;

type Items = readonly Pick<Item, 'category' | 'estimatedCost' | 'service'>[];

interface Step {
  readonly state: Awaiting;
  readonly signers: readonly Position[];
  readonly when?: (items: Items, thresholds: Thresholds) => boolean;
}

const isTactical = (items: Items): boolean => items.some(({ category }) => category !== 'SUPPLY');
const hasCost = (items: Items): boolean => costOf(items).gt(0);
const exceedsThreshold = (items: Items, { commander }: Thresholds): boolean => costOf(items).gt(commander);

/** The signatures that an ICS 213RR collects, in order. A step that doesn't apply is skipped. */
export const APPROVAL_STEPS: readonly Step[] = [
  { state: 'AWAITING_SECTION_CHIEF', signers: COMMAND_AND_GENERAL_STAFF },
  { state: 'AWAITING_RESOURCES_UNIT', signers: ['RESOURCES_UNIT_LEADER'], when: isTactical },
  { state: 'AWAITING_LOGISTICS', signers: ['SUPPLY_UNIT_LEADER'] },
  { state: 'AWAITING_FINANCE', signers: ['PROCUREMENT_UNIT_LEADER'], when: hasCost },
  { state: 'AWAITING_COMMANDER', signers: ['INCIDENT_COMMANDER'], when: exceedsThreshold },
];

/** Whose signature a request in this state waits for: nobody's, unless it is one of the steps. */
export function signersOf(state: string): readonly Position[] {
  return APPROVAL_STEPS.find((step) => step.state === state)?.signers ?? [];
}

export interface StepSignature extends Signature {
  readonly step: Awaiting;
  readonly note: string | null;
}

export interface Route {
  /** The next signature that it needs; null once it has them all. */
  readonly awaiting: Awaiting | null;
  readonly orderedBy: (typeof ORDERING_UNITS)[number];
}

/** It goes by the whole request, so that splitting an order does not bring it under a threshold. */
function ordererOf(items: Items, thresholds: Thresholds): Route['orderedBy'] {
  const bought = items.filter(({ category }) => category !== 'OVERHEAD' && category !== 'CREW');
  const withinAuthority =
    costOf(bought.filter(({ service }) => !service)).lte(thresholds.supplies) &&
    costOf(bought.filter(({ service }) => service)).lte(thresholds.services);
  return withinAuthority ? 'SUPPLY_UNIT_LEADER' : 'PROCUREMENT_UNIT_LEADER';
}

interface Signed {
  readonly items: Items;
  readonly signatures: readonly Pick<StepSignature, 'step'>[];
}

/** The steps that apply, and have not been signed. */
export function unsignedSteps({ items, signatures }: Signed, thresholds: Thresholds): Awaiting[] {
  return APPROVAL_STEPS.filter(
    ({ state, when }) => (when?.(items, thresholds) ?? true) && !signatures.some(({ step }) => step === state),
  ).map(({ state }) => state);
}

export function routeOf(request: Signed, thresholds: Thresholds): Route {
  const [awaiting = null] = unsignedSteps(request, thresholds);
  return { awaiting, orderedBy: ordererOf(request.items, thresholds) };
}

/** The same for a request that may have been approved under other thresholds, and if so stays approved. */
export function reroute(request: Signed & Pick<Route, 'awaiting'>, thresholds: Thresholds): Route {
  const route = routeOf(request, thresholds);
  return { ...route, awaiting: request.awaiting && route.awaiting };
}
