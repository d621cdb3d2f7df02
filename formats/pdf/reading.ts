/** Sheets to print, read from the graph as the caller, so that the one redaction applies. Null is NOT_FOUND. */
import { parse } from 'graphql';
import type { Caller } from '../../core/context';
import { ask, type Graph } from '../../core/graph/federation';
import { selectionOf } from '../../core/values/value-type';
import { placeOf } from '../../domain/regions/indonesia';
import { formNumbered } from '../../forms/catalogue';
import { areaTablesOf } from '../../forms/planning/ics209/area-tables';
import { graphNamesOf } from '../../records/documents/names';
import type { DocumentState } from '../../records/documents/versions';
import type { AnyForm } from '../../records/form';
import { IDENTITY_SELECTION, type IncidentIdentity, type WholeReport } from '../ics209/report';
import { COPIES } from '../ics209/words';
import type { PrintedIncident, PrintedSheet, Tradition } from './job';

/** The graph, and whom it is read for. */
export interface Reader {
  readonly graph: Graph;
  readonly caller: Caller;
}

/** What `selection` gives of the one thing that a query finds by its id. */
export async function readById<T>(
  { graph, caller }: Reader,
  query: string,
  id: string,
  selection: string,
): Promise<T | null> {
  const document = parse(`query Print($id: ID!) { found: ${query}(id: $id) { ${selection} } }`);
  return (await ask<{ found: T | null }>(graph, caller, document, { id })).found;
}

export function blocksSelection(form: AnyForm): string {
  return `withheldBlocks ${selectionOf(form).slice(1, -1)}`;
}

function printable({
  id,
  name,
  number,
  timeZone,
  exercise,
  hazard,
  oilSpill,
  startedAt,
  point,
  region,
}: IncidentIdentity): PrintedIncident {
  return { id, name, number, timeZone, exercise, hazard, oilSpill, startedAt, point, place: region && placeOf(region) };
}

export async function readIncident(reader: Reader, id: string): Promise<PrintedIncident | null> {
  const incident = await readById<IncidentIdentity>(reader, 'incident', id, IDENTITY_SELECTION);
  return incident && printable(incident);
}

/** A working copy or a signed version, with the graph's field names. It is what `/documents/{id}.json` holds. */
export type WholeDocument = Readonly<Record<string, unknown>> & {
  readonly id: string | null;
  readonly state: DocumentState;
  readonly revision: number | null;
  readonly part: { readonly id: string; readonly name: string } | null;
  readonly withheldBlocks: readonly number[];
};

function documentSelection(form: AnyForm): string {
  return `id state revision unsignedChanges awaiting part { id name } ${blocksSelection(form)}`;
}

function documentSheet(
  form: AnyForm,
  incident: PrintedIncident,
  values: WholeDocument,
  layout: Tradition = 'ics',
): PrintedSheet {
  const { state, revision, part, withheldBlocks } = values;
  return { ics: form.ics, layout, incident, values, withheldBlocks, state, revision, partName: part?.name };
}

/** A signed version of any form but the ICS 209. Its `values` are the `WholeDocument`. */
export async function signedSheet(reader: Reader, id: string, layout?: Tradition): Promise<PrintedSheet | null> {
  const entry = await readById<{ form: string; incidentId: string }>(reader, 'document', id, 'form incidentId');
  const form = entry && formNumbered(entry.form);
  if (!form) return null;
  const [incident, document] = await Promise.all([
    readIncident(reader, entry.incidentId),
    readById<WholeDocument>(reader, graphNamesOf(form).byId, id, documentSelection(form)),
  ]);
  return incident && document && documentSheet(form, incident, document, layout);
}

/** A form's working copy, or one for each of its parts. `ownerId` is an incident or a period, as the form is kept. */
export async function workingSheets(
  reader: Reader,
  form: AnyForm,
  ownerId: string,
  layout?: Tradition,
): Promise<PrintedSheet[] | null> {
  const [query, incidentId] =
    form.per === 'period' ? ['operationalPeriod', 'incidentId'] : ['incident', 'incidentId: id'];
  const selection = `${incidentId} copies: ${graphNamesOf(form).working} { ${documentSelection(form)} }`;
  const owner = await readById<{ incidentId: string; copies: WholeDocument[] | WholeDocument | null }>(
    reader,
    query,
    ownerId,
    selection,
  );
  if (!owner?.copies) return null;
  const incident = await readIncident(reader, owner.incidentId);
  return incident && [owner.copies].flat().map((copy) => documentSheet(form, incident, copy, layout));
}

/** An ICS 209 from `readReport`. A live snapshot prints as the draft that it is. */
export function reportSheet(report: WholeReport): PrintedSheet {
  const { incident, incidentName: name, incidentNumber: number, exercise, withheldBlocks, replaced } = report;
  const { areas, ...blocks } = report;
  const by = report.correctedBy?.number;
  return {
    ics: '209',
    layout: 'ics',
    incident: { ...printable(incident), name, number, exercise, timeZone: report.timeZone ?? incident.timeZone },
    values: { ...blocks, areaTables: areaTablesOf(areas ?? [], report) },
    marking: COPIES[report.audience],
    caution: by === undefined ? undefined : { en: `Corrected by report ${by}`, id: `Dikoreksi oleh laporan ${by}` },
    withheldBlocks,
    state: report.state === 'APPROVED' ? 'APPROVED' : replaced ? 'SUPERSEDED' : 'DRAFT',
  };
}
