import type { Content } from 'pdfmake/interfaces';
import { groupsOf } from '../../../core/collections';
import type { StaffLine } from '../../../forms/planning/staff';
import type { Pen } from '../pen';

const AGENCY = { en: 'Where no agency is named', id: 'Bila instansi tidak disebut' } as const;
const TRAINEE = { en: '(T): trainee', id: '(T): dalam pelatihan' } as const;

/** The agency of most, which a chart or a list names once, in its key. */
export function usualAgency(staff: readonly StaffLine[]): string | undefined {
  const [most] = groupsOf(staff, ({ agency }) => agency).sort((one, other) => other.length - one.length);
  return most?.[0].agency;
}

export function keyTo({ say }: Pen, staff: readonly StaffLine[]): Content {
  const usual = usualAgency(staff);
  const notes = [usual && `${say(AGENCY)}: ${usual}`, staff.some(({ name }) => name.endsWith('(T)')) && say(TRAINEE)];
  return { text: notes.filter(Boolean).join(' · '), style: 'caption', marginTop: 4 };
}
