import { setTimeout as delay } from 'node:timers/promises';
import { CloseCode, createClient, type Client } from 'graphql-ws';
import WebSocket from 'ws';
import { SECOND } from '../../core/clock';
import { Refusal } from '../../core/errors';
import { selectionOf } from '../../core/values/value-type';
import { origin } from '../../domain/contracts/coordination/origin';
import { ics209, type Ics209Values } from '../../forms/planning/ics209/form';
import { authorizationOf, refusalIn, request, throwErrors, type HubAddress } from './client';

export type PublishedReport = Ics209Values & {
  readonly cursor: string;
  readonly asOf: string;
  readonly exercise: boolean;
  readonly source: string | null;
  readonly withheldBlocks: number[];
  readonly uncomparedBlocks: number[];
};

const SUBSCRIPTION = `subscription Watch($after: String) {
  report: ics209Published(after: $after) {
    id cursor state asOf exercise source origin ${selectionOf(origin)} withheldBlocks uncomparedBlocks
    incident { id region } ...Blocks
  }
}
fragment Blocks on Ics209 ${selectionOf(ics209)}`;

const PING_INTERVAL = 15 * SECOND;
const LONGEST_RETRY = 5 * SECOND;

export interface FollowOptions {
  readonly signal: AbortSignal;
  /** Called when the link drops, and when it is back. */
  readonly onLink?: (state: 'up' | 'down', cursor: string) => void;
}

/** The cursor to follow from. Asking for it also tries the address and the token. */
export async function startingPoint(hub: HubAddress, after?: string): Promise<string> {
  const { ics209Cursor } = await request<{ ics209Cursor: string }>(hub, '{ ics209Cursor }');
  return after ?? ics209Cursor;
}

function connect(hub: HubAddress, onConnected: () => void): Client {
  let silence: NodeJS.Timeout | undefined;
  const client: Client = createClient({
    url: `${hub.url.replace(/^http/, 'ws')}/graphql`,
    webSocketImpl: WebSocket,
    connectionParams: authorizationOf(hub),
    connectionAckWaitTimeout: PING_INTERVAL,
    // The library would subscribe again with the first cursor, and so repeat reports.
    retryAttempts: 0,
    keepAlive: PING_INTERVAL,
    on: {
      connected: onConnected,
      // A link that has died silently never closes by itself.
      ping(received) {
        if (!received) silence = setTimeout(() => client.terminate(), PING_INTERVAL);
      },
      message: () => clearTimeout(silence),
      closed: () => clearTimeout(silence),
    },
  });
  return client;
}

/** Throws what reconnecting would not mend. */
function throwIfLasting(error: unknown): void {
  const refusal = Array.isArray(error) ? refusalIn({ errors: error }) : error;
  if (refusal instanceof Refusal && refusal.code !== 'UNAVAILABLE') throw refusal;
  if ((error as { code?: unknown }).code === CloseCode.Forbidden) {
    throw new Refusal('UNAUTHENTICATED', 'The hub has refused this token: it has expired or been revoked.');
  }
}

/** Every report after `cursor`, once and in order, across any number of dropped links, until the signal aborts. */
export async function* followReports(
  hub: HubAddress,
  cursor: string,
  { signal, onLink }: FollowOptions,
): AsyncGenerator<PublishedReport> {
  for (let failures = 0; !signal.aborted; failures++) {
    const client = connect(hub, () => {
      failures = 0;
      onLink?.('up', cursor);
    });
    const results = client.iterate<{ report: PublishedReport }>({ query: SUBSCRIPTION, variables: { after: cursor } });
    const leave = (): void => void results.return?.();
    signal.addEventListener('abort', leave);
    try {
      for await (const { data, errors } of results) {
        // Going on to the next report would lose this one for good, so it is asked for again.
        throwErrors({ errors });
        if (!data) break;
        cursor = data.report.cursor;
        yield data.report;
      }
    } catch (error) {
      throwIfLasting(error);
      if (failures === 0) onLink?.('down', cursor);
    } finally {
      signal.removeEventListener('abort', leave);
      await Promise.resolve(client.dispose()).catch(() => undefined);
    }
    const pause = Math.min(LONGEST_RETRY, 250 * 2 ** failures) * (0.5 + Math.random() / 2);
    await delay(pause, undefined, { signal }).catch(() => undefined);
  }
}
