import { count, id, instant, yesNo } from '../../../core/values/primitives';
import { innerShape, list, optional, type ValueOf } from '../../../core/values/value-type';
import { formation, KIND_AND_TYPE, type ResourceCategory } from '../../vocabulary/resources';

const gain = innerShape('Gain', 'A rise in what a line of an ICS 215 is stated to have on hand.', {
  quantity: [count, 'By how many.'],
  at: [instant, 'When the planner entered it.'],
});

const taken = innerShape('Taken', 'Units of one deployment that are assigned to a line of an ICS 215.', {
  deploymentId: [id, 'The deployment.'],
  quantity: [count, 'How many.'],
});

export const shortfall = innerShape('Shortfall', 'A line of an ICS 215 that is not met, or once was not.', {
  ...KIND_AND_TYPE,
  formation: [formation, 'What `quantity` counts.'],
  quantity: [count, 'The need.'],
  plannedAt: [instant, 'When the work first called for it.'],
  gains: [list(gain), 'Each rise since then in what is stated to be on hand.'],
  counted: [optional(yesNo), 'Whether what it has is counted from the resources assigned to it.'],
  taken: [optional(list(taken)), 'Those resources, which its need has allowed for.'],
  workId: [optional(id), 'Its work assignment.'],
  continues: [optional(id), 'The work that it was carried over from. Null for supplies, which each period uses up.'],
  periodId: [id, 'Its operational period.'],
  neededAt: [instant, 'When it is to arrive.'],
  lapsesAt: [optional(instant), 'When a later period’s plan takes over from this one.'],
});
export type Shortfall = ValueOf<typeof shortfall>;

/** One kind of resource in one piece of work, followed from revision to revision. */
export type ResourceBalance = Omit<Shortfall, 'workId' | 'periodId' | 'neededAt' | 'lapsesAt'> & {
  readonly category: ResourceCategory | null;
  /** As stated. */
  readonly have: number;
};
