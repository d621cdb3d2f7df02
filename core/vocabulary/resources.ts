import { line } from '../values/primitives';
import { choice, optional, type ValueOf } from '../values/value-type';
import { namesOfKind } from './kinds';
import { folded } from './words';

export const resourceCategory = choice('ResourceCategory', 'The broad class of a resource.', {
  OVERHEAD: 'Individual people, such as supervisors and specialists.',
  CREW: 'A team of people.',
  ENGINE: 'A fire engine.',
  VEHICLE: 'Any other land vehicle.',
  VESSEL: 'A boat or a ship.',
  HELICOPTER: 'A helicopter.',
  FIXED_WING: 'An aeroplane.',
  EQUIPMENT: 'A machine or a tool.',
  SUPPLY: 'Goods that are used up or handed out. They are not counted on the ICS 209.',
});
export type ResourceCategory = ValueOf<typeof resourceCategory>;

export const formation = choice('Formation', 'How resources are grouped. Each formation is counted apart.', {
  SINGLE: 'Single resources.',
  STRIKE_TEAM: 'Teams of one kind and type, with a leader.',
  TASK_FORCE: 'Mixed teams, with a leader.',
});

export type Formation = ValueOf<typeof formation>;

export const priority = choice('Priority', 'How pressing a request is, most pressing first.', {
  URGENT: 'An objective is missed unless it comes in time. It goes before all others.',
  ROUTINE: 'Needed in the ordinary course of the work.',
  LOW: 'It can wait.',
});
export type Priority = ValueOf<typeof priority>;

/** The two fields by which ICS names a resource. */
export const KIND_AND_TYPE = {
  kind: [line, 'What it is, such as "water tanker".'],
  type: [optional(line), 'Its size or capability, such as "Type 1".'],
} as const;

interface Named {
  readonly kind: string;
  readonly type?: string | null;
  readonly formation?: string | null;
}

/** Equal for two lines that name the same thing, however each was typed, and in either language. */
export function kindKey(named: Named): string[] {
  return [namesOfKind(named.kind)[0], folded(named.type), named.formation ?? 'SINGLE'];
}

export function isSameKind(one: Named, other: Named): boolean {
  return JSON.stringify(kindKey(one)) === JSON.stringify(kindKey(other));
}
