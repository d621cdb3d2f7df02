import './board.css';
import { Title } from '@mantine/core';
import { useDebouncedValue, useDocumentTitle } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { graphql } from '../hub/graphql';
import { useSession } from '../hub/session';
import { useLanguage } from '../language/language';
import { Loaded } from '../parts/loaded';
import { Filters } from './filters';
import { useFollowing, type Head } from './following';
import { List } from './list';
import { Overdue } from './overdue';
import { Overview } from './overview';
import { useBoardGraph } from './reading';
import { Totals } from './totals';
import { depthOf, incidentsBehind, isNarrowed, selectionFor, useView } from './view';
import { Warnings } from './warnings/warnings';

const CURSOR = graphql('query BoardCursor { ics209Cursor }');

const BOARD = { en: 'Board', id: 'Papan' };
const PUBLIC = { en: 'Public incidents', id: 'Insiden untuk umum' };
const WHOLE_HUB = { en: 'The whole hub', id: 'Seluruh hub' };

function LiveBoard({ head }: { head: Head }): ReactNode {
  const { say } = useLanguage();
  const { viewer } = useSession();
  const [view, narrow] = useView();
  const [search] = useDebouncedValue(view.search, 300);
  const selection = selectionFor({ ...view, search });
  const listed = incidentsBehind(selection);
  const { recount, ...news } = useFollowing(head);
  return (
    <div className="board">
      <div className="board-top">
        <Title order={1}>{viewer?.hubAdministrator ? say(WHOLE_HUB) : (viewer?.agency.name ?? say(PUBLIC))}</Title>
        <Filters view={view} narrow={narrow} />
      </div>
      <Totals selection={selection} />
      <div className="board-list">
        <List
          key={JSON.stringify(listed)}
          selection={listed}
          news={news}
          wider={view.region.startsWith('ID.') && depthOf(view.region) > 1}
          narrowed={isNarrowed(view)}
          onCount={recount}
        />
      </div>
      {viewer && (
        <div className="board-attention">
          <Overdue />
          <Warnings region={selection.filter.region ?? null} />
        </div>
      )}
      <Overview pane={view.pane} selection={selection} narrow={narrow} />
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
