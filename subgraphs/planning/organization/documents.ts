import type { Context } from '../../../core/context';
import { officersOf } from '../../../domain/contracts/coordination/organization';
import { branchMembersOf } from '../../../domain/contracts/operations/branches';
import { bySection, ics203 } from '../../../forms/planning/ics203';
import { ics207 } from '../../../forms/planning/ics207';
import { staffLineOf, type StaffLine } from '../../../forms/planning/staff';
import { documentResolvers } from '../../../records/documents/resolver';
import { OperationalPeriod } from '../references';

export async function staffOf(context: Context, incidentId: string): Promise<StaffLine[]> {
  const members = await branchMembersOf(context, incidentId);
  return (await officersOf(context, incidentId)).map((officer) => staffLineOf(officer, members));
}

export const organizationResolvers = [
  ...documentResolvers(OperationalPeriod, {
    form: ics203,
    compile: async (context, { incident }) => bySection(await staffOf(context, incident.id)),
  }),
  ...documentResolvers(OperationalPeriod, {
    form: ics207,
    compile: async (context, { incident }) => ({ organization: await staffOf(context, incident.id) }),
  }),
];
