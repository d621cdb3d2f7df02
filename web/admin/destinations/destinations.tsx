import { useState, type ReactNode } from 'react';
import { optionsOf, type Field } from '../../fields/field';
import { graphql, type Named } from '../../hub/graphql';
import { usePages } from '../../hub/reading';
import { usePacedRefetch } from '../../hub/refreshing';
import { useViewer } from '../../hub/session';
import { useLanguage } from '../../language/language';
import { WORDS } from '../../language/words';
import { Action } from '../../parts/action';
import { useEvery } from '../../parts/every';
import { Paged } from '../../parts/loaded';
import { Panel } from '../../parts/panel';
import { useAdministered } from '../context';
import { Secret } from '../secret';
import { SELECTION_FIELD } from '../selection';
import { DestinationCard } from './card';
import { DESTINATION, LANGUAGES } from './destination';

/** No subscription tells of deliveries, and whoever has just resumed one wants to see its backlog go. */
const REFRESH_INTERVAL = 5000;

const DESTINATIONS = graphql(
  `
    query Destinations($code: String!, $after: String) {
      agency(code: $code) {
        destinations(first: 20, after: $after) {
          nodes {
            ...ManagedDestination
          }
          pageInfo {
            hasNextPage
            endCursor
          }
        }
      }
    }
  `,
  [DESTINATION],
);
const ADD_WEBHOOK = graphql(
  'mutation AddWebhook($agencyId: ID!, $input: WebhookInput!) { addWebhook(agencyId: $agencyId, input: $input) { secret } }',
);
const ADD_MAILBOX = graphql(
  'mutation AddMailbox($agencyId: ID!, $input: MailboxInput!) { addMailbox(agencyId: $agencyId, input: $input) { id } }',
);

// prettier-ignore
const SAYS = {
  title: { en: 'Destinations', id: 'Tujuan kirim' },
  note: { en: 'Each gets every ICS 209 approved after it was added, as far as your agency may see it.', id: 'Masing-masing menerima setiap ICS 209 yang disetujui sejak ditambahkan, sebatas yang boleh dilihat instansi Anda.' },
  none: { en: 'Reports go nowhere else yet. Add a mailbox for people, or a webhook for another system.', id: 'Laporan belum dikirim ke tempat lain. Tambahkan kotak surat untuk orang, atau webhook untuk sistem lain.' },
  addWebhook: { en: 'Add a webhook', id: 'Tambah webhook' },
  addMailbox: { en: 'Add a mailbox', id: 'Tambah kotak surat' },
  secret: { en: 'The webhook’s signing secret', id: 'Kunci tanda tangan webhook' },
};

// prettier-ignore
const WEBHOOK: readonly Field[] = [
  { name: 'url', kind: 'line', required: true, label: { en: 'URL', id: 'URL' }, hint: { en: 'Use https://, or anyone on the way can read the reports.', id: 'Gunakan https://, agar laporan tidak terbaca di perjalanan.' } },
  SELECTION_FIELD,
];
// prettier-ignore
const MAILBOX: readonly Field[] = [
  { name: 'address', kind: 'email', required: true, label: { en: 'E-mail address', id: 'Alamat e-mail' } },
  { name: 'language', kind: 'choice', required: true, options: optionsOf(LANGUAGES), label: { en: 'Language', id: 'Bahasa' } },
  SELECTION_FIELD,
];

export function Destinations(): ReactNode {
  const { say, language } = useLanguage();
  const { readOnly } = useViewer();
  const { id: agencyId, code } = useAdministered();
  const [secret, setSecret] = useState<string | null>(null);
  const pages = usePages(DESTINATIONS, { code }, (result) => result.agency?.destinations);
  useEvery(REFRESH_INTERVAL, usePacedRefetch(pages));
  const actions = !readOnly && (
    <>
      <Action
        words={SAYS.addMailbox}
        operation={ADD_MAILBOX}
        fields={MAILBOX}
        initial={{ language }}
        variables={(input: Named<'MailboxInput'>) => ({ agencyId, input })}
        draft={`agency.${agencyId}.mailbox`}
        submit={WORDS.save}
      />
      <Action
        words={SAYS.addWebhook}
        operation={ADD_WEBHOOK}
        fields={WEBHOOK}
        variables={(input: Named<'WebhookInput'>) => ({ agencyId, input })}
        onDone={({ addWebhook }) => setSecret(addWebhook.secret)}
        submit={WORDS.save}
      />
    </>
  );
  return (
    <Panel title={say(SAYS.title)} note={say(SAYS.note)} actions={actions}>
      <Paged pages={pages} empty={SAYS.none}>
        {(destinations) =>
          destinations.map((each) => <DestinationCard key={each.id} destination={each} onSecret={setSecret} />)
        }
      </Paged>
      <Secret title={SAYS.secret} secret={secret} onClose={() => setSecret(null)} />
    </Panel>
  );
}
