/** Who moves a deployment on, and what a refusal says of it. */
import type { EntityManager } from 'typeorm';
import { whoMay, type Permit } from '../../../domain/access/permit';
import type { DeploymentStatus } from '../../../domain/vocabulary/deployments';
import { Resource } from '../resources/resource';
import { refuse, stepsOf, type Step } from '../steps';
import { Deployment } from './deployment';

export const TRACKING = {
  by: ['RESOURCES_UNIT_LEADER', 'COMMUNICATIONS_UNIT_LEADER', 'STAGING_AREA_MANAGER'],
} as const satisfies Permit;
export const FOR_TRACKERS = 'For the Resources Unit, the Communications Unit, a staging area’s manager, or above.';

export const RELEASING: Permit = { by: ['DEMOBILIZATION_UNIT_LEADER', 'RESOURCES_UNIT_LEADER'], whenClosed: true };

const STATES: Readonly<Record<DeploymentStatus, string>> = {
  EN_ROUTE: 'is en route',
  AVAILABLE: 'has checked in and is available',
  ASSIGNED: 'has checked in and is assigned',
  OUT_OF_SERVICE: 'has checked in and is out of service',
  RELEASED: 'has been released',
};

export function describe({ status }: Deployment, { name }: Pick<Resource, 'name'>): string {
  return `${name} ${STATES[status]}.`;
}

export function resourceOf(db: EntityManager, { resourceId }: Deployment): Promise<Resource> {
  return db.findOneByOrFail(Resource, { id: resourceId });
}

export const changeDeployment = stepsOf(Deployment, async (deployment, db) =>
  describe(deployment, await resourceOf(db, deployment)),
);

export function requireUnreleased({ status }: Deployment, step: Pick<Step, 'state'>): void {
  if (status === 'RELEASED') throw refuse(step, 'Its owner can commit it again.');
}

/** Returns when it checked in. */
export function requireOnScene(deployment: Deployment, step: Pick<Step, 'state'>): Date {
  requireUnreleased(deployment, step);
  if (!deployment.checkedInAt) throw refuse(step, `It must first be checked in, by ${whoMay(TRACKING)}.`);
  return deployment.checkedInAt;
}
