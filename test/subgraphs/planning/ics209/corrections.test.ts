import type { Client } from '../../../support/client';
import { useHub } from '../../../support/hub';

const hub = useHub({ liveSnapshots: false });

const REASON = 'Angka tertukar: 12 meninggal, bukan 21.';
const LINKS = 'id number final corrects { id number reason } correctedBy { id number }';

let commander: Client;
let center: Client;
let incidentId: string;

const reportDead = (total: number) =>
  commander.call('reportFigures', { incidentId, input: { source: 'Posko', public: [{ condition: 'DEAD', total }] } });
const correct = ({ id }: { id: string }, input = {}) =>
  commander.publish(incidentId, LINKS, { corrects: { id, reason: REASON }, ...input });
const move = (block: number, audience: string) =>
  commander.call('setIcs209BlockAudience', { incidentId, block, audience });
const reasonFor = async (reader: Client, { id }: { id: string }, args = {}) =>
  (await reader.call('ics209', { id, ...args }, LINKS)).corrects.reason;

beforeAll(async () => {
  [commander, center] = [await hub.agency(), await hub.center('ID.34')];
});

beforeEach(async () => {
  incidentId = await commander.openIncident();
  await commander.call('setSharing', { incidentId, input: { public: true } });
  await reportDead(21);
});

describe('a correction', () => {
  test('is the next report, and each of the two names the other', async () => {
    const wrong = await commander.publish(incidentId);
    const latest = () => center.call('incident', { id: incidentId }, `latestIcs209 { ${LINKS} }`);
    const stream = center.subscribe('ics209Published', { after: wrong.cursor }, `${LINKS} publicStatus { total }`);
    await reportDead(12);
    const draft = await commander.prepare(incidentId, 'id', { corrects: { id: wrong.id, reason: REASON } });
    expect((await latest()).latestIcs209).toMatchObject({ number: 1, corrects: null, correctedBy: null });

    await commander.call('approveIcs209', draft);

    expect(await stream.take(1)).toEqual([
      {
        ...{ id: draft.id, number: 2, final: false, publicStatus: { total: 12 } },
        ...{ corrects: { id: wrong.id, number: 1, reason: REASON }, correctedBy: null },
      },
    ]);
    expect(await center.call('ics209', { id: wrong.id }, 'correctedBy { id number } publicStatus { total }')).toEqual({
      correctedBy: { id: draft.id, number: 2 },
      publicStatus: { total: 21 },
    });
    expect(await commander.publish(incidentId, LINKS)).toMatchObject({ number: 3, corrects: null });
  });

  test('may be of any earlier report, which names the latest of its corrections', async () => {
    const first = await commander.publish(incidentId);
    await commander.publish(incidentId);
    await correct(first);
    await correct(first);

    const { ics209s } = await center.call('incident', { id: incidentId }, `ics209s { nodes { ${LINKS} } }`);

    expect(ics209s.nodes.map((each: any) => [each.corrects?.number, each.correctedBy?.number])).toEqual([
      [undefined, 4],
      [undefined, undefined],
      [1, undefined],
      [1, undefined],
    ]);
  });

  test('is questioned while it says the same as the report that it corrects', async () => {
    const corrects = { id: (await commander.publish(incidentId)).id, reason: REASON };
    const warnings = async () => (await commander.prepare(incidentId, 'warnings { code }', { corrects })).warnings;

    expect(await warnings()).toContainEqual({ code: 'NOTHING_CORRECTED' });
    await reportDead(12);
    expect(await warnings()).not.toContainEqual({ code: 'NOTHING_CORRECTED' });
  });

  test('needs a reason, and an approved report of the same incident', async () => {
    const own = await commander.publish(incidentId);
    const [draft, elsewhere] = [
      await commander.prepare(incidentId),
      await commander.publish(await commander.openIncident()),
    ];
    const refusal = (id: string, reason: string) =>
      commander.refusal('prepareIcs209', { incidentId, input: { corrects: { id, reason } } });

    expect((await refusal(own.id, ' ')).message).toContain('input.corrects.reason');
    for (const { id } of [draft, elsewhere]) {
      expect(await refusal(id, REASON)).toEqual({
        code: 'BAD_USER_INPUT',
        message: 'input.corrects.id: only an approved report of this incident can be corrected.',
      });
    }
  });
});

describe('after a final report', () => {
  const ended = async () => (await center.call('incident', { id: incidentId }, 'finalIcs209Sent')).finalIcs209Sent;

  test('a correction needs no reopening, and the series stays ended', async () => {
    const first = await commander.publish(incidentId);
    expect(await ended()).toBe(false);
    const last = await commander.publish(incidentId, 'id', { final: true });

    expect(await correct(last)).toMatchObject({ number: 3, final: true });
    expect(await correct(first)).toMatchObject({ number: 4, final: true });

    expect(await ended()).toBe(true);
    for (const input of [{}, { final: true }, { final: false, corrects: { id: last.id, reason: REASON } }]) {
      expect((await commander.refusal('prepareIcs209', { incidentId, input })).message).toContain('its final report');
    }
  });

  test('a closed incident is reopened to correct it, and the correction ends the series again', async () => {
    const last = await commander.publish(incidentId, 'id', { final: true });
    await commander.call('closeIncident', { incidentId });
    const input = { corrects: { id: last.id, reason: REASON } };
    expect((await commander.refusal('prepareIcs209', { incidentId, input })).message).toContain('is closed');

    await commander.call('reopenIncident', { incidentId });
    expect(await ended()).toBe(false);

    expect(await correct(last)).toMatchObject({ final: true });
    expect(await ended()).toBe(true);
  });
});

describe('the reason, which may quote any figure', () => {
  test('is withheld from a reader who lacks any block, even one that is taken back later', async () => {
    const correction = await correct(await commander.publish(incidentId));
    expect(await reasonFor(center, correction)).toBe(REASON);
    expect(await reasonFor(hub.anonymous, correction)).toBeNull();

    await move(31, 'COMMAND');

    expect(await reasonFor(center, correction)).toBeNull();
    expect(await reasonFor(commander, correction)).toBe(REASON);
  });

  test('is withheld from a reader who lacked a block of the earlier report only', async () => {
    const wrong = await commander.publish(incidentId);
    const draft = await commander.prepare(incidentId, 'id', { corrects: { id: wrong.id, reason: REASON } });
    await move(31, 'COMMAND');
    await move(31, 'COORDINATION');
    expect(await reasonFor(commander, draft, { seenBy: 'COORDINATION' })).toBeNull();
    await commander.call('approveIcs209', draft);
    await commander.publish(incidentId);

    for (const { id } of [draft, await correct(wrong)]) {
      expect(await center.call('ics209', { id }, 'withheldBlocks corrects { number reason }')).toEqual({
        withheldBlocks: [],
        corrects: { number: 1, reason: null },
      });
    }
  });
});

test('a draft points out block 28 when it is the same as last time, unless it is a correction', async () => {
  const type = (significantEvents: string) =>
    commander.call('updateSituation', { incidentId, input: { significantEvents } });
  const warned = async (input?: object) => {
    const { warnings } = await commander.prepare(incidentId, 'warnings { code block }', input);
    return warnings.filter(({ code }: any) => code === 'EVENTS_UNCHANGED').map(({ block }: any) => block);
  };
  await commander.publish(incidentId);
  expect(await warned()).toEqual([]);
  await type('Tanggul jebol.');
  const { id } = await commander.publish(incidentId);

  expect(await warned()).toEqual([28]);
  expect(await warned({ corrects: { id, reason: REASON } })).toEqual([]);
  await type('Tanggul ditutup.');
  expect(await warned()).toEqual([]);
});
