import { debrief } from '../../../forms/operations/debrief';
import { documentResolvers } from '../../../records/documents/resolver';
import { OperationalPeriod } from '../references';
import { debriefsOf } from './debriefs';

export const periodDebrief = documentResolvers(OperationalPeriod, {
  form: debrief,
  alsoPreparedBy: ['PLANNING_SECTION_CHIEF'],
  compile: async (context, { period }) => ({ work: await debriefsOf(context, period.id) }),
});
