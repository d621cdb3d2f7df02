import http from 'node:http';
import https from 'node:https';
import { isIP, type LookupFunction, type Socket } from 'node:net';
import type { HttpOptions } from 'openid-client';
import { SECOND } from '../../core/clock';
import { Refusal } from '../../core/errors';
import { mayConnectTo } from '../../core/net/addresses';
import { addressesOf } from '../../core/net/lookup';

const TIMEOUT = 10 * SECOND;
const MOST_BYTES = 1024 * 1024;

/** As for a webhook; and, since secrets travel, without TLS only inside a range that the operator has listed. */
export function mayAskProviderAt(address: string, protocol: string, allowed: readonly string[]): boolean {
  return mayConnectTo(address, allowed) && (protocol === 'https:' || !mayConnectTo(address, []));
}

/** openid-client reads an answer to its end, however long that is in coming. */
function boundedAgent(protocol: string, signal: AbortSignal): http.Agent {
  const agent = new (protocol === 'https:' ? https : http).Agent({ autoSelectFamily: true });
  const connect = agent.createConnection.bind(agent);
  agent.createConnection = (options) => {
    const socket = connect(options) as Socket;
    signal.addEventListener('abort', () => socket.destroy(new Error('It did not answer in time.')), { once: true });
    return socket.on('data', () => {
      if (socket.bytesRead > MOST_BYTES) socket.destroy(new Error('Its answer is too long.'));
    });
  };
  return agent;
}

/**
 * Holds each of openid-client's requests to the addresses that the hub may reach, whatever endpoints a provider names.
 * The socket gets only addresses that passed the check, and the library follows no redirect.
 */
export function providerGuard(allowed: readonly string[]): (url: URL) => HttpOptions {
  return ({ protocol, hostname }) => {
    const permits = (address: string): boolean => mayAskProviderAt(address, protocol, allowed);
    const forbidden: Error = new Refusal(
      'UNAVAILABLE',
      'The provider must be on a public https address, or in a range that the hub’s operator lists in MACS_WEBHOOK_ALLOW.',
    );
    // Node looks up no address that is written out.
    const host = hostname.replace(/^\[|\]$/g, '');
    if (isIP(host) !== 0 && !permits(host)) throw forbidden;

    const signal = AbortSignal.timeout(TIMEOUT);
    const lookup: LookupFunction = (_, { all }, done) => {
      addressesOf(host, signal).then(
        (found) => {
          const permitted = found.filter(({ address }) => permits(address));
          const [first] = permitted;
          if (first) done(null, all ? permitted : first.address, first.family);
          else done(forbidden, []);
        },
        (error: unknown) => done(error as Error, []),
      );
    };
    return { lookup, timeout: TIMEOUT, agent: boundedAgent(protocol, signal) };
  };
}
