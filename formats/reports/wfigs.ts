import { groupBy } from '../../core/collections';
import { among, count, known, measure, money, name, prose, required, time } from '../tables/columns';
import type { WrittenTime } from '../tables/dates';
import { readRows, type RowOf } from '../tables/rows';
import { byContent, digest, gist, numberRepeats } from './identity';
import type { ReportLayout } from './layout';
import type { ReportRecord } from './record';
import { findState } from './states';

/** Each generation of the service has put its own prefix on the same fields. */
const field = (...names: string[]): string[] => names.flatMap((each) => [each, `attr_${each}`, `irwin_${each}`]);

const statusOf = among({
  I: 'INITIAL',
  U: 'UPDATE',
  F: 'FINAL',
  Initial: 'INITIAL',
  Update: 'UPDATE',
  Final: 'FINAL',
} as const);

/** A wildfire, a complex of them, and a prescribed fire. */
const FIRE_CATEGORIES = ['wf', 'cx', 'rx'];

const DOLLARS = /US\$|USD|\$/i;
const DEGREES = /°$/;
const KEY_LENGTH = 16;

const COLUMNS = {
  identifier: required(name(field('UniqueFireIdentifier'))),
  name: name(field('IncidentName')),
  category: name(field('IncidentTypeCategory')),
  reportedAt: required(time(field('ICS209ReportDateTime'))),
  from: time(field('ICS209RptForTimePeriodFrom', 'ICS209RForTimePeriodFrom', 'ICS209ReportForTimePeriodFrom')),
  to: time(field('ICS209RptForTimePeriodTo', 'ICS209RForTimePeriodTo', 'ICS209ReportForTimePeriodTo')),
  status: known(field('ICS209ReportStatus'), 'I, U or F', statusOf),
  acres: measure(field('IncidentSize', 'DailyAcres'), { unit: /(acres?|ac)$/i }),
  percentContained: measure(field('PercentContained'), { max: 100, unit: /%$/ }),
  costToDate: money(field('EstimatedCostToDate'), DOLLARS),
  finalCost: money(field('EstimatedFinalCost'), DOLLARS),
  personnel: count(field('TotalIncidentPersonnel')),
  latitude: measure(field('InitialLatitude'), { min: -90, max: 90, unit: DEGREES }),
  longitude: measure(field('InitialLongitude'), { min: -180, max: 180, unit: DEGREES }),
  state: known(field('POOState'), 'a state, like US-TX', findState),
  county: name(field('POOCounty')),
  agency: name(field('POOProtectingAgency')),
  discoveredAt: time(field('FireDiscoveryDateTime')),
  cause: prose(field('FireCause')),
  organization: name(field('IncidentManagementOrg', 'IncidentManagementOrganization')),
  description: prose(field('IncidentShortDescription')),
};

type Report = RowOf<typeof COLUMNS>;

/** The ICS 209 series of the US Wildland Fire Interagency Geospatial Services: one row for each report of a fire. */
export const WFIGS: ReportLayout = {
  name: 'a WFIGS export',
  columns: COLUMNS,
  // Its publisher puts the month first, and a spreadsheet here may have saved it again with the day first.
  dateOrder: null,
  read(table) {
    const unique = numberRepeats();
    return spelledAlike(byContent(readRows(table, COLUMNS))).map((report) =>
      recordOf(report, unique(digestOf(report))),
    );
  },
};

/** The hub's incident numbers ignore case, so identifiers that differ only in case are one fire. */
function spelledAlike(reports: readonly Report[]): Report[] {
  const fires = groupBy(reports, ({ identifier }) => identifier.toUpperCase());
  return [...fires.values()].flatMap((fire) => fire.map((report) => ({ ...report, identifier: fire[0].identifier })));
}

function recordOf(report: Report, key: string): ReportRecord {
  const { latitude, longitude, state } = report;
  const period = periodOf(report);
  const asOf = instant(report.reportedAt);
  return {
    source: 'WFIGS',
    row: report.row,
    key,
    incidentNumber: report.identifier,
    incidentName: report.name ?? report.identifier,
    sourceCode: null,
    hazard: report.category === null || FIRE_CATEGORIES.includes(gist(report.category)) ? 'WILDFIRE' : 'OTHER',
    region: state?.region ?? null,
    timeZone: state?.timeZone ?? null,
    point: latitude === null || longitude === null ? null : { latitude, longitude },
    startedAt: report.discoveredAt ? instant(report.discoveredAt) : (period?.from ?? asOf),
    asOf,
    period,
    status: report.status,
    final: report.status === 'FINAL',
    size: report.acres === null ? null : { value: report.acres, unit: 'acres' },
    percentContained: report.percentContained,
    currency: 'USD',
    costToDate: report.costToDate,
    projectedFinalCost: report.finalCost,
    totalPersonnel: report.personnel,
    dead: null,
    missing: null,
    injured: null,
    housesDamaged: null,
    housesFlooded: null,
    facilitiesDamaged: null,
    state: state?.name ?? null,
    county: report.county,
    jurisdiction: report.agency,
    managementOrganization: report.organization,
    locationDescription: report.description,
    cause: report.cause,
    narrative: null,
  };
}

/** A period that runs backwards is left out: there is no telling which end is wrong. */
function periodOf({ from, to }: Report): ReportRecord['period'] {
  return from && to && from.clock <= to.clock ? { from: instant(from), to: instant(to) } : null;
}

/** WFIGS keeps every time in UTC, whether or not an export says so. */
function instant({ clock }: WrittenTime): string {
  return clock.toUTC().toISO();
}

function digestOf(report: Report): string {
  const times = [report.reportedAt, report.from, report.to, report.discoveredAt].map((each) => each && instant(each));
  const figures = [report.acres, report.percentContained, report.costToDate, report.finalCost, report.personnel];
  const place = [report.latitude, report.longitude, report.state?.region ?? null];
  const { name, category, county, agency, cause, organization, description } = report;
  const words = [name, category, county, agency, cause, organization, description].map(gist);
  return digest([report.identifier.toUpperCase(), report.status, ...times, ...figures, ...place, ...words], KEY_LENGTH);
}
