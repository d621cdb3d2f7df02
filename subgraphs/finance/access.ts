/** Command reads all of an incident's money. A partner reads its own agency's part, and never another's. */
import { belongsTo, type Actor } from '../../core/auth/actor';
import { admits } from '../../core/auth/audience';
import type { Context } from '../../core/context';
import { allOf, type Condition } from '../../core/db/condition';
import { Refusal } from '../../core/errors';
import { pageWithin, type Listing, type Page, type PageArgs } from '../../core/graph/paging';
import { readAs, type Standing } from '../../domain/access/standing';
import type { OpenChange } from '../../domain/changes/incident-change';
import { readGrants } from '../../domain/contracts/coordination/directory';
import { Stay } from './stays/stay';

/** Whether a reader may see what is one agency's; or with null, what is the incident's own. */
export function maySee({ audience }: Standing, actor: Actor, agencyId: string | null): boolean {
  return audience === 'COMMAND' || (audience === 'PARTNER' && agencyId !== null && belongsTo(actor, agencyId));
}

/** Keeps the rows of the reader's agency. */
export function ofOwnAgency(actor: Actor): Condition {
  if (actor.kind !== 'member') return { sql: 'false' };
  return { sql: 'item.agencyId = :ownAgencyId', values: { ownAgencyId: actor.agencyId } };
}

/** A page of an incident's rows: of all for command, and of its own for a partner. */
export function pageByAgency<T extends { incidentId: string; agencyId: string | null }>(
  context: Context,
  incidentId: string,
  listing: Listing<T>,
  page: PageArgs,
): Promise<Page<T> | null> {
  return readAs(context, incidentId, 'PARTNER', ({ audience }) => {
    const where = allOf([listing.where, audience !== 'COMMAND' && ofOwnAgency(context.actor)]);
    return pageWithin(context, { ...listing, where }, ['incidentId', incidentId], page);
  });
}

/** An agency that has sent resources can still be owed for them after it has left. */
export async function requireInvolved({ db, incident }: OpenChange, agencyId: string): Promise<void> {
  const grants = (await readGrants(db, [incident.id])).get(incident.id);
  if (admits('PARTNER', grants?.[agencyId])) return;
  if (await db.existsBy(Stay, { incidentId: incident.id, agencyId })) return;
  throw new Refusal(
    'NOT_FOUND',
    `No such agency takes part in incident ${incident.number} or has sent it resources. The Liaison Officer can add one.`,
  );
}
