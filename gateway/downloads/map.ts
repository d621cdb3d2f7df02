import type { RequestHandler } from 'express';
import { notFound, Refusal } from '../../core/errors';
import type { Graph } from '../../core/graph/federation';
import type { Platform } from '../../core/platform';
import { withMap } from '../../formats/pdf/assets';
import { mapPage } from '../../formats/pdf/map/page';
import { readIncident } from '../../formats/pdf/reading';
import { callerOf } from '../admission';
import { printOptionsOf, sendPdf } from './pdf';

/** `GET /incidents/{id}/map.pdf`: its perimeter, point and facilities, as far as the caller may know them. */
export function mapRoute(platform: Platform, graph: Graph): RequestHandler<{ id: string }> {
  return async ({ params, query }, response) => {
    const { language, paper } = printOptionsOf(platform, query);
    const reader = { graph, caller: callerOf(response) };
    const incident = await readIncident(reader, params.id);
    if (!incident) throw notFound('incident');
    const page = mapPage({ language, paper }, await withMap(reader, incident));
    if (!page) {
      throw new Refusal(
        'NOT_FOUND',
        'There is nothing to map yet. Give the incident a point, a perimeter or a facility.',
      );
    }
    await sendPdf(platform, response, { language, paper, title: `${page.name} ${incident.number}`, parts: [page] });
  };
}
