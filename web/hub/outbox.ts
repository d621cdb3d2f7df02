import type { Label } from '../language/language';
import { hubNow } from './clock';
import { graphql } from './graphql';
import { HubError, request, type ErrorCode } from './request';
import type { MemberStorage } from './storage';
import { Store } from './store';

const RETRY_INTERVAL = 5000;

const WHO = graphql('query Who { viewer { id } }');

/** A change that the hub has not acknowledged. */
export interface OutboxItem {
  /** Its idempotency key, so that it is applied once however often it is sent. */
  readonly key: string;
  readonly query: string;
  readonly variables: unknown;
  readonly title: Label;
  /** Names what it changes, for the screen that it came from to find it again. */
  readonly about?: string;
  /** Whatever that screen needs to take it back, if it is refused. */
  readonly basis?: unknown;
  /** The path of that screen. */
  readonly from: string;
  readonly writtenAt: string;
  /** It then waits for its writer, and is not sent again. */
  readonly refusal?: { readonly code: ErrorCode; readonly message: string };
}

export type Outcome<R> = { readonly sent: true; readonly data: R } | { readonly sent: false };

/** `crypto.randomUUID` is missing on plain HTTP, which is what a command post's own network has. */
export function newKey(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

const mayPass = (error: unknown): boolean =>
  !(error instanceof HubError) || error.passing || error.code === 'UNAUTHENTICATED';

/** Keeps changes until the hub has answered them, across reloads, and sends them in the order written. */
export class Outbox {
  readonly items: Store<readonly OutboxItem[]>;
  private busy = false;

  constructor(
    private readonly memberId: string,
    private readonly storage: MemberStorage,
    private readonly onSent: () => void,
  ) {
    const stored = (): OutboxItem[] => (storage.read('outbox') as OutboxItem[] | undefined) ?? [];
    this.items = new Store<readonly OutboxItem[]>(stored());
    storage.watch('outbox', () => this.items.set(stored()));
    window.setInterval(() => void this.flush(), RETRY_INTERVAL);
  }

  /** Sends it now if the hub can be reached, and else later. A refusal that comes at once is thrown. */
  async send<R>(written: Pick<OutboxItem, 'query' | 'variables' | 'title' | 'about' | 'basis'>): Promise<Outcome<R>> {
    const item = {
      ...written,
      key: newKey(),
      from: window.location.hash.slice(1),
      writtenAt: hubNow().toISOString(),
    };
    const behindOthers = this.busy || this.waiting().length > 0;
    this.save([...this.items.get(), item]);
    if (behindOthers) {
      void this.flush();
      return { sent: false };
    }
    this.busy = true;
    try {
      const data = await request<R, unknown>(item.query, item.variables, item.key);
      this.discard(item.key);
      return { sent: true, data };
    } catch (error) {
      if (mayPass(error)) return { sent: false };
      this.discard(item.key);
      throw error;
    } finally {
      this.busy = false;
    }
  }

  async flush(): Promise<void> {
    if (this.busy || this.waiting().length === 0) return;
    this.busy = true;
    try {
      // Someone else may have signed in from another tab, and must not sign for these.
      if ((await request(WHO, {})).viewer?.id !== this.memberId) return;
      for (let [next] = this.waiting(); next; [next] = this.waiting()) await this.deliver(next);
    } catch {
      // The link is still down. They stay, for the next try.
    } finally {
      this.busy = false;
    }
  }

  discard(key: string): void {
    this.save(this.items.get().filter((item) => item.key !== key));
  }

  private async deliver({ key, query, variables }: OutboxItem): Promise<void> {
    try {
      await request(query, variables, key);
      this.discard(key);
    } catch (error) {
      if (mayPass(error)) throw error;
      const { code, message } = error as HubError;
      this.save(this.items.get().map((each) => (each.key === key ? { ...each, refusal: { code, message } } : each)));
    }
    this.onSent();
  }

  private waiting(): OutboxItem[] {
    return this.items.get().filter(({ refusal }) => !refusal);
  }

  private save(items: readonly OutboxItem[]): void {
    this.storage.write('outbox', items.length > 0 ? items : undefined);
    this.items.set(items);
  }
}
