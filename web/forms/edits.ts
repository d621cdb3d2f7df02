/** What someone has typed over a record that others may be changing too. */
import { toInput, type Field, type Values } from '../fields/field';

/** A record as the hub has it. */
export interface Saved {
  readonly version: number;
  readonly values: Values;
}

interface Edit {
  readonly value: unknown;
  /** What the field held when they began, and in which version. */
  readonly base: unknown;
  readonly version: number;
}

/** By the field's name. */
export type Edits = Readonly<Partial<Record<string, Edit>>>;

function same(field: Field, one: unknown, other: unknown): boolean {
  // The hub trims lines, and that is no change of anyone's.
  const trimmed = (_: string, part: unknown): unknown => (typeof part === 'string' ? part.trim() : part);
  const sent = (value: unknown): string => JSON.stringify(toInput([field], { [field.name]: value }), trimmed);
  return sent(one) === sent(other);
}

export function withEdit(edits: Edits, saved: Saved, name: string, value: unknown): Edits {
  return { ...edits, [name]: { base: saved.values[name], version: saved.version, ...edits[name], value } };
}

/** Later typing on top of earlier, which still says where it all began. */
export function layered(earlier: Edits, later: Edits): Edits {
  const continued = Object.entries(later).map(([name, edit]): [string, Edit | undefined] => [
    name,
    edit && { ...edit, ...earlier[name], value: edit.value },
  ]);
  return { ...earlier, ...Object.fromEntries(continued) };
}

/** The record as its editor sees it. A field that they have put back as it was follows the hub again. */
export function valuesWith(fields: readonly Field[], saved: Saved, edits: Edits): Values {
  const typed = fields.flatMap((field): [string, unknown][] => {
    const edit = edits[field.name];
    if (!edit) return [];
    const overtaken = same(field, edit.value, edit.base) && !same(field, edit.base, saved.values[field.name]);
    return overtaken ? [] : [[field.name, edit.value]];
  });
  return { ...saved.values, ...Object.fromEntries(typed) };
}

/** The fields that saving would change. */
export function changedIn<F extends Field>(fields: readonly F[], saved: Saved, edits: Edits): F[] {
  const values = valuesWith(fields, saved, edits);
  return fields.filter((field) => !same(field, values[field.name], saved.values[field.name]));
}

/** Those of them that someone else has changed meanwhile, to something else. Every other field merges by itself. */
export function clashesIn<F extends Field>(fields: readonly F[], saved: Saved, edits: Edits): F[] {
  return changedIn(fields, saved, edits).filter((field) => {
    const { base, version } = edits[field.name] ?? {};
    // The hub fills some columns in from its registers, which is nobody's edit.
    return version !== saved.version && !same(field, base, saved.values[field.name]);
  });
}

/** Ends a clash, with the typist's value or with the hub's. */
export function settled(edits: Edits, saved: Saved, name: string, keep: 'mine' | 'theirs'): Edits {
  const { [name]: edit, ...others } = edits;
  return keep === 'mine' ? withEdit(others, saved, name, edit?.value) : others;
}
