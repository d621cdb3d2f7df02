import { canonicalJson } from '../digest';
import { Refusal } from '../errors';

/** The part of an edit that changes something. A field left out stays as it is. */
export function differences<T extends object>(current: Partial<Record<keyof T, unknown>>, edit: T): Partial<T> {
  const changed = Object.entries(edit).filter(
    ([name, value]) => value !== undefined && canonicalJson(value) !== canonicalJson(current[name as keyof T]),
  );
  return Object.fromEntries(changed) as Partial<T>;
}

export function isEmpty(edit: object): boolean {
  return Object.keys(edit).length === 0;
}

/** An edit that names the version it was made on must not overwrite a later one. */
export function requireVersion(what: string, current: number, named: number | null | undefined): void {
  if (named != null && named !== current) {
    throw new Refusal('CONFLICT', `${what} is now at version ${current}, not ${named}. Read it again, then edit that.`);
  }
}
