import type { ReactNode } from 'react';
import type { InputProps } from '../fields/field';
import { useCaption } from '../fields/leaf-inputs';
import { Picker } from '../fields/picker';
import { useSearch } from '../fields/search';
import { graphql } from '../hub/graphql';
import { useGraph } from '../hub/reading';
import { useSession } from '../hub/session';
import { useLanguage } from '../language/language';
import { kindAndType } from '../language/resources';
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
      pageInfo {
        hasNextPage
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
  const search = useSearch();
  const reading = useGraph(FREE, { text: search.text, agencyId });
  const found = (reading.data?.resources.nodes ?? []).map((each) => {
    const free = say({ en: `${number(each.available)} free`, id: `${number(each.available)} tersedia` });
    const label = dotted(each.name, kindAndType(each), !agencyId && each.agency?.name, free);
    return { value: each.id, label, names: [each.name] };
  });
  return (
    <Picker
      {...useCaption(field)}
      {...{ search, reading, found, chosen }}
      more={reading.data?.resources.pageInfo.hasNextPage}
      placeholder={say(BY_NAME)}
      nothing={NONE}
      onChoose={onChange}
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
