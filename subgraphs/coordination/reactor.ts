import type { Reactor } from '../../domain/changes/reactor';
import { remind } from './deliveries/reminders';
import { renameUnit } from './positions/positions';

export const reactor: Reactor = {
  subgraph: 'coordination',
  handlers: { 'ics209.due': remind(false), 'ics209.overdue': remind(true), 'division.renamed': renameUnit },
};
