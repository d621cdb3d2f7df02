import type { EntityManager } from 'typeorm';
import { batchesOf } from '../../../core/db/snapshot';
import type { Fault } from '../../../core/journal/audit';

const WITHOUT_JOURNAL = `
  SELECT id, noun
  FROM (SELECT id, 'agency' AS noun FROM coordination.agency
        UNION ALL SELECT id, 'incident' FROM coordination.incident) subject
  WHERE NOT EXISTS (SELECT FROM core.revision WHERE subject_id = id AND revision > 0)`;

/** A journal that was removed whole, head and all, leaves no broken chain. Only its subject shows that it is gone. */
export async function* missingJournals(snapshot: EntityManager): AsyncGenerator<Fault> {
  for await (const subjects of batchesOf<{ id: string; noun: string }>(snapshot, WITHOUT_JOURNAL)) {
    for (const { id, noun } of subjects) yield { subjectId: id, problem: `the ${noun}'s whole journal is missing` };
  }
}
