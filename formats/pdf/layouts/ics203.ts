/** The organization in two columns, with a line for each of the paper's positions, filled or not. */
import type { Content } from 'pdfmake/interfaces';
import { position } from '../../../domain/vocabulary/chain-of-command';
import { POSITIONS, type Position } from '../../../domain/vocabulary/positions';
import { chartOf, type Box } from '../../../forms/planning/chart';
import { bySection, ics203 } from '../../../forms/planning/ics203';
import type { StaffLine } from '../../../forms/planning/staff';
import { blockPieces, fieldPiece, headingOf } from '../blocks';
import { JOINED, type Piece } from '../boxes';
import { keyTo, usualAgency } from '../chart/key';
import { disasterBox, numbered, preparedAtBoxes } from '../formulir';
import { layoutOf, type Drawing } from '../layout';
import { INK, PADDING, roomWithin, RULE } from '../look';
import type { Pen } from '../pen';
import { table } from '../table';
import { titleOfPosition } from '../values';
import { WORDS } from '../words';

type List = Drawing<typeof ics203>;
type Section = 'command' | 'representatives' | 'planning' | 'logistics' | 'operations' | 'finance';

const LEFT: readonly Section[] = ['command', 'representatives', 'planning', 'logistics'];
const RIGHT: readonly Section[] = ['operations', 'finance'];

/** Positions that have no line on the ICS form until someone holds them. */
const UNLISTED =
  /^(SECRETARY|ASSISTANT|INTELLIGENCE|DEPUTY_BRANCH|ENVIRONMENTAL|HAZMAT|STRIKE|TASK|AIR_(TACTICAL|SUPPORT))/;
const ON_ICS_203 = position.options.filter((each) => !UNLISTED.test(each));

const ON_FORMULIR_3: readonly Position[] = [
  'INCIDENT_COMMANDER',
  'DEPUTY_INCIDENT_COMMANDER',
  'SECRETARY',
  'PUBLIC_INFORMATION_OFFICER',
  'SAFETY_OFFICER',
  'AGENCY_REPRESENTATIVE',
  'OPERATIONS_SECTION_CHIEF',
  'PLANNING_SECTION_CHIEF',
  'LOGISTICS_SECTION_CHIEF',
  'FINANCE_SECTION_CHIEF',
];

function rowsOf(pen: Pen, boxes: readonly Box[], usual: string | undefined, depth = 0): Content[][] {
  return boxes.flatMap(({ people, below }) => [
    ...people.map(({ position: held, unit, name, agency }): Content[] => [
      {
        stack: [titleOfPosition(pen, held), ...(unit ? [{ text: unit, bold: true }] : [])],
        marginLeft: 6 * (depth + Number(POSITIONS[held].deputy ?? false)),
      },
      {
        text: [
          { text: name, bold: true },
          { text: agency && agency !== usual ? ` (${agency})` : '', color: INK.faint, fontSize: 7 },
        ],
      },
    ]),
    ...rowsOf(pen, below, usual, depth + 1),
  ]);
}

function sections(list: List, printed: readonly Position[], headingFor: (name: Section) => string): Piece {
  const width = (list.width + RULE) / 2;
  const staff = [...LEFT, ...RIGHT].flatMap((name) => list.values[name] ?? []);
  const blanks = bySection(printed.map((each): StaffLine => ({ position: each, name: '', agency: '' })));
  const section = (name: Section): Content => {
    const filled = list.values[name] ?? [];
    const empty = (blanks[name] ?? []).filter((blank) => !filled.some((each) => each.position === blank.position));
    const rank = (line: StaffLine): number => position.options.indexOf(line.position);
    const lines = [...filled, ...empty].sort((one, other) => rank(one) - rank(other));
    const columns = [WORDS.position, WORDS.name].map((label) => ({
      heading: list.say(label),
      width: roomWithin(width, 2) / 2,
    }));
    return table(
      { ...list, width },
      { heading: headingFor(name), columns, rows: rowsOf(list, chartOf(lines), usualAgency(staff)) },
    );
  };
  const columns = [LEFT, RIGHT].map((side) => ({ width, stack: side.map(section) }));
  // The columns' own frames lie over this one, which closes the shorter column.
  const both: Content = { columnGap: -RULE, columns, margin: [-RULE, 0, -RULE, 0] };
  const body = [[[both, { stack: [keyTo(list, staff)], margin: [PADDING, 0, PADDING, PADDING] } as Content]]];
  return { layout: 'chartBox', margin: JOINED, table: { widths: [list.width - 2 * RULE], body } };
}

export const ics203Layout = layoutOf(ics203, {
  body: (list) => [
    ...blockPieces(list, 1, 2),
    sections(list, ON_ICS_203, (name) => headingOf(list, name)),
    ...blockPieces(list, 9),
  ],
});

/** The Formulir's blocks are the ICS form's, with numbers two higher. */
function renumbered(list: List, name: keyof typeof ics203.fields): string {
  return headingOf(list, name).replace(/^\d+/, (number) => String(Number(number) + 2));
}

export const formulir3 = layoutOf(ics203, {
  body: (list) => [
    disasterBox(list),
    ...preparedAtBoxes(list, 2, list.values.preparation?.signedAt),
    fieldPiece(list, 'operationalPeriod', renumbered(list, 'operationalPeriod')),
    sections(list, ON_FORMULIR_3, (name) =>
      name === 'command'
        ? numbered(list, 5, { en: 'Organization', id: 'Struktur organisasi' })
        : renumbered(list, name),
    ),
    fieldPiece(list, 'preparation', renumbered(list, 'preparation')),
  ],
});
