/** The incidents and reports that a center's totals rest on. It takes three statements, however many there are. */
import { setImmediate } from 'node:timers/promises';
import { byId } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { selectWith } from '../../../core/db/condition';
import { PLANNED_AFRESH } from '../../../core/db/prepared';
import { onBoardOf, type BoardFilter } from '../../../domain/access/board-filter';
import { readStandings } from '../../../domain/access/standing';
import { COUNTED_INCIDENTS } from '../../../domain/contracts/coordination/directory';
import { overlap, scopesOf } from '../../../domain/regions/codes';
import type { Hazard } from '../../../domain/vocabulary/hazards';
import { ics209, type Ics209Values } from '../../../forms/planning/ics209/form';
import { redact, type Disclosure, type Redacted } from '../../../records/redaction';
import { Calendar } from './calendar';

/** Between batches the process serves others, so that a country's history holds up nobody's report. */
const INCIDENTS_AT_A_TIME = 50;

export interface SeenReport extends Redacted<Ics209Values> {
  readonly asOf: Date;
  /** In its incident's time zone. */
  readonly day: string;
}

export interface CountedIncident {
  readonly id: string;
  readonly name: string;
  readonly hazard: Hazard;
  /** Its own, and those that it reaches. */
  readonly regions: readonly string[];
  readonly startDay: string;
  /** As the caller may see them, the oldest first. */
  readonly reports: readonly SeenReport[];
}

interface Wanted {
  /** Only these are fetched, since a country has thousands of incidents. */
  readonly fields: readonly (keyof Ics209Values)[];
  /** Each day's last report, and not only the latest. */
  readonly daily?: boolean;
  /** The report of an incident that lies elsewhere comes empty, unless it may have an area here. */
  readonly around?: string | null;
}

interface Listed extends Pick<CountedIncident, 'id' | 'name' | 'hazard' | 'regions'> {
  readonly startedAt: Date;
  readonly timeZone: string;
  /** The latest first. */
  readonly reports: { id: string; asOf: string }[];
}

interface Contents {
  readonly id: string;
  readonly values: Ics209Values;
  readonly disclosure: Disclosure;
}

function listIncidents({ db, actor }: Context, narrowed: BoardFilter, { daily }: Wanted): Promise<Listed[]> {
  const where = onBoardOf(actor, narrowed, 'item.id');
  return selectWith(
    db,
    `SELECT item.id, name, hazard, array_remove(region || affected_regions, NULL) AS regions,
            started_at AS "startedAt", time_zone AS "timeZone",
            (SELECT coalesce(json_agg(json_build_object('id', id, 'asOf', as_of) ORDER BY cursor DESC), '[]')
             FROM (SELECT id, as_of, cursor FROM planning.ics209 WHERE incident_id = item.id AND state = 'APPROVED'
                   ORDER BY cursor DESC ${daily ? '' : 'LIMIT 1'}) report) AS reports
     FROM coordination.published_incident item
     WHERE item.id IN (${COUNTED_INCIDENTS}) AND ${where.sql} ORDER BY item.id`,
    where.values,
  );
}

/** Imported reports have no areas, so they need not be unpacked to find out. */
const HAS_AREA_IN_PROVINCE = `source IS NULL AND jsonb_path_exists(report."values",
  '$.*[*] ? (@.region starts with $province || @.within starts with $province)',
  jsonb_build_object('province', CAST(:province AS text)))`;

async function readContents(
  { db }: Context,
  ids: { readonly near: string[]; readonly far: string[] },
  { fields, around }: Wanted,
): Promise<Map<string, Contents>> {
  // Each `->` would unpack the whole report again.
  const picking = `SELECT id, disclosure, to_json(picked) AS "values" FROM planning.ics209 report,
                   jsonb_to_record(report."values") picked (${fields.map((name) => `"${name}" jsonb`).join(', ')})`;
  const rows = await selectWith<Contents>(
    db,
    `${picking} WHERE id = ANY(:near) AND ${PLANNED_AFRESH.sql}
     UNION ALL ${picking} WHERE CASE WHEN id = ANY(:far) THEN ${HAS_AREA_IN_PROVINCE} END AND id = ANY(:far)`,
    { ...ids, province: around ? scopesOf(around).slice(0, 2).at(-1) : null },
  );
  return byId(rows);
}

/** Oldest first. A later report always wins, even one dated earlier, so that the last day's is the latest. */
function lastOfEachDay({ reports, timeZone }: Listed, calendar: Calendar): { id: string; asOf: Date; day: string }[] {
  const kept = [];
  let later: string | undefined;
  for (const report of reports) {
    const asOf = new Date(report.asOf);
    const day = calendar.dayOf(asOf, timeZone);
    if (later !== undefined && day >= later) continue;
    kept.push({ id: report.id, asOf, day });
    later = day;
  }
  return kept.reverse();
}

/** Drills and duplicates are left out. Each incident's reports are redacted as it is reached. */
export async function* countedIncidents(
  context: Context,
  narrowed: BoardFilter,
  wanted: Wanted,
): AsyncGenerator<CountedIncident> {
  const { around } = wanted;
  const calendar = new Calendar();
  const incidents = (await listIncidents(context, narrowed, wanted)).map((incident) => ({
    ...incident,
    reports: lastOfEachDay(incident, calendar),
    near: !around || incident.regions.some((region) => overlap(region, around)),
  }));
  const reportIds = (near: boolean): string[] =>
    incidents.flatMap((incident) => (incident.near === near ? incident.reports.map(({ id }) => id) : []));
  const contents = await readContents(context, { near: reportIds(true), far: reportIds(false) }, wanted);
  const standings = await readStandings(
    context.db,
    context.actor,
    incidents.map(({ id }) => id),
  );

  for (const [index, { id, name, hazard, regions, startedAt, timeZone, reports }] of incidents.entries()) {
    if (index % INCIDENTS_AT_A_TIME === 0) await setImmediate();
    const reader = standings.get(id)?.audience;
    if (!reader) continue;
    const seen = reports.map(({ id: reportId, asOf, day }) => {
      const stored = contents.get(reportId);
      return { asOf, day, ...(stored ? redact(ics209, stored, reader) : { values: {}, withheldBlocks: [] }) };
    });
    yield { id, name, hazard, regions, startDay: calendar.dayOf(startedAt, timeZone), reports: seen };
  }
}
