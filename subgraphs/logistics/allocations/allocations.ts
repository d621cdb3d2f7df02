import type { EntityManager } from 'typeorm';
import { belongsTo, requireMember } from '../../../core/auth/actor';
import { byId, distinct, sumOf } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { allOf } from '../../../core/db/condition';
import { insertRow, updateRow } from '../../../core/db/rows';
import { notFound, Refusal } from '../../../core/errors';
import { pageOf, pageWithin, type Page, type PageArgs } from '../../../core/graph/paging';
import { rowById } from '../../../core/lookups';
import { readAs, standingIn } from '../../../domain/access/standing';
import { changeFromOutside, changeIncident, type OpenChange } from '../../../domain/changes/incident-change';
import { readIncidents } from '../../../domain/contracts/coordination/directory';
import { promise } from '../deployments/commitment';
import { lockResource } from '../resources/resources';
import { Allocation, type AllocationInput, type AllocationPart, type AllocationState } from './allocation';

export const ALLOCATION_STREAM = 'allocationChanged';

function announce({ transaction }: OpenChange, allocation: Allocation): Allocation {
  const { id, incidentId, ownerId, centerId } = allocation;
  transaction.notify({ stream: ALLOCATION_STREAM, id, incidentId, principals: [ownerId, centerId] });
  return allocation;
}

/** One to an incident that has closed can't be confirmed, and so holds nothing. */
async function unitsProposed(db: EntityManager, resourceId: string): Promise<number> {
  const proposals = await db.findBy(Allocation, { resourceId, state: 'PROPOSED' });
  const incidents = byId(await readIncidents(db, distinct(proposals.map(({ incidentId }) => incidentId)), []));
  return sumOf(proposals, ({ incidentId, quantity }) => (incidents.get(incidentId)?.closed ? 0 : quantity));
}

export function allocateResource(context: Context, incidentId: string, input: AllocationInput): Promise<Allocation> {
  return changeIncident(context, incidentId, { by: 'centers' }, async (change) => {
    const { db, actor, now, journal } = change;
    const { agencyId: centerId, name: allocatedBy } = requireMember(actor);
    const { resourceId, reason } = input;
    const quantity = input.quantity ?? 1;
    const resource = await lockResource(db, resourceId);
    if (!resource.shared && resource.agencyId !== centerId) throw notFound('resource');

    // A proposal holds nothing against the owner, but centers must not hand the same unit out twice.
    const proposed = await unitsProposed(db, resourceId);
    const free = resource.quantity - resource.committed;
    if (quantity > free - proposed) {
      const waiting = proposed > 0 ? `, and ${proposed} already allocated, waiting for its owner to answer` : '';
      throw new Refusal(
        'CONFLICT',
        `${resource.name} has ${free} free${waiting}. Allocate fewer, or another ${resource.kind}.`,
      );
    }
    const allocation = await insertRow(db, Allocation, {
      ...{
        incidentId,
        resourceId,
        centerId,
        ownerId: resource.agencyId,
        quantity,
        reason,
        allocatedBy,
        allocatedAt: now,
      },
      ...{ state: 'PROPOSED', closingReason: null, deploymentId: null },
    });
    journal.add('allocation.proposed', {
      allocationId: allocation.id,
      resourceId,
      name: resource.name,
      quantity,
      centerId,
      reason,
    });
    return announce(change, allocation);
  });
}

const PARTIES = { ownerId: 'the resource’s owner', centerId: 'the center that made it' } as const;

/** Settles a proposal, as one of its two parties. Settling it in the same way again changes nothing. */
function settle(
  context: Context,
  id: string,
  { by, state }: { by: keyof typeof PARTIES; state: AllocationState },
  work: (allocation: Allocation, change: OpenChange) => Promise<Partial<Allocation>>,
): Promise<Allocation> {
  return changeFromOutside(context, Allocation, id, async (allocation, change) => {
    if (!allocation.isKnownTo(change.standing, change.actor)) throw notFound(Allocation.noun);
    const standsAt = `This allocation is ${allocation.state.toLowerCase()}.`;
    if (!belongsTo(change.actor, allocation[by]))
      throw new Refusal('FORBIDDEN', `${standsAt} Only ${PARTIES[by]} may do this.`);
    if (allocation.state === state) return allocation;
    if (allocation.state !== 'PROPOSED') {
      const wayOut =
        allocation.state === 'CONFIRMED'
          ? 'The owner can withdraw the deployment, or the incident release it.'
          : 'The center can make a new one.';
      throw new Refusal('CONFLICT', `${standsAt} ${wayOut}`);
    }
    return announce(change, await updateRow(change.db, allocation, { ...(await work(allocation, change)), state }));
  });
}

export function confirmAllocation(context: Context, id: string): Promise<Allocation> {
  return settle(context, id, { by: 'ownerId', state: 'CONFIRMED' }, async ({ resourceId, quantity }, change) => {
    const { db, incident, journal } = change;
    if (incident.closed)
      throw new Refusal(
        'CONFLICT',
        `Incident ${incident.number} is closed. Decline this allocation, or have its commander reopen it.`,
      );
    const { id: deploymentId } = await promise(change, await lockResource(db, resourceId), quantity);
    journal.add('allocation.confirmed', { allocationId: id, deploymentId });
    return { deploymentId };
  });
}

export function declineAllocation(context: Context, id: string, reason: string): Promise<Allocation> {
  return settle(context, id, { by: 'ownerId', state: 'DECLINED' }, (_, { journal }) => {
    journal.add('allocation.declined', { allocationId: id, reason });
    return Promise.resolve({ closingReason: reason });
  });
}

export function cancelAllocation(context: Context, id: string, reason: string): Promise<Allocation> {
  return settle(context, id, { by: 'centerId', state: 'CANCELLED' }, (_, { journal }) => {
    journal.add('allocation.cancelled', { allocationId: id, reason });
    return Promise.resolve({ closingReason: reason });
  });
}

export async function findAllocation(context: Context, id: string): Promise<Allocation | null> {
  const allocation = await rowById(context, Allocation, id);
  return allocation?.isKnownTo(await standingIn(context, allocation.incidentId), context.actor) ? allocation : null;
}

const COLUMN_OF = { CENTER: 'item.centerId', OWNER: 'item.ownerId' } as const;

export function allocationsOfAgency(
  context: Context,
  { part, state }: { part?: AllocationPart | null; state?: AllocationState | null },
  page: PageArgs,
): Promise<Page<Allocation>> {
  const where = allOf([
    {
      sql: `:own IN (${part ? COLUMN_OF[part] : 'item.centerId, item.ownerId'})`,
      values: { own: requireMember(context.actor).agencyId },
    },
    state && { sql: 'item.state = :state', values: { state } },
  ]);
  return pageOf(context, { entity: Allocation, order: 'sequence', newestFirst: true, where }, page);
}

export function allocationsTo(context: Context, incidentId: string, page: PageArgs): Promise<Page<Allocation> | null> {
  return readAs(context, incidentId, 'COMMAND', () =>
    pageWithin(context, { entity: Allocation, order: 'sequence', newestFirst: true }, ['incidentId', incidentId], page),
  );
}
