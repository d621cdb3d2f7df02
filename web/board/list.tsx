import { Button, Text } from '@mantine/core';
import { useDidUpdate } from '@mantine/hooks';
import { useQueries } from '@tanstack/react-query';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useRef, useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { hubNow } from '../hub/clock';
import { useSession } from '../hub/session';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { Empty, Loading } from '../parts/loaded';
import { useNow } from '../parts/now';
import { Panel } from '../parts/panel';
import { Problem } from '../parts/problem';
import { ENTRIES, PAGE_SIZE } from './entries';
import { NEW_FOR, type News } from './following';
import { Freshness } from './freshness';
import { usePagesInView } from './pages-in-view';
import { boardQuery } from './reading';
import { REPORT, Row } from './row';
import { INCIDENTS } from './sums';
import type { Selection } from './view';

const ROW_HEIGHT = 112;

const WHOLE_REGENCY = {
  en: 'These are the regency’s incidents, with their whole figures. The totals are for the chosen area alone.',
  id: 'Ini insiden di kabupaten/kota tersebut, dengan angka utuhnya. Jumlah keseluruhan hanya untuk wilayah yang dipilih.',
};
const JUST_IN = { en: 'Last to arrive', id: 'Terakhir masuk' };
const OPEN_ONE = { en: 'Open a new one', id: 'Buka yang baru' };
const NONE = {
  narrowed: { en: 'No incident matches these filters.', id: 'Tidak ada insiden yang sesuai dengan saringan ini.' },
  visitor: {
    en: 'No open incident has been made public. Sign in to see your agency’s.',
    id: 'Tidak ada insiden aktif yang dibuka untuk umum. Masuk untuk melihat insiden instansi Anda.',
  },
  member: {
    en: 'No incident is open. Those that your agency leads, joins or follows appear here as they happen.',
    id: 'Tidak ada insiden aktif. Insiden yang dipimpin, diikuti, atau dipantau instansi Anda langsung muncul di sini.',
  },
};

interface Props {
  readonly selection: Selection;
  /** Whether its incidents may reach beyond the regency or district that the totals are for. */
  readonly wider: boolean;
  readonly narrowed: boolean;
  readonly news: News;
  /** Called when the number of incidents has changed. */
  readonly onCount: () => void;
}

/** Every incident has a place in it, but only the pages in view are fetched, and only their rows drawn. */
export function List({ selection, wider, narrowed, news, onCount }: Props): ReactNode {
  const { say, number } = useLanguage();
  const { viewer } = useSession();
  const now = Math.max(useNow(10_000), hubNow().getTime());
  const scroller = useRef<HTMLDivElement>(null);
  const [count, setCount] = useState<number>();
  const rows = useVirtualizer({
    count: count ?? 0,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 4,
  });
  const items = rows.getVirtualItems();
  const pages = usePagesInView(items);
  const readings = useQueries({
    queries: pages.map((page) =>
      boardQuery('rows', ENTRIES, { ...selection, first: PAGE_SIZE, after: String(page * PAGE_SIZE) }),
    ),
  });
  const answered = readings.filter(({ data }) => data).sort((one, other) => other.dataUpdatedAt - one.dataUpdatedAt);
  const counted = answered[0]?.data?.incidentBoard.totalCount ?? count;
  if (counted !== count) setCount(counted);
  const firstCount = useRef(true);
  useDidUpdate(() => {
    if (!firstCount.current) onCount();
    firstCount.current = false;
  }, [count]);

  const failed = readings.find(({ error }) => error);
  const { lastReport: last } = news;
  return (
    <Panel
      title={count === undefined ? say(INCIDENTS) : `${say(INCIDENTS)} (${number(count)})`}
      actions={<Freshness />}
    >
      <Text role="status" size="sm" className="board-arrival">
        {last && `${say(JUST_IN)}: ${last.incidentName}, ${say(REPORT).toLowerCase()} ${last.number ?? ''}`}
        {last?.exercise && ` (${say(WORDS.exercise)})`}
      </Text>
      {wider && (
        <Text size="xs" c="dimmed">
          {say(WHOLE_REGENCY)}
        </Text>
      )}
      {failed && !(failed.data && failed.error?.code === 'UNREACHABLE') && (
        <Problem error={failed.error} retry={failed.refetch} />
      )}
      {count === undefined && !failed && <Loading />}
      {count === 0 && (
        <Empty words={NONE[narrowed ? 'narrowed' : viewer ? 'member' : 'visitor']}>
          {!narrowed && viewer && !viewer.readOnly && !viewer.hubAdministrator && (
            <Button component={Link} href="/open">
              {say(OPEN_ONE)}
            </Button>
          )}
        </Empty>
      )}
      <div ref={scroller} className="board-scroller">
        <div role={count ? 'list' : undefined} style={{ height: rows.getTotalSize() }}>
          {items.map(({ index, start }) => {
            const page = Math.floor(index / PAGE_SIZE);
            const entry = readings[pages.indexOf(page)]?.data?.incidentBoard.nodes[index % PAGE_SIZE];
            return (
              <div
                // A row keeps its element, and so the keyboard's focus, as it moves. It is measured again where it lands.
                key={entry ? `${page} ${entry.incident.id}` : index}
                ref={(element) => rows.measureElement(element)}
                data-index={index}
                role="listitem"
                aria-posinset={index + 1}
                aria-setsize={count}
                style={{ transform: `translateY(${start}px)` }}
              >
                {entry ? (
                  <Row entry={entry} now={now} isNew={(news.arrivals.get(entry.incident.id) ?? 0) > now - NEW_FOR} />
                ) : (
                  <div className="board-row-loading" style={{ height: ROW_HEIGHT }}>
                    <Loading />
                  </div>
                )}
              </div>
            );
          })}
        </div>
      </div>
    </Panel>
  );
}
