/** What a sheet would change, by the hub's reckoning. */
import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { graphql, type ResultOf } from '../hub/graphql';
import { request, type HubError } from '../hub/request';
import { useIncident } from '../incident/context';
import { AREA_FIELDS, areaCalled, cellIn, FIGURE_FIELDS, QUESTION_FIELDS, WHOLE, type Figure, type Row } from './table';
import type { Sheet, SheetCell } from './typing';

export const PREVIEW_FIELDS = graphql(
  `
    fragment PreviewFields on FigurePreview {
      figures {
        ...FigureFields
      }
      totals {
        figure
        before
        given
        after
      }
      rows {
        typed
        area {
          ...AreaFields
        }
        changes {
          figure
          before
          given
          after
        }
      }
      questions {
        ...QuestionFields
      }
    }
  `,
  [AREA_FIELDS, FIGURE_FIELDS, QUESTION_FIELDS],
);

const PREVIEW = graphql(
  `
    query CountPreview($id: ID!, $input: FigureSheetInput!) {
      incident(id: $id) {
        figurePreview(input: $input) {
          ...PreviewFields
        }
      }
    }
  `,
  [PREVIEW_FIELDS],
);

export type Preview = ResultOf<typeof PREVIEW_FIELDS>;
export type Change = Preview['totals'][number];

export interface Previewing {
  /** That of the sheet as it last was, until the hub has answered for the present one. */
  readonly preview: Preview | null;
  readonly error: HubError | null;
  readonly behind: boolean;
}

export function usePreview(sheet: Sheet): Previewing {
  const { id } = useIncident();
  const wanted = JSON.stringify(sheet);
  const [settled] = useDebouncedValue(wanted, 400);
  const input = JSON.parse(settled) as Sheet;
  const enabled = input.cells.length > 0 && sheet.cells.length > 0;
  const { data, error, isPending, isPlaceholderData } = useQuery<ResultOf<typeof PREVIEW>, HubError>({
    queryKey: ['preview', id, settled],
    queryFn: () => request(PREVIEW, { id, input }),
    placeholderData: keepPreviousData,
    gcTime: 0,
    enabled,
  });
  return {
    preview: (enabled && !error && data?.incident?.figurePreview) || null,
    error: enabled ? error : null,
    behind: wanted !== settled || (enabled && (isPending || isPlaceholderData)),
  };
}

/** For when the hub cannot be asked: each count beside the last that the table has. */
export function uncheckedPreview(cells: readonly SheetCell[], rows: readonly Row[], all: readonly Figure[]): Preview {
  const changesIn = (reference: string): Change[] => {
    const row = rows.find(({ area }) => area.reference === reference);
    return cells
      .filter(({ area }) => (area ?? WHOLE) === reference)
      .map(({ figure, total }) => ({
        figure,
        before: (row && cellIn(row, figure)?.total) ?? null,
        given: total,
        after: total,
      }));
  };
  return {
    figures: all.filter(({ key }) => cells.some(({ figure }) => figure === key)),
    totals: changesIn(WHOLE),
    rows: [...new Set(cells.flatMap(({ area }) => area ?? []))].map((typed) => ({
      typed,
      area: rows.find(({ area }) => area.reference === typed)?.area ?? areaCalled(typed, typed),
      changes: changesIn(typed),
    })),
    questions: [],
  };
}
