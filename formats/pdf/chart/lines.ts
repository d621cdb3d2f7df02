/**
 * The boxes and lines of a chart. The upright lines are the borders of table cells, so they are as long as the boxes
 * beside them turn out to be, and run on to the next page with them.
 */
import type { CanvasLine, Content, TableCell } from 'pdfmake/interfaces';
import { TALL } from '../boxes';
import { INK, RULE } from '../look';
import { lanesOf, type Group, type Node } from './plan';

export interface ChartBox extends Node {
  readonly content: Content;
  readonly fillColor?: string;
}

/** In points. A list's line is `INSET` from the left of the box above it, and its boxes `STEP` from there. */
const [GAP, INSET, STEP, ELBOW, BUS, WIDEST] = [3, 3, 8, 10, 14, 210];

function line(x1: number, y1: number, x2: number, y2: number): CanvasLine {
  return { type: 'line', x1, y1, x2, y2, lineWidth: RULE, lineColor: INK.rule, lineCap: 'square' };
}

function framed({ content, fillColor }: ChartBox, width: number, marginTop = 0): Content {
  const body = [[{ stack: [content], fillColor, margin: [2, 1.5, 2, 1.5] } as TableCell]];
  return { layout: 'chartBox', marginTop, table: { widths: [width - 2 * RULE], body } };
}

/** A box and all below it. For each level that it is under, `passing` says whether that line goes on past it. */
function indented(node: ChartBox, width: number, passing: readonly boolean[]): Content[] {
  const elbow = { canvas: [line(-RULE / 2, 0, -RULE / 2, ELBOW), line(0, ELBOW, STEP - INSET - 2 * RULE, ELBOW)] };
  const gutters = passing.map((goesOn, at) => ({
    ...(at === passing.length - 1 ? elbow : { canvas: [] }),
    border: [goesOn, false, false, false],
  }));
  const inner = width - passing.length * STEP;
  const widths = passing.map((_, at) => STEP - RULE - (at === passing.length - 1 ? INSET + RULE : 0));
  const body = [[...gutters, framed(node, inner, GAP)] as TableCell[]];
  const own: Content =
    passing.length === 0
      ? framed(node, width)
      : { layout: 'chartLines', marginLeft: INSET, table: { widths: [...widths, inner - RULE], body } };
  return [
    { stack: [own], unbreakable: node.height < TALL },
    ...node.below.flatMap((each, at) => indented(each, width, [...passing, at < node.below.length - 1])),
  ];
}

/** One box, in the middle of a width. */
export function centred(node: ChartBox, width: number): Content {
  const own = Math.min(width, WIDEST);
  return { stack: [framed(node, own)], marginLeft: (width - own) / 2, unbreakable: node.height < TALL };
}

/** A group, and where along its top the line from above is to meet it. */
function drawn(group: Group<ChartBox>, lane: number): { width: number; joint: number; content: Content } {
  const width = lanesOf([group]) * lane;
  const inner = width - 2 * GAP;
  if ('head' in group) {
    const head = { stack: [centred(group.head, inner)], marginLeft: GAP };
    return { width, joint: width / 2, content: [head, rank(group.groups, lane, width / 2)] };
  }
  const { list } = group;
  const stack = list.flatMap((each, at) => indented(each, inner, list.length > 1 ? [at < list.length - 1] : []));
  return { width, joint: list.length > 1 ? GAP + INSET + RULE / 2 : width / 2, content: { stack, marginLeft: GAP } };
}

/** Groups side by side under one bar, which the line from above meets at `from`. */
export function rank(groups: readonly Group<ChartBox>[], lane: number, from: number): Content {
  if (groups.length === 0) return '';
  const columns = groups.map((group) => drawn(group, lane));
  const joints = columns.map(({ joint }, at) => lanesOf(groups.slice(0, at)) * lane + joint);
  const bar = line(Math.min(from, ...joints), BUS / 2, Math.max(from, ...joints), BUS / 2);
  return [
    { canvas: [line(from, 0, from, BUS / 2), bar, ...joints.map((x) => line(x, BUS / 2, x, BUS))] },
    { columnGap: 0, columns: columns.map(({ width, content }) => ({ width, stack: [content] })) },
  ];
}

/** A rank on both sides of the middle of a width, where a line may go on to a further rank. */
export function flanking(sides: readonly Group<ChartBox>[][], lane: number, width: number, goesOn: boolean): Content {
  const [left = [], right = []] = sides;
  const half = (width - 3 * RULE) / 2;
  const taken = lanesOf(left) * lane;
  const cells: TableCell[] = [
    { stack: [rank(left, lane, taken + RULE / 2)], marginLeft: half - taken, border: [false, false, goesOn, false] },
    { stack: [rank(right, lane, -RULE / 2)] },
  ];
  return { layout: 'chartLines', table: { widths: [half, half], body: [cells] } };
}
