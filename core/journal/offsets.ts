import type { EntityManager } from 'typeorm';
import type { SubgraphName } from '../roles';
import type { Journal } from './journal';

/** A subgraph that reacts to journal entries: to those whose types are the keys of `handlers`. */
export interface JournalConsumer {
  readonly subgraph: SubgraphName;
  readonly handlers: object;
}

/** Notes, with the entries themselves, which subgraphs now owe a reaction. Returns the incidents concerned. */
export async function markOwed(
  db: EntityManager,
  reactors: readonly JournalConsumer[],
  journals: readonly Journal[],
): Promise<string[]> {
  const owed = journals.flatMap(({ subjectId, revision, addedTypes }) =>
    reactors
      .filter(({ handlers }) => addedTypes.some((type) => type in handlers))
      .map(({ subgraph }) => ({ subgraph, id: subjectId, revision })),
  );
  if (owed.length === 0) return [];
  await db.query(
    `INSERT INTO core.reaction_offset (incident_id, subgraph, owed, done)
     SELECT id, subgraph, revision, 0 FROM jsonb_to_recordset($1) AS marked (id uuid, subgraph text, revision integer)
     ON CONFLICT (incident_id, subgraph) DO UPDATE SET owed = excluded.owed`,
    [JSON.stringify(owed)],
  );
  return owed.map(({ id }) => id);
}

export interface Offset {
  readonly incidentId: string;
  readonly subgraph: SubgraphName;
  /** The last revision that it has to react to, and the last that it has. */
  readonly owed: number;
  readonly done: number;
}

/** The offsets that are behind: of one incident, or of all. */
export function offsetsBehind(db: EntityManager, incidentId?: string): Promise<Offset[]> {
  return db.query(
    `SELECT incident_id AS "incidentId", subgraph, owed, done FROM core.reaction_offset
     WHERE done < owed AND ($1::uuid IS NULL OR incident_id = $1)`,
    [incidentId ?? null],
  );
}

export async function markDone(db: EntityManager, { incidentId, subgraph, owed }: Offset): Promise<void> {
  await db.query('UPDATE core.reaction_offset SET done = $3 WHERE incident_id = $1 AND subgraph = $2', [
    incidentId,
    subgraph,
    owed,
  ]);
}
