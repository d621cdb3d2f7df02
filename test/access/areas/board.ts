import { read, type Area } from '../rule';
import { CENTERS } from '../scene';

const showing = (select: string) =>
  read(CENTERS, ({ incidentId }) => ({ args: { filter: { ids: [incidentId] } }, select, shows: incidentId }));

export default {
  queries: {
    incidentBoard: showing('nodes { incident { id } }'),
    incidentClusters: showing('pin { incidentId }'),
    groupedTotals: read(CENTERS, ({ incidentId }) => ({
      args: { by: ['START_DAY'], filter: { ids: [incidentId] } },
      select: 'totals { incidents }',
      shows: '"incidents":1',
    })),
  },
} satisfies Area;
