import type { Content } from 'pdfmake/interfaces';
import type { ValueOf } from '../../../core/values/value-type';
import { findRegion } from '../../../domain/regions/indonesia';
import { condition, type peopleCount } from '../../../forms/planning/ics209/figures';
import { trc } from '../../../forms/planning/trc';
import { blockPieces, fieldPiece, headingOf } from '../blocks';
import { box, captioned, inColumns, sideBySide, type Piece } from '../boxes';
import { layoutOf, type Drawing } from '../layout';
import type { Pen } from '../pen';
import { inWords } from '../values';
import { filledBoxes, unnumberedHeading } from './filled';

/** Only what was counted, each under its name. */
export function peopleCounted(pen: Pen, counts: readonly ValueOf<typeof peopleCount>[] | null | undefined): Content {
  const figures = (counts ?? []).map(({ condition: which, total, estimated }) => {
    const about = estimated ? `${pen.say({ en: 'est.', id: 'sekitar' })} ` : '';
    return captioned(inWords(pen, condition, which), { text: `${about}${pen.number(total)}`, bold: true });
  });
  return inColumns(figures, 4);
}

function areaInWords({ say }: Pen, area: string | null | undefined): string {
  if (!area) return say({ en: 'The whole incident', id: 'Seluruh wilayah bencana' });
  const region = findRegion(area.toUpperCase());
  return region ? `${region.name} (${region.code})` : area;
}

export function assessmentPieces(drawing: Drawing<typeof trc>): Piece[] {
  const labelOf = (name: keyof typeof trc.fields): string => unnumberedHeading(drawing, name);
  const unnumbered = (name: keyof typeof trc.fields): Piece => fieldPiece(drawing, name, labelOf(name));
  return [
    ...filledBoxes(drawing, ['struckReason']),
    ...sideBySide([
      ...blockPieces(drawing, 1, 1),
      fieldPiece(drawing, 'number'),
      unnumbered('team'),
      unnumbered('asOf'),
    ]),
    fieldPiece(drawing, 'coverage'),
    ...sideBySide([box(labelOf('area'), areaInWords(drawing, drawing.values.area)), unnumbered('point')]),
    box(headingOf(drawing, 'casualties'), peopleCounted(drawing, drawing.values.casualties)),
    ...sideBySide([unnumbered('affected'), unnumbered('displacedHouseholds')]),
    unnumbered('vulnerableGroups'),
    fieldPiece(drawing, 'damage'),
    unnumbered('houses'),
    unnumbered('publicFacilities'),
    ...blockPieces(drawing, 6, 9),
    ...sideBySide([fieldPiece(drawing, 'reportedBy'), fieldPiece(drawing, 'acceptance')]),
  ];
}

export const trcLayout = layoutOf(trc, { body: assessmentPieces });
