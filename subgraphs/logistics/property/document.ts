import { rowsBy } from '../../../core/lookups';
import { ics219_9 } from '../../../forms/logistics/ics219-9';
import { documentResolvers } from '../../../records/documents/resolver';
import { rosterOf } from '../deployments/roster';
import { Incident } from '../references';
import { PropertyIssue } from './property-issue';

export const propertyRecord = documentResolvers(Incident, {
  form: ics219_9,
  async compile(context, { incident }) {
    const issues = await rowsBy(context, PropertyIssue, ['incidentId', incident.id], { order: { sequence: 'ASC' } });
    const holders = new Map(
      (await rosterOf(context, incident.id)).map(({ columns }) => [columns.deploymentId, columns]),
    );
    const lines = issues.flatMap(({ deploymentId, tag, description, state, issuedAt, settledAt, note }) => {
      const holder = holders.get(deploymentId);
      const times = { issuedAt: issuedAt.toISOString(), settledAt: settledAt?.toISOString() };
      return holder
        ? { deploymentId, tag, description, state, note, ...times, holder: holder.name, owner: holder.owner }
        : [];
    });
    return { out: lines.filter(({ state }) => state === 'OUT'), settled: lines.filter(({ state }) => state !== 'OUT') };
  },
});
