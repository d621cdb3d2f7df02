import { IsNull } from 'typeorm';
import { rowsBy } from '../../../core/lookups';
import { ics235, totalNeeds } from '../../../forms/logistics/ics235';
import { documentResolvers } from '../../../records/documents/resolver';
import { Incident } from '../references';
import { Facility } from './facility';

export const needsAssessment = documentResolvers(Incident, {
  form: ics235,
  async compile(context, { incident }) {
    const open = await rowsBy(context, Facility, ['incidentId', incident.id], {
      where: { closedAt: IsNull() },
      order: { sequence: 'ASC' },
    });
    return {
      facilities: open.map(({ id, name, kind, address, point, people, squareMetres, needs }) => ({
        facilityId: id,
        name,
        kind,
        address,
        point,
        people,
        squareMetres,
        needs,
      })),
      totals: totalNeeds(open.flatMap(({ needs }) => needs)),
    };
  },
});
