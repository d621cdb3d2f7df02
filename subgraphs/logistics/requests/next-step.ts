/** Where a request stands and who can move it on, in words. Every refused step ends with them. */
import { Refusal, type ErrorCode } from '../../../core/errors';
import { whoMay } from '../../../domain/access/permit';
import { ORDERING_UNITS, signersOf } from './approval';
import type { ResourceRequest } from './request';
import { hasEnded, isAwaiting } from './states';

function wayOn({ state, orderedBy }: ResourceRequest): string {
  if (isAwaiting(state)) return `${whoMay({ by: signersOf(state) })} can sign or deny it`;
  if (hasEnded(state)) return 'anyone on the incident can raise a new request';
  return {
    APPROVED: `${whoMay({ by: [orderedBy] })} can order it`,
    ORDERED: `those that it was ordered from can fill it, and ${whoMay({ by: ORDERING_UNITS })} can cancel the order`,
    FILLED: 'the Resources Unit checks in what arrives, and anyone on the incident can request more',
  }[state];
}

export function nextStepOf(request: ResourceRequest): string {
  return `Request ${request.number} is ${request.state}: ${wayOn(request)}.`;
}

export function refusal(code: ErrorCode, request: ResourceRequest, problem: string): Refusal {
  return new Refusal(code, `${problem} ${nextStepOf(request)}`);
}
