import { ERROR_CODES, messageOf, OperatorError, Refusal } from '../../core/errors';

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
): Promise<T> {
  let answer: Answer;
  try {
    const response = await fetch(hub.url + route, {
      method: 'POST',
      headers: { 'content-type': type, ...authorizationOf(hub) },
      body,
    });
    if (!response.headers.get('content-type')?.includes('json'))
      throw new Error(`it answered HTTP ${response.status}, not as a hub`);
    answer = (await response.json()) as Answer;
  } catch (error) {
    throw new Unreachable(
      `Could not reach a hub at ${hub.url}: ${messageOf((error as Error).cause ?? error)}. Check --url.`,
    );
  }
  throwErrors(answer);
  return answer as T;
}

/** Runs a query or a mutation on a hub's public graph. */
export async function request<T>(hub: HubAddress, query: string, variables?: object): Promise<T> {
  return (await post<{ data: T }>(hub, '/graphql', 'application/json', JSON.stringify({ query, variables }))).data;
}
