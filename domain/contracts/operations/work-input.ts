import { fieldsFor } from '../../../core/values/labels';
import { countFrom, instant, line, text } from '../../../core/values/primitives';
import { inputShape, list, optional, type ValueOf } from '../../../core/values/value-type';
import { requirementInput } from '../../vocabulary/requirements';

/** What a planner says of a piece of work, and the forms repeat. */
// prettier-ignore
export const WORK_COLUMNS = {
  task: [text, { en: 'Work assignment', id: 'Tugas kerja' }],
  specialInstructions: [optional(text), { en: 'Special instructions', id: 'Instruksi khusus' }],
  objectiveNumber: [optional(countFrom(1, 999)), { en: 'Objective', id: 'Tujuan' }, 'The `number` on the ICS 202 of the one that it serves.'],
  overhead: [optional(list(line)), { en: 'Overhead positions', id: 'Jabatan pimpinan' }, 'Beyond those that come with its resources.'],
  specialEquipment: [optional(text), { en: 'Special equipment and supplies', id: 'Peralatan dan perlengkapan khusus' }],
  reportingLocation: [optional(line), { en: 'Reporting location', id: 'Lokasi pelaporan' }],
} as const;

export const ARRIVAL = { en: 'Requested arrival time', id: 'Jam kedatangan yang diminta' };

export const workAssignmentInput = inputShape('WorkAssignmentInput', 'One piece of work.', {
  division: [line, 'The division, group or other unit that does the work. A new name sets one up.'],
  ...fieldsFor(WORK_COLUMNS),
  arriveBy: [optional(instant), 'When its resources are to be there. Defaults to the period’s start.'],
  requirements: [list(requirementInput), 'The resources that it takes.'],
});
export type WorkAssignmentInput = ValueOf<typeof workAssignmentInput>;

/** A deployment, or some of its units, or a whole team, as it was assigned to a piece of work. */
export interface Assignee {
  readonly deploymentId: string | null;
  readonly teamId: string | null;
  /** Null is all of it. */
  readonly quantity: number | null;
  readonly remarks: string | null;
}
