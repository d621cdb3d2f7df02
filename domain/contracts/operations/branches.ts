import { groupBy } from '../../../core/collections';
import type { Context } from '../../../core/context';

/** A division or a group that belongs to a branch, both by name. */
export interface BranchMember {
  readonly incidentId: string;
  readonly name: string;
  readonly branch: string;
}

/** It checks no access. */
export async function branchMembersOf(context: Context, incidentId: string): Promise<BranchMember[]> {
  const load = async (ids: string[]): Promise<Map<string, BranchMember[]>> => {
    const members = await context.db.query<BranchMember[]>(
      `SELECT incident_id AS "incidentId", name, branch FROM operations.published_branch_member WHERE incident_id = ANY($1)`,
      [ids],
    );
    return groupBy(members, (member) => member.incidentId);
  };
  return (await context.batch('branchMembers', incidentId, load)) ?? [];
}
