/** Where an order stands and who can move it on, in words. Every refused step ends with them. */
import { Refusal, type ErrorCode } from '../../../core/errors';
import { whoMay } from '../../../domain/access/permit';
import { ORDERING_UNITS } from '../requests/approval';
import type { ResourceOrder } from './order';
import { isCalledOff } from './states';

function wayOn({ state, supplier }: ResourceOrder): string {
  const orderers = whoMay({ by: ORDERING_UNITS });
  if (isCalledOff(state)) return `${orderers} can place a new order`;
  if (state === 'FILLED') return `the Resources Unit checks in what arrives, and until then ${orderers} can cancel it`;
  return supplier === null
    ? `an agency that it is addressed to can accept or decline it, and ${orderers} can refer it on or cancel it`
    : `${orderers} can record its supplier’s answer, or cancel it`;
}

export function nextStepOf(order: ResourceOrder): string {
  return `Order ${order.controlNumber} is ${order.state}: ${wayOn(order)}.`;
}

export function refusal(code: ErrorCode, order: ResourceOrder, problem: string): Refusal {
  return new Refusal(code, `${problem} ${nextStepOf(order)}`);
}
