import { useMemo, type ReactNode } from 'react';
import { graphql, type Named } from '../hub/graphql';
import { useGraph } from '../hub/reading';
import { useLanguage } from '../language/language';
import { kindAndType } from '../language/resources';
import type { Field, InputProps } from './field';
import { useSearch } from './search';
import { SearchSelect } from './search-select';

const CHOICE = graphql('fragment ResourceChoice on Resource { id name kind type available agency { name } }');

const CHOICES = graphql(
  `
    query ResourceChoices($first: ResourceFilter!, $then: ResourceFilter!) {
      first: resources(filter: $first, first: 30) {
        nodes {
          ...ResourceChoice
        }
        pageInfo {
          hasNextPage
        }
      }
      then: resources(filter: $then, first: 30) {
        nodes {
          ...ResourceChoice
        }
        pageInfo {
          hasNextPage
        }
      }
    }
  `,
  [CHOICE],
);

export const RESOURCE_LABEL = { en: 'Resource', id: 'Sumber daya' };
const FREE = { en: 'free', id: 'tersedia' };
const NOTHING = {
  en: 'Nothing like that is free. Type another name or kind.',
  id: 'Tidak ada yang tersedia. Ketik nama atau jenis lain.',
};

interface Wanted {
  readonly kind?: string;
  readonly category?: Named<'ResourceCategory'>;
  /** Only this agency's. */
  readonly agencyId?: string;
}

/** Offers the wanted kind, then the rest of its category. Typing searches all that is free, for a substitute. */
function ResourceInput({ kind, category, agencyId, ...props }: InputProps & Wanted): ReactNode {
  const { say, number } = useLanguage();
  const search = useSearch();
  const free = { agencyId, availableOnly: true, text: search.text };
  const rest = search.text ? free : { ...free, ...(category ? { category } : { kind }) };
  const reading = useGraph(CHOICES, { first: { ...free, kind }, then: rest });
  const found = [...(reading.data?.first.nodes ?? []), ...(reading.data?.then.nodes ?? [])].map((resource) => {
    const owner = agencyId ? null : resource.agency?.name;
    const parts = [resource.name, kindAndType(resource), owner, `${number(resource.available)} ${say(FREE)}`];
    return { value: resource.id, label: parts.filter(Boolean).join(' · '), names: [resource.name] };
  });
  return (
    <SearchSelect
      {...props}
      {...{ search, reading, found }}
      more={[reading.data?.first, reading.data?.then].some((page) => page?.pageInfo.hasNextPage)}
      nothing={NOTHING}
    />
  );
}

/** A resource with a unit free. */
export function useResourceField({ kind, category, agencyId }: Wanted): Field {
  return useMemo(() => {
    const Input = (props: InputProps): ReactNode => <ResourceInput {...props} {...{ kind, category, agencyId }} />;
    return { name: 'resourceId', label: RESOURCE_LABEL, kind: 'text', required: true, Input };
  }, [kind, category, agencyId]);
}
