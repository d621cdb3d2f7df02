import type { Context } from '../../../core/context';
import { readAgencies, type AgencyIdentity } from './directory';

/** It checks no access. */
export function agencyById(context: Context, id: string): Promise<AgencyIdentity | undefined> {
  return context.batch('publishedAgency', id, (ids) => readAgencies(context.db, ids));
}
