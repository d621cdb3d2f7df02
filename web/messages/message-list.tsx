import { useState, type ReactNode } from 'react';
import { graphql } from '../hub/graphql';
import { usePages } from '../hub/reading';
import { useRefreshedBy } from '../hub/refreshing';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { Paged } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { Switcher } from '../parts/switcher';
import { MESSAGE, Thread } from './thread';
import { WriteMessage } from './writing';

const MESSAGES = graphql(
  `
    query Messages($id: ID!, $mine: Boolean, $after: String) {
      incident(id: $id) {
        messages(mine: $mine, first: 20, after: $after) {
          nodes {
            ...Thread
          }
          pageInfo {
            hasNextPage
            endCursor
          }
        }
      }
    }
  `,
  [MESSAGE],
);
const CHANGED = graphql('subscription MessageChanged($id: ID!) { myMessageChanged(incidentId: $id) { id } }');

const TITLE = { en: 'General messages', id: 'Pesan umum' };
const SHOWN = { mine: { en: 'Mine', id: 'Pesan saya' }, all: { en: 'All', id: 'Semua' } };
const EMPTY = {
  mine: {
    en: 'You have no message here. One that comes for you appears at once.',
    id: 'Belum ada pesan untuk Anda. Pesan yang masuk langsung tampil di sini.',
  },
  all: { en: 'No message has been written yet.', id: 'Belum ada pesan.' },
};

export function MessageList(): ReactNode {
  const { id, mayContribute } = useIncident();
  const { say } = useLanguage();
  const [shown, setShown] = useState<keyof typeof SHOWN>('mine');
  const pages = usePages(MESSAGES, { id, mine: shown === 'mine' }, ({ incident }) => incident?.messages);
  useRefreshedBy(CHANGED, { id });
  return (
    <Panel title={say(TITLE)} actions={mayContribute && <WriteMessage />}>
      <Switcher choices={SHOWN} value={shown} onChange={setShown} />
      <Paged pages={pages} empty={EMPTY[shown]}>
        {(messages) => messages.map((message) => <Thread key={message.id} message={message} />)}
      </Paged>
    </Panel>
  );
}
