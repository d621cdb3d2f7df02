import { Autocomplete, Checkbox, NativeSelect, NumberInput, Textarea, TextInput } from '@mantine/core';
import { useContext, useState, type ReactNode } from 'react';
import { hubNow } from '../hub/clock';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import type { Field, InputProps } from './field';
import { instantAt, TimeZoneContext, wallTime } from './time-zone';

const textIn = (value: unknown): string => (typeof value === 'string' ? value : '');

export function useCaption({ label, hint, required }: Field): {
  label: string;
  description?: string;
  required?: boolean;
} {
  const { say } = useLanguage();
  return { label: say(label), description: hint && say(hint), required };
}

export function useOptions({ options = [] }: Pick<Field, 'options'>): { value: string; label: string }[] {
  const { say } = useLanguage();
  return options.map(({ value, label }) => ({ value, label: typeof label === 'string' ? label : say(label) }));
}

function LineInput({ field, value, onChange }: InputProps): ReactNode {
  const shared = { ...useCaption(field), value: textIn(value) };
  const suggestions = [...new Set(useOptions(field).map(({ label }) => label))];
  if (suggestions.length > 0) return <Autocomplete {...shared} data={suggestions} onChange={onChange} />;
  const type = field.kind === 'email' || field.kind === 'password' ? field.kind : 'text';
  return <TextInput {...shared} type={type} onChange={({ target }) => onChange(target.value)} />;
}

function ProseInput({ field, value, onChange }: InputProps): ReactNode {
  const caption = useCaption(field);
  return (
    <Textarea
      {...caption}
      autosize
      minRows={2}
      value={textIn(value)}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}

/** Digits are grouped as they are typed, so that "1.234" shows at once which of its two meanings it has been given. */
function FigureInput({ field, value, onChange }: InputProps): ReactNode {
  const [decimal, thousands] = useLanguage().language === 'id' ? [',', '.'] : ['.', ','];
  const exact = field.kind === 'decimal';
  const meaning = (digits: string): unknown =>
    /\d/.test(digits) ? (exact ? digits.replace(/\.$/, '').replace(/^\./, '0.') : Number(digits)) : null;
  // "-" and "1.0" are on the way to other numbers, and must not be tidied under the typist's fingers.
  const [typed, setTyped] = useState('');
  return (
    <NumberInput
      {...useCaption(field)}
      hideControls
      decimalSeparator={decimal}
      thousandSeparator={thousands}
      allowedDecimalSeparators={[decimal]}
      allowDecimal={field.kind !== 'count' && field.kind !== 'integer'}
      allowNegative={field.kind === 'number' || field.kind === 'integer'}
      rightSection={field.kind === 'percent' ? '%' : undefined}
      trimLeadingZeroesOnBlur={false}
      valueIsNumericString
      value={meaning(typed) === (value ?? null) ? typed : ((value as string | number | null) ?? '')}
      onValueChange={({ value: digits }, { event }) => {
        if (!event) return;
        setTyped(digits);
        onChange(meaning(digits));
      }}
    />
  );
}

function InstantInput({ field, value, onChange }: InputProps): ReactNode {
  const timeZone = useContext(TimeZoneContext);
  const caption = useCaption(field);
  const zone =
    useLanguage()
      .time(textIn(value) || hubNow().getTime(), timeZone)
      .split(' ')
      .at(-1) ?? '';
  const given = typeof value === 'string' ? wallTime(value, timeZone) : '';
  const [typed, setTyped] = useState(given);
  return (
    <TextInput
      {...caption}
      label={`${caption.label} (${zone})`}
      type="datetime-local"
      value={instantAt(typed, timeZone) === (value ?? null) ? typed : given}
      onChange={({ target }) => {
        setTyped(target.value);
        onChange(instantAt(target.value, timeZone));
      }}
    />
  );
}

function ChoiceInput({ field, value, onChange }: InputProps): ReactNode {
  const data = [{ value: '', label: '' }, ...useOptions(field)];
  return (
    <NativeSelect
      {...useCaption(field)}
      data={data}
      value={textIn(value)}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}

const YES_OR_NO = [
  { value: 'true', label: WORDS.yes },
  { value: 'false', label: WORDS.no },
];

/** One that is not required can also be unknown, which a tick box cannot say. */
function YesNoInput({ field, value, onChange }: InputProps): ReactNode {
  const { label, description } = useCaption(field);
  if (field.required) {
    return (
      <Checkbox
        {...{ label, description }}
        py={6}
        checked={value === true}
        onChange={({ target }) => onChange(target.checked)}
      />
    );
  }
  return (
    <ChoiceInput
      field={{ ...field, options: YES_OR_NO }}
      value={typeof value === 'boolean' ? String(value) : ''}
      onChange={(chosen) => onChange(chosen === '' ? null : chosen === 'true')}
    />
  );
}

const BY_KIND: Partial<Record<string, (props: InputProps) => ReactNode>> = {
  text: ProseInput,
  yesNo: YesNoInput,
  choice: ChoiceInput,
  instant: InstantInput,
  ...Object.fromEntries(['count', 'integer', 'number', 'percent', 'decimal'].map((kind) => [kind, FigureInput])),
};

/** A kind that it does not know is typed as a line. */
export function LeafInput(props: InputProps): ReactNode {
  const Input = BY_KIND[props.field.kind] ?? LineInput;
  return <Input {...props} />;
}
