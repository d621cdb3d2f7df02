import { administers, type Actor } from '../../core/auth/actor';
import { admits } from '../../core/auth/audience';
import { Refusal } from '../../core/errors';
import { anyOf } from '../../core/text';
import { runElsewhere } from '../contracts/coordination/origin';
import { capacityFor } from '../vocabulary/chain-of-command';
import { POSITIONS, type Position } from '../vocabulary/positions';
import type { Standing } from './standing';

/** Who may make a change to an incident. */
export interface Permit {
  /** The positions whose duty it is; or any member of a participating agency, or of one of its centers; or the hub's workers alone. */
  readonly by: readonly Position[] | 'participants' | 'centers' | 'workers';
  /** The lead agency's administrators may do it too. */
  readonly orAdministrator?: boolean;
  /** It can still be done once the incident is closed. */
  readonly whenClosed?: boolean;
}

/** Those whom a permit admits, in words. */
export function whoMay({ by, orAdministrator }: Permit): string {
  if (by === 'workers') return 'the hub’s own workers';
  if (by === 'participants') return 'members of an agency that takes part';
  if (by === 'centers') return 'members of a center that follows it';
  const titles = by.map((duty) => `the ${POSITIONS[duty].title}`);
  const above = by.includes('INCIDENT_COMMANDER') ? [] : ['someone above them'];
  return anyOf([...titles, ...above, ...(orAdministrator ? ['an administrator of the lead agency'] : [])]);
}

function isPermitted(actor: Actor, standing: Standing, { by, orAdministrator }: Permit): boolean {
  if (by === 'workers' || actor.kind !== 'member') return by === 'workers' && actor.kind === 'service';
  if (orAdministrator && administers(actor, standing.incident.leadAgencyId)) return true;
  if (by === 'centers') return standing.center;
  return by === 'participants' ? admits('PARTNER', standing.audience) : capacityFor(standing.positions, by) !== null;
}

/** `state` is a sentence on what is being changed, which a refusal then starts with. */
export function enforce(actor: Actor, standing: Standing, permit: Permit, state?: string): void {
  const { number, closed, origin } = standing.incident;
  const lead = state ? `${state} ` : '';
  if (origin && permit.by !== 'centers' && permit.by !== 'workers') {
    throw new Refusal('FORBIDDEN', runElsewhere(number, origin));
  }
  if (!isPermitted(actor, standing, permit)) {
    throw new Refusal('FORBIDDEN', `${lead}On incident ${number}, only ${whoMay(permit)} may do this.`);
  }
  if (closed && !permit.whenClosed) {
    throw new Refusal('CONFLICT', `${lead}Incident ${number} is closed. Its commander can reopen it.`);
  }
}

/**
 * Whether the actor may be shown again what a change of theirs returned. They need not still hold the position:
 * the change itself may have handed it on.
 */
export function mayRecall(actor: Actor, standing: Standing, permit: Permit): boolean {
  return isPermitted(actor, standing, permit) || standing.audience === 'COMMAND';
}
