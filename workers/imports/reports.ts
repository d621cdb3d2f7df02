import { parse } from 'graphql';
import { batchesOf, distinct } from '../../core/collections';
import { askAsService, type Graph } from '../../core/graph/federation';
import type { Platform } from '../../core/platform';
import { selectionOf } from '../../core/values/value-type';
import {
  existingIncident,
  filedReports,
  type ExistingIncident,
  type FiledReports,
} from '../../formats/reports/import-protocol';
import type { ReportRecord } from '../../formats/reports/record';
import { seriesOf } from '../../formats/reports/series';
import { newRecords } from './plan';
import { recordProgress } from './progress';

const EXISTING = parse(`query Existing($id: ID!, $numbers: JSON!) {
  existing: existingIncidents(id: $id, numbers: $numbers) ${selectionOf(existingIncident)}
}`);
const FILED = parse(
  `query Filed($ids: [ID!]!) { filed: filedReports(incidentIds: $ids) ${selectionOf(filedReports)} }`,
);
const OPEN = parse('mutation Open($id: ID!, $series: JSON!) { ids: importIncidents(id: $id, series: $series) }');
const FILE = parse('mutation File($records: JSON!) { fileReports(records: $records) }');

/** A batch is one transaction, which locks its incidents: small enough not to keep a commander waiting. */
const BATCH_SIZE = 200;

/** The graph shapes an answer without a pause, so one answer must not be of a whole large file. */
const LOOKUP_SIZE = 1000;

/** What the hub already holds under these incident numbers. */
async function holdings(
  graph: Graph,
  id: string,
  numbers: readonly string[],
): Promise<{ existing: ExistingIncident[]; filed: FiledReports[] }> {
  const all = { existing: [] as ExistingIncident[], filed: [] as FiledReports[] };
  for (const some of batchesOf(numbers, LOOKUP_SIZE)) {
    const { existing } = await askAsService<typeof all>(graph, EXISTING, { id, numbers: some });
    const { filed } = await askAsService<typeof all>(graph, FILED, { ids: existing.map((each) => each.id) });
    all.existing.push(...existing);
    all.filed.push(...filed);
  }
  return all;
}

export async function fileReports(
  graph: Graph,
  { clock }: Platform,
  id: string,
  records: readonly ReportRecord[],
  stop: AbortSignal,
): Promise<void> {
  const series = seriesOf(records, clock());
  const { existing, filed } = await holdings(graph, id, [...series.keys()]);
  const lacking = newRecords(records, existing, filed, clock());

  const counts = { records: records.length, newRecords: lacking.length, newIncidents: series.size - existing.length };
  let recordsDone = records.length - lacking.length;
  await recordProgress(graph, id, { kind: 'REPORTS', ...counts, recordsDone });

  const incidentIds = new Map<string, string | undefined>();
  for (const batch of batchesOf(lacking, BATCH_SIZE)) {
    if (stop.aborted) return;
    const numbers = distinct(batch.map((record) => record.incidentNumber)).filter((number) => !incidentIds.has(number));
    const { ids } = await askAsService<{ ids: string[] }>(graph, OPEN, {
      id,
      series: numbers.map((number) => series.get(number)),
    });
    numbers.forEach((number, index) => incidentIds.set(number, ids[index]));
    await askAsService(graph, FILE, {
      records: batch.map((record) => ({ ...record, incidentId: incidentIds.get(record.incidentNumber) })),
    });
    recordsDone += batch.length;
    await recordProgress(graph, id, { kind: 'REPORTS', ...counts, recordsDone });
  }
}
