import { Fieldset, Select, Stack } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import type { InputProps, Values } from '../fields/field';
import { FieldsInput } from '../fields/fields-input';
import { graphql } from '../hub/graphql';
import { useGraph } from '../hub/reading';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';

const CHANNELS = graphql(`
  query ChannelsToPick($id: ID!, $text: String) {
    incident(id: $id) {
      radioChannels(text: $text) {
        nodes {
          id
          name
          retired
          rxFrequency
          agency {
            code
          }
        }
      }
    }
  }
`);

const LISTED = { en: 'Listed channel', id: 'Saluran terdaftar' };
const OR_TYPE = { en: 'Search, or describe one below', id: 'Cari, atau isi sendiri di bawah' };
const NONE = {
  en: 'No agency that takes part lists such a channel',
  id: 'Tidak ada instansi peserta yang mendaftarkan saluran ini',
};

/** What a line takes from the channel that it picks. */
const FROM_THE_LIST = ['name', 'rxFrequency', 'rxTone', 'txFrequency', 'txTone', 'mode'];

/** A line of the ICS 205: one of the agencies' listed channels, or one that is described here. */
export function ChannelInput({ field, value, onChange }: InputProps): ReactNode {
  const { say } = useLanguage();
  const line = (value ?? {}) as Values & {
    channelId?: string | null;
    name?: string | null;
    rxFrequency?: string | null;
  };
  const picked = line.channelId
    ? { value: line.channelId, label: [line.name, line.rxFrequency].filter(Boolean).join(' · ') }
    : null;
  const [search, setSearch] = useState('');
  const [text] = useDebouncedValue(search === picked?.label ? '' : search.trim(), 250);
  const found = useGraph(CHANNELS, { id: useIncident().id, text: text || null }).data?.incident?.radioChannels?.nodes;
  const others = (found ?? [])
    .filter(({ id, retired }) => !retired && id !== line.channelId)
    .map(({ id, name, rxFrequency, agency }) => ({
      value: id,
      label: [name, rxFrequency, agency.code].filter(Boolean).join(' · '),
    }));

  function pick(channelId: string | null): void {
    const { name, rxFrequency } = found?.find(({ id }) => id === channelId) ?? {};
    onChange({
      ...line,
      ...Object.fromEntries(FROM_THE_LIST.map((each) => [each, null])),
      channelId,
      name,
      rxFrequency,
    });
  }

  const fields = (field.fields ?? [])
    .filter(({ name }) => !picked || !FROM_THE_LIST.includes(name))
    .map((each) => (each.name === 'name' ? { ...each, required: true } : each));
  return (
    <Fieldset legend={say(field.label)} p="xs">
      <Stack gap="xs">
        <Select
          label={say(LISTED)}
          placeholder={say(OR_TYPE)}
          searchable
          clearable
          clearButtonProps={{ 'aria-label': say(WORDS.remove), 'aria-hidden': false, tabIndex: 0 }}
          data={picked ? [picked, ...others] : others}
          filter={({ options }) => options}
          nothingFoundMessage={say(found ? NONE : WORDS.loading)}
          value={line.channelId ?? null}
          onSearchChange={setSearch}
          onChange={pick}
        />
        <FieldsInput fields={fields} values={line} onChange={onChange} />
      </Stack>
    </Fieldset>
  );
}
