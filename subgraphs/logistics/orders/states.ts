import { HOUR, SECOND } from '../../../core/clock';
import { choice, type ValueOf } from '../../../core/values/value-type';

export const orderState = choice('ResourceOrderState', 'Where an order stands.', {
  PLACED: 'Open, with nothing filled.',
  PARTLY_FILLED: 'Open, with some of it filled.',
  FILLED: 'All of it is on its way, or has arrived.',
  DECLINED: 'Everyone that it went to has declined what it lacked. What they had filled stands.',
  CANCELLED: 'Called off, with a reason. What had arrived stands.',
});
export type OrderState = ValueOf<typeof orderState>;

export const OPEN: readonly OrderState[] = ['PLACED', 'PARTLY_FILLED'];

export function isOpen(state: OrderState): boolean {
  return OPEN.includes(state);
}

/** Nothing moves an order on from these. A filled one opens again if what was sent is withdrawn. */
export function isCalledOff(state: OrderState): boolean {
  return state === 'DECLINED' || state === 'CANCELLED';
}

const STALE_AFTER = 72 * HOUR;

/**
 * An order that was placed by then, and is still open, is stale. It is a whole second, so that the lists of several
 * incidents, asked for together, have one condition and cost one statement.
 */
export function staleIfPlacedBy(now: Date): Date {
  return new Date(Math.ceil((now.getTime() - STALE_AFTER) / SECOND) * SECOND);
}
