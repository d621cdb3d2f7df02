import type { Content, TableCell } from 'pdfmake/interfaces';
import { batchesOf } from '../../../core/collections';
import { deploymentStatus } from '../../../domain/vocabulary/deployments';
import {
  card,
  cardColour,
  cardLine,
  ics219,
  type CardColour,
  type TCard,
  type TCardColumn,
} from '../../../forms/logistics/ics219';
import { headingOf } from '../blocks';
import { under } from '../boxes';
import { layoutOf } from '../layout';
import { FONT_SIZE, roomWithin, RULE } from '../look';
import type { Pen } from '../pen';
import { inWords, rowReader } from '../values';

/** Each colour's ink, pale enough to write on, and the number of its form. */
const STOCK: Readonly<Record<CardColour, { fill: string; ics: string }>> = {
  GREY: { fill: '#d0d0d0', ics: '219-1' },
  GREEN: { fill: '#bfe3b4', ics: '219-2' },
  ROSE: { fill: '#f7c1cc', ics: '219-3' },
  BLUE: { fill: '#b5d6f2', ics: '219-4' },
  WHITE: { fill: '#ffffff', ics: '219-5' },
  ORANGE: { fill: '#fcc98f', ics: '219-6' },
  YELLOW: { fill: '#fdf3a1', ics: '219-7' },
  TAN: { fill: '#e2cfae', ics: '219-8' },
  LIGHT_PURPLE: { fill: '#dcc9ee', ics: '219-10' },
};

const ACROSS = 3;
const GAP = 10;
/** How far the head of a card overhangs its stem, on each side. */
const SHOULDER = 9;

/** A card names its colour, which a photocopy loses. */
const stockOf = (pen: Pen, colour: CardColour): Content => ({
  text: `ICS ${STOCK[colour].ics} · ${inWords(pen, cardColour, colour)}`,
  fontSize: FONT_SIZE.dense,
});

function slip(colour: CardColour, width: number, content: Content): Content {
  const cell: TableCell = { stack: [content], fillColor: STOCK[colour].fill };
  return { layout: 'boxes', table: { widths: [roomWithin(width)], body: [[cell]] } };
}

function cardOf(pen: Pen, shown: TCard, width: number): Content {
  const { words, lines } = rowReader(pen, card, shown);
  const resources = shown.resources.map((resource) => {
    const its = rowReader(pen, cardLine, resource);
    const name = resource.name === shown.name ? [] : [{ text: resource.name, bold: true }];
    const details = its.lines('owner', 'orderNumber', 'since', 'reason', 'backInServiceAt', 'plannedReleaseAt');
    return {
      stack: [...name, `${its.words('quantity')} × ${its.words('kind', 'type', 'category')}`, ...details],
      marginTop: 3,
    };
  });
  const stem = slip(shown.colour, width - 2 * SHOULDER, [
    words('formation'),
    ...lines('leaderName', 'totalPersonnel'),
    ...resources,
  ]);
  return [
    slip(shown.colour, width, [{ text: shown.name, bold: true }, stockOf(pen, shown.colour)]),
    { stack: [stem], margin: [SHOULDER, -RULE, 0, 0], fontSize: FONT_SIZE.table },
  ];
}

/** A header card, and under it the cards of its column of the rack. */
function columnOf(pen: Pen, { colour, status, assignment, cards }: TCardColumn): Content[] {
  const width = (pen.width - (ACROSS - 1) * GAP) / ACROSS;
  const title = [inWords(pen, deploymentStatus, status), assignment].filter(Boolean).join(' · ');
  const header = {
    stack: [slip(colour, pen.width, [{ text: title, bold: true }, stockOf(pen, colour)])],
    margin: [0, 6, 0, 6],
  } satisfies Content;
  return batchesOf(cards, ACROSS).map((batch, at) => ({
    unbreakable: true,
    stack: [
      at === 0 ? header : [],
      { columns: batch.map((each) => ({ width, stack: [cardOf(pen, each, width)] })), columnGap: GAP, marginBottom: 8 },
    ],
  }));
}

export const ics219Layout = layoutOf(ics219, {
  orientation: 'portrait',
  blocks: {
    3: (drawing) =>
      under(
        drawing,
        headingOf(drawing, 'rack'),
        (drawing.values.rack ?? []).flatMap((column) => columnOf(drawing, column)),
      ),
  },
});
