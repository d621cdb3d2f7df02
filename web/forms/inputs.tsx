/** The few values that need more than their kind's own input, by the name of their type. */
import { Fieldset, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Field, InputProps, Values } from '../fields/field';
import { FieldInput, FieldsInput } from '../fields/fields-input';
import { useLanguage } from '../language/language';
import { AttachmentInput } from './attachment-input';
import type { FormField } from './blocks';
import { ChannelInput } from './channel-input';

const NO_AIRCRAFT = {
  en: 'None is on the incident or on its way. Each one that is gets a line here.',
  id: 'Belum ada yang berada di lokasi atau dalam perjalanan. Setiap pesawat akan tercantum di sini.',
};

const TYPED_OF_AIRCRAFT = ['registration', 'make', 'base', 'remarks'];

/** The hub lists every aircraft on the roster, so none is picked, added or removed. */
function AircraftInput({ field, value, onChange }: InputProps): ReactNode {
  const { say } = useLanguage();
  const lines = (value ?? []) as (Values & { name: string; kind: string })[];
  const fields = field.item?.fields?.filter(({ name }) => TYPED_OF_AIRCRAFT.includes(name)) ?? [];
  if (lines.length === 0) return <span className="unknown">{say(NO_AIRCRAFT)}</span>;
  return (
    <Stack gap="xs">
      {lines.map((line, index) => (
        <Fieldset key={index} legend={`${line.name} · ${line.kind}`} p="xs">
          <FieldsInput
            fields={fields}
            values={line}
            onChange={(changed) => onChange(lines.with(index, { ...line, ...changed }))}
          />
        </Fieldset>
      ))}
    </Stack>
  );
}

/** A new objective takes the next number. */
function ObjectivesInput({ field, value, onChange }: InputProps): ReactNode {
  const numbered = (changed: unknown): void => {
    const lines = changed as ({ number?: number | null } | null)[];
    onChange(lines.map((line) => line ?? { number: Math.max(0, ...lines.map((each) => each?.number ?? 0)) + 1 }));
  };
  return <FieldInput field={{ ...field, Input: undefined }} value={value} onChange={numbered} />;
}

/** The objective's words are the ICS 202's. */
function StrategyInput({ field, value, onChange }: InputProps): ReactNode {
  const fields = field.fields?.filter(({ name }) => name !== 'objective');
  return (
    <Stack gap={0}>
      <Text size="sm" fw={600} className="prose">
        {(value as { objective?: string } | null)?.objective}
      </Text>
      <FieldInput field={{ ...field, fields, Input: undefined }} value={value} onChange={onChange} />
    </Stack>
  );
}

const BY_TYPE: Partial<Record<string, Field['Input']>> = {
  attachment: AttachmentInput,
  ChannelUse: ChannelInput,
  Ics234Line: StrategyInput,
  '[Ics220Aircraft]': AircraftInput,
  '[Objective]': ObjectivesInput,
};

export function withInputs(field: FormField): FormField {
  const { type, item, fields } = field;
  return { ...field, Input: BY_TYPE[type], item: item && withInputs(item), fields: fields?.map(withInputs) };
}
