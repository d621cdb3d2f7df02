import type { EntityManager } from 'typeorm';
import { principalsOf, type Actor } from '../../core/auth/actor';

/**
 * Stays the same only while an actor's view of all incidents does: which they may know of, what they are to each, and
 * the revision of each and of its lead agency. It moves with changes that they may not see, so it is never shown.
 */
export async function viewVersion(db: EntityManager, actor: Actor): Promise<string> {
  const [{ stamp }] = await db.query<[{ stamp: string }]>(
    `SELECT md5(coalesce(string_agg(concat_ws(' ', i.id, audience, own.revision, lead.revision), ',' ORDER BY i.id, audience), ''))
              AS stamp
     FROM coordination.published_access JOIN coordination.published_incident i ON i.id = incident_id
     JOIN core.revision own ON own.subject_id = i.id JOIN core.revision lead ON lead.subject_id = i.lead_agency_id
     WHERE principal = ANY($1)`,
    [principalsOf(actor)],
  );
  return stamp;
}
