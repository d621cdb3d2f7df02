import { oneOf, row } from '../../core/values/labels';
import { countFrom, line, text, yesNo } from '../../core/values/primitives';
import { checked, list, optional, type ValueOf } from '../../core/values/value-type';
import { authored, compiled, form, nameOf } from '../../records/form';
import { approvedBy, approvedByAny, incidentName, periodBlock, preparedBy } from '../blocks';

// prettier-ignore
export const objective = row('Objective', 'Something that the response is to achieve.', {
  number: [countFrom(1, 999), { en: 'No.', id: 'No.' }, 'What other forms and requests call it. Keep it when the list is put in another order.'],
  objective: [text, { en: 'Objective', id: 'Tujuan' }],
  target: [optional(text), { en: 'Target', id: 'Sasaran' }, 'What is to be reached in this period, in terms that can be measured.'],
  alternatives: [optional(text), { en: 'Alternatives', id: 'Alternatif' }],
});
export type Objective = ValueOf<typeof objective>;

export const objectives = checked(list(objective), (rows) => {
  const repeated = rows.find(({ number }, index) => rows.findIndex((other) => other.number === number) < index);
  return repeated ? `has objective ${repeated.number} twice, and each needs a number of its own` : null;
});

/** The boxes of block 6 and of Formulir 2's block 8. */
export const planPart = oneOf('PlanPart', 'Something that goes with the objectives to make a period’s plan.', {
  ICS_201: { en: 'ICS 201 Incident Briefing', id: 'ICS 201 Informasi Bencana' },
  ICS_203: { en: 'ICS 203 Organization Assignment List', id: 'ICS 203 Susunan Organisasi Komando' },
  ICS_204: { en: 'ICS 204 Assignment List', id: 'ICS 204 Susunan Penugasan' },
  ICS_205: { en: 'ICS 205 Radio Communications Plan', id: 'ICS 205 Jaring Komunikasi' },
  ICS_205A: { en: 'ICS 205A Communications List', id: 'ICS 205A Daftar Komunikasi' },
  ICS_206: { en: 'ICS 206 Medical Plan', id: 'ICS 206 Rencana Medis' },
  ICS_207: { en: 'ICS 207 Organization Chart', id: 'ICS 207 Bagan Organisasi Komando' },
  ICS_208: { en: 'ICS 208 Safety Message', id: 'ICS 208 Pesan Keselamatan' },
  ICS_215: { en: 'ICS 215 Operational Planning Worksheet', id: 'ICS 215 Rencana Kebutuhan' },
  ICS_220: { en: 'ICS 220 Air Operations Summary', id: 'ICS 220 Ringkasan Operasi Udara' },
  MAP: { en: 'Map or chart', id: 'Peta/bagan' },
  WEATHER: { en: 'Weather forecast, tides, currents', id: 'Prakiraan cuaca/pasang/arus' },
});
export type PlanPart = ValueOf<typeof planPart>;

/** The boxes that these forms tick, by their ICS numbers. */
export function boxesFor(forms: readonly string[]): PlanPart[] {
  return planPart.options.filter((box) => forms.some((ics) => box === `ICS_${ics}`));
}

const WITHOUT_A_BOX = ['204A', '208HM', '215A'];

/** The names of those among these forms that a plan takes, but that have no box. */
export function unboxedAmong(forms: readonly string[] = WITHOUT_A_BOX): string[] {
  return WITHOUT_A_BOX.filter((ics) => forms.includes(ics)).map((ics) => nameOf({ ics }));
}

// prettier-ignore
export const ics202 = form(
  {
    ics: '202',
    title: { en: 'Incident Objectives', id: 'Objektif Penanggulangan Insiden' },
    bpbd: { number: '2', title: { en: 'Operation Objectives', id: 'Tujuan Operasi' } },
    preparedBy: 'PLANNING_SECTION_CHIEF',
    per: 'period',
    audience: 'PARTNER',
  },
  {
    incidentName,
    operationalPeriod: periodBlock(2),
    objectives: authored(3, objectives, { en: 'Objectives', id: 'Objektif penanggulangan insiden' }, { required: true, note: 'Most important first.' }),
    commandEmphasis: authored(4, text, { en: 'Command emphasis for the period', id: 'Arahan komando selama periode operasi' }),
    situationalAwareness: authored(4, text, { en: 'General situational awareness', id: 'Informasi situasi secara umum' }, { perishable: true }),
    weatherForecast: authored(4, text, { en: 'Weather forecast for the period', id: 'Ramalan cuaca selama periode operasi' }, { perishable: true }),
    safetyInstructions: authored(4, text, { en: 'Safety instructions', id: 'Instruksi masalah keselamatan' }),
    siteSafetyPlanRequired: authored(5, yesNo, { en: 'Site safety plan required', id: 'Diperlukan rencana keselamatan lokasi' }),
    siteSafetyPlanLocation: authored(5, line, { en: 'Approved site safety plan located at', id: 'Rencana keselamatan lokasi yang disetujui ditempatkan di' }),
    attachments: compiled(6, list(planPart), { en: 'Included in the action plan', id: 'Termasuk dalam rencana operasi' }, { incidental: true, note: 'What has been started or signed.' }),
    otherAttachments: compiled(6, list(line), { en: 'Other attachments', id: 'Lampiran lainnya' }, { incidental: true, note: 'The 204A, 208HM and 215A, and the titles of approved site safety and traffic plans.' }),
    preparation: preparedBy(7),
    approvals: approvedByAny(8, 'INCIDENT_COMMANDER', { en: 'Approved by the Incident Commander', id: 'Disetujui oleh Komandan' }),
    confirmation: approvedBy(8, 'OPERATIONS_SECTION_CHIEF', { en: 'Understood and achievable, by Operations', id: 'Dipahami dan dapat dilaksanakan, oleh Bidang Operasi' }),
  },
);
