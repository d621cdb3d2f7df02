import { folded } from '../../core/text';
import { fieldsFor, labelled } from '../../core/values/labels';
import { line } from '../../core/values/primitives';
import { choice, optional, type ValueOf } from '../../core/values/value-type';
import { namesOfKind } from './kinds';

export const resourceCategory = labelled(
  choice('ResourceCategory', 'The broad class of a resource.', {
    OVERHEAD: 'Individual people, such as supervisors and specialists.',
    CREW: 'A team of people.',
    ENGINE: 'A fire engine.',
    VEHICLE: 'Any other land vehicle.',
    VESSEL: 'A boat or a ship.',
    HELICOPTER: 'A helicopter.',
    FIXED_WING: 'An aeroplane.',
    EQUIPMENT: 'A machine or a tool.',
    SUPPLY: 'Goods that are used up or handed out. They are not counted on the ICS 209.',
  }),
  {
    OVERHEAD: { en: 'Overhead', id: 'Personel' },
    CREW: { en: 'Crew', id: 'Regu' },
    ENGINE: { en: 'Engine', id: 'Mobil pemadam' },
    VEHICLE: { en: 'Vehicle', id: 'Kendaraan' },
    VESSEL: { en: 'Vessel', id: 'Kapal' },
    HELICOPTER: { en: 'Helicopter', id: 'Helikopter' },
    FIXED_WING: { en: 'Fixed-wing', id: 'Pesawat sayap tetap' },
    EQUIPMENT: { en: 'Equipment', id: 'Peralatan' },
    SUPPLY: { en: 'Supplies', id: 'Perbekalan' },
  },
);
export type ResourceCategory = ValueOf<typeof resourceCategory>;

export const formation = labelled(
  choice('Formation', 'How resources are grouped. Each formation is counted apart.', {
    SINGLE: 'Single resources.',
    STRIKE_TEAM: 'Teams of one kind and type, with a leader.',
    TASK_FORCE: 'Mixed teams, with a leader.',
  }),
  {
    SINGLE: { en: 'Single resource', id: 'Tunggal' },
    STRIKE_TEAM: { en: 'Strike team', id: 'Tim sejenis' },
    TASK_FORCE: { en: 'Task force', id: 'Satuan tugas' },
  },
);

export type Formation = ValueOf<typeof formation>;

export const priority = labelled(
  choice('Priority', 'How pressing a request is, most pressing first.', {
    URGENT: 'An objective is missed unless it comes in time. It goes before all others.',
    ROUTINE: 'Needed in the ordinary course of the work.',
    LOW: 'It can wait.',
  }),
  {
    URGENT: { en: 'Urgent', id: 'Mendesak' },
    ROUTINE: { en: 'Routine', id: 'Rutin' },
    LOW: { en: 'Low', id: 'Rendah' },
  },
);
export type Priority = ValueOf<typeof priority>;

/** The two fields by which ICS names a resource. */
export const KIND_AND_TYPE_COLUMNS = {
  kind: [line, { en: 'Kind', id: 'Jenis' }, 'What it is, such as "water tanker".'],
  type: [optional(line), { en: 'Type', id: 'Tipe' }, 'Its size or capability, such as "Type 1".'],
} as const;
export const KIND_AND_TYPE = fieldsFor(KIND_AND_TYPE_COLUMNS);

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

/** "engine, Type 1". */
export function kindAndType({ kind, type }: Named): string {
  return type ? `${kind}, ${type}` : kind;
}
