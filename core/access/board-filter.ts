import { allOf, type Condition } from '../db/condition';
import { Argument } from '../graph/decorators';
import { unacknowledgedBy } from '../published/acknowledgements';
import { yesNo } from '../values/primitives';
import { optional } from '../values/value-type';
import type { Actor } from './actor';
import { matching, type IncidentFilter } from './incident-filter';
import { visibleTo } from './standing';

/** What a center's list, map and totals are narrowed to. `unacknowledged` depends on who asks, so it is no part of a filter. */
export interface BoardFilter {
  readonly filter?: IncidentFilter | null;
  readonly unacknowledged?: boolean | null;
}

export const Unacknowledged = (): ParameterDecorator =>
  Argument(
    'unacknowledged',
    optional(yesNo),
    'If true, only incidents whose latest report the caller’s center has yet to acknowledge.',
  );

/** Keeps the rows whose incident, in `column`, is on the actor's board. */
export function onBoardOf(actor: Actor, { filter, unacknowledged }: BoardFilter, column: string): Required<Condition> {
  return allOf([visibleTo(actor, column), matching(filter, column), unacknowledged && unacknowledgedBy(actor, column)]);
}
