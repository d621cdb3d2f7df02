/** Giving rows to areas that have not reported yet. */
import { notifications } from '@mantine/notifications';
import type { ReactNode } from 'react';
import type { Field } from '../fields/field';
import { RegionInput } from '../fields/region-input';
import { graphql } from '../hub/graphql';
import { HubError, request } from '../hub/request';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { AREA_FIELDS, areaCalled, type Area } from './table';

const FIND = graphql(
  `
    query FindArea($id: ID!, $area: String!) {
      incident(id: $id) {
        figureArea(area: $area) {
          ...AreaFields
        }
      }
    }
  `,
  [AREA_FIELDS],
);
const VILLAGES = graphql(`
  query VillagesOf($within: String!) {
    regions(filter: { within: $within, level: VILLAGE }, first: 200) {
      nodes {
        code
        name
      }
    }
  }
`);

const ANY_AREA: Field = {
  name: 'area',
  kind: 'line',
  label: { en: 'Go to or add an area', id: 'Cari atau tambah wilayah' },
};

// prettier-ignore
const SAID = {
  number: { en: 'is no area. Type a count in its cell.', id: 'bukan nama wilayah. Ketik angka di selnya.' },
  villages: { en: '+ villages', id: '+ desa' },
  listThem: { en: 'List the villages of', id: 'Tampilkan desa di' },
  unlisted: { en: 'The villages cannot be listed without the hub. Type a village’s name instead.', id: 'Daftar desa tidak dapat dimuat tanpa hub. Ketik nama desanya.' },
};

function unlessFault(error: unknown): null {
  if (error instanceof HubError) return null;
  throw error;
}

/** Without the hub, a name is taken as it is. The hub places it when it arrives. */
export function FindArea({ known, onFound }: { known: readonly Area[]; onFound: (area: Area) => void }): ReactNode {
  const { say } = useLanguage();
  const { id, region } = useIncident();
  async function find(area: string): Promise<void> {
    const [listed, another] = known.filter(
      ({ key, name }) => key === area || name.toLowerCase() === area.toLowerCase(),
    );
    const found =
      listed?.key === area ? listed : (await request(FIND, { id, area }).catch(unlessFault))?.incident?.figureArea;
    const asTyped = areaCalled(area, `~${area.replaceAll('.', ' ')}`, area);
    const chosen = found ?? (another ? undefined : listed) ?? asTyped;
    if (/\p{L}/u.test(chosen.name)) onFound(chosen);
    else notifications.show({ color: 'yellow', message: `“${area}” ${say(SAID.number)}` });
  }
  return (
    <RegionInput
      anyPlace
      field={ANY_AREA}
      near={region}
      value={null}
      onChange={(area) => typeof area === 'string' && void find(area)}
    />
  );
}

export function ListVillages({ district, onAdd }: { district: Area; onAdd: (areas: Area[]) => void }): ReactNode {
  const { say } = useLanguage();
  async function list(): Promise<void> {
    const villages = (await request(VILLAGES, { within: district.key }).catch(unlessFault))?.regions.nodes;
    if (!villages) notifications.show({ color: 'yellow', message: say(SAID.unlisted) });
    else
      onAdd(villages.map(({ code, name }) => ({ ...areaCalled(name, code), level: 'VILLAGE', around: district.name })));
  }
  return (
    <button
      type="button"
      className="count-villages"
      tabIndex={-1}
      title={`${say(SAID.listThem)} ${district.name}`}
      onClick={() => void list()}
    >
      {say(SAID.villages)}
    </button>
  );
}
