import type { ReactNode } from 'react';
import { useLinkState, useSession } from '../hub/session';
import { useLanguage } from '../language/language';
import { useNow } from '../parts/now';
import { Tag } from '../parts/tag';
import { GLANCE_INTERVAL, oldestReading } from './reading';

/** A board that has missed a glance is not following the hub, whatever its socket says. */
const STALE_AFTER = 1.5 * GLANCE_INTERVAL;

const LIVE = { en: 'Live · updated', id: 'Langsung · diperbarui' };
const STALE = { en: 'Not live · updated', id: 'Tidak langsung · diperbarui' };

/** How old the board's oldest part is, and whether newer figures would come by themselves. */
export function Freshness(): ReactNode {
  const { say, since } = useLanguage();
  const connected = useLinkState().status === 'connected';
  const now = useNow(1000);
  const oldest = oldestReading(useSession().queries);
  if (!oldest) return null;
  const { readAt, failing } = oldest;
  const live = connected && !failing && now - readAt < STALE_AFTER;
  return (
    <span data-stale={!live || undefined}>
      <Tag
        tone={live ? 'plain' : 'bad'}
        words={`${say(live ? LIVE : STALE)} ${since(readAt, Math.max(now, readAt))}`}
      />
    </span>
  );
}
