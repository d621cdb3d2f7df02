/** Which forms a period's plan is made of. */
import { anyOf } from '../../../core/text';
import { oneOf } from '../../../core/values/labels';
import { line } from '../../../core/values/primitives';
import { checked } from '../../../core/values/value-type';

interface PlanForm {
  readonly ics: string;
  /** No plan is approved without it. Any other is part of the plan once someone has started it. */
  readonly required?: true;
  /** A working paper, which Formulir 8 draws on, but which is not handed out with the IAP. */
  readonly workingPaper?: true;
}

/** In the order that they are bound. */
export const PLAN_FORMS: readonly PlanForm[] = [
  { ics: '202', required: true },
  { ics: '203', required: true },
  { ics: '204', required: true },
  { ics: '204A' },
  { ics: '205' },
  { ics: '205A' },
  { ics: '206' },
  { ics: '207' },
  { ics: '208', required: true },
  { ics: '208HM' },
  { ics: '215A' },
  { ics: '220' },
  { ics: '230' },
  { ics: '215', workingPaper: true },
  { ics: '234', workingPaper: true },
];

/** It belongs to the incident and not to a period, so it never holds a plan back. A plan takes the version that stands. */
export const BRIEFING = '201';

const OPTIONAL = PLAN_FORMS.filter(({ required }) => !required).map(({ ics }) => ics);

export const optionalForm = checked(line, (ics) => (OPTIONAL.includes(ics) ? null : `must be ${anyOf(OPTIONAL)}`));

export const readiness = oneOf('Readiness', 'How far one part of a plan has got.', {
  NOT_STARTED: { en: 'Not started', id: 'Belum dimulai' },
  UNSIGNED: { en: 'Not signed', id: 'Belum ditandatangani' },
  AWAITING_APPROVAL: { en: 'Awaiting approval', id: 'Menunggu persetujuan' },
  OUT_OF_DATE: { en: 'Out of date', id: 'Perlu diperbarui' },
  READY: { en: 'Ready', id: 'Siap' },
});
