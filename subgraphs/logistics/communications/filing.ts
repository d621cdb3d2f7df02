/** Bringing an agency's channels into line with its own list. */
import { randomUUID } from 'node:crypto';
import { requireService } from '../../../core/auth/actor';
import { groupBy } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { insertRows } from '../../../core/db/rows';
import { folded } from '../../../core/text';
import { changeAgency } from '../../../domain/changes/agency-change';
import type { ChannelRecord } from '../../../formats/channels/record';
import type { ListOutcome } from '../../../formats/resources/record';
import { channelIdentity, type ChannelInput } from '../../../forms/logistics/ics217a';
import { RadioChannel, valuesOf } from './channel';
import { applyEdit } from './channels';

/** Finds a channel that has been renumbered or moved. A number alone never matches: plans would change channel unseen. */
const nameAndFrequency = ({ name, rxFrequency }: ChannelInput): string =>
  JSON.stringify([folded(name), parseFloat(rxFrequency ?? '')]);

/** Which channel each row is, if any. No channel is taken for two rows. */
function match(listed: readonly RadioChannel[], records: readonly ChannelRecord[]): Map<ChannelRecord, RadioChannel> {
  const matches = new Map<ChannelRecord, RadioChannel>();
  const unmatched = new Set(listed);
  for (const keyOf of [channelIdentity, nameAndFrequency]) {
    const candidates = groupBy(unmatched, keyOf);
    for (const record of records.filter((each) => !matches.has(each))) {
      const channel = candidates.get(keyOf(record))?.shift();
      if (!channel) continue;
      matches.set(record, channel);
      unmatched.delete(channel);
    }
  }
  return matches;
}

/** A channel that is not in the file is left as it is, and one that has been retired stays so. */
export function fileChannels(
  context: Context,
  agencyId: string,
  records: readonly ChannelRecord[],
): Promise<ListOutcome> {
  requireService(context.actor);
  return changeAgency(context, agencyId, async (change) => {
    const listed = await change.db.find(RadioChannel, {
      where: { agencyId },
      order: { retired: 'ASC', sequence: 'ASC' },
    });
    const matches = match(listed, records);
    const added = [];
    let updated = 0;
    for (const record of records) {
      const { row, ...input } = record;
      const current = matches.get(record);
      if (!current) {
        const id = randomUUID();
        added.push({ ...valuesOf(input), id, agencyId, version: 1, retired: false });
        change.journal.add('channel.registered', { channelId: id, ...input });
      } else if (!current.retired && (await applyEdit(change, current, input))) updated++;
    }
    await insertRows(change.db, RadioChannel, added);
    return { added: added.length, updated, problems: [] };
  });
}
