import { requireMember } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { insertRow } from '../../../core/db/rows';
import { changeIncident, type IncidentChange } from '../../../domain/changes/incident-change';
import { nextInSeries } from '../../../domain/changes/series';
import { readThresholds } from '../thresholds/thresholds';
import { routeOf } from './approval';
import { RequestFile } from './file';
import type { RequestInput } from './input';
import { itemFrom } from './item';
import { ResourceRequest } from './request';
import { settle } from './settle';

export async function raise(
  change: IncidentChange,
  input: RequestInput,
  periodId: string | null = null,
): Promise<ResourceRequest> {
  const { db, incident, positions, now, journal } = change;
  const { agencyId, memberId, name } = requireMember(change.actor);
  const { priority, deliverTo, substitutes = null, objective = null, purpose = null } = input;
  const items = input.items.map((item, index) => itemFrom(item, index + 1));
  const asked = { number: await nextInSeries(change, 'RR'), priority, deliverTo, objective, purpose, periodId, items };

  const request = await insertRow(db, ResourceRequest, {
    ...asked,
    ...routeOf({ items, signatures: [] }, await readThresholds(db, incident)),
    incidentId: incident.id,
    rank: '0',
    version: 1,
    state: 'AWAITING_SECTION_CHIEF',
    substitutes,
    agencyId,
    memberId,
    requestedBy: { name, position: positions[0] ?? null },
    requestedAt: now,
    signatures: [],
    reason: null,
  });
  // Suggested sources are left out: that is where people write telephone numbers.
  journal.add('request.raised', { requestId: request.id, ...asked });
  await settle(change, new RequestFile(request));
  return request;
}

export function requestResources(context: Context, incidentId: string, input: RequestInput): Promise<ResourceRequest> {
  return changeIncident(context, incidentId, { by: 'participants' }, (change) => raise(change, input));
}
