import { atFixedRate, forSeconds, remark, send } from '../rig/callers';
import { median, nth, percentile, repeated, ROUNDS, spread } from '../rig/figures';
import { serveHub } from '../rig/processes';
import { dataIn, subscribe } from '../rig/subscribers';
import { until } from '../rig/wait';
import { settled } from '../seed/seed';
import { seededIncidents } from '../seed/world';
import type { Row } from './row';

const OTHERS = 50;
const WATCHED = 4;
const SECONDS = 10;

const STATUS = 'subscription ($id: ID!) { status: incidentStatus(filter: { ids: [$id] }) { remarks } }';

/** Every incident that changes has a subscriber. Changes of the watched ones are timed, from when they are sent. */
export const live: Row = async ({ data, teardown }) => {
  const database = await data('usual', teardown);
  const { url } = await serveHub(database, teardown);
  const incidents = await seededIncidents(database, WATCHED + OTHERS);
  const watched = incidents.slice(0, WATCHED);

  // A change's remark is the time when it was sent. A snapshot that shows a later change covers the earlier ones too.
  const waiting = new Map(watched.map(({ id }) => [id, new Set<number>()]));
  let delays: number[] = [];
  for (const { id, token } of incidents) {
    const receive = (message: Buffer): void => {
      const shown = Number((dataIn(message) as { status: { remarks: string | null } }).status.remarks);
      for (const sentAt of waiting.get(id) ?? []) {
        if (sentAt <= shown && waiting.get(id)?.delete(sentAt)) delays.push(performance.now() - sentAt);
      }
    };
    await subscribe(url, { token, query: STATUS, variables: { id } }, receive, teardown);
  }

  const round = async (): Promise<number> => {
    delays = [];
    await atFixedRate(incidents.length, forSeconds(SECONDS), (turn) => {
      const [incident, now] = [nth(incidents, turn), performance.now()];
      waiting.get(incident.id)?.add(now);
      return send(url, remark(incident, String(now)));
    });
    await until('the last change', () => [...waiting.values()].every(({ size }) => size === 0));
    await settled(database);
    return percentile(delays, 95);
  };

  await round();
  const tails = await repeated(ROUNDS, round);
  const work = 'A change reaching a live subscriber, p95, while 50 other incidents change each second';
  return [{ work, hub: spread(tails, 'ms'), target: 'under 500 ms', met: median(tails) < 500 }];
};
