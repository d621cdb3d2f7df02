import { canonicalJson, sha256 } from '../digest';
import type { EntryContent, JournalEntry } from './entry';

/** What the first entry of a journal is chained to. */
export const FIRST_HASH = '';

export function contentDigest(salt: string, content: EntryContent): string {
  return sha256(salt + canonicalJson(content));
}

export function chainHash(previous: string, entry: Omit<JournalEntry, 'hash'>): string {
  const { subjectId, revision, type, memberId, occurredAt, recordedAt, digest } = entry;
  return sha256(JSON.stringify([previous, subjectId, revision, type, memberId, occurredAt, recordedAt, digest]));
}
