import { parse } from 'graphql';
import { askAsService, type Graph } from '../../core/graph/federation';
import { selectionOf } from '../../core/values/value-type';
import { alertOutcome, type AlertOutcome } from '../../formats/alerts/protocol';
import type { AlertRecord } from '../../formats/alerts/record';
import { recordProgress } from '../imports/progress';

const FILE = parse(`mutation FileAlerts($records: JSON!, $agencyId: ID) {
  outcome: fileAlerts(records: $records, agencyId: $agencyId) ${selectionOf(alertOutcome)}
}`);

/** For one agency; or, with none, for the whole hub. */
export async function fileAlerts(
  graph: Graph,
  records: readonly AlertRecord[],
  agencyId?: string | null,
): Promise<AlertOutcome> {
  if (records.length === 0) return { added: 0, revised: 0 };
  return (await askAsService<{ outcome: AlertOutcome }>(graph, FILE, { records, agencyId })).outcome;
}

export async function importAlerts(
  graph: Graph,
  id: string,
  agencyId: string | null | undefined,
  records: readonly AlertRecord[],
): Promise<void> {
  const { added, revised } = await fileAlerts(graph, records, agencyId);
  const counts = { records: records.length, recordsDone: records.length, newRecords: added, updatedRecords: revised };
  await recordProgress(graph, id, { kind: 'ALERTS', ...counts });
}
