import { ERROR_CODES, messageOf, OperatorError, Refusal, TooManyRequests } from '../../core/errors';

export interface HubAddress {
  /** Such as `http://127.0.0.1:4000`. */
  readonly url: string;
  readonly token?: string;
}

interface Answer {
  readonly data?: unknown;
  readonly errors?: readonly { readonly message: string; readonly extensions?: { readonly code?: unknown } }[];
}

/** The hub did not answer, or not as a hub. Trying again may help. */
export class Unreachable extends OperatorError {}

function unreachable({ url }: HubAddress, error: unknown): Unreachable {
  return new Unreachable(
    `Could not reach a hub at ${url}: ${messageOf((error as Error).cause ?? error)}. Check its address.`,
  );
}

/** The first error of a GraphQL answer, if it has one. */
export function refusalIn({ errors }: Answer): Refusal | undefined {
  const [error] = errors ?? [];
  const code = ERROR_CODES.find((known) => known === error?.extensions?.code);
  return error && new Refusal(code ?? 'UNAVAILABLE', error.message);
}

export function throwErrors(answer: Answer): void {
  const refusal = refusalIn(answer);
  if (refusal) throw refusal;
}

export function authorizationOf({ token }: HubAddress): { authorization?: string } {
  return token ? { authorization: `Bearer ${token.trim()}` } : {};
}

export async function post<T>(
  hub: HubAddress,
  route: string,
  type: string,
  body: string | Uint8Array<ArrayBuffer>,
  signal?: AbortSignal,
): Promise<T> {
  let answer: Answer;
  let retryAfter: string | null;
  try {
    const response = await fetch(hub.url + route, {
      method: 'POST',
      headers: { 'content-type': type, ...authorizationOf(hub) },
      body,
      signal,
    });
    retryAfter = response.status === 429 ? (response.headers.get('retry-after') ?? '0') : null;
    if (!response.headers.get('content-type')?.includes('json'))
      throw new Error(`it answered HTTP ${response.status}, not as a hub`);
    answer = (await response.json()) as Answer;
    if (!response.ok && !answer.errors) throw new Error(`it answered HTTP ${response.status}, not as a hub`);
  } catch (error) {
    throw unreachable(hub, error);
  }
  if (retryAfter !== null) throw new TooManyRequests(messageOf(refusalIn(answer)), Number(retryAfter));
  throwErrors(answer);
  return answer as T;
}

/** Starts fetching a file. The hub's log knows the request by `requestId`. */
export async function download(
  hub: HubAddress,
  route: string,
): Promise<{ body: ReadableStream<Uint8Array>; requestId: string }> {
  const response = await fetch(hub.url + route, { headers: authorizationOf(hub) }).catch((error: unknown) => {
    throw unreachable(hub, error);
  });
  if (response.ok && response.body)
    return { body: response.body, requestId: response.headers.get('x-request-id') ?? '' };
  throwErrors((await response.json().catch(() => ({}))) as Answer);
  throw unreachable(hub, new Error(`it answered HTTP ${response.status}, not as a hub`));
}

/** Runs a query or a mutation on a hub's public graph. */
export async function request<T>(hub: HubAddress, query: string, variables?: object, signal?: AbortSignal): Promise<T> {
  const body = JSON.stringify({ query, variables });
  return (await post<{ data: T }>(hub, '/graphql', 'application/json', body, signal)).data;
}
