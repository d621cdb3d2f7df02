import type { Content } from 'pdfmake/interfaces';
import { ics201 } from '../../../forms/planning/ics201';
import { blockPieces, fieldPiece, headingOf } from '../blocks';
import { checkbox, sideBySide, type Piece } from '../boxes';
import { layoutOf } from '../layout';
import { table } from '../table';
import { filledBoxes } from './filled';
import {
  actionPieces,
  assessmentPages,
  mapBox,
  onPages,
  situationPieces,
  wordsFor,
  type Briefing,
} from './ics201-parts';
import { objectivesTable } from './ics202';
import { chartPiece } from './ics207';

const COLUMNS = [
  { en: 'Resource', id: 'Sumber daya' },
  { en: 'Identifier', id: 'Pengidentifikasi' },
  { en: 'Ordered', id: 'Dipesan' },
  { en: 'ETA', id: 'ETA' },
  { en: 'Arrived', id: 'Status tiba' },
  { en: 'Notes (location, assignment, status)', id: 'Catatan (lokasi/tugas/status)' },
] as const;

function resourceTable(briefing: Briefing): Content {
  const { say, moment } = briefing;
  const rows = (briefing.values.resources ?? []).map((line) => {
    const { what, status, expected } = wordsFor(briefing, line);
    return [
      what,
      [line.identifier, { text: line.sources.join(', '), style: 'caption' }],
      line.orderedAt ? moment(line.orderedAt) : '',
      expected,
      checkbox(line.arrivedAt ? moment(line.arrivedAt) : '', line.arrivedAt != null),
      [{ text: status, bold: true }, line.location ?? []],
    ];
  });
  const columns = COLUMNS.map((label, at) => ({ heading: say(label), ...(at >= 2 && at <= 4 && { width: 62 }) }));
  return table(briefing, { heading: headingOf(briefing, 'resources'), columns, rows });
}

/** Four pages, each with the same head and the same signature. */
export const ics201Layout = layoutOf(ics201, {
  orientation: 'portrait',
  body(briefing) {
    const { values } = briefing;
    const page = (...pieces: Piece[]): Piece[] => [
      ...sideBySide([...blockPieces(briefing, 1, 2), fieldPiece(briefing, 'startedAt')]),
      ...pieces,
      fieldPiece(briefing, 'preparation'),
    ];
    return onPages(briefing, [
      page(
        ...sideBySide(filledBoxes(briefing, ['hazard', 'location']), [1 / 3, 2 / 3]),
        mapBox(briefing, headingOf(briefing, 'map')),
        fieldPiece(briefing, 'summary'),
        ...situationPieces(briefing),
        fieldPiece(briefing, 'safetyBriefing'),
      ),
      page(
        objectivesTable(briefing, headingOf(briefing, 'objectives'), values.objectives),
        ...filledBoxes(briefing, ['strategicObjectives']),
        ...actionPieces(briefing, headingOf(briefing, 'actions')),
      ),
      page(chartPiece(briefing, headingOf(briefing, 'organization'), values.organization)),
      page(resourceTable(briefing)),
      ...assessmentPages(briefing),
    ]);
  },
});
