import { read, type Area } from '../rule';
import { CENTERS } from '../scene';

const showing = (select: string) =>
  read(CENTERS, ({ incidentId }) => ({ args: { filter: { ids: [incidentId] } }, select, shows: incidentId }));

export default {
  queries: {
    incidentBoard: showing('nodes { incident { id } }'),
    incidentClusters: showing('pin { incidentId }'),
  },
} satisfies Area;
