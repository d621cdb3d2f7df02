/** Shares a chart out among lanes, the columns of the page, so that it is as short as the page's width allows. */
import { sumOf } from '../../../core/collections';

export interface Node {
  /** A guess, in points. A bad one makes the lanes uneven, and clips nothing. */
  readonly height: number;
  readonly below: readonly this[];
}

/** Either an indented list in one lane, or one box over the lanes of those below it. */
export type Group<N> = { readonly list: readonly N[] } | { readonly head: N; readonly groups: readonly Group<N>[] };

function heightOf({ height, below }: Node): number {
  return height + sumOf(below, heightOf);
}

export function lanesOf<N>(groups: readonly Group<N>[]): number {
  return sumOf(groups, (group) => ('list' in group ? 1 : lanesOf(group.groups)));
}

function spread<N extends Node>(node: N, room: number): Group<N> {
  if (heightOf(node) <= room || node.below.length === 0) return { list: [node] };
  const groups = packed(node.below, room - node.height);
  return lanesOf(groups) > 1 ? { head: node, groups } : { list: [node] };
}

/** Keeps their order, and starts a new lane whenever one is full. */
function packed<N extends Node>(nodes: readonly N[], room: number): Group<N>[] {
  const groups: Group<N>[] = [];
  for (const node of nodes) {
    const last = groups.at(-1);
    const list = last && 'list' in last ? [...last.list, node] : null;
    if (list && sumOf(list, heightOf) <= room) groups.splice(-1, 1, { list });
    else groups.push(spread(node, room));
  }
  return groups;
}

/** Boxes of one rank. Each has a lane or more of its own, unless there are more of them than lanes. */
export function planRank<N extends Node>(nodes: readonly N[], lanes: number, shortEnough: number): Group<N>[] {
  for (let room = shortEnough; ; room *= 1.05) {
    const groups = nodes.length <= lanes ? nodes.map((node) => spread(node, room)) : packed(nodes, room);
    if (lanesOf(groups) <= lanes) return groups;
  }
}
