import type { Client } from '../../support/client';
import { eventually } from '../../support/wait';
import { ADMINISTRATORS, byId, change, read, type Area, type Names } from '../rule';
import { CENTERS, COMMAND, LEAD, MEMBERS, type Scene } from '../scene';

/** The hub's own address, which it refuses to call. */
const urlIn = ({ hub }: Scene) => `${hub.url}/healthz`;

const THE_CENTERS: Names = ['center', 'namedCenter'];

const rule = (hoursOpen: number, incidentId: string) => ({
  firstReport: { hoursOpen },
  nextReports: { interval: 'DAILY' },
  graceMinutes: 0,
  filter: { ids: [incidentId] },
});

async function webhook(scene: Scene, filter: object = { ids: [] }): Promise<{ id: string }> {
  const input = { url: urlIn(scene), filter };
  return (await scene.cast.leadAdministrator.call('addWebhook', { input }, 'webhook { id }')).webhook;
}

/** A destination's cursor moves with every report, which would look like a change made by a refused call. */
async function removeAll({ cast: { leadAdministrator } }: Scene): Promise<void> {
  const { destinations } = await leadAdministrator.call(
    'agency',
    { code: leadAdministrator.agencyCode },
    'destinations { nodes { id } }',
  );
  for (const destination of destinations.nodes) await leadAdministrator.call('removeDestination', destination);
}

async function waitingDelivery(scene: Scene): Promise<object> {
  const administrator = scene.cast.leadAdministrator;
  const { id } = await webhook(scene, { ids: [scene.incidentId] });
  await administrator.call('pauseDestination', { id });
  await administrator.call('replayDestination', { id, after: '0' });
  return eventually(async () => {
    const { deliveries } = await administrator.call('destination', { id }, 'deliveries { nodes { id } }');
    expect(deliveries.nodes).not.toEqual([]);
    return deliveries.nodes[0];
  });
}

const onWebhook = (more = {}) =>
  change(ADMINISTRATORS, LEAD, async (scene) => ({ ...(await webhook(scene)), ...more }), removeAll);

/** The lead agency is no center, so its rule asks for nothing. */
async function leadRule({ commander: { agencyId }, cast, incidentId }: Scene): Promise<{ agencyId: string }> {
  await cast.leadAdministrator.call('setReportingRule', { input: rule(1, incidentId) });
  return { agencyId };
}

/** A new incident whose first report is overdue at `center`. It returns once the draft is there and the commander has been mailed. */
async function overdueAt({ hub, commander }: Scene, { agencyId }: Client): Promise<string> {
  const id = await commander.openIncident();
  await hub.admin.call('setReportingRule', { agencyId, input: rule(0, id) });
  await eventually(async () =>
    expect((await commander.call('incident', { id }, 'draftIcs209 { id }')).draftIcs209).not.toBeNull(),
  );
  const owed = `SELECT FROM coordination.delivery WHERE incident_id = $1 AND state = 'DELIVERED'`;
  await eventually(async () => expect(await hub.sql(owed, [id])).toHaveLength(1));
  return id;
}

export default {
  mutations: {
    addWebhook: change(
      ADMINISTRATORS,
      MEMBERS,
      (scene) => ({ agencyId: scene.commander.agencyId, input: { url: urlIn(scene) } }),
      removeAll,
    ),
    addMailbox: change(
      ADMINISTRATORS,
      MEMBERS,
      ({ commander: { agencyId } }) => ({ agencyId, input: { address: 'piket@example.org', language: 'id' } }),
      removeAll,
    ),
    rotateWebhookSecret: onWebhook(),
    pauseDestination: onWebhook(),
    resumeDestination: onWebhook(),
    testDestination: onWebhook(),
    replayDestination: onWebhook({ after: '0' }),
    removeDestination: onWebhook(),
    resendDelivery: change(ADMINISTRATORS, LEAD, waitingDelivery, removeAll),
    acknowledgeIcs209: change(THE_CENTERS, CENTERS, ({ reportId }) => ({ id: reportId })),
    setReportingRule: change(ADMINISTRATORS, MEMBERS, ({ commander: { agencyId }, incidentId }) => ({
      agencyId,
      input: rule(2, incidentId),
    })),
    withdrawReportingRule: change(ADMINISTRATORS, MEMBERS, leadRule),
  },
  queries: {
    destination: read(
      ADMINISTRATORS,
      async (scene) => byId((await scene.cast.leadAdministrator.call('removeDestination', await webhook(scene))).id),
      true,
    ),
    proofOfDelivery: read(
      [...COMMAND, 'center'],
      ({ reportId, cast }) => ({ args: { reportId }, select: 'nodes { agency { id } }', shows: cast.center.agencyId }),
      true,
    ),
    reportingRule: read(
      [...LEAD, 'hubAdministrator'],
      async (scene) => ({ args: await leadRule(scene), select: 'filter { ids }', shows: scene.incidentId }),
      true,
    ),
    overdueReports: read(
      ['center'],
      async (scene) => ({ select: 'nodes { incident { id } }', shows: await overdueAt(scene, scene.cast.center) }),
      true,
    ),
  },
  subscriptions: {
    ics209Acknowledged: {
      gets: [...COMMAND, 'center'],
      select: 'reportId',
      needsToken: true,
      async event({ commander, incidentId, cast }) {
        const { id } = await commander.publish(incidentId);
        await cast.center.call('acknowledgeIcs209', { id });
        return id;
      },
    },
    reportDeadlineChanged: {
      gets: [...LEAD, 'center'],
      select: 'incident { id }',
      needsToken: true,
      event: (scene) => overdueAt(scene, scene.cast.center),
    },
  },
  fields: {
    Agency: { destinations: ADMINISTRATORS },
    Incident: { reportDeadlines: [...COMMAND, ...THE_CENTERS] },
  },
} satisfies Area;
