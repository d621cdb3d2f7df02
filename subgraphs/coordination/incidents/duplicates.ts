/** An incident that was opened twice. Only one that is no duplicate can be pointed to, so no chain is a ring. */
import type { Context } from '../../../core/context';
import { updateRow } from '../../../core/db/rows';
import { notFound, Refusal } from '../../../core/errors';
import { pageWithin, type Page, type PageArgs } from '../../../core/graph/paging';
import { rowById } from '../../../core/lookups';
import { readStandings, visibleTo } from '../../../domain/access/standing';
import { coordinate } from './change';
import { Incident } from './incident';
import { findIncident, LIFECYCLE } from './incidents';
import { close } from './record';

export function markDuplicate(context: Context, id: string, duplicateOfId: string): Promise<Incident> {
  return coordinate(context, id, LIFECYCLE, async (incident, change) => {
    const { db, actor, journal } = change;
    if (duplicateOfId === id) throw new Refusal('BAD_USER_INPUT', 'An incident cannot be a duplicate of itself.');
    if (duplicateOfId === incident.duplicateOfId) return;
    if ((await readStandings(db, actor, [duplicateOfId])).size === 0) throw notFound('incident to be a duplicate of');
    // Two teams who each mark their own at once must not close both.
    await db.query(`SELECT pg_advisory_xact_lock(hashtext('macs-hub duplicates'))`);
    const original = await db.findOneByOrFail(Incident, { id: duplicateOfId });
    if (original.duplicateOfId) {
      throw new Refusal(
        'CONFLICT',
        `Incident ${original.number} is itself a duplicate. Name the incident that carries on.`,
      );
    }
    if (original.exercise !== incident.exercise) {
      throw new Refusal('CONFLICT', 'A drill and a real incident cannot be duplicates of each other.');
    }
    journal.add('incident.markedDuplicate', { duplicateOfId });
    await close(change, await updateRow(db, incident, { duplicateOfId }));
  });
}

/** The chain is followed when it is read, and never rewritten, so reopening one of its links undoes only that link. */
export async function carriesOnFor(context: Context, { duplicateOfId }: Incident): Promise<Incident | null> {
  const next = await rowById(context, Incident, duplicateOfId);
  return next && ((await carriesOnFor(context, next)) ?? (await findIncident(context, next.id)));
}

export function duplicatesOf(context: Context, { id }: Incident, page: PageArgs): Promise<Page<Incident>> {
  const where = visibleTo(context.actor, 'item.id');
  return pageWithin(context, { entity: Incident, order: 'sequence', where }, ['duplicateOfId', id], page);
}
