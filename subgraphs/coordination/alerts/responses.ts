/** Incidents that are opened from alerts. */
import { Any, IsNull } from 'typeorm';
import { requireResponder, requireWriter } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { insertRow } from '../../../core/db/rows';
import { notFound, Refusal } from '../../../core/errors';
import { rowsBy } from '../../../core/lookups';
import { covers } from '../../../domain/regions/codes';
import { asLine, type AlertContent } from '../../../formats/alerts/record';
import { Incident, type IncidentInput } from '../incidents/incident';
import { findIncident, openIncident } from '../incidents/incidents';
import { AlertResponse, type Alert, type IncidentFromAlert } from './alert';
import { findAlert } from './reading';
import { threadOf } from './threads';

function prefilled(alert: AlertContent, given: IncidentFromAlert, now: Date): IncidentInput {
  const drill = alert.status !== 'ACTUAL';
  if (drill && given.exercise === false) {
    throw new Refusal(
      'BAD_USER_INPUT',
      `This alert’s status is ${alert.status}, so only a drill can be opened from it.`,
    );
  }
  const narrowest = alert.regions.filter(
    (code) => !alert.regions.some((other) => other !== code && covers(code, other)),
  );
  const [region, ...others] = given.region ? [given.region] : narrowest;
  const title = alert.earthquake ? alert.headline : [alert.event, alert.areaDescription].filter(Boolean).join(', ');
  return {
    ...given,
    name: given.name ?? asLine(title || alert.headline),
    hazard: given.hazard ?? alert.hazard,
    startedAt: given.startedAt ?? (new Date(alert.startsAt) < now ? alert.startsAt : now.toISOString()),
    region,
    affectedRegions: given.affectedRegions ?? others,
    point: given.point ?? alert.point,
    exercise: given.exercise ?? drill,
  };
}

export async function openIncidentFromAlert(
  context: Context,
  alertId: string,
  given: IncidentFromAlert,
): Promise<Incident> {
  const { agencyId } = requireResponder(requireWriter(context.actor));
  const alert = await findAlert(context, alertId);
  if (!alert) throw notFound('alert');
  const input = prefilled(alert.stored.content, given, context.platform.clock());
  const thread = await threadOf(context, alertId);

  return openIncident(context, input, async ({ id, region, exercise }, { db }, journal) => {
    // Two officers who answer one alert at once must not open two incidents.
    await db.query(`SELECT pg_advisory_xact_lock(hashtext('macs-hub alert responses'), hashtext($1))`, [agencyId]);
    const responses = await db.findBy(AlertResponse, { alertId: Any(thread) });
    const twin = await db.findOneBy(Incident, {
      ...{ id: Any(responses.map((response) => response.id)), leadAgencyId: agencyId },
      ...{ region: region ?? IsNull(), exercise, closedAt: IsNull() },
    });
    if (twin) {
      throw new Refusal(
        'CONFLICT',
        `Your agency has already opened incident ${twin.number} from this alert. Use that, or give another region.`,
      );
    }
    await insertRow(db, AlertResponse, { id, alertId });
    journal.add('incident.openedFromAlert', { alertId });
  });
}

export async function incidentsFrom(context: Context, { id }: Alert): Promise<Incident[]> {
  const thread = await threadOf(context, id);
  const responses = await Promise.all(thread.map((each) => rowsBy(context, AlertResponse, ['alertId', each])));
  const incidents = await Promise.all(responses.flat().map((response) => findIncident(context, response.id)));
  return incidents.filter((each) => each !== null).sort((one, other) => Number(one.sequence) - Number(other.sequence));
}
