import { audienceOfAgency } from '../../core/auth/actor';
import type { Graph } from '../../core/graph/federation';
import { sendMail } from '../../core/mail';
import { TIMEOUT } from '../../core/net/failures';
import type { Outcome } from '../../core/net/outcome';
import type { Platform } from '../../core/platform';
import { timeLimited, unlessAborted } from '../../core/wake-ups/deadline';
import type { LeasedDelivery } from '../../domain/contracts/coordination/deliveries';
import { readGrants } from '../../domain/contracts/coordination/directory';
import { Messages } from './messages';
import { callWebhook } from './webhook';

/** Rejects only where the hub itself has failed. */
export type Send = (leased: LeasedDelivery, abandoned: AbortSignal) => Promise<Outcome>;

type PreparedMessage = (signal: AbortSignal) => Promise<Outcome>;

/** Making up a message takes time, a PDF's above all, and access can end in it. */
async function accessStands({ db }: Platform, { contents }: LeasedDelivery): Promise<boolean> {
  if (contents.kind !== 'REPORT') return true;
  const { incidentId, agencyId, audience } = contents;
  return audienceOfAgency((await readGrants(db.manager, [incidentId])).get(incidentId), agencyId) === audience;
}

/** How to send the deliveries of one round. */
export function sender(platform: Platform, graph: Graph): Send {
  const messages = new Messages(platform, graph);

  async function prepareMessage(leased: LeasedDelivery): Promise<PreparedMessage> {
    const { route } = leased;
    if (route.by === 'webhook') {
      const message = await messages.forWebhook(leased);
      return (signal) => callWebhook(platform, route, message, signal);
    }
    const mail = await messages.forMailbox(leased, route.language ?? 'en');
    return (signal) => sendMail(platform.settings, route.address, mail, signal);
  }

  return async (leased, abandoned) => {
    const depart = await unlessAborted(prepareMessage(leased), abandoned);
    return (await accessStands(platform, leased)) ? timeLimited(TIMEOUT, abandoned, depart) : { result: 'ABANDONED' };
  };
}
