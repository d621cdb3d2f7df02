/** Keeping an agency's list. The agency's lock puts these changes in order. */
import { requireResponder, requireWriter } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { insertRow, updateRow } from '../../../core/db/rows';
import { notFound, Refusal } from '../../../core/errors';
import { differences, isEmpty, requireVersion } from '../../../core/transactions/edits';
import { changeAgency, type AgencyChange } from '../../../domain/changes/agency-change';
import { channelIdentity, type ChannelInput } from '../../../forms/logistics/ics217a';
import { RadioChannel, valuesOf } from './channel';

async function requireDistinct(
  { db }: AgencyChange,
  agencyId: string,
  input: ChannelInput,
  ownId?: string,
): Promise<void> {
  const listed = await db.findBy(RadioChannel, { agencyId, retired: false });
  if (listed.some((other) => other.id !== ownId && channelIdentity(other) === channelIdentity(input))) {
    const twin = `Your agency already lists ${input.name} with that number and section.`;
    throw new Refusal('CONFLICT', `${twin} Revise that one, or give this another name or number.`);
  }
}

function changeChannel(
  context: Context,
  id: string,
  work: (channel: RadioChannel, change: AgencyChange) => Promise<RadioChannel>,
): Promise<RadioChannel> {
  const { agencyId } = requireWriter(context.actor);
  return changeAgency(context, agencyId, async (change) => {
    const channel = await change.db.findOneBy(RadioChannel, { id, agencyId });
    if (!channel) throw notFound('channel on your agency’s list');
    return work(channel, change);
  });
}

export function registerChannel(context: Context, input: ChannelInput): Promise<RadioChannel> {
  const { agencyId } = requireResponder(requireWriter(context.actor));
  return changeAgency(context, agencyId, async (change) => {
    await requireDistinct(change, agencyId, input);
    const channel = await insertRow(change.db, RadioChannel, {
      ...valuesOf(input),
      agencyId,
      version: 1,
      retired: false,
    });
    change.journal.add('channel.registered', { channelId: channel.id, ...input });
    return channel;
  });
}

/** Whether the edit changed anything. */
export async function applyEdit(
  { db, journal }: AgencyChange,
  channel: RadioChannel,
  edit: ChannelInput,
): Promise<boolean> {
  const changes = differences(channel, edit);
  if (isEmpty(changes)) return false;
  journal.add('channel.revised', { channelId: channel.id, ...changes });
  await updateRow(db, channel, { ...changes, version: channel.version + 1 });
  return true;
}

export function reviseChannel(
  context: Context,
  id: string,
  version: number,
  input: ChannelInput,
): Promise<RadioChannel> {
  return changeChannel(context, id, async (channel, change) => {
    if (channel.retired) throw new Refusal('CONFLICT', `${channel.name} has been retired. Register it anew.`);
    requireVersion(channel.name, channel.version, version);
    await requireDistinct(change, channel.agencyId, input, id);
    await applyEdit(change, channel, valuesOf(input));
    return channel;
  });
}

export function retireChannel(context: Context, id: string): Promise<RadioChannel> {
  return changeChannel(context, id, async (channel, { db, journal }) => {
    if (channel.retired) return channel;
    journal.add('channel.retired', { channelId: id });
    return updateRow(db, channel, { retired: true });
  });
}
