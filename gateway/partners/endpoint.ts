import { Agent, request } from 'undici';
import { z } from 'zod';
import { within } from '../../core/wake-ups/deadline';
import type { Partner } from './listing';

/** A partner that hangs must not collect the hub's sockets and memory. */
const MOST_AT_ONCE = 200;

/** Far deeper than any operation may be. Writing out JSON recurses, so nesting without end would overflow the stack. */
const DEEPEST = 64;

const answer = z
  .object({
    data: z.record(z.string(), z.unknown()).nullish(),
    errors: z
      .array(
        z.object({
          message: z.string(),
          path: z.array(z.union([z.string(), z.number()])).nullish(),
          extensions: z.object({ code: z.unknown().optional() }).nullish(),
        }),
      )
      .nullish(),
  })
  .refine(({ data, errors }) => data ?? errors?.[0]);
export type Answer = z.infer<typeof answer>;

function isTame(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return true;
  if (depth === 0 || Object.hasOwn(value, '__proto__')) return false;
  return Object.values(value).every((each) => isTame(each, depth - 1));
}

/** A partner's server. Each call is bounded in time and in size, and follows no redirect. */
export class Endpoint {
  private readonly agent: Agent;
  private inFlight = 0;

  constructor(readonly partner: Partner) {
    this.agent = new Agent({ maxResponseSize: partner.maxAnswerBytes, connect: { timeout: partner.timeoutMs } });
  }

  /** Rejects unless what comes back has the form of a GraphQL answer. */
  async send(operation: object, headers: Record<string, string> = {}): Promise<Answer> {
    if (this.inFlight >= MOST_AT_ONCE) throw new Error(`It has ${MOST_AT_ONCE} requests unanswered.`);
    this.inFlight++;
    const exchange = this.exchange(operation, headers).finally(() => this.inFlight--);
    // The signal alone does not end a request that is still looking up the name, or connecting.
    return within(this.partner.timeoutMs, exchange);
  }

  close(): Promise<void> {
    return this.agent.destroy();
  }

  private async exchange(operation: object, headers: Record<string, string>): Promise<Answer> {
    const { statusCode, body } = await request(this.partner.url, {
      dispatcher: this.agent,
      method: 'POST',
      headers: { ...headers, 'content-type': 'application/json', accept: 'application/json' },
      body: JSON.stringify(operation),
      signal: AbortSignal.timeout(this.partner.timeoutMs),
    });
    const text = await body.text();
    if (statusCode !== 200) throw new Error(`It answered HTTP ${statusCode}.`);
    const json = (await Promise.resolve(text)
      .then(JSON.parse)
      .catch(() => null)) as unknown;
    const parsed = answer.safeParse(json).data;
    if (!parsed || !isTame(json, DEEPEST)) throw new Error('Its answer is not GraphQL.');
    return parsed;
  }
}
