/** An agency's list of its radio channels, such as an ICS 217A. */
import { groupBy, keysOf } from '../../core/collections';
import { channelIdentity } from '../../forms/logistics/ics217a';
import { required } from '../tables/columns';
import { BadFile, type Problem } from '../tables/problems';
import { readRows, type RowOf } from '../tables/rows';
import { placesOf, type Layout, type Table } from '../tables/table';
import { COLUMNS } from './columns';
import { outlineOf } from './outline';
import type { ChannelRecord } from './record';

const MOST_CHANNELS = 5000;

function withWidth(frequency: string | null, width: string | null): string | null {
  return frequency && width && !frequency.includes(' ') ? `${frequency} ${width}` : frequency;
}

function channelIn({ rxWidth, txWidth, ...row }: RowOf<typeof COLUMNS>, heading: string | undefined): ChannelRecord {
  return {
    ...row,
    section: row.section ?? heading ?? null,
    // A channel has one width, so a list may give it once.
    rxFrequency: withWidth(row.rxFrequency, rxWidth ?? txWidth),
    txFrequency: withWidth(row.txFrequency, txWidth ?? rxWidth),
  };
}

function twinsAmong(channels: readonly ChannelRecord[]): Problem[] {
  const alike = groupBy(channels, channelIdentity);
  return channels.flatMap((channel) => {
    const [first = channel] = alike.get(channelIdentity(channel)) ?? [];
    const cause = `It has the same name, number and section as row ${first.row}. Give each its own, or leave one out.`;
    return first === channel ? [] : [{ row: channel.row, column: null, cause }];
  });
}

export const CHANNEL_LIST: Layout & { read(table: Table): ChannelRecord[] } = {
  name: 'a channel list',
  // The header must have a frequency, though a talkgroup's row does not.
  columns: { ...COLUMNS, rxFrequency: required(COLUMNS.rxFrequency) },
  dateOrder: null,
  read(whole) {
    const { table, sections } = outlineOf(whole);
    if (table.rows.length === 0) throw BadFile.because('There are no channels below the header.');
    if (table.rows.length > MOST_CHANNELS) {
      throw BadFile.because(`It has ${table.rows.length} channels, and a list may have ${MOST_CHANNELS}. Split it.`);
    }
    const channels = readRows(table, COLUMNS).map((row) => channelIn(row, sections.get(row.row)));
    const twins = twinsAmong(channels);
    if (twins.length > 0) throw new BadFile(twins);

    const silentOn = keysOf(COLUMNS).filter(
      (key) => placesOf(COLUMNS[key].headings, table.header).length === 0 && !(key === 'section' && sections.size > 0),
    );
    const spokenOf = ([key]: [string, unknown]): boolean => !silentOn.some((silent) => silent === key);
    return channels.map((channel) => ({
      row: channel.row,
      name: channel.name,
      ...Object.fromEntries(Object.entries(channel).filter(spokenOf)),
    }));
  },
};
