import type { Client } from '../../support/client';
import { useHub } from '../../support/hub';
import { eventually } from '../../support/wait';

const hub = useHub();

const NEEDS = 'criticalNeeds { horizon kind quantity requested }';

let chief: Client;
let incidentId: string;
let periodId: string;

const addPeriod = async (from: number, to: number) =>
  (
    await chief.call('addOperationalPeriod', {
      incidentId,
      input: { from: hub.hoursFromNow(from), to: hub.hoursFromNow(to) },
    })
  ).id;
const work = (requirements: object[], more: object = {}) => ({ division: 'A', task: 'Search', requirements, ...more });
const plan = (requirements: object[], more?: object) =>
  chief.call('planWorkAssignment', { periodId, input: work(requirements, more) }, 'id version requirements { need }');
const lacking = (kind: string, required: number, hours: number) =>
  plan([{ kind, required }], { arriveBy: hub.hoursFromNow(hours) });
const needs = async () => (await chief.prepare(incidentId, NEEDS)).criticalNeeds;

async function totals() {
  const selection = 'operationalPeriods { ics215 { totals { kind required have need } } }';
  return (await chief.call('incident', { id: incidentId }, selection)).operationalPeriods[0].ics215.totals;
}

beforeEach(async () => {
  chief = await hub.agency();
  incidentId = await chief.openIncident();
  periodId = await addPeriod(-2, 10);
});

describe('the ICS 215', () => {
  test('25 people required and 12 on hand is a need of 13', async () => {
    expect((await plan([{ kind: 'person', required: 25, have: 12 }])).requirements).toEqual([{ need: 13 }]);
  });

  test('the refinery fire needs 2, 2, 1, 4 and 0', async () => {
    const { requirements } = await plan([
      { kind: 'firefighter', required: 4, have: 2 },
      { kind: 'foam cannon', required: 2, have: 0 },
      { kind: 'air ambulance', required: 1, have: 0 },
      { kind: 'pilot', required: 4, have: 0 },
      { kind: 'paramedic', required: 3, have: 3 },
    ]);

    expect(requirements.map(({ need }) => need)).toEqual([2, 2, 1, 4, 0]);
    expect((await needs()).map(({ quantity }) => quantity)).toEqual([2, 2, 1, 4]);
  });

  test('a surplus in one division does not cancel another’s need', async () => {
    await plan([{ kind: 'pump', required: 2, have: 6 }]);
    await plan([{ kind: 'Pump', required: 5, have: 2 }], { division: 'B' });

    expect(await totals()).toEqual([{ kind: 'pump', required: 7, have: 8, need: 3 }]);
  });

  test('types and formations are counted apart', async () => {
    await plan([
      { kind: 'engine', type: 'Type 1', required: 1 },
      { kind: 'engine', type: 'Type 3', required: 2 },
      { kind: 'engine', type: 'Type 3', formation: 'STRIKE_TEAM', required: 3 },
      { kind: 'engine', type: 'type 3', formation: 'SINGLE', required: 4 },
    ]);

    expect((await totals()).map(({ need }) => need)).toEqual([1, 6, 3]);
  });

  test('a revision names its version, and struck work takes its needs with it', async () => {
    const { id, version } = await plan([{ kind: 'pump', required: 5 }]);
    const revision = (have: number, on: number) => ({
      id,
      version: on,
      input: work([{ kind: 'pump', required: 5, have }]),
    });

    await chief.call('reviseWorkAssignment', revision(4, version));
    expect(await chief.refusal('reviseWorkAssignment', revision(1, version))).toMatchObject({ code: 'CONFLICT' });
    expect(await totals()).toMatchObject([{ need: 1 }]);

    await chief.call('strikeWorkAssignment', { id, reason: 'The water fell' });
    expect(await chief.refusal('reviseWorkAssignment', revision(1, version + 1))).toMatchObject({ code: 'CONFLICT' });
    expect(await totals()).toEqual([]);
    expect(await needs()).toEqual([]);
  });
});

describe('block 39 of the ICS 209', () => {
  test('lists shortfalls by when they are needed, most urgent first, with what is overdue within 12 hours', async () => {
    await lacking('bridge', 1, 100);
    await lacking('tent', 30, 60);
    await lacking('pump', 4, 30);
    await lacking('boat', 5, 18);
    await lacking('boat', 2, 6);
    await plan([{ kind: 'boat', required: 1 }]);

    expect(await needs()).toEqual([
      { horizon: 'WITHIN_12_HOURS', kind: 'boat', quantity: 3, requested: false },
      { horizon: 'WITHIN_24_HOURS', kind: 'boat', quantity: 5, requested: false },
      { horizon: 'WITHIN_48_HOURS', kind: 'pump', quantity: 4, requested: false },
      { horizon: 'WITHIN_72_HOURS', kind: 'tent', quantity: 30, requested: false },
      { horizon: 'LATER', kind: 'bridge', quantity: 1, requested: false },
    ]);
  });

  test('a period’s shortfalls outlast it only while no later period follows', async () => {
    await plan([{ kind: 'boat', required: 2 }]);
    hub.moveClock(11);
    expect(await needs()).toMatchObject([{ kind: 'boat', horizon: 'WITHIN_12_HOURS' }]);

    periodId = await addPeriod(0, 12);
    await plan([{ kind: 'boat', required: 3 }]);

    expect(await needs()).toMatchObject([{ kind: 'boat', quantity: 3 }]);
  });

  test('a live snapshot grows more urgent as time passes, though nothing changes', async () => {
    const liveHorizonIs = (horizon: string) =>
      eventually(async () => {
        const { liveIcs209 } = await chief.call('incident', { id: incidentId }, `liveIcs209 { ${NEEDS} }`);
        expect(liveIcs209.criticalNeeds).toMatchObject([{ horizon }]);
      });
    await lacking('pump', 4, 30);
    await liveHorizonIs('WITHIN_48_HOURS');

    hub.moveClock(7);

    await liveHorizonIs('WITHIN_24_HOURS');
  });
});
