import { Anchor, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { graphql } from '../hub/graphql';
import { useLive, usePages } from '../hub/reading';
import { usePacedRefetch } from '../hub/refreshing';
import { useSession } from '../hub/session';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { Paged } from '../parts/loaded';
import { useNow } from '../parts/now';
import { Panel } from '../parts/panel';
import { Tag } from '../parts/tag';
import { REPORT } from './row';

const OVERDUE = graphql(`
  query BoardOverdue($after: String) {
    overdueReports(first: 20, after: $after) {
      nodes {
        id
        reportNumber
        dueAt
        incident {
          id
          name
          exercise
        }
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);

const CHANGED = graphql('subscription BoardDeadlines { reportDeadlineChanged { id } }');

const TITLE = { en: 'Overdue reports', id: 'Laporan terlambat' };
const DUE = { en: 'due', id: 'tenggat' };
const NONE = {
  en: 'Nothing is overdue under your center’s reporting rule.',
  id: 'Tidak ada yang terlambat menurut aturan pelaporan pusat Anda.',
};

export function Overdue(): ReactNode {
  const { say, since, number } = useLanguage();
  const { viewer } = useSession();
  const now = useNow();
  const pages = usePages(OVERDUE, {}, ({ overdueReports }) => overdueReports);
  useLive(CHANGED, 'board', () => ({}), usePacedRefetch(pages));
  const count = pages.data?.length ?? 0;
  // An agency with no jurisdiction is still a center to any incident that is shared with it.
  if (count === 0 && viewer?.agency.jurisdiction.length === 0) return null;
  return (
    <Panel title={count > 0 ? `${say(TITLE)} (${number(count)}${pages.more ? '+' : ''})` : say(TITLE)}>
      <div className="board-scroller">
        <Paged pages={pages} empty={NONE}>
          {(deadlines) => (
            <ul className="board-items">
              {deadlines.map(({ id, incident, reportNumber, dueAt }) => (
                <li key={id}>
                  <Anchor component={Link} href={`/incidents/${incident?.id ?? ''}`} size="sm" fw={600}>
                    {incident?.name}
                  </Anchor>
                  <Text size="xs" c="dimmed">
                    {say(REPORT)} {reportNumber}{' '}
                    {dueAt && <Tag tone="bad" words={`${say(DUE)} ${since(dueAt, now)}`} />}{' '}
                    {incident?.exercise && <Tag tone="caution" words={WORDS.exercise} />}
                  </Text>
                </li>
              ))}
            </ul>
          )}
        </Paged>
      </div>
    </Panel>
  );
}
