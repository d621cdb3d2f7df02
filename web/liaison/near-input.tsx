import type { ReactNode } from 'react';
import type { InputProps } from '../fields/field';
import { useSearch } from '../fields/search';
import { SearchSelect } from '../fields/search-select';
import { graphql, type Named } from '../hub/graphql';
import { useGraph } from '../hub/reading';

const PLACED = graphql(`
  query PlacedIncidents($search: String) {
    incidents(filter: { closed: false, search: $search }, first: 50) {
      nodes {
        name
        point {
          latitude
          longitude
        }
      }
      pageInfo {
        hasNextPage
      }
    }
  }
`);

const NOTHING = {
  en: 'Type the name of an incident that has coordinates, or a place as -7.8, 110.37',
  id: 'Ketik nama insiden yang berkoordinat, atau titik seperti -7.8, 110.37',
};

type Point = Named<'PointInput'>;

const written = ({ latitude, longitude }: Point): string => `${latitude}, ${longitude}`;

/** "-7.8, 110.37" as a map application gives it, or "-7,8; 110,37" with decimal commas. */
function pointIn(text: string): Point | null {
  const match =
    /^(-?\d+(?:\.\d+)?)[,; ] *(-?\d+\.\d+)$/.exec(text) ?? /^(-?\d+(?:[.,]\d+)?)[,;]? +(-?\d+(?:[.,]\d+)?)$/.exec(text);
  const [latitude = NaN, longitude = NaN] = match?.slice(1).map((each) => Number(each.replace(',', '.'))) ?? [];
  return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 ? { latitude, longitude } : null;
}

/** A point: an incident's, or one that is typed. */
export function NearInput({ field, value, onChange }: InputProps): ReactNode {
  const search = useSearch();
  const reading = useGraph(PLACED, { search: search.text });
  const typed = pointIn(search.typed?.trim() ?? '');
  const found = (reading.data?.incidents.nodes ?? []).flatMap(({ name, point }) =>
    point ? [{ value: written(point), label: name }] : [],
  );
  return (
    <SearchSelect
      {...{ field, search, reading, found }}
      more={reading.data?.incidents.pageInfo.hasNextPage}
      asTyped={typed && { value: written(typed), label: written(typed) }}
      nothing={NOTHING}
      value={value && written(value as Point)}
      onChange={(chosen) => onChange(typeof chosen === 'string' ? pointIn(chosen) : null)}
    />
  );
}
