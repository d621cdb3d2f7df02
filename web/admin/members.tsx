import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { changesIn, type Field } from '../fields/field';
import { graphql, type Named, type ResultOf } from '../hub/graphql';
import { usePages } from '../hub/reading';
import { useViewer } from '../hub/session';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { Action } from '../parts/action';
import { Listing, type Column } from '../parts/listing';
import { Paged } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { Tag } from '../parts/tag';
import { InviteButton } from '../sign-in/invite';
import { useAdministered } from './context';

export const MEMBERS = graphql(`
  query AdministeredMembers($code: String!, $after: String) {
    agency(code: $code) {
      members(first: 100, after: $after) {
        nodes {
          id
          name
          email
          administrator
          active
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);
const ADD = graphql(
  'mutation AddMember($agencyId: ID!, $input: MemberInput!) { addMember(agencyId: $agencyId, input: $input) { id } }',
);
const UPDATE = graphql(
  'mutation EditMember($id: ID!, $input: MemberEditInput!) { updateMember(id: $id, input: $input) { id } }',
);
const DEACTIVATE = graphql('mutation Deactivate($id: ID!) { deactivateMember(id: $id) { id } }');
const REACTIVATE = graphql('mutation Reactivate($id: ID!) { reactivateMember(id: $id) { id } }');

type Member = NonNullable<NonNullable<ResultOf<typeof MEMBERS>['agency']>['members']>['nodes'][number];

// prettier-ignore
const SAYS = {
  title: { en: 'Members', id: 'Anggota' },
  note: { en: 'Add someone, then give them a sign-in link. What they may sign comes from their position on each incident.', id: 'Tambahkan orangnya, lalu berikan tautan masuk. Wewenang tanda tangan mengikuti jabatannya di tiap insiden.' },
  none: { en: 'This agency has no member yet. Add its administrator first.', id: 'Instansi ini belum memiliki anggota. Tambahkan administratornya dahulu.' },
  add: { en: 'Add a member', id: 'Tambah anggota' },
  email: { en: 'E-mail', id: 'E-mail' },
  administrator: { en: 'Administrator', id: 'Administrator' },
  active: { en: 'Active', id: 'Aktif' },
  inactive: { en: 'Deactivated', id: 'Nonaktif' },
  deactivate: { en: 'Deactivate', id: 'Nonaktifkan' },
  reactivate: { en: 'Reactivate', id: 'Aktifkan lagi' },
};

const FIELDS: readonly Field[] = [
  { name: 'name', kind: 'line', required: true, label: WORDS.name },
  { name: 'email', kind: 'email', label: SAYS.email },
  { name: 'administrator', kind: 'yesNo', required: true, label: SAYS.administrator },
];

const COLUMNS: readonly Column<Member>[] = [
  { label: WORDS.name, cell: ({ name }) => name },
  { label: SAYS.email, cell: ({ email }) => email },
  {
    label: WORDS.status,
    cell: ({ active, administrator }) => (
      <Group gap={4}>
        {active ? <Tag tone="good" words={SAYS.active} /> : <Tag tone="locked" words={SAYS.inactive} />}
        {administrator && <Tag words={SAYS.administrator} />}
      </Group>
    ),
  },
];

function Controls({ member }: { member: Member }): ReactNode {
  const { id, name } = member;
  const isSelf = useViewer().id === id;
  if (!member.active) return <Action words={SAYS.reactivate} operation={REACTIVATE} variables={() => ({ id })} />;
  return (
    <>
      {!isSelf && (
        <Action
          words={SAYS.deactivate}
          confirm={{
            en: `${name} is signed out, their tokens are revoked and their positions on every incident are vacated. What they signed stands.`,
            id: `${name} dikeluarkan dari sesi, tokennya dicabut, dan jabatannya di semua insiden dikosongkan. Yang sudah ditandatangani tetap berlaku.`,
          }}
          operation={DEACTIVATE}
          variables={() => ({ id })}
        />
      )}
      <InviteButton member={member} />
      <Action
        words={WORDS.edit}
        operation={UPDATE}
        fields={FIELDS}
        initial={member}
        variables={(input: Named<'MemberEditInput'>) => ({ id, input: changesIn(input, FIELDS, member) })}
        draft={`member.${id}`}
        submit={WORDS.save}
      />
    </>
  );
}

export function Members(): ReactNode {
  const { say } = useLanguage();
  const { readOnly } = useViewer();
  const { id: agencyId, code } = useAdministered();
  const pages = usePages(MEMBERS, { code }, (result) => result.agency?.members);
  const add = !readOnly && (
    <Action
      words={SAYS.add}
      operation={ADD}
      fields={FIELDS}
      variables={(input: Named<'MemberInput'>) => ({ agencyId, input })}
      draft={`agency.${agencyId}.member`}
      submit={WORDS.save}
      button={{ variant: 'filled' }}
    />
  );
  return (
    <Panel title={say(SAYS.title)} note={say(SAYS.note)} actions={add}>
      <Paged pages={pages} empty={SAYS.none}>
        {(rows) => (
          <Listing
            rows={rows}
            keyOf={({ id }) => id}
            columns={COLUMNS}
            actions={readOnly ? undefined : (member) => <Controls member={member} />}
          />
        )}
      </Paged>
    </Panel>
  );
}
