import type { Server } from 'node:http';
import { ApolloServer } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { expressMiddleware } from '@as-integrations/express5';
import express from 'express';
import type { GraphQLError } from 'graphql';
import { CloseCode } from 'graphql-ws';
import { useServer } from 'graphql-ws/use/ws';
import { Context, type Caller } from '../context';
import type { BuiltSubgraph } from '../graph/federated-subgraph';
import { maskError } from '../graph/masking';
import type { Address, Listening } from '../http/listen';
import { serveRole } from '../http/role-server';
import { acceptWebSockets, GOING_AWAY } from '../http/websockets';
import type { Platform } from '../platform';
import type { Identities } from './identity';

function apolloFor({ name, schema }: BuiltSubgraph, { log }: Platform): ApolloServer<Context> {
  return new ApolloServer<Context>({
    schema,
    introspection: true,
    persistedQueries: false,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    logger: log,
    plugins: [
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
      {
        // Masking happens here rather than in `formatError`, which is not told whose request failed.
        requestDidStart: ({ contextValue }) =>
          Promise.resolve({
            willSendResponse({ errors, response: { body } }) {
              if (errors && body.kind === 'single') {
                body.singleResult.errors = errors.map((error) => maskError(error, name, contextValue.log).toJSON());
              }
              return Promise.resolve();
            },
          }),
      },
    ],
  });
}

/** For a standard router. A socket lasts only as long as its identity, so the router has to show a fresh one. */
function serveSubscriptions(
  server: Server,
  { name, schema }: BuiltSubgraph,
  platform: Platform,
  identities: Identities,
): () => void {
  const mask = (error: GraphQLError): ReturnType<GraphQLError['toJSON']> =>
    maskError(error, name, platform.log).toJSON();
  const sockets = acceptWebSockets(server, platform, (accepted) =>
    useServer<Record<string, unknown>, Record<'caller', Caller>>(
      {
        schema,
        async onConnect({ connectionParams, extra }) {
          const verified = await identities.verify(connectionParams?.authorization, name).catch(() => null);
          if (!verified) return false;
          const expiry = setTimeout(
            () => extra.socket.close(CloseCode.Forbidden, 'identity expired'),
            verified.expiresAt.getTime() - Date.now(),
          );
          extra.socket.once('close', () => clearTimeout(expiry));
          extra.caller = verified.caller;
          return true;
        },
        context: ({ extra }) => new Context(platform, extra.caller as Caller),
        onNext: (_context, _id, _payload, _args, { data, errors }) => errors && { data, errors: errors.map(mask) },
        onError: (_context, _id, _payload, errors) => errors.map(mask),
      },
      accepted,
    ),
  );
  return () => sockets.clients.forEach((socket) => socket.close(GOING_AWAY, 'subgraph stopping'));
}

/** One subgraph as a service of its own, open only to callers whose identity another role has signed. */
export async function serveSubgraph(
  subgraph: BuiltSubgraph,
  platform: Platform,
  identities: Identities,
  address: Address,
): Promise<Listening> {
  const { MACS_MAX_ATTACHMENT_BYTES, MACS_MAX_IMPORT_BYTES, MACS_MAX_REQUEST_BYTES } = platform.settings;
  const apollo = apolloFor(subgraph, platform);
  await apollo.start();

  const routes = express.Router().all(
    '/graphql',
    async (request, response, next) => {
      const { caller } = await identities.verify(request.headers.authorization, subgraph.name);
      response.locals.context = new Context(platform, caller);
      next();
    },
    // The largest request carries a file, in base64.
    express.json({ limit: 2 * Math.max(MACS_MAX_IMPORT_BYTES, MACS_MAX_ATTACHMENT_BYTES) + MACS_MAX_REQUEST_BYTES }),
    expressMiddleware(apollo, { context: ({ res }) => Promise.resolve(res.locals.context as Context) }),
  );
  const listening = await serveRole(platform, address, {
    role: subgraph.name,
    routes,
    upgrade: (server) => serveSubscriptions(server, subgraph, platform, identities),
  });
  return { url: listening.url, stop: () => listening.stop().then(() => apollo.stop()) };
}
