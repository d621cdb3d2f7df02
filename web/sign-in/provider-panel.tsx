import { Button, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Field } from '../fields/field';
import { graphql, type Named } from '../hub/graphql';
import { useGraph } from '../hub/reading';
import { post } from '../hub/request';
import { useSession } from '../hub/session';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { Action } from '../parts/action';
import { Loaded } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { Problem } from '../parts/problem';
import { Tag } from '../parts/tag';
import { Copyable, hubUrl } from './copyable';
import { useAttempt } from './signing-in';

const PROVIDER = graphql(`
  query AgencyProvider($code: String!) {
    agency(code: $code) {
      identityProvider {
        issuer
        clientId
      }
    }
  }
`);

const SET = graphql(`
  mutation SetIdentityProvider($agencyId: ID!, $input: IdentityProviderInput!) {
    setIdentityProvider(agencyId: $agencyId, input: $input) {
      id
    }
  }
`);

const REMOVE = graphql(`
  mutation RemoveIdentityProvider($agencyId: ID!) {
    removeIdentityProvider(agencyId: $agencyId) {
      id
    }
  }
`);

// prettier-ignore
const SAID = {
  title: { en: 'Single sign-on', id: 'Masuk dengan akun instansi' },
  note: { en: 'Members sign in through your OpenID Connect provider, and are recognised by their verified e-mail address.', id: 'Anggota masuk lewat penyedia OpenID Connect instansi, dan dikenali dari alamat e-mail yang terverifikasi.' },
  none: { en: 'There is no provider yet. Register the hub with yours, using the address below.', id: 'Belum ada penyedia. Daftarkan hub pada penyedia Anda dengan alamat di bawah ini.' },
  redirect: { en: 'Redirect URI', id: 'URI pengalihan' },
  set: { en: 'Set the provider', id: 'Atur penyedia' },
  remove: { en: 'Remove the provider', id: 'Hapus penyedia' },
  removal: { en: 'Everyone who signed in through it is signed out, and will need a password or a sign-in link.', id: 'Semua yang masuk lewat penyedia ini akan dikeluarkan, dan memerlukan kata sandi atau tautan masuk.' },
  check: { en: 'Check the connection', id: 'Periksa sambungan' },
  reached: { en: 'The provider answers', id: 'Penyedia menjawab' },
};

// prettier-ignore
const FIELDS: readonly Field[] = [
  { name: 'issuer', kind: 'line', required: true, label: { en: 'Issuer', id: 'Penerbit (issuer)' }, hint: { en: 'Such as https://id.example.org', id: 'Misalnya https://id.example.org' } },
  { name: 'clientId', kind: 'line', required: true, label: { en: 'Client id', id: 'ID klien' }, hint: { en: 'As the provider gave it', id: 'Sesuai yang diberikan penyedia' } },
  { name: 'clientSecret', kind: 'password', required: true, label: { en: 'Client secret', id: 'Rahasia klien' }, hint: { en: 'It is never shown again', id: 'Tidak akan ditampilkan lagi' } },
];

function Check({ agencyId }: { agencyId: string }): ReactNode {
  const { say } = useLanguage();
  const check = useAttempt(() => post(`session/providers/${agencyId}`, {}));
  return (
    <>
      <Group gap="xs">
        <Button variant="default" loading={check.isPending} onClick={() => check.mutate()}>
          {say(SAID.check)}
        </Button>
        <span role="status">{check.isSuccess && <Tag tone="good" words={SAID.reached} />}</span>
      </Group>
      <Problem error={check.error} />
    </>
  );
}

/** An agency's OpenID Connect provider. For its administrators. */
export function ProviderPanel({ agency }: { agency: { readonly id: string; readonly code: string } }): ReactNode {
  const { say } = useLanguage();
  const { viewer } = useSession();
  const { id: agencyId, code } = agency;
  const reading = useGraph(PROVIDER, { code });
  const provider = reading.data?.agency?.identityProvider;
  const actions = reading.data && !viewer?.readOnly && (
    <>
      <Action
        words={SAID.set}
        submit={WORDS.save}
        operation={SET}
        fields={FIELDS}
        initial={provider ?? {}}
        variables={(input: Named<'IdentityProviderInput'>) => ({ agencyId, input })}
      />
      {provider && (
        <Action words={SAID.remove} confirm={SAID.removal} operation={REMOVE} variables={() => ({ agencyId })} />
      )}
    </>
  );
  return (
    <Panel title={say(SAID.title)} note={say(SAID.note)} actions={actions}>
      <Loaded reading={reading}>
        {() => (
          <Stack gap="xs" maw={720}>
            <Text style={{ overflowWrap: 'anywhere' }}>
              {provider ? `${provider.issuer} · ${provider.clientId}` : say(SAID.none)}
            </Text>
            <Copyable label={SAID.redirect} value={`${hubUrl()}/session/providers/${agencyId}/callback`} />
            {provider && <Check key={provider.issuer} agencyId={agencyId} />}
          </Stack>
        )}
      </Loaded>
    </Panel>
  );
}
