import type { EntityManager } from 'typeorm';

/**
 * Says that a record has changed, to the subscribers of one stream. It names who may be concerned, which only saves
 * work: whether a subscriber gets the record is decided when it is sent, by the stream's own `find`.
 */
export interface Notice {
  /** The subscription's name. */
  readonly stream: string;
  readonly id: string;
  /** Anyone who may know of this incident. */
  readonly incidentId?: string | null;
  /** And these agencies or members, or `EVERYONE`. */
  readonly principals?: readonly string[];
}

export type LoggedNotice = Required<Notice> & { readonly cursor: string };

/** Only a record's latest notice is kept, so the log is as long as there are records, and a slow reader skips ahead. */
export async function saveNotices(db: EntityManager, notices: readonly (Notice & { cursor: string })[]): Promise<void> {
  if (notices.length === 0) return;
  await db.query(
    `INSERT INTO core.notice (stream, subject_id, cursor, incident_id, principals)
     SELECT stream, id, cursor, "incidentId", coalesce(principals, '{}')
     FROM jsonb_to_recordset($1) AS notice (stream text, id uuid, cursor bigint, "incidentId" uuid, principals uuid[])
     ON CONFLICT (stream, subject_id) DO UPDATE
     SET cursor = excluded.cursor, incident_id = excluded.incident_id, principals = excluded.principals`,
    [JSON.stringify(notices)],
  );
}

export function readNotices(db: EntityManager, stream: string, after: string, first: number): Promise<LoggedNotice[]> {
  return db.query(
    `SELECT stream, subject_id AS id, cursor, incident_id AS "incidentId", principals FROM core.notice
     WHERE stream = $1 AND cursor > $2 ORDER BY cursor LIMIT $3`,
    [stream, after, first],
  );
}

/** The inner query by which the gateway renders a stream's records. */
export function recordsField(stream: string): string {
  return `${stream}Records`;
}
