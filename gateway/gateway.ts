import { createServer } from 'node:http';
import cors from 'cors';
import express, { type Express } from 'express';
import { Refusal } from '../core/errors';
import type { Federation } from '../core/graph/federation';
import { listen, type Address, type Listening } from '../core/http/listen';
import type { Platform } from '../core/platform';
import { explorerAssets, explorerPage } from './explorer/explorer';
import { graphqlRoute } from './graphql-route';
import { answerErrors } from './http-errors';
import { importsRoute } from './imports-route';
import { Requests } from './requests';
import { Streams } from './streams/streams';
import { serveWebSockets } from './websocket';

function routes(platform: Platform, federation: Federation, requests: Requests, streams: Streams): Express {
  const origins = platform.settings.MACS_CORS_ORIGINS;
  const app = express().disable('x-powered-by').disable('etag');
  // Callers prove who they are with a header, never a cookie, so another site's page can do only what its token allows.
  app.use(cors({ origin: origins.includes('*') ? '*' : origins, methods: ['GET', 'POST'], maxAge: 7200 }));
  app.get('/', (_, response) => response.redirect('graphql'));
  app.get('/healthz', (_, response) => void response.json({ status: 'alive' }));
  app.get('/readyz', async (_, response) => {
    await platform.db.query('SELECT');
    response.json({ status: 'ready' });
  });
  app.get('/graphql', explorerPage);
  app.all('/graphql', graphqlRoute(platform, requests, streams));
  app.use('/explorer', explorerAssets());
  app.post('/imports', importsRoute(platform, federation.inner));
  app.use(() => {
    throw new Refusal('NOT_FOUND', 'There is no such route. The graph is at /graphql.');
  });
  return app.use(answerErrors(platform.log));
}

/** Opens the one public door. */
export async function startGateway(platform: Platform, federation: Federation, address: Address): Promise<Listening> {
  const requests = new Requests(platform, federation.public);
  const streams = new Streams(platform, federation);
  const server = createServer(routes(platform, federation, requests, streams));
  serveWebSockets(server, platform, requests, streams);
  const listening = await listen(server, address).catch((error: unknown) => {
    streams.close();
    throw error;
  });
  return {
    url: listening.url,
    async stop() {
      const drained = listening.stop();
      streams.close();
      await drained;
    },
  };
}
