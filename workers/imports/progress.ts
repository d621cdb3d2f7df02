import { parse } from 'graphql';
import { askAsService, type Graph } from '../../core/graph/federation';
import type { ImportProgress } from '../../formats/reports/import-protocol';

const PROGRESS = parse(`mutation Progress($id: ID!, $progress: ImportProgressInput!) {
  recordImportProgress(id: $id, progress: $progress) { id }
}`);

/** With every record done, this ends the import. */
export async function recordProgress(graph: Graph, id: string, progress: ImportProgress): Promise<void> {
  await askAsService(graph, PROGRESS, { id, progress });
}
