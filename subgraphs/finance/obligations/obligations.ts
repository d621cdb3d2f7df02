import type { Context } from '../../../core/context';
import { updateRow } from '../../../core/db/rows';
import { notFound, Refusal } from '../../../core/errors';
import { pageWithin, type Page, type PageArgs } from '../../../core/graph/paging';
import { rowById } from '../../../core/lookups';
import { readAs } from '../../../domain/access/standing';
import { changeIncident, type OpenChange } from '../../../domain/changes/incident-change';
import { catchUp } from '../../../domain/changes/reactions';
import { namedFund } from '../funds/funds';
import { reactor } from '../reactor';
import { balanceOf } from './balances';
import { Obligation } from './obligation';

const FINANCE_CHIEF = { by: ['FINANCE_SECTION_CHIEF'], whenClosed: true } as const;

/** The obligation of an order that a caller has named. The change must have caught up. */
export async function namedOrder({ db, incident }: OpenChange, id: string): Promise<Obligation> {
  const obligation = await db.findOneBy(Obligation, { id, incidentId: incident.id });
  if (!obligation) throw notFound('order on this incident');
  return obligation;
}

/** It names the incident too, because an order placed a moment ago may not have reached Finance yet. */
export function moveObligation(
  context: Context,
  incidentId: string,
  { orderId, fundId, reason }: { orderId: string; fundId: string; reason: string },
): Promise<Obligation> {
  return changeIncident(context, incidentId, FINANCE_CHIEF, async (change) => {
    await catchUp(reactor, change);
    const obligation = await namedOrder(change, orderId);
    if ((await namedFund(change, fundId)) === obligation.fundId) return obligation;
    if ((await balanceOf(context.within(change.db), obligation)).settled) {
      throw new Refusal(
        'CONFLICT',
        `Order ${obligation.controlNumber} is settled, so it obligates nothing. The Cost Unit can reverse its cost, and record it against the other fund.`,
      );
    }
    change.journal.add('obligation.moved', { orderId, fundId, reason });
    return updateRow(change.db, obligation, { fundId });
  });
}

export function obligationsOn(context: Context, incidentId: string, page: PageArgs): Promise<Page<Obligation> | null> {
  return readAs(context, incidentId, 'COMMAND', () =>
    pageWithin(context, { entity: Obligation, order: 'sequence' }, ['incidentId', incidentId], page),
  );
}

/** The obligation of a record's order. A partner may be reading the record. */
export function obligationOf(
  context: Context,
  record: { incidentId: string; orderId: string | null },
): Promise<Obligation | null> {
  return readAs(context, record.incidentId, 'COMMAND', () => rowById(context, Obligation, record.orderId));
}
