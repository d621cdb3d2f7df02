/** What it means for requests when a deployment ends, or comes back from its work. */
import { IsNull, Not, type EntityManager } from 'typeorm';
import { updateRow } from '../../../core/db/rows';
import { Deployment } from '../deployments/deployment';
import { readFile } from '../requests/file';
import { settle, type Settling } from '../requests/settle';
import { lockResource } from '../resources/resources';
import { Fill, stands } from './fill';

/** A hired resource goes back to its supplier, so the lead agency keeps none of it as free stock. */
export async function endHire(db: EntityManager, resourceId: string): Promise<void> {
  if (!(await db.existsBy(Fill, { resourceId, orderId: Not(IsNull()), agencyId: IsNull() }))) return;
  const resource = await lockResource(db, resourceId);
  await updateRow(db, resource, { quantity: resource.committed });
}

/** What never arrived lacks again: its order reopens or, if that was called off, costs less. */
export async function followDeparture(reaction: Settling, deploymentId: string): Promise<void> {
  const { db } = reaction;
  const deployment = await db.findOneByOrFail(Deployment, { id: deploymentId });
  await endHire(db, deployment.resourceId);
  if (stands(deployment)) return;
  for (const { requestId, orderId } of await db.findBy(Fill, { deploymentId })) {
    const file = await readFile(db, requestId);
    await settle(
      reaction,
      file,
      file.orders.filter(({ id }) => id === orderId),
    );
  }
}

export async function freeForOtherWork(db: EntityManager, deploymentId: string): Promise<void> {
  await db.update(Fill, { deploymentId }, { spokenFor: false });
}
