import type { EntityManager } from 'typeorm';
import { batchesOf } from '../../core/db/snapshot';
import type { Fault } from '../../core/journal/audit';
import { titleOf } from './kind';
import { digestOf } from './working-copy';

/** A signed document beside the entry that signed it. Either can be missing. */
interface Pair {
  readonly subjectId: string;
  readonly form: string;
  readonly partName: string | null;
  readonly number: string;
  readonly values: object | null;
  readonly revision: number | null;
  readonly digest: string | null;
}

const PAIRS = `
  SELECT "subjectId", form, "partName", number, "values", revision, digest
  FROM (SELECT id::text, incident_id AS "subjectId", form, part_name AS "partName", revision::text AS number, "values",
               concat(period_id, part_id) AS place
        FROM core.document WHERE revision IS NOT NULL) document
  FULL JOIN (SELECT details ->> 'documentId' AS id, subject_id AS "subjectId", details ->> 'form' AS form,
                    details ->> 'revision' AS number, revision, details ->> 'digest' AS digest,
                    concat(details ->> 'periodId', details ->> 'partId') AS place
             FROM core.journal_entry, LATERAL (SELECT content -> 'details' AS details) its
             WHERE type = 'document.signed') entry
  USING (id, "subjectId", form, place, number)`;

/** An approval beside the entry that gave it. */
const APPROVALS = `
  SELECT "subjectId", form, signature AS "values", revision, digest
  FROM (SELECT approval.id::text, document_id::text AS document, incident_id AS "subjectId", form, signature
        FROM core.approval JOIN core.document ON document.id = document_id) given
  FULL JOIN (SELECT details ->> 'approvalId' AS id, details ->> 'documentId' AS document, subject_id AS "subjectId",
                    details ->> 'form' AS form, revision, details ->> 'digest' AS digest
             FROM core.journal_entry, LATERAL (SELECT content -> 'details' AS details) its
             WHERE type = 'document.approved') entry
  USING (id, document, "subjectId", form)`;

function faultIn(what: string, { subjectId, values, revision, digest }: Pair): Fault[] {
  if (revision === null) return [{ subjectId, problem: `${what} is signed, but no entry says so` }];
  if (values === null) return [{ subjectId, revision, problem: `${what}, which it signed, is missing` }];
  const altered = digestOf(values) !== digest;
  return altered ? [{ subjectId, revision, problem: `${what} has been altered since it was signed` }] : [];
}

/** The signed documents and approvals that are not as they were signed. */
export async function* alteredDocuments(snapshot: EntityManager): AsyncGenerator<Fault> {
  for await (const pairs of batchesOf<Pair>(snapshot, PAIRS)) {
    yield* pairs.flatMap((pair) => faultIn(`revision ${pair.number} of the ${titleOf(pair)}`, pair));
  }
  for await (const pairs of batchesOf<Pair>(snapshot, APPROVALS)) {
    yield* pairs.flatMap((pair) => faultIn(`an approval of the ${titleOf(pair)}`, pair));
  }
}
