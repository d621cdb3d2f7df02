import type { ReactNode } from 'react';
import type { Field, InputProps } from '../fields/field';
import { useCaption } from '../fields/leaf-inputs';
import { ListPicker } from '../fields/list-picker';
import { Picker } from '../fields/picker';
import { matching, useSearch, type Choice } from '../fields/search';
import { graphql } from '../hub/graphql';
import { useGraph, useWholeList } from '../hub/reading';
import { useSession } from '../hub/session';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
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

const BY_CODE = { en: 'The member with this code', id: 'Anggota dengan kode ini' };

function AgencyInput({ field, value, onChange }: InputProps): ReactNode {
  const { leadAgency } = useIncident();
  const reading = useWholeList(AGENCIES, {}, (result) => result.agencies);
  const choices = (reading.data ?? [])
    .filter(({ id }) => id !== leadAgency?.id)
    .map(({ id, code, name }) => ({ value: id, label: `${name} (${code})`, names: [name, code] }));
  return <ListPicker {...useCaption(field)} {...{ choices, reading, value, onChange }} />;
}

/** An agency's people are listed only to its own members, so anyone else is named by the code that they pass on. */
function PersonInput({ field, value, onChange }: InputProps): ReactNode {
  const { say } = useLanguage();
  const code = useSession().viewer?.agency.code ?? '';
  const colleagues = useWholeList(COLLEAGUES, { code }, ({ agency }) => agency?.members);
  const holders = useGraph(ORGANIZATION, { id: useIncident().id }).data?.incident?.organization ?? [];
  const search = useSearch();
  const people: Choice[] = [
    ...holders.map(({ member: { id, name, agency } }) => ({
      value: id,
      label: `${name} (${agency.code})`,
      names: [name],
    })),
    ...(colleagues.data ?? []).filter(({ active }) => active).map(({ id, name }) => ({ value: id, label: name })),
  ];
  const withCode = (id: unknown): Choice | null =>
    typeof id === 'string'
      ? (people.findLast((person) => person.value === id) ?? { value: id, label: `${say(BY_CODE)}: ${id}` })
      : null;
  return (
    <Picker
      {...useCaption(field)}
      search={search}
      reading={colleagues}
      found={matching(people, search.typed)}
      asTyped={withCode(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.exec(search.typed?.trim() ?? '')?.[0])}
      chosen={withCode(value)}
      onChoose={(choice) => onChange(choice?.value ?? null)}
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
