/** The count table, as the hub gives it. */
import { graphql, type ResultOf } from '../hub/graphql';
import type { Label } from '../language/language';

export const AREA_FIELDS = graphql(`
  fragment AreaFields on CountedArea {
    key
    reference
    name
    level
    around
    standing
    candidates {
      region
      name
      level
      around
    }
  }
`);

export const FIGURE_FIELDS = graphql(`
  fragment FigureFields on Figure {
    key
    unit
    mayBeEstimated
    label {
      en
      id
    }
  }
`);

export const QUESTION_FIELDS = graphql(`
  fragment QuestionFields on FigureQuestion {
    code
    figure
    areaKey
    wording {
      en
      id
    }
  }
`);

const CELL_FIELDS = graphql(`
  fragment CellFields on FigureTableCell {
    figure
    total
    estimated
    change
    count {
      figureReportId
      total
      source
      asOf
    }
    rivals {
      total
      source
    }
    waiting {
      total
      source
    }
  }
`);

export const TABLE = graphql(
  `
    query CountTable($id: ID!) {
      incident(id: $id) {
        latestIcs209 {
          asOf
        }
        waiting: figureReports(filter: { awaitingAcceptance: true }, first: 1) {
          totalCount
        }
        figureTable {
          figures {
            ...FigureFields
          }
          totals {
            ...CellFields
          }
          rows {
            area {
              ...AreaFields
            }
            depth
            lastCountedAt
            cells {
              ...CellFields
            }
          }
          questions {
            ...QuestionFields
          }
        }
      }
    }
  `,
  [AREA_FIELDS, FIGURE_FIELDS, QUESTION_FIELDS, CELL_FIELDS],
);

export type Table = NonNullable<NonNullable<ResultOf<typeof TABLE>['incident']>['figureTable']>;
export type Row = Table['rows'][number];
export type Area = ResultOf<typeof AREA_FIELDS>;
export type Figure = ResultOf<typeof FIGURE_FIELDS>;
export type Cell = ResultOf<typeof CELL_FIELDS>;
export type Question = ResultOf<typeof QUESTION_FIELDS>;

/** The key and the reference of the whole incident, as `FigureReportFilter` has it. */
export const WHOLE = '*';
export const THE_WHOLE = { en: 'The whole incident', id: 'Seluruh insiden' };

export function areaCalled(name: string, key: string, reference = key): Area {
  return { key, reference, name, level: null, around: null, standing: 'PLACED', candidates: [] };
}

export function cellIn({ cells }: Row, figure: string): Cell | undefined {
  return cells.find((cell) => cell.figure === figure);
}

/** One cell, or with no figure, all of an area. */
export interface Spot {
  readonly areaKey: string;
  readonly figure: string | null;
}

export const spotOf = ({ areaKey, figure }: Question): Spot => ({ areaKey: areaKey ?? WHOLE, figure });
export const nameOf = ({ areaKey, figure }: Spot): string => `${areaKey} ${figure ?? ''}`;

const LEVELS: Partial<Record<string, Label>> = {
  DISTRICT: { en: 'district', id: 'kecamatan' },
  VILLAGE: { en: 'village', id: 'desa/kelurahan' },
};

/** "Sinduadi (village, Mlati)", since a name alone may be that of several places. */
export function placeInFull({ name, level, around }: Pick<Area, 'name' | 'level' | 'around'>): Label {
  const title = LEVELS[level ?? ''];
  const inFull = (language: keyof Label): string => {
    const more = [title?.[language], level === 'DISTRICT' ? null : around].filter(Boolean).join(', ');
    return more ? `${name} (${more})` : name;
  };
  return { en: inFull('en'), id: inFull('id') };
}

/** Puts areas that have no entry yet in their places among the rows. */
export function withAreas(rows: readonly Row[], areas: readonly Area[]): Row[] {
  const keys = new Set(rows.map(({ area }) => area.key));
  const added = areas.filter(({ key }) => !keys.has(key) && keys.add(key));
  const depthOf = (key: string): number =>
    key.split('.').filter((_, index, parts) => keys.has(parts.slice(0, index).join('.'))).length;
  return [...rows, ...added.map((area) => ({ area, lastCountedAt: null, cells: [] }))]
    .map((row) => ({ ...row, depth: depthOf(row.area.key) }))
    .sort(({ area: one }, { area: other }) => Number(one.key > other.key) - Number(one.key < other.key));
}
