import { choice, type ValueOf } from '../../../core/values/value-type';

export const requestState = choice('ResourceRequestState', 'Where a resource request stands.', {
  AWAITING_SECTION_CHIEF: 'A section chief or a member of the command staff is to sign.',
  AWAITING_RESOURCES_UNIT: 'The Resources Unit is to sign, or to fill it from what is on scene.',
  AWAITING_LOGISTICS: 'Logistics is to sign.',
  AWAITING_FINANCE: 'Finance is to sign, since it costs something.',
  AWAITING_COMMANDER: 'The Commander is to sign, since it costs more than the threshold.',
  APPROVED: 'It has every signature, and no order is open for what it lacks.',
  ORDERED: 'An order is open for it.',
  FILLED: 'All of it has been found, though some may still be on its way.',
  DENIED: 'Refused, with a reason.',
  CANCELLED: 'Called off, with a reason.',
});
export type RequestState = ValueOf<typeof requestState>;

/** The states in which a request waits for a signature. */
export type Awaiting = Extract<RequestState, `AWAITING_${string}`>;

export function isAwaiting(state: RequestState): state is Awaiting {
  return state.startsWith('AWAITING_');
}

/** Nothing moves a request on from these. */
export function hasEnded(state: RequestState): state is 'DENIED' | 'CANCELLED' {
  return state === 'DENIED' || state === 'CANCELLED';
}

/** A filled request is among them, since it lacks again if what was sent is withdrawn. */
export const UNFINISHED = requestState.options.filter((state) => !hasEnded(state));
