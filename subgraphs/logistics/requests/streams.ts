import type { Context } from '../../../core/context';
import { noticeStream } from '../../../core/graph/notice-stream';
import { id } from '../../../core/values/primitives';
import { optional, type ValuesOf } from '../../../core/values/value-type';
import { findRequest, mayBeSigned } from './reading';
import { ResourceRequest } from './request';
import { STREAMS } from './settle';

const args = { incidentId: [optional(id), 'Only this incident’s.'] } as const;

async function find(
  context: Context,
  requestId: string,
  { incidentId }: ValuesOf<typeof args>,
): Promise<ResourceRequest | null> {
  const request = await findRequest(context, requestId);
  return incidentId == null || request?.incidentId === incidentId ? request : null;
}

export const REQUEST_STREAMS = [
  noticeStream({
    name: STREAMS.changed,
    description: 'Each request that the caller may see, as it is raised, edited, signed, ordered, filled or ended.',
    type: ResourceRequest,
    args,
    find,
  }),
  noticeStream({
    name: STREAMS.toSign,
    description:
      'Each request as it reaches a step that the caller may sign, or changes there. It starts now: `requestsAwaitingMySignature` has those that wait already.',
    type: ResourceRequest,
    args,
    async find(context, requestId, given) {
      const request = await find(context, requestId, given);
      return request && (await mayBeSigned(context, request)) ? request : null;
    },
  }),
];
