import { ActionIcon, Button, Checkbox, Fieldset, Group, Stack } from '@mantine/core';
import { IconPlus, IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import type { Field, InputProps, Values } from './field';
import { LeafInput, useCaption, useOptions } from './leaf-inputs';

function SeveralChoices({ field, value, onChange }: InputProps): ReactNode {
  const options = useOptions(field.item ?? {});
  return (
    <Checkbox.Group {...useCaption(field)} value={(value ?? []) as string[]} onChange={onChange}>
      <div className="fields" data-choices>
        {options.map((option) => (
          <Checkbox key={option.value} {...option} />
        ))}
      </div>
    </Checkbox.Group>
  );
}

function ListInput({ field, value, onChange }: InputProps): ReactNode {
  const { say } = useLanguage();
  const items = (value ?? (field.required ? [null] : [])) as unknown[];
  const name = say(field.label);
  const labelOf = (n: number): Field['label'] => ({ en: `${field.label.en} ${n}`, id: `${field.label.id} ${n}` });
  return (
    <Fieldset legend={name} p="xs">
      <Stack gap="xs">
        {items.map((item, index) => (
          <Group key={index} gap={4} wrap="nowrap" align="flex-start">
            <div className="grow">
              <FieldInput
                field={{ kind: 'line', ...field.item, name: field.name, label: labelOf(index + 1) }}
                value={item}
                onChange={(changed) => onChange(items.with(index, changed))}
              />
            </div>
            <ActionIcon
              variant="subtle"
              color="gray"
              mt={24}
              aria-label={`${say(WORDS.remove)}: ${name} ${index + 1}`}
              onClick={() => onChange(items.toSpliced(index, 1))}
            >
              <IconX size={16} aria-hidden />
            </ActionIcon>
          </Group>
        ))}
        <Group>
          <Button
            variant="default"
            leftSection={<IconPlus size={14} aria-hidden />}
            aria-label={`${say(WORDS.add)}: ${name}`}
            onClick={() => onChange([...items, null])}
          >
            {say(WORDS.add)}
          </Button>
        </Group>
      </Stack>
    </Fieldset>
  );
}

export function FieldInput(props: InputProps): ReactNode {
  const { say } = useLanguage();
  const { field, value, onChange } = props;
  if (field.Input) return <field.Input {...props} />;
  if (field.item) return field.item.kind === 'choice' ? <SeveralChoices {...props} /> : <ListInput {...props} />;
  if (!field.fields) return <LeafInput {...props} />;
  // A group that may be left out asks for nothing until it has been begun.
  const begun = field.required === true || Object.values(value ?? {}).some((each) => each != null && each !== '');
  const fields = begun
    ? field.fields
    : field.fields.map((each) => (each.kind === 'yesNo' ? each : { ...each, required: false }));
  return (
    <Fieldset legend={say(field.label)} p="xs">
      <FieldsInput fields={fields} values={(value ?? {}) as Values} onChange={onChange} />
    </Fieldset>
  );
}

interface Props {
  readonly fields: readonly Field[];
  readonly values: Values;
  readonly onChange: (values: Values) => void;
}

/** Short fields sit side by side, as many as fit. */
export function FieldsInput({ fields, values, onChange }: Props): ReactNode {
  return (
    <div className="fields">
      {fields
        .filter(({ hidden }) => !hidden)
        .map((field) => (
          <div key={field.name} data-wide={['text', 'shape', 'list'].includes(field.kind) || undefined}>
            <FieldInput
              field={field}
              value={values[field.name]}
              onChange={(value) => onChange({ ...values, [field.name]: value })}
            />
          </div>
        ))}
    </div>
  );
}
