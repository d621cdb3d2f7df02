import assert from 'node:assert/strict';
import { withTeardown, type Teardown } from '../../cli/teardown';
import { SECOND } from '../../core/clock';
import { ask, closedLoopLoad } from '../rig/callers';
import { inBatches, median, nth, percentile, range, repeated, ROUNDS, spread, timed } from '../rig/figures';
import { serveHub } from '../rig/processes';
import { dataIn, REPORT, subscribe } from '../rig/subscribers';
import { until } from '../rig/wait';
import { CENTERS, centerToken } from '../seed/world';
import type { Row } from './row';

const SUBSCRIBERS = 1000;
const BEHIND = 100;

const RESUME = `subscription ($after: String) { report: ics209Published(after: $after) ${REPORT} }`;
const feed = (selection: string): string =>
  `query ($after: String, $first: Int) { feed: ics209Feed(after: $after, first: $first) { nodes ${selection} } }`;
const MEANWHILE = [
  { token: centerToken(0), query: '{ incidents(first: 20) { nodes { name latestIcs209 { number } } } }' },
];

interface Report {
  readonly cursor: string;
}

/** What one center has missed, according to the feed that it could poll. */
interface Missed {
  readonly after: string;
  readonly reports: readonly Report[];
}

async function missedBy(url: string, token: string): Promise<Missed> {
  const page = async (selection: string, after: string | undefined, first: number): Promise<Report[]> =>
    (await ask<{ feed: { nodes: Report[] } }>(url, { token, query: feed(selection), variables: { after, first } })).feed
      .nodes;
  const all: Report[] = [];
  for (let more; (more = await page('{ cursor }', all.at(-1)?.cursor, 200)).length > 0;) all.push(...more);
  const after = nth(all, all.length - BEHIND - 1).cursor;
  return { after, reports: await page(REPORT, after, BEHIND) };
}

/** Each center follows one province, so its hundred reports lie among thousands that are not for it. */
export const catchUp: Row = async ({ data, teardown }) => {
  const { url } = await serveHub(await data('usual', teardown), teardown);
  const missed = await inBatches(range(CENTERS), 4, (index) => missedBy(url, centerToken(index)));

  const round = async (own: Teardown): Promise<{ seconds: number; answeredIn: number }> => {
    const inboxes = range(SUBSCRIBERS).map((): Buffer[] => []);
    let outstanding = SUBSCRIBERS * BEHIND;
    const reconnect = (inbox: Buffer[], index: number): Promise<void> => {
      const call = { token: centerToken(index), query: RESUME, variables: { after: nth(missed, index).after } };
      return subscribe(url, call, (message) => inbox.push(message) && outstanding--, own);
    };
    const [took, queries] = await Promise.all([
      timed(() => Promise.all([...inboxes.map(reconnect), until('the last report', () => outstanding <= 0)])),
      closedLoopLoad(url, MEANWHILE, 1, () => outstanding > 0),
    ]);

    // A center's first member is checked against the feed, and the others against the first.
    inboxes.forEach((inbox, index) => {
      const expected = nth(missed, index).reports.map((report) => ({ report }));
      if (index < CENTERS) assert.deepEqual(inbox.map(dataIn), expected);
      else assert.deepEqual(inbox, inboxes[index % CENTERS]);
    });
    return { seconds: took / SECOND, answeredIn: percentile(queries.latencies, 95) };
  };

  const rounds = await repeated(ROUNDS, () => withTeardown(round));
  const [seconds, answeredIn] = [rounds.map((each) => each.seconds), rounds.map((each) => each.answeredIn)];
  return [
    {
      work: '1,000 subscribers catching up on 100 reports each',
      ...{ hub: spread(seconds, 's'), target: 'within 10 s', met: median(seconds) <= 10 },
    },
    {
      work: 'A query meanwhile, p95',
      ...{ hub: spread(answeredIn, 'ms'), target: 'answered, within 1 s', met: median(answeredIn) <= SECOND },
    },
  ];
};
