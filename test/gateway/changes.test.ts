import { createHash, randomUUID } from 'node:crypto';
import { stringify } from 'safe-stable-stringify';
import { operation, type Client } from '../support/client';
import { useHub } from '../support/hub';
import { eventually } from '../support/wait';

const hub = useHub({ federated: true });

let commander: Client;
let incidentId: string;
let key: string;

beforeEach(async () => {
  commander = await hub.agency({}, { administrator: true });
  incidentId = await commander.openIncident();
  key = randomUUID();
});

const fuel = (amount = '100', more = {}) => ({ incidentId, input: { description: 'Fuel', amount, ...more } });
const incident = (selection: string) => commander.call('incident', { id: incidentId }, selection);
const history = async (selection: string): Promise<any[]> =>
  (await incident(`history(first: 200) { nodes { ${selection} } }`)).history.nodes;

describe('an idempotency key', () => {
  const keyed = (payload: object, caller = commander) => caller.send(payload, { 'idempotency-key': key });
  const codeOf = ({ errors }: any) => errors?.[0].extensions.code;
  const costs = async () => (await incident('costs { totalCount }')).costs.totalCount;

  test('applies a repeat once and returns the same object, by HTTP or WebSocket, with any of the member’s tokens', async () => {
    const payload = operation('recordCost', fuel());
    const { data } = await keyed(payload);

    expect((await keyed(payload)).data).toEqual(data);
    expect((await keyed(payload, await hub.tokenFor(commander))).data).toEqual(data);
    expect(await commander.socket({ ...payload, extensions: { idempotencyKey: key } }).take(1)).toEqual([
      data.recordCost,
    ]);
    expect(await costs()).toBe(1);
  });

  test('holds for repeats that arrive together, more than there are connections', async () => {
    const answers = await Promise.all(Array.from({ length: 30 }, () => keyed(operation('recordCost', fuel()))));

    expect(new Set(answers.map(({ data }) => data.recordCost.id)).size).toBe(1);
    expect(await costs()).toBe(1);
  });

  test('knows the same input however it is written, and whatever is asked back', async () => {
    const { data } = await keyed(operation('recordCost', fuel()));

    const query = `mutation Again { recordCost(input: { amount: "100", description: "Fuel" }, incidentId: "${incidentId}") { id description } }`;

    expect((await keyed({ query })).data).toEqual({ recordCost: { ...data.recordCost, description: 'Fuel' } });
  });

  test('with different input, or another mutation, is a conflict', async () => {
    await keyed(operation('recordCost', fuel()));

    expect(codeOf(await keyed(operation('recordCost', fuel('200'))))).toBe('CONFLICT');
    expect(codeOf(await keyed(operation('closeIncident', { incidentId })))).toBe('CONFLICT');
    expect(await incident('closedAt costs { totalCount }')).toEqual({ closedAt: null, costs: { totalCount: 1 } });
  });

  test('is each caller’s own', async () => {
    const colleague = await hub.holderOf('COST_UNIT_LEADER', incidentId, commander);

    await keyed(operation('recordCost', fuel()));
    await keyed(operation('recordCost', fuel()), colleague);

    expect(await costs()).toBe(2);
  });

  test('is not spent by a refusal', async () => {
    expect(codeOf(await keyed(operation('recordCost', fuel('100', { fundId: randomUUID() }))))).toBe('NOT_FOUND');
    expect(codeOf(await keyed(operation('recordCost', fuel())))).toBeUndefined();
  });

  test('never shows a secret again, nor stores it', async () => {
    const payload = operation('issueToken', { memberId: commander.memberId, input: { label: 'Phone' } }, 'secret');
    const { secret } = (await keyed(payload)).data.issueToken;

    expect(codeOf(await keyed(payload))).toBe('CONFLICT');
    expect(await commander.call('viewer', {}, 'tokens { totalCount }')).toEqual({ tokens: { totalCount: 2 } });
    for (const table of ['core.idempotency_key', 'core.journal_entry', 'coordination.token']) {
      expect(JSON.stringify(await hub.sql(`SELECT * FROM ${table}`))).not.toContain(secret);
    }
  });

  test('covers each mutation of a request, and a retry finishes one that was cut short', async () => {
    const cost = `recordCost(incidentId: $id, input: { description: "Fuel", amount: "1" }) { id }`;
    const query = `mutation ($id: ID!) {
      first: ${cost}
      updateSituation(incidentId: $id, input: { remarks: "Paid" }) { version }
      second: ${cost}
    }`;
    const send = () => keyed({ query, variables: { id: incidentId } });
    hub.down.add('planning');
    expect(codeOf(await send())).toBe('UNAVAILABLE');
    hub.down.clear();

    const { data } = await send();

    expect((await send()).data).toEqual(data);
    expect(data.updateSituation).toEqual({ version: 1 });
    expect((await incident('costs { nodes { id } }')).costs.nodes).toEqual([data.first, data.second]);
  });

  test('returns the same draft, and does not replace it', async () => {
    const payload = operation('prepareIcs209', { incidentId }, 'id replaced');

    const answers = [...(await Promise.all([keyed(payload), keyed(payload)])), await keyed(payload)];

    const { draftIcs209 } = await incident('draftIcs209 { id replaced }');
    expect(answers.map(({ data }) => data.prepareIcs209)).toEqual([draftIcs209, draftIcs209, draftIcs209]);
  });

  test('lets a commander repeat the transfer that took their command away', async () => {
    const [outgoing, incoming] = [await hub.colleagueOf(commander), await hub.colleagueOf(commander)];
    incidentId = await outgoing.openIncident();
    const payload = operation('transferCommand', { incidentId, memberId: incoming.memberId }, 'revision');
    const { data } = await keyed(payload, outgoing);

    expect(await keyed(payload, outgoing)).toEqual({ status: 200, data });
    expect(codeOf(await outgoing.send(payload))).toBe('FORBIDDEN');
  });

  test('shows nothing to a caller who has since lost access', async () => {
    const outsider = await hub.center('ID.34');
    const post = { incidentId, memberId: outsider.memberId, position: 'SITUATION_UNIT_LEADER' };
    await commander.call('assignPosition', post);
    const payload = operation('updateSituation', { incidentId, input: { weather: 'Rain' } }, 'remarks');
    await keyed(payload, outsider);

    await commander.call('vacatePosition', post);

    expect(await keyed(payload, outsider)).toMatchObject({
      data: null,
      errors: [{ extensions: { code: 'NOT_FOUND' } }],
    });
  });

  test.each(['', 'k'.repeat(256), 209])('that is malformed is refused', async (idempotencyKey) => {
    const stream = commander.socket({ ...operation('recordCost', fuel()), extensions: { idempotencyKey } });
    await stream.ended();

    expect(codeOf(stream.results[0])).toBe('BAD_USER_INPUT');
    expect(await costs()).toBe(0);
  });

  test('is kept for 7 days', async () => {
    const send = () => keyed(operation('recordCost', fuel()));
    await send();

    hub.moveClock(7 * 24 - 1);
    await send();
    expect(await costs()).toBe(1);
    hub.moveClock(2);
    await send();
    expect(await costs()).toBe(2);
  });
});

describe('the journal', () => {
  test('says who did what, when it happened and when it was recorded', async () => {
    const [incurredAt, before] = [hub.hoursFromNow(-5), hub.hoursFromNow(0)];

    const { id } = await commander.call('recordCost', fuel('100', { incurredAt }));

    const entry = (await history('type by memberId occurredAt recordedAt details')).at(-1);
    expect(entry).toMatchObject({
      type: 'cost.recorded',
      by: commander.name,
      memberId: commander.memberId,
      occurredAt: incurredAt,
      details: { costId: id },
    });
    expect(entry.recordedAt >= before).toBe(true);
  });

  test('numbers concurrent changes with no gap, and leaves out those that were refused', async () => {
    const { revision } = await incident('revision');

    await Promise.all(
      Array.from({ length: 10 }, (_, index) => [
        commander.call('recordCost', fuel()),
        commander.refusal('recordCost', fuel('1', { fundId: randomUUID() })),
        commander.call('updateSituation', { incidentId, input: { remarks: `Remark ${index}` } }),
        commander.call('updateIncident', { incidentId, input: { name: `Banjir ${index}` } }),
      ]).flat(),
    );

    expect(await history('revision')).toEqual(
      Array.from({ length: revision + 30 }, (_, index) => ({ revision: index + 1 })),
    );
    expect(await incident('revision')).toEqual({ revision: revision + 30 });
  });

  test('dates a change from when its turn came, so that times follow revisions', async () => {
    let change!: Promise<unknown>;
    const released = await hub.running.platform.db.transaction(async (db) => {
      await db.query('SELECT FROM core.revision WHERE subject_id = $1 FOR UPDATE', [incidentId]);
      change = commander.call('recordCost', fuel());
      // The cost waits for the incident's lock; so may a worker that has a snapshot to save.
      await eventually(async () => {
        const waiting = await hub.sql(
          `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`,
        );
        expect(waiting).not.toEqual([]);
      });
      hub.moveClock(1);
      return hub.hoursFromNow(0);
    });
    await change;

    expect((await history('recordedAt')).at(-1).recordedAt >= released).toBe(true);
  });

  test('is a hash chain over salted digests, which recomputes from what is stored', async () => {
    const sha256 = (text: string) => createHash('sha256').update(text).digest('hex');
    const input = { remarks: 'Air “naik” 🌊\n', size: { value: 1e-7, unit: 'ha' }, percentContained: 0.1 };
    await commander.call('updateSituation', { incidentId, input });
    await commander.call('recordCost', fuel('0.10', { incurredAt: hub.hoursFromNow(-1) }));
    await commander.publish(incidentId);

    const rows = await hub.sql('SELECT * FROM core.journal_entry WHERE subject_id = $1 ORDER BY revision', [
      incidentId,
    ]);
    let hash = '';
    const recomputed = rows.map((row) => {
      const digest = sha256(`${row.salt}${stringify(row.content)}`);
      hash = sha256(
        JSON.stringify([
          hash,
          incidentId,
          row.revision,
          row.type,
          row.member_id,
          row.occurred_at,
          row.recorded_at,
          digest,
        ]),
      );
      return { hash };
    });

    expect(await history('hash')).toEqual(recomputed);
    expect(new Set(rows.map(({ salt }) => salt)).size).toBe(rows.length);
    expect(await hub.sql('SELECT hash FROM core.revision WHERE subject_id = $1', [incidentId])).toEqual([{ hash }]);
  });
});
