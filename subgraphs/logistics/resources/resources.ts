import type { EntityManager } from 'typeorm';
import { belongsTo, requireResponder, requireWriter, type Actor } from '../../../core/access/actor';
import { changeAgency } from '../../../core/changes/agency-change';
import { differences, isEmpty } from '../../../core/changes/edits';
import type { Context } from '../../../core/context';
import { insertRow, updateRow } from '../../../core/db/rows';
import { notFound, Refusal } from '../../../core/errors';
import { folded } from '../../../core/vocabulary/words';
import { Resource, type ResourceEdit, type ResourceInput } from './resource';

/** A resource is shared between incidents, so it has a lock of its own. Take it after the incident's. */
export async function lockResource(db: EntityManager, id: string): Promise<Resource> {
  const resource = await db.findOne(Resource, { where: { id }, lock: { mode: 'pessimistic_write' } });
  if (!resource) throw notFound('resource');
  return resource;
}

export async function lockOwnResource(db: EntityManager, actor: Actor, id: string): Promise<Resource> {
  const resource = await lockResource(db, id);
  if (belongsTo(actor, resource.agencyId)) return resource;
  throw resource.shared
    ? new Refusal('FORBIDDEN', `Only the agency that owns ${resource.name} may do this.`)
    : notFound('resource');
}

/** Leaves room to add up the people on a report within GraphQL's Int. */
function limitPeople({ quantity, personnel }: Pick<Resource, 'quantity' | 'personnel'>): void {
  if (quantity * personnel > 1_000_000) {
    throw new Refusal('BAD_USER_INPUT', 'input: must have a million people at most, over all its units.');
  }
}

export function registerResource(context: Context, input: ResourceInput): Promise<Resource> {
  const { agencyId } = requireResponder(requireWriter(context.actor));
  return changeAgency(context, agencyId, async ({ db, journal }) => {
    const values = {
      ...input,
      type: input.type ?? null,
      quantity: input.quantity ?? 1,
      personnel: input.personnel ?? (input.category === 'OVERHEAD' ? 1 : 0),
      shared: input.shared ?? false,
      point: input.point ?? null,
    };
    limitPeople(values);
    const resource = await insertRow(db, Resource, {
      ...values,
      agencyId,
      foldedKind: folded(input.kind),
      committed: 0,
    });
    journal.add('resource.registered', { resourceId: resource.id, ...values });
    return resource;
  });
}

export function updateResource(context: Context, id: string, edit: ResourceEdit): Promise<Resource> {
  return changeAgency(context, requireWriter(context.actor).agencyId, async ({ db, journal }) => {
    const resource = await lockOwnResource(db, context.actor, id);
    const { quantity = resource.quantity, personnel = resource.personnel } = edit;
    if (quantity < resource.committed) {
      throw new Refusal(
        'CONFLICT',
        `${resource.committed} of ${resource.name} are committed. Have them released first.`,
      );
    }
    limitPeople({ quantity, personnel });

    const changes = differences(resource, edit);
    if (isEmpty(changes)) return resource;
    journal.add('resource.updated', { resourceId: id, ...changes });
    return updateRow(db, resource, changes);
  });
}
