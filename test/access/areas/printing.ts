import { byId, read, type Area } from '../rule';
import { deploy, PARTNERS } from '../scene';

export default {
  queries: {
    deployment: read(PARTNERS, async ({ commander, incidentId }) => byId(await deploy(commander, incidentId))),
  },
} satisfies Area;
