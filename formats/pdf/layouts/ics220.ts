/** The ICS 220, and BPBD's Formulir 10. */
import type { Content } from 'pdfmake/interfaces';
import { groupsOf, sumOf } from '../../../core/collections';
import type { ResourceCategory } from '../../../domain/vocabulary/resources';
import type { ChannelFunction } from '../../../forms/logistics/ics205';
import { airCoordinators, airStaff, ics220 } from '../../../forms/operations/ics220';
import { AIRCRAFT, type MissionLine } from '../../../forms/operations/missions';
import { CONTACT } from '../../../forms/operations/staff';
import { blockPieces, fieldPiece, headingOf, isWithheld, withheldBox } from '../blocks';
import { box, isBox, type Piece } from '../boxes';
import { disasterBox, numbered } from '../formulir';
import { layoutOf, type Drawing } from '../layout';
import { SHADE } from '../look';
import { table } from '../table';
import { labelledLine } from '../values';
import { contactsIn, postsIn, postsTable } from './work';

type Summary = Drawing<typeof ics220>;

function personnel(drawing: Summary, heading: string, contactsHeading: string): Content {
  const { personnel: staff, coordinators, contactNumbers } = drawing.values;
  const posts = [...postsIn(airStaff, staff), ...postsIn(airCoordinators, coordinators)];
  return postsTable(
    drawing,
    heading,
    posts,
    contactsIn(contactsHeading, contactNumbers, isWithheld(drawing, 'contactNumbers')),
  );
}

const withheldContacts = (drawing: Summary, heading: string): Piece[] =>
  isWithheld(drawing, 'contactNumbers') ? [withheldBox(drawing, heading)] : [];

const half = (piece: Piece): Piece => (isBox(piece) ? { ...piece, share: 1 / 2 } : piece);

export const ics220Layout = layoutOf(ics220, {
  orientation: 'landscape',
  body: (drawing) => [
    ...blockPieces(drawing, 1, 4),
    ...blockPieces(drawing, 5, 6).map(half),
    personnel(drawing, headingOf(drawing, 'personnel'), headingOf(drawing, 'contactNumbers')),
    ...blockPieces(drawing, 8, 13),
    ...withheldContacts(drawing, headingOf(drawing, 'contactNumbers')),
  ],
});

/** The ICS 205's channels of one function, then what is typed for it. */
function tunings({ values }: Summary, use: ChannelFunction, typed: (string | null | undefined)[]): Content {
  const listed = (values.channels ?? []).filter((channel) => channel.function === use);
  return [
    ...listed.map(({ name, frequency }) => [name, frequency].filter(Boolean).join(': ')),
    ...typed.flatMap((each) => each ?? []),
  ];
}

/** An aircraft counts once, however many missions it flies. */
function aircraftFlying({ values }: Summary, category: ResourceCategory): number {
  const fleet = [...(values.helicopters ?? []), ...(values.fixedWing ?? [])];
  const flown = (values.missions ?? []).filter((mission) => mission.category === category);
  return sumOf(
    groupsOf(flown, ({ deploymentId }) => deploymentId),
    (its) =>
      Math.min(its.length, fleet.find(({ deploymentId }) => deploymentId === its[0].deploymentId)?.quantity ?? 1),
  );
}

function missions(drawing: Summary): Content {
  const { say, moment } = drawing;
  const heading = (number: number, en: string, id: string): string => numbered(drawing, number, { en, id });
  const rowOf = (mission: MissionLine): Content[] => [
    mission.flyTo,
    [{ text: mission.function, bold: true }, mission.load ?? []],
    ...AIRCRAFT.map((category) => (mission.category === category ? [`1 × ${mission.kind}`, mission.aircraft] : '')),
    [
      labelledLine(say({ en: 'Ready', id: 'Siap pakai' }), moment(mission.startsAt)),
      labelledLine(say({ en: 'Finished', id: 'Selesai' }), moment(mission.endsAt)),
    ],
    mission.recipient ?? '',
    mission.flyFrom,
  ];
  const shaded = { bold: true, fillColor: SHADE.columns };
  return table(drawing, {
    columns: [
      heading(6, 'Location', 'Lokasi bencana'),
      heading(7, 'Assignment', 'Penugasan'),
      heading(8, 'Helicopters', 'Helikopter'),
      heading(9, 'Fixed-wing', 'Fixed-wing'),
      heading(10, 'Time', 'Waktu'),
      heading(11, 'Recipient', 'Penerima'),
      heading(12, 'Operating base', 'Pangkalan operasi'),
    ].map((each) => ({ heading: each })),
    rows: [
      ...(drawing.values.missions ?? []).map(rowOf),
      [
        { ...shaded, text: heading(13, 'Total aircraft', 'Total pesawat'), colSpan: 2, alignment: 'right' },
        '',
        ...AIRCRAFT.map((category) => ({ ...shaded, text: drawing.number(aircraftFlying(drawing, category)) })),
        { ...shaded, text: '', colSpan: 3 },
      ],
    ],
  });
}

export const formulir10 = layoutOf(ics220, {
  orientation: 'landscape',
  body(drawing) {
    const heading = (number: number, en: string, id: string): string => numbered(drawing, number, { en, id });
    const { airToAirFixedWing, airToAirRotaryWing, airToGround } = drawing.values.frequencies ?? {};
    return [
      disasterBox(drawing),
      fieldPiece(drawing, 'operationalPeriod', heading(2, 'Operational period', 'Periode operasi')),
      fieldPiece(drawing, 'distribution', heading(3, 'Distribution to bases', 'Distribusi kepada pangkalan operasi')),
      personnel(drawing, heading(4, 'Personnel and communications', 'Personil dan komunikasi'), drawing.say(CONTACT)),
      box(
        heading(4, 'Air-to-air frequency', 'Frekuensi radio udara-udara'),
        tunings(drawing, 'AIR_TO_AIR', [airToAirFixedWing, airToAirRotaryWing]),
        1 / 2,
      ),
      box(
        heading(4, 'Ground-to-air frequency', 'Frekuensi radio darat-udara'),
        tunings(drawing, 'GROUND_TO_AIR', [airToGround]),
        1 / 2,
      ),
      fieldPiece(
        drawing,
        'remarks',
        heading(
          5,
          'Notes (instructions, safety, hazards, priorities)',
          'Catatan (instruksi, nota keselamatan, bahaya, prioritas)',
        ),
      ),
      missions(drawing),
      fieldPiece(drawing, 'preparation', heading(14, 'Prepared by', 'Dibuat oleh')),
      ...withheldContacts(drawing, drawing.say(CONTACT)),
    ];
  },
});
