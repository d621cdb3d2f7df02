import type { LookupAddress } from 'node:dns';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { mayConnectTo } from '../../core/net/addresses';
import { addressesOf } from '../../core/net/lookup';
import { unlessAborted } from '../../core/wake-ups/deadline';

export class ForbiddenAddress extends Error {}

export interface PostRequest {
  readonly url: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
  /** The private ranges that may be reached. */
  readonly allowed: readonly string[];
  readonly signal: AbortSignal;
}

/**
 * Posts to a URL that a user gave. Its name is resolved once, and the socket is handed only addresses that passed the
 * check, so a second answer from DNS has nowhere to act. No redirect is followed, and the answer's body is not read.
 */
export async function post(
  { url, headers, body, allowed, signal }: PostRequest,
  resolve: (host: string, signal: AbortSignal) => Promise<LookupAddress[]> = addressesOf,
): Promise<Pick<IncomingMessage, 'statusCode' | 'headers'>> {
  const target = new URL(url);
  const found = await unlessAborted(resolve(target.hostname.replace(/^\[|\]$/g, ''), signal), signal);
  const permitted = found.filter(({ address }) => mayConnectTo(address, allowed));
  const [first] = permitted;
  if (!first) throw new ForbiddenAddress();

  const { request, Agent } = target.protocol === 'https:' ? https : http;
  return new Promise((answered, failed) => {
    const sending = request(target, {
      method: 'POST',
      headers: { ...headers, 'content-length': Buffer.byteLength(body) },
      signal,
      // An agent of its own shares no socket, and takes no proxy from the environment as the global one can.
      agent: new Agent({ autoSelectFamily: true }),
      lookup: (_, { all }, done) =>
        process.nextTick(() => (all ? done(null, permitted) : done(null, first.address, first.family))),
    });
    const onAnswer = (answer: IncomingMessage): void => {
      answered({ statusCode: answer.statusCode, headers: answer.headers });
      answer.socket.destroy();
    };
    sending.on('error', failed).on('response', onAnswer).on('upgrade', onAnswer).end(body);
  });
}
