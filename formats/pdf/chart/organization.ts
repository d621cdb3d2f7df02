/** The organization as a drawn chart: command on top, its staff to either side, and the sections below. */
import type { Content } from 'pdfmake/interfaces';
import { batchesOf } from '../../../core/collections';
import { POSITIONS, type Position } from '../../../domain/vocabulary/positions';
import { chartOf, type Box } from '../../../forms/planning/chart';
import type { StaffLine } from '../../../forms/planning/staff';
import { INK, RULE, SHADE } from '../look';
import { heightOf } from '../measure';
import type { Pen } from '../pen';
import { titleOfPosition } from '../values';
import { keyTo, usualAgency } from './key';
import { centred, flanking, rank, type ChartBox } from './lines';
import { lanesOf, planRank } from './plan';

const DEPUTY = { en: 'Deputy', id: 'Wakil' } as const;

/** A box that names its division or group need not offer both words. */
const SUPERVISOR = { en: 'Supervisor', id: POSITIONS.DIVISION_SUPERVISOR.bpbd } as const;

/** In points. */
const WIDEST_LANE = 180;

/** In ems: room for a name of the usual length, a few levels in. */
const NARROWEST_LANE = 13;

/** With more, so many names wrap that the chart grows taller. */
const MOST_LANES = 8;

/** In points: a rank no taller than this is not spread over more lanes. */
const SHORT = { staff: 60, sections: 200 } as const;

/** The more people, the smaller the type, so that a large team still fits one page. */
function fontSizeFor({ length }: readonly StaffLine[]): number {
  if (length <= 16) return 9;
  return length <= 50 ? 7.5 : 6.5;
}

/** More holders of one position than this get further boxes, which can then go in further lanes. */
const MOST_IN_A_BOX = 4;

const isChief = (position: Position): boolean => position.endsWith('_SECTION_CHIEF');

/** How the boxes of one chart are written. */
interface BoxStyle extends Pen {
  readonly size: number;
  readonly lane: number;
  /** The agency of most, which the boxes leave out. */
  readonly usual: string | undefined;
}

function written(hand: BoxStyle, position: Position, people: readonly StaffLine[], below: ChartBox[]): ChartBox {
  const { size, say } = hand;
  const small = { fontSize: size - 1, color: INK.faint };
  const unit = people[0]?.unit;
  const title = unit && position === 'DIVISION_SUPERVISOR' ? say(SUPERVISOR) : titleOfPosition(hand, position);
  const lines: Content[] = [
    {
      text: [
        { text: title, fontSize: size - 1 },
        { text: unit ? `, ${unit}` : '', italics: true },
      ],
    },
    ...people.map(({ name, agency, position: held }) => ({
      text: [
        { text: held === position ? '' : `${say(DEPUTY)}: `, ...small },
        { text: name, bold: true },
        { text: agency === hand.usual ? '' : ` (${agency})`, ...small },
      ],
    })),
  ];
  const content: Content = { stack: people.length > 0 ? lines : [...lines, ' '], fontSize: size, alignment: 'center' };
  const fillColor = isChief(position) || position === 'INCIDENT_COMMANDER' ? SHADE.heading : undefined;
  return { content, fillColor, below, height: heightOf(content, hand.lane - 16, size - 0.5) + 7 };
}

function boxesFor(hand: BoxStyle, { people, below }: Box): ChartBox[] {
  const { position } = people[0];
  const under = below.flatMap((each) => boxesFor(hand, each));
  const shares = POSITIONS[position].several && under.length === 0 ? batchesOf(people, MOST_IN_A_BOX) : [people];
  return shares.map((some) => written(hand, position, some, under));
}

/** It takes the pen's whole width, and runs on to another page if it must. */
export function organizationChart(pen: Pen, staff: readonly StaffLine[]): Content {
  const size = fontSizeFor(staff);
  const lanes = Math.min(MOST_LANES, Math.max(2, Math.floor(pen.width / (NARROWEST_LANE * size))));
  const hand = { ...pen, size, lane: pen.width / lanes, usual: usualAgency(staff) };

  const tops = chartOf(staff);
  const command = tops.find(({ people }) => people[0].position === 'INCIDENT_COMMANDER');
  const reports = command?.below ?? tops;
  // Those whose section has no chief answer to the commander too, and are drawn with the sections.
  const isStaff = ({ people: [{ position }] }: Box): boolean =>
    POSITIONS[position].reportsTo === 'INCIDENT_COMMANDER' && !isChief(position);
  const officers = reports.filter(isStaff).flatMap((each) => boxesFor(hand, each));
  const others = reports.filter((each) => !isStaff(each)).flatMap((each) => boxesFor(hand, each));

  const middle = Math.ceil(officers.length / 2);
  const sides = [officers.slice(0, middle), officers.slice(middle)].map((side) =>
    planRank(side, Math.floor(lanes / 2), SHORT.staff),
  );
  const sideLane = Math.min(WIDEST_LANE, (pen.width / 2 - 2 * RULE) / Math.max(...sides.map(lanesOf)));
  const sections = planRank(others, lanes, SHORT.sections);
  const lane = Math.min(WIDEST_LANE, pen.width / lanesOf(sections));
  const taken = lane * lanesOf(sections);
  return [
    centred(written(hand, 'INCIDENT_COMMANDER', command?.people ?? [], []), pen.width),
    officers.length > 0 ? flanking(sides, sideLane, pen.width, others.length > 0) : [],
    { stack: [rank(sections, lane, taken / 2)], marginLeft: (pen.width - taken) / 2 },
    keyTo(pen, staff),
  ];
}
