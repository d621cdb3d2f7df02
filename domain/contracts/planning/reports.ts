/** Approved ICS 209s as Planning publishes them: which there are, and nothing of what they say. No access is checked. */
import type { EntityManager } from 'typeorm';
import { byId } from '../../../core/collections';

export interface PublishedReport {
  readonly id: string;
  readonly incidentId: string;
  readonly number: number;
  readonly cursor: string;
  readonly asOf: Date;
  /** Whether it came from a file, and nobody approved it. */
  readonly imported: boolean;
  readonly previousId: string | null;
}

const REPORTS = `
  SELECT id, incident_id AS "incidentId", number, cursor, as_of AS "asOf", imported, previous_id AS "previousId"
  FROM planning.published_report`;

/** A lateral subquery of the latest report of the incident in `column`: its `id`, `as_of` and `imported`. */
export function latestReportOf(column: string): string {
  return `SELECT id, as_of, imported FROM planning.published_report WHERE incident_id = ${column} ORDER BY cursor DESC LIMIT 1`;
}

export async function readReports(db: EntityManager, ids: readonly string[]): Promise<Map<string, PublishedReport>> {
  return byId(await db.query<PublishedReport[]>(`${REPORTS} WHERE id = ANY($1)`, [ids]));
}

/** A stretch of the log, in order, without the imported reports that describe a moment before `importedSince`. */
export function readReportLog(
  db: EntityManager,
  { after, upTo, first, importedSince }: { after: string; upTo: string; first: number; importedSince: Date },
): Promise<PublishedReport[]> {
  return db.query(
    `${REPORTS} WHERE cursor > $1 AND cursor <= $2 AND (NOT imported OR as_of >= $3) ORDER BY cursor LIMIT $4`,
    [after, upTo, importedSince, first],
  );
}

export async function hasReport(db: EntityManager, incidentId: string, number: number): Promise<boolean> {
  const rows = await db.query<object[]>(`${REPORTS} WHERE incident_id = $1 AND number = $2`, [incidentId, number]);
  return rows.length > 0;
}
