/** The ICS 210, which lists changes of status, and the 219, which shows where they have left things. */
import type { Context } from '../../../core/context';
import { rowsBy } from '../../../core/lookups';
import { readPeriodsOfEach, type PeriodIdentity } from '../../../domain/contracts/coordination/directory';
import { ics210, type Ics210Line } from '../../../forms/logistics/ics210';
import { ics219 } from '../../../forms/logistics/ics219';
import { documentResolvers } from '../../../records/documents/resolver';
import { rosterOf } from '../deployments/roster';
import { TRACKING } from '../deployments/state';
import { Incident } from '../references';
import { rackOf } from './rack';
import { StatusChange } from './status-change';

/** What each change came from is worked out here, since a late report can come between two that are recorded. */
async function changesOn(context: Context, incidentId: string): Promise<Ics210Line[]> {
  const order = { at: 'ASC', sequence: 'ASC' } as const;
  const changes = await rowsBy(context, StatusChange, ['incidentId', incidentId], { order });
  const names = new Map(
    (await rosterOf(context, incidentId)).map(({ columns }) => [columns.deploymentId, columns.name]),
  );
  const latest = new Map<string, StatusChange>();
  return changes.map((change) => {
    const { deploymentId, status, assignment, reason } = change;
    const before = latest.get(deploymentId);
    latest.set(deploymentId, change);
    return {
      deploymentId,
      name: names.get(deploymentId) ?? deploymentId,
      status,
      reason,
      backInServiceAt: change.backInServiceAt?.toISOString(),
      fromStatus: before?.status ?? 'AVAILABLE',
      fromAssignment: before?.assignment,
      assignment,
      at: change.at.toISOString(),
    };
  });
}

async function periodNumbered(
  context: Context,
  incidentId: string,
  wanted: number,
): Promise<PeriodIdentity | undefined> {
  const periods = await context.batch('periodsOfIncident', incidentId, (ids) => readPeriodsOfEach(context.db, ids));
  return periods?.find(({ number }) => number === wanted);
}

export const statusChangeList = documentResolvers(Incident, {
  form: ics210,
  alsoPreparedBy: TRACKING.by,
  async compile(context, { incident }, { periodNumber }) {
    const changes = await changesOn(context, incident.id);
    if (periodNumber == null) return { changes };
    const period = await periodNumbered(context, incident.id, periodNumber);
    if (!period) return { changes: [] };
    const [from, to] = [period.from.toISOString(), period.to.toISOString()];
    return { period: { from, to }, changes: changes.filter(({ at }) => from <= at && at < to) };
  },
});

export const cardRack = documentResolvers(Incident, {
  form: ics219,
  alsoPreparedBy: TRACKING.by,
  compile: async (context, { incident }) => ({ rack: rackOf(await rosterOf(context, incident.id)) }),
});
