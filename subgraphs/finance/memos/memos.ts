import type { Context } from '../../../core/context';
import { insertRow, updateRow } from '../../../core/db/rows';
import { notFound, Refusal } from '../../../core/errors';
import { pageWithin, type Page, type PageArgs } from '../../../core/graph/paging';
import { differences, isEmpty, requireVersion } from '../../../core/transactions/edits';
import { readAs } from '../../../domain/access/standing';
import { changeIncident, changeRecord, sign, type OpenChange } from '../../../domain/changes/incident-change';
import { catchUp } from '../../../domain/changes/reactions';
import { namedFund } from '../funds/funds';
import { namedOrder } from '../obligations/obligations';
import { reactor } from '../reactor';
import { DecisionMemo, type MemoInput } from './memo';

const AUTHORS = {
  by: ['PROCUREMENT_UNIT_LEADER', 'COST_UNIT_LEADER', 'LOGISTICS_SECTION_CHIEF'],
  whenClosed: true,
} as const;
const COMMANDER = { by: ['INCIDENT_COMMANDER'], whenClosed: true } as const;

type Content = Pick<DecisionMemo, keyof MemoInput>;

async function requireSigned({ db, incident }: OpenChange, id: string): Promise<void> {
  const memo = await db.findOneBy(DecisionMemo, { id, incidentId: incident.id });
  if (!memo) throw notFound('decision memo on this incident');
  if (!memo.approval) {
    throw new Refusal(
      'CONFLICT',
      `Decision memo ${memo.number} is still a draft. Edit it, or have the Incident Commander sign it first.`,
    );
  }
}

async function contentOf(change: OpenChange, input: MemoInput): Promise<Content> {
  const { subject, decision, rationale, orderId = null, followsId = null } = input;
  await catchUp(reactor, change);
  if (orderId) await namedOrder(change, orderId);
  if (followsId) await requireSigned(change, followsId);
  const fundId = await namedFund(change, input.fundId);
  return { subject, decision, rationale, consulted: input.consulted ?? [], fundId, orderId, followsId };
}

export function draftMemo(context: Context, incidentId: string, input: MemoInput): Promise<DecisionMemo> {
  return changeIncident(context, incidentId, AUTHORS, async (change) => {
    const content = await contentOf(change, input);
    const number = (await change.db.countBy(DecisionMemo, { incidentId })) + 1;
    const memo = await insertRow(change.db, DecisionMemo, {
      ...content,
      incidentId,
      number,
      version: 1,
      approval: null,
    });
    change.journal.add('memo.drafted', { memoId: memo.id, number, ...content });
    return memo;
  });
}

export function editMemo(context: Context, id: string, version: number, input: MemoInput): Promise<DecisionMemo> {
  return changeRecord(context, DecisionMemo, id, AUTHORS, async (memo, change) => {
    if (memo.approval) {
      throw new Refusal(
        'CONFLICT',
        `Decision memo ${memo.number} is signed, and never changes. Finance can draft another that follows it.`,
      );
    }
    requireVersion(`Decision memo ${memo.number}`, memo.version, version);
    const edit = differences(memo, await contentOf(change, input));
    if (isEmpty(edit)) return memo;
    change.journal.add('memo.edited', { memoId: id, ...edit });
    return updateRow(change.db, memo, { ...edit, version: version + 1 });
  });
}

export function signMemo(context: Context, id: string, version: number): Promise<DecisionMemo> {
  return changeRecord(context, DecisionMemo, id, COMMANDER, async (memo, change) => {
    requireVersion(`Decision memo ${memo.number}`, memo.version, version);
    if (memo.approval) return memo;
    change.journal.add('memo.signed', { memoId: id, version });
    return updateRow(change.db, memo, { approval: sign(change, 'INCIDENT_COMMANDER') });
  });
}

export function memosOn(context: Context, incidentId: string, page: PageArgs): Promise<Page<DecisionMemo> | null> {
  return readAs(context, incidentId, 'COMMAND', () =>
    pageWithin(context, { entity: DecisionMemo, order: 'number' }, ['incidentId', incidentId], page),
  );
}
