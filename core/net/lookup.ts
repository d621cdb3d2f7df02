import type { LookupAddress } from 'node:dns';
import { lookup, Resolver } from 'node:dns/promises';
import { isIP } from 'node:net';
import { SECOND } from '../clock';

/** A name with no dot, or one that only this machine or its own network can know. */
const LOCAL_NAME = /^[^.]+\.?$|\.(localhost|local)\.?$/i;

const NO_ANSWER = /^E(TIMEOUT|SERVFAIL|CANCELLED)$/;

/**
 * A host's addresses. DNS is asked directly, since the system's look-up runs on a pool of a few threads, which names
 * with dead servers would fill for everyone. The system gets the names that DNS does not have, for its hosts file.
 */
export async function addressesOf(host: string, signal: AbortSignal): Promise<LookupAddress[]> {
  if (isIP(host) !== 0) return [{ address: host, family: isIP(host) }];
  if (LOCAL_NAME.test(host)) return lookup(host, { all: true });

  const resolver = new Resolver({ timeout: 2 * SECOND, tries: 2 });
  signal.addEventListener('abort', () => resolver.cancel(), { once: true });
  const answers = await Promise.allSettled([resolver.resolve4(host), resolver.resolve6(host)]);
  const found = answers.flatMap((answer) => (answer.status === 'fulfilled' ? answer.value : []));
  if (found.length > 0) return found.map((address) => ({ address, family: isIP(address) }));

  const errors = answers.flatMap((answer) =>
    answer.status === 'rejected' ? (answer.reason as NodeJS.ErrnoException) : [],
  );
  const silence = errors.find(({ code = '' }) => NO_ANSWER.test(code));
  if (silence) throw silence;
  return lookup(host, { all: true });
}
