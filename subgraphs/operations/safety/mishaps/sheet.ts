import type { Context } from '../../../../core/context';
import type { ValuesOf } from '../../../../core/values/value-type';
import { readAs } from '../../../../domain/access/standing';
import { emailOf } from '../../../../domain/contracts/coordination/members';
import { ics237 } from '../../../../forms/operations/ics237';
import { sheetOf } from '../../../../records/documents/sheet';
import type { Mishap } from './mishap';

export const mishapSheet = sheetOf(ics237);

/** The ICS 237 of a mishap. Whoever may know of the mishap reads all of it. */
export function recordOf(context: Context, mishap: Mishap): Promise<object | null> {
  const { account, reporterName, reporterPosition } = mishap;
  return readAs(context, mishap.incidentId, 'PARTNER', async ({ incident: { name, currency } }) => {
    const blocks: ValuesOf<typeof ics237.fields> = {
      ...account,
      incidentName: name,
      estimatedCost: account.estimatedCost ? { amount: account.estimatedCost, currency } : null,
      reportedAt: mishap.reportedAt.toISOString(),
      reporterName,
      reporterPosition,
      // It is looked up and not kept, so that erasing a member's address reaches this form too.
      reporterEmail: await emailOf(context, mishap.reporterId),
      number: `M-${String(mishap.number).padStart(3, '0')}`,
    };
    return mishapSheet.show(blocks, 'COMMAND');
  });
}
