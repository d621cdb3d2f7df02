import type { Client } from '../../support/client';
import { useHub } from '../../support/hub';

const hub = useHub({ liveSnapshots: false });

const SUMMARY = '{ rows { condition change total estimated } total change }';
const PEOPLE = `publicStatus ${SUMMARY} responderStatus ${SUMMARY}`;

let posko: Client;
let incidentId: string;

beforeAll(async () => {
  posko = await hub.agency();
});
beforeEach(async () => {
  incidentId = await posko.openIncident();
});

const at = (time: string) => `2026-01-05T${time}:00+07:00`;
const rows = (totals: Record<string, number>) =>
  Object.entries(totals).map(([condition, total]) => ({ condition, total }));
const report = (input: object, by = posko) =>
  by.call('reportFigures', { incidentId, input: { source: 'Posko', ...input } }, 'id accepted');
const reportDead = (total: number, time: string, area?: string, by = posko) =>
  report({ public: rows({ DEAD: total }), asOf: at(time), area }, by);

/** The death toll on a fresh draft, and the codes of the warnings about it. */
async function toll() {
  const { publicStatus, warnings } = await posko.prepare(incidentId, 'publicStatus { total } warnings { code block }');
  return { dead: publicStatus?.total, warnings: warnings.filter(({ block }) => block === 31).map(({ code }) => code) };
}

describe('rows', () => {
  test('column A does not give away a total that was withheld from the reader', async () => {
    const center = await hub.center('ID.34');
    const moveTo = (audience: string) => posko.call('setIcs209BlockAudience', { incidentId, block: 31, audience });
    const changes = async (reader: Client, report: object) => {
      const { publicStatus } = await reader.call('ics209', report, 'publicStatus { change rows { change } }');
      return [publicStatus.change, publicStatus.rows[0].change];
    };
    await reportDead(7, '08:00');
    await posko.publish(incidentId);
    await reportDead(3, '09:00');
    const draft = await posko.prepare(incidentId);
    await moveTo('COMMAND');
    await moveTo('COORDINATION');

    const second = await posko.call('approveIcs209', draft);
    await reportDead(4, '10:00');
    const third = await posko.publish(incidentId, 'id');

    expect(await changes(posko, second)).toEqual([-4, -4]);
    expect(await changes(center, second)).toEqual([3, 3]);
    expect(await changes(center, third)).toEqual([1, 1]);
    const [, sealed] = (await center.call('ics209Seal', second)).split('.');
    expect(Buffer.from(sealed, 'base64url').toString()).toMatch(/"change":3/);
  });

  test('column A is the change since the last approved report, B the running total, and N their sums', async () => {
    await report({ public: rows({ MISSING: 5 }), asOf: at('08:00') });
    const first = await posko.publish(incidentId, PEOPLE);
    await report({ public: rows({ MISSING: 4 }), asOf: at('09:00') });
    await posko.prepare(incidentId);
    await report({ public: rows({ MISSING: 2, DEAD: 3 }), asOf: at('10:00') });
    const second = await posko.publish(incidentId, PEOPLE);
    const third = await posko.publish(incidentId, PEOPLE);

    expect(first.publicStatus).toMatchObject({ rows: [{ condition: 'MISSING', change: 5, total: 5 }], total: 5 });
    expect(second.publicStatus).toEqual({
      rows: [
        { condition: 'DEAD', change: 3, total: 3, estimated: false },
        { condition: 'MISSING', change: -3, total: 2, estimated: false },
      ],
      total: 5,
      change: 0,
    });
    expect(third.publicStatus).toMatchObject({ rows: [{ change: 0 }, { change: 0 }], total: 5 });
  });

  test('the public and responders are counted apart; zero is zero, and unreported is null', async () => {
    expect(await posko.prepare(incidentId, PEOPLE)).toEqual({ publicStatus: null, responderStatus: null });

    await report({ public: rows({ INJURED: 0 }), responders: rows({ INJURED: 2 }) });

    expect(await posko.prepare(incidentId, PEOPLE)).toMatchObject({
      publicStatus: { rows: [{ condition: 'INJURED', total: 0 }], total: 0 },
      responderStatus: { rows: [{ condition: 'INJURED', total: 2 }], total: 2 },
    });
  });

  test('a row that a later report leaves out keeps its figure', async () => {
    await reportDead(3, '08:00');
    await report({ public: rows({ INJURED: 7 }), asOf: at('09:00') });

    expect((await posko.prepare(incidentId, PEOPLE)).publicStatus.rows).toMatchObject([{ total: 3 }, { total: 7 }]);
  });

  test('a sum is an estimate if any part of it is', async () => {
    await report({ area: 'Hulu', public: [{ condition: 'EVACUATED', total: 400, estimated: true }] });
    await report({ area: 'Hilir', public: rows({ EVACUATED: 35 }) });

    expect((await posko.prepare(incidentId, PEOPLE)).publicStatus.rows).toMatchObject([
      { total: 435, estimated: true },
    ]);
  });

  test('only five of the public’s rows may be estimates', async () => {
    const estimate = (condition: string) => ({ public: [{ condition, total: 1, estimated: true }] });
    for (const row of ['MISSING', 'EVACUATED', 'SHELTERING_IN_PLACE', 'IN_TEMPORARY_SHELTER', 'NEEDING_IMMUNIZATION']) {
      await report(estimate(row));
    }
    for (const row of ['DEAD', 'INJURED', 'TRAPPED', 'IMMUNIZED', 'QUARANTINED']) {
      await expect(report(estimate(row))).rejects.toThrow(`${row} is never an estimate`);
    }
  });

  test.each<[string, object, RegExp]>([
    ['an estimate of responders', { responders: [{ condition: 'MISSING', total: 1, estimated: true }] }, /estimate/],
    ['evacuated responders', { responders: rows({ EVACUATED: 1 }) }, /block 32 has no EVACUATED/],
    ['sheltered responders', { responders: rows({ IN_TEMPORARY_SHELTER: 1 }) }, /block 32 has no IN_TEMPORARY/],
    ['a negative count', { public: rows({ INJURED: 2, DEAD: -1 }) }, /public\[1\]\.total: must not be negative/],
    ['a row given twice', { public: [...rows({ DEAD: 1 }), ...rows({ DEAD: 2 })] }, /DEAD twice/],
    ['no count at all', { public: [] }, /at least one count/],
    ['a count from the future', { public: rows({ DEAD: 1 }), asOf: '2999-01-01T00:00:00Z' }, /asOf.*future/],
  ])('%s is refused, and nothing is kept', async (_, input, cause) => {
    const refusal = await posko.refusal('reportFigures', { incidentId, input: { source: 'Posko', ...input } });

    expect(refusal).toEqual({ code: 'BAD_USER_INPUT', message: expect.stringMatching(cause) });
    expect(await posko.call('incident', { id: incidentId }, 'figureReports { totalCount }')).toEqual({
      figureReports: { totalCount: 0 },
    });
  });
});

describe('sources', () => {
  test('the posko says 10 and a partner 12: it is 10 with a warning, then 12 once accepted, and never 22', async () => {
    const partner = await hub.partnerIn(incidentId, posko);
    expect(await reportDead(10, '08:00')).toMatchObject({ accepted: true });
    const theirs = await reportDead(12, '09:00', undefined, partner);

    expect(theirs.accepted).toBe(false);
    expect(await toll()).toEqual({ dead: 10, warnings: ['UNACCEPTED_FIGURES'] });

    await posko.call('acceptFigures', { id: theirs.id });

    expect(await toll()).toEqual({ dead: 12, warnings: [] });
  });

  test('figures count at once only from the Situation Unit or above', async () => {
    const situation = await hub.holderOf('SITUATION_UNIT_LEADER', incidentId, posko);
    const operations = await hub.holderOf('OPERATIONS_SECTION_CHIEF', incidentId, posko);

    expect(await reportDead(1, '08:00', undefined, situation)).toMatchObject({ accepted: true });
    expect(await reportDead(2, '09:00', undefined, operations)).toMatchObject({ accepted: false });
  });

  test('the latest count stands, not the latest arrival', async () => {
    await reportDead(8, '10:00');
    await reportDead(15, '08:00');

    expect(await toll()).toEqual({ dead: 8, warnings: ['DEATHS_FELL'] });
  });

  test('struck figures stay on the record, stop counting, and cannot be accepted again', async () => {
    await reportDead(3, '08:00');
    const { id } = await reportDead(30, '09:00');
    await posko.call('strikeFigures', { id, reason: 'A slip of the finger' });

    expect(await toll()).toEqual({ dead: 3, warnings: [] });
    expect(await posko.refusal('acceptFigures', { id })).toMatchObject({ code: 'CONFLICT' });
    const { figureReports } = await posko.call(
      'incident',
      { id: incidentId },
      'figureReports { nodes { struckReason } }',
    );
    expect(figureReports.nodes).toEqual([{ struckReason: 'A slip of the finger' }, { struckReason: null }]);
  });

  test('a published toll whose only source is struck becomes unknown, with a warning, and not 0', async () => {
    const { id } = await reportDead(3, '08:00');
    await posko.publish(incidentId);
    await posko.call('strikeFigures', { id, reason: 'Another incident’s' });

    expect(await toll()).toEqual({ dead: undefined, warnings: expect.arrayContaining(['FIGURES_WITHDRAWN']) });
  });
});

describe('areas', () => {
  test('one village reports 10, another 2, then the first 11: that is 13', async () => {
    await reportDead(10, '08:00', 'Desa Hulu');
    await reportDead(2, '09:00', 'Desa Hilir');
    await reportDead(11, '10:00', 'desa  hulu');

    expect(await toll()).toEqual({ dead: 13, warnings: [] });
  });

  test('a village inside a reported regency is left out, with a warning once it passes the regency', async () => {
    incidentId = await posko.openIncident({ affectedRegions: ['ID.34.02'] });
    await reportDead(10, '08:00', 'ID.34.04');
    await reportDead(4, '09:00', 'id.34.04.01.2001');
    await reportDead(1, '09:00', 'ID.34.02');
    expect(await toll()).toEqual({ dead: 11, warnings: [] });

    await reportDead(14, '10:00', 'ID.34.04.01.2001');
    expect(await toll()).toEqual({ dead: 11, warnings: ['FIGURES_DIFFER', 'WHOLE_BELOW_PARTS'] });
  });

  test('areas given both by code and by name are added, with a warning', async () => {
    await reportDead(10, '08:00', 'ID.34.04');
    await reportDead(2, '08:00', 'Pasar Contoh');

    expect(await toll()).toEqual({ dead: 12, warnings: ['AREAS_MAY_OVERLAP'] });
  });

  test('a whole-incident figure stands alone while it is the newest; after that the larger is taken', async () => {
    await reportDead(6, '08:00', 'Hulu');
    await reportDead(3, '08:00', 'Hilir');
    await reportDead(7, '09:00');
    expect(await toll()).toEqual({ dead: 7, warnings: ['DEATHS_FELL', 'WHOLE_BELOW_PARTS'] });

    await reportDead(4, '10:00', 'Hilir');
    expect(await toll()).toEqual({ dead: 10, warnings: ['FIGURES_DIFFER'] });

    await reportDead(1, '11:00', 'Hulu');
    expect(await toll()).toEqual({ dead: 7, warnings: ['DEATHS_FELL', 'FIGURES_DIFFER'] });
  });

  test('structures follow the same rules, grade by grade', async () => {
    const homes = (state: string, total: number) => ({ category: 'RESIDENCE', state, total });
    await report({ area: 'Hulu', asOf: at('08:00'), structures: [homes('FLOODED', 40), homes('HEAVILY_DAMAGED', 2)] });
    await report({ area: 'Hulu', asOf: at('09:00'), source: 'TRC', structures: [homes('FLOODED', 45)] });
    await report({ area: 'Hilir', asOf: at('09:00'), structures: [homes('FLOODED', 5)] });

    expect(await posko.prepare(incidentId, 'structures { category state total }')).toEqual({
      structures: [homes('FLOODED', 50), homes('HEAVILY_DAMAGED', 2)],
    });
  });
});
