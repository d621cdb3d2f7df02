import { useState, type ReactNode } from 'react';
import { Revise } from '../forms/revise';
import { graphql, type Named, type ResultOf } from '../hub/graphql';
import { usePages } from '../hub/reading';
import { useViewer } from '../hub/session';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { Action } from '../parts/action';
import { Detail } from '../parts/detail';
import { Listing, type Column } from '../parts/listing';
import { Paged } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { SearchBox } from '../parts/search-box';
import { CHANNEL_FIELDS, CHANNEL_LABELS, MODES } from './channel-fields';

const CHANNELS = graphql(`
  query KeptChannels($text: String, $after: String) {
    radioChannels(text: $text, first: 50, after: $after) {
      nodes {
        id
        version
        name
        number
        section
        rxFrequency
        rxTone
        txFrequency
        txTone
        mode
        configuration
        displayName
        eligibleUsers
        remarks
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);
const REGISTER = graphql(
  'mutation AddChannel($input: RadioChannelInput!) { registerRadioChannel(input: $input) { id } }',
);
const REVISE = graphql(`
  mutation ReviseChannel($id: ID!, $version: Int!, $input: RadioChannelInput!) {
    reviseRadioChannel(id: $id, version: $version, input: $input) {
      id
    }
  }
`);
const RETIRE = graphql('mutation RetireChannel($id: ID!) { retireRadioChannel(id: $id) { id } }');

type Channel = ResultOf<typeof CHANNELS>['radioChannels']['nodes'][number];

// prettier-ignore
const SAYS = {
  title: { en: 'Radio channels', id: 'Saluran radio' },
  note: { en: 'An incident that your agency takes part in picks from these for its ICS 205.', id: 'Insiden yang ikut ditangani instansi Anda memilih dari daftar ini untuk ICS 205.' },
  none: { en: 'No channel is listed. Add one, or import an ICS 217A.', id: 'Belum ada saluran. Tambahkan, atau impor ICS 217A.' },
  noMatch: { en: 'No channel matches.', id: 'Tidak ada saluran yang cocok.' },
  add: { en: 'Add a channel', id: 'Tambah saluran' },
  edit: { en: 'Edit the channel', id: 'Ubah saluran' },
  retire: { en: 'Retire', id: 'Hentikan' },
  retiring: { en: 'It is taken off the list. Signed plans keep it.', id: 'Saluran dikeluarkan dari daftar. Rencana yang sudah ditandatangani tetap memuatnya.' },
};

function actionsOn(channel: Channel): ReactNode {
  const { id } = channel;
  return (
    <>
      <Revise
        name={`channel-edit.${id}`}
        title={SAYS.edit}
        fields={CHANNEL_FIELDS}
        saved={{ version: channel.version, values: channel }}
        operation={REVISE}
        variables={({ version, whole }) => ({ id, version, input: whole as Named<'RadioChannelInput'> })}
      />
      <Action words={SAYS.retire} confirm={SAYS.retiring} operation={RETIRE} variables={() => ({ id })} />
    </>
  );
}

export function Channels(): ReactNode {
  const { say } = useLanguage();
  const { readOnly } = useViewer();
  const [text, setText] = useState<string | null>(null);
  const pages = usePages(CHANNELS, { text }, (result) => result.radioChannels);
  const columns: Column<Channel>[] = [
    {
      label: WORDS.name,
      cell: ({ name, number, section, configuration }) => (
        <>
          {name}
          <Detail parts={[section, number, configuration]} />
        </>
      ),
    },
    {
      label: CHANNEL_LABELS.rxFrequency,
      cell: ({ rxFrequency, rxTone }) => (
        <>
          {rxFrequency}
          <Detail parts={[rxTone]} />
        </>
      ),
    },
    {
      label: CHANNEL_LABELS.txFrequency,
      cell: ({ txFrequency, txTone }) => (
        <>
          {txFrequency}
          <Detail parts={[txTone]} />
        </>
      ),
    },
    { label: CHANNEL_LABELS.mode, cell: ({ mode }) => mode && say(MODES[mode]) },
    {
      label: CHANNEL_LABELS.remarks,
      cell: ({ remarks, eligibleUsers }) => (
        <>
          {remarks}
          <Detail parts={[eligibleUsers]} />
        </>
      ),
    },
  ];
  const actions = (
    <>
      <SearchBox onSearch={setText} />
      {!readOnly && (
        <Action
          words={SAYS.add}
          operation={REGISTER}
          fields={CHANNEL_FIELDS}
          variables={(input: Named<'RadioChannelInput'>) => ({ input })}
          draft="channel.new"
          submit={WORDS.save}
          button={{ variant: 'filled' }}
        />
      )}
    </>
  );
  return (
    <Panel title={say(SAYS.title)} note={say(SAYS.note)} actions={actions}>
      <Paged pages={pages} empty={text ? SAYS.noMatch : SAYS.none}>
        {(rows) => (
          <Listing rows={rows} keyOf={({ id }) => id} columns={columns} actions={readOnly ? undefined : actionsOn} />
        )}
      </Paged>
    </Panel>
  );
}
