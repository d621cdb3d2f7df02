import { useDebouncedValue } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { toInput, type Field, type Values } from '../fields/field';
import { FieldsInput } from '../fields/fields-input';
import { RegionInput, RegionName } from '../fields/region-input';
import { CATEGORY, KIND } from '../fields/resource-fields';
import { RESOURCE_LABEL } from '../fields/resource-input';
import { graphql, type Named, type ResultOf } from '../hub/graphql';
import { usePages } from '../hub/reading';
import { isCenter, useViewer } from '../hub/session';
import { useLanguage } from '../language/language';
import { CATEGORIES, kindAndType } from '../language/resources';
import { Allocate } from '../mac/allocate';
import { Detail } from '../parts/detail';
import { Listing, type Column } from '../parts/listing';
import { Paged } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { Fact } from '../parts/tag';
import { Commit } from './commitments';
import { NearInput } from './near-input';
import { FREE, KEPT_IN } from './resource-fields';

const FIND = graphql(`
  query FindResources($filter: ResourceFilter!, $after: String) {
    resources(filter: $filter, first: 50, after: $after) {
      nodes {
        id
        name
        kind
        type
        category
        quantity
        available
        region
        distanceKm
        agency {
          id
          name
        }
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);

type Found = ResultOf<typeof FIND>['resources']['nodes'][number];

// prettier-ignore
const SAYS = {
  title: { en: 'Find across agencies', id: 'Cari lintas instansi' },
  note: { en: 'Your own, and what others offer. To get another agency’s, an incident orders it or a center allocates it.', id: 'Milik Anda dan yang ditawarkan instansi lain. Milik instansi lain didapat lewat pesanan insiden atau alokasi pusdalops.' },
  none: { en: 'Nothing on offer matches. Try a wider search.', id: 'Tidak ada tawaran yang cocok. Coba perluas pencarian.' },
  agency: { en: 'Agency', id: 'Instansi' },
  distance: { en: 'Straight-line distance', id: 'Jarak garis lurus' },
};

const CRITERIA: readonly Field[] = [
  { ...KIND, name: 'text', required: false, label: { en: 'Kind or name', id: 'Jenis atau nama' } },
  { ...CATEGORY, required: false },
  { name: 'region', kind: 'line', Input: RegionInput, label: KEPT_IN },
  { name: 'near', kind: 'line', Input: NearInput, label: { en: 'Nearest to', id: 'Terdekat dari' } },
  {
    name: 'availableOnly',
    kind: 'yesNo',
    required: true,
    label: { en: 'Only what is free', id: 'Hanya yang tersedia' },
  },
];

export function Finder(): ReactNode {
  const { say, number } = useLanguage();
  const viewer = useViewer();
  const [typed, setTyped] = useState<Values>({ availableOnly: true });
  const [settled] = useDebouncedValue(typed, 250);
  const criteria = toInput(CRITERIA, settled) as Named<'ResourceFilter'>;
  const filter = { ...criteria, text: criteria.text?.trim() ? criteria.text : null };
  const pages = usePages(FIND, { filter }, (result) => result.resources);
  const distance: Column<Found> = {
    label: SAYS.distance,
    numeric: true,
    cell: ({ distanceKm }) => (
      <Fact value={distanceKm === null ? null : `${number(Math.round(distanceKm * 10) / 10)} km`} />
    ),
  };
  const columns: Column<Found>[] = [
    {
      label: RESOURCE_LABEL,
      cell: (each) => (
        <>
          {each.name}
          <Detail parts={[kindAndType(each), say(CATEGORIES[each.category])]} />
        </>
      ),
    },
    { label: SAYS.agency, cell: ({ agency }) => agency?.name },
    { label: KEPT_IN, cell: ({ region }) => region && <RegionName code={region} /> },
    ...(filter.near ? [distance] : []),
    { label: FREE, numeric: true, cell: ({ available, quantity }) => `${number(available)} / ${number(quantity)}` },
  ];
  const actions = ({ id, name, available, agency }: Found): ReactNode =>
    available > 0 && (
      <>
        {agency?.id === viewer.agency.id && <Commit id={id} name={name} />}
        {isCenter(viewer) && <Allocate resourceId={id} />}
      </>
    );
  return (
    <Panel title={say(SAYS.title)} note={say(SAYS.note)}>
      <FieldsInput fields={CRITERIA} values={typed} onChange={setTyped} />
      <Paged pages={pages} empty={SAYS.none}>
        {(rows) => (
          <Listing
            rows={rows}
            keyOf={({ id }) => id}
            columns={columns}
            actions={viewer.readOnly ? undefined : actions}
          />
        )}
      </Paged>
    </Panel>
  );
}
