import { IsNull } from 'typeorm';
import { readPeriodsOf } from '../../../core/access/directory';
import { Document } from '../../../core/documents/document';
import type { Reaction } from '../../../core/reactions/reactor';
import type { DocumentValues } from '../../../forms/documents/kind';
import { amendCopy } from '../../../forms/documents/lifecycle';
import { ics205, withRenamed } from '../../../forms/logistics/ics205';
import type { Renaming } from '../../operations/events';

/** Keeps a renamed division's channels with it. A plan that is signed stays as it is, as does that of a period that is over. */
export async function renameOnRadioPlans({ from, to }: Renaming, reaction: Reaction): Promise<void> {
  const { db, incident, occurredAt } = reaction;
  const periods = await readPeriodsOf(db, incident.id);
  // The latest counts even when it is over, since the next period starts from it.
  for (const period of periods.filter((each) => each.to > occurredAt || each === periods.at(-1))) {
    const copy = await db.findOneBy(Document, { periodId: period.id, form: ics205.ics, revision: IsNull() });
    const { channels }: DocumentValues<typeof ics205> = copy?.values ?? {};
    if (copy && channels) await amendCopy(reaction, copy, { channels: withRenamed(channels, from, to) });
  }
}
