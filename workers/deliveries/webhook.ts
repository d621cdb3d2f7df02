import { STATUS_CODES } from 'node:http';
import { Webhook } from 'standardwebhooks';
import { SECOND } from '../../core/clock';
import { connectionFailure } from '../../core/net/failures';
import type { Outcome } from '../../core/net/outcome';
import type { Platform } from '../../core/platform';
import { ForbiddenAddress, post } from './post';

/** Client errors that say "later", not "never". */
const PASSING = [408, 425, 429];

const TOO_LARGE = 413;

const FORBIDDEN_ADDRESS =
  'The URL leads to a private or reserved address. The hub’s operator can allow it with MACS_WEBHOOK_ALLOW.';

export interface WebhookMessage {
  /** The same at every attempt, so that a receiver can tell a repeat. */
  readonly id: string;
  readonly body: string;
  /** What to send instead to a receiver that finds `body` too large. */
  readonly shorterBody?: () => string;
}

/** The three headers of the Standard Webhooks specification, with a signature for each secret. */
function signed({ id, body }: WebhookMessage, secrets: readonly string[], now: Date): Record<string, string> {
  const timestamp = String(Math.floor(now.getTime() / SECOND));
  const signatures = secrets.map((secret) => new Webhook(secret).sign(id, now, body));
  return { 'webhook-id': id, 'webhook-timestamp': timestamp, 'webhook-signature': signatures.join(' ') };
}

/** Retry-After is a number of seconds, or a date. */
function pauseAskedFor(header: string | undefined, now: Date): number | undefined {
  if (header === undefined) return undefined;
  const pause = /^\d+$/.test(header) ? Number(header) * SECOND : Date.parse(header) - now.getTime();
  return Number.isFinite(pause) && pause > 0 ? pause : undefined;
}

export function outcomeOf(status: number, retryAfterHeader: string | undefined, now: Date): Outcome {
  if (status >= 200 && status < 300) return { result: 'DELIVERED' };
  const answered = `The receiver answered ${`${status} ${STATUS_CODES[status] ?? ''}`.trim()}.`;
  if (status === 410) return { result: 'GONE', failure: answered };
  return {
    result: status >= 400 && status < 500 && !PASSING.includes(status) ? 'REFUSED' : 'FAILED',
    failure: status >= 300 && status < 400 ? `${answered} Redirects are not followed.` : answered,
    retryAfter: pauseAskedFor(retryAfterHeader, now),
  };
}

export async function callWebhook(
  platform: Pick<Platform, 'clock' | 'settings'>,
  route: { url: string; secrets: readonly string[] },
  message: WebhookMessage,
  signal: AbortSignal,
): Promise<Outcome> {
  const [{ clock, settings }, { url, secrets }] = [platform, route];
  const headers = {
    'content-type': 'application/json',
    'user-agent': 'macs-hub',
    ...signed(message, secrets, clock()),
  };
  try {
    const answer = await post({ url, headers, body: message.body, allowed: settings.MACS_WEBHOOK_ALLOW, signal });
    if (answer.statusCode === TOO_LARGE && message.shorterBody) {
      return await callWebhook(platform, route, { id: message.id, body: message.shorterBody() }, signal);
    }
    return outcomeOf(answer.statusCode ?? 0, answer.headers['retry-after'], clock());
  } catch (error) {
    if (error instanceof ForbiddenAddress) return { result: 'FAILED', failure: FORBIDDEN_ADDRESS };
    return connectionFailure('The receiver', error, signal);
  }
}
