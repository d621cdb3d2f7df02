import type { Context } from '../../core/context';
import type { PeriodIdentity } from '../../domain/contracts/coordination/directory';
import { ics205, type ChannelUse } from '../../forms/logistics/ics205';
import { standingVersion } from '../../records/documents/versions';

/** The lines of a period's ICS 205, or null until one stands. Nobody is sent out with a frequency from a draft. */
export async function radioPlanOf(context: Context, { id, incidentId }: PeriodIdentity): Promise<ChannelUse[] | null> {
  const plan = await standingVersion(context, ics205, { incidentId, periodId: id });
  return plan ? (plan.values.channels ?? []) : null;
}
