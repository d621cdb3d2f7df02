/** What one plan can hand on to another: what was typed, less whatever holds only for its own period. */
import type { Fields } from '../../../core/values/value-type';
import { fieldsOf, type AnyForm } from '../../../records/form';

function authoredWhere(form: AnyForm, keep: (field: ReturnType<typeof fieldsOf>[number]) => boolean): Fields {
  const kept = new Set(fieldsOf(form).flatMap((field) => (keep(field) ? field.name : [])));
  return Object.fromEntries(Object.entries(form.authoredFields).filter(([name]) => kept.has(name)));
}

/** The fields that the next period starts with. No signature is among them, since none is typed. */
export function lastingFields(form: AnyForm): Fields {
  return authoredWhere(form, ({ perishable }) => !perishable);
}

/** Those of them that can be written before there is an incident, and so before it has any attachment. */
export function templateFields(form: AnyForm): Fields {
  return authoredWhere(form, ({ perishable, type }) => !perishable && (type.item ?? type).kind !== 'attachment');
}

export function only(fields: Fields, values: object): Record<string, unknown> {
  return Object.fromEntries(Object.entries(values).filter(([name, value]) => name in fields && value != null));
}
