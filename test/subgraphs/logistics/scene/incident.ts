import type { Client } from '../../../support/client';
import type { TestHub } from '../../../support/hub';

export const ENGINE = { category: 'ENGINE', kind: 'Engine', type: 'Type 1', personnel: 4 };
export const BOAT = { category: 'VESSEL', kind: 'Boat', personnel: 2 };

/** A flood with a commander, and a partner who owns what is sent to it. */
export async function openFlood(hub: TestHub) {
  const commander = await hub.agency();
  const incidentId = await commander.openIncident();
  const owner = await hub.partnerIn(incidentId, commander);

  const register = async (name: string, input: object = ENGINE, by = owner): Promise<string> =>
    (await by.call('registerResource', { input: { name, ...input } })).id;

  const send = async (name: string, input?: object, by = owner) => {
    const resourceId = await register(name, input, by);
    return { deploymentId: (await by.call('commitResource', { incidentId, resourceId })).id as string };
  };

  const arrive = async (name: string, input?: object, details?: object) => {
    const deployment = await send(name, input);
    await commander.call('checkIn', { ...deployment, details });
    return deployment;
  };

  /** One field of the incident. */
  const read = async (field: string, selection: string, reader: Client = commander) =>
    Object.values<any>(await reader.call('incident', { id: incidentId }, `${field} { ${selection} }`))[0];

  const holder = (position: string) => hub.holderOf(position, incidentId, commander);

  const journal = async (): Promise<any[]> =>
    (await read('history(first: 200)', 'nodes { type occurredAt details }')).nodes;

  return { commander, incidentId, owner, register, send, arrive, read, holder, journal };
}
export type Flood = Awaited<ReturnType<typeof openFlood>>;

export const refused = (code: string, says: RegExp) => ({ code, message: expect.stringMatching(says) });

export const stockOf = async (member: Client) =>
  (await member.call('resources', { filter: { agencyId: member.agencyId } }, 'nodes { name available }')).nodes;
