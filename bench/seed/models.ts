/** The agencies, and one incident for each responder, worked through the public graph. */
import { named, Player } from '../../cli/demo/cast';
import { counts } from '../../cli/demo/scene';
import { HOUR, shifted } from '../../core/clock';
import { searchRegions } from '../../domain/regions/indonesia';
import { sql } from '../rig/database';
import { inBatches, nth, range } from '../rig/figures';
import { ADMIN_TOKEN } from '../rig/processes';
import { center, CENTERS, KINDS, MEMBERS_EACH, MODEL, placeNumber, responder, RESPONDERS, tokenOf } from './world';

const PROVINCES = searchRegions({ level: 'PROVINCE' }).map(({ code }) => code);
const DEPLOYED = 3;

const player = (url: string, token: string): Player => new Player({ url, token }, '', { en: '', id: '' });
const hoursFromNow = (hours: number): string => shifted(new Date(), hours * HOUR).toISOString();

/** By SQL, so that each token's secret follows from its holder, as `tokenOf` has it. */
const MEMBERS = `
  WITH person AS (SELECT gen_random_uuid() AS id, agency.id AS agency_id, code, n
                  FROM coordination.agency, generate_series(0, $1 - 1) n WHERE NOT hub),
       added AS (INSERT INTO coordination.member (id, agency_id, name, administrator, active)
                 SELECT id, agency_id, 'Fulan ' || n, n = 0, true FROM person)
  INSERT INTO coordination.token (id, member_id, label, digest, read_only, issued_at)
  SELECT gen_random_uuid(), id, 'Benchmark', encode(sha256(('macs_bench_' || code || '_' || n)::bytea), 'hex'), false, now()
  FROM person`;

async function equip(commander: Player, incidentId: string, index: number): Promise<void> {
  for (const each of range(MODEL.resources)) {
    const kind = nth(KINDS, each);
    const resourceId = await commander.does('registerResource', {
      input: {
        ...{ name: `${kind} ${each}`, kind, category: named('EQUIPMENT'), quantity: 4, personnel: 3, shared: true },
        ...{ region: nth(PROVINCES, index), point: placeNumber(index * MODEL.resources + each) },
      },
    });
    if (each >= DEPLOYED) continue;
    const deploymentId = await commander.does('commitResource', { incidentId, resourceId, quantity: 2 });
    await commander.does('checkIn', { deploymentId });
  }
}

async function plan(commander: Player, incidentId: string): Promise<void> {
  const input = { from: hoursFromNow(-1), to: hoursFromNow(71) };
  const periodId = await commander.does('addOperationalPeriod', { incidentId, input });
  for (const division of ['North bank', 'South bank']) {
    await commander.does('addDivision', { incidentId, input: { name: division, kind: named('DIVISION') } });
    const requirements = [{ kind: 'rubber boat', required: 4 }];
    await commander.does('planWorkAssignment', { periodId, input: { division, task: 'Evacuate', requirements } });
  }
  const fundId = await commander.does('addFund', { incidentId, input: { name: 'Response', ceiling: '5000000000' } });
  for (const description of ['Fuel', 'Meals', 'Sandbags'])
    await commander.does('recordCost', { incidentId, input: { description, amount: '12500000', fundId } });
}

async function workIncident(commander: Player, index: number, partnerId: string): Promise<void> {
  const incidentId = await commander.does('openIncident', {
    input: {
      ...{ name: `Banjir Kali Contoh ${index}`, hazard: named('FLOOD'), startedAt: hoursFromNow(-30) },
      ...{ region: nth(PROVINCES, index), point: placeNumber(index) },
    },
  });
  await commander.does('addParticipant', { incidentId, agencyId: partnerId, role: named('ASSISTING') });
  await commander.describes(incidentId, {
    definition: 'The river has broken its banks after two days of rain, and has flooded the villages on both sides.',
    locationDescription: 'Both banks, from the old bridge down to the weir.',
    size: { value: 120 + index, unit: 'ha' },
    significantEvents: 'The levee gave way at dawn. Boats are taking people to the school and the sports hall.',
    threatManagement: [named('EVACUATION_IN_PROGRESS')],
    weather: 'Heavy rain until tomorrow evening, with a high tide at midnight.',
    plannedActions: 'Finish the evacuation, close the breach with sandbags, and open a field kitchen.',
  });
  await equip(commander, incidentId, index);
  await plan(commander, incidentId);
  for (const report of range(MODEL.reports)) {
    const figures = counts({ INJURED: report, MISSING: 2, EVACUATED: 100 * report + index });
    await commander.does('reportFigures', { incidentId, input: { source: 'Shelters', public: figures } });
    await commander.publishes(incidentId, commander);
  }
}

export async function workModels(url: string, database: string): Promise<void> {
  const administrator = player(url, ADMIN_TOKEN);
  const create = (code: string, jurisdiction: string[]): Promise<string> =>
    administrator.does('createAgency', { input: { code, name: `${code} (contoh)`, jurisdiction } });
  const responderIds = await inBatches(range(RESPONDERS), 1, (index) => create(responder(index), []));
  await inBatches(range(CENTERS), 1, (index) => create(center(index), [nth(PROVINCES, index)]));
  await sql(database, MEMBERS, [MEMBERS_EACH]);

  // Centers are the partners of no incident, and a responder of one besides its own.
  await inBatches(range(RESPONDERS), 5, (index) =>
    workIncident(player(url, tokenOf(responder(index))), index, nth(responderIds, index + 1)),
  );
}
