import { IsNull } from 'typeorm';
import type { Context } from '../../../core/context';
import { insertRow, updateRow } from '../../../core/db/rows';
import { Refusal } from '../../../core/errors';
import type { Page, PageArgs } from '../../../core/graph/paging';
import { changeIncident, changeRecord, type OpenChange } from '../../../domain/changes/incident-change';
import { catchUp } from '../../../domain/changes/reactions';
import { pageByAgency, requireInvolved } from '../access';
import { exchangeIn } from '../exchange';
import { reactor } from '../reactor';
import { Stay } from '../stays/stay';
import { costWaitingTime } from '../time/costing';
import { sameScope } from './pricing';
import { Rate, type RateInput } from './rate';

const RATE_SETTERS = { by: ['COST_UNIT_LEADER', 'PROCUREMENT_UNIT_LEADER'], whenClosed: true } as const;

/** The agency that a rate belongs to, and that can therefore read it. */
async function ownerOf(change: OpenChange, { resourceId, agencyId }: RateInput): Promise<string | null> {
  const { db, incident } = change;
  if (agencyId) await requireInvolved(change, agencyId);
  if (!resourceId) return agencyId ?? null;
  const stay = await db.findOneBy(Stay, { incidentId: incident.id, resourceId });
  if (stay) return stay.agencyId;
  throw new Refusal(
    'NOT_FOUND',
    `No such resource has been committed to incident ${incident.number}. Its owner can commit it; until then, set a rate for its kind.`,
  );
}

function retire({ db, now, journal }: OpenChange, rate: Rate, reason: string): Promise<Rate> {
  journal.add('rate.retired', { rateId: rate.id, reason });
  return updateRow(db, rate, { retiredAt: now });
}

export function setRate(context: Context, incidentId: string, input: RateInput): Promise<Rate> {
  return changeIncident(context, incidentId, RATE_SETTERS, async (change) => {
    const { db, incident, journal } = change;
    await catchUp(reactor, change);
    const {
      resourceId = null,
      kind = null,
      type = null,
      per,
      hoursPerDay = null,
      amount,
      indirectAmount = null,
    } = input;
    const scope = { resourceId, kind, type, agencyId: await ownerOf(change, input) };
    const terms = { ...scope, per, hoursPerDay, amount, indirectAmount, ...exchangeIn(input, incident.currency) };

    const current = await db.findBy(Rate, { incidentId, retiredAt: IsNull() });
    const replaced = current.find((rate) => sameScope(rate, scope));
    if (replaced) await retire(change, replaced, 'A new rate replaces it.');
    const rate = await insertRow(db, Rate, { ...terms, incidentId, retiredAt: null });
    journal.add('rate.set', { rateId: rate.id, ...terms });
    await costWaitingTime(change);
    return rate;
  });
}

export function retireRate(context: Context, id: string, reason: string): Promise<Rate> {
  return changeRecord(context, Rate, id, RATE_SETTERS, async (rate, change) =>
    rate.retiredAt ? rate : retire(change, rate, reason),
  );
}

export function ratesOn(context: Context, incidentId: string, page: PageArgs): Promise<Page<Rate> | null> {
  const where = { sql: 'item.retiredAt IS NULL' };
  return pageByAgency(context, incidentId, { entity: Rate, order: 'sequence', where }, page);
}
