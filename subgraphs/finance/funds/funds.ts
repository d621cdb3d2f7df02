import { IsNull } from 'typeorm';
import type { Context } from '../../../core/context';
import { insertRow, updateRow } from '../../../core/db/rows';
import { unlessTaken } from '../../../core/db/unique';
import { notFound, Refusal } from '../../../core/errors';
import { rowById, rowsBy } from '../../../core/lookups';
import { differences, isEmpty } from '../../../core/transactions/edits';
import { readAs } from '../../../domain/access/standing';
import { changeIncident, changeRecord, type OpenChange } from '../../../domain/changes/incident-change';
import { catchUp } from '../../../domain/changes/reactions';
import { Obligation } from '../obligations/obligation';
import { reactor } from '../reactor';
import { Fund, type FundInput, type FundRules } from './fund';
import { fundFor, paysFor } from './rules';

const FINANCE_CHIEF = { by: ['FINANCE_SECTION_CHIEF'] } as const;

/** Sees that no purpose would pick two funds, and that only one would be the default. */
async function makeWayFor(
  { db, journal }: OpenChange,
  others: readonly Fund[],
  { purposes, isDefault }: Pick<Fund, 'purposes' | 'isDefault'>,
): Promise<void> {
  for (const other of others) {
    const taken = purposes.find((purpose) => paysFor(other, purpose));
    if (taken) {
      throw new Refusal(
        'CONFLICT',
        `${other.name} already pays for "${taken}". The Finance Section Chief can take that out of its rules first.`,
      );
    }
    if (isDefault && other.isDefault) {
      await updateRow(db, other, { isDefault: false });
      journal.add('fund.rulesChanged', { fundId: other.id, purposes: other.purposes, isDefault: false });
    }
  }
}

/** Orders are often placed before any fund is open. Those that already have one stay where they are. */
async function fundTheUnfunded({ db, incident, journal }: OpenChange): Promise<void> {
  const funds = await db.findBy(Fund, { incidentId: incident.id });
  for (const obligation of await db.findBy(Obligation, { incidentId: incident.id, fundId: IsNull() })) {
    const fundId = fundFor(funds, obligation.purpose)?.id;
    if (!fundId) continue;
    await updateRow(db, obligation, { fundId });
    journal.add('obligation.moved', { orderId: obligation.id, fundId, reason: 'It had no fund, and now has one.' });
  }
}

export function addFund(context: Context, incidentId: string, input: FundInput): Promise<Fund> {
  return changeIncident(context, incidentId, FINANCE_CHIEF, async (change) => {
    const { db, incident, journal } = change;
    await catchUp(reactor, change);
    const others = await db.findBy(Fund, { incidentId });
    const purposes = input.purposes ?? [];
    const isDefault = input.isDefault ?? (purposes.length === 0 && !fundFor(others, null));
    const terms = { name: input.name, ceiling: input.ceiling, purposes, isDefault };

    await makeWayFor(change, others, terms);
    const fund = await unlessTaken(
      insertRow(db, Fund, { ...terms, incidentId, currency: incident.currency }),
      `Incident ${incident.number} already has a fund named ${input.name}. Change its ceiling, or choose another name.`,
    );
    journal.add('fund.added', { fundId: fund.id, ...terms });
    await fundTheUnfunded(change);
    return fund;
  });
}

export function setFundCeiling(context: Context, id: string, ceiling: string, reason: string): Promise<Fund> {
  return changeRecord(context, Fund, id, FINANCE_CHIEF, (fund, { db, journal }) => {
    journal.add('fund.ceilingChanged', { fundId: id, ceiling, reason });
    return updateRow(db, fund, { ceiling });
  });
}

export function setFundRules(context: Context, id: string, input: FundRules): Promise<Fund> {
  return changeRecord(context, Fund, id, FINANCE_CHIEF, async (fund, change) => {
    const { db, incident, journal } = change;
    const rules = { purposes: input.purposes ?? fund.purposes, isDefault: input.isDefault ?? fund.isDefault };
    if (isEmpty(differences(fund, rules))) return fund;

    // An order placed before this change is booked by the rules that held then.
    await catchUp(reactor, change);
    const others = (await db.findBy(Fund, { incidentId: incident.id })).filter((other) => other.id !== id);
    await makeWayFor(change, others, rules);
    await updateRow(db, fund, rules);
    journal.add('fund.rulesChanged', { fundId: id, ...rules });
    await fundTheUnfunded(change);
    return fund;
  });
}

/** The fund that a caller has named, if they have named one. */
export async function namedFund({ db, incident }: OpenChange, id: string | null | undefined): Promise<string | null> {
  if (id != null && !(await db.existsBy(Fund, { id, incidentId: incident.id })))
    throw notFound('fund on this incident');
  return id ?? null;
}

export function fundsOf(context: Context, incidentId: string): Promise<Fund[] | null> {
  return readAs(context, incidentId, 'COMMAND', () =>
    rowsBy(context, Fund, ['incidentId', incidentId], { order: { sequence: 'ASC' } }),
  );
}

/** The fund of a record, which a partner may be reading. */
export function fundOf(context: Context, record: { incidentId: string; fundId: string | null }): Promise<Fund | null> {
  return readAs(context, record.incidentId, 'COMMAND', () => rowById(context, Fund, record.fundId));
}
