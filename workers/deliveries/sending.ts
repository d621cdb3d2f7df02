import { audienceOfAgency } from '../../core/access/actor';
import { readGrants } from '../../core/access/directory';
import type { Outcome, Parcel } from '../../core/deliveries/protocol';
import type { Graph } from '../../core/graph/federation';
import type { Platform } from '../../core/platform';
import { timeLimited, unlessAborted } from '../../core/wake-ups/deadline';
import { TIMEOUT } from '../../core/deliveries/failures';
import { sendMail } from '../../core/deliveries/mail';
import { Messages } from './messages';
import { callWebhook } from './webhook';

/** Rejects only where the hub itself has failed. */
export type Send = (parcel: Parcel, abandoned: AbortSignal) => Promise<Outcome>;

type Departure = (signal: AbortSignal) => Promise<Outcome>;

/** Making up a message takes time, a PDF's above all, and access can end in it. */
async function accessStands({ db }: Platform, { contents }: Parcel): Promise<boolean> {
  if (contents.kind !== 'REPORT') return true;
  const { incidentId, agencyId, audience } = contents;
  return audienceOfAgency((await readGrants(db.manager, [incidentId])).get(incidentId), agencyId) === audience;
}

/** How to send the parcels of one round. */
export function sender(platform: Platform, graph: Graph): Send {
  const messages = new Messages(platform, graph);

  async function makeUp(parcel: Parcel): Promise<Departure> {
    const { route } = parcel;
    if (route.by === 'webhook') {
      const message = await messages.forWebhook(parcel);
      return (signal) => callWebhook(platform, route, message, signal);
    }
    const mail = await messages.forMailbox(parcel, route.language ?? 'en');
    return (signal) => sendMail(platform.settings, route.address, mail, signal);
  }

  return async (parcel, abandoned) => {
    const depart = await unlessAborted(makeUp(parcel), abandoned);
    return (await accessStands(platform, parcel)) ? timeLimited(TIMEOUT, abandoned, depart) : { result: 'ABANDONED' };
  };
}
