import type { Label } from '../language/language';
import { DEPLOYMENT_STATUSES } from '../language/resources';
import type { Card } from './card';
import { RACKED } from './roster';

export type Sorting = 'status' | 'assignment';

export interface RackColumn {
  readonly key: string;
  readonly title: Label;
  readonly cards: readonly Card[];
}

/** Those at work have a column for each place, however it was spelled. The rest stay under their status. */
function byAssignment(assigned: readonly Card[]): RackColumn[] {
  const placeOf = ({ assignment }: Card): string => (assignment ?? '').toLowerCase();
  const places = [...new Set(assigned.map(placeOf))].sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  return places.map((place) => {
    const cards = assigned.filter((card) => placeOf(card) === place);
    const name = cards[0]?.assignment ?? '';
    return { key: `at ${place}`, title: { en: name, id: name }, cards };
  });
}

export function columnsOf(roster: readonly Card[], sorting: Sorting): RackColumn[] {
  return RACKED.flatMap((status) => {
    const cards = roster.filter((card) => card.status === status);
    if (status === 'ASSIGNED' && sorting === 'assignment') return byAssignment(cards);
    return { key: status, title: DEPLOYMENT_STATUSES[status].words, cards };
  });
}
