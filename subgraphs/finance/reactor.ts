import type { Reactor } from '../../domain/changes/reactor';
import type {} from '../../domain/contracts/logistics/events';
import { followRequest } from './audits/files';
import { bookObligation, repriceObligation } from './obligations/booking';
import { beginStay, changeStay, endStay } from './stays/following';

/** All that Finance knows of requests, orders and resources, it learns here. */
export const reactor: Reactor = {
  subgraph: 'finance',
  handlers: {
    'request.raised': followRequest,
    'order.placed': bookObligation,
    'order.repriced': repriceObligation,
    'deployment.committed': beginStay,
    'deployment.checkedIn': ({ deploymentId }, reaction) =>
      changeStay(reaction, deploymentId, { checkedInAt: reaction.occurredAt }),
    'deployment.statusChanged': async ({ deploymentId, status, superseded }, reaction) => {
      if (!superseded) await changeStay(reaction, deploymentId, { outOfService: status === 'OUT_OF_SERVICE' });
    },
    'deployment.released': endStay,
    'deployment.withdrawn': endStay,
  },
};
