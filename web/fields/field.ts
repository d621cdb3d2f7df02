import type { ReactNode } from 'react';
import type { Label } from '../language/language';

export type Values = Readonly<Record<string, unknown>>;

export interface Option {
  readonly value: string;
  readonly label: Label | string;
}

export interface InputProps {
  readonly field: Field;
  readonly value: unknown;
  readonly onChange: (value: unknown) => void;
}

/** One thing to ask for. The kinds are those of the forms' declarations, so a dialog and a form are drawn alike. */
export interface Field {
  readonly name: string;
  readonly label: Label;
  /** line, text, email, yesNo, count, integer, number, percent, decimal, instant, choice, shape or list. */
  readonly kind: string;
  /** Its type's name in a form's declaration, such as `Money`. */
  readonly type?: string;
  readonly required?: boolean;
  readonly hint?: Label;
  /** Of a choice; or of a line, as suggestions. */
  readonly options?: readonly Option[];
  /** Of a shape. */
  readonly fields?: readonly Field[];
  /** Of a list. */
  readonly item?: Omit<Field, 'name' | 'label'>;
  /** Carried along, but not shown. */
  readonly hidden?: boolean;
  /** In place of its kind's own input. */
  readonly Input?: (props: InputProps) => ReactNode;
  /** In place of its kind's own way of being read. */
  readonly Shown?: (props: { value: unknown }) => ReactNode;
}

export function optionsOf(labels: Readonly<Record<string, Label>>): Option[] {
  return Object.entries(labels).map(([value, label]) => ({ value, label }));
}

function tidied(field: Omit<Field, 'name' | 'label'>, value: unknown): unknown {
  const { kind, required, fields, item } = field;
  if (kind === 'yesNo' && required) return value ?? false;
  if (item) {
    const items = ((value ?? []) as unknown[]).map((each) => tidied({ ...item, required: false }, each));
    const filled = items.filter((each) => each !== null);
    return filled.length > 0 || required ? filled : null;
  }
  if (fields) {
    const input = toInput(fields, (value ?? {}) as Values);
    const isBlank = (each: unknown): boolean => each === null || (Array.isArray(each) && each.length === 0);
    return required || !Object.values(input).every(isBlank) ? input : null;
  }
  return value === '' || value === undefined ? null : value;
}

/** What was typed, as the graph takes it: only these fields, without blank rows, and with null for what is empty. */
export function toInput(fields: readonly Field[], values: Values): Values {
  return Object.fromEntries(fields.map((field) => [field.name, tidied(field, values[field.name])]));
}

/** Carries the version that an edit began from, so that it cannot overwrite a later one unseen. */
export const VERSION: Field = { name: 'version', label: { en: 'Version', id: 'Versi' }, kind: 'count', hidden: true };

/** What an edit has changed, so that it leaves alone whatever someone else has changed meanwhile. */
export function changesIn<I extends Values>(input: I, fields: readonly Field[], initial: Values): Partial<I> {
  const before = toInput(fields, initial);
  const changed = Object.entries(input).filter(
    ([name, value]) => JSON.stringify(value) !== JSON.stringify(before[name]),
  );
  return Object.fromEntries(changed) as Partial<I>;
}
