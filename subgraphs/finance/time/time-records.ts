import { IsNull, LessThan, MoreThan } from 'typeorm';
import type { Context } from '../../../core/context';
import { insertRow } from '../../../core/db/rows';
import { notFound, Refusal } from '../../../core/errors';
import type { Page, PageArgs } from '../../../core/graph/paging';
import { notInFuture } from '../../../core/values/input';
import { changeIncident, changeRecord } from '../../../domain/changes/incident-change';
import { catchUp } from '../../../domain/changes/reactions';
import { pageByAgency } from '../access';
import { reactor } from '../reactor';
import { Stay } from '../stays/stay';
import { costTime } from './costing';
import { strike } from './striking';
import { TimeRecord, type TimeInput } from './time-record';

/** Time sheets go on arriving after an incident is closed. */
const TIME_UNIT = { by: ['TIME_UNIT_LEADER', 'COST_UNIT_LEADER'], whenClosed: true } as const;

/** Why this time does not lie within the stay, or null where it does. */
function outsideStay(stay: Stay, { from, to, quantity }: Pick<TimeRecord, 'from' | 'to' | 'quantity'>): string | null {
  const { name, checkedInAt, releasedAt } = stay;
  if (!checkedInAt) {
    return releasedAt
      ? `${name} was called off before it arrived. The Cost Unit can record any charge for it as a cost.`
      : `${name} is still en route. The Resources Unit can check it in.`;
  }
  if (from < checkedInAt)
    return `${name} checked in at ${checkedInAt.toISOString()}. The Time Unit can record its time from then on.`;
  if (releasedAt && to > releasedAt)
    return `${name} was released at ${releasedAt.toISOString()}. The Time Unit can record its time up to then.`;
  return quantity > stay.quantity
    ? `${name} was sent as ${stay.quantity}, not ${quantity}. Its owner can commit more.`
    : null;
}

export function recordTime(context: Context, incidentId: string, input: TimeInput): Promise<TimeRecord> {
  return changeIncident(context, incidentId, TIME_UNIT, async (change) => {
    const { db, now, journal } = change;
    const { deploymentId, note = null } = input;
    const [from, to] = [new Date(input.from), notInFuture('input.to', input.to, now)];
    if (to <= from) throw new Refusal('BAD_USER_INPUT', 'input.from: must not be in the future.');

    await catchUp(reactor, change);
    const stay = await db.findOneBy(Stay, { id: deploymentId, incidentId });
    if (!stay) throw notFound('deployment on this incident');
    const time = { deploymentId, from, to, quantity: input.quantity ?? stay.quantity };
    const objection = outsideStay(stay, time);
    if (objection) throw new Refusal('CONFLICT', objection);

    const other = await db.findOneBy(TimeRecord, {
      deploymentId,
      struckReason: IsNull(),
      from: LessThan(to),
      to: MoreThan(from),
    });
    if (other) {
      throw new Refusal(
        'CONFLICT',
        `${stay.name} already has time recorded from ${other.from.toISOString()} to ${other.to.toISOString()}. The Time Unit can strike that record first.`,
      );
    }

    const whose = { incidentId, agencyId: stay.agencyId, resourceName: stay.name };
    const record = await insertRow(db, TimeRecord, { ...time, ...whose, note, rateId: null, struckReason: null });
    journal.add('time.recorded', { timeRecordId: record.id, ...time, from: input.from, to: to.toISOString() });
    await costTime(change, stay, [record]);
    return record;
  });
}

export function strikeTime(context: Context, id: string, reason: string): Promise<TimeRecord> {
  return changeRecord(context, TimeRecord, id, TIME_UNIT, async (record, change) => {
    return record.struckReason === null ? strike(change, record, reason) : record;
  });
}

export function timeRecordsOn(context: Context, incidentId: string, page: PageArgs): Promise<Page<TimeRecord> | null> {
  return pageByAgency(context, incidentId, { entity: TimeRecord, order: 'sequence' }, page);
}
