import type { PeriodIdentity } from '../../../core/access/directory';
import type { Context } from '../../../core/context';
import type { DocumentValues } from '../../../forms/documents/kind';
import { typedCopy } from '../../../forms/documents/versions';
import { ics202, type Objective } from '../../../forms/planning/ics202';

/** As they are typed: tactics are worked out before the plan is approved. For command's forms alone. */
export async function objectivesOf(context: Context, { id, incidentId }: PeriodIdentity): Promise<Objective[]> {
  const copy = await typedCopy(context, ics202.ics, { incidentId, periodId: id });
  return (copy?.values as DocumentValues<typeof ics202> | undefined)?.objectives ?? [];
}
