import type { EntityManager } from 'typeorm';
import { belongsTo, requireResponder, requireWriter, type Actor } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { insertRow, updateRow, type NewRow } from '../../../core/db/rows';
import { unlessTaken } from '../../../core/db/unique';
import { notFound, Refusal } from '../../../core/errors';
import { folded } from '../../../core/text';
import { differences, isEmpty } from '../../../core/transactions/edits';
import { changeAgency, type AgencyChange } from '../../../domain/changes/agency-change';
import { announce } from './availability';
import { Resource, type ResourceEdit, type ResourceInput } from './resource';

/** A resource is shared between incidents, so it has a lock of its own. Take it after the incident's. */
export async function lockResource(db: EntityManager, id: string): Promise<Resource> {
  const resource = await db.findOne(Resource, { where: { id }, lock: { mode: 'pessimistic_write' } });
  if (!resource) throw notFound('resource');
  return resource;
}

export async function lockOwnResource(db: EntityManager, actor: Actor, id: string): Promise<Resource> {
  const resource = await lockResource(db, id);
  if (resource.onlyForIncidentId) throw notFound('resource');
  if (belongsTo(actor, resource.agencyId)) return resource;
  throw resource.shared
    ? new Refusal('FORBIDDEN', `Only the agency that owns ${resource.name} may do this.`)
    : notFound('resource');
}

/** Why a resource cannot be as given, if it cannot. The ceiling leaves room to add up a report within GraphQL's Int. */
export function objectionTo({
  name,
  quantity,
  committed,
  personnel,
}: Pick<Resource, 'name' | 'quantity' | 'committed' | 'personnel'>): Refusal | null {
  if (quantity < committed)
    return new Refusal('CONFLICT', `${committed} of ${name} are committed. Have them released first.`);
  if (quantity * personnel > 1_000_000)
    return new Refusal('BAD_USER_INPUT', `${name} must have a million people at most, over all its units.`);
  return null;
}

export function newResource(agencyId: string, input: ResourceInput): NewRow<Resource> {
  return {
    ...input,
    agencyId,
    foldedKind: folded(input.kind),
    type: input.type ?? null,
    quantity: input.quantity ?? 1,
    committed: 0,
    personnel: input.personnel ?? (input.category === 'OVERHEAD' ? 1 : 0),
    shared: input.shared ?? false,
    point: input.point ?? null,
  };
}

/** The journal is kept for good, so it says that a contact was set and not what it is. */
export function recordChange(
  { transaction, journal }: AgencyChange,
  type: 'resource.registered' | 'resource.updated',
  resource: Pick<Resource, 'id' | 'shared' | 'agencyId'>,
  { contact, ...values }: ResourceEdit,
): void {
  journal.add(type, { resourceId: resource.id, ...values, ...(contact !== undefined && { contactChanged: true }) });
  announce(transaction, resource);
}

const referenceTaken = (reference?: string | null): string =>
  `Your agency already has a resource with the code ${reference ?? ''}.`;

export function registerResource(context: Context, input: ResourceInput): Promise<Resource> {
  const { agencyId } = requireResponder(requireWriter(context.actor));
  return changeAgency(context, agencyId, async (change) => {
    const values = newResource(agencyId, input);
    const objection = objectionTo(values);
    if (objection) throw objection;
    const resource = await unlessTaken(insertRow(change.db, Resource, values), referenceTaken(input.reference));
    recordChange(change, 'resource.registered', resource, {
      ...input,
      quantity: values.quantity,
      personnel: values.personnel,
      shared: values.shared,
    });
    return resource;
  });
}

export function updateResource(context: Context, id: string, edit: ResourceEdit): Promise<Resource> {
  return changeAgency(context, requireWriter(context.actor).agencyId, async (change) => {
    const resource = await lockOwnResource(change.db, context.actor, id);
    const changes = differences(resource, edit);
    if (isEmpty(changes)) return resource;
    const { name, quantity, committed, personnel } = resource;
    const objection = objectionTo({ name, quantity, committed, personnel, ...changes });
    if (objection) throw objection;
    await unlessTaken(updateRow(change.db, resource, changes), referenceTaken(edit.reference));
    recordChange(change, 'resource.updated', resource, changes);
    return resource;
  });
}
