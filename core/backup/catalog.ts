/** What a hub consists of, read from PostgreSQL's catalog, so that a new table is backed up with no code for it. */
import { escapeIdentifier } from 'pg';
import type { EntityManager } from 'typeorm';
import { distinct } from '../collections';
import type { Relation, Sequence, Table } from './format';

export function quoted({ schema, name }: Relation): string {
  return `${escapeIdentifier(schema)}.${escapeIdentifier(name)}`;
}

/** `core` and each subgraph's. That leaves out BullMQ's, and whatever else shares the database. */
export function hubSchemas(db: EntityManager): string[] {
  return distinct(db.dataSource.entityMetadatas.flatMap(({ schema }) => schema ?? []));
}

/** Unlogged tables hold nothing worth keeping, and the table of migrations is filled by running them. */
const KEPT = `nspname = ANY($1) AND relpersistence = 'p'
  AND NOT (nspname = 'core' AND relname IN ('migration', 'migration_id_seq'))`;

export function readTables(db: EntityManager): Promise<Table[]> {
  return db.query(
    `SELECT nspname AS schema, relname AS name,
            ARRAY(SELECT attname::text FROM pg_attribute
                  WHERE attrelid = class.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
                  ORDER BY attnum) AS columns
     FROM pg_class class JOIN pg_namespace namespace ON namespace.oid = relnamespace
     WHERE relkind = 'r' AND ${KEPT} ORDER BY 1, 2`,
    [hubSchemas(db)],
  );
}

/** Those that have been used. A sequence knows no snapshot, so its value is at or past any that the rows hold. */
export function readSequences(db: EntityManager): Promise<Sequence[]> {
  return db.query(
    `SELECT nspname AS schema, relname AS name, last_value::text AS value
     FROM pg_class JOIN pg_namespace namespace ON namespace.oid = relnamespace
     JOIN pg_sequences ON schemaname = nspname AND sequencename = relname
     WHERE last_value IS NOT NULL AND ${KEPT} ORDER BY 1, 2`,
    [hubSchemas(db)],
  );
}

export interface ForeignKey extends Relation {
  readonly key: string;
  readonly definition: string;
}

export function readForeignKeys(db: EntityManager): Promise<ForeignKey[]> {
  return db.query(
    `SELECT nspname AS schema, relname AS name, conname AS key, pg_get_constraintdef(fk.oid) AS definition
     FROM pg_constraint fk JOIN pg_class class ON class.oid = conrelid
     JOIN pg_namespace namespace ON namespace.oid = relnamespace
     WHERE contype = 'f' AND conparentid = 0 AND nspname = ANY($1)`,
    [hubSchemas(db)],
  );
}

/** Values travel as text, which is exact only if neither server's own settings shape it. */
export async function fixTextForms(db: EntityManager): Promise<void> {
  await db.query(`SET LOCAL DateStyle = 'ISO, YMD'; SET LOCAL TimeZone = 'UTC'; SET LOCAL IntervalStyle = 'postgres';
    SET LOCAL extra_float_digits = 3; SET LOCAL bytea_output = 'hex'`);
}
