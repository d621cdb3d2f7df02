/** Every dashboard asks for each incident's latest report. An approved one never changes, so it is kept once redacted. */
import type { Context } from '../../../core/context';
import { rowById } from '../../../core/lookups';
import { readAs } from '../../../domain/access/standing';
import { sentFinal } from './drafts';
import { Report } from './report';
import { viewOf, type Ics209 } from './view';

interface Latest {
  readonly incidentId: string;
  readonly id: string;
  /** As JSON text. It is the one part of an approved report that can change: command may narrow it. */
  readonly disclosure: string;
}

const LATEST = `
  SELECT wanted AS "incidentId", id, CAST(disclosure AS text) FROM unnest(CAST($1 AS uuid[])) wanted,
  LATERAL (SELECT id, disclosure FROM planning.ics209 WHERE incident_id = wanted AND state = 'APPROVED'
           ORDER BY follows DESC LIMIT 1) latest`;

async function readLatest({ db }: Context, incidentIds: string[]): Promise<Map<string, Latest>> {
  return new Map((await db.query<Latest[]>(LATEST, [incidentIds])).map((latest) => [latest.incidentId, latest]));
}

function latestOf(context: Context, incidentId: string): Promise<Latest | null | undefined> {
  return context.batch('latest report', incidentId, (ids) => readLatest(context, ids));
}

/** As it is stored. It checks no access. */
export async function latestStored(context: Context, incidentId: string): Promise<Report | null> {
  return rowById(context, Report, (await latestOf(context, incidentId))?.id ?? null);
}

export function hasSentFinal(context: Context, incidentId: string): Promise<boolean | null> {
  return readAs(context, incidentId, 'PUBLIC', async ({ incident }) =>
    sentFinal(incident, await latestStored(context, incidentId)),
  );
}

export function latestReport(context: Context, incidentId: string): Promise<Ics209 | null> {
  return readAs(context, incidentId, 'PUBLIC', async (standing) => {
    const latest = await latestOf(context, incidentId);
    if (!latest) return null;
    const key = JSON.stringify([latest.id, latest.disclosure, standing.audience, standing.incident.origin]);
    return context.platform.cache.getOrCompute(key, async () => {
      const report = await rowById(context, Report, latest.id);
      return report && viewOf(report, standing);
    });
  });
}
