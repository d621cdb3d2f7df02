/** Every form on paper, as the caller would get it from the graph. */
import express, { type Request, type RequestHandler, type Router } from 'express';
import { notFound, Refusal } from '../../core/errors';
import type { Graph } from '../../core/graph/federation';
import type { Platform } from '../../core/platform';
import { readReport } from '../../formats/ics209/report';
import { readAssets } from '../../formats/pdf/assets';
import type { PrintedSheet, Tradition } from '../../formats/pdf/job';
import { reportSheet, signedSheet, workingSheets, type Reader, type WholeDocument } from '../../formats/pdf/reading';
import { RECORDS, recordSheet } from '../../formats/pdf/records';
import { formNumbered } from '../../forms/catalogue';
import { nameOf, type AnyForm } from '../../records/form';
import { callerOf } from '../admission';
import { seenByIn } from '../render-options';
import { printOptionsOf, sendPdf } from './pdf';

type Named = { id: string; ics?: string };
type Find = (
  reader: Reader,
  request: Request<Named>,
  layout: Tradition,
) => Promise<PrintedSheet[] | PrintedSheet | null>;

function routeOf({ ics, per }: AnyForm): string {
  if (per) return `/${per}s/{id}/forms/${ics}.pdf`;
  return ics in RECORDS ? `/records/${ics}/{id}.pdf` : '/reports/{id}.pdf';
}

/** The form that a path names, if this is the route that prints it. */
function formAt(root: string, ics = ''): AnyForm {
  const form = formNumbered(ics.toUpperCase());
  if (!form) throw new Refusal('NOT_FOUND', 'There is no such form. The query `forms` lists them.');
  if (routeOf(form).startsWith(root)) return form;
  throw new Refusal('NOT_FOUND', `The ${nameOf(form)} is at ${routeOf(form)}.`);
}

const report: Find = async ({ graph, caller }, { params, query }) => {
  const seenBy = seenByIn(query);
  const found = await readReport(graph, caller, params.id, seenBy);
  return found && { ...reportSheet(found), copyName: seenBy && found.audience.toLowerCase() };
};

const signed: Find = (reader, { params }, layout) => signedSheet(reader, params.id, layout);

const record: Find = (reader, { params }, layout) =>
  recordSheet(reader, formAt('/records', params.ics), params.id, layout);

const working =
  (root: string): Find =>
  async (reader, { params, query: { part } }, layout) => {
    const form = formAt(root, params.ics);
    const sheets = await workingSheets(reader, form, params.id, layout);
    if (sheets?.length === 0) {
      throw new Refusal(
        'NOT_FOUND',
        `There is an ${nameOf(form)} for each ${form.each ?? 'part'}, and this period has none yet.`,
      );
    }
    return sheets?.filter(({ values }) => part === undefined || (values as WholeDocument).part?.id === part) ?? null;
  };

/** "ICS 202 2026-0412 r2" */
function titleOf({ ics, incident, revision, values, copyName }: PrintedSheet): string {
  const number = typeof values.number === 'string' || typeof values.number === 'number' ? values.number : null;
  return [nameOf({ ics }), incident.number, number, revision && `r${revision}`, copyName].filter(Boolean).join(' ');
}

export function formDownloads(platform: Platform, graph: Graph, admit: RequestHandler): Router {
  const pdfOf =
    (what: string, find: Find): RequestHandler<Named> =>
    async (request, response) => {
      const { layout, ...options } = printOptionsOf(platform, request.query);
      const reader = { graph, caller: callerOf(response) };
      const parts = [(await find(reader, request, layout)) ?? []].flat();
      if (!parts[0]) throw notFound(what);
      const assets = await readAssets(reader, parts);
      await sendPdf(platform, response, { ...options, title: titleOf(parts[0]), parts, assets });
    };
  const json: RequestHandler<Named> = async ({ params }, response) => {
    const sheet = await signedSheet({ graph, caller: callerOf(response) }, params.id);
    if (!sheet) throw notFound('document');
    response.set('Cache-Control', 'no-store').json({ form: sheet.ics, incidentId: sheet.incident.id, ...sheet.values });
  };
  return express
    .Router()
    .get('/reports/:id.pdf', admit, pdfOf('report', report))
    .get('/documents/:id.pdf', admit, pdfOf('document', signed))
    .get('/documents/:id.json', admit, json)
    .get('/incidents/:id/forms/:ics.pdf', admit, pdfOf('working copy', working('/incidents')))
    .get('/periods/:id/forms/:ics.pdf', admit, pdfOf('working copy', working('/periods')))
    .get('/records/:ics/:id.pdf', admit, pdfOf('record', record));
}
