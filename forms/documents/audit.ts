import type { EntityManager } from 'typeorm';
import { batchesOf } from '../../core/db/snapshot';
import type { Fault } from '../../core/journal/audit';
import { digestOf } from './lifecycle';

/** A signed document beside the entry that signed it. Either can be missing. */
interface Pair {
  readonly subjectId: string;
  readonly form: string;
  readonly number: string;
  readonly values: object | null;
  readonly revision: number | null;
  readonly digest: string | null;
}

const PAIRS = `
  SELECT "subjectId", form, number, "values", revision, digest
  FROM (SELECT incident_id AS "subjectId", form, revision::text AS number, "values"
        FROM core.document WHERE revision IS NOT NULL) document
  FULL JOIN (SELECT subject_id AS "subjectId", content #>> '{details,form}' AS form,
                    content #>> '{details,revision}' AS number, revision, content #>> '{details,digest}' AS digest
             FROM core.journal_entry WHERE type = 'document.signed') entry
  USING ("subjectId", form, number)`;

/** The signed documents that are not as they were signed. */
export async function* alteredDocuments(snapshot: EntityManager): AsyncGenerator<Fault> {
  for await (const pairs of batchesOf<Pair>(snapshot, PAIRS)) {
    for (const { subjectId, form, number, values, revision, digest } of pairs) {
      const document = `revision ${number} of the ICS ${form}`;
      if (revision === null) yield { subjectId, problem: `${document} is signed, but no entry says so` };
      else if (values === null) yield { subjectId, revision, problem: `${document}, which it signed, is missing` };
      else if (digestOf(values) !== digest) {
        yield { subjectId, revision, problem: `${document} has been altered since it was signed` };
      }
    }
  }
}
