import { parse } from 'graphql';
import type { Audience } from '../../core/auth/audience';
import type { Caller } from '../../core/context';
import { ask, type Graph } from '../../core/graph/federation';
import { selectionOf } from '../../core/values/value-type';
import { origin, type Origin } from '../../domain/contracts/coordination/origin';
import type { Hazard } from '../../domain/vocabulary/hazards';
import { areaFigures, type AreaFigures } from '../../forms/planning/ics209/areas';
import type { Condition } from '../../forms/planning/ics209/figures';
import { ics209, type Ics209Values } from '../../forms/planning/ics209/form';
import type { ReportState } from '../../forms/planning/ics209/log';
import { uncomparedRow, type UncomparedRow } from '../../forms/planning/ics209/shown';
import { warning, type Warning } from '../../records/warning';

/** What anyone who may know of an incident may know of it, as it is now. */
export interface IncidentIdentity {
  readonly id: string;
  readonly number: string;
  readonly name: string;
  readonly hazard: Hazard;
  readonly oilSpill: boolean;
  readonly startedAt: string;
  readonly timeZone: string;
  readonly region: string | null;
  readonly affectedRegions: readonly string[];
  readonly point: { readonly latitude: number; readonly longitude: number } | null;
  readonly currency: string;
  readonly exercise: boolean;
  readonly closedAt: string | null;
  /** What the reader is to it. */
  readonly audience: Audience;
  readonly leadAgency: { readonly code: string; readonly name: string } | null;
}

export const IDENTITY_SELECTION = `
  id number name hazard startedAt timeZone region affectedRegions point { latitude longitude } currency exercise
  oilSpill closedAt audience leadAgency { code name }`;

/** An ICS 209 as one reader gets it from the graph. As JSON, it is the report's `.json` and a webhook's `data`. */
export type WholeReport = Readonly<Ics209Values> & {
  readonly id: string;
  readonly state: ReportState;
  readonly cursor: string | null;
  readonly asOf: string;
  readonly exercise: boolean;
  readonly source: string | null;
  readonly origin: Origin | null;
  readonly replaced: boolean;
  /** Whom this copy is for. */
  readonly audience: Audience;
  readonly withheldBlocks: readonly number[];
  readonly uncomparedBlocks: readonly number[];
  readonly uncomparedRows: readonly UncomparedRow[];
  readonly correctedBy: { readonly id: string; readonly number: number; readonly asOf: string } | null;
  readonly areas: readonly AreaFigures[] | null;
  readonly warnings: readonly Warning[];
  readonly incident: IncidentIdentity;
};

const WHOLE_REPORT = `
  id state cursor asOf exercise source replaced audience withheldBlocks uncomparedBlocks
  uncomparedRows ${selectionOf(uncomparedRow)}
  correctedBy { id number asOf }
  origin ${selectionOf(origin)}
  warnings ${selectionOf(warning)}
  incident { ${IDENTITY_SELECTION} }
  ${selectionOf(ics209).slice(1, -1)}
  areas ${selectionOf(areaFigures)}`;

/** A report with the one that it follows, which CAP and EDXL must name. */
export type ReportInSeries = WholeReport & { readonly previous: { readonly id: string; readonly asOf: string } | null };

/** Whether a row's `change` is a comparison with a figure that this reader was given. */
export function isCompared(
  { uncomparedBlocks, uncomparedRows }: Partial<Pick<WholeReport, 'uncomparedBlocks' | 'uncomparedRows'>>,
  block: number,
  condition: Condition,
): boolean {
  if (uncomparedBlocks?.includes(block)) return false;
  return !uncomparedRows?.some((row) => row.block === block && row.condition === condition);
}

const POINT_BLOCK = 22;

/** The incident is read as the caller, who may be closer to it than those whom the copy is for. */
function identityIn({ incident, audience, withheldBlocks }: WholeReport): IncidentIdentity {
  if (audience === incident.audience) return incident;
  return { ...incident, audience, point: withheldBlocks.includes(POINT_BLOCK) ? null : incident.point };
}

function reading<R extends WholeReport>(
  selection: string,
): (graph: Graph, caller: Caller, id: string, seenBy?: Audience) => Promise<R | null> {
  const query = parse(
    `query Report($id: ID!, $seenBy: Audience) { report: ics209(id: $id, seenBy: $seenBy) { ${selection} } }`,
  );
  return async (graph, caller, id, seenBy) => {
    const { report } = await ask<{ report: R | null }>(graph, caller, query, { id, seenBy });
    // Access can end between Planning's answer and Coordination's.
    return report?.incident ? { ...report, incident: identityIn(report) } : null;
  };
}

/**
 * A report as the caller may see it now, or null where they may not; with `seenBy`, as that audience gets it. It throws
 * rather than give part of one.
 */
export const readReport = reading<WholeReport>(WHOLE_REPORT);

export const readReportInSeries = reading<ReportInSeries>(`${WHOLE_REPORT} previous { id asOf }`);
