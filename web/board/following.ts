import { useThrottledCallback } from '@mantine/hooks';
import { useEffect, useMemo, useRef, useState } from 'react';
import { hubNow } from '../hub/clock';
import { graphql, type ResultOf } from '../hub/graphql';
import { Pacer } from '../hub/pacer';
import { useLive } from '../hub/reading';
import { useSession } from '../hub/session';
import { useEvery } from '../parts/every';
import { GLANCE_INTERVAL, readAgain } from './reading';

/** How long an arrival is marked as new. */
export const NEW_FOR = 10 * 60_000;

const PUBLISHED = graphql(`
  subscription BoardReports($after: String) {
    ics209Published(after: $after) {
      cursor
      number
      incidentName
      exercise
      incident {
        id
      }
    }
  }
`);

const ACCESS = graphql('subscription BoardAccess { incidentAccessChanged { incidentId audience } }');
const CHANGED = graphql('subscription BoardChanges { incidentChanged { id } }');
const ACKNOWLEDGED = graphql('subscription BoardAcknowledgements { ics209Acknowledged { id } }');

/** The hub's cursor, as read before anything else and after each dropped link. */
export interface Head {
  readonly cursor: string;
  readonly readAt: number;
}

export interface News {
  /** When each incident came onto the board, or last reported, while the board was open. */
  readonly arrivals: ReadonlyMap<string, number>;
  readonly lastReport: ResultOf<typeof PUBLISHED>['ics209Published'] | null;
}

/**
 * Keeps the board up to date.
 * Changes of access cannot be resumed, so after a drop the session reads everything on screen again.
 */
export function useFollowing(head: Head): News & { readonly recount: () => void } {
  const { queries, viewer } = useSession();
  const pacers = useMemo(
    () => ({
      rows: new Pacer(() => readAgain(queries, 'rows')),
      overview: new Pacer(() => readAgain(queries, 'overview')),
    }),
    [queries],
  );
  const seen = useRef({
    cursor: head.cursor,
    arrivals: new Map<string, number>(),
    lastReport: null as News['lastReport'],
  });
  const [news, setNews] = useState<News>({ arrivals: new Map(), lastReport: null });

  // A hub restored from a backup may be behind this page, and refuses a cursor that it has not issued.
  useEffect(() => {
    if (BigInt(head.cursor) < BigInt(seen.current.cursor)) seen.current.cursor = head.cursor;
  }, [head.cursor, head.readAt]);

  const show = useThrottledCallback(() => {
    const { arrivals, lastReport } = seen.current;
    for (const [id, at] of arrivals) if (at < hubNow().getTime() - NEW_FOR) arrivals.delete(id);
    setNews({ arrivals: new Map(arrivals), lastReport });
  }, 1000);

  function readAll(): void {
    pacers.rows.ask();
    pacers.overview.ask();
  }

  function changed(arrived: string | undefined): void {
    if (arrived) seen.current.arrivals.set(arrived, hubNow().getTime());
    show();
    readAll();
  }

  useLive(
    PUBLISHED,
    'board',
    () => ({ after: seen.current.cursor }),
    ({ ics209Published: report }) => {
      seen.current.cursor = report.cursor ?? seen.current.cursor;
      seen.current.lastReport = report;
      changed(report.incident?.id);
    },
  );
  useLive(
    ACCESS,
    'board',
    () => ({}),
    ({ incidentAccessChanged: { incidentId, audience } }) => {
      if (!audience && seen.current.lastReport?.incident?.id === incidentId) seen.current.lastReport = null;
      changed(audience ? incidentId : undefined);
    },
  );
  useLive(
    CHANGED,
    'board',
    () => ({}),
    () => changed(undefined),
  );
  useLive(
    ACKNOWLEDGED,
    viewer ? 'board' : null,
    () => ({}),
    () => pacers.rows.ask(),
  );
  useEvery(GLANCE_INTERVAL, readAll);

  return { ...news, recount: () => pacers.overview.ask() };
}
