/** What the feeds say of each incident: its identity, and the main figures of its latest approved report. */
import type { Condition, POPULATION } from '../../forms/planning/ics209/figures';
import { IDENTITY_SELECTION, type IncidentIdentity, type WholeReport } from '../ics209/report';

type Summarized = 'id' | 'number' | 'asOf' | 'final' | 'corrects' | 'source' | 'withheldBlocks' | 'point' | 'perimeter';
type Figures =
  | 'size'
  | 'percentContained'
  | 'publicStatus'
  | 'responderStatus'
  | 'totalPersonnel'
  | 'costToDate'
  | 'percentCompleted'
  | keyof typeof POPULATION;

export interface ListedIncident extends IncidentIdentity {
  readonly duplicateOf: { readonly number: string } | null;
  readonly duplicate: boolean;
  readonly report: Pick<WholeReport, Summarized | Figures> | null;
}

/** What to ask the graph for, of each incident. Perimeters are large, so they come only with `$perimeters`. */
export const LISTED_SELECTION = `${IDENTITY_SELECTION}
  duplicateOf { number } duplicate
  report: latestIcs209 {
    id number asOf final source withheldBlocks point { latitude longitude } perimeter @include(if: $perimeters)
    size { value unit } percentContained totalPersonnel costToDate { amount currency }
    corrects { number } percentCompleted affected affectedHouseholds displacedHouseholds
    publicStatus { rows { condition total estimated } } responderStatus { rows { condition total } }
  }`;

export function pointOf({ point, report }: ListedIncident): IncidentIdentity['point'] {
  return point ?? report?.point ?? null;
}

type Value = string | number | boolean | null | undefined;

/** One property of a GeoJSON feature, and one column of the HXL table. */
export interface Attribute {
  readonly name: string;
  readonly hxl: string;
  readonly of: (incident: ListedIncident, hubUrl: string) => Value;
  /** Its text is the exact digits of a number. */
  readonly decimal?: boolean;
}

const counted =
  (block: 'publicStatus' | 'responderStatus', wanted: Condition): Attribute['of'] =>
  ({ report }) =>
    report?.[block]?.rows.find(({ condition }) => condition === wanted)?.total;

const estimatesIn: Attribute['of'] = ({ report }) =>
  report?.publicStatus?.rows.flatMap(({ estimated, condition }) => (estimated ? condition : [])).join(' ');

/** Flat, since GIS tools and spreadsheets take nothing else. Programs read them by name: only add to these. */
// prettier-ignore
export const ATTRIBUTES: readonly Attribute[] = [
  { name: 'id',                 hxl: '#meta+id',                      of: (i) => i.id },
  { name: 'number',             hxl: '#crisis+code',                  of: (i) => i.number },
  { name: 'name',               hxl: '#crisis+name',                  of: (i) => i.name },
  { name: 'hazard',             hxl: '#crisis+type',                  of: (i) => i.hazard },
  { name: 'exercise',           hxl: '#meta+exercise',                of: (i) => i.exercise },
  { name: 'status',             hxl: '#status',                       of: (i) => (i.closedAt ? 'CLOSED' : 'OPEN') },
  { name: 'duplicateOf',        hxl: '#meta+duplicate_of',            of: (i) => i.duplicateOf?.number },
  { name: 'startedAt',          hxl: '#date+start',                   of: (i) => i.startedAt },
  { name: 'closedAt',           hxl: '#date+end',                     of: (i) => i.closedAt },
  { name: 'country',            hxl: '#country+code+v_iso2',          of: (i) => i.region?.slice(0, 2) },
  { name: 'region',             hxl: '#loc+code',                     of: (i) => i.region },
  { name: 'latitude',           hxl: '#geo+lat',                      of: (i) => pointOf(i)?.latitude },
  { name: 'longitude',          hxl: '#geo+lon',                      of: (i) => pointOf(i)?.longitude },
  { name: 'leadAgency',         hxl: '#org+name',                     of: (i) => i.leadAgency?.name },
  { name: 'reportNumber',       hxl: '#meta+report+num',              of: (i) => i.report?.number },
  { name: 'asOf',               hxl: '#date+reported',                of: (i) => i.report?.asOf },
  { name: 'final',              hxl: '#meta+final',                   of: (i) => i.report?.final },
  { name: 'size',               hxl: '#indicator+size+num',           of: (i) => i.report?.size?.value },
  { name: 'sizeUnit',           hxl: '#indicator+size+unit',          of: (i) => i.report?.size?.unit },
  { name: 'percentContained',   hxl: '#indicator+contained+pct',      of: (i) => i.report?.percentContained },
  { name: 'dead',               hxl: '#affected+killed',              of: counted('publicStatus', 'DEAD') },
  { name: 'injured',            hxl: '#affected+injured',             of: counted('publicStatus', 'INJURED') },
  { name: 'missing',            hxl: '#affected+missing',             of: counted('publicStatus', 'MISSING') },
  { name: 'trapped',            hxl: '#affected+trapped',             of: counted('publicStatus', 'TRAPPED') },
  { name: 'evacuated',          hxl: '#affected+evacuated',           of: counted('publicStatus', 'EVACUATED') },
  { name: 'inTemporaryShelter', hxl: '#affected+displaced+sheltered', of: counted('publicStatus', 'IN_TEMPORARY_SHELTER') },
  { name: 'estimated',          hxl: '#meta+estimated',               of: estimatesIn },
  // Not under #affected, where a tool that looks for +killed would take them for the public's.
  { name: 'respondersDead',     hxl: '#indicator+responders+killed',  of: counted('responderStatus', 'DEAD') },
  { name: 'respondersInjured',  hxl: '#indicator+responders+injured', of: counted('responderStatus', 'INJURED') },
  { name: 'respondersMissing',  hxl: '#indicator+responders+missing', of: counted('responderStatus', 'MISSING') },
  { name: 'totalPersonnel',     hxl: '#capacity+personnel+num',       of: (i) => i.report?.totalPersonnel },
  { name: 'costToDate',         hxl: '#value+cost',                   of: (i) => i.report?.costToDate?.amount, decimal: true },
  { name: 'currency',           hxl: '#currency+code',                of: (i) => i.report?.costToDate?.currency },
  { name: 'withheldBlocks',     hxl: '#meta+withheld',                of: (i) => i.report?.withheldBlocks.join(' ') },
  { name: 'source',             hxl: '#meta+source',                  of: (i) => i.report?.source },
  { name: 'reportUrl',          hxl: '#meta+url',                     of: (i, hubUrl) => i.report && `${hubUrl}/reports/${i.report.id}.json` },
  // The incident that carries on may be on another hub, or one that the reader may not see.
  { name: 'duplicate',          hxl: '#meta+duplicate',               of: (i) => i.duplicate },
  { name: 'correctsReport',     hxl: '#meta+corrects+num',            of: (i) => i.report?.corrects?.number },
  { name: 'percentCompleted',   hxl: '#indicator+completed+pct',      of: (i) => i.report?.percentCompleted },
  { name: 'affected',           hxl: '#affected+total+ind',           of: (i) => i.report?.affected },
  { name: 'affectedHouseholds', hxl: '#affected+total+hh',            of: (i) => i.report?.affectedHouseholds },
  { name: 'displacedHouseholds', hxl: '#affected+displaced+hh',       of: (i) => i.report?.displacedHouseholds },
];
