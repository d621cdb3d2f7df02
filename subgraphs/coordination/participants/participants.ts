import { IsNull } from 'typeorm';
import type { Context } from '../../../core/context';
import { insertRow, updateRow } from '../../../core/db/rows';
import { Refusal } from '../../../core/errors';
import { rowsBy } from '../../../core/lookups';
import { enforce } from '../../../domain/access/permit';
import { readAs } from '../../../domain/access/standing';
import type { IncidentChange } from '../../../domain/changes/incident-change';
import { requireAgency } from '../agencies/agencies';
import { coordinate } from '../incidents/change';
import type { Incident } from '../incidents/incident';
import { relieve } from '../positions/organization';
import { holdersIn } from '../positions/positions';
import { Participant, type ParticipantRole } from './participant';

const LIAISON = { by: ['LIAISON_OFFICER'] } as const;
const COMMANDER = { by: ['INCIDENT_COMMANDER'], whenClosed: true } as const;

async function currentPart({ db, incident }: IncidentChange, agencyId: string): Promise<Participant | null> {
  if (agencyId === incident.leadAgencyId) {
    throw new Refusal('CONFLICT', `That agency leads incident ${incident.number}.`);
  }
  return db.findOneBy(Participant, { incidentId: incident.id, agencyId, endedAt: IsNull() });
}

/** Ends the positions of an agency's members: all of them, or only their part in command. */
async function standDown(change: IncidentChange, agencyId: string, which: 'all' | 'commanders'): Promise<void> {
  const holders = await holdersIn(change.db, change.incident.id);
  const commanders = holders.filter(({ assignment }) => assignment.position === 'INCIDENT_COMMANDER');
  const leaving = (which === 'all' ? holders : commanders).filter(({ member }) => member.agencyId === agencyId);
  if (commanders.length > 0 && commanders.every((each) => leaving.includes(each))) {
    throw new Refusal('CONFLICT', 'The only commander belongs to that agency. Transfer command first.');
  }
  await relieve(change, leaving);
}

export function addParticipant(
  context: Context,
  incidentId: string,
  agencyId: string,
  role: ParticipantRole,
): Promise<Incident> {
  return coordinate(context, incidentId, LIAISON, async (_, change) => {
    const { db, now, actor, journal } = change;
    const agency = await requireAgency(db, agencyId);
    const current = await currentPart(change, agencyId);
    if (current?.role === role) return;
    if ([role, current?.role].includes('UNIFIED_COMMAND')) enforce(actor, change, COMMANDER);

    if (current?.role === 'UNIFIED_COMMAND') await standDown(change, agencyId, 'commanders');
    if (current) await updateRow(db, current, { endedAt: now });
    await insertRow(db, Participant, { incidentId, agencyId, role, endedAt: null });
    journal.add('participant.added', { agencyId, agencyCode: agency.code, role });
  });
}

export function removeParticipant(context: Context, incidentId: string, agencyId: string): Promise<Incident> {
  return coordinate(context, incidentId, { ...LIAISON, whenClosed: true }, async (_, change) => {
    await requireAgency(change.db, agencyId);
    const current = await currentPart(change, agencyId);
    if (!current) return;
    if (current.role === 'UNIFIED_COMMAND') enforce(change.actor, change, COMMANDER);

    // A position would keep the agency's members in command's audience.
    await standDown(change, agencyId, 'all');
    await updateRow(change.db, current, { endedAt: change.now });
    change.journal.add('participant.removed', { agencyId });
  });
}

export function participantsOf(context: Context, incidentId: string): Promise<Participant[] | null> {
  return readAs(context, incidentId, 'PARTNER', () =>
    rowsBy(context, Participant, ['incidentId', incidentId], {
      where: { endedAt: IsNull() },
      order: { sequence: 'ASC' },
    }),
  );
}
