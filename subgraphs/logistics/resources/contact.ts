import { Not } from 'typeorm';
import { belongsTo } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { rowsBy } from '../../../core/lookups';
import { standingIn } from '../../../domain/access/standing';
import { Deployment } from '../deployments/deployment';
import type { Contact, Resource } from './resource';

/** For its owner, and for the command of an incident that it is committed to. Offering a resource does not publish it. */
export async function contactFor(context: Context, resource: Resource): Promise<Contact | null> {
  if (!resource.contact || belongsTo(context.actor, resource.agencyId)) return resource.contact ?? null;
  const away = await rowsBy(context, Deployment, ['resourceId', resource.id], { where: { status: Not('RELEASED') } });
  const standings = await Promise.all(away.map(({ incidentId }) => standingIn(context, incidentId)));
  return standings.some((standing) => standing?.audience === 'COMMAND') ? resource.contact : null;
}
