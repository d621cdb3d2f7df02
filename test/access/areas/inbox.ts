import { joined, read } from '../rule';
import { HOLDERS } from '../scene';

export default joined({
  queries: {
    incidentsAssignedToMe: read(
      ['commander', 'readOnly', 'outsideCostUnit', ...HOLDERS],
      ({ incidentId }) => ({ args: { first: 200 }, select: 'nodes { id }', shows: incidentId }),
      true,
    ),
  },
});
