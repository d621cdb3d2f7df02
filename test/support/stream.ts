import { createClient } from 'graphql-ws';
import WebSocket from 'ws';
import { eventually } from './wait';

/** What a subscription has received, by WebSocket or by SSE. */
export class Stream {
  /** Every result, as sent. */
  readonly results: any[] = [];
  /** How it ended: a close code, GraphQL errors, or 'complete'. */
  ending: any;
  /** The id of the last SSE event, as a browser would send it on reconnecting. */
  lastEventId?: string;
  close: () => void = () => undefined;
  private taken = 0;

  /** The value of the one root field of each result. */
  get events(): any[] {
    return this.results.filter(({ data }) => data).map(({ data }) => Object.values(data)[0]);
  }

  /** Waits for the next `count` events. */
  async take(count: number): Promise<any[]> {
    await eventually(() => expect(this.events.length).toBeGreaterThanOrEqual(this.taken + count));
    return this.events.slice(this.taken, (this.taken += count));
  }

  /** Waits for an event that passes `test`, and returns all that came since the last take, up to and including it. */
  async until(test: (event: any) => boolean): Promise<any[]> {
    const index = () => this.events.slice(this.taken).findIndex(test);
    await eventually(() => expect(index()).not.toBe(-1));
    return this.take(index() + 1);
  }

  async ended(): Promise<any> {
    await eventually(() => expect(this.ending).toBeDefined());
    return this.ending;
  }
}

/** The protocol does not acknowledge a subscription, so one without `after` may begin a moment after this returns. */
export function overWebSocket(url: string, token: string | undefined, payload: any): Stream {
  const stream = new Stream();
  const client = createClient({
    url: `${url.replace('http', 'ws')}/graphql`,
    webSocketImpl: WebSocket,
    connectionParams: token ? { authorization: `Bearer ${token}` } : {},
    retryAttempts: 0,
  });
  stream.close = client.subscribe(payload, {
    next: (result) => stream.results.push(result),
    error: (error: any) => (stream.ending = error.code ?? error),
    complete: () => (stream.ending ??= 'complete'),
  });
  return stream;
}

/** Once this resolves, the subscription's starting point is fixed. */
export async function overSse(url: string, headers: Record<string, string>, payload: object): Promise<Stream> {
  const stream = new Stream();
  const leaving = new AbortController();
  stream.close = () => leaving.abort();
  const response = await fetch(`${url}/graphql`, {
    method: 'POST',
    headers: { ...headers, 'content-type': 'application/json', accept: 'text/event-stream' },
    body: JSON.stringify(payload),
    signal: leaving.signal,
  });
  if (!response.ok) return Object.assign(stream, { ending: response.status });

  void (async () => {
    let unread = '';
    for await (const text of response.body!.pipeThrough(new TextDecoderStream())) {
      const events = (unread + text).split('\n\n');
      unread = events.pop()!;
      for (const event of events) {
        if (event.startsWith('event: next')) stream.results.push(JSON.parse(/^data: ([^\n]*)/m.exec(event)![1]!));
        stream.lastEventId = /^id: ([^\n]*)/m.exec(event)?.[1] ?? stream.lastEventId;
        if (event.startsWith('event: complete')) stream.ending = 'complete';
      }
    }
  })()
    .catch(() => undefined)
    .finally(() => (stream.ending ??= 'dropped'));
  return stream;
}
