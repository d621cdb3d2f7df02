import { IsNull } from 'typeorm';
import type { Reaction } from '../../../domain/changes/reactor';
import { readPeriodsOf } from '../../../domain/contracts/coordination/directory';
import type { Renaming } from '../../../domain/contracts/operations/events';
import { ics205, withRenamed } from '../../../forms/logistics/ics205';
import { Document } from '../../../records/documents/document';
import type { DocumentValues } from '../../../records/documents/kind';
import { amendCopy } from '../../../records/documents/lifecycle';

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
