import { Anchor, Group, Text } from '@mantine/core';
import { lazy, useState, type ReactNode } from 'react';
import { hubNow } from '../../hub/clock';
import { graphql, type Named, type ResultOf } from '../../hub/graphql';
import { useGraph, useLive, usePages } from '../../hub/reading';
import { usePacedRefetch } from '../../hub/refreshing';
import { HAZARDS } from '../../language/hazards';
import { useLanguage, type Label } from '../../language/language';
import { WORDS } from '../../language/words';
import { LazyBoundary } from '../../parts/lazy-boundary';
import { Paged } from '../../parts/loaded';
import { useNow } from '../../parts/now';
import { Panel } from '../../parts/panel';
import { Tag, type Tone } from '../../parts/tag';

/** It brings the form's inputs with it, which the board's first load has no room for. */
const Details = lazy(() => import('./details'));

const ALERTS = graphql(`
  query BoardAlerts($region: String, $after: String) {
    alerts(filter: { region: $region }, first: 10, after: $after) {
      nodes {
        id
        headline
        hazard
        severity
        status
        state
        sentAt
        senderName
        earthquake {
          tsunamiPotential
        }
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);
const FEEDS = graphql('query BoardFeeds { alertFeeds { problem } }');
const CHANGED = graphql('subscription BoardAlert { alertChanged { id } }');

type Alert = ResultOf<typeof ALERTS>['alerts']['nodes'][number];
type Mark = { readonly tone: Tone; readonly words: Label } | null;

const TITLE = { en: 'Incoming warnings', id: 'Peringatan dini' };
const NONE = { en: 'No warning has come in.', id: 'Belum ada peringatan yang masuk.' };
const FAILING = { en: 'A feed is failing', id: 'Ada sumber yang gagal' };
const TSUNAMI = { en: 'Tsunami possible', id: 'Berpotensi tsunami' };
const TEST: Mark = { tone: 'plain', words: { en: 'Test, not real', id: 'Uji coba, tidak nyata' } };

const SEVERITIES: Record<Named<'AlertSeverity'>, Mark> = {
  EXTREME: { tone: 'bad', words: { en: 'Extreme', id: 'Ekstrem' } },
  SEVERE: { tone: 'bad', words: { en: 'Severe', id: 'Berat' } },
  MODERATE: { tone: 'caution', words: { en: 'Moderate', id: 'Sedang' } },
  MINOR: { tone: 'plain', words: { en: 'Minor', id: 'Ringan' } },
  UNKNOWN: null,
};
const STATUSES: Record<Named<'AlertStatus'>, Mark> = {
  ACTUAL: null,
  EXERCISE: { tone: 'caution', words: WORDS.exercise },
  DRAFT: TEST,
  SYSTEM: TEST,
  TEST,
};
const ENDINGS: Record<Named<'AlertState'>, Mark> = {
  CURRENT: null,
  CANCELLED: { tone: 'plain', words: { en: 'Withdrawn', id: 'Dicabut' } },
  EXPIRED: { tone: 'plain', words: { en: 'Expired', id: 'Berakhir' } },
  SUPERSEDED: { tone: 'plain', words: { en: 'Replaced', id: 'Digantikan' } },
};

function Warning({ alert, now }: { alert: Alert; now: number }): ReactNode {
  const { say, since } = useLanguage();
  const [opened, setOpened] = useState(false);
  const marks = [STATUSES[alert.status], ENDINGS[alert.state] ?? SEVERITIES[alert.severity]];
  return (
    <li>
      <Anchor
        component="button"
        size="sm"
        fw={600}
        ta="left"
        lineClamp={opened ? undefined : 2}
        aria-expanded={opened}
        onClick={() => setOpened(!opened)}
      >
        {alert.headline}
      </Anchor>
      <Group gap="0 0.375rem">
        {marks.map((mark) => mark && <Tag key={mark.words.en} {...mark} />)}
        {alert.earthquake?.tsunamiPotential && <Tag tone="bad" words={TSUNAMI} />}
        <Text size="xs" c="dimmed">
          {[say(HAZARDS[alert.hazard]), alert.senderName, since(alert.sentAt, now)].filter(Boolean).join(' · ')}
        </Text>
      </Group>
      {opened && (
        <LazyBoundary>
          <Details id={alert.id} />
        </LazyBoundary>
      )}
    </li>
  );
}

export function Warnings({ region }: { region: string | null }): ReactNode {
  const { say } = useLanguage();
  const now = Math.max(useNow(), hubNow().getTime());
  const pages = usePages(ALERTS, { region }, ({ alerts }) => alerts);
  const failing = useGraph(FEEDS, {}).data?.alertFeeds.some(({ problem }) => problem);
  useLive(CHANGED, 'board', () => ({}), usePacedRefetch(pages));
  return (
    <Panel title={say(TITLE)} actions={failing && <Tag tone="bad" words={FAILING} />}>
      <div className="board-scroller">
        <Paged pages={pages} empty={NONE}>
          {(alerts) => (
            <ul className="board-items">
              {alerts.map((alert) => (
                <Warning key={alert.id} alert={alert} now={now} />
              ))}
            </ul>
          )}
        </Paged>
      </div>
    </Panel>
  );
}
