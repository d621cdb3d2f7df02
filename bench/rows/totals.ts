import assert from 'node:assert/strict';
import { sumOf } from '../../core/collections';
import { searchRegions } from '../../domain/regions/indonesia';
import { ask, send, type Call } from '../rig/callers';
import { sql } from '../rig/database';
import { interleaved, median, spread, timed, type Finding } from '../rig/figures';
import { ADMIN_TOKEN, serveHub } from '../rig/processes';
import { COPIES, RESPONDERS } from '../seed/world';
import type { Row } from './row';

const INCIDENTS = RESPONDERS * COPIES.usual;
const DISTRICTS = searchRegions({ level: 'DISTRICT', within: 'ID.34.02' }).slice(0, 16);

/** Two incidents begin each day, so a tenth of them begin in the first hundred days. */
const FIRST_DAY = '2020-01-01T00:00:00Z';
const FIRST_TENTH = { startedBefore: '2020-04-10T00:00:00Z' };

/** As a replica, since a trigger refuses any change to an approved report. Each report gets a day of its own. */
const SPREAD_OVER_DAYS = `
  SET session_replication_role = replica;
  UPDATE coordination.incident SET started_at = timestamptz '${FIRST_DAY}' + turn / 2 * interval '1 day'
  FROM (SELECT id, row_number() OVER (ORDER BY id) - 1 AS turn FROM coordination.incident) turns WHERE turns.id = incident.id;
  UPDATE planning.ics209 SET as_of = started_at + follows * interval '1 day', "values" = "values" || '${JSON.stringify(figures())}'
  FROM coordination.incident WHERE incident.id = incident_id AND state = 'APPROVED'`;

/** One person in each of four conditions, in each district. */
function figures(): object {
  const rows = (total: number): object[] =>
    ['DEAD', 'MISSING', 'INJURED', 'EVACUATED'].map((condition) => ({ condition, total, change: 0, estimated: false }));
  return {
    publicStatus: { rows: rows(DISTRICTS.length), total: 4 * DISTRICTS.length, change: 0 },
    publicByArea: DISTRICTS.map(({ code, name }) => ({ region: code, name, asOf: FIRST_DAY, public: rows(1) })),
  };
}

const QUERY = `query ($by: [TotalsGrouping!]!, $filter: IncidentFilter) {
  groups: groupedTotals(by: $by, filter: $filter) { region day totals { public { rows { total } } } }
}`;

interface Answer {
  readonly groups: readonly { totals: { public: { rows: readonly { total: number }[] } } }[];
}

async function compare(url: string, by: 'DISTRICT' | 'DAY'): Promise<Finding> {
  const call = (filter: object): Call => ({ token: ADMIN_TOKEN, query: QUERY, variables: { by: [by], filter } });
  const deadAmong = async (filter: object): Promise<number> => {
    const { groups } = await ask<Answer>(url, call(filter));
    return sumOf(by === 'DAY' ? groups.slice(-1) : groups, ({ totals }) => totals.public.rows[0]?.total ?? 0);
  };
  assert.equal(await deadAmong({}), INCIDENTS * DISTRICTS.length);
  assert.equal(await deadAmong(FIRST_TENTH), (INCIDENTS / 10) * DISTRICTS.length);

  const [all, tenth] = await interleaved(
    () => timed(() => send(url, call({}))),
    () => timed(() => send(url, call(FIRST_TENTH))),
  );
  const ratio = median(all) / median(tenth);
  return {
    work: `Totals of 2,000 incidents by ${by.toLowerCase()}, beside a tenth of them`,
    ...{ hub: spread(all, 'ms'), baseline: spread(tenth, 'ms'), ratio, target: 'within 15×', met: ratio <= 15 },
  };
}

/** Work that went over every incident for each day, or for each report, would take a hundred times as long. */
export const totals: Row = async ({ data, teardown }) => {
  const database = await data('usual', teardown);
  await sql(database, SPREAD_OVER_DAYS);
  await sql(database, 'VACUUM ANALYZE');
  const { url } = await serveHub(database, teardown);
  return [await compare(url, 'DISTRICT'), await compare(url, 'DAY')];
};
