import { once } from 'node:events';
import WebSocket from 'ws';

/** As much of a browser as signing in needs: it keeps cookies, and follows no redirect by itself. */
export class Visitor {
  readonly cookies = new Map<string, string>();

  constructor(
    private readonly hub: { url: string },
    private readonly headers: Record<string, string> = {},
  ) {}

  get cookie(): string {
    return [...this.cookies].map((each) => each.join('=')).join('; ');
  }

  async fetch(method: string, path: string, body?: object | string, headers: Record<string, string> = {}) {
    const response = await fetch(new URL(path, this.hub.url), {
      method,
      redirect: 'manual',
      headers: { 'content-type': 'application/json', cookie: this.cookie, ...this.headers, ...headers },
      body: typeof body === 'object' ? JSON.stringify(body) : body,
    });
    const set = response.headers.getSetCookie();
    for (const [, name, value] of set.map((line) => /^([^=]+)=([^;]*)/.exec(line)!)) {
      if (value) this.cookies.set(name!, value);
      else this.cookies.delete(name!);
    }
    const json: any = await response.json().catch(() => null);
    return { status: response.status, location: response.headers.get('location') ?? '', set, json };
  }

  signIn(proof: object, headers?: Record<string, string>) {
    return this.fetch('POST', '/session', proof, headers);
  }

  /** The id of the member that the hub takes them for: null for nobody, and 401 where it refuses their cookie. */
  async who(headers?: Record<string, string>): Promise<string | number | null> {
    const { status, json } = await this.fetch('POST', '/graphql', { query: '{ viewer { id } }' }, headers);
    return status === 200 ? (json.data.viewer?.id ?? null) : status;
  }

  /** Opens a WebSocket as a page of this origin would, and asks the same over it. */
  async connect(origin: string) {
    const socket = new WebSocket(`${this.hub.url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws', {
      headers: { origin, cookie: this.cookie },
    });
    const closed = once(socket, 'close').then(([code]) => code as number);
    const exchange = async (message: object) => {
      socket.send(JSON.stringify(message));
      return JSON.parse(String((await once(socket, 'message'))[0]));
    };
    await once(socket, 'open');
    await exchange({ type: 'connection_init' });
    const { payload } = await exchange({ id: '1', type: 'subscribe', payload: { query: '{ viewer { id } }' } });
    return { who: payload.data.viewer?.id ?? null, closed, close: () => socket.close() };
  }
}
