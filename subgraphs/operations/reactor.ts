import type { Reaction, Reactor } from '../../domain/changes/reactor';
import { startWork } from './assignments/carry-over';
import { recountStanding } from './assignments/recount';

const recount = (_: object, reaction: Reaction): Promise<void> => recountStanding(reaction);

/** The ICS 215 follows the resources that are assigned to it, and starts as its period's plan does. */
export const reactor: Reactor = {
  subgraph: 'operations',
  handlers: {
    'plan.started': startWork,
    'period.rescheduled': recount,
    'deployment.checkedIn': recount,
    'deployment.statusChanged': recount,
    'deployment.released': recount,
    'deployment.withdrawn': recount,
    'team.joined': recount,
    'team.left': recount,
  },
};
