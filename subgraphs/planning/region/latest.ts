import { matching, type IncidentFilter } from '../../../core/access/incident-filter';
import { COUNTED_INCIDENTS } from '../../../core/access/directory';
import { readStandings, visibleTo } from '../../../core/access/standing';
import type { Context } from '../../../core/context';
import { allOf, selectWith } from '../../../core/db/condition';
import { ics209, type Ics209Values } from '../../../forms/planning/ics209/form';
import { redact, type Disclosure, type Redacted } from '../../../forms/redaction';

export interface Latest {
  readonly incidentId: string;
  /** Null where the incident has no approved report yet. */
  readonly report: (Redacted<Ics209Values> & { readonly asOf: Date }) | null;
}

interface Row {
  readonly incidentId: string;
  readonly asOf: Date | null;
  readonly values: Ics209Values;
  readonly disclosure: Disclosure;
}

/**
 * Some fields of each incident's latest approved report, as the caller may see them. Drills and duplicates are left
 * out. Only the wanted fields are fetched, since a country has thousands of incidents.
 */
export async function latestReports(
  { db, actor }: Context,
  filter: IncidentFilter,
  fields: readonly (keyof Ics209Values)[],
): Promise<Latest[]> {
  const where = allOf([visibleTo(actor, 'counted.id'), matching(filter, 'counted.id')]);
  const rows = await selectWith<Row>(
    db,
    `SELECT counted.id AS "incidentId", as_of AS "asOf", disclosure,
            jsonb_build_object(${fields.map((name) => `'${name}', "values" -> '${name}'`).join(', ')}) AS "values"
     FROM (${COUNTED_INCIDENTS}) counted LEFT JOIN LATERAL (
       SELECT * FROM planning.ics209 WHERE incident_id = counted.id AND state = 'APPROVED' ORDER BY cursor DESC LIMIT 1
     ) report ON true WHERE ${where.sql} ORDER BY as_of, counted.id`,
    where.values,
  );
  const standings = await readStandings(
    db,
    actor,
    rows.map(({ incidentId }) => incidentId),
  );
  return rows.flatMap(({ incidentId, asOf, ...document }) => {
    const reader = standings.get(incidentId)?.audience;
    return reader ? [{ incidentId, report: asOf && { ...redact(ics209, document, reader), asOf } }] : [];
  });
}
