import { IsNull } from 'typeorm';
import type { Instant } from '../../../core/clock';
import type { Context } from '../../../core/context';
import { insertRow, updateRow } from '../../../core/db/rows';
import { Refusal } from '../../../core/errors';
import { rowsBy } from '../../../core/lookups';
import { readAs } from '../../../domain/access/standing';
import { changeIncident, changeRecord, type OpenChange } from '../../../domain/changes/incident-change';
import { catchUp } from '../../../domain/changes/reactions';
import { requireInvolved } from '../access';
import { reactor } from '../reactor';
import { Agreement, type AgreementInput } from './agreement';

/** Agencies often settle who pays only once the response is over. */
const FINANCE_CHIEF = { by: ['FINANCE_SECTION_CHIEF'], whenClosed: true } as const;

const dateOf = (instant: Instant | null | undefined): Date | null => (instant ? new Date(instant) : null);

/** A cost under two agreements would be shared twice. */
async function requireUncovered(
  { db, incident }: OpenChange,
  period: Pick<Agreement, 'from' | 'to'>,
  exceptId?: string,
): Promise<void> {
  const standing = await db.findBy(Agreement, { incidentId: incident.id, struckReason: IsNull() });
  const other = standing.find((each) => each.id !== exceptId && each.overlaps(period));
  if (other) {
    throw new Refusal(
      'CONFLICT',
      `The agreement "${other.name}" already covers some of that time. The Finance Section Chief can end it earlier, or strike it.`,
    );
  }
}

export function recordAgreement(context: Context, incidentId: string, input: AgreementInput): Promise<Agreement> {
  return changeIncident(context, incidentId, FINANCE_CHIEF, async (change) => {
    const { name, parties, terms = null } = input;
    const period = { from: dateOf(input.from), to: dateOf(input.to) };
    await catchUp(reactor, change);
    for (const { agencyId } of parties) await requireInvolved(change, agencyId);
    await requireUncovered(change, period);

    const agreed = { name, terms, parties, ...period };
    const agreement = await insertRow(change.db, Agreement, { ...agreed, incidentId, struckReason: null });
    change.journal.add('agreement.recorded', { agreementId: agreement.id, ...agreed });
    return agreement;
  });
}

export function endAgreement(context: Context, id: string, at: Instant): Promise<Agreement> {
  return changeRecord(context, Agreement, id, FINANCE_CHIEF, async (agreement, change) => {
    const [from, to] = [agreement.from, new Date(at)];
    if (agreement.struckReason !== null) {
      throw new Refusal(
        'CONFLICT',
        'This agreement has been struck out. The Finance Section Chief can record another.',
      );
    }
    if (from && to <= from) throw new Refusal('BAD_USER_INPUT', `at: must be after its start, ${from.toISOString()}.`);
    await requireUncovered(change, { from, to }, id);
    change.journal.add('agreement.ended', { agreementId: id, to: at });
    return updateRow(change.db, agreement, { to });
  });
}

export function strikeAgreement(context: Context, id: string, reason: string): Promise<Agreement> {
  return changeRecord(context, Agreement, id, FINANCE_CHIEF, async (agreement, { db, journal }) => {
    if (agreement.struckReason !== null) return agreement;
    journal.add('agreement.struck', { agreementId: id, reason });
    return updateRow(db, agreement, { struckReason: reason });
  });
}

/** It checks no access. */
export function agreementsInForce(context: Context, incidentId: string): Promise<Agreement[]> {
  return rowsBy(context, Agreement, ['incidentId', incidentId], {
    where: { struckReason: IsNull() },
    order: { sequence: 'ASC' },
  });
}

export function agreementsOn(context: Context, incidentId: string): Promise<Agreement[] | null> {
  return readAs(context, incidentId, 'PARTNER', async (standing) =>
    (await agreementsInForce(context, incidentId)).filter((each) => each.isKnownTo(standing, context.actor)),
  );
}
