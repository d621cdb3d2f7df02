import type { RequestHandler } from 'express';
import { notFound } from '../../core/errors';
import type { Graph } from '../../core/graph/federation';
import { readReport } from '../../formats/ics209/report';
import { callerOf } from '../admission';

/** `GET /reports/{id}.json`: the report that the caller would get from the graph. */
export function reportRoute(graph: Graph): RequestHandler<{ id: string }> {
  return async ({ params: { id } }, response) => {
    const report = await readReport(graph, callerOf(response), id);
    if (!report) throw notFound('report');
    response.set('Cache-Control', 'no-store').json(report);
  };
}
