import type { ReactNode } from 'react';
import { useLinkState } from '../hub/session';
import { useLanguage } from '../language/language';
import { useNow } from '../parts/now';
import { Tag } from '../parts/tag';

const LIVE = { en: 'Live · updated', id: 'Langsung · diperbarui' };
const STALE = { en: 'Not live · updated', id: 'Tidak langsung · diperbarui' };

/** How old the rows are, and whether newer ones would come by themselves. */
export function Freshness({ readAt, failing }: { readAt: number | undefined; failing: boolean }): ReactNode {
  const { say, since } = useLanguage();
  const live = useLinkState().status === 'connected' && !failing;
  const now = useNow(1000);
  if (readAt === undefined) return null;
  return (
    <span data-stale={!live || undefined}>
      <Tag
        tone={live ? 'plain' : 'bad'}
        words={`${say(live ? LIVE : STALE)} ${since(readAt, Math.max(now, readAt))}`}
      />
    </span>
  );
}
