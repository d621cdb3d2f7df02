/** What maps and pictures are drawn from, read from the graph as the caller. */
import { parse } from 'graphql';
import { distinct } from '../../core/collections';
import { notFound, Refusal } from '../../core/errors';
import { ask } from '../../core/graph/federation';
import type { Geometry } from '../../core/values/geometry';
import type { Point } from '../../core/values/measures';
import { attachmentsIn } from '../../domain/vocabulary/attachments';
import { requireForm } from '../../forms/catalogue';
import type { Asset, PrintedIncident, PrintJob } from './job';
import { readById, type Reader } from './reading';

/** All of one PDF's files are in memory at once, on two threads. */
const MOST_ASSET_BYTES = 200 * 1024 * 1024;

interface Listed<T> {
  readonly nodes: T[];
  readonly pageInfo: { readonly hasNextPage: boolean; readonly endCursor: string | null };
}

/** Every item of one of an incident's paged lists. It throws, rather than end early, if the caller may not read on. */
export async function* readAll<T>(
  { graph, caller }: Reader,
  incidentId: string,
  list: string,
  selection: string,
): AsyncGenerator<T> {
  const document = parse(`query All($id: ID!, $after: String) {
    incident(id: $id) { page: ${list}(after: $after) { nodes { ${selection} } pageInfo { hasNextPage endCursor } } }
  }`);
  for (let after: string | null = null; ;) {
    const { incident }: { incident: { page: Listed<T> | null } | null } = await ask(graph, caller, document, {
      id: incidentId,
      after,
    });
    if (!incident?.page) throw notFound('incident');
    yield* incident.page.nodes;
    if (!incident.page.pageInfo.hasNextPage) return;
    after = incident.page.pageInfo.endCursor;
  }
}

/** It needs the inner graph, which alone has a file's bytes. */
export async function readAsset(reader: Reader, id: string): Promise<Asset | null> {
  type Found = Record<'title' | 'mediaType' | 'content', string>;
  const found = await readById<Found>(reader, 'attachment', id, 'title mediaType content');
  return found && { name: found.title, mediaType: found.mediaType, bytes: Buffer.from(found.content, 'base64') };
}

function attachmentsOn(part: PrintJob['parts'][number]): string[] {
  if ('attachmentId' in part) return [part.attachmentId];
  return 'ics' in part ? attachmentsIn(requireForm(part.ics), part.values) : [];
}

/** The `assets` of a job with these parts. One that the caller may not have is left out, and prints as withheld. */
export async function readAssets(reader: Reader, parts: PrintJob['parts']): Promise<Record<string, Asset>> {
  const assets: Record<string, Asset> = {};
  let size = 0;
  for (const id of distinct(parts.flatMap(attachmentsOn))) {
    const asset = await readAsset(reader, id);
    if (asset) assets[id] = asset;
    size += asset?.bytes.length ?? 0;
    if (size > MOST_ASSET_BYTES) {
      throw new Refusal(
        'LIMIT_EXCEEDED',
        'Its attachments are too large to print as one PDF. Download them one by one.',
      );
    }
  }
  return assets;
}

/** The incident with its perimeter and facilities as they stand now, as far as the caller may know them. */
export async function withMap(reader: Reader, incident: PrintedIncident): Promise<PrintedIncident> {
  type Found = Record<'situation' | 'facilities', { perimeter?: Geometry | null } | null>;
  const found = await readById<Found>(
    reader,
    'incident',
    incident.id,
    'situation { perimeter } facilities { totalCount }',
  );
  const facilities = [];
  if (found?.facilities) {
    type Facility = { name: string; point: Point | null; closedAt: string | null };
    const all = readAll<Facility>(reader, incident.id, 'facilities', 'name closedAt point { latitude longitude }');
    for await (const { name, point, closedAt } of all) if (point && !closedAt) facilities.push({ name, point });
  }
  return { ...incident, perimeter: found?.situation?.perimeter, facilities };
}
