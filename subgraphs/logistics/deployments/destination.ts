import { byId } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { readIncidents, type IncidentIdentity } from '../../../domain/contracts/coordination/directory';

/** Where a resource is to go. Its owner is always told that, even with no part in the incident. */
export function destinationOf(
  context: Context,
  { incidentId }: { incidentId: string },
): Promise<IncidentIdentity | undefined> {
  return context.batch('destination', incidentId, async (ids) => byId(await readIncidents(context.db, ids, [])));
}
