import type { PeriodIdentity } from '../../core/access/directory';
import type { Context } from '../../core/context';
import { standingVersion } from '../../forms/documents/versions';
import { ics205, type ChannelUse } from '../../forms/logistics/ics205';

/** The lines of a period's ICS 205, or null until one stands. Nobody is sent out with a frequency from a draft. */
export async function radioPlanOf(context: Context, { id, incidentId }: PeriodIdentity): Promise<ChannelUse[] | null> {
  const plan = await standingVersion(context, ics205, { incidentId, periodId: id });
  return plan ? (plan.values.channels ?? []) : null;
}
