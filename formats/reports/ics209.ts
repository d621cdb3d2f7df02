/** An imported record as the hub would have compiled it. */
import { cellsOf } from '../../forms/planning/counts/figure';
import { compileIcs209 } from '../../forms/planning/ics209/compile';
import type { PreviousReport, SituationValues, Snapshot } from '../../forms/planning/ics209/facts';
import type { SourcedCounts } from '../../forms/planning/ics209/figures';
import { trendWarnings } from '../../forms/planning/ics209/trends';
import type { Disclosure } from '../../records/redaction';
import type { Warning } from '../../records/warning';
import type { ReportRecord } from './record';

/** What the team would have typed. The incident carries on from this. */
export function situationIn(record: ReportRecord): SituationValues {
  return {
    size: record.size,
    percentContained: record.percentContained,
    definition: record.cause && `Cause: ${record.cause}`,
    managementOrganization: record.managementOrganization,
    province: record.state,
    county: record.county,
    jurisdiction: record.jurisdiction,
    locationDescription: record.locationDescription,
    significantEvents: record.narrative,
    remarks: record.sourceCode && `${record.source} code: ${record.sourceCode}`,
    statedCostToDate: record.costToDate,
    statedFinalCost: record.projectedFinalCost,
    statedPersonnel: record.totalPersonnel,
  };
}

function known<const T extends { total: number | null }>(rows: readonly T[]): (T & { total: number })[] {
  return rows.filter((row): row is T & { total: number } => row.total !== null);
}

/** The source's counts, or null where it gives none. A blank count is unknown, so it makes no row. */
export function figuresIn(record: ReportRecord): SourcedCounts | null {
  const people = known([
    { condition: 'DEAD', total: record.dead },
    { condition: 'INJURED', total: record.injured },
    { condition: 'MISSING', total: record.missing },
  ]);
  const structures = known([
    { category: 'RESIDENCE', state: 'DAMAGED', total: record.housesDamaged },
    { category: 'RESIDENCE', state: 'FLOODED', total: record.housesFlooded },
    { category: 'PUBLIC_FACILITY', state: 'DAMAGED', total: record.facilitiesDamaged },
  ]);
  if (people.length + structures.length === 0) return null;
  return { source: record.source, asOf: record.asOf, accepted: true, public: people, structures };
}

function seriesWarnings({ status }: ReportRecord, previous: PreviousReport | null): Warning[] {
  if (!previous && status === 'UPDATE') {
    return [
      {
        code: 'STARTS_WITH_UPDATE',
        block: 3,
        message: 'The source calls this an update, but its earlier reports are not in the file.',
      },
    ];
  }
  return previous?.values.final
    ? [{ code: 'FOLLOWS_FINAL', block: 3, message: 'The source went on after a final report.' }]
    : [];
}

export function snapshotOf(record: ReportRecord, previous: PreviousReport | null, disclosure: Disclosure): Snapshot {
  const { incidentName: name, incidentNumber: number, hazard, startedAt, region, point, currency } = record;
  const counts = figuresIn(record);
  const { source, asOf } = record;
  const entry = { id: '', source, asOf, area: null, accepted: true, choices: [] };
  const figures = counts ? [{ ...entry, cells: cellsOf(counts) }] : [];
  const snapshot = compileIcs209(
    {
      coordination: {
        ...{ name, number, hazard, startedAt, region, point, currency },
        ...{ timeZone: record.timeZone ?? 'UTC', imported: true, commanders: [], centers: [], participants: [] },
      },
      planning: { situation: situationIn(record), figures, previous, disclosure },
      logistics: null,
      requests: null,
      operations: null,
      finance: null,
    },
    record,
  );
  // What the file does not say is unknown, not empty; and nobody is there to act on a preparer's warnings.
  const unknown = { commanders: null, sentTo: null, cooperatingOrganizations: null };
  const areas = { publicByArea: null, structuresByArea: null, measuresByArea: null };
  const values = { ...snapshot.values, ...unknown, ...areas, period: record.period ?? snapshot.values.period };
  const warnings = [...seriesWarnings(record, previous), ...(previous ? trendWarnings(previous.values, values) : [])];
  return { ...snapshot, values, warnings, recompileAt: null };
}
