import { Any, type EntityManager } from 'typeorm';
import { requireService } from '../../../core/auth/actor';
import { batchesOf, groupBy } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { Refusal } from '../../../core/errors';
import { changePeriod, type IncidentChange } from '../../../domain/changes/incident-change';
import { catchUp } from '../../../domain/changes/reactions';
import { readPeriodsOf } from '../../../domain/contracts/coordination/directory';
import type { Shortfall } from '../../../domain/contracts/operations/shortfall';
import { namesOfKind, usualCategoryOf } from '../../../domain/vocabulary/kinds';
import { isSameKind, type Priority, type ResourceCategory } from '../../../domain/vocabulary/resources';
import { unrequested, type Requested } from '../../../forms/operations/netting';
import { shortfallsIn } from '../../../forms/operations/shortfalls';
import { reactor } from '../reactor';
import { filesOf } from '../requests/file';
import { MOST_ITEMS } from '../requests/input';
import { raise } from '../requests/raising';
import { ResourceRequest } from '../requests/request';
import { Resource } from '../resources/resource';
import { PlannedWork } from './planned-work';

const PLANNERS = { by: ['OPERATIONS_SECTION_CHIEF', 'RESOURCES_UNIT_LEADER', 'SUPPLY_UNIT_LEADER'] } as const;

/** Every item of an incident's requests that lacks something, or has had something found. */
async function readRequested(db: EntityManager, incidentId: string): Promise<Requested[]> {
  const files = await filesOf(
    db,
    await db.find(ResourceRequest, { where: { incidentId }, order: { sequence: 'ASC' } }),
  );
  const requested = files.flatMap((file) =>
    file.request.items.map((item) => ({
      ...item,
      priority: file.request.priority,
      periodId: file.request.periodId,
      lacking: file.lacking(item),
      fills: file.fillsOf(item).map(({ quantity, filledAt, deployment: { id, checkedInAt, status } }) => ({
        quantity,
        deploymentId: id,
        unavailable: status === 'RELEASED' || status === 'OUT_OF_SERVICE',
        at: filledAt.toISOString(),
        // What was on scene reaches this request when it is given to it, however long ago it checked in.
        arrivedAt: checkedInAt && (checkedInAt > filledAt ? checkedInAt : filledAt).toISOString(),
      })),
    })),
  );
  return requested.filter(({ lacking, fills }) => lacking > 0 || fills.length > 0);
}

export function requestedOn({ db, actor }: Context, incidentId: string): Promise<Requested[]> {
  requireService(actor);
  return readRequested(db, incidentId);
}

/** The class under which each of these kinds is registered, among the resources that the lead agency can find. */
async function registeredClasses(
  { db, incident }: IncidentChange,
  kinds: string[],
): Promise<Map<string, ResourceCategory>> {
  const foldedKind = Any(kinds.flatMap((kind) => namesOfKind(kind)));
  const resources = await db.find(Resource, {
    select: { id: true, foldedKind: true, category: true },
    where: [
      { foldedKind, shared: true },
      { foldedKind, agencyId: incident.leadAgencyId },
    ],
    order: { sequence: 'DESC' },
  });
  return new Map(resources.map((resource) => [namesOfKind(resource.foldedKind)[0], resource.category]));
}

/** Raises a request for each piece of a period's work that lacks something which nobody has asked for. */
export function requestShortfalls(context: Context, periodId: string, priority: Priority): Promise<ResourceRequest[]> {
  return changePeriod(context, periodId, PLANNERS, async (change) => {
    const { db, incident, now } = change;
    const periods = await readPeriodsOf(db, incident.id);
    const over = periods.slice(0, -1).find(({ id, to }) => id === periodId && to <= now);
    if (over) {
      const wayOut = 'The Operations Section Chief can plan what is still needed in a later period.';
      throw new Refusal('CONFLICT', `Period ${over.number} is over, and its shortfalls have lapsed. ${wayOut}`);
    }

    await catchUp(reactor, change);
    const works = await db.find(PlannedWork, { where: { incidentId: incident.id }, order: { sequence: 'ASC' } });
    const lines = shortfallsIn(periods, works);
    // A need that runs on from an earlier period stands under that one, and is requested for when it was first due.
    const reachesPeriod = (line: Shortfall): boolean =>
      line.periodId === periodId ||
      lines.some((next) => next.continues === line.workId && isSameKind(next, line) && reachesPeriod(next));
    const shortfalls = unrequested(lines, await readRequested(db, incident.id), now.toISOString()).filter(
      reachesPeriod,
    );
    const classes = await registeredClasses(
      change,
      shortfalls.map(({ kind }) => kind),
    );

    const requests: ResourceRequest[] = [];
    for (const [{ division, task, periodId: dueIn }, lacking] of groupBy(shortfalls, ({ work }) => work)) {
      const wanted = lacking.map(({ category, kind, type, formation, quantity, neededAt }) => ({
        category: category ?? classes.get(namesOfKind(kind)[0]) ?? usualCategoryOf(kind) ?? 'EQUIPMENT',
        kind,
        type,
        formation,
        quantity,
        neededAt,
      }));
      for (const items of batchesOf(wanted, MOST_ITEMS)) {
        requests.push(await raise(change, { priority, deliverTo: division, objective: task, items }, dueIn));
      }
    }
    return requests;
  });
}
