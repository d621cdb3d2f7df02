import { belongsTo } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { rowById } from '../../../core/lookups';
import { Resource } from './resource';

/** What its owner tells others only by offering it. */
const UNOFFERED = { point: null, region: null, reference: null } as const;

/** A resource for someone who has come to it through a deployment or an allocation that they may see. */
export async function resourceBehind(context: Context, resourceId: string): Promise<Resource | null> {
  const resource = await rowById(context, Resource, resourceId);
  if (!resource || resource.shared || belongsTo(context.actor, resource.agencyId)) return resource;
  return Object.assign(new Resource(), resource, UNOFFERED);
}
