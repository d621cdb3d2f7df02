/** A form's value types as a flat list, since a query cannot follow a tree to any depth. */
import { label } from '../../../core/values/language';
import { line, text, yesNo } from '../../../core/values/primitives';
import { list, optional, shape, type ValueOf, type ValueType } from '../../../core/values/value-type';
import { fieldsOf, type AnyForm } from '../../../records/form';

export const TYPE_REFERENCE = {
  type: [line, 'The `name` of its entry in the form’s `types`.'],
  nullable: [yesNo, 'Whether it may be null.'],
} as const;

const formColumn = shape('FormColumn', 'One field of a shape: a column of a table, or one of a group of boxes.', {
  name: [line, 'Its field in the graph.'],
  label: [optional(label), 'Its heading. Null for what people are not shown, such as an id.'],
  description: [text, 'What the graph says of it.'],
  ...TYPE_REFERENCE,
});

const formOption = shape('FormOption', 'One option of a choice.', {
  value: [line, 'Its value in the graph.'],
  label: [optional(label), 'What people call it. Null only in a choice that they are not shown.'],
});

export const formType = shape('FormType', 'A kind of value that a form holds.', {
  name: [line, 'A shape’s or a choice’s type in the graph; `[Item]` for a list; or else its kind.'],
  kind: [line, 'How to show or edit it: line, text, percent, instant, choice, shape, list and so on.'],
  item: [optional(line), 'Of a list: the `name` of its items’ type.'],
  columns: [optional(list(formColumn)), 'Of a shape: its fields, in order.'],
  options: [optional(list(formOption)), 'Of a choice: its options, in order.'],
});

function nameOfType({ item, name, kind }: ValueType): string {
  return item ? `[${nameOfType(item)}]` : (name ?? kind);
}

export function referenceTo(type: ValueType): { type: string; nullable: boolean } {
  return { type: nameOfType(type), nullable: type.nullable ?? false };
}

function withParts(type: ValueType): ValueType[] {
  const parts = type.item ? [type.item] : Object.values(type.fields ?? {}).map(([part]) => part);
  return [type, ...parts.flatMap(withParts)];
}

export function typesOf(form: AnyForm): ValueOf<typeof formType>[] {
  const named = new Map(
    fieldsOf(form)
      .flatMap(({ type }) => withParts(type))
      .map((type) => [nameOfType(type), type]),
  );
  return [...named].map(([name, { kind, item, fields, options, labels = {} }]) => ({
    name,
    kind,
    item: item && nameOfType(item),
    columns:
      fields && !item
        ? Object.entries(fields).map(([field, [type, description]]) => ({
            name: field,
            label: labels[field],
            description,
            ...referenceTo(type),
          }))
        : null,
    options: options?.map((value) => ({ value, label: labels[value] })),
  }));
}
