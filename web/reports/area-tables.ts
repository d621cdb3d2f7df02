import { graphql, type ResultOf } from '../hub/graphql';
import { useGraph, type Reading } from '../hub/reading';
import { useIncident } from '../incident/context';
import type { Report } from './report';

const AREA_TABLES = graphql(`
  query ReportAreas($id: ID!, $seenBy: Audience, $incidentId: ID!, $live: Boolean!) {
    ics209(id: $id, seenBy: $seenBy) @skip(if: $live) {
      ...AreaTables
    }
    incident(id: $incidentId) @include(if: $live) {
      liveIcs209 {
        ...AreaTables
      }
    }
  }

  fragment AreaTables on Ics209 {
    areaTables {
      block
      title {
        en
        id
      }
      columns {
        key
        label {
          en
          id
        }
        total
      }
      notes {
        en
        id
      }
      rows {
        key
        name
        depth
        asOf
        cells {
          column
          value
          estimated
          summed
        }
      }
    }
  }
`);

export type AreaTable = NonNullable<NonNullable<ResultOf<typeof AREA_TABLES>['ics209']>['areaTables']>[number];
export type AreaRow = AreaTable['rows'][number];

/**
 * Read apart from the report, since hundreds of areas are too much to fetch at every refresh. A frozen report's areas
 * change only in who may read them, so they are read again only when its withheld blocks change. Null where the report
 * has none to give.
 */
export function useAreaTables(report: Report | null | undefined): Reading<AreaTable[] | null> {
  const incidentId = useIncident().id;
  const live = report?.state === 'LIVE';
  // Each live snapshot has a new id, which would empty the table at every change.
  const variables = { id: live ? '' : (report?.id ?? ''), seenBy: report?.audience, incidentId, live };
  const { data, error, dataUpdatedAt, refetch } = useGraph(
    AREA_TABLES,
    { ...variables, ...{ withheldBlocks: report?.withheldBlocks } },
    { enabled: report != null, fixed: !live },
  );
  const tables = data && ((data.ics209 ?? data.incident?.liveIcs209)?.areaTables ?? null);
  return { data: tables, error, dataUpdatedAt, refetch };
}

/** Whether any area's figure differs between two reports, which it can while every total stands. */
export function useAreasChanged(previous: Report, report: Report): boolean {
  const [before, now] = [useAreaTables(previous).data, useAreaTables(report).data];
  if (!before || !now) return false;
  const withheld = [...previous.withheldBlocks, ...report.withheldBlocks];
  const countsIn = (tables: readonly AreaTable[]): string =>
    JSON.stringify(
      tables
        .filter(({ block }) => !withheld.includes(block))
        .map(({ rows }) => rows.map(({ key, cells }) => [key, cells])),
    );
  return countsIn(before) !== countsIn(now);
}

/** The rows that contain each row, outermost first. */
export function ancestorsOf(rows: readonly AreaRow[]): Map<AreaRow, AreaRow[]> {
  let path: AreaRow[] = [];
  return new Map(
    rows.map((row) => {
      const ancestors = path.slice(0, row.depth);
      path = [...ancestors, row];
      return [row, ancestors];
    }),
  );
}
