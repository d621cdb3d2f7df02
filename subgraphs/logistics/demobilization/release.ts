import { belongsTo } from '../../../core/auth/actor';
import { admits } from '../../../core/auth/audience';
import { distinct } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { updateRow } from '../../../core/db/rows';
import { whoMay } from '../../../domain/access/permit';
import { readStandings } from '../../../domain/access/standing';
import { POSITIONS } from '../../../domain/vocabulary/positions';
import { CHECK_OUT_UNITS } from '../../../forms/logistics/ics221';
import { giveBack, promise } from '../deployments/commitment';
import type { Deployment } from '../deployments/deployment';
import { changeDeployment, RELEASING } from '../deployments/state';
import { TAKING_BACK } from '../property/property';
import { PropertyIssue } from '../property/property-issue';
import { lockResource } from '../resources/resources';
import { momentOf, refuse, type Step } from '../steps';
import { checkOutOf, type CheckOut } from './check-out';

/** Refuses with everything that holds the resource back, so that nobody finds out one thing at a time. */
async function requireCleared(step: Step, deployment: Deployment, checkOut: CheckOut | null): Promise<void> {
  const signers = distinct(
    checkOut?.waitingFor().map((unit) => `the ${POSITIONS[CHECK_OUT_UNITS[unit].signer].title}`) ?? [],
  );
  const out = await step.db.find(PropertyIssue, {
    where: { deploymentId: deployment.id, state: 'OUT' },
    order: { sequence: 'ASC' },
  });
  const held = out.map(({ tag, description }) => `${tag} (${description})`);
  const obstacles = [
    signers.length > 0 && `Its ICS 221 waits for ${signers.join(', ')}; anyone above them may sign.`,
    held.length > 0 && `It still holds ${held.join(', ')}, to be taken back by ${whoMay(TAKING_BACK)}.`,
  ].filter(Boolean);
  if (obstacles.length > 0) throw refuse(step, obstacles.join(' '));
}

/**
 * Commits what has just been released to the next incident, which is locked, if the caller could have done so with
 * `commitResource`. Otherwise block 9 stands as a request to the owner: no incident gives away another's resource.
 */
async function sendOn(step: Step, released: Deployment, incidentId: string, at: Date): Promise<Deployment | null> {
  const { db, actor, transaction } = step;
  const resource = await lockResource(db, released.resourceId);
  const next = (await readStandings(db, actor, [incidentId])).get(incidentId);
  if (!next || next.incident.closed || !admits('PARTNER', next.audience)) return null;
  if (resource.onlyForIncidentId || !belongsTo(actor, resource.agencyId)) return null;

  const [journal] = await transaction.lockJournals([incidentId]);
  if (!journal) return null;
  transaction.enqueue('snapshots', incidentId);
  return promise({ ...step, incident: next.incident, journal }, resource, released.quantity, undefined, at);
}

export async function releaseResource(context: Context, id: string, given?: string | null): Promise<Deployment> {
  // Both incidents must be locked together, so where it goes next is read first, and confirmed under the lock.
  const nextId = (await checkOutOf(context.db, id))?.reassignment?.incidentId ?? null;

  const release = async (deployment: Deployment, step: Step): Promise<Deployment> => {
    if (deployment.status === 'RELEASED') return deployment;
    const checkOut = await checkOutOf(step.db, id);
    await requireCleared(step, deployment, checkOut);
    if ((checkOut?.reassignment?.incidentId ?? null) !== nextId) {
      throw refuse(step, 'The reassignment on its ICS 221 has just changed. Read it, then release it again.');
    }
    const at = momentOf(step, ['at', given], ['it took that status', deployment.statusSince]);
    const released = await giveBack(step, deployment, undefined, at);
    const next = nextId && (await sendOn(step, released, nextId, at));
    if (checkOut && next) {
      await updateRow(step.db, checkOut, { nextDeploymentId: next.id });
      step.journal.add('deployment.reassigned', { deploymentId: id, nextDeploymentId: next.id }, at);
    }
    return released;
  };
  return changeDeployment(context, id, RELEASING, release, nextId ? [nextId] : []);
}
