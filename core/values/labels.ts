/** Value types that know what to call their parts in both languages, so that forms can be printed and edited. */
import { mapValues } from '../collections';
import type { Label } from '../language';
import { choice, shape, type Fields, type Shape, type ValueType } from './value-type';

/** Gives labels to the fields of a shape or the options of a choice. A field without one, such as an id, is not printed. */
export function labelled<V extends ValueType & { readonly fields: Fields }>(
  type: V,
  labels: Partial<Record<keyof V['fields'], Label>>,
): V;
export function labelled<V extends ValueType & { readonly options: readonly string[] }>(
  type: V,
  labels: Record<V['options'][number], Label>,
): V;
export function labelled(type: ValueType, labels: ValueType['labels']): ValueType {
  return { ...type, labels };
}

/** Each column: its type, and its heading with an optional note for clients; or, if it is not printed, only a description. */
export type Columns = Readonly<Record<string, readonly [type: ValueType, heading: Label | string, note?: string]>>;

export type ColumnFields<C extends Columns> = { readonly [K in keyof C]: readonly [C[K][0], string] };

/** The same columns as plain fields, for an input or an entity. */
export function fieldsFor<const C extends Columns>(columns: C): ColumnFields<C> {
  return mapValues<string, Columns[string], Fields[string]>(columns, ([type, heading, note]) => [
    type,
    typeof heading === 'string' ? heading : `${heading.en}.${note ? ` ${note}` : ''}`,
  ]) as ColumnFields<C>;
}

/** A shape on a form: one row of a table, or a group of boxes. */
export function row<const C extends Columns>(name: string, description: string, columns: C): Shape<ColumnFields<C>> {
  const labels = mapValues<string, Columns[string], Label | undefined>(columns, ([, heading]) =>
    typeof heading === 'string' ? undefined : heading,
  );
  return { ...shape(name, description, fieldsFor(columns)), labels };
}

/** A choice on a form. */
export function oneOf<K extends string>(
  name: string,
  description: string,
  labels: Readonly<Record<K, Label>>,
): ReturnType<typeof choice<K>> {
  const descriptions = mapValues(labels, ({ en }) => `${en}.`);
  return { ...choice(name, description, descriptions), labels };
}
