/** What the ICS 201 and Formulir 1 both show. */
import type { Content } from 'pdfmake/interfaces';
import { structureCategory, structureState } from '../../../forms/planning/ics209/figures';
import type { ics201 } from '../../../forms/planning/ics201';
import { resourceProgress, type SummaryLine } from '../../../forms/planning/resource-summary';
import { trc } from '../../../forms/planning/trc';
import { arrange, box, captioned, inColumns, type Piece } from '../boxes';
import { tabulate } from '../fields';
import type { Drawing } from '../layout';
import { roomWithin } from '../look';
import { incidentMap } from '../map/map';
import type { Pen } from '../pen';
import { attachedPicture } from '../pictures';
import { table } from '../table';
import { inWords, labelledLine } from '../values';
import { filledBoxes, unnumberedHeading } from './filled';
import { assessmentPieces, peopleCounted, trcLayout } from './trc';

export type Briefing = Drawing<typeof ics201>;

/** Each on a new sheet, since the paper's pages go to different units. */
export function onPages(pen: Pen, pages: readonly (readonly Piece[])[]): Content[] {
  return pages.map((pieces, at) => ({ stack: arrange(pen, pieces), ...(at > 0 && { pageBreak: 'before' }) }));
}

/** The attached map, or else the hub's own; with neither, room for a sketch by hand. */
export function mapBox(briefing: Briefing, heading: string): Piece {
  const { map, perimeter, point } = briefing.values;
  const size = { width: roomWithin(briefing.width), height: briefing.height * 0.36 };
  const drawn = map ? attachedPicture(briefing, map, size.height) : incidentMap(briefing, { perimeter, point }, size);
  const where = point ? { text: inWords(briefing, briefing.form.fields.point[0], point), style: 'caption' } : [];
  return box(heading, [drawn ?? { text: ' ', marginBottom: size.height }, where]);
}

export function situationPieces(briefing: Briefing): Piece[] {
  const { values, say } = briefing;
  const label = (name: keyof Briefing['values']): string => unnumberedHeading(briefing, name);
  const structures = (values.structures ?? []).map(({ category, state, total }) =>
    captioned(`${inWords(briefing, structureCategory, category)}: ${inWords(briefing, structureState, state)}`, {
      text: briefing.number(total),
      bold: true,
    }),
  );
  const attached = (values.assessments ?? []).map(({ number }) => number).join(', ');
  return [
    ...filledBoxes(briefing, ['locationDescription', 'size']),
    ...(['casualties', 'responderCasualties'] as const).flatMap((name) =>
      values[name] ? [box(label(name), peopleCounted(briefing, values[name]))] : [],
    ),
    ...(structures.length > 0 ? [box(label('structures'), inColumns(structures, 4))] : []),
    ...filledBoxes(briefing, ['damage', 'hazardousMaterials', 'weather']),
    ...(attached ? [box(label('assessments'), `${say({ en: 'Attached', id: 'Terlampir' })}: ${attached}`)] : []),
  ];
}

export function actionPieces(briefing: Briefing, heading: string): Piece[] {
  const { columns, rows } = tabulate(briefing, briefing.form.fields.actions[0], briefing.values.actions);
  const sized = columns.map((column, at) => (at === 0 ? { ...column, width: 92 } : column));
  return [
    table(briefing, { heading, columns: sized, rows }),
    ...filledBoxes(briefing, ['significantEvents', 'plannedActions']),
  ];
}

/** A page for each rapid assessment that is attached. */
export function assessmentPages(briefing: Briefing): Piece[][] {
  return (briefing.values.assessments ?? []).map((values) => [
    {
      text: `${briefing.say({ en: 'Attachment', id: 'Lampiran' })}: ${briefing.say(trc.title)}`,
      style: 'title',
      marginBottom: 7,
    },
    ...assessmentPieces({ ...briefing, form: trc, layout: trcLayout, values, withheldBlocks: [] }),
  ]);
}

/** One resource, in the words of either paper's columns. */
export function wordsFor(pen: Pen, line: SummaryLine): Record<'what' | 'status' | 'expected', Content> {
  const needed =
    line.neededAt && labelledLine(pen.say({ en: 'Needed by', id: 'Dibutuhkan' }), pen.moment(line.neededAt));
  return {
    what: `${pen.number(line.quantity)} × ${[line.kind, line.type].filter(Boolean).join(', ')}`,
    status: inWords(pen, resourceProgress, line.status),
    expected: [line.eta ? pen.moment(line.eta) : [], needed ?? []],
  };
}
