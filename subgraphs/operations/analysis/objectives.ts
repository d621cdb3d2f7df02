import type { Context } from '../../../core/context';
import type { PeriodIdentity } from '../../../domain/contracts/coordination/directory';
import { ics202, type Objective } from '../../../forms/planning/ics202';
import type { DocumentValues } from '../../../records/documents/kind';
import { typedCopy } from '../../../records/documents/versions';

/** As they are typed: tactics are worked out before the plan is approved. For command's forms alone. */
export async function objectivesOf(context: Context, { id, incidentId }: PeriodIdentity): Promise<Objective[]> {
  const copy = await typedCopy(context, ics202.ics, { incidentId, periodId: id });
  return (copy?.values as DocumentValues<typeof ics202> | undefined)?.objectives ?? [];
}
