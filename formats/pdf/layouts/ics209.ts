import type { Label } from '../../../core/language';
import { hazardName } from '../../../domain/vocabulary/hazards';
import { basis, type Basis } from '../../../forms/planning/ics209/block-types';
import { ics209 } from '../../../forms/planning/ics209/form';
import { blockHeading, blockPieces, fieldPiece, headingOf, isWithheld } from '../blocks';
import { box, captioned, checkbox, inColumns, sideBySide, under, type Box, type Piece } from '../boxes';
import { layoutOf } from '../layout';
import { INK } from '../look';
import { inWords, labelledLine } from '../values';
import { WORDS } from '../words';
import { areaPieces } from './ics209-areas';
import {
  annotationsOf,
  commitmentTable,
  populationPieces,
  statusTable,
  structureTable,
  type Report,
} from './ics209-tables';

const SECTIONS = {
  approval: { en: 'Approval and routing', id: 'Persetujuan dan pengiriman' },
  location: { en: 'Incident location', id: 'Lokasi insiden' },
  summary: { en: 'Incident summary', id: 'Ringkasan insiden' },
  decisions: { en: 'Additional decision support', id: 'Informasi pendukung keputusan' },
  resources: { en: 'Incident resource commitment', id: 'Komitmen sumber daya insiden' },
} as const;

function versionBox(report: Report): Box {
  const { say, values } = report;
  const ticks = [
    checkbox(say({ en: 'Initial', id: 'Awal' }), values.initial === true),
    checkbox(say({ en: 'Update', id: 'Pembaruan' }), values.initial === false && !values.final),
    checkbox(say({ en: 'Final', id: 'Akhir' }), values.final === true),
  ];
  const number = labelledLine(say({ en: 'Report no.', id: 'Laporan ke' }), values.number?.toString() ?? '');
  return box(blockHeading(report, 3), [inColumns(ticks, 3), number]);
}

/** Above the form, since a reader must know this before any figure. */
function correctionBoxes(report: Report): Box[] {
  const { say, moment, values } = report;
  const [{ corrects }, { correctedBy }] = [values, annotationsOf(report)];
  const boxes: Box[] = [];
  if (correctedBy) {
    const which = `${correctedBy.number} (${moment(correctedBy.asOf)})`;
    const text = say({
      en: `This report was corrected by report ${which}. Use that one instead.`,
      id: `Laporan ini telah dikoreksi oleh laporan ${which}. Gunakan laporan tersebut.`,
    });
    boxes.push(box(say({ en: 'Corrected', id: 'Telah dikoreksi' }), { text, bold: true, color: INK.alert }));
  }
  if (corrects) {
    const which = `${corrects.number} (${moment(corrects.asOf)})`;
    const text = say({
      en: `This report corrects report ${which}. Its figures are the latest, and not those of that time.`,
      id: `Laporan ini mengoreksi laporan ${which}. Angkanya adalah angka terkini, bukan angka pada saat itu.`,
    });
    const reason = labelledLine(say({ en: 'Reason', id: 'Alasan' }), corrects.reason ?? say(WORDS.withheld));
    boxes.push(box(say({ en: 'Correction', id: 'Koreksi' }), [{ text, bold: true }, reason]));
  }
  return boxes;
}

/** A fire is contained and a flood's response completed, so only the one that was given is printed. */
function progressBox(report: Report): Box {
  const given = (['percentContained', 'percentCompleted'] as const).filter((name) => report.values[name] != null);
  const percent = (name: (typeof given)[number]): string => `${report.number(report.values[name] ?? '')}%`;
  const [only] = given;
  if (only && given.length === 1) return box(headingOf(report, only), percent(only));
  const kinds = {
    percentContained: { en: 'Contained', id: 'Teratasi' },
    percentCompleted: { en: 'Completed', id: 'Terselesaikan' },
  };
  return box(
    report.say({ en: '8. Percent contained or completed', id: '8. Persen teratasi atau terselesaikan' }),
    given.map((name) => labelledLine(report.say(kinds[name]), percent(name))),
  );
}

/** The form's hazard is HAZMAT for an oil spill, and only the incident says more. */
function definitionBox(report: Report): Box {
  const { say, incident, values } = report;
  const hazard = values.hazard ? say(hazardName(values.hazard, incident)) : '';
  const caption = say({ en: 'Hazard', id: 'Jenis bencana' });
  return box(blockHeading(report, 9), [values.definition ?? '', { stack: [captioned(caption, hazard)], marginTop: 2 }]);
}

function costBox(report: Report, block: number, cost: Report['values']['costToDate'], its?: Basis | null): Box {
  const source = { text: inWords(report, basis, its), style: 'caption' };
  return box(blockHeading(report, block), [cost ? report.money(cost) : '', source], 1 / 2);
}

/** Blocks that share a row on the paper form. */
function row(report: Report, from: number, to: number, shares?: number[]): Piece[] {
  return sideBySide(blockPieces(report, from, to), shares);
}

function body(report: Report): Piece[] {
  const section = (title: Label, pieces: Piece[]): Piece[] => under(report, report.say(title), pieces);
  const statuses = isWithheld(report, 'publicStatus') && isWithheld(report, 'responderStatus');
  return [
    ...correctionBoxes(report),
    ...row(report, 1, 2),
    ...row(report, 3, 5, [0.39, 0.36, 0.25]),
    ...row(report, 6, 8),
    ...row(report, 9, 11, [0.5, 0.21, 0.29]),
    ...section(SECTIONS.approval, [...row(report, 12, 13), ...row(report, 14, 15)]),
    ...section(SECTIONS.location, [
      ...row(report, 16, 18),
      ...row(report, 19, 21),
      ...row(report, 22, 24),
      ...row(report, 25, 26, [2 / 3, 1 / 3]),
      ...blockPieces(report, 27, 27),
    ]),
    ...section(SECTIONS.summary, [
      ...blockPieces(report, 28, 30),
      ...(statuses ? row(report, 31, 32) : [statusTable(report)]),
      ...populationPieces(report),
      ...blockPieces(report, 33, 37),
    ]),
    ...section(SECTIONS.decisions, [
      ...blockPieces(report, 38, 41),
      ...row(report, 42, 44),
      ...row(report, 45, 46),
      ...blockPieces(report, 47, 47),
    ]),
    ...section(SECTIONS.resources, [...commitmentTable(report), ...blockPieces(report, 53)]),
    ...areaPieces(report),
  ];
}

export const ics209Layout = layoutOf(ics209, {
  orientation: 'portrait',
  body,
  blocks: {
    3: (report) => [versionBox(report)],
    4: (report) => [
      box(
        blockHeading(report, 4),
        (report.values.commanders ?? []).map(({ name, agency }) => `${name}, ${agency}`),
      ),
    ],
    8: (report) => [progressBox(report)],
    9: (report) => [definitionBox(report)],
    29: (report) => [
      fieldPiece(report, 'hazardousMaterials'),
      ...(report.values.measures?.length ? [fieldPiece(report, 'measures')] : []),
    ],
    30: (report) => [fieldPiece(report, 'damageAssessment'), structureTable(report)],
    45: (report) => [costBox(report, 45, report.values.costToDate, report.values.costToDateBasis)],
    46: (report) => [costBox(report, 46, report.values.projectedFinalCost, report.values.projectedFinalCostBasis)],
  },
});
