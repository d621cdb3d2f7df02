import express, { type Router } from 'express';
import { notFound } from '../../core/errors';
import type { Graph } from '../../core/graph/federation';
import { CAP_MEDIA_TYPE } from '../../formats/cap';
import { capMessage } from '../../formats/ics209/cap';
import { edxlMessage } from '../../formats/ics209/edxl';
import type { RenderOptions } from '../../formats/ics209/message';
import { radioText } from '../../formats/ics209/radio';
import { readReportInSeries, type ReportInSeries } from '../../formats/ics209/report';
import { callerOf } from '../admission';
import { sendCurrent, tagged } from '../conditional';
import type { GatewayDependencies } from '../dependencies';
import { renderOptionsOf, seenByIn } from '../render-options';

interface Format {
  readonly type: string;
  readonly write: (report: ReportInSeries, renderOptions: RenderOptions) => string;
}

const FORMATS: Readonly<Record<string, Format>> = {
  json: { type: 'application/json', write: ({ previous, ...whole }) => JSON.stringify(whole) },
  txt: { type: 'text/plain', write: (report, { language, marked }) => radioText(report, language, marked) },
  'cap.xml': { type: CAP_MEDIA_TYPE, write: capMessage },
  'edxl.xml': { type: 'application/xml', write: edxlMessage },
};

/** `GET /reports/{id}.json` and its other formats: the report that the caller would get from the graph. */
export function reportRoutes({ platform, admission }: GatewayDependencies, graph: Graph): Router {
  const router = express.Router();
  for (const [extension, { type, write }] of Object.entries(FORMATS)) {
    router.get(`/reports/:id.${extension}`, admission.middleware, async (request, response) => {
      const seenBy = seenByIn(request.query);
      const renderOptions = { ...renderOptionsOf(request, platform.settings), marked: seenBy !== undefined };
      const report = await readReportInSeries(graph, callerOf(response), String(request.params.id), seenBy);
      if (!report) throw notFound('report');
      await sendCurrent(request, response, await tagged(type, write(report, renderOptions)));
    });
  }
  return router;
}
