import { geometry } from '../../../core/values/geometry';
import { row } from '../../../core/values/labels';
import { money, point } from '../../../core/values/measures';
import { count, id, line, text } from '../../../core/values/primitives';
import { list, optional, type ValueOf } from '../../../core/values/value-type';
import { attachmentRef } from '../../../domain/vocabulary/attachments';
import { position } from '../../../domain/vocabulary/chain-of-command';
import { authored, compiled, form } from '../../../records/form';
import { approvedByAny, incidentName, incidentNumber, periodBlock, preparedBy } from '../../blocks';
import { optionalForm } from './contents';

const planContent = row('PlanContent', 'One signed version that a plan is made of.', {
  form: [line, { en: 'Form', id: 'Formulir' }, 'Its ICS number.'],
  part: [optional(line), { en: 'For', id: 'Untuk' }, 'Its division, where each has one.'],
  revision: [count, { en: 'Revision', id: 'Revisi' }],
  documentId: [id, 'For its form’s own query, such as `ics202`.'],
});
export type PlanContent = ValueOf<typeof planContent>;

const duty = row('PlanDuty', 'What one position is to do.', {
  position: [position, { en: 'Position', id: 'Jabatan' }],
  duties: [text, { en: 'Duties', id: 'Uraian tugas' }],
});

const source = row('PlanFund', 'A source of money.', {
  name: [line, { en: 'Source', id: 'Sumber anggaran' }],
  ceiling: [money, { en: 'Ceiling', id: 'Pagu' }],
});

const PERISHABLE = { perishable: true } as const;

/** Blocks 5 to 11 are the seven parts of Formulir 8. What other forms hold is not typed again: printing fills it in. */
// prettier-ignore
export const iap = form(
  {
    ics: 'IAP',
    typeName: 'Iap',
    title: { en: 'Incident Action Plan', id: 'Rencana Aksi Insiden' },
    bpbd: { number: '8', title: { en: 'Disaster Emergency Operations Plan', id: 'Rencana Operasi Darurat Bencana' } },
    per: 'period',
    preparedBy: 'PLANNING_SECTION_CHIEF',
    audience: 'PARTNER',
  },
  {
    incidentName,
    incidentNumber,
    operationalPeriod: periodBlock(3),
    periodNumber: compiled(3, count, { en: 'Period number', id: 'Periode ke' }),

    reference: authored(4, line, { en: 'Plan number', id: 'Nomor' }, PERISHABLE),
    codeName: authored(4, line, { en: 'Code name', id: 'Sandi operasi' }),
    baseMap: authored(4, line, { en: 'Map, with its scale and year', id: 'Peta, skala dan tahun' }),
    decrees: compiled(4, list(line), { en: 'Emergency decrees', id: 'Penetapan status darurat' }),
    legalBasis: authored(4, text, { en: 'Other legal basis', id: 'Dasar hukum lainnya' }),

    developments: authored(5, text, { en: 'Situation', id: 'Situasi' }, { ...PERISHABLE, note: 'What has happened since the ICS 201.' }),
    policy: authored(5, text, { en: 'Government policy', id: 'Kebijakan pemerintah' }),
    mission: authored(6, text, { en: 'Main task', id: 'Tugas pokok' }),
    concept: authored(7, text, { en: 'Concept of operations', id: 'Konsep operasi' }),
    instructions: authored(7, text, { en: 'Instructions and coordination', id: 'Instruksi dan koordinasi' }),
    administration: authored(8, text, { en: 'Administration and logistics', id: 'Administrasi dan logistik' }),
    budget: authored(9, text, { en: 'Budget', id: 'Anggaran' }, { audience: 'COMMAND' }),
    funds: compiled(9, list(source), { en: 'Sources of money', id: 'Sumber anggaran' }),
    control: authored(10, text, { en: 'Command and control', id: 'Komando dan pengendalian' }),
    controlCenter: authored(10, text, { en: 'Control center', id: 'Pusat pengendalian' }, { note: 'Its address and telephone.' }),
    closing: authored(11, text, { en: 'Closing', id: 'Penutup' }),
    duties: authored(12, list(duty), { en: 'Duties of officers', id: 'Penjabaran tugas pejabat operasi' }, { note: 'Annex C.' }),

    map: authored(13, attachmentRef, { en: 'Map', id: 'Peta' }, { note: 'An attachment. Without one, the perimeter and the point are drawn.' }),
    perimeter: compiled(13, geometry, { en: 'Perimeter', id: 'Perimeter insiden' }),
    point: compiled(13, point, { en: 'Position', id: 'Koordinat' }),
    order: authored(14, attachmentRef, { en: 'Letter of command', id: 'Surat perintah' }, { note: 'Annex A.' }),
    attachments: authored(14, list(attachmentRef), { en: 'Other attachments', id: 'Lampiran lainnya' }, { note: 'Site safety, traffic and other plans.' }),
    contents: compiled(15, list(planContent), { en: 'Approved forms', id: 'Formulir yang telah disetujui' }, { note: 'Signing the plan fixes these versions.' }),
    omitted: authored(15, list(optionalForm), { en: 'Left out', id: 'Tidak dilampirkan' }, { ...PERISHABLE, note: 'Forms that have been started, but are not to be part of it.' }),

    preparation: preparedBy(16),
    approvals: approvedByAny(17, 'INCIDENT_COMMANDER', { en: 'Approved by', id: 'Ditetapkan oleh' }),
  },
);
