/** Filing an agency's own list, of its resources or of its radio channels. */
import { parse, type DocumentNode } from 'graphql';
import { askAsService, type Graph } from '../../core/graph/federation';
import { selectionOf } from '../../core/values/value-type';
import type { Contents } from '../../formats/imports';
import { listOutcome, type ListOutcome } from '../../formats/resources/record';
import { BadFile } from '../../formats/tables/problems';
import { recordProgress } from './progress';

const filing = (mutation: string): DocumentNode =>
  parse(`mutation FileList($agencyId: ID!, $records: JSON!) {
    outcome: ${mutation}(agencyId: $agencyId, records: $records) ${selectionOf(listOutcome)}
  }`);

const FILE = { RESOURCES: filing('fileResources'), CHANNELS: filing('fileChannels') };

export async function fileList(
  graph: Graph,
  id: string,
  agencyId: string | null | undefined,
  { kind, records }: Extract<Contents, { kind: keyof typeof FILE }>,
): Promise<void> {
  if (!agencyId) {
    throw BadFile.because(`This is a list of ${kind.toLowerCase()}. Name the agency that owns them, with --agency.`);
  }
  const { outcome } = await askAsService<{ outcome: ListOutcome }>(graph, FILE[kind], { agencyId, records });
  if (outcome.problems.length > 0) throw new BadFile(outcome.problems);
  const counts = {
    records: records.length,
    recordsDone: records.length,
    newRecords: outcome.added,
    updatedRecords: outcome.updated,
  };
  await recordProgress(graph, id, { kind, ...counts });
}
