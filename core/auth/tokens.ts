import { randomBytes } from 'node:crypto';
import { sha256 } from '../digest';

/** The prefix lets the log, and secret scanners, recognise a token. */
export function newTokenSecret(): string {
  return `macs_${randomBytes(32).toString('base64url')}`;
}

/** All that is stored of a token. Secrets are long and random, so a slow hash would add nothing. */
export function tokenDigest(secret: string): string {
  return sha256(secret);
}
