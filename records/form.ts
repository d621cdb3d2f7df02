import type { Audience } from '../core/auth/audience';
import { distinct, groupBy, mapValues } from '../core/collections';
import type { Label } from '../core/language';
import { optional, type Fields, type ValueType } from '../core/values/value-type';
import type { Position } from '../domain/vocabulary/positions';

/** Where a field's value comes from: someone types it, the hub works it out, or signing stamps it. */
export type Origin = 'AUTHORED' | 'COMPILED' | 'STAMPED';

/** Options of a whole block go on its first field. */
interface BlockOptions {
  /** Who may read it at first. Defaults to the form's audience. */
  readonly audience?: Audience;
  /** Starred on the form: an empty one is a warning. */
  readonly required?: boolean;
  /** Further blocks that this one field holds, by number. They are shown or withheld together. */
  readonly spans?: Readonly<Record<number, Label>>;
  /** What a client should know, beyond the label. */
  readonly note?: string;
  /** It holds for one period only, such as a forecast, so a plan that starts from another leaves it empty. */
  readonly perishable?: boolean;
  /** It is background, such as which other papers there are. A signed version keeps it as it stood, but a change in it calls for no new signature. */
  readonly incidental?: boolean;
}

export interface FormField<T = unknown, O extends Origin = Origin> extends BlockOptions {
  readonly block: number;
  readonly type: ValueType<T>;
  readonly label: Label;
  readonly origin: O;
  /** Every reader gets it, and its block cannot be moved. */
  readonly fixed?: boolean;
  /** Whose approval fills it. */
  readonly approver?: Position;
  /** See `detail`. */
  readonly detail?: boolean;
}

const fieldOf =
  <O extends Origin>(origin: O) =>
  <T>(block: number, type: ValueType<T>, label: Label, options?: BlockOptions): FormField<T | null | undefined, O> => ({
    ...options,
    block,
    label,
    origin,
    // Any block can be unknown, or withheld.
    type: optional(type),
  });

export const authored = fieldOf('AUTHORED');
export const compiled = fieldOf('COMPILED');
export const stamped = fieldOf('STAMPED');

/** A field that says which document this is. It is never withheld, so it can be non-null. */
export function identifying<T>(
  block: number,
  type: ValueType<T>,
  label: Label,
  note?: string,
): FormField<T, 'COMPILED'> {
  return { block, type, label, note, origin: 'COMPILED', audience: 'PUBLIC', fixed: true };
}

/**
 * Detail behind a block. It is stored, sealed and withheld with the block, but is neither printed in it nor a field
 * of the graph: a resolver shows it, from the redacted values.
 */
export function detail<T>(
  block: number,
  type: ValueType<T>,
  label: Label,
): FormField<T | null | undefined, 'COMPILED'> & { readonly detail: true } {
  return { ...compiled(block, type, label), detail: true };
}

type FormFields = Readonly<Record<string, FormField>>;

interface FormHeading {
  /** The form's ICS number; or, for one that has none, its initials. */
  readonly ics: string;
  /** Its type in the graph. Defaults to `Ics` and its number. */
  readonly typeName?: string;
  readonly title: Label;
  /** Null where anyone on the incident may. */
  readonly preparedBy: Position | null;
  /** Who may read a block that does not say otherwise. */
  readonly audience: Audience;
  /** What there is one of it for. Left out for a form that shows one record, such as a request. */
  readonly per?: 'incident' | 'period';
  /** Where a period has several: what each is for, such as `division`. */
  readonly each?: string;
  /** A caution that every page carries. */
  readonly marking?: Label;
  /** BPBD's rendering of the same data. */
  readonly bpbd?: { readonly number: string; readonly title: Label };
}

/** One numbered box of a form. */
export interface Block {
  readonly number: number;
  readonly label: Label;
  readonly audience: Audience;
  readonly required: boolean;
  readonly fixed: boolean;
  /** This block and any that are shown or withheld with it. */
  readonly group: readonly number[];
  readonly fields: readonly (FormField & { readonly name: string })[];
  /** The names of the details behind it. */
  readonly details: readonly string[];
}

type GraphFields<F extends FormFields> = { readonly [K in keyof F]: readonly [F[K]['type'], string] };

export interface Form<F extends FormFields = FormFields> extends FormHeading {
  readonly blocks: readonly Block[];
  /** The fields of the document's graph type. */
  readonly fields: GraphFields<{ [K in keyof F as F[K] extends { detail: true } ? never : K]: F[K] }>;
  /** Those and the details: all that a document holds. */
  readonly storedFields: GraphFields<F>;
  /** The fields that people type, for an input type. */
  readonly authoredFields: GraphFields<{ [K in keyof F as F[K]['origin'] extends 'AUTHORED' ? K : never]: F[K] }>;
}

/** Any form, whatever its fields. */
export interface AnyForm extends Omit<Form, 'fields' | 'storedFields' | 'authoredFields'> {
  readonly fields: Fields;
  readonly authoredFields: Fields;
}

/** "ICS 202", or "IAP". */
export function nameOf({ ics }: Pick<Form, 'ics'>): string {
  return /^\d/.test(ics) ? `ICS ${ics}` : ics;
}

/** `Ics213RR` for the 213RR, `Ics219_9` for the 219-9. */
export function typeNameOf({ ics, typeName }: Pick<Form, 'ics' | 'typeName'>): string {
  return typeName ?? `Ics${ics.replace('-', '_')}`;
}

/** Each field once, in the order of the blocks. */
export function fieldsOf({ blocks }: Pick<Form, 'blocks'>): Block['fields'] {
  return distinct(blocks.flatMap(({ fields }) => fields));
}

/** The signatures that it needs after its preparer's, each with the field that it fills. */
export function approvalsOf(declared: Pick<Form, 'blocks'>): { field: string; duty: Position; several: boolean }[] {
  return fieldsOf(declared).flatMap(({ name, approver, type }) =>
    approver ? { field: name, duty: approver, several: type.kind === 'list' } : [],
  );
}

function describe({ block, spans, label, note }: FormField): string {
  const last = Object.keys(spans ?? {}).at(-1);
  return `${last ? `Blocks ${block} to ${last}` : `Block ${block}`}: ${label.en}.${note ? ` ${note}` : ''}`;
}

function blocksOf(heading: FormHeading, declared: FormFields): Block[] {
  const named = Object.entries(declared).map(([name, field]) => ({ ...field, name }));
  return [...groupBy(named, (field) => field.block)].flatMap(([number, fields]) => {
    const [{ label, spans, audience = heading.audience, required = false, fixed = false }] = fields;
    const labels = Object.entries({ [number]: label, ...spans });
    const group = labels.map(([each]) => Number(each));
    return labels.map(([each, title]) => ({
      number: Number(each),
      label: title,
      audience,
      required,
      fixed,
      group,
      fields: fields.filter((field) => !field.detail),
      details: fields.filter((field) => field.detail).map(({ name }) => name),
    }));
  });
}

/** Declares a form once. Its graph types, its validation and its redaction all follow from what this returns. */
export function form<const H extends FormHeading, const F extends FormFields>(heading: H, declared: F): Form<F> & H {
  const fields: Fields = mapValues<string, FormField, Fields[string]>(declared, (field) => [
    field.type,
    describe(field),
  ]);
  const those = (wanted: (field: FormField) => boolean): Fields =>
    Object.fromEntries(Object.entries(fields).filter(([name]) => declared[name] && wanted(declared[name])));
  return {
    ...heading,
    blocks: blocksOf(heading, declared).sort((one, other) => one.number - other.number),
    fields: those((field) => !field.detail) as Form<F>['fields'],
    storedFields: fields as Form<F>['storedFields'],
    authoredFields: those(({ origin }) => origin === 'AUTHORED') as Form<F>['authoredFields'],
  };
}

/** The starred blocks that have nothing in them yet, other than those that signing fills. */
export function emptyRequiredBlocks(
  { blocks }: Pick<Form, 'blocks'>,
  values: Readonly<Record<string, unknown>>,
): Block[] {
  const isEmpty = (value: unknown): boolean => value == null || (Array.isArray(value) && value.length === 0);
  return blocks.filter(
    ({ required, fields }) =>
      required && fields.every(({ name, origin }) => origin !== 'STAMPED' && isEmpty(values[name])),
  );
}
