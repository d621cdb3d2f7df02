import { setTimeout as delay } from 'node:timers/promises';
import { Client } from '../../support/client';
import type { Stream } from '../../support/stream';

const LOOK_EVERY = 50;
const RETRY_AFTER = 250;

/** A center's dashboard. When its stream ends, it goes to the next gateway and resumes after the last cursor it got. */
export class Subscriber {
  private readonly streams: Stream[] = [];
  private following = true;
  private readonly done: Promise<void>;

  constructor(
    readonly transport: 'WebSocket' | 'SSE',
    private readonly urls: readonly string[],
    private readonly token: string,
    private readonly start: string,
  ) {
    this.done = this.follow();
  }

  /** Every report that has come, repeats included. */
  get reports(): { id: string; cursor: string }[] {
    return this.streams.flatMap(({ events }) => events);
  }

  /** Whatever came that was not a whole report. */
  get errors(): unknown[] {
    return this.streams.flatMap(({ results }) => results.filter(({ data, errors }) => data && errors));
  }

  get connections(): number {
    return this.streams.length;
  }

  leave(): Promise<void> {
    this.following = false;
    return this.done;
  }

  private async follow(): Promise<void> {
    for (let turn = 0; this.following; turn++) {
      const stream = await this.open(this.urls[turn % this.urls.length]!).catch(() => undefined);
      do await delay(LOOK_EVERY);
      while (this.following && stream && stream.ending === undefined);
      stream?.close();
      if (this.following && !stream?.results.length) await delay(RETRY_AFTER);
    }
  }

  private async open(url: string): Promise<Stream> {
    const client = new Client({ url, streams: this.streams }, this.token);
    const request = ['ics209Published', { after: this.reports.at(-1)?.cursor ?? this.start }, 'id cursor'] as const;
    return this.transport === 'SSE' ? client.listen(...request) : client.subscribe(...request);
  }
}
