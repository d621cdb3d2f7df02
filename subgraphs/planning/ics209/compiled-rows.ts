import type { EntityManager } from 'typeorm';
import { byId } from '../../../core/collections';
import type { NewRow } from '../../../core/db/rows';
import { readIncidents } from '../../../domain/contracts/coordination/directory';
import type { Compiled } from '../../../forms/planning/ics209/facts';
import { ics209 } from '../../../forms/planning/ics209/form';
import { narrowest, type Disclosure } from '../../../records/redaction';
import type { Report } from './report';

/** What may have moved since the facts were read. */
interface Current {
  readonly incidentId: string;
  readonly disclosure: Disclosure;
  readonly previousDisclosure: Disclosure;
}

const CURRENT = `
  SELECT wanted.id AS "incidentId",
         coalesce((SELECT disclosure FROM planning.situation WHERE id = wanted.id), '{}') AS disclosure,
         coalesce((SELECT disclosure FROM planning.ics209 WHERE incident_id = wanted.id AND state = 'APPROVED'
                   AND follows = wanted.follows - 1), '{}') AS "previousDisclosure"
  FROM unnest(CAST($1 AS uuid[]), CAST($2 AS integer[])) wanted (id, follows)`;

/** What a worker has compiled, as it is to be stored. The incidents must be locked. */
export async function rowsFor(
  db: EntityManager,
  compiled: readonly Compiled[],
): Promise<Omit<NewRow<Report>, 'state' | 'replaced' | 'cursor'>[]> {
  const ids = compiled.map(({ incidentId }) => incidentId);
  const [incidents, current] = await Promise.all([
    readIncidents(db, ids, []).then(byId),
    db.query<Current[]>(CURRENT, [ids, compiled.map(({ snapshot }) => snapshot.follows)]),
  ]);
  return compiled.flatMap(({ incidentId, revision, snapshot }) => {
    const now = current.find((each) => each.incidentId === incidentId);
    const reopenings = incidents.get(incidentId)?.reopenings;
    if (!now || reopenings === undefined) return [];
    const { follows, values, warnings, asOf, recompileAt } = snapshot;
    return {
      ...{ ...now, reopenings, revision, follows, values, warnings, source: null, importKey: null },
      correctedDisclosure: null,
      asOf: new Date(asOf),
      recompileAt: recompileAt === null ? null : new Date(recompileAt),
      // Command may have moved a block in either direction.
      disclosure: narrowest(ics209, snapshot.disclosure, now.disclosure),
    };
  });
}
