import { readAgencies, type AgencyIdentity } from '../access/directory';
import type { Context } from '../context';

/** It checks no access. */
export function agencyById(context: Context, id: string): Promise<AgencyIdentity | undefined> {
  return context.batch('publishedAgency', id, (ids) => readAgencies(context.db, ids));
}
