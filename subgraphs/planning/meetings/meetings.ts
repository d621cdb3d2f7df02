import type { Context } from '../../../core/context';
import { insertRow, updateRow } from '../../../core/db/rows';
import { Refusal } from '../../../core/errors';
import { pageOfList, type Page, type PageArgs } from '../../../core/graph/paging';
import { rowsBy } from '../../../core/lookups';
import { differences, isEmpty, requireVersion } from '../../../core/transactions/edits';
import { readAs } from '../../../domain/access/standing';
import { changePeriod, changeRecord } from '../../../domain/changes/incident-change';
import { periodById } from '../../../domain/contracts/coordination/periods';
import { ics230 } from '../../../forms/planning/ics230';
import { Meeting, type MeetingEdit, type MeetingInput } from './meeting';

/** The last debrief is often held after the response has ended. */
const SCHEDULING = { by: [ics230.preparedBy], whenClosed: true };

export function scheduleMeeting(context: Context, periodId: string, input: MeetingInput): Promise<Meeting> {
  return changePeriod(context, periodId, SCHEDULING, async ({ db, incident, journal }) => {
    const { name, kind = null, purpose = null, attendees = null, location = null } = input;
    const meeting = await insertRow(db, Meeting, {
      ...{ periodId, name, kind, purpose, attendees, location },
      incidentId: incident.id,
      at: new Date(input.at),
      version: 1,
      cancelledReason: null,
    });
    journal.add('meeting.scheduled', { meetingId: meeting.id, periodId, ...input });
    return meeting;
  });
}

export function reviseMeeting(context: Context, id: string, version: number, edit: MeetingEdit): Promise<Meeting> {
  return changeRecord(context, Meeting, id, SCHEDULING, async (meeting, { db, journal }) => {
    if (meeting.cancelledReason !== null) {
      throw new Refusal('CONFLICT', `${meeting.name} was cancelled. Schedule a new meeting instead.`);
    }
    requireVersion(meeting.name, meeting.version, version);
    const changes = differences(meeting.asLine(), edit);
    if (isEmpty(changes)) return meeting;
    journal.add('meeting.revised', { meetingId: id, ...changes });
    return updateRow(db, meeting, { ...changes, at: new Date(changes.at ?? meeting.at), version: version + 1 });
  });
}

export function cancelMeeting(context: Context, id: string, reason: string): Promise<Meeting> {
  return changeRecord(context, Meeting, id, SCHEDULING, async (meeting, { db, journal }) => {
    if (meeting.cancelledReason !== null) return meeting;
    journal.add('meeting.cancelled', { meetingId: id, reason });
    return updateRow(db, meeting, { cancelledReason: reason });
  });
}

/** In order of time, with those cancelled. It checks no access. */
export function meetingsFor(context: Context, periodId: string): Promise<Meeting[]> {
  return rowsBy(context, Meeting, ['periodId', periodId], { order: { at: 'ASC', sequence: 'ASC' } });
}

export async function meetingsOf(context: Context, periodId: string, page: PageArgs): Promise<Page<Meeting> | null> {
  const period = await periodById(context, periodId);
  if (!period) return null;
  return readAs(context, period.incidentId, 'PARTNER', async () =>
    pageOfList(context, await meetingsFor(context, periodId), page),
  );
}
