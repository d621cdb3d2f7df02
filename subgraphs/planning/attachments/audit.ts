import type { EntityManager } from 'typeorm';
import { batchesOf } from '../../../core/db/snapshot';
import type { Fault } from '../../../core/journal/audit';

/** An attachment beside the entries about it. Either side can be missing. */
interface Pair {
  readonly subjectId: string;
  readonly id: string;
  readonly revision: number | null;
  readonly isKept: boolean | null;
  readonly isAsAttached: boolean | null;
  readonly isAsApproved: boolean;
}

// PostgreSQL hashes the bytes, so that they need not come here.
const PAIRS = `
  WITH entry AS (
    SELECT type, subject_id AS "subjectId", content #>> '{details,attachmentId}' AS id, revision,
           content -> 'details' AS details
    FROM core.journal_entry WHERE type IN ('attachment.added', 'attachment.approved')
  ), kept AS (
    SELECT incident_id AS "subjectId", id::text, approval, bytes IS NOT NULL AS "isKept",
           encode(sha256(bytes), 'hex') AS digest,
           jsonb_build_object('title', title, 'purpose', purpose, 'audience', audience, 'fileName', file_name,
                              'mediaType', media_type, 'pages', pages, 'size', size, 'sha256', sha256) AS facts
    FROM planning.attachment LEFT JOIN planning.attachment_content USING (id)
  )
  SELECT "subjectId", id, added.revision, "isKept",
         added.details @> facts AND added.details ->> 'sha256' = digest AS "isAsAttached",
         approval IS NOT DISTINCT FROM approved.details -> 'approval' AS "isAsApproved"
  FROM kept FULL JOIN (SELECT * FROM entry WHERE type = 'attachment.added') added USING ("subjectId", id)
  LEFT JOIN (SELECT * FROM entry WHERE type = 'attachment.approved') approved USING ("subjectId", id)`;

function problemWith({ revision, isKept, isAsAttached, isAsApproved }: Pair): string | null {
  if (revision === null) return 'is kept, but no entry says that it was attached';
  if (!isKept) return 'is missing';
  if (!isAsAttached) return 'has been altered since it was attached';
  return isAsApproved ? null : 'does not have the approval that the journal gives it';
}

/** The attachments that are not as the journal says. */
export async function* alteredAttachments(snapshot: EntityManager): AsyncGenerator<Fault> {
  for await (const pairs of batchesOf<Pair>(snapshot, PAIRS)) {
    for (const pair of pairs) {
      const { subjectId, id, revision } = pair;
      const problem = problemWith(pair);
      if (problem) yield { subjectId, revision: revision ?? undefined, problem: `attachment ${id} ${problem}` };
    }
  }
}
