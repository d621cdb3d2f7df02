import type { Field } from '../fields/field';
import type { Named } from '../hub/graphql';
import type { Label } from '../language/language';
import type { Form } from './declaration';

/** A field of a form, or a column of one, with the parts of its type filled in. */
export interface FormField extends Field {
  readonly type: string;
  /** Columns have their field's. */
  readonly origin: Named<'FieldOrigin'>;
  readonly fields?: readonly FormField[];
  readonly item?: FormField;
}

/** One numbered box; or the several that are the columns of one table. */
export interface Block {
  readonly number: number;
  readonly numbers: readonly number[];
  /** "7", "3–10". */
  readonly caption: string;
  readonly label: Label;
  readonly audience: Named<'Audience'>;
  readonly required: boolean;
  readonly fixed: boolean;
  readonly fields: readonly FormField[];
}

function expanded(form: Form, field: Omit<FormField, 'kind'>): FormField {
  const { name, label, origin } = field;
  const { kind = 'line', item, columns, options } = form.types.find((type) => type.name === field.type) ?? {};
  return {
    ...field,
    kind,
    options: options?.map((option) => ({ value: option.value, label: option.label ?? option.value })),
    item: item ? expanded(form, { name, label, origin, type: item }) : undefined,
    fields: columns?.map((column) =>
      expanded(form, {
        name: column.name,
        label: column.label ?? label,
        origin,
        type: column.type,
        required: !column.nullable,
        hidden: !column.label,
      }),
    ),
  };
}

export function blocksOf(form: Form): Block[] {
  return form.blocks
    .filter(({ number, group }) => number === group[0])
    .map(({ group, fields, ...block }) => ({
      ...block,
      numbers: group,
      caption: group.length > 1 ? `${block.number}–${group.at(-1)}` : String(block.number),
      fields: fields.map((field) => expanded(form, field)),
    }));
}

/** Every field; or only those of one origin, such as the `AUTHORED` ones that make up the form's input. */
export function fieldsOf(form: Form, origin?: FormField['origin']): FormField[] {
  return blocksOf(form).flatMap(({ fields }) => fields.filter((field) => !origin || field.origin === origin));
}

/** Some columns of one of a form's tables, for a dialog that fills in the register behind it. */
export function columnsOf(form: Form, type: string, names: readonly string[]): FormField[] {
  const { fields = [] } = expanded(form, { name: type, label: form.title, type, origin: 'AUTHORED' });
  return names.flatMap((name) => fields.filter((field) => field.name === name));
}

/** What to ask the graph for, to get the whole of these fields. */
export function selectionOf(fields: readonly FormField[]): string {
  const partsOf = ({ item, fields: parts }: FormField): FormField['fields'] => (item ? partsOf(item) : parts);
  return fields
    .map((field) => {
      const parts = partsOf(field);
      return parts ? `${field.name} { ${selectionOf(parts)} }` : field.name;
    })
    .join(' ');
}

export function isEmpty(value: unknown): boolean {
  return value == null || value === '' || (typeof value === 'object' && Object.values(value).every(isEmpty));
}
