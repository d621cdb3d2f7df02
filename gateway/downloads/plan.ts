import express, { type Request, type RequestHandler, type Router } from 'express';
import { notFound } from '../../core/errors';
import type { Graph } from '../../core/graph/federation';
import type { Platform } from '../../core/platform';
import type { Tradition } from '../../formats/pdf/job';
import { planJob } from '../../formats/pdf/plan/job';
import { readPlan, signedPlan, type PrintedPlan } from '../../formats/pdf/plan/reading';
import type { Reader } from '../../formats/pdf/reading';
import { callerOf } from '../admission';
import { printOptionsOf, queryChoice, sendPdf } from './pdf';

type Find = (reader: Reader, request: Request<{ id: string }>) => Promise<PrintedPlan | null>;

/** The plan in force; or with `?draft=true`, the next revision as it stands. */
const ofPeriod: Find = (reader, { params, query }) =>
  readPlan(reader, params.id, queryChoice(query, 'draft', ['true', 'false'], 'false') === 'true');

const ofRevision: Find = (reader, { params }) => signedPlan(reader, params.id);

/** A plan bound as one PDF: `iap.pdf` for a team that works in ICS, and `renops.pdf` for BPBD. */
export function planDownloads(platform: Platform, graph: Graph, admit: RequestHandler): Router {
  const bound =
    (find: Find, layout: Tradition): RequestHandler<{ id: string }> =>
    async (request, response) => {
      const options = printOptionsOf(platform, { ...request.query, layout });
      const reader = { graph, caller: callerOf(response) };
      const plan = await find(reader, request);
      if (!plan) throw notFound('plan');
      await sendPdf(platform, response, await planJob(reader, plan, options));
    };
  return express
    .Router()
    .get('/periods/:id/iap.pdf', admit, bound(ofPeriod, 'ics'))
    .get('/periods/:id/renops.pdf', admit, bound(ofPeriod, 'bpbd'))
    .get('/documents/:id/iap.pdf', admit, bound(ofRevision, 'ics'))
    .get('/documents/:id/renops.pdf', admit, bound(ofRevision, 'bpbd'));
}
