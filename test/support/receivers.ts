/** What a hub delivers to: a real HTTP server and a real SMTP server, both on the loopback. */
import { once } from 'node:events';
import { createServer, type RequestListener, type ServerResponse } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { buffer, text } from 'node:stream/consumers';
import PostalMime, { type Email } from 'postal-mime';
import { SMTPServer, type SMTPServerOptions } from 'smtp-server';
import type { Certificate } from './certificate';
import { unique, type Client } from './client';
import { eventually } from './wait';

export const LOOPBACK_ALLOWED = { MACS_WEBHOOK_ALLOW: '127.0.0.1/32' };

export interface Call {
  headers: Record<string, string>;
  body: string;
  event: any;
}

/** One path of a receiver. */
export class Endpoint {
  readonly calls: Call[] = [];
  id = '';
  secret = '';
  answer: (response: ServerResponse, call: Call) => unknown = (response) => response.end();

  constructor(readonly url: string) {}

  answerWith(status: number, headers = {}): this {
    this.answer = (response) => response.writeHead(status, headers).end();
    return this;
  }

  /** The number of the report in each call. */
  get numbers(): number[] {
    return this.calls.map(({ event }) => event.data.number);
  }

  /** Waits for this many calls in all. */
  async called(count: number): Promise<Call[]> {
    await eventually(() => expect(this.calls.length).toBeGreaterThanOrEqual(count));
    return this.calls;
  }
}

export class Receiver {
  port = 0;
  private readonly endpoints = new Map<string, Endpoint>();
  private readonly server;
  private readonly take: RequestListener = async (request, response) => {
    const body = await text(request).catch(() => null);
    if (body === null) return;
    const endpoint = this.endpoints.get(request.url!)!;
    const call = { headers: request.headers as Call['headers'], body, event: JSON.parse(body || 'null') };
    endpoint.calls.push(call);
    endpoint.answer(response, call);
  };

  /** With a certificate, it speaks HTTPS. */
  constructor(private readonly certificate?: Certificate) {
    this.server = certificate ? createSecureServer(certificate, this.take) : createServer(this.take);
  }

  /** Starts it; or starts it again, on the same port. */
  async start(): Promise<void> {
    await once(this.server.listen(this.port, '127.0.0.1'), 'listening');
    this.port = (this.server.address() as AddressInfo).port;
  }

  async stop(): Promise<void> {
    const closed = new Promise((resolve) => this.server.close(resolve));
    this.server.closeAllConnections();
    await closed;
  }

  endpoint(host = '127.0.0.1'): Endpoint {
    const path = `/${unique('hook')}`;
    this.endpoints.set(path, new Endpoint(`${this.certificate ? 'https' : 'http'}://${host}:${this.port}${path}`));
    return this.endpoints.get(path)!;
  }

  /** A new endpoint, added as a webhook of the administrator's agency for one incident. */
  async webhookOf(administrator: Client, incidentId: string, endpoint = this.endpoint()): Promise<Endpoint> {
    const input = { url: endpoint.url, filter: { ids: [incidentId] } };
    const { webhook, secret } = await administrator.call('addWebhook', { input }, 'webhook { id } secret');
    return Object.assign(endpoint, { id: webhook.id, secret });
  }
}

export type Mail = Email & { recipients: string[] };

export class MailServer {
  url = '';
  readonly mails: Mail[] = [];
  /** The code with which a recipient is turned away. */
  readonly refusing = new Map<string, number>();
  private readonly server;
  private readonly behaviour: SMTPServerOptions = {
    disableReverseLookup: true,
    closeTimeout: 1,
    onRcptTo: ({ address }, _, done) => {
      const responseCode = this.refusing.get(address);
      done(responseCode ? Object.assign(new Error(`No ${address} here`), { responseCode }) : undefined);
    },
    onData: async (stream, { envelope }, done) => {
      const mail = await PostalMime.parse(await buffer(stream));
      this.mails.push({ ...mail, recipients: envelope.rcptTo.map(({ address }) => address) });
      done();
    },
  };

  /** With a certificate, it takes mail only over TLS, and only from someone who has signed in. */
  constructor(private readonly tls?: Certificate & { way: 'smtps' | 'starttls' }) {
    const onAuth: SMTPServerOptions['onAuth'] = ({ username, password }, _, done) =>
      password === 'p@ss' ? done(null, { user: username }) : done(new Error('Wrong password'));
    this.server = new SMTPServer({
      ...this.behaviour,
      ...(tls
        ? { key: tls.key, cert: tls.cert, secure: tls.way === 'smtps', onAuth }
        : { disabledCommands: ['STARTTLS', 'AUTH'] }),
    });
  }

  async start(): Promise<void> {
    const listening = this.server.on('error', () => undefined).listen(0, '127.0.0.1');
    await once(listening, 'listening');
    const host = `127.0.0.1:${(listening.address() as AddressInfo).port}`;
    const secure = { smtps: `smtps://hub:p%40ss@${host}`, starttls: `smtp://hub:p%40ss@${host}?requireTLS=true` };
    this.url = this.tls ? secure[this.tls.way] : `smtp://${host}`;
  }

  stop(): Promise<void> {
    return new Promise((resolve) => this.server.close(resolve));
  }

  /** Waits for this many mails to an address, and returns all that it has. */
  async to(address: string, count = 0): Promise<Mail[]> {
    const mails = () => this.mails.filter(({ recipients }) => recipients.includes(address));
    await eventually(() => expect(mails().length).toBeGreaterThanOrEqual(count));
    return mails();
  }
}

export const newAddress = () => `${unique('piket')}@example.org`;

/** Both servers, for the tests of a file. Call it before `useHub`, and give that the `environment`. */
export function useReceivers(settings = {}) {
  const [receiver, mailServer] = [new Receiver(), new MailServer()];
  const environment: Record<string, string> = { ...LOOPBACK_ALLOWED, MACS_MAIL_FROM: 'hub@example.org', ...settings };
  beforeAll(async () => {
    await Promise.all([receiver.start(), mailServer.start()]);
    environment.SMTP_URL = mailServer.url;
  });
  afterAll(() => Promise.all([receiver.stop(), mailServer.stop()]));
  return { receiver, mailServer, environment };
}
