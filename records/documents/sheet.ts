import type { Audience } from '../../core/auth/audience';
import { count } from '../../core/values/primitives';
import { list, shape, type Fields, type GraphType } from '../../core/values/value-type';
import { nameOf, typeNameOf, type AnyForm } from '../form';
import { redact } from '../redaction';

/** A form as a type of the graph. */
export interface Sheet {
  readonly type: GraphType;
  /** What a reader gets of these values. */
  show(values: object, reader: Audience): object;
}

/** Use it alone for a form that shows one record, such as a request, whose own workflow collects the signatures. */
export function sheetOf(form: AnyForm, moreFields: Fields = {}): Sheet {
  const taken = Object.keys(moreFields).find((name) => name in form.fields);
  if (taken) throw new Error(`The ${nameOf(form)} cannot have a field called ${taken}: every document has one.`);
  const { output } = shape(
    typeNameOf(form),
    `${nameOf(form)}: ${form.title.en}. A null block is empty, unless withheld.`,
    {
      ...moreFields,
      withheldBlocks: [list(count), 'Blocks that are null because this reader may not see them.'],
      ...form.fields,
    },
  );
  return {
    type: output,
    show(values, reader) {
      const redacted = redact(form, { values, disclosure: {} }, reader);
      return { ...redacted.values, withheldBlocks: redacted.withheldBlocks };
    },
  };
}
