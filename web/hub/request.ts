import { print } from '@0no-co/graphql.web';
import { hubNow, setClockBy } from './clock';
import type { Operation } from './graphql';

/** Long enough for a draft to be compiled over a bad link. */
const TIMEOUT = 45_000;

/** The hub's own codes, and one for an answer that never came. */
export type ErrorCode =
  | 'UNAUTHENTICATED'
  | 'FORBIDDEN'
  | 'NOT_FOUND'
  | 'BAD_USER_INPUT'
  | 'CONFLICT'
  | 'LIMIT_EXCEEDED'
  | 'UNAVAILABLE'
  | 'UNREACHABLE';

export class HubError extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
    /** Whether the very same request may succeed later. */
    readonly passing = code === 'UNREACHABLE' || code === 'UNAVAILABLE',
  ) {
    super(message);
  }
}

export interface Answer<T> {
  readonly data?: T | null;
  readonly errors?: readonly { readonly message: string; readonly extensions?: { readonly code?: unknown } }[];
}

export function errorIn({ errors }: Answer<unknown>, passing?: true): HubError | null {
  const [first] = errors ?? [];
  return first ? new HubError((first.extensions?.code ?? 'UNAVAILABLE') as ErrorCode, first.message, passing) : null;
}

/** Calls one of the hub's routes. Paths are relative, so that a proxy may serve the hub under a prefix. */
export async function call<T>(path: string, init: RequestInit = {}): Promise<T> {
  let response: Response;
  let body: T & Answer<unknown>;
  try {
    const askedAt = hubNow();
    response = await fetch(path, { signal: AbortSignal.timeout(TIMEOUT), ...init });
    const statedAt = response.headers.get('X-Hub-Time');
    if (statedAt) setClockBy(new Date(statedAt), askedAt);
    // A proxy's or a captive portal's page is no answer from the hub.
    body = (await response.json()) as typeof body;
  } catch (cause) {
    throw new HubError('UNREACHABLE', String(cause));
  }
  if (response.ok) return body;
  throw errorIn(body, response.status === 429 || undefined) ?? new HubError('UNREACHABLE', response.statusText);
}

export function post<T>(path: string, body: object, headers: Record<string, string> = {}): Promise<T> {
  return call(path, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(body),
  });
}

export function textOf(operation: Operation<unknown, never> | string): string {
  return typeof operation === 'string' ? operation : print(operation);
}

/** Runs an operation. Any error fails it, so that a section that is down never passes for an empty one. */
export async function request<R, V>(operation: Operation<R, V> | string, variables: V, key?: string): Promise<R> {
  const headers: Record<string, string> = key ? { 'Idempotency-Key': key } : {};
  const answer = await post<Answer<R>>('graphql', { query: textOf(operation), variables }, headers);
  const error = errorIn(answer);
  if (error) throw error;
  return answer.data as R;
}
