import type { EntityManager } from 'typeorm';
import { keysOf } from '../../core/collections';
import type { Condition } from '../../core/db/condition';
import { id, instant, line, yesNo } from '../../core/values/primitives';
import { checked, inputShape, list, optional, shape, type ValueOf } from '../../core/values/value-type';
import { region } from '../regions/values';
import { hazard } from '../vocabulary/hazards';

const FIELDS = {
  ids: [optional(list(id)), 'Only these incidents.'],
  number: [optional(line), 'Only the incident with this number.'],
  search: [optional(line), 'Only incidents whose name or number holds this, in any case.'],
  region: [optional(region), 'Only incidents that reach this region, or any part of it.'],
  hazards: [optional(list(hazard)), 'Only incidents with one of these causes.'],
  oilSpill: [optional(yesNo), 'Only oil spills, or only other incidents.'],
  exercise: [optional(yesNo), 'Only drills, or only real incidents.'],
  closed: [optional(yesNo), 'Only closed incidents, or only open ones.'],
  startedFrom: [optional(instant), 'Only incidents that began at this moment, or later.'],
  startedBefore: [optional(instant), 'Only incidents that began before this moment.'],
} as const;

export const incidentFilter = checked(
  inputShape('IncidentFilter', 'Narrows a list or a stream to some incidents. All that is given must hold.', FIELDS),
  ({ startedFrom, startedBefore }) =>
    startedFrom && startedBefore && startedFrom >= startedBefore
      ? 'needs a `startedFrom` earlier than its `startedBefore`'
      : null,
);
export type IncidentFilter = ValueOf<typeof incidentFilter>;

/** The same, as it is read back from something that keeps one. */
export const storedFilter = shape('IncidentSelection', 'The incidents that something is narrowed to.', FIELDS);

/** Each criterion as SQL over the published incident `i`. Lists and streams both filter by this one table. */
const CRITERIA: Record<keyof IncidentFilter, { type: string; test: (value: string) => string }> = {
  ids: { type: 'uuid[]', test: (ids) => `i.id = ANY(${ids})` },
  number: { type: 'text', test: (number) => `lower(i.number) = lower(${number})` },
  search: { type: 'text', test: (part) => `strpos(lower(i.name || ' ' || i.number), lower(${part})) > 0` },
  region: { type: 'text', test: (code) => `i.scopes @> ARRAY[${code}]` },
  hazards: { type: 'text[]', test: (hazards) => `i.hazard = ANY(${hazards})` },
  oilSpill: { type: 'boolean', test: (oilSpill) => `i.oil_spill = ${oilSpill}` },
  exercise: { type: 'boolean', test: (exercise) => `i.exercise = ${exercise}` },
  closed: { type: 'boolean', test: (closed) => `i.closed = ${closed}` },
  startedFrom: { type: 'timestamptz', test: (from) => `i.started_at >= ${from}` },
  startedBefore: { type: 'timestamptz', test: (before) => `i.started_at < ${before}` },
};

/** Keeps the rows whose incident, in `column`, passes the filter. */
export function matching(filter: IncidentFilter | null | undefined, column: string): Condition {
  const given = keysOf(CRITERIA).filter((name) => filter?.[name] != null);
  if (given.length === 0) return { sql: 'true' };
  const tests = given.map((name) => CRITERIA[name].test(`CAST(:filter_${name} AS ${CRITERIA[name].type})`));
  return {
    sql: `${column} IN (SELECT i.id FROM coordination.published_incident i WHERE ${tests.join(' AND ')})`,
    values: Object.fromEntries(given.map((name) => [`filter_${name}`, filter?.[name]])),
  };
}

/** For each filter, which of these incidents pass it; in one statement, however many filters there are. */
export async function applyFilters(
  db: EntityManager,
  filters: readonly IncidentFilter[],
  incidentIds: readonly string[],
): Promise<Set<string>[]> {
  const criteria = Object.entries(CRITERIA);
  const rows = await db.query<{ ids: string[] }[]>(
    `SELECT ARRAY(SELECT i.id FROM coordination.published_incident i WHERE i.id = ANY($2)
                  AND ${criteria.map(([name, { test }]) => `(f."${name}" IS NULL OR ${test(`f."${name}"`)})`).join(' AND ')}) AS ids
     FROM ROWS FROM (jsonb_to_recordset($1) AS (${criteria.map(([name, { type }]) => `"${name}" ${type}`).join(', ')}))
       WITH ORDINALITY f ORDER BY ordinality`,
    [JSON.stringify(filters), incidentIds],
  );
  return rows.map(({ ids }) => new Set(ids));
}
