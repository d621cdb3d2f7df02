import assert from 'node:assert/strict';
import { searchRegions } from '../../domain/regions/indonesia';
import { ask, type Call } from '../rig/callers';
import { median, repeated, ROUNDS, spread, timed, type Finding } from '../rig/figures';
import { ADMIN_TOKEN, serveHub } from '../rig/processes';
import type { Row } from './row';

const REGENCY = 'ID.32.01';
const VILLAGES = searchRegions({ level: 'VILLAGE', within: REGENCY }).slice(0, 400);
const SHEETS = 13;
const FIGURES = [
  ...['DEAD', 'INJURED', 'MISSING', 'EVACUATED'].map((condition) => `public/${condition}`),
  ...['LIGHTLY', 'MODERATELY', 'HEAVILY'].map((grade) => `structures/RESIDENCE/${grade}_DAMAGED`),
];

/** Every figure of every village is `total`. */
function sheetOf(total: number): object {
  const cells = VILLAGES.flatMap(({ code }) => FIGURES.map((figure) => ({ area: code, figure, total })));
  return { source: 'Posko', cells };
}

const CELLS =
  '{ figure total estimated change count { figureReportId source asOf } rivals { total } waiting { total } }';
const TABLE = `query ($id: ID!) { incident(id: $id) { figureTable {
  totals ${CELLS} rows { area { key name } depth lastCountedAt cells ${CELLS} } questions { wording { en id } } } } }`;
const PREVIEW = `query ($id: ID!, $input: FigureSheetInput!) { incident(id: $id) { figurePreview(input: $input) {
  totals { after } questions { wording { en id } } } } }`;
const SEND =
  'mutation ($id: ID!, $input: FigureSheetInput!) { reportFigureSheet(incidentId: $id, input: $input) { id } }';
const PREPARE = 'mutation ($id: ID!) { prepareIcs209(incidentId: $id) { publicStatus { rows { total } } } }';

async function commanderAt(url: string): Promise<{ token: string; id: string }> {
  const made = async (token: string, mutation: string, field = 'id'): Promise<string> =>
    (
      await ask<{ it: { id: string } }>(url, {
        token,
        query: `mutation { it: ${mutation} { id: ${field} } }`,
        variables: {},
      })
    ).it.id;
  const agency = await made(ADMIN_TOKEN, 'createAgency(input: { code: "COUNTING", name: "BPBD Contoh" })');
  const member = await made(ADMIN_TOKEN, `addMember(agencyId: "${agency}", input: { name: "Fulan" })`);
  const token = await made(ADMIN_TOKEN, `issueToken(memberId: "${member}", input: { label: "Bench" })`, 'secret');
  const quake = `name: "Gempa Contoh", hazard: EARTHQUAKE, startedAt: "2020-01-01T00:00:00Z", region: "${REGENCY}"`;
  return { token, id: await made(token, `openIncident(input: { ${quake} })`) };
}

export const counts: Row = async ({ data, teardown }) => {
  const { url } = await serveHub(await data('usual', teardown), teardown);
  const { token, id } = await commanderAt(url);
  const call = (query: string, input?: object): Call => ({ token, query, variables: { id, input } });
  async function measure(work: string, limit: number, next: () => Call): Promise<Finding> {
    const times = await repeated(ROUNDS, () => timed(() => ask(url, next())));
    return { work, hub: spread(times, 'ms'), target: `within ${limit / 1000} s`, met: median(times) <= limit };
  }

  let sent = 0;
  while (sent < SHEETS - ROUNDS) await ask(url, call(SEND, sheetOf(++sent)));
  const sending = await measure('Sending a sheet of 400 areas and 7 figures', 2000, () => call(SEND, sheetOf(++sent)));
  type Draft = { prepareIcs209: { publicStatus: { rows: { total: number }[] } } };
  const { rows } = (await ask<Draft>(url, call(PREPARE))).prepareIcs209.publicStatus;
  assert.equal(rows[0]?.total, SHEETS * VILLAGES.length);

  const typed = { source: 'Posko', cells: [{ area: VILLAGES[0]?.code, figure: FIGURES[0], total: 1 }] };
  return [
    sending,
    await measure('The count table, at 400 areas and 5,200 entries', 1000, () => call(TABLE)),
    await measure('Checking a typed count against it', 1000, () => call(PREVIEW, typed)),
    await measure('Compiling its draft', 2000, () => call(PREPARE)),
  ];
};
