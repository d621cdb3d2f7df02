import { parse } from 'graphql';
import { askAsService, type Graph } from '../../core/graph/federation';
import { selectionOf } from '../../core/values/value-type';
import { listOutcome, type ListOutcome, type ResourceRecord } from '../../formats/resources/record';
import { BadFile } from '../../formats/tables/problems';
import { recordProgress } from './progress';

const FILE = parse(`mutation FileResources($agencyId: ID!, $records: JSON!) {
  outcome: fileResources(agencyId: $agencyId, records: $records) ${selectionOf(listOutcome)}
}`);

export async function fileResources(
  graph: Graph,
  id: string,
  agencyId: string | null | undefined,
  records: readonly ResourceRecord[],
): Promise<void> {
  if (!agencyId) throw BadFile.because('This is a list of resources. Name the agency that owns them, with --agency.');
  const { outcome } = await askAsService<{ outcome: ListOutcome }>(graph, FILE, { agencyId, records });
  if (outcome.problems.length > 0) throw new BadFile(outcome.problems);
  const counts = {
    records: records.length,
    recordsDone: records.length,
    newRecords: outcome.added,
    updatedRecords: outcome.updated,
  };
  await recordProgress(graph, id, { kind: 'RESOURCES', ...counts });
}
