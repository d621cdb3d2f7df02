import { Select } from '@mantine/core';
import { useEffect, useState, type ReactNode } from 'react';
import type { Field, InputProps } from '../fields/field';
import { useCaption } from '../fields/leaf-inputs';
import { graphql } from '../hub/graphql';
import { useGraph, usePages, type Pages } from '../hub/reading';
import { useSession } from '../hub/session';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { ORGANIZATION } from './roster';

const AGENCIES = graphql(`
  query AgenciesToPick($after: String) {
    agencies(after: $after) {
      nodes {
        id
        code
        name
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);
const COLLEAGUES = graphql(`
  query Colleagues($code: String!, $after: String) {
    agency(code: $code) {
      members(after: $after) {
        nodes {
          id
          name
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

const NOTHING = { en: 'Nothing matches', id: 'Tidak ada yang cocok' };
const BY_CODE = { en: 'The member with this code', id: 'Anggota dengan kode ini' };

/** A list that is searched as it is typed must be whole. */
function useEvery<N>({ data, more, loadingMore, error }: Pages<N>): N[] | undefined {
  useEffect(() => {
    if (!loadingMore && !error) more?.();
  });
  return data;
}

function AgencyInput({ field, value, onChange }: InputProps): ReactNode {
  const { say } = useLanguage();
  const { leadAgency } = useIncident();
  const agencies = useEvery(usePages(AGENCIES, {}, (result) => result.agencies));
  const others = agencies?.filter(({ id }) => id !== leadAgency?.id);
  return (
    <Select
      {...useCaption(field)}
      searchable
      limit={50}
      nothingFoundMessage={say(agencies ? NOTHING : WORDS.loading)}
      data={others?.map(({ id, code, name }) => ({ value: id, label: `${name} (${code})` }))}
      value={(value as string | undefined) ?? null}
      onChange={onChange}
    />
  );
}

/** An agency's people are listed only to its own members, so anyone else is named by the code that they pass on. */
function PersonInput({ field, value, onChange }: InputProps): ReactNode {
  const { say } = useLanguage();
  const code = useSession().viewer?.agency.code ?? '';
  const colleagues = useEvery(usePages(COLLEAGUES, { code }, ({ agency }) => agency?.members));
  const holders = useGraph(ORGANIZATION, { id: useIncident().id }).data?.incident?.organization ?? [];
  const [search, setSearch] = useState('');
  const chosen = (value as string | undefined) ?? null;
  const people = new Map<string, string>([
    ...holders.map(({ member }) => [member.id, `${member.name} (${member.agency.code})`] as const),
    ...(colleagues ?? []).filter(({ active }) => active).map(({ id, name }) => [id, name] as const),
  ]);
  const pasted = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.exec(search.trim())?.[0];
  for (const id of [pasted, chosen]) if (id && !people.has(id)) people.set(id, `${say(BY_CODE)}: ${id}`);
  return (
    <Select
      {...useCaption(field)}
      searchable
      limit={50}
      nothingFoundMessage={say(colleagues ? NOTHING : WORDS.loading)}
      data={[...people].map(([id, label]) => ({ value: id, label }))}
      value={chosen}
      onChange={onChange}
      onSearchChange={setSearch}
    />
  );
}

export const AGENCY: Field = {
  name: 'agencyId',
  kind: 'line',
  required: true,
  Input: AgencyInput,
  label: { en: 'Agency', id: 'Instansi' },
};

export const PERSON: Field = {
  name: 'memberId',
  kind: 'text',
  required: true,
  Input: PersonInput,
  label: { en: 'Person', id: 'Orang' },
  hint: {
    en: 'For someone from another agency, paste the member code from their Organization tab.',
    id: 'Untuk orang dari instansi lain, tempel kode anggota dari tab Organisasi mereka.',
  },
};
