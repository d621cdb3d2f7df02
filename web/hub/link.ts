import { createClient, type Client } from 'graphql-ws';
import { hubNow } from './clock';
import { Store } from './store';

const PING_INTERVAL = 5000;
/** A dead link closes no socket, so silence has to. */
const PONG_TIMEOUT = 10_000;
const LONGEST_WAIT = 5000;

export interface LinkState {
  readonly status: 'connecting' | 'connected' | 'lost';
  /** When the hub was last heard from, in milliseconds. */
  readonly heardAt: number | null;
}

/** The WebSocket to the hub. It reconnects for ever, and says whether the hub can be reached. */
export class Link {
  readonly state = new Store<LinkState>({ status: 'connecting', heardAt: null });
  readonly client: Client;
  private silence: number | undefined;

  /** `onChange` hears of each connection, and of a socket that the hub closed because the session had ended. */
  constructor(onChange: (event: 'connected' | 'refused') => void) {
    const heard = (): void => {
      window.clearTimeout(this.silence);
      this.state.set({ status: 'connected', heardAt: hubNow().getTime() });
    };
    this.client = createClient({
      url: new URL('graphql', document.baseURI).href.replace(/^http/, 'ws'),
      lazy: false,
      keepAlive: PING_INTERVAL,
      connectionAckWaitTimeout: PONG_TIMEOUT,
      retryAttempts: Infinity,
      shouldRetry: () => true,
      retryWait: (tries) =>
        new Promise((resolve) =>
          setTimeout(resolve, Math.min(LONGEST_WAIT, 500 * 2 ** tries) * (0.5 + Math.random() / 2)),
        ),
      on: {
        connected() {
          heard();
          onChange('connected');
        },
        ping: (received) => {
          if (!received) this.silence = window.setTimeout(this.drop, PONG_TIMEOUT);
        },
        pong: (received) => {
          if (received) heard();
        },
        closed: (event) => {
          window.clearTimeout(this.silence);
          this.state.set({ ...this.state.get(), status: 'lost' });
          if ((event as Partial<CloseEvent>).code === 4403) onChange('refused');
        },
      },
    });
    window.addEventListener('offline', this.drop);
  }

  private readonly drop = (): void => this.client.terminate();
}
