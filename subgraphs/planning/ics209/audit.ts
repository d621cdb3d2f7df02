import type { EntityManager } from 'typeorm';
import { batchesOf } from '../../../core/db/snapshot';
import type { Fault } from '../../../core/journal/audit';
import { digestOf } from './drafts';
import type { Report } from './report';

/** An approved report beside the entry that approved it. Either can be missing. */
interface Pair {
  readonly subjectId: string;
  readonly reportId: string | null;
  readonly values: Report['values'] | null;
  readonly revision: number | null;
  readonly digest: string | null;
}

const PAIRS = `
  SELECT "subjectId", "reportId", "values", revision, digest
  FROM (SELECT incident_id AS "subjectId", id::text AS "reportId", "values"
        FROM planning.ics209 WHERE state = 'APPROVED') report
  FULL JOIN (SELECT subject_id AS "subjectId", content #>> '{details,reportId}' AS "reportId", revision,
                    content #>> '{details,digest}' AS digest
             FROM core.journal_entry WHERE type IN ('ics209.approved', 'ics209.imported', 'ics209.relayed')) entry
  USING ("subjectId", "reportId")`;

/** The approved reports that are not as they were signed. */
export async function* alteredReports(snapshot: EntityManager): AsyncGenerator<Fault> {
  for await (const pairs of batchesOf<Pair>(snapshot, PAIRS)) {
    for (const { subjectId, reportId, values, revision, digest } of pairs) {
      const report = `ICS 209 ${reportId ?? 'with no id'}`;
      if (revision === null) yield { subjectId, problem: `${report} is approved, but no entry says so` };
      else if (values === null) yield { subjectId, revision, problem: `${report}, which it approved, is missing` };
      else if (digestOf({ values }) !== digest) {
        yield { subjectId, revision, problem: `${report} has been altered since it was approved` };
      }
    }
  }
}
