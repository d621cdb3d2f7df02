import { parse } from 'graphql';
import { SECOND } from '../../core/clock';
import { askAsService, type Graph } from '../../core/graph/federation';
import type { Platform } from '../../core/platform';
import { selectionOf } from '../../core/values/value-type';
import { repeat } from '../../core/wake-ups/repeat';
import { alertFeedTurn, feedKey, feedName, type AlertFeedTurn } from '../../formats/alerts/protocol';
import { fileAlerts } from './file';
import { pollFeed, type Polling } from './poll';

/** How often each worker asks whether a feed is due. */
const LOOK_EVERY = 5 * SECOND;

const TAKE = parse(
  `mutation TakeTurn($key: String!) { taken: takeAlertFeedTurn(key: $key) ${selectionOf(alertFeedTurn)} }`,
);
const END = parse('mutation EndTurn($ended: AlertFeedTurnInput!) { endAlertFeedTurn(ended: $ended) }');

/** Polls each feed by itself, so that a dead one delays no other. Returns how to stop each. */
export function pollAlertFeeds(
  { settings, log }: Platform,
  graph: Graph,
  signal: AbortSignal,
): (() => Promise<void>)[] {
  const { MACS_ALERT_FEEDS: urls, MACS_ALERT_POLL_SECONDS: seconds, MACS_MAX_ALERT_BYTES: mostBytes } = settings;
  const origins = urls.map((url) => new URL(url).origin);
  const polling: Polling = { origins, mostBytes, signal, file: (records) => fileAlerts(graph, records) };

  return urls.map((url) => {
    const feed = feedName(url);
    const takeTurn = async (): Promise<void> => {
      const { taken } = await askAsService<{ taken: AlertFeedTurn | null }>(graph, TAKE, { key: feedKey(url) });
      if (!taken) return;
      // Whatever happens, the turn is given back: the next worker should not have to wait out its lease.
      const { memory, problem } = await pollFeed(polling, url, taken.memory).catch((err: unknown) => {
        if (!signal.aborted) log.error({ feed, err }, 'Alerts could not be filed');
        return { memory: taken.memory, problem: 'The hub was interrupted while it read this feed.' };
      });
      if (problem && problem !== taken.problem) log.warn({ feed, problem }, 'A feed of alerts could not be read');
      await askAsService(graph, END, { ended: { turn: taken.turn, memory, problem } });
    };
    const report = (err: unknown): void => log.warn({ feed, err }, 'A poll failed, and will be tried again');
    return repeat(Math.min(LOOK_EVERY, seconds * SECOND), takeTurn, report);
  });
}
