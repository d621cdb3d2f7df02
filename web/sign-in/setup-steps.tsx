import { Group, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { toInput, type Field, type Values } from '../fields/field';
import { FieldsInput } from '../fields/fields-input';
import { KeptRegionInput } from '../fields/kept-region-input';
import { useChange, useDraft } from '../hub/changing';
import { graphql, type Named } from '../hub/graphql';
import { request } from '../hub/request';
import { useSession } from '../hub/session';
import { useLanguage, type Label } from '../language/language';
import { WORDS } from '../language/words';
import { Action } from '../parts/action';
import { Listing } from '../parts/listing';
import { InviteButton, ISSUE_LINK } from './invite';
import { EMAIL, ShortForm } from './parts';
import { NewPassword, WEAK_PASSWORD } from './password-field';
import { useAttempt } from './signing-in';

const CREATE = graphql('mutation FirstAgency($input: AgencyInput!) { createAgency(input: $input) { id } }');
const ADD = graphql(
  'mutation FirstMember($agencyId: ID!, $input: MemberInput!) { addMember(agencyId: $agencyId, input: $input) { id } }',
);

// prettier-ignore
const SAID = {
  create: { en: 'Create the agency', id: 'Buat instansi' },
  addMe: { en: 'Add me', id: 'Tambahkan saya' },
  add: { en: 'Add a person', id: 'Tambah orang' },
  go: { en: 'Carry on as myself', id: 'Lanjut sebagai diri saya' },
  back: { en: 'Only the hub administrator adds more agencies. To be that again, sign in with the token that the hub printed at its first start, or run “macs sign-in-link”.', id: 'Hanya administrator hub yang dapat menambah instansi. Untuk kembali ke peran itu, masuk dengan token yang tercetak saat hub pertama dijalankan, atau jalankan “macs sign-in-link”.' },
};

// prettier-ignore
const AGENCY: readonly Field[] = [
  { name: 'name', kind: 'line', required: true, label: { en: 'Agency’s name', id: 'Nama instansi' }, hint: { en: 'As it appears on forms', id: 'Sebagaimana tertulis di formulir' } },
  { name: 'code', kind: 'line', required: true, label: { en: 'Short code', id: 'Kode singkat' }, hint: { en: 'Such as BPBD-SLEMAN. It never changes.', id: 'Misalnya BPBD-SLEMAN. Tidak dapat diubah.' } },
  { name: 'region', kind: 'line', Input: KeptRegionInput, label: { en: 'Region that it coordinates', id: 'Wilayah yang dikoordinasikan' }, hint: { en: 'Only for an operations center, which then follows every incident there', id: 'Hanya untuk Pusdalops, yang lalu memantau semua insiden di wilayah itu' } },
];

const SELF: readonly Field[] = [
  { name: 'name', kind: 'line', required: true, label: { en: 'Your name', id: 'Nama Anda' } },
  { name: 'email', kind: 'email', required: true, label: EMAIL },
];

const COLLEAGUE: readonly Field[] = [
  { name: 'name', kind: 'line', required: true, label: WORDS.name },
  { name: 'email', kind: 'email', label: EMAIL },
];

export interface Person {
  readonly id: string;
  readonly name: string;
  readonly email: string | null;
}

interface StepProps {
  readonly draft: string;
  readonly fields: readonly Field[];
  readonly submit: Label;
  readonly change: Pick<ReturnType<typeof useChange>, 'sending' | 'error'>;
  readonly send: (input: Values) => Promise<unknown>;
}

function StepForm({ draft, fields, submit, change, send }: StepProps): ReactNode {
  const [values = {}, setValues] = useDraft<Values>(draft);
  return (
    <ShortForm
      submit={submit}
      attempt={{ isPending: change.sending, error: change.error }}
      onSubmit={() => void send(toInput(fields, values))}
    >
      <FieldsInput {...{ fields, values }} onChange={setValues} />
    </ShortForm>
  );
}

export function AgencyStep(): ReactNode {
  const change = useChange(CREATE);
  const send = ({ region, ...input }: Values): Promise<unknown> =>
    change.send({ input: { ...input, jurisdiction: region ? [region] : [] } as Named<'AgencyInput'> });
  return <StepForm draft="setup.agency" fields={AGENCY} submit={SAID.create} {...{ change, send }} />;
}

export function SelfStep({ agencyId }: { agencyId: string }): ReactNode {
  const change = useChange(ADD);
  const send = (input: Values): Promise<unknown> =>
    change.send({ agencyId, input: { ...input, administrator: true } as Named<'MemberInput'> });
  return <StepForm draft="setup.self" fields={SELF} submit={SAID.addMe} {...{ change, send }} />;
}

export function PeopleStep({ agencyId, people }: { agencyId: string; people: readonly Person[] }): ReactNode {
  return (
    <>
      {people.length > 0 && (
        <Listing
          rows={people}
          keyOf={({ id }) => id}
          columns={[
            { label: WORDS.name, cell: ({ name }) => name },
            { label: EMAIL, cell: ({ email }) => email },
          ]}
          actions={(member) => <InviteButton member={member} />}
        />
      )}
      <Group>
        <Action
          words={SAID.add}
          submit={WORDS.add}
          operation={ADD}
          fields={COLLEAGUE}
          draft="setup.colleague"
          variables={(input: Named<'MemberInput'>) => ({ agencyId, input })}
        />
      </Group>
    </>
  );
}

export function PasswordStep({ self }: { self: Person }): ReactNode {
  const { say } = useLanguage();
  const { authentication } = useSession();
  const [password, setPassword] = useState('');
  const attempt = useAttempt(async () => {
    const { issueSignInLink } = await request(ISSUE_LINK, { memberId: self.id, mail: false });
    await authentication.signIn({ link: issueSignInLink.secret, password }, '/open');
  });
  return (
    <Stack gap="xs">
      <ShortForm submit={SAID.go} attempt={attempt} onSubmit={() => attempt.mutate()} meanings={WEAK_PASSWORD}>
        <NewPassword email={self.email ?? ''} value={password} onChange={setPassword} />
      </ShortForm>
      <Text size="sm" c="dimmed">
        {say(SAID.back)}
      </Text>
    </Stack>
  );
}
