import type { ReactNode } from 'react';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { Tag } from '../parts/tag';
import type { Area, Row } from './table';

// prettier-ignore
const SAID = {
  never: { en: 'has not reported', id: 'belum melapor' },
  AMBIGUOUS: { en: 'Which one?', id: 'Yang mana?' },
  UNPLACED: { en: 'Unplaced', id: 'Belum ditempatkan' },
};

export function PlacingTag({ area: { standing } }: { area: Area }): ReactNode {
  return standing === 'PLACED' ? null : <Tag tone="caution" words={SAID[standing]} />;
}

/** When an area, or any part of it, last reported. */
export function LastHeard({ row: { lastCountedAt: at }, now }: { row: Row; now: number }): ReactNode {
  const { say, since } = useLanguage();
  // A partner does not see others' counts, so it cannot be told that there are none.
  if (!useIncident().inCommand && !at) return null;
  return <small className="count-heard">{at ? since(at, Math.max(now, Date.parse(at))) : say(SAID.never)}</small>;
}
