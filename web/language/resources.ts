import type { Named } from '../hub/graphql';
import type { Tone } from '../parts/tag';
import type { Label } from './language';

/** A state's words with its tone, to be spread into a `Tag`. */
export interface Marked {
  readonly words: Label;
  readonly tone: Tone;
}

export const CATEGORIES: Record<Named<'ResourceCategory'>, Label> = {
  OVERHEAD: { en: 'Overhead', id: 'Personel' },
  CREW: { en: 'Crew', id: 'Regu' },
  ENGINE: { en: 'Engine', id: 'Mobil pemadam' },
  VEHICLE: { en: 'Vehicle', id: 'Kendaraan' },
  VESSEL: { en: 'Vessel', id: 'Kapal' },
  HELICOPTER: { en: 'Helicopter', id: 'Helikopter' },
  FIXED_WING: { en: 'Fixed-wing', id: 'Pesawat sayap tetap' },
  EQUIPMENT: { en: 'Equipment', id: 'Peralatan' },
  SUPPLY: { en: 'Supplies', id: 'Perbekalan' },
};

export const FORMATIONS: Record<Named<'Formation'>, Label> = {
  SINGLE: { en: 'Single resource', id: 'Tunggal' },
  STRIKE_TEAM: { en: 'Strike team', id: 'Tim sejenis' },
  TASK_FORCE: { en: 'Task force', id: 'Satuan tugas' },
};

export const DEPLOYMENT_STATUSES: Record<Named<'DeploymentStatus'>, Marked> = {
  EN_ROUTE: { tone: 'waiting', words: { en: 'En route', id: 'Dalam perjalanan' } },
  AVAILABLE: { tone: 'good', words: { en: 'Available', id: 'Tersedia' } },
  ASSIGNED: { tone: 'plain', words: { en: 'Assigned', id: 'Ditugaskan' } },
  OUT_OF_SERVICE: { tone: 'caution', words: { en: 'Out of service', id: 'Tidak beroperasi' } },
  RELEASED: { tone: 'plain', words: { en: 'Released', id: 'Dipulangkan' } },
};

export const PRIORITIES: Record<Named<'Priority'>, Marked> = {
  URGENT: { tone: 'bad', words: { en: 'Urgent', id: 'Mendesak' } },
  ROUTINE: { tone: 'plain', words: { en: 'Routine', id: 'Rutin' } },
  LOW: { tone: 'plain', words: { en: 'Low', id: 'Rendah' } },
};

// prettier-ignore
export const REQUEST_STATES: Record<Named<'ResourceRequestState'>, Marked> = {
  AWAITING_SECTION_CHIEF: { tone: 'waiting', words: { en: 'Awaiting a section chief', id: 'Menunggu kepala bidang' } },
  AWAITING_RESOURCES_UNIT: { tone: 'waiting', words: { en: 'Awaiting the Resources Unit', id: 'Menunggu Unit Sumber Daya' } },
  AWAITING_LOGISTICS: { tone: 'waiting', words: { en: 'Awaiting Logistics', id: 'Menunggu Logistik' } },
  AWAITING_FINANCE: { tone: 'waiting', words: { en: 'Awaiting Finance', id: 'Menunggu Keuangan' } },
  AWAITING_COMMANDER: { tone: 'waiting', words: { en: 'Awaiting the commander', id: 'Menunggu komandan' } },
  APPROVED: { tone: 'good', words: { en: 'Approved, to be ordered', id: 'Disetujui, belum dipesan' } },
  ORDERED: { tone: 'waiting', words: { en: 'Ordered', id: 'Dipesan' } },
  FILLED: { tone: 'good', words: { en: 'Filled', id: 'Terpenuhi' } },
  DENIED: { tone: 'bad', words: { en: 'Refused', id: 'Ditolak' } },
  CANCELLED: { tone: 'plain', words: { en: 'Cancelled', id: 'Dibatalkan' } },
};

export const ORDER_STATES: Record<Named<'ResourceOrderState'>, Marked> = {
  PLACED: { tone: 'waiting', words: { en: 'Placed', id: 'Dipesan' } },
  PARTLY_FILLED: { tone: 'waiting', words: { en: 'Partly filled', id: 'Terpenuhi sebagian' } },
  FILLED: { tone: 'good', words: { en: 'Filled', id: 'Terpenuhi' } },
  DECLINED: { tone: 'bad', words: { en: 'Declined', id: 'Ditolak' } },
  CANCELLED: { tone: 'plain', words: { en: 'Cancelled', id: 'Dibatalkan' } },
};

/** An order that has been open for too long. */
export const STALE: Marked = { tone: 'caution', words: { en: 'Open over 72 hours', id: 'Terbuka lebih dari 72 jam' } };

/** The words alone, as `optionsOf` takes them. */
export function wordsOf<K extends string>(states: Readonly<Record<K, Marked>>): Record<K, Label> {
  return Object.fromEntries(Object.entries<Marked>(states).map(([key, { words }]) => [key, words])) as Record<K, Label>;
}

/** "water tanker, Type 1". */
export function kindAndType({ kind, type }: { readonly kind: string; readonly type?: string | null }): string {
  return type ? `${kind}, ${type}` : kind;
}
