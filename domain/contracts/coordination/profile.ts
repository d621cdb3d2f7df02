import type { EntityManager } from 'typeorm';
import { byId, distinct } from '../../../core/collections';
import type { Context } from '../../../core/context';
import type { Point } from '../../../core/values/measures';
import type { Hazard } from '../../vocabulary/hazards';

/** What and where an incident is, and under what authority it is run. */
export interface Profile {
  readonly id: string;
  readonly hazard: Hazard;
  readonly startedAt: Date;
  readonly region: string | null;
  readonly affectedRegions: string[];
  readonly point: Point | null;
  readonly unifiedCommand: boolean;
  /** Whether its lead agency writes a plan for every period. */
  readonly plansByPolicy: boolean;
  /** Those that declared an emergency for it, oldest first. */
  readonly decrees: string[];
}

/** It checks no access. */
export async function profileOf(context: Context, incidentId: string): Promise<Profile> {
  const load = async (ids: string[]): Promise<Map<string, Profile>> =>
    byId(
      await context.db.query<Profile[]>(
        `SELECT id, hazard, started_at AS "startedAt", region, affected_regions AS "affectedRegions", point,
                unified_command AS "unifiedCommand", plans_by_policy AS "plansByPolicy", decrees
         FROM coordination.published_profile WHERE id = ANY($1)`,
        [ids],
      ),
    );
  const profile = await context.batch('profile', incidentId, load);
  if (!profile) throw new Error(`There is no incident ${incidentId}.`);
  return profile;
}

/** An incident's own region and those that it affects. */
export function regionsOf({ region, affectedRegions }: Pick<Profile, 'region' | 'affectedRegions'>): string[] {
  return distinct([...(region ? [region] : []), ...affectedRegions]);
}

/** It checks no access. */
export async function readRegions(db: EntityManager, incidentId: string): Promise<string[]> {
  const rows = await db.query<Pick<Profile, 'region' | 'affectedRegions'>[]>(
    'SELECT region, affected_regions AS "affectedRegions" FROM coordination.published_profile WHERE id = $1',
    [incidentId],
  );
  return rows.flatMap(regionsOf);
}
