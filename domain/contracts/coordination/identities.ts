/** Names from Coordination's views, batched for one request. They check no access: the caller has. */
import { byId } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { notFound } from '../../../core/errors';
import { readAgencies, readIncidents, type AgencyIdentity, type IncidentIdentity } from './directory';

export async function incidentById(context: Context, id: string): Promise<IncidentIdentity> {
  const incident = await context.batch('incidentIdentity', id, async (ids) =>
    byId(await readIncidents(context.db, ids, [])),
  );
  if (!incident) throw notFound('incident');
  return incident;
}

export async function agenciesById(context: Context, ids: readonly string[]): Promise<AgencyIdentity[]> {
  const load = (all: string[]): Promise<Map<string, AgencyIdentity>> => readAgencies(context.db, all);
  const agencies = await Promise.all(ids.map((id) => context.batch('agencyIdentity', id, load)));
  return agencies.filter((agency) => agency !== undefined);
}
