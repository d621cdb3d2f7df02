import type { EntityManager } from 'typeorm';
import type { Audience } from '../../../core/auth/audience';
import type { Context } from '../../../core/context';
import { updateRow } from '../../../core/db/rows';
import { selectRows } from '../../../core/db/select';
import { Refusal } from '../../../core/errors';
import { rowById } from '../../../core/lookups';
import { differences, isEmpty, requireVersion } from '../../../core/transactions/edits';
import { readAs } from '../../../domain/access/standing';
import { changeIncident, type IncidentChange } from '../../../domain/changes/incident-change';
import { tellOfChange } from '../../../domain/changes/incident-notices';
import { tellRelays } from '../../../domain/relay/notices';
import type { SituationValues } from '../../../forms/planning/ics209/facts';
import { ics209 } from '../../../forms/planning/ics209/form';
import { audienceOf, narrowest } from '../../../records/redaction';
import { Report } from '../ics209/report';
import { blankSituation, Situation } from './situation';

export async function readSituation(db: EntityManager, incidentId: string): Promise<Situation> {
  const [stored] = await selectRows(db, Situation, { sql: 'WHERE item.id = :incidentId', values: { incidentId } });
  return stored ?? blankSituation(incidentId);
}

async function saveSituation(db: EntityManager, situation: Situation, changes: Partial<Situation>): Promise<Situation> {
  await db.upsert(Situation, Object.assign(situation, changes), ['id']);
  return situation;
}

export function situationOf(context: Context, incidentId: string): Promise<Situation | null> {
  return readAs(
    context,
    incidentId,
    'COMMAND',
    async () => (await rowById(context, Situation, incidentId)) ?? blankSituation(incidentId),
  );
}

/** Within a change that has been permitted. */
export function editSituation(
  { db, journal }: IncidentChange,
  situation: Situation,
  edit: SituationValues,
): Promise<Situation> {
  const changes = differences(situation.values, edit);
  if (isEmpty(changes)) return saveSituation(db, situation, {});
  journal.add('situation.updated', changes);
  return saveSituation(db, situation, { version: situation.version + 1, values: { ...situation.values, ...changes } });
}

export function updateSituation(
  context: Context,
  incidentId: string,
  edit: SituationValues,
  version?: number | null,
): Promise<Situation> {
  return changeIncident(context, incidentId, { by: [ics209.preparedBy] }, async (change) => {
    const situation = await readSituation(change.db, incidentId);
    requireVersion('The situation', situation.version, version);
    return editSituation(change, situation, edit);
  });
}

export function setBlockAudience(
  context: Context,
  incidentId: string,
  number: number,
  audience: Audience,
): Promise<Situation> {
  return changeIncident(
    context,
    incidentId,
    { by: ['INCIDENT_COMMANDER'], whenClosed: true },
    async ({ transaction, db, journal }) => {
      const block = ics209.blocks.find((each) => each.number === number);
      if (!block) throw new Refusal('BAD_USER_INPUT', `block: the ICS 209 has blocks 1 to ${ics209.blocks.length}.`);
      if (block.fixed) {
        throw new Refusal('BAD_USER_INPUT', `block: ${number} says which report this is, so every reader gets it.`);
      }

      const situation = await readSituation(db, incidentId);
      if (audienceOf(block, situation.disclosure) === audience) return saveSituation(db, situation, {});
      const disclosure = {
        ...situation.disclosure,
        ...Object.fromEntries(block.group.map((each) => [each, audience])),
      };

      // Each report keeps the narrowest that it has ever had, so widening again does not reopen what was taken back.
      for (const report of await db.find(Report, { where: { incidentId }, select: { id: true, disclosure: true } })) {
        await updateRow(db, report, { disclosure: narrowest(ics209, report.disclosure, disclosure) });
      }
      tellRelays(transaction, incidentId);
      tellOfChange(transaction, { id: incidentId });
      journal.add('ics209.blocksMoved', { blocks: block.group, audience });
      return saveSituation(db, situation, { disclosure });
    },
  );
}
