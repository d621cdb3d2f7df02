/**
 * Multiplies the incidents and resources by SQL: working them all through the graph would take an hour.
 * A copy's journal keeps the original's hashes, so `macs verify` would refuse it. Nothing that is measured reads those.
 */
import { sql } from '../rig/database';

/** What belongs to the hub or to an agency, and so is not copied. */
const SHARED = ['agency', 'member', 'token', 'counter', 'migration', 'hub_key', 'notice', 'access_change'];

interface Table {
  readonly name: string;
  readonly columns: readonly { readonly name: string; readonly type: string }[];
}

const TABLES = `
  SELECT table_schema || '.' || table_name AS name,
         json_agg(json_build_object('name', column_name, 'type', data_type)) AS columns
  FROM information_schema.columns JOIN information_schema.tables USING (table_schema, table_name)
  WHERE table_schema NOT IN ('pg_catalog', 'information_schema', 'queue') AND table_name <> ALL($1)
    AND table_type = 'BASE TABLE' AND is_identity = 'NO' AND is_generated = 'NEVER'
  GROUP BY 1`;

const moved = (axis: string, by: string): string => `'${axis}', CAST(point ->> '${axis}' AS float8) + ${by}`;

/** The columns that must differ from one copy to the next, other than ids. */
const VARIED: Readonly<Record<string, string>> = {
  'coordination.incident.number': `number || '-' || copy`,
  'planning.ics209.cursor': 'cursor + copy * (SELECT max(cursor) FROM planning.ics209)',
  'logistics.resource.point': `jsonb_build_object(${moved('latitude', 'sin(copy)')}, ${moved('longitude', 'cos(copy * 3)')})`,
};

function valueOf(table: string, { name, type }: Table['columns'][number]): string {
  if (type !== 'uuid') return VARIED[`${table}.${name}`] ?? `"${name}"`;
  return `CASE WHEN "${name}" IN (SELECT id FROM coordination.agency UNION SELECT id FROM coordination.member)
          THEN "${name}" ELSE CAST(md5("${name}" || ' ' || copy) AS uuid) END`;
}

/** An agency's own journal keeps its id in every copy, which is the one conflict that is passed over. */
function copying({ name, columns }: Table, times: number): string {
  return `INSERT INTO ${name} (${columns.map((column) => `"${column.name}"`).join(', ')})
          SELECT ${columns.map((column) => valueOf(name, column)).join(', ')}
          FROM generate_series(1, ${times - 1}) copy, ${name} ORDER BY copy
          ${name.startsWith('core.') ? 'ON CONFLICT DO NOTHING' : ''}`;
}

const MOVE_COUNTERS = `
  UPDATE core.counter SET value = (SELECT max(cursor) FROM planning.ics209
                                   WHERE state = CASE name WHEN 'reports' THEN 'APPROVED' ELSE 'LIVE' END)
  WHERE name IN ('reports', 'snapshots')`;

export async function multiply(database: string, times: number): Promise<void> {
  for (const table of await sql<Table>(database, TABLES, [SHARED])) {
    // As a replica, foreign keys are not checked, so the tables can be filled in any order.
    await sql(database, `SET session_replication_role = replica; ${copying(table, times)}`);
  }
  await sql(database, MOVE_COUNTERS);
  await sql(database, 'VACUUM ANALYZE');
}
