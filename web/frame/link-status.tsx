import type { ReactNode } from 'react';
import { useLinkState } from '../hub/session';
import { useLanguage } from '../language/language';
import { useNow } from '../parts/now';
import { Tag } from '../parts/tag';

const STATUS = {
  connecting: { tone: 'waiting', words: { en: 'Connecting', id: 'Menyambung' } },
  connected: { tone: 'good', words: { en: 'Connected', id: 'Tersambung' } },
  lost: { tone: 'bad', words: { en: 'Not connected', id: 'Terputus' } },
} as const;

const LAST_HEARD = { en: 'last heard', id: 'terakhir' };

function LastHeard({ at }: { at: number }): ReactNode {
  const { say, since } = useLanguage();
  return <Tag tone="caution" words={`${say(LAST_HEARD)} ${since(at, Math.max(at, useNow(1000)))}`} />;
}

/** Whether the hub can be reached; and if not, how old everything on the screen may be. */
export function LinkStatus(): ReactNode {
  const { status, heardAt } = useLinkState();
  return (
    <>
      <span role="status">
        <Tag {...STATUS[status]} />
      </span>
      {status === 'lost' && heardAt !== null && <LastHeard at={heardAt} />}
    </>
  );
}
