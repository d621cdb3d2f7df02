import {
  getOperationAST,
  GraphQLError,
  OperationTypeNode,
  print,
  type DocumentNode,
  type FormattedExecutionResult,
} from 'graphql';
import { Pool } from 'undici';
import { SECOND } from '../clock';
import type { SubgraphLink } from '../graph/subgraph';
import type { SubgraphName } from '../roles';
import type { Identities } from './identity';

/** A mutation may wait its turn for a lock, and `prepareIcs209` for a worker. Giving up would not undo it. */
const EXTRA_TIME_FOR_MUTATIONS = 25 * SECOND;

/** Connections are renewed now and then, so that a new replica behind the same address gets its share. */
const REQUESTS_PER_CONNECTION = 1000;

export interface RemoteSubgraph {
  readonly link: SubgraphLink;
  isAlive(): Promise<boolean>;
  close(): Promise<void>;
}

/** Calls a subgraph that runs in another process. Nothing is sent until it is needed, so roles start in any order. */
export function linkOverHttp(name: SubgraphName, url: string, identities: Identities, timeout: number): RemoteSubgraph {
  const pool = new Pool(new URL(url).origin, {
    maxRequestsPerClient: REQUESTS_PER_CONNECTION,
    keepAliveMaxTimeout: 30 * SECOND,
  });
  const printed = new WeakMap<DocumentNode, string>();

  const link: SubgraphLink = async ({ document, variables, operationName }, caller) => {
    const query = printed.get(document) ?? print(document);
    printed.set(document, query);
    const isMutation = getOperationAST(document, operationName)?.operation === OperationTypeNode.MUTATION;
    const headers = { 'content-type': 'application/json', authorization: await identities.sign(caller, name) };
    const signal = AbortSignal.timeout(timeout + (isMutation ? EXTRA_TIME_FOR_MUTATIONS : 0));

    const send = async (): Promise<FormattedExecutionResult> => {
      const body = JSON.stringify({ query, variables, operationName });
      const response = await pool.request({ path: '/graphql', method: 'POST', headers, body, signal });
      const text = await response.body.text();
      // The subgraph's 401 is about this hub's own setup, so it must not reach the caller as a verdict on their token.
      if (response.statusCode === 401)
        throw new Error(`${name} refused our identity. Check MACS_SERVICE_SECRET and the clocks.`);
      if (response.statusCode > 400) throw new Error(`${name} answered HTTP ${response.statusCode}.`);
      return JSON.parse(text) as FormattedExecutionResult;
    };
    // A query that met a dying replica is tried once more. A mutation is not: it may have been applied.
    const { data, errors } = await send().catch((error: unknown) =>
      isMutation || signal.aborted ? Promise.reject(error as Error) : send(),
    );
    return {
      data,
      ...(errors && {
        errors: errors.map(({ message, path, extensions }) => new GraphQLError(message, { path, extensions })),
      }),
    };
  };

  return {
    link,
    async isAlive() {
      const response = await pool
        .request({ path: '/healthz', method: 'GET', signal: AbortSignal.timeout(timeout) })
        .catch(() => null);
      await response?.body.dump();
      return response?.statusCode === 200;
    },
    close: () => pool.destroy(),
  };
}
