import { byId, keysOf } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { Refusal } from '../../../core/errors';
import type { PeriodIdentity } from '../../../domain/contracts/coordination/directory';
import { branchMembersOf } from '../../../domain/contracts/operations/branches';
import { divisionsAtWork } from '../../../domain/contracts/operations/divisions';
import { channelsOf, ics205, type ChannelUse } from '../../../forms/logistics/ics205';
import { TUNING } from '../../../forms/logistics/radio';
import { addressOf, type DocumentValues } from '../../../records/documents/kind';
import { documentResolvers } from '../../../records/documents/resolver';
import { typedCopy } from '../../../records/documents/versions';
import type { Warning } from '../../../records/warning';
import { OperationalPeriod } from '../references';
import type { RadioChannel } from './channel';
import { listsOn } from './reading';

/** What a line takes from the channel that it picks. */
const LISTED = ['name', ...keysOf(TUNING)] as const;

/** Finds the listed channel that a line picks. */
async function picker(context: Context, incidentId: string): Promise<(use: ChannelUse) => RadioChannel | undefined> {
  const listed = byId((await listsOn(context, incidentId)).flatMap(({ channels }) => channels));
  return ({ channelId }) => (channelId ? listed.get(channelId) : undefined);
}

function filledIn(use: ChannelUse, channel: RadioChannel | undefined): ChannelUse {
  if (!channel) return use;
  const listed = Object.fromEntries(LISTED.map((key) => [key, channel[key]]));
  return { ...use, ...listed, number: use.number ?? channel.number };
}

/** A pick that the plan already had may stay, so that one lost channel does not block every other edit. */
function objectionTo(use: ChannelUse, channel: RadioChannel | undefined, isNew: boolean): string | null {
  if (isNew && (!channel || channel.retired)) {
    return 'channelId: no agency that takes part lists this channel. Pick one of the incident’s radioChannels.';
  }
  const retyped = channel && LISTED.find((key) => use[key] != null && use[key] !== channel[key]);
  if (!retyped) return null;
  const listed = `${retyped}: ${channel.name} is listed with ${channel[retyped] ?? 'none'}.`;
  return `${listed} Leave this out, or leave out channelId to describe a channel of your own.`;
}

const inBlock4 = (code: string, message: string): Warning => ({ code, block: 4, message });

function faultsOf(use: ChannelUse, channel: RadioChannel | undefined, index: number): Warning[] {
  const which = `Line ${index + 1}${use.name ? ` (${use.name})` : ''}`;
  if (use.channelId && (!channel || channel.retired)) {
    const why = channel ? 'has been retired' : 'belongs to an agency that does not take part';
    return [inBlock4('CHANNEL_UNAVAILABLE', `${which}: its channel ${why}. Pick another.`)];
  }
  const bare = [use.rxFrequency, use.txFrequency].some((frequency) => frequency && !frequency.includes(' '));
  return bare ? [inBlock4('BANDWIDTH_MISSING', `${which} does not say whether it is narrowband or wideband.`)] : [];
}

/** Where the plan has tactical channels, every division needs one of those. */
async function unservedDivisions(context: Context, period: PeriodIdentity, plan: ChannelUse[]): Promise<Warning[]> {
  const tactical = plan.filter((use) => use.function === 'TACTICAL');
  const [needed, noun] = tactical.length > 0 ? [tactical, 'tactical channel'] : [plan, 'channel'];
  const members = await branchMembersOf(context, period.incidentId);
  const branchOf = (name: string): string[] => members.flatMap((each) => (each.name === name ? each.branch : []));
  return (await divisionsAtWork(context, period.id))
    .filter(({ name }) => channelsOf(needed, name, ...branchOf(name)).length === 0)
    .map(({ name }) => inBlock4('DIVISION_WITHOUT_CHANNEL', `${name} has work, and no ${noun} is assigned to it.`));
}

export const radioPlan = documentResolvers(OperationalPeriod, {
  form: ics205,
  async compile(context, { incident }, { channels }) {
    if (!channels) return {};
    const picked = await picker(context, incident.id);
    return { channels: channels.map((use) => filledIn(use, picked(use))) };
  },
  async checkEdit(context, scope, { channels }) {
    if (!channels) return;
    const picked = await picker(context, scope.incident.id);
    const before: DocumentValues<typeof ics205> =
      (await typedCopy(context, ics205.ics, addressOf(ics205, scope)))?.values ?? {};
    const kept = new Set(before.channels?.map(({ channelId }) => channelId));
    for (const [index, use] of channels.entries()) {
      const objection = use.channelId && objectionTo(use, picked(use), !kept.has(use.channelId));
      if (objection) throw new Refusal('BAD_USER_INPUT', `input.channels[${index}].${objection}`);
    }
  },
  async warn(context, { incident, period }, { channels }) {
    if (!channels?.length) return [];
    const picked = await picker(context, incident.id);
    const faults = channels.flatMap((use, index) => faultsOf(use, picked(use), index));
    return [...faults, ...(await unservedDivisions(context, period, channels))];
  },
});
