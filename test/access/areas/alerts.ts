import { cap } from '../../workers/alerts/messages';
import { importFile } from '../../workers/imports/exports';
import { unique, type Client } from '../../support/client';
import { byId, change, read, RESPONDERS, type Area } from '../rule';
import { LEAD, MEMBERS, type Scene } from '../scene';

/** The id of a new alert: the whole hub's if the hub administrator sends it, and otherwise the sender's agency's. */
async function alertFrom(sender: Client): Promise<string> {
  await importFile(sender, Buffer.from(cap({ identifier: unique('alert') })));
  return (await sender.call('alerts', { first: 1 }, 'nodes { id }')).nodes[0].id;
}

const leadsOwn = ({ cast }: Scene) => alertFrom(cast.leadAdministrator);
const hubWide = ({ hub }: Scene) => alertFrom(hub.admin);

export default {
  queries: {
    alert: read(LEAD, async (scene) => byId(await leadsOwn(scene)), true),
    alerts: read(MEMBERS, async (scene) => ({ select: 'nodes { id }', shows: await hubWide(scene) }), true),
    alertFeeds: read(MEMBERS, () => ({ select: 'url', shows: '[]' }), true),
  },
  subscriptions: { alertChanged: { gets: LEAD, select: 'id', event: leadsOwn, sentinel: hubWide, needsToken: true } },
  mutations: {
    // A region of its own for each, since an agency opens one incident a region from an alert.
    openIncidentFromAlert: change(RESPONDERS, MEMBERS, async ({ hub }) => ({
      alertId:
        (await hub.admin.call('alerts', { first: 1 }, 'nodes { id }')).nodes[0]?.id ?? (await alertFrom(hub.admin)),
      input: { region: unique('XX').replace('-', '.') },
    })),
  },
} satisfies Area;
