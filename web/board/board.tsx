import './board.css';
import { Paper, Title } from '@mantine/core';
import { useDebouncedValue, useDocumentTitle } from '@mantine/hooks';
import { lazy, Suspense, type ReactNode } from 'react';
import { graphql } from '../hub/graphql';
import { useSession } from '../hub/session';
import { useLanguage } from '../language/language';
import { Loaded, Loading } from '../parts/loaded';
import { Filters } from './filters';
import { useFollowing, type Head } from './following';
import { List } from './list';
import { Overdue } from './overdue';
import { useBoardGraph } from './reading';
import { Totals } from './totals';
import { filterFor, isNarrowed, useView } from './view';
import { Warnings } from './warnings/warnings';

/** Over a slow link, the list does not wait for it. */
const IncidentMap = lazy(() => import('./map/incident-map'));

const CURSOR = graphql('query BoardCursor { ics209Cursor }');

const BOARD = { en: 'Board', id: 'Papan' };
const PUBLIC = { en: 'Public incidents', id: 'Insiden untuk umum' };
const WHOLE_HUB = { en: 'The whole hub', id: 'Seluruh hub' };
const MAP = { en: 'Map', id: 'Peta' };

function LiveBoard({ head }: { head: Head }): ReactNode {
  const { say } = useLanguage();
  const { viewer } = useSession();
  const [view, narrow] = useView();
  const [search] = useDebouncedValue(view.search, 300);
  const filter = filterFor({ ...view, search });
  const unacknowledged = view.unacknowledged !== '';
  const { recount, ...news } = useFollowing(head);
  return (
    <div className="board">
      <div className="board-top">
        <Title order={1}>{viewer?.hubAdministrator ? say(WHOLE_HUB) : (viewer?.agency.name ?? say(PUBLIC))}</Title>
        <Filters view={view} narrow={narrow} />
      </div>
      <Totals filter={filter} />
      <div className="board-list">
        <List
          key={JSON.stringify([filter, unacknowledged])}
          {...{ filter, unacknowledged, news }}
          narrowed={isNarrowed(view)}
          onCount={recount}
        />
      </div>
      {viewer && (
        <div className="board-attention">
          <Overdue />
          <Warnings region={filter.region ?? null} />
        </div>
      )}
      <Paper component="section" aria-label={say(MAP)} withBorder className="board-map">
        <Suspense fallback={<Loading />}>
          <IncidentMap filter={filter} narrow={narrow} />
        </Suspense>
      </Paper>
    </div>
  );
}

/** The cursor is read before the incidents are, so that no report can fall between the two. */
export default function Board(): ReactNode {
  useDocumentTitle(`${useLanguage().say(BOARD)} · macs-hub`);
  const head = useBoardGraph('cursor', CURSOR, {});
  return (
    <Loaded reading={head}>
      {({ ics209Cursor }) => <LiveBoard head={{ cursor: ics209Cursor, readAt: head.dataUpdatedAt }} />}
    </Loaded>
  );
}
