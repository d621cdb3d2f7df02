import { parse } from 'graphql';
import { askAsService, type Graph } from '../../core/graph/federation';
import type { Platform } from '../../core/platform';
import { selectionOf } from '../../core/values/value-type';
import { importFile, type ImportFile } from '../../formats/reports/import-protocol';
import { BadFile, describeProblem } from '../../formats/tables/problems';
import { importAlerts } from '../alerts/file';
import { fileList } from './lists';
import { readInThread } from './reader';
import { fileReports } from './reports';

const TAKE = parse(`mutation Take($id: ID!) { file: takeImport(id: $id) ${selectionOf(importFile)} }`);
const REFUSE = parse(
  'mutation Refuse($id: ID!, $problems: JSON!) { refuseImport(id: $id, problems: $problems) { id } }',
);

/** Checks the whole file before it writes anything. Run again after any interruption, it files what is still lacking. */
export async function runImport(graph: Graph, platform: Platform, id: string, stop: AbortSignal): Promise<void> {
  const { file } = await askAsService<{ file: ImportFile | null }>(graph, TAKE, { id });
  if (!file) return;
  try {
    const maxUnpackedBytes = platform.settings.MACS_MAX_UNPACKED_BYTES;
    const contents = await readInThread({ base64: file.content, maxUnpackedBytes }, stop);
    if (contents.kind === 'REPORTS') await fileReports(graph, platform, id, contents.records, stop);
    else if (contents.kind === 'ALERTS') await importAlerts(graph, id, file.agencyId, contents.records);
    else await fileList(graph, id, file.agencyId, contents);
  } catch (error) {
    if (stop.aborted) return;
    if (!(error instanceof BadFile)) throw error;
    await askAsService(graph, REFUSE, {
      id,
      problems: error.problems.map((problem) => describeProblem(file.fileName, problem)),
    });
  }
}
