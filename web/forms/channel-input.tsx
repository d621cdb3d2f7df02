import { Fieldset, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import type { InputProps, Values } from '../fields/field';
import { FieldsInput } from '../fields/fields-input';
import { Picker } from '../fields/picker';
import { useSearch } from '../fields/search';
import { graphql } from '../hub/graphql';
import { useGraph } from '../hub/reading';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';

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
        pageInfo {
          hasNextPage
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
  const search = useSearch();
  const reading = useGraph(CHANNELS, { id: useIncident().id, text: search.text });
  const found = reading.data?.incident?.radioChannels?.nodes;
  const usable = (found ?? [])
    .filter(({ retired }) => !retired)
    .map(({ id, name, rxFrequency, agency }) => ({
      value: id,
      label: [name, rxFrequency, agency.code].filter(Boolean).join(' · '),
      names: [name],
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
        <Picker
          {...{ search, reading }}
          more={reading.data?.incident?.radioChannels?.pageInfo.hasNextPage}
          label={say(LISTED)}
          placeholder={say(OR_TYPE)}
          found={usable}
          nothing={NONE}
          chosen={picked}
          onChoose={(choice) => pick(choice?.value ?? null)}
        />
        <FieldsInput fields={fields} values={line} onChange={onChange} />
      </Stack>
    </Fieldset>
  );
}
