/** The ICS 211 and 218, both drawn from what was taken down at check-in. */
import type { Context } from '../../../core/context';
import { checkInLocation } from '../../../domain/vocabulary/deployments';
import { ics211 } from '../../../forms/logistics/ics211';
import { ics218, INVENTORIED } from '../../../forms/logistics/ics218';
import { documentResolvers } from '../../../records/documents/resolver';
import { rosterOf, type Stay } from '../deployments/roster';
import { TRACKING } from '../deployments/state';
import { Incident } from '../references';

/** All that has ever checked in, in order of arrival. */
async function arrivalsAt(context: Context, incidentId: string): Promise<(Stay & { checkedInAt: string })[]> {
  const arrivals = (await rosterOf(context, incidentId)).flatMap((stay) => {
    const { checkedInAt } = stay.deployment;
    return checkedInAt ? { ...stay, checkedInAt: checkedInAt.toISOString() } : [];
  });
  return arrivals.sort((one, other) => Date.parse(one.checkedInAt) - Date.parse(other.checkedInAt));
}

export const checkInList = documentResolvers(Incident, {
  form: ics211,
  alsoPreparedBy: TRACKING.by,
  async compile(context, { incident }) {
    const stays = await arrivalsAt(context, incident.id);
    const used = new Set(stays.map(({ deployment }) => deployment.arrival?.location));
    return {
      locations: checkInLocation.options.filter((location) => used.has(location)),
      startedAt: stays[0]?.checkedInAt,
      arrivals: stays.map(({ deployment, columns, team, checkedInAt }) => {
        const { leaderName, homeBase, departurePoint, departedAt, travelMethod, qualifications } =
          deployment.arrival ?? {};
        return {
          ...columns,
          formation: team?.formation ?? 'SINGLE',
          team: team?.name,
          checkedInAt,
          leaderName,
          totalPersonnel: deployment.quantity * deployment.personnel,
          homeBase,
          departurePoint,
          departedAt,
          travelMethod,
          assignment: deployment.assignment,
          qualifications,
          recordedAt: deployment.checkInRecordedAt?.toISOString(),
        };
      }),
      contacts: stays.flatMap(({ deployment: { id, contact } }) => (contact ? { deploymentId: id, contact } : [])),
    };
  },
});

export const inventory = documentResolvers(Incident, {
  form: ics218,
  async compile(context, { incident }) {
    const stays = (await arrivalsAt(context, incident.id)).filter(({ columns }) =>
      INVENTORIED.includes(columns.category),
    );
    return {
      categories: INVENTORIED.filter((category) => stays.some(({ columns }) => columns.category === category)),
      inventory: stays.map(({ deployment: { arrival, assignment, releasedAt }, columns, checkedInAt }) => ({
        ...columns,
        make: arrival?.make,
        features: arrival?.features,
        operatorName: arrival?.leaderName,
        licence: arrival?.licence,
        assignment,
        checkedInAt,
        releasedAt: releasedAt?.toISOString(),
      })),
    };
  },
});
