import { geometry } from '../../../core/values/geometry';
import { interval, measure, money, point } from '../../../core/values/measures';
import { count, instant, integer, line, percent, text, timeZone, yesNo } from '../../../core/values/primitives';
import { list, optional, type ValuesOf } from '../../../core/values/value-type';
import { signatureFor } from '../../../domain/vocabulary/chain-of-command';
import { hazard } from '../../../domain/vocabulary/hazards';
import { authored, compiled, detail, form, identifying, stamped } from '../../../records/form';
import { measuresByArea, publicByArea, structuresByArea } from './areas';
import { agencyCommitment, basis, commander, outlook, resourceCount, resourceNeed, threatMeasure } from './block-types';
import { correction } from './correction';
import { groupCount, measured, POPULATION, statusSummary, structureCount } from './figures';

const PUBLIC = { audience: 'PUBLIC' } as const;
const PREPARER = 'SITUATION_UNIT_LEADER';
export const APPROVER = 'PLANNING_SECTION_CHIEF';

const STARRED = { required: true } as const;
const FROM_REGION = {
  ...PUBLIC,
  ...STARRED,
  note: 'Taken from an Indonesian incident’s region unless typed.',
} as const;

const APART = { note: 'It is no part of the block’s sum.' } as const;
const BY_AREA = { en: 'By area', id: 'Per wilayah' };

// prettier-ignore
export const ics209 = form(
  {
    ics: '209',
    title: { en: 'Incident Status Summary', id: 'Ringkasan Status Insiden' },
    preparedBy: PREPARER,
    audience: 'COORDINATION',
  },
  {
    incidentName: identifying(1, line, { en: 'Incident name', id: 'Nama insiden' }),
    incidentNumber: identifying(2, line, { en: 'Incident number', id: 'Nomor insiden' }),
    number: identifying(3, optional(count), { en: 'Report version', id: 'Versi laporan' }, '1, 2, 3 … for each incident, with no gap. Null until approved.'),
    initial: identifying(3, yesNo, { en: 'Initial', id: 'Awal' }),
    final: identifying(3, yesNo, { en: 'Final', id: 'Akhir' }),
    corrects: identifying(3, optional(correction), { en: 'Correction of', id: 'Koreksi atas' }, 'Null unless it was sent as a correction.'),
    commanders: compiled(4, list(commander), { en: 'Incident commanders and their agencies', id: 'Komandan insiden dan badan atau organisasi' }, STARRED),
    managementOrganization: authored(5, line, { en: 'Incident management organization', id: 'Organisasi manajemen insiden' }),
    startedAt: compiled(6, instant, { en: 'Incident start', id: 'Tanggal/jam terjadi insiden' }, { ...PUBLIC, ...STARRED }),
    timeZone: compiled(6, timeZone, { en: 'Time zone', id: 'Zona waktu' }),
    size: authored(7, measure, { en: 'Current size or area involved', id: 'Ukuran insiden saat ini atau area terdampak' }, PUBLIC),
    percentContained: authored(8, percent, { en: 'Percent contained', id: 'Persen teratasi' }, PUBLIC),
    percentCompleted: authored(8, percent, { en: 'Percent completed', id: 'Persen terselesaikan' }),
    definition: authored(9, text, { en: 'Incident definition', id: 'Informasi tentang insiden' }, { ...PUBLIC, ...STARRED }),
    hazard: compiled(9, hazard, { en: 'Hazard', id: 'Jenis bencana' }),
    complexity: authored(10, line, { en: 'Complexity level', id: 'Tingkat kompleksitas insiden' }),
    period: compiled(11, interval, { en: 'For time period', id: 'Untuk periode' }, { ...PUBLIC, ...STARRED, note: 'From the previous approved report, or the incident’s start, to this one.' }),

    preparation: stamped(12, signatureFor(PREPARER), { en: 'Prepared by', id: 'Disiapkan oleh' }, STARRED),
    submittedAt: stamped(13, instant, { en: 'Date and time submitted', id: 'Tanggal/jam diserahkan' }, { ...PUBLIC, ...STARRED }),
    approval: { ...stamped(14, signatureFor(APPROVER), { en: 'Approved by', id: 'Disetujui oleh' }), approver: APPROVER, ...STARRED, note: 'An imported report has none.' },
    sentTo: compiled(15, list(line), { en: 'Centers sent to', id: 'Lokasi utama, organisasi, atau agensi yang dikirimi' }, STARRED),

    province: authored(16, line, { en: 'State or province', id: 'Negara bagian atau provinsi' }, FROM_REGION),
    county: authored(17, line, { en: 'County, regency or district', id: 'Kabupaten/kecamatan' }, FROM_REGION),
    city: authored(18, line, { en: 'City', id: 'Kota' }, FROM_REGION),
    unit: authored(19, line, { en: 'Unit or other', id: 'Unit atau lainnya' }),
    jurisdiction: authored(20, line, { en: 'Incident jurisdiction', id: 'Yurisdiksi insiden' }, { ...STARRED, note: 'The lead agency unless typed.' }),
    ownership: authored(21, line, { en: 'Ownership of the location', id: 'Kepemilikan lokasi insiden' }),
    point: compiled(22, point, { en: 'Longitude and latitude', id: 'Bujur dan lintang' }, PUBLIC),
    gridReference: authored(23, line, { en: 'National grid reference', id: 'Referensi jaringan nasional' }),
    legalDescription: authored(24, line, { en: 'Legal description', id: 'Deskripsi legal' }),
    locationDescription: authored(25, text, { en: 'Short description of the location or area', id: 'Deskripsi singkat lokasi atau area' }, { ...PUBLIC, ...STARRED }),
    utmCoordinates: authored(26, line, { en: 'UTM coordinates', id: 'Koordinat UTM' }),
    geospatialNotes: authored(27, text, { en: 'Geospatial data included', id: 'Data geospasial elektronik yang disertakan' }),
    perimeter: authored(27, geometry, { en: 'Perimeter', id: 'Perimeter insiden' }, { note: 'A report carries it simplified, to stay small.' }),

    significantEvents: authored(28, text, { en: 'Significant events for the period', id: 'Peristiwa penting untuk periode waktu yang dilaporkan' }, { ...PUBLIC, ...STARRED }),
    hazardousMaterials: authored(29, text, { en: 'Primary materials or hazards involved', id: 'Bahan utama berbahaya yang terlibat' }),
    measures: compiled(29, list(measured), { en: 'The incident’s own measures', id: 'Besaran khusus insiden' }),
    measuresByArea: detail(29, measuresByArea, BY_AREA),
    damageAssessment: authored(30, text, { en: 'Damage assessment', id: 'Informasi penilaian kerusakan' }, PUBLIC),
    structures: compiled(30, list(structureCount), { en: 'Structural summary', id: 'Ringkasan struktural' }),
    structuresByArea: detail(30, structuresByArea, BY_AREA),
    publicStatus: compiled(31, statusSummary, { en: 'Public status summary', id: 'Ringkasan status publik' }, STARRED),
    affected: compiled(31, integer, POPULATION.affected, APART),
    affectedHouseholds: compiled(31, integer, POPULATION.affectedHouseholds, APART),
    displacedHouseholds: compiled(31, integer, POPULATION.displacedHouseholds, APART),
    breakdown: compiled(31, list(groupCount), { en: 'By sex and age', id: 'Menurut jenis kelamin dan usia' }, APART),
    publicByArea: detail(31, publicByArea, BY_AREA),
    responderStatus: compiled(32, statusSummary, { en: 'Responder status summary', id: 'Ringkasan status responder' }, STARRED),
    threatRemarks: authored(33, text, { en: 'Remarks on threats to life, safety and health', id: 'Keterangan status ancaman jiwa, keselamatan, dan kesehatan' }),
    threatManagement: authored(34, list(threatMeasure), { en: 'Management of threats to life, safety and health', id: 'Manajemen ancaman kehidupan, keselamatan, dan kesehatan' }, { ...PUBLIC, ...STARRED }),
    otherThreatManagement: authored(34, text, { en: 'Other measures', id: 'Tindakan lainnya' }),
    weather: authored(35, text, { en: 'Weather concerns', id: 'Masalah cuaca' }, PUBLIC),
    projectedActivity: authored(36, outlook, { en: 'Projected activity, movement, escalation or spread', id: 'Proyeksi aktivitas insiden, potensi, pergerakan, eskalasi atau penyebaran' }),
    strategicObjectives: authored(37, text, { en: 'Strategic objectives', id: 'Tujuan strategis' }),
    threatSummary: authored(38, outlook, { en: 'Current threats and risks', id: 'Ringkasan ancaman insiden dan informasi risiko saat ini' }),
    criticalNeeds: compiled(39, list(resourceNeed), { en: 'Critical resource needs', id: 'Kebutuhan sumber daya kritis' }, { note: 'Most urgent first.' }),
    strategicDiscussion: authored(40, text, { en: 'Strategic discussion', id: 'Diskusi strategis' }),
    plannedActions: authored(41, text, { en: 'Planned actions for the next operational period', id: 'Tindakan yang direncanakan untuk periode operasional berikutnya' }),
    projectedFinalSize: authored(42, measure, { en: 'Projected final size or area', id: 'Proyeksi ukuran lokasi/area insiden' }),
    expectedCompletion: authored(43, instant, { en: 'Anticipated completion date', id: 'Tanggal penyelesaian penanggulangan insiden yang diantisipasi' }),
    expectedDemobilization: authored(44, instant, { en: 'Projected start of significant demobilization', id: 'Tanggal dimulainya demobilisasi sumber daya signifikan yang diproyeksikan' }),
    costToDate: compiled(45, money, { en: 'Estimated costs to date', id: 'Perkiraan biaya insiden hingga saat ini' }, { note: 'Null while no cost has been recorded or stated.' }),
    costToDateBasis: compiled(45, basis, { en: 'Basis of the costs to date', id: 'Dasar perkiraan biaya' }),
    projectedFinalCost: compiled(46, money, { en: 'Projected final cost', id: 'Proyeksi perkiraan biaya final insiden' }),
    projectedFinalCostBasis: compiled(46, basis, { en: 'Basis of the final cost', id: 'Dasar proyeksi biaya' }),
    remarks: authored(47, text, { en: 'Remarks', id: 'Keterangan' }),

    commitments: compiled(48, list(agencyCommitment), { en: 'Agency or organization', id: 'Badan atau organisasi' }, {
      note: 'What has checked in and is not released, an entry an agency.',
      spans: {
        49: { en: 'Resources', id: 'Sumber daya' },
        50: { en: 'Additional personnel', id: 'Personel tambahan' },
        51: { en: 'Total personnel', id: 'Total personel' },
      },
    }),
    totalResources: compiled(52, list(resourceCount), { en: 'Total resources', id: 'Total sumber daya' }),
    totalPersonnel: compiled(52, integer, { en: 'Total personnel', id: 'Total personel' }, { note: 'The total of column 51, unless one is stated. Null until anyone has checked in.' }),
    totalPersonnelBasis: compiled(52, basis, { en: 'Basis of the total personnel', id: 'Dasar total personel' }),
    cooperatingOrganizations: compiled(53, list(line), { en: 'Cooperating and assisting organizations not listed above', id: 'Organisasi yang bekerjasama dan pihak tambahan yang membantu yang tidak tercantum di atas' }),
    otherOrganizations: authored(53, list(line), { en: 'Organizations that are not on the hub', id: 'Organisasi di luar hub' }),
  },
);

export type Ics209Values = ValuesOf<typeof ics209.storedFields>;
