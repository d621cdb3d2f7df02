import express, { type Request, type Router } from 'express';
import { parse } from 'graphql';
import type { Caller } from '../../core/context';
import { ask, type Graph } from '../../core/graph/federation';
import type { Page } from '../../core/graph/paging';
import type { IncidentFilter } from '../../domain/access/incident-filter';
import { capAtomFeed } from '../../formats/feeds/cap-atom';
import { geoJsonFeed, type FeedGeometry } from '../../formats/feeds/geojson';
import { hxlFeed } from '../../formats/feeds/hxl';
import { LISTED_SELECTION, type ListedIncident } from '../../formats/feeds/listing';
import type { RenderOptions } from '../../formats/ics209/message';
import { callerOf } from '../admission';
import { sendCurrent, tagged, type CachedResponse } from '../conditional';
import type { GatewayDependencies } from '../dependencies';
import { renderOptionsOf } from '../render-options';
import { FeedCache } from './cache';
import { filterIn, geometryIn } from './parameters';

const PAGE = parse(`query FeedPage($filter: IncidentFilter, $first: Int!, $after: String, $perimeters: Boolean!) {
  page: incidents(filter: $filter, first: $first, after: $after) {
    nodes { ${LISTED_SELECTION} }
    pageInfo { hasNextPage endCursor }
  }
}`);

/** All that a feed's text depends on, other than who is asking. */
interface Order extends RenderOptions {
  readonly path: string;
  readonly filter: IncidentFilter;
  readonly geometry: FeedGeometry;
}

interface Feed {
  readonly type: string;
  readonly write: (incidents: AsyncIterable<ListedIncident>, order: Order) => AsyncIterable<string>;
}

/** The same feed has the same address, whatever else a client has added to it. */
function addressOf({ hubUrl, path, filter, language }: Order): string {
  const given = Object.entries({ ...filter, lang: language === 'en' ? null : language });
  const query = new URLSearchParams(given.flatMap(([name, value]) => (value == null ? [] : [[name, String(value)]])));
  return `${hubUrl}${path}${query.size > 0 ? `?${query.toString()}` : ''}`;
}

const FEEDS: Readonly<Record<string, Feed>> = {
  '/feeds/incidents.geojson': {
    type: 'application/geo+json',
    write: (incidents, { hubUrl, geometry }) => geoJsonFeed(incidents, hubUrl, geometry),
  },
  '/feeds/incidents.hxl.csv': { type: 'text/csv', write: (incidents, { hubUrl }) => hxlFeed(incidents, hubUrl) },
  '/feeds/cap.atom': {
    type: 'application/atom+xml',
    write: (incidents, order) => capAtomFeed(incidents, order, addressOf(order)),
  },
};

/** `GET /feeds/…`: the incidents that the caller would get from the graph, each with its latest approved report. */
export function feedRoutes({ platform, admission }: GatewayDependencies, graph: Graph): Router {
  const { settings } = platform;
  const cache = new FeedCache(platform.db.manager);

  async function* incidentsFor(caller: Caller, { filter, geometry }: Order): AsyncGenerator<ListedIncident> {
    const variables = { filter, first: settings.MACS_MAX_PAGE_SIZE, perimeters: geometry === 'perimeter' };
    for (let after: string | null | undefined; ;) {
      const { page } = await ask<{ page: Page<ListedIncident> }>(graph, caller, PAGE, { ...variables, after });
      yield* page.nodes;
      if (!page.pageInfo.hasNextPage) return;
      after = page.pageInfo.endCursor;
    }
  }

  const orderIn = (request: Request, path: string): Order => ({
    ...renderOptionsOf(request, settings),
    ...{ path, filter: filterIn(request.query, settings), geometry: geometryIn(request.query) },
  });

  const router = express.Router();
  for (const [path, { type, write }] of Object.entries(FEEDS)) {
    router.get(path, admission.middleware, async (request, response) => {
      const [caller, order] = [callerOf(response), orderIn(request, path)];
      // It is written whole before any is sent, so that half a feed cannot pass for fewer incidents.
      const build = async (): Promise<CachedResponse> => {
        const parts: string[] = [];
        for await (const part of write(incidentsFor(caller, order), order)) parts.push(part);
        return tagged(type, parts.join(''));
      };
      await sendCurrent(request, response, await cache.current(caller.actor, order, build));
    });
  }
  return router;
}
