/** Keeps stays in step with Logistics' deployments. An entry that comes a second time changes nothing. */
import { IsNull } from 'typeorm';
import { insertRow, updateRow } from '../../../core/db/rows';
import type { JournalEvents } from '../../../core/journal/journal';
import type { Reaction } from '../../../domain/changes/reactor';
import { Rate } from '../rates/rate';
import { endTimeAtRelease } from '../time/striking';
import { Stay } from './stay';

export async function beginStay(
  { deploymentId: id, ...deployment }: JournalEvents['deployment.committed'],
  { db, incident, revision }: Reaction,
): Promise<void> {
  if (await db.existsBy(Stay, { id })) return;
  const notYetThere = { outOfService: false, checkedInAt: null, releasedAt: null };
  await insertRow(db, Stay, { ...deployment, ...notYetThere, id, incidentId: incident.id, revision });
}

export async function changeStay(
  { db, incident, journal, revision, occurredAt }: Reaction,
  id: string,
  changes: Partial<Pick<Stay, 'checkedInAt' | 'releasedAt' | 'outOfService'>>,
): Promise<void> {
  const stay = await db.findOneBy(Stay, { id });
  if (!stay || stay.revision >= revision || stay.outOfService === changes.outOfService) return;
  await updateRow(db, stay, { ...changes, revision });
  // Without rates there is no burn rate, and so nothing on the ICS 209 for this to change.
  if (stay.checkedInAt && (await db.existsBy(Rate, { incidentId: incident.id, retiredAt: IsNull() }))) {
    journal.add('burnRate.changed', { deploymentId: id }, occurredAt);
  }
}

export async function endStay({ deploymentId }: { deploymentId: string }, reaction: Reaction): Promise<void> {
  await changeStay(reaction, deploymentId, { releasedAt: reaction.occurredAt });
  await endTimeAtRelease(reaction, deploymentId, reaction.occurredAt);
}
