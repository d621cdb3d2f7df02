import { createServer, type Server } from 'node:http';
import express, { type RequestHandler, type Router } from 'express';
import helmet from 'helmet';
import { requireMember } from '../auth/actor';
import { SECOND } from '../clock';
import { Refusal } from '../errors';
import type { Platform } from '../platform';
import type { Role } from '../roles';
import { within } from '../wake-ups/deadline';
import { answerErrors } from './errors';
import { listen, type Address, type Listening } from './listen';

const READINESS_TIMEOUT = 2 * SECOND;

export interface RoleRoutes {
  readonly role: Role;
  readonly routes?: Router;
  /** Attaches WebSockets, and returns how to ask their clients to leave. */
  readonly upgrade?: (server: Server) => () => void;
  /** What it needs in order to serve, besides the database. */
  readonly isReady?: () => Promise<boolean>;
  /** Runs before /metrics, which checks a token and so is to be limited like any other route. */
  readonly guard?: RequestHandler;
}

/** Nothing that the hub answers is a page, unless its route says otherwise. TLS and its policy belong to the proxy. */
const securityHeaders = (): RequestHandler =>
  helmet({
    contentSecurityPolicy: { useDefaults: false, directives: { defaultSrc: ["'none'"], frameAncestors: ["'none'"] } },
    strictTransportSecurity: { includeSubDomains: false },
    xFrameOptions: { action: 'deny' },
  });

/** A role's HTTP server: its own routes, and those by which every role is watched. */
export async function serveRole(
  platform: Platform,
  address: Address,
  { role, routes, upgrade, isReady, guard }: RoleRoutes,
): Promise<Listening> {
  const { db, metrics, log } = platform;
  const app = express().disable('etag').use(securityHeaders());

  app.get('/healthz', (_, response) => void response.json({ status: 'alive' }));
  app.get('/readyz', async (_, response) => {
    const checks = Promise.all([db.query('SELECT'), isReady?.() ?? true]).then(([, ready]) => ready);
    const ready = await within(READINESS_TIMEOUT, checks).catch(() => false);
    response.status(ready ? 200 : 503).json({ status: ready ? 'ready' : 'not ready' });
  });
  app.get('/metrics', guard ?? [], async (request: express.Request, response: express.Response) => {
    if (!requireMember(await platform.authenticate(request.headers.authorization)).hubAdministrator) {
      throw new Refusal('FORBIDDEN', 'Metrics are for the hub administrator. A read-only token of theirs will do.');
    }
    response.type(metrics.registry.contentType).send(await metrics.registry.metrics());
  });
  if (routes) app.use(routes);
  app.use(() => {
    throw new Refusal('NOT_FOUND', 'There is no such route.');
  });

  const server = createServer(app.use(answerErrors(role, log)));
  const dismissSockets = upgrade?.(server);
  const listening = await listen(server, address);
  return {
    url: listening.url,
    async stop() {
      const drained = listening.stop();
      dismissSockets?.();
      await drained;
    },
  };
}
