/** Callers over HTTP. They do as little as they can, since they share the machine with what they measure. */
import { setTimeout as delay } from 'node:timers/promises';
import { request } from 'undici';
import { throwErrors } from '../../cli/client/client';
import { SECOND } from '../../core/clock';
import type { SeededIncident } from '../seed/world';
import { nth, range, timed } from './figures';

export interface Call {
  readonly token: string;
  readonly query: string;
  readonly variables?: object;
}

/** The answer's text. An answer with errors is thrown, so that a refusal is never timed as a success. */
export async function send(url: string, { token, query, variables }: Call): Promise<string> {
  const { statusCode, body } = await request(`${url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', authorization: `Bearer ${token}` },
    body: JSON.stringify({ query, variables }),
  });
  const text = await body.text();
  if (text.includes('"errors":')) throwErrors(JSON.parse(text) as object);
  if (statusCode !== 200) throw new Error(`${url} answered HTTP ${statusCode}.`);
  return text;
}

export async function ask<T>(url: string, call: Call): Promise<T> {
  return (JSON.parse(await send(url, call)) as { data: T }).data;
}

export interface Load {
  readonly perSecond: number;
  readonly latencies: readonly number[];
}

/** Each caller sends its next request as soon as it has its answer, for as long as `going` holds. */
export async function closedLoopLoad(
  url: string,
  calls: readonly Call[],
  callers: number,
  going: () => boolean,
): Promise<Load> {
  const latencies: number[] = [];
  let sent = 0;
  const call = async (): Promise<void> => {
    do latencies.push(await timed(() => send(url, nth(calls, sent++))));
    while (going());
  };
  const took = await timed(() => Promise.all(range(callers).map(call)));
  return { perSecond: latencies.length / (took / SECOND), latencies };
}

export function forSeconds(seconds: number): () => boolean {
  const end = performance.now() + seconds * SECOND;
  return () => performance.now() < end;
}

/** Starts each piece of work on time, whether or not the last has ended. */
export async function atFixedRate(
  perSecond: number,
  going: () => boolean,
  work: (turn: number) => Promise<unknown>,
): Promise<void> {
  const [began, started] = [performance.now(), [] as Promise<unknown>[]];
  for (let turn = 0; going(); turn++) {
    started.push(work(turn));
    await delay(Math.max(0, began + ((turn + 1) * SECOND) / perSecond - performance.now()));
  }
  await Promise.all(started);
}

/** A change that the incident's live snapshot must come to show. */
export function remark({ id, token }: SeededIncident, remarks: string): Call {
  const query = `mutation ($id: ID!, $remarks: String!) {
    updateSituation(incidentId: $id, input: { remarks: $remarks }) { version }
  }`;
  return { token, query, variables: { id, remarks } };
}

export function draft({ id, token }: SeededIncident): Call {
  return { token, query: 'mutation ($id: ID!) { draft: prepareIcs209(incidentId: $id) { id } }', variables: { id } };
}

/** Has a report drafted, and returns the call that approves it. */
export async function approvalOfDraft(url: string, incident: SeededIncident): Promise<Call> {
  const { draft: variables } = await ask<{ draft: object }>(url, draft(incident));
  return { token: incident.token, query: 'mutation ($id: ID!) { approveIcs209(id: $id) { id } }', variables };
}
