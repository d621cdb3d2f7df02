import type { Actor } from '../../core/auth/actor';
import { allOf, type Condition } from '../../core/db/condition';
import { Argument } from '../../core/graph/decorators';
import { yesNo } from '../../core/values/primitives';
import { optional } from '../../core/values/value-type';
import { unacknowledgedBy } from '../contracts/coordination/acknowledgements';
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
