import type { Audience } from '../../core/access/audience';
import { count } from '../../core/values/primitives';
import { list, shape, type Fields, type GraphType } from '../../core/values/value-type';
import type { Form } from '../form';
import { redact } from '../redaction';

type Declared = Pick<Form, 'ics' | 'title' | 'blocks'> & { readonly fields: Fields };

/** A form as a type of the graph. */
export interface Sheet {
  /** `Ics213RR` for the 213RR, `Ics219_9` for the 219-9. */
  readonly name: string;
  readonly type: GraphType;
  /** What a reader gets of these values. */
  show(values: object, reader: Audience): object;
}

/** Use it alone for a form that shows one record, such as a request, whose own workflow collects the signatures. */
export function sheetOf(form: Declared, moreFields: Fields = {}): Sheet {
  const name = `Ics${form.ics.replace('-', '_')}`;
  const { output } = shape(name, `ICS ${form.ics}: ${form.title.en}. A null block is empty, unless withheld.`, {
    ...moreFields,
    withheldBlocks: [list(count), 'Blocks that are null because this reader may not see them.'],
    ...form.fields,
  });
  return {
    name,
    type: output,
    show(values, reader) {
      const redacted = redact(form, { values, disclosure: {} }, reader);
      return { ...redacted.values, withheldBlocks: redacted.withheldBlocks };
    },
  };
}
