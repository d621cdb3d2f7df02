import type { ExistingIncident, FiledReports } from '../../formats/reports/import-protocol';
import type { ReportRecord } from '../../formats/reports/record';
import { BadFile, type Problem } from '../../formats/tables/problems';

function objection(record: ReportRecord, incident: ExistingIncident, filed: FiledReports | undefined): string | null {
  const { incidentNumber: number } = record;
  if (!incident.ours || incident.source !== record.source)
    return `The number ${number} belongs to another incident in the hub.`;
  if (incident.commanded) return `${number} now has a commander in the hub, so its reports come from its team.`;
  if (filed && filed.latestAsOf > record.asOf) {
    return `${number} already has a report of ${filed.latestAsOf}, and this row is older. Reports are numbered in time order: leave the row out.`;
  }
  return null;
}

/** The records that the hub lacks. Throws, naming every row, if any of them cannot be filed. */
export function newRecords(
  records: readonly ReportRecord[],
  existing: readonly ExistingIncident[],
  filed: readonly FiledReports[],
  now: Date,
): ReportRecord[] {
  const incidents = new Map(existing.map((incident) => [incident.number, incident]));
  const filedByIncident = new Map(filed.map((each) => [each.incidentId, each]));
  const problems: Problem[] = [];

  const lacking = records.filter((record) => {
    const incident = incidents.get(record.incidentNumber);
    const reports = incident && filedByIncident.get(incident.id);
    if (reports?.keys.includes(record.key)) return false;
    const cause =
      new Date(record.asOf) > now
        ? `Its time, ${record.asOf}, is in the future.`
        : incident && objection(record, incident, reports);
    if (cause) problems.push({ row: record.row, column: null, cause });
    return true;
  });
  if (problems.length > 0) throw new BadFile(problems.sort((one, other) => (one.row ?? 0) - (other.row ?? 0)));
  return lacking;
}
