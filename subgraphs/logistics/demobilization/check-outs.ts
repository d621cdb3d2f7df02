import type { Context } from '../../../core/context';
import { insertRow, updateRow } from '../../../core/db/rows';
import { notFound, Refusal } from '../../../core/errors';
import { differences, isEmpty, requireVersion } from '../../../core/transactions/edits';
import { whoMay, type Permit } from '../../../domain/access/permit';
import { readStandings } from '../../../domain/access/standing';
import { sign } from '../../../domain/changes/incident-change';
import {
  CHECK_OUT_UNITS,
  checkOutUnit,
  type CheckOutUnit,
  type Reassignment,
  type SignOff,
} from '../../../forms/logistics/ics221';
import type { Deployment } from '../deployments/deployment';
import { changeDeployment, requireOnScene } from '../deployments/state';
import { refuse, type Step } from '../steps';
import { CheckOut, checkOutOf, type CheckOutInput } from './check-out';
import { DEMOBILIZING, schedule } from './plan';

const USUAL_UNITS: readonly CheckOutUnit[] = ['SUPPLY', 'TIME', 'DEMOBILIZATION'];

function signingFor(unit: CheckOutUnit): Permit {
  return { by: [CHECK_OUT_UNITS[unit].signer], whenClosed: true };
}

/** The ticked boxes, in the form's order. A box that has been signed stays. */
function boxesFor(units: readonly CheckOutUnit[], before: readonly SignOff[]): SignOff[] {
  return checkOutUnit.options.flatMap((unit) => {
    const signed = before.find((box) => box.unit === unit && box.signature);
    return signed ?? (units.includes(unit) ? { unit } : []);
  });
}

/** An incident on this hub gives its own name and number. */
async function identified({ db, actor, incident }: Step, reassignment: Reassignment): Promise<Reassignment> {
  const { incidentId } = reassignment;
  if (!incidentId) return reassignment;
  if (incidentId === incident.id) {
    throw new Refusal('BAD_USER_INPUT', 'input.reassignment.incidentId: must be another incident.');
  }
  const next = (await readStandings(db, actor, [incidentId])).get(incidentId)?.incident;
  if (!next) throw notFound('incident');
  if (next.closed) throw new Refusal('CONFLICT', `Incident ${next.number} is closed. Its commander can reopen it.`);
  return { ...reassignment, incidentName: next.name, incidentNumber: next.number };
}

async function requireCheckOut(deployment: Deployment, step: Step): Promise<CheckOut> {
  requireOnScene(deployment, step);
  const checkOut = await checkOutOf(step.db, deployment.id);
  if (!checkOut) throw refuse(step, `It has no ICS 221. One can be started by ${whoMay(DEMOBILIZING)}.`);
  return checkOut;
}

export function startCheckOut(context: Context, deploymentId: string, input: CheckOutInput): Promise<Deployment> {
  return changeDeployment(context, deploymentId, DEMOBILIZING, async (deployment, step) => {
    const { db, now, journal } = step;
    requireOnScene(deployment, step);
    if (await checkOutOf(db, deploymentId)) {
      throw refuse(step, `Its ICS 221 has been started, and can be revised by ${whoMay(DEMOBILIZING)}.`);
    }
    const checkOut = await insertRow(db, CheckOut, {
      deploymentId,
      version: 1,
      signOffs: boxesFor(input.units ?? USUAL_UNITS, []),
      remarks: input.remarks ?? null,
      travel: input.travel ?? null,
      reassignment: input.reassignment ? await identified(step, input.reassignment) : null,
      nextDeploymentId: null,
      preparation: sign(step, 'DEMOBILIZATION_UNIT_LEADER'),
      cancelledAt: null,
    });
    journal.add('checkOut.started', { deploymentId, units: checkOut.waitingFor() });
    return schedule(step, deployment, deployment.plannedReleaseAt ?? now);
  });
}

export function reviseCheckOut(
  context: Context,
  deploymentId: string,
  version: number,
  { units, reassignment, ...typed }: CheckOutInput,
): Promise<Deployment> {
  return changeDeployment(context, deploymentId, DEMOBILIZING, async (deployment, step) => {
    const checkOut = await requireCheckOut(deployment, step);
    requireVersion('Its ICS 221', checkOut.version, version);
    const changes = differences(checkOut, {
      ...typed,
      signOffs: units && boxesFor(units, checkOut.signOffs),
      reassignment: reassignment && (await identified(step, reassignment)),
    });
    if (isEmpty(changes)) return deployment;
    const preparation = sign(step, 'DEMOBILIZATION_UNIT_LEADER');
    const { signOffs } = await updateRow(step.db, checkOut, { ...changes, preparation, version: version + 1 });
    step.journal.add('checkOut.revised', {
      deploymentId,
      fields: Object.keys(changes),
      units: signOffs.map(({ unit }) => unit),
    });
    return deployment;
  });
}

export function signCheckOut(
  context: Context,
  deploymentId: string,
  unit: CheckOutUnit,
  remarks: string | null,
): Promise<Deployment> {
  const { title, signer } = CHECK_OUT_UNITS[unit];
  return changeDeployment(context, deploymentId, signingFor(unit), async (deployment, step) => {
    const checkOut = await requireCheckOut(deployment, step);
    const box = checkOut.signOffs.find((each) => each.unit === unit);
    if (!box) throw refuse(step, `The ${title} is not ticked on its ICS 221. It can be, by ${whoMay(DEMOBILIZING)}.`);
    if (box.signature) return deployment;
    const signed = { unit, signature: sign(step, signer), remarks };
    await updateRow(step.db, checkOut, { signOffs: checkOut.signOffs.map((each) => (each === box ? signed : each)) });
    step.journal.add('checkOut.signed', { deploymentId, unit });
    return deployment;
  });
}
