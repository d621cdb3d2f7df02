import { rowsBy } from '../../../core/lookups';
import { ics233 } from '../../../forms/planning/ics233';
import { documentResolvers } from '../../../records/documents/resolver';
import { Incident } from '../references';
import { ActionItem } from './action-item';

export const actionTracker = documentResolvers(Incident, {
  form: ics233,
  async compile(context, { incident }) {
    const items = await rowsBy(context, ActionItem, ['incidentId', incident.id], { order: { number: 'ASC' } });
    return { actions: items.map((item) => item.asLine()) };
  },
});
