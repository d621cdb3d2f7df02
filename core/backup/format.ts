/**
 * A backup is gzipped lines of JSON: a header, each table followed by its rows, the sequences, and a checksum.
 * Every later release must read each version that was ever written, so add a version rather than change one.
 */
import { z } from 'zod';

export const FORMAT = 'macs-backup';
export const FORMAT_VERSION = 1;

/** What the first line says in every version. */
export const signature = z.object({ format: z.literal(FORMAT), version: z.int().positive() });

export const header = signature.extend({ takenAt: z.iso.datetime(), migrations: z.array(z.string()).min(1) });
export type Header = z.infer<typeof header>;

const relation = z.object({ schema: z.string(), name: z.string() });
export type Relation = z.infer<typeof relation>;

const table = relation.extend({ columns: z.array(z.string()) });
export type Table = z.infer<typeof table>;

const sequence = relation.extend({ value: z.string() });
export type Sequence = z.infer<typeof sequence>;

/** A value for each of the table's columns, as PostgreSQL writes it in text. */
const row = z.array(z.string().nullable());
export type Row = z.infer<typeof row>;

/** A line between the header and the checksum. */
export const item = z.union([row, z.object({ table }), z.object({ sequence })]);
export type Item = z.infer<typeof item>;

/** The last line: the SHA-256 of all the bytes before it, unzipped. */
export const checksum = z.object({ sha256: z.string() });
