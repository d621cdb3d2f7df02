import type { ReactNode } from 'react';
import { graphql, type Named } from '../hub/graphql';
import { useGraph } from '../hub/reading';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import type { Field, InputProps } from './field';
import { useSearch } from './search';
import { SearchSelect } from './search-select';

const INCIDENTS = graphql(`
  query IncidentChoices($involvement: Involvement, $search: String) {
    incidents(involvement: $involvement, filter: { closed: false, search: $search }, first: 30) {
      nodes {
        id
        name
        number
        exercise
      }
      pageInfo {
        hasNextPage
      }
    }
  }
`);

const NOTHING = {
  ANY: { en: 'You can see no such open incident.', id: 'Tidak ada insiden terbuka seperti itu yang dapat Anda lihat.' },
  TAKING_PART: {
    en: 'Your agency takes part in no such open incident.',
    id: 'Instansi Anda tidak ikut menangani insiden terbuka seperti itu.',
  },
  FOLLOWING: {
    en: 'Your center follows no such open incident.',
    id: 'Pusdalops Anda tidak memantau insiden terbuka seperti itu.',
  },
};

function IncidentInput({
  involvement,
  ...props
}: InputProps & { involvement: Named<'Involvement'> | null }): ReactNode {
  const { say } = useLanguage();
  const search = useSearch();
  const reading = useGraph(INCIDENTS, { involvement, search: search.text });
  const found = (reading.data?.incidents.nodes ?? []).map(({ id, name, number, exercise }) => ({
    value: id,
    label: `${name} (${exercise ? `${say(WORDS.exercise)}, ` : ''}${number})`,
    names: [name, number],
  }));
  return (
    <SearchSelect
      {...props}
      {...{ search, reading, found }}
      more={reading.data?.incidents.pageInfo.hasNextPage}
      nothing={NOTHING[involvement ?? 'ANY']}
    />
  );
}

export const INCIDENT_LABEL = { en: 'Incident', id: 'Insiden' };

/** An open incident that the viewer is so involved with; with null, any that they may see. Call it once, outside a component. */
export function incidentField(involvement: Named<'Involvement'> | null): Field {
  const Input = (props: InputProps): ReactNode => <IncidentInput {...props} involvement={involvement} />;
  return { name: 'incidentId', label: INCIDENT_LABEL, kind: 'text', required: true, Input };
}
