/** What it means for requests when a deployment ends, or comes back from its work. */
import type { EntityManager } from 'typeorm';
import { Deployment } from '../deployments/deployment';
import { readFile } from '../requests/file';
import { settle, type Settling } from '../requests/settle';
import { Fill, stands } from './fill';

/** What never arrived lacks again: its order reopens or, if that was called off, costs less. */
export async function followDeparture(reaction: Settling, deploymentId: string): Promise<void> {
  const { db } = reaction;
  if (stands(await db.findOneByOrFail(Deployment, { id: deploymentId }))) return;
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
