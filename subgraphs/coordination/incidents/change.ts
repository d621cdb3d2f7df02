import type { Context } from '../../../core/context';
import type { Permit } from '../../../domain/access/permit';
import { changeIncident, type IncidentChange } from '../../../domain/changes/incident-change';
import { tellRelays } from '../../../domain/relay/notices';
import { trackAccess } from '../sharing/access-log';
import { Incident } from './incident';

/** A change to an incident or to who takes part in it. Whoever gains or loses access by it is told. */
export function coordinate(
  context: Context,
  incidentId: string,
  permit: Permit,
  work: (incident: Incident, change: IncidentChange) => Promise<unknown>,
): Promise<Incident> {
  return changeIncident(context, incidentId, permit, async (change) => {
    const incident = await change.db.findOneByOrFail(Incident, { id: incidentId });
    await trackAccess(change.transaction, [incidentId], () => work(incident, change));
    if (change.journal.changed) tellRelays(change.transaction, incidentId);
    return incident;
  });
}
