import type { ReactNode } from 'react';
import type { Values } from '../fields/field';
import { isEmpty, type FormField } from '../forms/blocks';
import { Value } from '../forms/value';
import { useLanguage } from '../language/language';
import { Empty } from '../parts/loaded';

const NOTHING = { en: 'Nothing has been entered yet.', id: 'Belum ada yang diisi.' };

/** What has been entered, for someone who may only read it. */
export function Typed({ fields, values }: { fields: readonly FormField[]; values: Values }): ReactNode {
  const { say } = useLanguage();
  const filled = fields.filter(({ name }) => !isEmpty(values[name]));
  if (filled.length === 0) return <Empty words={NOTHING} />;
  return filled.map((field) => (
    <div key={field.name}>
      <div className="form-label">{say(field.label)}</div>
      <Value field={field} value={values[field.name]} />
    </div>
  ));
}
