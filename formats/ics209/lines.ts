/** A report as text, a line for each block: what radio and CAP both say. */
import { distinct } from '../../core/collections';
import type { Label, Language } from '../../core/language';
import { hazardName } from '../../domain/vocabulary/hazards';
import type { Condition } from '../../forms/planning/ics209/figures';
import type { Wording } from './message';
import { Phrasing, spaced } from './phrasing';
import { isCompared, type WholeReport } from './report';
import { COPIES, MEASURES } from './words';

type Items = readonly (string | null | undefined | false)[];

interface Topic extends Label {
  readonly block: number;
  readonly items: (report: WholeReport, say: Phrasing) => Items;
  /** Always has a line, if only to say that it is unknown or withheld. */
  readonly vital?: boolean;
  /** Too long for radio, which leaves it out. */
  readonly detail?: boolean;
}

const [vital, detail] = [true, true];

function comparedIn(report: WholeReport, block: number): (condition: Condition) => boolean {
  return (condition) => !report.initial && isCompared(report, block, condition);
}

/** In the order in which a center would least want to lose them. Blocks 1 to 3 are the heading. */
// prettier-ignore
const TOPICS: readonly Topic[] = [
  { block: 31, en: 'PUBLIC', id: 'WARGA', vital, items: (r, say) => [...say.people(r.publicStatus, comparedIn(r, 31)), ...say.population(r)] },
  { block: 32, en: 'RESPONDERS', id: 'PETUGAS', vital, items: (r, say) => say.people(r.responderStatus, comparedIn(r, 32)) },
  { block: 7, en: 'SIZE', id: 'LUAS', vital, items: (r, say) => [say.measure(r.size)] },
  { block: 8, en: 'PROGRESS', id: 'KEMAJUAN', vital, items: (r, say) => [say.percent(r.percentContained, 'contained'), say.percent(r.percentCompleted, 'completed')] },
  { block: 45, en: 'COST', id: 'BIAYA', vital, items: (r, say) => [say.money(r.costToDate)] },
  { block: 22, en: 'POSITION', id: 'POSISI', vital, items: (r, say) => [say.point(r.point)] },
  { block: 39, en: 'NEEDS', id: 'KEBUTUHAN', vital, items: (r, say) => say.list(r.criticalNeeds, (need) => say.need(need)) },
  { block: 52, en: 'ON SCENE', id: 'DI LOKASI', vital, items: (r, say) => [r.totalPersonnel != null && spaced(r.totalPersonnel, say.word('people')), ...(r.totalResources ?? []).map((each) => say.resource(each))] },
  { block: 3, en: 'REASON FOR CORRECTION', id: 'ALASAN KOREKSI', items: (r, say) => [r.corrects && (r.corrects.reason ?? say.word('withheld'))] },
  { block: 9, en: 'INCIDENT', id: 'KEJADIAN', items: (r, say) => [r.hazard && hazardName(r.hazard, r.incident)[say.language], r.definition] },
  { block: 25, en: 'LOCATION', id: 'LOKASI', items: (r) => [r.locationDescription] },
  { block: 34, en: 'MEASURES', id: 'TINDAKAN', items: (r, say) => [...(r.threatManagement ?? []).map((each) => MEASURES[each][say.language]), r.otherThreatManagement] },
  { block: 28, en: 'EVENTS', id: 'PERISTIWA', items: (r) => [r.significantEvents] },
  { block: 30, en: 'DAMAGE', id: 'KERUSAKAN', items: (r, say) => [...say.structures(r.structures), r.damageAssessment] },
  { block: 29, en: 'MATERIALS', id: 'BAHAN BERBAHAYA', items: (r) => [r.hazardousMaterials] },
  { block: 29, en: 'QUANTITIES', id: 'BESARAN', items: (r, say) => (r.measures ?? []).map((each) => spaced(each.name, say.measure(each))) },
  { block: 31, en: 'BY SEX AND AGE', id: 'JENIS KELAMIN DAN USIA', detail, items: (r, say) => say.breakdown(r.breakdown) },
  { block: 14, en: 'APPROVED BY', id: 'DISETUJUI', items: (r) => [r.approval?.name] },
  { block: 4, en: 'COMMAND', id: 'KOMANDAN', items: (r) => (r.commanders ?? []).map(({ name, agency }) => `${name} (${agency})`) },
  { block: 17, en: 'COUNTY', id: 'KABUPATEN', items: (r) => [r.county] },
  { block: 18, en: 'CITY', id: 'KOTA', items: (r) => [r.city] },
  { block: 16, en: 'STATE', id: 'PROVINSI', items: (r) => [r.province] },
  { block: 33, en: 'LIFE SAFETY', id: 'ANCAMAN JIWA', items: (r) => [r.threatRemarks] },
  { block: 38, en: 'THREATS', id: 'ANCAMAN', items: (r, say) => say.outlook(r.threatSummary) },
  { block: 41, en: 'PLANNED', id: 'RENCANA', items: (r) => [r.plannedActions] },
  { block: 35, en: 'WEATHER', id: 'CUACA', items: (r) => [r.weather] },
  { block: 36, en: 'OUTLOOK', id: 'PROYEKSI', items: (r, say) => say.outlook(r.projectedActivity) },
  { block: 6, en: 'STARTED', id: 'MULAI', items: (r, say) => [say.time(r.startedAt)] },
  { block: 37, en: 'OBJECTIVES', id: 'TUJUAN', items: (r) => [r.strategicObjectives] },
  { block: 47, en: 'REMARKS', id: 'KETERANGAN', items: (r) => [r.remarks] },
  { block: 42, en: 'FINAL SIZE', id: 'LUAS AKHIR', items: (r, say) => [say.measure(r.projectedFinalSize)] },
  { block: 46, en: 'FINAL COST', id: 'BIAYA AKHIR', items: (r, say) => [say.money(r.projectedFinalCost)] },
  { block: 43, en: 'EXPECTED END', id: 'PERKIRAAN SELESAI', items: (r, say) => [say.time(r.expectedCompletion)] },
  { block: 44, en: 'DEMOBILIZING', id: 'DEMOBILISASI', items: (r, say) => [say.time(r.expectedDemobilization)] },
  { block: 48, en: 'AGENCIES', id: 'INSTANSI', items: (r, say) => (r.commitments ?? []).map((each) => `${each.agencyName} (${each.totalPersonnel} ${say.word('people')})`) },
  { block: 53, en: 'ASSISTING', id: 'MEMBANTU', items: (r) => [...(r.cooperatingOrganizations ?? []), ...(r.otherOrganizations ?? [])] },
  { block: 40, en: 'STRATEGY', id: 'STRATEGI', items: (r) => [r.strategicDiscussion] },
  { block: 5, en: 'ORGANIZATION', id: 'ORGANISASI', items: (r) => [r.managementOrganization] },
  { block: 10, en: 'COMPLEXITY', id: 'KOMPLEKSITAS', items: (r) => [r.complexity] },
  { block: 20, en: 'JURISDICTION', id: 'YURISDIKSI', items: (r) => [r.jurisdiction] },
  { block: 19, en: 'UNIT', id: 'UNIT', items: (r) => [r.unit] },
  { block: 21, en: 'OWNERSHIP', id: 'KEPEMILIKAN', items: (r) => [r.ownership] },
  { block: 23, en: 'GRID', id: 'GRID', items: (r) => [r.gridReference] },
  { block: 26, en: 'UTM', id: 'UTM', items: (r) => [r.utmCoordinates] },
  { block: 24, en: 'LEGAL', id: 'LEGAL', items: (r) => [r.legalDescription] },
  { block: 27, en: 'MAPS', id: 'PETA', items: (r) => [r.geospatialNotes] },
];

export interface Line {
  readonly block: number;
  readonly label: string;
  /** Never empty. Each is on one line, so that typed text cannot pass for another block. */
  readonly items: readonly string[];
  readonly vital: boolean;
  readonly detail: boolean;
}

export const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();

function phrasingOf({ timeZone, incident }: WholeReport, language: Language): Phrasing {
  return new Phrasing(language, timeZone ?? incident.timeZone);
}

/** The topics that have something to say, the most needed first. */
export function linesOf(report: WholeReport, language: Language): Line[] {
  const say = phrasingOf(report, language);
  return TOPICS.flatMap(({ block, items, vital = false, detail = false, [language]: label }) => {
    const known = items(report, say).flatMap((item) => (item && oneLine(item)) || []);
    if (known.length > 0) return { block, label, vital, detail, items: known };
    if (!vital) return [];
    return {
      block,
      label,
      vital,
      detail,
      items: [say.word(report.withheldBlocks.includes(block) ? 'withheld' : 'unknown')],
    };
  });
}

export function lineText({ block, label, items }: Line): string {
  return `${block} ${label}: ${items.join('; ')}`;
}

export function inBlockOrder(lines: readonly Line[]): Line[] {
  return [...lines].sort((one, other) => one.block - other.block);
}

/** What keeps a drill from passing for real, a draft or a snapshot for approved, and a corrected report for true. */
export function cautionsOf(report: WholeReport, language: Language): string[] {
  const say = phrasingOf(report, language);
  const { state, exercise, correctedBy } = report;
  return [
    ...(exercise ? [say.word('exercise')] : []),
    ...(state === 'APPROVED' ? [] : [say.word(state)]),
    ...(correctedBy ? [spaced(say.word('correctedBy'), correctedBy.number)] : []),
  ];
}

/** One line for a copy that was asked for as an audience gets it, and none for any other. */
export function markingOf({ audience }: WholeReport, { language, marked }: Wording): string[] {
  return marked ? [COPIES[audience][language]] : [];
}

/** `ICS 209 NO 3 UPDATE`, or `ICS 209 NO 4 CORRECTION OF NO 3`. */
export function titleOf(report: WholeReport, language: Language): string {
  const say = phrasingOf(report, language);
  const { number, initial, final, corrects } = report;
  const correction = corrects && spaced(say.word('corrects'), corrects.number);
  const kinds = [initial && say.word('initial'), final && say.word('final'), correction].filter(Boolean).join('/');
  return spaced('ICS 209', number != null && `NO ${number}`, kinds || say.word('update'));
}

/** Which report this is. */
export function headingOf(report: WholeReport, language: Language): string[] {
  const say = phrasingOf(report, language);
  const { incidentName, incidentNumber, asOf, source } = report;
  return [
    ...cautionsOf(report, language),
    `${titleOf(report, language)}: ${incidentName} (${incidentNumber})`,
    spaced(say.word('asOf'), say.time(asOf), source && `${say.word('source')} ${source}`),
  ].map(oneLine);
}

/** `4-5,10,12`. */
export function blockRanges(blocks: readonly number[]): string {
  const sorted = distinct(blocks).sort((one, other) => one - other);
  const firsts = sorted.filter((block) => !sorted.includes(block - 1));
  const lasts = sorted.filter((block) => !sorted.includes(block + 1));
  return firsts.map((first, index) => (first === lasts[index] ? first : `${first}-${lasts[index] ?? ''}`)).join(',');
}

/** One line, or none where nothing is withheld. */
export function withheldNote(report: WholeReport, language: Language): string[] {
  const blocks = blockRanges(report.withheldBlocks);
  return blocks ? [`${phrasingOf(report, language).word('withheldBlocks')} ${blocks}`] : [];
}
