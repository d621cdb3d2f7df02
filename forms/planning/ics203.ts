import { mapValues } from '../../core/collections';
import { list } from '../../core/values/value-type';
import type { Position } from '../../domain/vocabulary/positions';
import type { DocumentValues } from '../../records/documents/kind';
import { compiled, form } from '../../records/form';
import { incidentName, periodBlock, preparedBy } from '../blocks';
import { chartOf, everyBox } from './chart';
import { isUnder, staffLine, type StaffLine } from './staff';

// prettier-ignore
export const ics203 = form(
  {
    ics: '203',
    title: { en: 'Organization Assignment List', id: 'Daftar Penugasan Organisasi' },
    bpbd: { number: '3', title: { en: 'Command Organization', id: 'Susunan Organisasi Komando' } },
    preparedBy: 'RESOURCES_UNIT_LEADER',
    per: 'period',
    audience: 'PARTNER',
  },
  {
    incidentName,
    operationalPeriod: periodBlock(2),
    command: compiled(3, list(staffLine), { en: 'Incident commanders and command staff', id: 'Komandan dan staf komando' }, { required: true, note: 'With the chief of intelligence and investigations, if there is one.' }),
    representatives: compiled(4, list(staffLine), { en: 'Agency and organization representatives', id: 'Perwakilan instansi/lembaga' }),
    planning: compiled(5, list(staffLine), { en: 'Planning Section', id: 'Bidang Perencanaan' }),
    logistics: compiled(6, list(staffLine), { en: 'Logistics Section', id: 'Bidang Logistik dan Peralatan' }),
    operations: compiled(7, list(staffLine), { en: 'Operations Section', id: 'Bidang Operasi' }),
    finance: compiled(8, list(staffLine), { en: 'Finance/Administration Section', id: 'Bidang Administrasi Keuangan' }),
    preparation: preparedBy(9),
  },
);

/** Who heads each block but the third, which has everyone else. */
const HEADS = {
  representatives: 'AGENCY_REPRESENTATIVE',
  planning: 'PLANNING_SECTION_CHIEF',
  logistics: 'LOGISTICS_SECTION_CHIEF',
  operations: 'OPERATIONS_SECTION_CHIEF',
  finance: 'FINANCE_SECTION_CHIEF',
} satisfies Record<string, Position>;

export function bySection(staff: readonly StaffLine[]): DocumentValues<typeof ics203> {
  // In the chart's order, so that each division comes under its own branch.
  const listed = everyBox(chartOf(staff)).flatMap(({ people }) => people);
  return {
    command: listed.filter((person) => !Object.values(HEADS).some((head) => isUnder(head, person))),
    ...mapValues(HEADS, (head) => listed.filter((person) => isUnder(head, person))),
  };
}
