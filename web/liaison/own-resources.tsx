import { useState, type ReactNode } from 'react';
import { changesIn } from '../fields/field';
import { RegionName } from '../fields/region-input';
import { RESOURCE_LABEL } from '../fields/resource-input';
import { graphql, type Named, type ResultOf } from '../hub/graphql';
import { usePages } from '../hub/reading';
import { useViewer } from '../hub/session';
import { useLanguage } from '../language/language';
import { CATEGORIES, kindAndType } from '../language/resources';
import { WORDS } from '../language/words';
import { Action } from '../parts/action';
import { Detail } from '../parts/detail';
import { Listing, type Column } from '../parts/listing';
import { Paged } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { SearchBox } from '../parts/search-box';
import { Tag } from '../parts/tag';
import { Commit, Commitments, COMMITMENTS } from './commitments';
import { FREE, KEPT_IN, NEW_RESOURCE, RESOURCE_EDIT } from './resource-fields';

const OWN = graphql(
  `
    query OwnResources($agencyId: ID!, $text: String, $after: String) {
      resources(filter: { agencyId: $agencyId, text: $text }, first: 30, after: $after) {
        nodes {
          id
          name
          kind
          type
          category
          quantity
          available
          personnel
          shared
          reference
          region
          point {
            latitude
            longitude
          }
          contact {
            name
            phone
          }
          ...Commitments
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  `,
  [COMMITMENTS],
);
const REGISTER = graphql('mutation RegisterOwn($input: ResourceInput!) { registerResource(input: $input) { id } }');
const UPDATE = graphql(
  'mutation UpdateOwn($id: ID!, $input: ResourceEditInput!) { updateResource(id: $id, input: $input) { id } }',
);

type Resource = ResultOf<typeof OWN>['resources']['nodes'][number];

// prettier-ignore
const SAYS = {
  title: { en: 'Our resources', id: 'Sumber daya kami' },
  note: { en: 'Other agencies find only what you offer, and nothing leaves without your answer.', id: 'Instansi lain hanya menemukan yang Anda tawarkan, dan tidak ada yang dikerahkan tanpa jawaban Anda.' },
  register: { en: 'Register a resource', id: 'Daftarkan sumber daya' },
  none: { en: 'Nothing is listed yet. Register a resource, or have your administrator import a list.', id: 'Belum ada yang terdaftar. Daftarkan sumber daya, atau minta administrator mengimpor daftarnya.' },
  noMatch: { en: 'Nothing has that name or kind.', id: 'Tidak ada yang bernama atau berjenis itu.' },
  committed: { en: 'Committed to', id: 'Dikerahkan ke' },
  sharing: { en: 'Sharing', id: 'Berbagi' },
  offered: { en: 'Offered', id: 'Ditawarkan' },
  kept: { en: 'Kept to ourselves', id: 'Untuk sendiri' },
  offer: { en: 'Offer', id: 'Tawarkan' },
  keep: { en: 'Stop offering', id: 'Batal tawarkan' },
};

function actionsOn(resource: Resource): ReactNode {
  const { id, name, shared, available } = resource;
  return (
    <>
      {available > 0 && <Commit id={id} name={name} />}
      <Action
        words={shared ? SAYS.keep : SAYS.offer}
        operation={UPDATE}
        variables={() => ({ id, input: { shared: !shared } })}
      />
      <Action
        words={WORDS.edit}
        operation={UPDATE}
        fields={RESOURCE_EDIT}
        initial={resource}
        variables={(input: Named<'ResourceEditInput'>) => ({ id, input: changesIn(input, RESOURCE_EDIT, resource) })}
        draft={`resource.${id}`}
        submit={WORDS.save}
      />
    </>
  );
}

export function OwnResources(): ReactNode {
  const { say, number } = useLanguage();
  const { agency, readOnly } = useViewer();
  const [text, setText] = useState<string | null>(null);
  const pages = usePages(OWN, { agencyId: agency.id, text }, (result) => result.resources);
  const columns: Column<Resource>[] = [
    {
      label: RESOURCE_LABEL,
      cell: (each) => (
        <>
          {each.name}
          <Detail parts={[kindAndType(each), say(CATEGORIES[each.category]), each.reference]} />
        </>
      ),
    },
    { label: KEPT_IN, cell: ({ region }) => region && <RegionName code={region} /> },
    { label: FREE, numeric: true, cell: ({ available, quantity }) => `${number(available)} / ${number(quantity)}` },
    {
      label: SAYS.sharing,
      cell: ({ shared }) =>
        shared ? <Tag tone="good" words={SAYS.offered} /> : <Tag tone="locked" words={SAYS.kept} />,
    },
    { label: SAYS.committed, cell: ({ deployments }) => <Commitments deployments={deployments} /> },
  ];
  const actions = (
    <>
      <SearchBox onSearch={setText} />
      {!readOnly && (
        <Action
          words={SAYS.register}
          operation={REGISTER}
          fields={NEW_RESOURCE}
          initial={{ quantity: 1 }}
          variables={(input: Named<'ResourceInput'>) => ({ input })}
          draft="resource.new"
          submit={WORDS.save}
          button={{ variant: 'filled' }}
        />
      )}
    </>
  );
  return (
    <Panel title={say(SAYS.title)} note={say(SAYS.note)} actions={actions}>
      <Paged pages={pages} empty={text ? SAYS.noMatch : SAYS.none}>
        {(rows) => (
          <Listing rows={rows} keyOf={({ id }) => id} columns={columns} actions={readOnly ? undefined : actionsOn} />
        )}
      </Paged>
    </Panel>
  );
}
