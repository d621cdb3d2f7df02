import { inputShape, type ValueType } from '../../core/values/value-type';
import { nameOf, typeNameOf, type AnyForm } from '../form';

/** A graph can have only one type of a name, so each form's is made once. */
const made = new WeakMap<AnyForm, ValueType<object>>();

/** The blocks of a form that people type, as an argument. */
export function inputOf(form: AnyForm): ValueType<object> {
  const description = `Changes to the ${nameOf(form)}. A field left out stays as it is; null clears it.`;
  const input = made.get(form) ?? inputShape(`${typeNameOf(form)}Input`, description, form.authoredFields);
  made.set(form, input);
  return input;
}
