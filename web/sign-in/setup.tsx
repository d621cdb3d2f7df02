import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { graphql, type ResultOf } from '../hub/graphql';
import { useGraph } from '../hub/reading';
import { useLanguage, type Label } from '../language/language';
import { Empty, Loaded } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { Tag } from '../parts/tag';
import { NarrowScreen } from './parts';
import { AgencyStep, PasswordStep, PeopleStep, SelfStep } from './setup-steps';

const FIRST_AGENCY = graphql(`
  query Setup {
    agencies(first: 1) {
      nodes {
        id
        name
        code
        members(first: 200) {
          nodes {
            id
            name
            email
            active
            administrator
            signIn {
              hasPassword
            }
          }
        }
      }
    }
  }
`);

// prettier-ignore
const SAID = {
  title: { en: 'Set up the hub', id: 'Siapkan hub' },
  note: { en: 'Four short steps, and you can open your first incident.', id: 'Empat langkah singkat, lalu Anda dapat membuka insiden pertama.' },
  done: { en: 'Done', id: 'Selesai' },
  finished: { en: 'This hub has been set up. Agencies and their members are under Administration.', id: 'Hub ini sudah disiapkan. Instansi dan anggotanya ada di menu Administrasi.' },
  board: { en: 'Go to the board', id: 'Buka papan' },
};

// prettier-ignore
const STEPS = {
  agency: [{ en: '1. Your agency', id: '1. Instansi Anda' }, { en: 'The organization that you respond for. Others can be added later.', id: 'Organisasi tempat Anda bertugas. Instansi lain dapat ditambahkan nanti.' }],
  self: [{ en: '2. You', id: '2. Anda' }, { en: 'The hub administrator signs nothing, so you work as a member of your agency, and administer it.', id: 'Administrator hub tidak menandatangani apa pun, jadi Anda bekerja sebagai anggota sekaligus administrator instansi Anda.' }],
  people: [{ en: '3. Invite your people', id: '3. Undang rekan Anda' }, { en: 'Add each one, and give them a sign-in link. This can wait.', id: 'Tambahkan satu per satu, lalu beri tautan masuk. Ini bisa dilakukan nanti.' }],
  password: [{ en: '4. Choose your password', id: '4. Buat kata sandi Anda' }, { en: 'You then carry on under your own name.', id: 'Setelah itu Anda melanjutkan atas nama sendiri.' }],
} as const;

interface StepProps {
  readonly words: readonly [title: Label, note: Label];
  /** What it came to, once it is done. */
  readonly outcome?: string;
  readonly children: ReactNode;
}

function Step({ words: [title, note], outcome, children }: StepProps): ReactNode {
  const { say } = useLanguage();
  return (
    <Panel title={say(title)} note={outcome ?? say(note)} actions={outcome && <Tag tone="good" words={SAID.done} />}>
      {!outcome && children}
    </Panel>
  );
}

/** Where it stands is read from the hub, so it can be left and taken up again. */
function Steps({ agencies }: ResultOf<typeof FIRST_AGENCY>): ReactNode {
  const { say } = useLanguage();
  const [agency] = agencies.nodes;
  const members = agency?.members?.nodes.filter(({ active }) => active) ?? [];
  const self = members.find(({ administrator, email }) => administrator && email);
  if (self?.signIn?.hasPassword) {
    return (
      <Empty words={SAID.finished}>
        <Button component={Link} href="~/">
          {say(SAID.board)}
        </Button>
      </Empty>
    );
  }
  return (
    <>
      <Step words={STEPS.agency} outcome={agency && `${agency.name} (${agency.code})`}>
        <AgencyStep />
      </Step>
      <Step words={STEPS.self} outcome={self && `${self.name}, ${self.email ?? ''}`}>
        {agency && <SelfStep agencyId={agency.id} />}
      </Step>
      <Step words={STEPS.people}>
        {agency && self && <PeopleStep agencyId={agency.id} people={members.filter((each) => each !== self)} />}
      </Step>
      <Step words={STEPS.password}>{self && <PasswordStep self={self} />}</Step>
    </>
  );
}

export default function Setup(): ReactNode {
  const { say } = useLanguage();
  return (
    <NarrowScreen title={say(SAID.title)} note={say(SAID.note)} width={640}>
      <Loaded reading={useGraph(FIRST_AGENCY, {})}>{(data) => <Steps {...data} />}</Loaded>
    </NarrowScreen>
  );
}
