import { attach } from '../../support/files';
import { byId, change, PLANNING, read, type Area } from '../rule';
import { PARTNERS, type Scene } from '../scene';

async function approved({ commander, incidentId }: Scene): Promise<string> {
  return (await commander.call('approveAttachment', { id: await attach(commander, incidentId) })).id;
}

export default {
  mutations: {
    approveAttachment: change(PLANNING, PARTNERS, async (scene) => ({ id: await approved(scene) })),
    strikeAttachment: change(PLANNING, PARTNERS, async (scene) => ({
      id: await approved(scene),
      reason: 'Out of date',
    })),
  },
  queries: { attachment: read(PARTNERS, async (scene) => byId(await approved(scene))) },
  fields: { Incident: { attachments: PARTNERS } },
} satisfies Area;
