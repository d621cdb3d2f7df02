import { graphql, type Named } from '../hub/graphql';
import { useGraph } from '../hub/reading';
import { useLanguage } from './language';

const POSITIONS = graphql('query Positions { positions { position title bpbdTitle reportsTo } }');

type Position = Named<'Position'>;

export interface Positions {
  /** ICS's title in English, and BPBD's in Indonesian. Empty until the hub has answered. */
  readonly titleOf: (position: Position) => string;
  readonly above: (position: Position) => Position | null;
  /** In the chart's order. */
  readonly options: readonly { readonly value: Position; readonly label: string }[];
}

export function usePositions(): Positions {
  const { say } = useLanguage();
  const all = (useGraph(POSITIONS, {}, { fixed: true }).data?.positions ?? []).map((each) => ({
    value: each.position,
    label: say({ en: each.title, id: each.bpbdTitle }),
    above: each.reportsTo,
  }));
  const find = (position: Position): (typeof all)[number] | undefined => all.find(({ value }) => value === position);
  return {
    titleOf: (position) => find(position)?.label ?? '',
    above: (position) => find(position)?.above ?? null,
    options: all,
  };
}
