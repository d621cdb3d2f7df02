import type { ReactNode } from 'react';
import type { Named } from '../../hub/graphql';
import { Empty, Loaded } from '../../parts/loaded';
import { useBoardGraph } from '../reading';
import { GROUPS, type Group } from '../sums';
import type { Selection } from '../view';

const NOTHING = {
  en: 'Nothing has been reported for this selection. Exercises are not counted.',
  id: 'Belum ada yang dilaporkan untuk pilihan ini. Latihan tidak dihitung.',
};

interface Props {
  readonly by: Named<'TotalsGrouping'>;
  readonly selection: Selection;
  readonly children: (groups: readonly Group[]) => ReactNode;
}

/** The board's totals in groups, kept as fresh as its tiles. */
export function Grouped({ by, selection, children }: Props): ReactNode {
  return (
    <Loaded reading={useBoardGraph('overview', GROUPS, { by: [by], ...selection })}>
      {({ groupedTotals }) => (groupedTotals.length > 0 ? children(groupedTotals) : <Empty words={NOTHING} />)}
    </Loaded>
  );
}
