import { createHash } from 'node:crypto';
import type { Client } from '../../support/client';
import { useHub } from '../../support/hub';
import { Books, reason } from './books';

const hub = useHub();

let books: Books;
let chief: Client;

beforeEach(async () => {
  books = await Books.open(hub);
  chief = books.chief;
});

const conflict = (words: RegExp) => ({ code: 'CONFLICT', message: expect.stringMatching(words) });

describe('cost sharing', () => {
  const equally = (...members: Client[]) => members.map(({ agencyId }) => ({ agencyId, weight: 1 }));
  const shares = async (reader?: Client) =>
    (await books.read('costs { nodes { shares { amount { amount } } } }', reader)).costs.nodes.map((cost) =>
      cost.shares.map(({ amount }) => amount.amount),
    );
  const statements = async (reader?: Client) =>
    (
      await books.read(
        'costStatements { agency { id } incurred { amount } share { amount } balance { amount } }',
        reader,
      )
    ).costStatements.map(({ agency, incurred, share, balance }) => [
      agency.id,
      incurred.amount,
      share.amount,
      balance.amount,
    ]);

  test('100.00 among three is 33.34, 33.33 and 33.33, and each agency reads its own statement', async () => {
    const [army, relief] = [await books.partner(), await books.partner()];
    await books.spend('100.00', { agencyId: army.agencyId });
    await books.add('recordCostAgreement', { name: 'Thirds', parties: equally(chief, army, relief) });

    expect(await shares()).toEqual([['33.34', '33.33', '33.33']]);
    expect(await statements()).toEqual([
      [chief.agencyId, '0.00', '33.34', '-33.34'],
      [army.agencyId, '100.00', '33.33', '66.67'],
      [relief.agencyId, '0.00', '33.33', '-33.33'],
    ]);
    expect(await shares(army)).toEqual([['33.33']]);
    expect(await shares(relief)).toEqual([]);
    expect(await statements(relief)).toEqual([[relief.agencyId, '0.00', '33.33', '-33.33']]);
    expect(await books.read('costAgreements { name }', await books.partner())).toEqual({ costAgreements: [] });
  });

  test('one agreement follows another, and a reversal is shared as its cost was', async () => {
    const army = await books.partner();
    const id = await books.add('recordCostAgreement', { name: 'Halves', parties: equally(chief, army) });
    const later = {
      name: 'Later',
      from: books.hour(24),
      parties: [
        { agencyId: chief.agencyId, weight: 90 },
        { agencyId: army.agencyId, weight: 10 },
      ],
    };
    expect(await books.refusal('recordCostAgreement', later)).toEqual(
      conflict(/"Halves" already covers.*Finance Section Chief/),
    );

    await chief.call('endCostAgreement', { id, at: books.hour(24) });
    const laterId = await books.add('recordCostAgreement', later);
    books.goTo(30);
    const costId = await books.spend('10', { incurredAt: books.hour(23) });
    await books.spend('10', { incurredAt: books.hour(24) });
    await chief.call('reverseCost', { id: costId, reason });
    expect(await shares()).toEqual([
      ['5.00', '5.00'],
      ['9.00', '1.00'],
      ['-5.00', '-5.00'],
    ]);

    await chief.call('strikeCostAgreement', { id: laterId, reason });
    expect(await statements()).toEqual([
      [chief.agencyId, '10.00', '0.00', '0.00'],
      [army.agencyId, '0.00', '0.00', '0.00'],
    ]);
  });

  test('the parties are two or more different agencies that take part', async () => {
    const codeFor = async (parties: object[]) =>
      (await books.refusal('recordCostAgreement', { name: 'A', parties })).code;

    expect(await codeFor(equally(chief))).toBe('BAD_USER_INPUT');
    expect(await codeFor(equally(chief, chief))).toBe('BAD_USER_INPUT');
    expect(await codeFor(equally(chief, await hub.agency()))).toBe('NOT_FOUND');
  });
});

describe('claims', () => {
  const input = { kind: 'INJURY', claimant: 'Fulanah Contoh', details: 'A broken wrist', amount: '7654321' };
  const file = async (member: Client): Promise<string> =>
    (await member.call('fileClaim', { incidentId: books.incidentId, input })).id;

  test('are read along the finance chain and by the claimant’s agency, and are in no journal', async () => {
    const [army, relief] = [await books.partner(), await books.partner()];
    const [claimsUnit, costUnit] = [await books.holder('CLAIMS_UNIT_LEADER'), await books.holder('COST_UNIT_LEADER')];
    const id = await file(army);
    await claimsUnit.call('denyClaim', { id, reason: 'Hurt at home' });
    const seenBy = async (reader: Client) => (await books.read('claims { totalCount }', reader)).claims.totalCount;

    expect(await Promise.all([chief, claimsUnit, army, costUnit, relief].map(seenBy))).toEqual([1, 1, 1, 0, 0]);
    expect(await relief.refusal('withdrawClaim', { id, reason })).toMatchObject({ code: 'NOT_FOUND' });
    expect(
      await relief.refusal('fileClaim', { incidentId: books.incidentId, input: { ...input, agencyId: army.agencyId } }),
    ).toMatchObject({ code: 'FORBIDDEN' });
    expect(JSON.stringify(await books.read('history { nodes { details } }', costUnit))).not.toMatch(
      /Fulanah|wrist|7654321|INJURY|at home/,
    );
  });

  test('one that has ended can have its claimant erased, and its payment stays', async () => {
    const id = await file(await books.partner());
    await chief.call('approveClaim', { id, amount: '500', reason: 'Fulanah was insured' });
    expect(await chief.refusal('eraseClaimDetails', { id })).toEqual(conflict(/Claim 1 is still open/));
    await chief.call('payClaim', { id });

    expect(
      await chief.call('eraseClaimDetails', { id }, 'claimant details reason erasedAt awarded { amount }'),
    ).toEqual({
      ...{ claimant: null, details: null, reason: null },
      ...{ erasedAt: expect.any(String), awarded: { amount: '500' } },
    });
    expect(await books.total()).toBe(500);
  });

  test('an award is paid once, and is owed again if the payment is reversed', async () => {
    const [id, fundId] = [await file(await books.partner()), await books.fund('1000')];
    expect(await chief.refusal('payClaim', { id })).toEqual(conflict(/Claim 1 is filed.*Claims Unit can approve/));
    expect(await chief.refusal('approveClaim', { id, amount: '7654322' })).toMatchObject({ code: 'BAD_USER_INPUT' });
    expect(await chief.refusal('approveClaim', { id, amount: '500' })).toMatchObject({ code: 'BAD_USER_INPUT' });

    await chief.call('approveClaim', { id, amount: '500', reason: 'Insurance paid the rest' });
    await chief.call('payClaim', { id, fundId });
    expect(await chief.refusal('payClaim', { id })).toEqual(conflict(/is paid.*Cost Unit can reverse/));
    const { costs } = await books.read(
      'costs { nodes { id description amount { amount } fund { id } agency { id } } }',
    );
    expect(costs.nodes).toMatchObject([
      { description: 'Claim 1', amount: { amount: '500' }, fund: { id: fundId }, agency: null },
    ]);

    await chief.call('reverseCost', { id: costs.nodes[0].id, reason });
    expect((await books.read('claims { nodes { state } }')).claims.nodes).toEqual([{ state: 'APPROVED' }]);
  });
});

test('a decision memo is signed exactly as it was read, and only a later memo amends it', async () => {
  const input = { subject: 'Crane hire', decision: 'Hire a crane.', rationale: 'The bridge blocks the river.' };
  const id = await books.add('draftDecisionMemo', input);
  const amendment = { ...input, followsId: id };
  expect(await books.refusal('draftDecisionMemo', amendment)).toEqual(conflict(/still a draft.*Incident Commander/));

  await chief.call('editDecisionMemo', { id, version: 1, input: { ...input, decision: 'Hire two cranes.' } });
  expect(await chief.refusal('signDecisionMemo', { id, version: 1 })).toEqual(conflict(/now at version 2/));
  await chief.call('signDecisionMemo', { id, version: 2 });
  expect(await chief.refusal('editDecisionMemo', { id, version: 2, input })).toEqual(conflict(/is signed/));
  await books.add('draftDecisionMemo', amendment);

  const { decisionMemos } = await books.read(
    'decisionMemos { nodes { number decision approval { position } follows { number } } }',
  );
  expect(decisionMemos.nodes).toEqual([
    { number: 1, decision: 'Hire two cranes.', approval: { position: 'INCIDENT_COMMANDER' }, follows: null },
    { number: 2, decision: 'Hire a crane.', approval: null, follows: { number: 1 } },
  ]);
});

test('every third day an audit draws files that anyone can draw again from its seed, each only once', async () => {
  const due = async () => (await books.read('auditDue { overdue }')).auditDue;
  const draw = () => books.call('drawAuditSample', {}, 'id seed population sample { id }');
  const idsIn = ({ sample }): string[] => sample.map(({ id }) => id).sort();
  expect(await chief.refusal('drawAuditSample', { incidentId: books.incidentId })).toEqual(conflict(/No request file/));
  const requestIds: string[] = [];
  while (requestIds.length < 5) requestIds.push((await books.request()).id);

  const first = await draw();
  const lot = (id: string) =>
    createHash('sha256')
      .update(first.seed + id)
      .digest('hex');
  const byLot = requestIds.toSorted((one, other) => (lot(one) < lot(other) ? -1 : 1));
  expect([first.population, idsIn(first)]).toEqual([5, byLot.slice(0, 3).sort()]);
  expect(await chief.refusal('drawAuditSample', { incidentId: books.incidentId })).toEqual(
    conflict(/Audit 1 is still open/),
  );

  const finding = (requestId?: string) => ({
    id: first.id,
    input: { summary: 'One file is short.', findings: [{ requestId, problem: 'No receipt' }] },
  });
  expect(await chief.refusal('completeAudit', finding(byLot[4]))).toMatchObject({ code: 'BAD_USER_INPUT' });
  const { sample } = await chief.call('completeAudit', finding(byLot[0]), 'sample { id problem }');
  expect(sample.filter(({ problem }) => problem)).toEqual([{ id: byLot[0], problem: 'No receipt' }]);

  hub.moveClock(71);
  expect(await due()).toEqual({ overdue: false });
  hub.moveClock(1);
  expect(await due()).toEqual({ overdue: true });

  const second = await draw();
  await chief.call('completeAudit', { id: second.id, input: { summary: 'In order.' } });
  expect(idsIn(second)).toEqual(byLot.slice(3).sort());
  expect(await due()).toBeNull();
});
