import type { Content } from 'pdfmake/interfaces';
import type { Label } from '../../../core/language';
import { ics202, objective, planPart, type Objective, type PlanPart } from '../../../forms/planning/ics202';
import { blockPieces, fieldPiece, headingOf } from '../blocks';
import { box, checkbox, inColumns, sideBySide, type Piece } from '../boxes';
import { tabulate } from '../fields';
import { disasterBox, numbered, preparedAtBoxes } from '../formulir';
import { layoutOf, type Drawing } from '../layout';
import { FONT_SIZE } from '../look';
import type { Pen } from '../pen';
import { table } from '../table';
import { inWords } from '../values';
import { filledBoxes, unnumberedHeading } from './filled';

type Objectives = Drawing<typeof ics202>;

/** Without the columns that no objective uses. */
export function objectivesTable(
  pen: Pen,
  heading: string,
  objectives: readonly Objective[] | null | undefined,
): Content {
  const used = (['target', 'alternatives'] as const).filter((name) => objectives?.some((each) => each[name]));
  const { columns, rows } = tabulate(pen, objective, objectives, ['number', 'objective', ...used]);
  const sized = columns.map((column, at) => (at === 0 ? { ...column, width: 18 } : column));
  return table(pen, { heading, columns: sized, rows, fontSize: FONT_SIZE.body });
}

/** The boxes that this paper prints, then anything else that is attached. */
function checklist(drawing: Objectives, heading: string, printed: Partial<Record<PlanPart, Label>>): Piece {
  const ticked = drawing.values.attachments ?? [];
  const boxes = planPart.options.flatMap((part) => {
    const label = printed[part];
    if (!label && !ticked.includes(part)) return [];
    return [checkbox(label ? drawing.say(label) : inWords(drawing, planPart, part), ticked.includes(part))];
  });
  const others = (drawing.values.otherAttachments ?? []).map((title) => checkbox(title, true));
  return box(heading, inColumns([...boxes, ...others], 3));
}

export const ics202Layout = layoutOf(ics202, {
  body: (drawing) => [
    ...blockPieces(drawing, 1, 2),
    objectivesTable(drawing, headingOf(drawing, 'objectives'), drawing.values.objectives),
    fieldPiece(drawing, 'commandEmphasis'),
    ...(['situationalAwareness', 'weatherForecast', 'safetyInstructions'] as const).map((name) =>
      fieldPiece(drawing, name, unnumberedHeading(drawing, name)),
    ),
    ...sideBySide([fieldPiece(drawing, 'siteSafetyPlanRequired'), fieldPiece(drawing, 'siteSafetyPlanLocation')]),
    checklist(drawing, headingOf(drawing, 'attachments'), planPart.labels ?? {}),
    ...sideBySide(blockPieces(drawing, 7, 8)),
  ],
});

const ON_FORMULIR_2 = {
  ICS_201: { en: 'Disaster information', id: 'Informasi Bencana' },
  ICS_203: { en: 'Command organization', id: 'Susunan Organisasi Komando' },
  ICS_204: { en: 'Assignments', id: 'Susunan Penugasan' },
  ICS_205: { en: 'Communications net', id: 'Jaring Komunikasi' },
  ICS_206: { en: 'Medical plan', id: 'Rencana Medis' },
  ICS_215: { en: 'Needs plan', id: 'Rencana Kebutuhan' },
  ICS_220: { en: 'Air operations summary', id: 'Ringkasan Operasi Udara' },
} as const;

// prettier-ignore
function formulir2Pieces(drawing: Objectives): Piece[] {
  const { values, say } = drawing;
  const heading = (number: number, en: string, id: string): string => numbered(drawing, number, { en, id });
  return [
    disasterBox(drawing),
    ...preparedAtBoxes(drawing, 2, values.preparation?.signedAt),
    fieldPiece(drawing, 'operationalPeriod', heading(4, 'Operational period', 'Periode operasi')),
    objectivesTable(drawing, heading(5, 'Objectives and targets, with their alternatives', 'Tujuan dan sasaran operasi, dengan alternatifnya'), values.objectives),
    ...filledBoxes(drawing, ['commandEmphasis', 'situationalAwareness']),
    fieldPiece(drawing, 'weatherForecast', heading(6, 'Weather forecast for the period', 'Ramalan cuaca selama periode operasi')),
    fieldPiece(drawing, 'safetyInstructions', heading(7, 'Safety instructions', 'Instruksi masalah keselamatan')),
    ...filledBoxes(drawing, ['siteSafetyPlanRequired', 'siteSafetyPlanLocation']),
    checklist(drawing, heading(8, 'Attachments', 'Lampiran'), ON_FORMULIR_2),
    ...sideBySide([
      fieldPiece(drawing, 'preparation', heading(9, 'Prepared by', 'Disiapkan oleh')),
      fieldPiece(drawing, 'approvals', heading(10, 'Approved by the Commander', 'Disetujui oleh Komandan')),
      fieldPiece(drawing, 'confirmation', say({ en: 'Understood and achievable', id: 'Dipahami dan dapat dilaksanakan' })),
    ]),
  ];
}

export const formulir2 = layoutOf(ics202, { body: formulir2Pieces });
