/** How many people report to each supervisor. */
import { distinct, groupBy } from '../../../core/collections';
import { folded } from '../../../core/text';
import type { Officer } from '../../../domain/contracts/coordination/organization';
import { POSITIONS, type Position } from '../../../domain/vocabulary/positions';
import type { Warning } from '../../../records/warning';
import type { Planned } from '../assignments/worksheet';
import type { Division } from '../divisions/division';

export const WIDEST_SPAN = 7;

interface Organization {
  readonly officers: readonly Officer[];
  readonly divisions: readonly Division[];
  readonly worksheet: readonly Planned[];
}

/** The division that someone leads, or that their team works in. */
function divisionOf({ position, unit }: Officer, { divisions, worksheet }: Organization): Division | undefined {
  if (POSITIONS[position].reportsTo !== 'DIVISION_SUPERVISOR') return divisions.find((each) => each.isCalled(unit));
  const isTheirs = ({ posted }: Planned): boolean => posted.some(({ name }) => folded(name) === folded(unit));
  return worksheet.find(isTheirs)?.division ?? divisions.find((each) => each.isCalled(unit));
}

/** The nearest above them whose post is filled. Where a post has several holders, the register says which. */
function supervisorOf(officer: Officer, organization: Organization): Officer | undefined {
  const { officers, divisions } = organization;
  const division = divisionOf(officer, organization);
  const branch = divisions.find(({ id }) => id === division?.branchId);
  const above = (post: Position | null): Officer | undefined => {
    if (!post) return undefined;
    const holders = officers.filter(({ position }) => position === post);
    const unit = post === 'BRANCH_DIRECTOR' ? branch : division;
    // A holder who has no unit leads all that no other does.
    const holder = unit?.leaderAmong(holders) ?? holders.find((each) => each.unit === null);
    return holder ?? above(POSITIONS[post].reportsTo);
  };
  return above(POSITIONS[officer.position].reportsTo);
}

/** A deputy stands beside their chief, and an agency's representative answers to that agency. */
function isSupervised({ position }: Officer): boolean {
  return !POSITIONS[position].deputy && position !== 'AGENCY_REPRESENTATIVE';
}

export function overstretched(organization: Organization): Warning[] {
  const staffs = groupBy(organization.officers.filter(isSupervised), (each) => supervisorOf(each, organization));
  return [...staffs].flatMap(([supervisor, staff]) => {
    const { length } = distinct(staff.map(({ memberId }) => memberId)).filter((id) => id !== supervisor?.memberId);
    if (!supervisor || length <= WIDEST_SPAN) return [];
    const post = [POSITIONS[supervisor.position].title, supervisor.unit].filter(Boolean).join(' of ');
    const message = `${length} people report to ${supervisor.name}, the ${post}, which is more than ${WIDEST_SPAN}.`;
    return { code: 'SPAN_OF_CONTROL', message };
  });
}
