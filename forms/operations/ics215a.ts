import { oneOf, row } from '../../core/values/labels';
import { id, instant, line, text } from '../../core/values/primitives';
import { list, optional, type ValueOf } from '../../core/values/value-type';
import { compiled, form, stamped } from '../../records/form';
import { approvedBy, incidentName, incidentNumber, periodBlock, preparedBy } from '../blocks';

export const riskLevel = oneOf(
  'RiskLevel',
  'How likely a hazard is to do harm, and how much, before it is mitigated.',
  {
    EXTREME: { en: 'Extreme', id: 'Ekstrem' },
    HIGH: { en: 'High', id: 'Tinggi' },
    MEDIUM: { en: 'Medium', id: 'Sedang' },
    LOW: { en: 'Low', id: 'Rendah' },
  },
);
export type RiskLevel = ValueOf<typeof riskLevel>;

const AREA = { en: 'Incident area', id: 'Area insiden' };
const HAZARDS = { en: 'Hazards/risks', id: 'Bahaya/risiko' };
const MITIGATIONS = { en: 'Mitigations', id: 'Mitigasi' };

export const HAZARD_COLUMNS = {
  hazard: [text, HAZARDS, 'What the work exposes people or equipment to.'],
  risk: [optional(riskLevel), { en: 'Risk level', id: 'Tingkat risiko' }],
  mitigation: [optional(text), MITIGATIONS, 'Such as protective equipment, a buddy system or an escape route.'],
} as const;

/** The gravest first. Those that nobody has rated come last. */
export function byRisk(one: { risk?: RiskLevel | null }, other: { risk?: RiskLevel | null }): number {
  const rank = (risk?: RiskLevel | null): number => (risk ? riskLevel.options.indexOf(risk) : riskLevel.options.length);
  return rank(one.risk) - rank(other.risk);
}

const analysisLine = row('Ics215ALine', 'One hazard of one piece of work; or work that nobody has analyzed yet.', {
  workAssignmentId: [id, 'The work, on the ICS 215.'],
  area: [line, AREA, 'The division or group.'],
  task: [text, { en: 'Work assignment', id: 'Penugasan kerja' }],
  ...HAZARD_COLUMNS,
  hazard: [optional(text), HAZARDS, 'Null where the work has no analysis.'],
});
export type AnalysisLine = ValueOf<typeof analysisLine>;

// prettier-ignore
export const ics215a = form(
  {
    ics: '215A',
    title: { en: 'Incident Action Plan Safety Analysis', id: 'Analisis Keselamatan Rencana Aksi Insiden' },
    preparedBy: 'SAFETY_OFFICER',
    per: 'period',
    audience: 'PARTNER',
  },
  {
    incidentName,
    incidentNumber,
    preparedAt: stamped(3, instant, { en: 'Date/time prepared', id: 'Tanggal/jam disiapkan' }),
    operationalPeriod: periodBlock(4),
    analysis: compiled(5, list(analysisLine), AREA, { spans: { 6: HAZARDS, 7: MITIGATIONS }, note: 'In the order of the ICS 215, with each piece of work’s gravest hazard first.' }),
    preparation: preparedBy(8),
    approval: approvedBy(8, 'OPERATIONS_SECTION_CHIEF', { en: 'Co-signed by', id: 'Ditandatangani bersama oleh' }),
  },
);
