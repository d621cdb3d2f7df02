import { Select } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import type { InputProps } from '../fields/field';
import { useCaption } from '../fields/leaf-inputs';
import { graphql } from '../hub/graphql';
import { useGraph } from '../hub/reading';
import { useSession } from '../hub/session';
import { useLanguage } from '../language/language';
import { kindAndType } from '../language/resources';
import { WORDS } from '../language/words';
import { dotted } from '../parts/particulars';

const FREE = graphql(`
  query FreeResources($text: String, $agencyId: ID) {
    resources(filter: { text: $text, agencyId: $agencyId, availableOnly: true }, first: 30) {
      nodes {
        id
        name
        kind
        type
        available
        agency {
          name
        }
      }
    }
  }
`);

const BY_NAME = { en: 'Type its name or kind', id: 'Ketik nama atau jenisnya' };
const NONE = {
  en: 'No listed resource like that is free.',
  id: 'Tidak ada sumber daya terdaftar yang cocok dan tersedia.',
};

/** The value is what was chosen with its words, so that a kept draft can still show it. */
export interface Chosen {
  readonly value: string;
  readonly label: string;
}

function ResourceInput({ field, value, onChange, agencyId }: InputProps & { agencyId?: string }): ReactNode {
  const { say, number } = useLanguage();
  const chosen = (value ?? null) as Chosen | null;
  const [typed, setTyped] = useState('');
  const [text] = useDebouncedValue(typed === chosen?.label ? '' : typed.trim(), 250);
  const { data, error } = useGraph(FREE, { text: text || null, agencyId });
  const found = (data?.resources.nodes ?? [])
    .filter(({ id }) => id !== chosen?.value)
    .map((each) => {
      const free = say({ en: `${number(each.available)} free`, id: `${number(each.available)} tersedia` });
      return { value: each.id, label: dotted(each.name, kindAndType(each), !agencyId && each.agency?.name, free) };
    });
  return (
    <Select
      {...useCaption(field)}
      searchable
      placeholder={say(BY_NAME)}
      data={chosen ? [chosen, ...found] : found}
      filter={({ options }) => options}
      nothingFoundMessage={error?.message ?? say(data ? NONE : WORDS.loading)}
      value={chosen?.value ?? null}
      onSearchChange={setTyped}
      onChange={(id, option) => onChange(id === null ? null : option)}
    />
  );
}

/** One that any agency offers. */
export function OfferedResourceInput(props: InputProps): ReactNode {
  return <ResourceInput {...props} />;
}

export function OwnResourceInput(props: InputProps): ReactNode {
  return <ResourceInput {...props} agencyId={useSession().viewer?.agency.id} />;
}
