import { unique } from '../../support/client';
import { OtherHub } from '../../support/seals';
import { ADMINISTRATORS, change, read, type Area, type Names } from '../rule';
import { ANYONE, CENTERS, MEMBERS } from '../scene';

const ANY_ADMINISTRATOR: Names = [...ADMINISTRATORS, 'partnerAdministrator', 'otherAdministrator'];

/** How a seal's header begins. */
const SEAL = 'eyJ';

export default {
  queries: {
    hub: read(ANYONE, () => ({ shows: '"id"' })),
    relayFeed: read(
      CENTERS,
      async ({ commander, incidentId }) => {
        let page = { cursor: '0.0', hasNextPage: true };
        while (page.hasNextPage) page = await commander.call('relayFeed', { after: page.cursor }, 'cursor hasNextPage');
        await commander.publish(incidentId);
        return { args: { after: page.cursor }, select: 'incidentIds', shows: incidentId };
      },
      true,
    ),
    ics209Seal: read(CENTERS, async ({ commander, incidentId }) => ({
      args: await commander.publish(incidentId, 'id'),
      shows: SEAL,
    })),
    relayCursor: read(
      ['leadAdministrator'],
      async ({ cast }) => {
        const source = unique('Hub');
        return {
          args: { source },
          shows: await cast.leadAdministrator.call('saveRelayCursor', { source, cursor: '7.7' }),
        };
      },
      true,
    ),
  },
  mutations: {
    saveRelayCursor: change(ANY_ADMINISTRATOR, MEMBERS, () => ({ source: unique('Hub'), cursor: '1.1' })),
    fileRelayedIncident: change(ADMINISTRATORS, MEMBERS, ({ commander }) => ({
      seal: new OtherHub().incident(),
      agencyCode: commander.agencyCode,
    })),
    // Other administrators may not know of it. Anyone else is refused before the incident is looked for.
    fileRelayedIcs209: change(
      ADMINISTRATORS,
      MEMBERS.filter((name) => !ANY_ADMINISTRATOR.includes(name)),
      async ({ cast }) => {
        const other = new OtherHub();
        const { id } = await cast.leadAdministrator.call('fileRelayedIncident', { seal: other.incident() });
        return { incidentId: id, seal: other.report(id) };
      },
    ),
  },
  fields: { Incident: { origin: 'identity', seal: CENTERS } },
} satisfies Area;
