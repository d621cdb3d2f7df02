import assert from 'node:assert/strict';
import { ask, draft, send, type Call } from '../rig/callers';
import { inBatches, interleaved, median, nth, range, spread, timed, type Finding } from '../rig/figures';
import { serveHub } from '../rig/processes';
import type { Size } from '../seed/seed';
import { centerToken, KINDS, placeNumber, responderToken, seededIncidents } from '../seed/world';
import type { Row } from './row';

const PAGE = 20;
const CALLS = range(100);

const INCIDENTS = `{ page: incidents(first: ${PAGE}, filter: { closed: false }) { nodes { name latestIcs209 { number } } } }`;
const RESOURCES = `query ($filter: ResourceFilter) {
  page: resources(first: ${PAGE}, filter: $filter) { nodes { name available distanceKm agency { name } } }
}`;

const search = (filterFor: (index: number) => object): Call[] =>
  CALLS.map((index) => ({ token: responderToken(index), query: RESOURCES, variables: { filter: filterFor(index) } }));

const PAGES: Readonly<Record<string, readonly Call[]>> = {
  'A center’s page of incidents': CALLS.map((index) => ({ token: centerToken(index), query: INCIDENTS })),
  'A responder’s page of incidents': CALLS.map((index) => ({ token: responderToken(index), query: INCIDENTS })),
  'A search for resources by a word': search((index) => ({ text: nth(KINDS, index), availableOnly: true })),
  'A search for the nearest of a kind': search((index) => ({ kind: nth(KINDS, index), near: placeNumber(index * 7) })),
};

interface Subject {
  readonly url: string;
  readonly calls: readonly Call[];
}

/** The median time of one call, when they are sent one at a time. */
async function latency({ url, calls }: Subject): Promise<number> {
  return median(await inBatches(calls, 1, (call) => timed(() => send(url, call))));
}

async function compare(work: string, tenfold: Subject, usual: Subject): Promise<Finding> {
  await Promise.all([latency(tenfold), latency(usual)]);
  const [large, small] = await interleaved(
    () => latency(tenfold),
    () => latency(usual),
  );
  const ratio = median(large) / median(small);
  return {
    work: `${work}, at ten times the data`,
    ...{ hub: spread(large, 'ms'), baseline: spread(small, 'ms'), ratio, target: 'within 1.5×', met: ratio <= 1.5 },
  };
}

export const growth: Row = async ({ data, teardown }) => {
  const hubOf = async (size: Size): Promise<Subject> => {
    const database = await data(size, teardown);
    const { url } = await serveHub(database, teardown);
    return { url, calls: (await seededIncidents(database, 30)).map(draft) };
  };
  const [tenfold, usual] = [await hubOf('tenfold'), await hubOf('usual')];

  const findings: Finding[] = [];
  for (const [work, calls] of Object.entries(PAGES)) {
    for (const { url } of [tenfold, usual]) {
      for (const call of calls) assert.equal((await ask<{ page: { nodes: [] } }>(url, call)).page.nodes.length, PAGE);
    }
    findings.push(await compare(work, { ...tenfold, calls }, { ...usual, calls }));
  }
  return [...findings, await compare('Compiling a draft', tenfold, usual)];
};
