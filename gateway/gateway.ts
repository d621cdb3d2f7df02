import cors from 'cors';
import express, { type Router } from 'express';
import type { Federation } from '../core/graph/federation';
import type { Address, Listening } from '../core/http/listen';
import { serveRole } from '../core/http/role-server';
import type { Platform } from '../core/platform';
import { Admission } from './admission';
import { downloadRoute, uploadRoute } from './attachment-routes';
import { watchBacklog } from './backlog';
import { consoleFiles } from './console';
import type { GatewayDependencies } from './dependencies';
import { archiveRoute } from './downloads/archive';
import { formDownloads } from './downloads/forms';
import { mapRoute } from './downloads/map';
import { planDownloads } from './downloads/plan';
import { explorerAssets, explorerPage } from './explorer/explorer';
import { feedRoutes } from './feeds/route';
import { graphqlRoute } from './graphql-route';
import { importsRoute } from './imports-route';
import { ledgerRoute } from './ledger-route';
import { openRateCounter } from './limits/rate-counter';
import { publicKeysRoute } from './partners/tokens';
import { reportRoutes } from './reports/route';
import { Requests } from './requests';
import { sessionRoutes, type DemoRole } from './sessions/routes';
import { Streams } from './streams/streams';
import { serveWebSockets } from './websocket';

export interface GatewayOptions extends Address {
  /** Given where it is one role of a cluster: whether the subgraphs that it cannot do without have been reached. */
  readonly reachedSubgraphs?: () => Promise<boolean>;
  /** Given by `macs demo` alone. No setting or route leads here. */
  readonly demoRoles?: () => readonly DemoRole[];
}

function routes(dependencies: GatewayDependencies, federation: Federation, { demoRoles }: GatewayOptions): Router {
  const { platform, admission } = dependencies;
  const origins = platform.settings.MACS_CORS_ORIGINS;
  // Another site's page can do only what its own token allows: the session's cookie counts for the console alone.
  const crossOrigin = cors({
    origin: origins.includes('*') ? '*' : origins,
    methods: ['GET', 'POST'],
    exposedHeaders: ['X-Request-Id', 'X-Hub-Time', 'Retry-After', 'Content-Disposition', 'ETag'],
    maxAge: 7200,
  });
  return express
    .Router()
    .use('/session', sessionRoutes(dependencies, federation.inner, demoRoles))
    .use(crossOrigin)
    .get('/graphql', explorerPage)
    .get('/.well-known/jwks.json', publicKeysRoute(platform.db.manager))
    .use('/explorer', explorerAssets())
    .all('/graphql', admission.middleware, graphqlRoute(dependencies))
    .post('/incidents/:id/attachments', admission.middleware, uploadRoute(platform, federation.inner))
    .get('/attachments/:id', admission.middleware, downloadRoute(federation.inner))
    .use(formDownloads(platform, federation.inner, admission.middleware))
    .use(planDownloads(platform, federation.inner, admission.middleware))
    .get('/incidents/:id/map.pdf', admission.middleware, mapRoute(platform, federation.public))
    .get('/incidents/:id/archive.zip', admission.middleware, archiveRoute(platform, federation.inner))
    .get('/incidents/:id/ledger.:format', admission.middleware, ledgerRoute(platform, federation.public))
    .use(reportRoutes(dependencies, federation.public))
    .use(feedRoutes(dependencies, federation.public))
    .post('/imports', admission.middleware, importsRoute(platform, federation.inner))
    .use(consoleFiles(platform.settings));
}

/** Starts the only server that clients reach. */
export async function startGateway(
  platform: Platform,
  federation: Federation,
  options: GatewayOptions,
): Promise<Listening> {
  const counter = openRateCounter(platform, options.reachedSubgraphs !== undefined);
  const [admission, requests, streams] = [
    new Admission(platform, counter),
    new Requests(platform, federation.public),
    new Streams(platform, federation),
  ];
  const dependencies = { platform, admission, requests, streams };
  watchBacklog(platform, federation.inner);

  try {
    const listening = await serveRole(platform, options, {
      role: 'gateway',
      routes: routes(dependencies, federation, options),
      upgrade: (server) => serveWebSockets(server, dependencies),
      isReady: options.reachedSubgraphs,
      guard: admission.middleware,
    });
    return { url: listening.url, stop: () => listening.stop().finally(() => counter.close()) };
  } catch (error) {
    streams.close();
    counter.close();
    throw error;
  }
}
