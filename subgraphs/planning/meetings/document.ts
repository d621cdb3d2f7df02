import { ics230 } from '../../../forms/planning/ics230';
import { documentResolvers } from '../../../records/documents/resolver';
import { OperationalPeriod } from '../references';
import { meetingsFor } from './meetings';

export const meetingSchedule = documentResolvers(OperationalPeriod, {
  form: ics230,
  async compile(context, { period }) {
    const standing = (await meetingsFor(context, period.id)).filter(({ cancelledReason }) => cancelledReason === null);
    return { meetings: standing.map((meeting) => meeting.asLine()) };
  },
});
