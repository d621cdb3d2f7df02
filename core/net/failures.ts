import { SECOND } from '../clock';
import { messageOf } from '../errors';
import type { Outcome } from './outcome';

/** How long a receiver has for one attempt, from looking up its name to its answer. */
export const TIMEOUT = 15 * SECOND;

const UNTRUSTED = 'has a TLS certificate that is not trusted';

const CAUSES: readonly (readonly [code: RegExp, cause: string])[] = [
  [/^ECONNREFUSED$/, 'refused the connection'],
  [/^E(CONNRESET|PIPE)$/, 'dropped the connection'],
  [/^E(NOTFOUND|NODATA|AI_\w+|TIMEOUT|SERVFAIL|DNS)$/, 'has a name that could not be looked up'],
  [/CERT|_SIGNATURE$/, UNTRUSTED],
  [/^(ERR_(SSL|TLS)_|EPROTO$|ETLS$)/, 'did not complete the TLS handshake'],
  [/^HPE_/, 'gave an answer that is not HTTP'],
];

/** Why `who` gave no answer. Only the error's code is shown: its message names addresses, which are not for every reader. */
export function connectionFailure(who: string, error: unknown, signal: AbortSignal): Outcome {
  if (signal.aborted) return { result: 'FAILED', failure: `${who} did not answer within ${TIMEOUT / SECOND} seconds.` };
  const { code } = error as NodeJS.ErrnoException;
  // The mail library puts this code over that of any error of its socket.
  if (code === 'ESOCKET' && /certificate/i.test(messageOf(error))) {
    return { result: 'FAILED', failure: `${who} ${UNTRUSTED}.` };
  }
  const cause = CAUSES.find(([pattern]) => pattern.test(code ?? ''))?.[1] ?? 'could not be reached';
  return { result: 'FAILED', failure: `${who} ${cause}${code ? ` (${code})` : ''}.` };
}
