import { NativeSelect } from '@mantine/core';
import { useContext, useState, type ReactNode } from 'react';
import type { Field } from '../fields/field';
import { graphql, type Named, type ResultOf } from '../hub/graphql';
import { usePages, useWholeList } from '../hub/reading';
import { useViewer } from '../hub/session';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { Action } from '../parts/action';
import { Listing, type Column } from '../parts/listing';
import { Empty, Loaded, Paged } from '../parts/loaded';
import { useNow } from '../parts/now';
import { Panel } from '../parts/panel';
import { Tag } from '../parts/tag';
import { AdministeredContext } from './context';
import { MEMBERS } from './members';
import { Secret } from './secret';

const TOKENS = graphql(`
  query MemberTokens($id: ID!, $after: String) {
    member(id: $id) {
      tokens(first: 50, after: $after) {
        nodes {
          id
          label
          readOnly
          issuedAt
          expiresAt
          revokedAt
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);
const ISSUE = graphql(
  'mutation IssueToken($memberId: ID!, $input: TokenInput!) { issueToken(memberId: $memberId, input: $input) { secret } }',
);
const REVOKE = graphql('mutation RevokeToken($id: ID!) { revokeToken(id: $id) { id } }');

type Token = NonNullable<NonNullable<ResultOf<typeof TOKENS>['member']>['tokens']>['nodes'][number];

// prettier-ignore
const SAYS = {
  title: { en: 'Tokens', id: 'Token' },
  note: { en: 'A token lets a program, or a wall display, act as one member. People sign in with a link or a password instead.', id: 'Token memungkinkan program atau layar dinding bertindak sebagai seorang anggota. Orang masuk dengan tautan atau kata sandi.' },
  member: { en: 'Member', id: 'Anggota' },
  nobody: { en: 'A token belongs to a member. Add one first.', id: 'Token dimiliki oleh anggota. Tambahkan anggota dahulu.' },
  none: { en: 'This member has no token.', id: 'Anggota ini tidak memiliki token.' },
  issue: { en: 'Issue a token', id: 'Terbitkan token' },
  issued: { en: 'New token', id: 'Token baru' },
  label: { en: 'What it is for', id: 'Kegunaan' },
  readOnly: { en: 'Read-only', id: 'Hanya baca' },
  issuedAt: { en: 'Issued', id: 'Diterbitkan' },
  expiresAt: { en: 'Expires', id: 'Kedaluwarsa pada' },
  never: { en: 'Never', id: 'Tanpa batas' },
  working: { en: 'Working', id: 'Berlaku' },
  expired: { en: 'Expired', id: 'Kedaluwarsa' },
  revoked: { en: 'Revoked', id: 'Dicabut' },
  revoke: { en: 'Revoke', id: 'Cabut' },
};

const FIELDS: readonly Field[] = [
  { name: 'label', kind: 'line', required: true, label: SAYS.label },
  { name: 'expiresAt', kind: 'instant', label: SAYS.expiresAt },
  { name: 'readOnly', kind: 'yesNo', required: true, label: SAYS.readOnly },
];

function TokensOf({ memberId, picker }: { memberId: string; picker?: ReactNode }): ReactNode {
  const { say, time } = useLanguage();
  const { readOnly } = useViewer();
  const now = useNow();
  const [secret, setSecret] = useState<string | null>(null);
  const pages = usePages(TOKENS, { id: memberId }, (result) => result.member?.tokens);
  const works = ({ revokedAt, expiresAt }: Token): boolean =>
    !revokedAt && !(expiresAt && Date.parse(expiresAt) <= now);
  const columns: Column<Token>[] = [
    {
      label: SAYS.label,
      cell: (token) => (
        <>
          {token.label} {token.readOnly && <Tag words={SAYS.readOnly} />}
        </>
      ),
    },
    { label: SAYS.issuedAt, cell: ({ issuedAt }) => time(issuedAt) },
    { label: SAYS.expiresAt, cell: ({ expiresAt }) => (expiresAt ? time(expiresAt) : say(SAYS.never)) },
    {
      label: WORDS.status,
      cell: (token) =>
        works(token) ? (
          <Tag tone="good" words={SAYS.working} />
        ) : (
          <Tag tone="locked" words={token.revokedAt ? SAYS.revoked : SAYS.expired} />
        ),
    },
  ];
  const revoke = (token: Token): ReactNode =>
    works(token) && (
      <Action
        words={SAYS.revoke}
        confirm={{
          en: `Whatever uses “${token.label}” stops working at once.`,
          id: `Apa pun yang memakai “${token.label}” langsung berhenti berfungsi.`,
        }}
        operation={REVOKE}
        variables={() => ({ id: token.id })}
      />
    );
  const issue = !readOnly && (
    <Action
      words={SAYS.issue}
      operation={ISSUE}
      fields={FIELDS}
      variables={(input: Named<'TokenInput'>) => ({ memberId, input })}
      onDone={({ issueToken }) => setSecret(issueToken.secret)}
      button={{ variant: 'filled' }}
    />
  );
  return (
    <Panel title={say(SAYS.title)} note={say(SAYS.note)} actions={issue}>
      {picker}
      <Paged pages={pages} empty={SAYS.none}>
        {(rows) => (
          <Listing rows={rows} keyOf={({ id }) => id} columns={columns} actions={readOnly ? undefined : revoke} />
        )}
      </Paged>
      <Secret title={SAYS.issued} secret={secret} onClose={() => setSecret(null)} />
    </Panel>
  );
}

function TokensIn({ code }: { code: string }): ReactNode {
  const { say } = useLanguage();
  const [chosen, choose] = useState(useViewer().id);
  return (
    <Loaded reading={useWholeList(MEMBERS, { code }, (result) => result.agency?.members)}>
      {(members) => {
        const data = members.filter(({ active }) => active).map(({ id, name }) => ({ value: id, label: name }));
        const memberId = (data.find(({ value }) => value === chosen) ?? data[0])?.value;
        if (!memberId) return <Empty words={SAYS.nobody} />;
        const picker = (
          <NativeSelect
            maw={320}
            label={say(SAYS.member)}
            data={data}
            value={memberId}
            onChange={({ target }) => choose(target.value)}
          />
        );
        return <TokensOf memberId={memberId} picker={picker} />;
      }}
    </Loaded>
  );
}

/** With no agency chosen, the hub administrator's own. */
export function Tokens(): ReactNode {
  const agency = useContext(AdministeredContext);
  const { id } = useViewer();
  return agency ? <TokensIn code={agency.code} /> : <TokensOf memberId={id} />;
}
