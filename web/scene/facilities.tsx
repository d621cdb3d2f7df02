import type { ReactNode } from 'react';
import type { Values } from '../fields/field';
import { Revise } from '../forms/revise';
import { graphql, type Named } from '../hub/graphql';
import { usePages } from '../hub/reading';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { Action } from '../parts/action';
import { Download } from '../parts/download';
import { Listing } from '../parts/listing';
import { Paged } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { Aside } from '../parts/particulars';
import { Fact, Tag } from '../parts/tag';
import { ADDRESS, CAPACITY, FACILITY, FACILITY_KINDS } from './facility-fields';

const FACILITIES = graphql(`
  query Facilities($id: ID!, $after: String) {
    incident(id: $id) {
      facilities(after: $after) {
        nodes {
          id
          version
          name
          kind
          address
          people
          squareMetres
          closedAt
          point {
            latitude
            longitude
          }
          needs {
            item
            unit
            required
            have
            need
          }
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);
const OPEN = graphql(
  'mutation OpenFacility($id: ID!, $input: FacilityInput!) { openFacility(incidentId: $id, input: $input) { id } }',
);
const REVISE = graphql(`
  mutation ReviseFacility($id: ID!, $version: Int!, $input: FacilityInput!) {
    reviseFacility(id: $id, version: $version, input: $input) {
      id
    }
  }
`);
const CLOSE = graphql('mutation CloseFacility($id: ID!) { closeFacility(id: $id) { id } }');

const TITLE = { en: 'Facilities', id: 'Fasilitas' };
const EMPTY = {
  en: 'No facility is open. The Facilities Unit lists the command post, staging areas, shelters and kitchens here.',
  id: 'Belum ada fasilitas. Unit Fasilitas mencatat posko, pos aju, pengungsian, dan dapur umum di sini.',
};
const LACKS = { en: 'Lacks', id: 'Kekurangan' };
const CLOSED = { en: 'Closed', id: 'Ditutup' };

function Running({ facility }: { facility: Values & { id: string; name: string; version: number } }): ReactNode {
  const { id, name } = facility;
  return (
    <>
      <Revise
        name={`facility-edit.${id}`}
        title={{ en: 'Edit the facility', id: 'Ubah fasilitas' }}
        fields={FACILITY}
        saved={{ version: facility.version, values: facility }}
        operation={REVISE}
        variables={({ version, whole }) => ({ id, version, input: whole as Named<'FacilityInput'> })}
      />
      <Action
        words={{ en: 'Close down', id: 'Tutup fasilitas' }}
        confirm={{ en: `${name} is closed for good.`, id: `${name} ditutup untuk seterusnya.` }}
        operation={CLOSE}
        variables={() => ({ id })}
      />
    </>
  );
}

export function Facilities(): ReactNode {
  const { id, may, inCommand } = useIncident();
  const { say, number } = useLanguage();
  const runs = may(['FACILITIES_UNIT_LEADER']);
  const actions = (
    <>
      {runs && (
        <Action
          words={{ en: 'Open a facility', id: 'Buka fasilitas' }}
          operation={OPEN}
          fields={FACILITY}
          draft={`facility.${id}`}
          variables={(input: Named<'FacilityInput'>) => ({ id, input })}
        />
      )}
      {inCommand && <Download path={`incidents/${id}/forms/235.pdf`} words="ICS 235" />}
    </>
  );
  return (
    <Panel title={say(TITLE)} actions={actions}>
      <Paged pages={usePages(FACILITIES, { id }, ({ incident }) => incident?.facilities)} empty={EMPTY}>
        {(facilities) => (
          <Listing
            rows={facilities}
            keyOf={(facility) => facility.id}
            columns={[
              {
                label: WORDS.name,
                cell: ({ name, kind, closedAt }) => (
                  <>
                    {name} {closedAt && <Tag words={CLOSED} />}
                    <Aside>{say(FACILITY_KINDS[kind])}</Aside>
                  </>
                ),
              },
              { label: ADDRESS, cell: ({ address }) => address },
              { label: CAPACITY, numeric: true, cell: ({ people }) => <Fact value={people} /> },
              {
                label: LACKS,
                cell: ({ needs, closedAt }) =>
                  needs
                    .filter(({ need }) => need > 0 && !closedAt)
                    .map(({ item, need, unit }) => `${number(need)} ${unit ?? '×'} ${item}`)
                    .join(', '),
              },
            ]}
            actions={runs ? (facility) => !facility.closedAt && <Running facility={facility} /> : undefined}
          />
        )}
      </Paged>
    </Panel>
  );
}
