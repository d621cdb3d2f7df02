import { oneOf, row } from '../../core/values/labels';
import { instant, line, text, yesNo } from '../../core/values/primitives';
import { list, optional } from '../../core/values/value-type';
import { attachmentRef } from '../../domain/vocabulary/attachments';
import { authored, compiled, form, stamped } from '../../records/form';
import { approvedBy, incidentName, periodBlock, preparedBy } from '../blocks';

const ppeLevel = oneOf('PpeLevel', 'A level of personal protective equipment, from A, the highest, to D.', {
  A: { en: 'A', id: 'A' },
  B: { en: 'B', id: 'B' },
  C: { en: 'C', id: 'C' },
  D: { en: 'D', id: 'D' },
});

const suitedResponder = row('SuitedResponder', 'A member of an entry team or a decontamination element.', {
  name: [line, { en: 'Name', id: 'Nama' }],
  ppeLevel: [optional(ppeLevel), { en: 'PPE level', id: 'Level APD' }],
});

const otherPost = row('HazmatPost', 'A further post in the hazmat group.', {
  post: [line, { en: 'Position', id: 'Posisi' }],
  name: [line, { en: 'Name', id: 'Nama' }],
});

/** Data sheets give these with their units, and often as ranges or bounds. */
const property = optional(line);

const material = row('HazardousMaterial', 'A material on the site. Its properties are text, with their units.', {
  name: [line, { en: 'Material', id: 'Material' }],
  container: [property, { en: 'Container type', id: 'Jenis wadah' }],
  quantity: [property, { en: 'Qty.', id: 'Jumlah' }],
  physicalState: [property, { en: 'Phys. state', id: 'Wujud fisik' }],
  ph: [property, { en: 'pH', id: 'pH' }],
  idlh: [property, { en: 'IDLH', id: 'IDLH' }, 'The concentration that is immediately dangerous to life or health.'],
  flashPoint: [property, { en: 'F.P.', id: 'F.P.' }],
  ignitionTemperature: [property, { en: 'I.T.', id: 'I.T.' }],
  vaporPressure: [property, { en: 'V.P.', id: 'V.P.' }],
  vaporDensity: [property, { en: 'V.D.', id: 'V.D.' }],
  specificGravity: [property, { en: 'S.G.', id: 'S.G.' }],
  lowerExplosiveLimit: [property, { en: 'LEL', id: 'LEL' }],
  upperExplosiveLimit: [property, { en: 'UEL', id: 'UEL' }],
});

const COMMENT = { en: 'Comment', id: 'Catatan' };
const PEOPLE_ON_SHIFT = { perishable: true };
const FROM_THE_205 = { note: 'Unless it is typed, it comes from the period’s signed ICS 205.' };

// prettier-ignore
export const ics208hm = form(
  {
    ics: '208HM',
    title: { en: 'Site Safety and Control Plan', id: 'Rencana Keselamatan dan Pengendalian Lokasi' },
    preparedBy: 'HAZMAT_GROUP_SUPERVISOR',
    per: 'period',
    audience: 'PARTNER',
  },
  {
    incidentName,
    preparedAt: stamped(2, instant, { en: 'Date prepared', id: 'Tanggal disiapkan' }),
    operationalPeriod: periodBlock(3),
    location: authored(4, text, { en: 'Incident location', id: 'Lokasi insiden' }, { required: true }),

    commander: compiled(5, line, { en: 'Incident Commander', id: 'Komandan' }),
    groupSupervisor: compiled(6, line, { en: 'HM Group Supervisor', id: 'Supervisor Grup B3' }),
    technicalSpecialist: authored(7, line, { en: 'Technical Specialist, HM reference', id: 'Tenaga Ahli Referensi B3' }),
    safetyOfficer: compiled(8, line, { en: 'Safety Officer', id: 'Kepala Keselamatan dan Keamanan' }),
    entryLeader: authored(9, line, { en: 'Entry Leader', id: 'Ketua Tim Masuk' }),
    accessControlLeader: authored(10, line, { en: 'Site Access Control Leader', id: 'Ketua Pengendalian Akses Lokasi' }),
    assistantSafetyOfficer: authored(11, line, { en: 'Assistant Safety Officer, HM', id: 'Asisten Keselamatan B3' }, { note: 'Unless it is typed, whoever holds that position.' }),
    decontaminationLeader: authored(12, line, { en: 'Decontamination Leader', id: 'Ketua Dekontaminasi' }),
    refugeAreaManager: authored(13, line, { en: 'Safe Refuge Area Manager', id: 'Pengelola Area Perlindungan' }),
    environmentalHealth: authored(14, line, { en: 'Environmental Health', id: 'Kesehatan Lingkungan' }),
    otherPosts: authored(15, list(otherPost), { en: 'Other positions', id: 'Posisi lainnya' }, { spans: { 16: { en: 'Other positions', id: 'Posisi lainnya' } } }),
    entryTeam: authored(17, list(suitedResponder), { en: 'Entry team (buddy system)', id: 'Tim masuk (sistem berpasangan)' }, PEOPLE_ON_SHIFT),
    decontaminationTeam: authored(18, list(suitedResponder), { en: 'Decontamination element', id: 'Unsur dekontaminasi' }, PEOPLE_ON_SHIFT),

    materials: authored(19, list(material), { en: 'Materials', id: 'Material' }, { required: true }),
    materialsComment: authored(19, text, COMMENT),

    lelInstruments: authored(20, line, { en: 'LEL instruments', id: 'Instrumen LEL' }),
    oxygenInstruments: authored(21, line, { en: 'Oxygen instruments', id: 'Instrumen oksigen' }),
    toxicityInstruments: authored(22, line, { en: 'Toxicity/PPM instruments', id: 'Instrumen toksisitas/PPM' }),
    radiologicalInstruments: authored(23, line, { en: 'Radiological instruments', id: 'Instrumen radiologi' }),
    monitoringComment: authored(23, text, { en: 'Comment on monitoring', id: 'Catatan pemantauan' }),

    standardDecontamination: authored(24, yesNo, { en: 'Standard decontamination procedures', id: 'Prosedur standar dekontaminasi' }),
    decontaminationComment: authored(24, text, COMMENT),

    commandFrequency: authored(25, text, { en: 'Command frequency', id: 'Frekuensi komando' }, FROM_THE_205),
    tacticalFrequency: authored(26, text, { en: 'Tactical frequency', id: 'Frekuensi taktis' }, FROM_THE_205),
    entryFrequency: authored(27, text, { en: 'Entry frequency', id: 'Frekuensi tim masuk' }),

    medicalMonitoring: authored(28, yesNo, { en: 'Medical monitoring', id: 'Pemantauan medis' }),
    treatmentInPlace: authored(29, yesNo, { en: 'Medical treatment and transport in place', id: 'Perawatan medis dan transportasi di tempat' }),
    medicalComment: authored(29, text, COMMENT),

    siteMap: authored(30, attachmentRef, { en: 'Site map', id: 'Peta lokasi' }, { note: 'An attached image or GeoJSON file.' }),
    weather: authored(30, text, { en: 'Weather', id: 'Cuaca' }, { perishable: true }),
    commandPost: authored(30, text, { en: 'Command post', id: 'Pos komando' }),
    zones: authored(30, text, { en: 'Zones', id: 'Zona' }),
    assemblyAreas: authored(30, text, { en: 'Assembly areas', id: 'Titik kumpul' }),
    escapeRoutes: authored(30, text, { en: 'Escape routes', id: 'Rute pelarian' }),
    otherFeatures: authored(30, text, { en: 'Other', id: 'Lainnya' }),

    entryObjectives: authored(31, text, { en: 'Entry objectives', id: 'Tujuan masuk' }, { required: true }),

    practicesModified: authored(32, yesNo, { en: 'Modifications to documented SOPs or work practices', id: 'Modifikasi SOP atau praktik kerja terdokumentasi' }),
    practicesComment: authored(32, text, COMMENT),

    emergencyProcedures: authored(33, text, { en: 'Emergency procedures', id: 'Prosedur darurat' }, { required: true }),

    safetyApproval: approvedBy(34, 'ASSISTANT_SAFETY_OFFICER', { en: 'Assistant Safety Officer, HM', id: 'Asisten Keselamatan B3' }),
    briefedAt: authored(34, instant, { en: 'Safety briefing completed', id: 'Pengarahan keselamatan selesai' }, { perishable: true }),
    preparation: preparedBy(35),
    approval: approvedBy(36, 'INCIDENT_COMMANDER', { en: 'Incident Commander', id: 'Komandan' }),
  },
);
