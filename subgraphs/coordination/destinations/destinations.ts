import { randomBytes } from 'node:crypto';
import { IsNull, Not } from 'typeorm';
import { administers, belongsTo, requireMember, requireWriter } from '../../../core/auth/actor';
import { HOUR, shifted } from '../../../core/clock';
import type { Context } from '../../../core/context';
import { headOf } from '../../../core/db/counters';
import { insertRow, updateRow, type NewRow } from '../../../core/db/rows';
import { notFound, Refusal } from '../../../core/errors';
import { pageWithin, type Page, type PageArgs } from '../../../core/graph/paging';
import { rowById } from '../../../core/lookups';
import { administerAgency, changeAgency, type AgencyChange } from '../../../domain/changes/agency-change';
import { Destination, type IssuedWebhook, type MailboxInput, type WebhookInput } from './destination';

type Given = Pick<Destination, 'agencyId' | 'channel' | 'addedAt'> & Partial<Destination>;

export function newDestination(given: Given): NewRow<Destination> {
  return {
    ...{ memberId: null, address: null, language: null, filter: null, state: 'ACTIVE', cursor: null },
    ...{ signingSecret: null, oldSecret: null, oldSecretExpiresAt: null, leaseId: null, leasedUntil: null },
    ...given,
  };
}

/** The journal is never erased, so it gets the host alone: a URL's path can be a secret, and a mailbox a person's name. */
async function add(
  { platform }: Context,
  { db, now, journal }: AgencyChange,
  given: Omit<Given, 'agencyId' | 'addedAt'>,
  host: string,
): Promise<Destination> {
  const agencyId = journal.subjectId;
  const most = platform.settings.MACS_MAX_DESTINATIONS;
  if ((await db.countBy(Destination, { agencyId, memberId: IsNull(), state: Not('REMOVED') })) >= most) {
    throw new Refusal('LIMIT_EXCEEDED', `An agency can have ${most} destinations at most. Remove one first.`);
  }
  const cursor = await headOf(db, 'reports');
  const destination = await insertRow(db, Destination, newDestination({ ...given, agencyId, cursor, addedAt: now }));
  const { id, channel, filter } = destination;
  journal.add('destination.added', { destinationId: id, channel, host, filter });
  return destination;
}

const newSecret = (): string => `whsec_${randomBytes(32).toString('base64')}`;

function issued(destination: Destination, secret: string): IssuedWebhook {
  return { webhook: { id: destination.id, url: destination.address ?? '', destination }, secret };
}

export function addWebhook(context: Context, input: WebhookInput, agencyId?: string | null): Promise<IssuedWebhook> {
  return administerAgency(context, agencyId, async (change) => {
    const secret = newSecret();
    const given = {
      channel: 'WEBHOOK',
      address: input.url,
      filter: input.filter ?? null,
      signingSecret: secret,
    } as const;
    return issued(await add(context, change, given, new URL(input.url).host), secret);
  });
}

export function addMailbox(context: Context, input: MailboxInput, agencyId?: string | null): Promise<Destination> {
  const { address, language, filter = null } = input;
  return administerAgency(context, agencyId, (change) => {
    if (!context.platform.settings.SMTP_URL) {
      throw new Refusal('CONFLICT', 'This hub sends no e-mail. Its operator can turn that on with SMTP_URL.');
    }
    const host = address.slice(address.lastIndexOf('@') + 1);
    return add(context, change, { channel: 'EMAIL', address, language, filter }, host);
  });
}

/** A change to a destination by one of its agency's administrators. Its row is locked against the workers too. */
export async function changeDestination<T extends object>(
  context: Context,
  id: string,
  work: (destination: Destination, change: AgencyChange) => Promise<T>,
): Promise<T> {
  const actor = requireWriter(context.actor);
  const agencyId = (await context.db.findOneBy(Destination, { id, memberId: IsNull() }))?.agencyId;
  if (!agencyId || !(belongsTo(actor, agencyId) || administers(actor, agencyId))) throw notFound('destination');
  if (!administers(actor, agencyId)) {
    throw new Refusal('FORBIDDEN', 'Only an administrator of your agency may manage its destinations.');
  }
  return changeAgency(context, agencyId, async (change) => {
    const destination = await change.db.findOneOrFail(Destination, {
      where: { id },
      lock: { mode: 'pessimistic_write' },
    });
    if (destination.state === 'REMOVED') {
      throw new Refusal('CONFLICT', 'This destination has been removed. Add a new one.');
    }
    change.transaction.signal('deliveries');
    return work(destination, change);
  });
}

export function rotateWebhookSecret(context: Context, id: string, overlapHours: number): Promise<IssuedWebhook> {
  return changeDestination(context, id, async (destination, { db, now, journal }) => {
    if (destination.channel !== 'WEBHOOK') throw new Refusal('CONFLICT', 'This is a mailbox, which has no secret.');
    const secret = newSecret();
    const oldSecret = overlapHours > 0 ? destination.signingSecret : null;
    const oldSecretExpiresAt = oldSecret ? shifted(now, overlapHours * HOUR) : null;
    journal.add('destination.secretRotated', { destinationId: id, oldSecretExpiresAt });
    return issued(await updateRow(db, destination, { signingSecret: secret, oldSecret, oldSecretExpiresAt }), secret);
  });
}

export async function findDestination(context: Context, id: string): Promise<Destination | null> {
  const actor = requireMember(context.actor);
  const destination = await rowById(context, Destination, id);
  return destination?.memberId === null && administers(actor, destination.agencyId) ? destination : null;
}

export async function destinationsOf(
  context: Context,
  agencyId: string,
  page: PageArgs,
): Promise<Page<Destination> | null> {
  if (!administers(context.actor, agencyId)) return null;
  const where = { sql: `item.memberId IS NULL AND item.state <> 'REMOVED'` };
  return pageWithin(context, { entity: Destination, order: 'sequence', where }, ['agencyId', agencyId], page);
}
