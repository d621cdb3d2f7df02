import type { ReactNode } from 'react';
import { useLanguage, type Label } from '../language/language';
import { WORDS } from '../language/words';
import { Moment } from '../parts/particulars';
import type { Field, Values } from './field';

function Typed({ field: { kind, options }, value }: { field: Field; value: unknown }): ReactNode {
  const { say, number } = useLanguage();
  if (typeof value === 'boolean') return say(value ? WORDS.yes : WORDS.no);
  if (typeof value === 'number') return number(value);
  if (kind === 'instant') return <Moment at={value as string} />;
  const label = (kind === 'choice' && options?.find((option) => option.value === value)?.label) || (value as string);
  return typeof label === 'string' ? label : say(label);
}

/** What was typed into these fields, as rows of `Particulars` under the same labels. */
export function typedRows(fields: readonly Field[], values: Values | null | undefined): [Label, ReactNode][] {
  return fields.map((field) => {
    const value = values?.[field.name];
    return [field.label, value != null && <Typed field={field} value={value} />];
  });
}
