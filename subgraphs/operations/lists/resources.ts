/** Block 5 of the ICS 204. */
import { groupsOf, sumOf } from '../../../core/collections';
import { kindAndType, kindKey } from '../../../domain/vocabulary/resources';
import { unitsOf, type Posted } from '../../../forms/operations/counting';
import type { ListedResource } from '../../../forms/operations/ics204';

/** A team answers through its own leader, and a single resource through whoever checked it in. */
export function leaderOf({ teamId, members: [first] }: Posted): {
  id: string;
  leaderName: string | null;
  contact: string | null;
} {
  return (teamId ? first.team : null) ?? first;
}

export function listResource(posted: Posted, taskNumber: number): ListedResource {
  const { name, members, remarks } = posted;
  const { id, leaderName } = leaderOf(posted);
  const kinds = groupsOf(members, kindKey).map(
    (alike) => `${sumOf(alike, (member) => unitsOf(posted, member))} × ${kindAndType(alike[0])}`,
  );
  const persons = sumOf(members, (member) => unitsOf(posted, member) * member.personnel);
  return { id, name, description: kinds.join('; '), leaderName, persons, taskNumber, remarks };
}
