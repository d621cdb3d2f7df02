import { createHash } from 'node:crypto';
import { stringify } from 'safe-stable-stringify';

export function sha256(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}

/** JSON with sorted keys. PostgreSQL's jsonb reorders keys, so anything hashed or compared is written this way. */
export function canonicalJson(value: unknown): string {
  return stringify(value) ?? 'null';
}
