import { z } from 'zod';
import { json } from '../../core/values/primitives';
import type { ChannelInput } from '../../forms/logistics/ics217a';

/** One channel of a list. What the file has no column for is left out, and stays as it is in the hub. */
export interface ChannelRecord extends ChannelInput {
  /** As a spreadsheet numbers it, for messages. */
  readonly row: number;
}

/** Only the import worker sends these, and the reader has checked them. */
export const channelRecords = json(z.custom<ChannelRecord[]>());
