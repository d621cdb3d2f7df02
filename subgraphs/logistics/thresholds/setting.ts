import { In } from 'typeorm';
import type { Context } from '../../../core/context';
import { updateRow } from '../../../core/db/rows';
import { rowById } from '../../../core/lookups';
import { differences, isEmpty } from '../../../core/transactions/edits';
import { amount } from '../../../core/values/primitives';
import { inputShape, optional, type ValueOf } from '../../../core/values/value-type';
import { readAs } from '../../../domain/access/standing';
import { changeIncident } from '../../../domain/changes/incident-change';
import { defaultThresholds, reroute, type Thresholds } from '../requests/approval';
import { filesOf } from '../requests/file';
import { ResourceRequest } from '../requests/request';
import { settle } from '../requests/settle';
import { UNFINISHED } from '../requests/states';
import { IncidentThresholds, readThresholds } from './thresholds';

export const THRESHOLDS = {
  supplies: 'The most that the Supply Unit may order of supplies and equipment, on one request.',
  services: 'The most that the Supply Unit may order of services, on one request.',
  commander: 'A request that costs more than this needs the Commander’s signature.',
};

export const thresholdsInput = inputShape(
  'OrderingThresholdsInput',
  'Sums in the incident’s currency. One that is left out stays as it is.',
  {
    supplies: [optional(amount), THRESHOLDS.supplies],
    services: [optional(amount), THRESHOLDS.services],
    commander: [optional(amount), THRESHOLDS.commander],
  },
);
export type ThresholdsInput = ValueOf<typeof thresholdsInput>;

/** Only the commander, since anyone else could use it to do without the commander's signature. */
export function setThresholds(context: Context, id: string, input: ThresholdsInput): Promise<IncidentThresholds> {
  return changeIncident(context, id, { by: ['INCIDENT_COMMANDER'] }, async (change) => {
    const { db, incident, journal } = change;
    const before = await readThresholds(db, incident);
    const thresholds = {
      supplies: input.supplies ?? before.supplies,
      services: input.services ?? before.services,
      commander: input.commander ?? before.commander,
    };
    if (!isEmpty(differences(before, thresholds))) journal.add('thresholds.set', thresholds);

    const unfinished = await db.findBy(ResourceRequest, { incidentId: id, state: In(UNFINISHED) });
    for (const file of await filesOf(db, unfinished)) {
      const route = differences(file.request, reroute(file.request, thresholds));
      if (isEmpty(route)) continue;
      await updateRow(db, file.request, route);
      await settle(change, file);
    }
    return db.save(db.create(IncidentThresholds, { id, ...thresholds }));
  });
}

export function thresholdsOf(context: Context, incidentId: string): Promise<Thresholds | null> {
  return readAs(
    context,
    incidentId,
    'COMMAND',
    async ({ incident }) =>
      (await rowById(context, IncidentThresholds, incidentId)) ?? defaultThresholds(incident.currency),
  );
}
