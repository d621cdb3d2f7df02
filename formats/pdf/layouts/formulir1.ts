import type { Content } from 'pdfmake/interfaces';
import { ics201 } from '../../../forms/planning/ics201';
import { fieldPiece } from '../blocks';
import { box, checkbox, sideBySide, type Piece } from '../boxes';
import { numbered } from '../formulir';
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

const BLOCKS = {
  1: { en: 'Kind of disaster', id: 'Jenis bencana' },
  2: { en: 'Place of the disaster', id: 'Lokasi bencana' },
  3: { en: 'Date and time that it began', id: 'Tanggal/waktu kejadian' },
  4: { en: 'Sketch or map of the disaster, and evacuation map', id: 'Sketsa/peta lokasi bencana, peta evakuasi' },
  5: { en: 'Prepared by', id: 'Disiapkan oleh' },
  6: { en: 'Summary of what has been done', id: 'Ringkasan upaya yang telah dilakukan' },
  7: { en: 'Current command organization', id: 'Bagan organisasi komando saat ini' },
  8: { en: 'Summary of assistance', id: 'Ringkasan bantuan sumber daya' },
  9: { en: 'Assistance requested', id: 'Permintaan bantuan' },
  10: { en: 'Source', id: 'Sumber bantuan' },
  11: { en: 'Expected', id: 'Perkiraan waktu penerimaan' },
  12: { en: 'On scene', id: 'Tersedia di lokasi' },
  13: { en: 'Destination', id: 'Lokasi tujuan bantuan' },
} as const;

const CONTINUED = { en: 'Disaster information, continued', id: 'Informasi bencana lanjutan' } as const;
const OBJECTIVES = { en: 'Objectives', id: 'Tujuan' } as const;

const heading = (briefing: Briefing, block: keyof typeof BLOCKS): string => numbered(briefing, block, BLOCKS[block]);

function assistanceTable(briefing: Briefing): Content {
  const rows = (briefing.values.resources ?? []).map((line) => {
    const { what, status, expected } = wordsFor(briefing, line);
    const arrived = line.arrivedAt ? briefing.moment(line.arrivedAt) : '';
    return [
      [what, { text: line.identifier, style: 'caption' }],
      line.sources.join(', '),
      expected,
      [checkbox(arrived, arrived !== ''), { text: status, style: 'caption' }],
      line.location ?? '',
    ];
  });
  const columns = ([9, 10, 11, 12, 13] as const).map((block) => ({
    heading: heading(briefing, block),
    ...(block === 12 && { width: 104 }),
  }));
  return table(briefing, { heading: heading(briefing, 8), columns, rows });
}

/** Formulir 1-a to 1-d, then the rapid assessments. */
export const formulir1 = layoutOf(ics201, {
  orientation: 'portrait',
  body(briefing) {
    const { values, say } = briefing;
    const page = (letter: string, ...pieces: Piece[]): Piece[] => [
      ...(letter === 'a' ? [] : [{ text: say(CONTINUED).toUpperCase(), style: 'title', marginBottom: 7 }]),
      ...pieces,
      ...sideBySide(
        [
          box(`Formulir 1-${letter}`, [values.incidentName ?? '', values.incidentNumber ?? '']),
          fieldPiece(briefing, 'preparation', heading(briefing, 5)),
        ],
        [1 / 3, 2 / 3],
      ),
    ];
    return onPages(briefing, [
      page(
        'a',
        ...sideBySide([
          fieldPiece(briefing, 'hazard', heading(briefing, 1)),
          fieldPiece(briefing, 'location', heading(briefing, 2)),
          fieldPiece(briefing, 'startedAt', heading(briefing, 3)),
        ]),
        mapBox(briefing, heading(briefing, 4)),
        ...filledBoxes(briefing, ['summary']),
        ...situationPieces(briefing),
        ...filledBoxes(briefing, ['safetyBriefing']),
      ),
      page(
        'b',
        ...actionPieces(briefing, heading(briefing, 6)),
        ...(values.objectives?.length ? [objectivesTable(briefing, say(OBJECTIVES), values.objectives)] : []),
        ...filledBoxes(briefing, ['strategicObjectives']),
      ),
      page('c', chartPiece(briefing, heading(briefing, 7), values.organization)),
      page('d', assistanceTable(briefing)),
      ...assessmentPages(briefing),
    ]);
  },
});
