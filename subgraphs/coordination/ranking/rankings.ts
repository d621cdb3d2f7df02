import type { EntityManager } from 'typeorm';
import { requireMember, requireResponder, requireWriter } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { insertRow } from '../../../core/db/rows';
import { notFound, Refusal } from '../../../core/errors';
import { requireVersion } from '../../../core/transactions/edits';
import { readStandings } from '../../../domain/access/standing';
import { changeAgency } from '../../../domain/changes/agency-change';
import type { Incident } from '../incidents/incident';
import { findIncident } from '../incidents/incidents';
import { Ranking, type RankingInput } from './ranking';

function latestOf(db: EntityManager, agencyId: string): Promise<Ranking | null> {
  return db.findOne(Ranking, { where: { agencyId }, order: { version: 'DESC' } });
}

export function rankIncidents(context: Context, input: RankingInput, version?: number | null): Promise<Ranking> {
  const { agencyId, name } = requireResponder(requireWriter(context.actor));
  return changeAgency(context, agencyId, async ({ db, now, journal }) => {
    const standings = await readStandings(db, context.actor, input.incidentIds);
    for (const id of input.incidentIds) {
      const standing = standings.get(id);
      if (!standing) throw notFound('incident');
      const { number, closed } = standing.incident;
      if (!standing.center)
        throw new Refusal('FORBIDDEN', `Only a center that follows incident ${number} may rank it.`);
      if (closed) throw new Refusal('CONFLICT', `Incident ${number} is closed. Leave it out of the ranking.`);
    }
    const last = (await latestOf(db, agencyId))?.version ?? 0;
    requireVersion('Your agency’s ranking', last, version);
    journal.add('incidents.ranked', input);
    return insertRow(db, Ranking, { ...input, agencyId, version: last + 1, rankedBy: name, rankedAt: now });
  });
}

export function currentRanking(context: Context): Promise<Ranking | null> {
  return latestOf(context.db, requireMember(context.actor).agencyId);
}

/** An incident that has closed, or that the center no longer follows, drops out and those below it move up. */
export async function rankedIncidents(context: Context, ranking: Ranking | null): Promise<Incident[]> {
  const incidents = await Promise.all(ranking?.incidentIds.map((id) => findIncident(context, id)) ?? []);
  return incidents.filter((incident): incident is Incident => incident?.closedAt === null);
}

export async function rankOf(context: Context, incidentId: string): Promise<number | null | undefined> {
  if (context.actor.kind !== 'member') return null;
  return context.batch('rank', incidentId, async () => {
    const ranked = await rankedIncidents(context, await currentRanking(context));
    return new Map(ranked.map(({ id }, index) => [id, index + 1]));
  });
}
