/** Blocks 48 to 53: who and what is on the incident. */
import { groupsOf, sumOf } from '../../../core/collections';
import { folded } from '../../../core/text';
import { kindKey } from '../../../domain/vocabulary/resources';
import type { AgencyCommitment, ResourceCount } from './block-types';
import type { Facts, Part, RosterLine } from './facts';

const peopleIn = (lines: readonly RosterLine[]): number => sumOf(lines, (line) => line.quantity * line.personnel);

const ownerKey = ({ agency, organization }: RosterLine): unknown =>
  organization ? [folded(organization)] : agency.code;

function countResources(lines: readonly RosterLine[]): ResourceCount[] {
  const resources = lines.filter(({ category }) => category !== 'OVERHEAD');
  return groupsOf(resources, kindKey).map((alike) => ({
    kind: alike[0].kind,
    type: alike[0].type,
    count: sumOf(alike, ({ quantity }) => quantity),
    personnel: peopleIn(alike),
  }));
}

function commitmentOf(lines: readonly [RosterLine, ...RosterLine[]]): AgencyCommitment {
  const [{ agency, organization }] = lines;
  return {
    agencyCode: organization ?? agency.code,
    agencyName: organization ?? agency.name,
    resources: countResources(lines),
    additionalPersonnel: peopleIn(lines.filter(({ category }) => category === 'OVERHEAD')),
    totalPersonnel: peopleIn(lines),
  };
}

function totalPersonnel(stated: number | null | undefined, counted: number | null): Part {
  if (stated == null) {
    return { values: { totalPersonnel: counted, totalPersonnelBasis: counted === null ? null : 'RECORDS' } };
  }
  const message = `${counted ?? 0} people have checked in, more than the stated ${stated}. Correct or clear the stated figure.`;
  return {
    values: { totalPersonnel: stated, totalPersonnelBasis: 'STATED' },
    warnings: (counted ?? 0) > stated ? [{ code: 'STATED_FIGURE_PASSED', block: 52, message }] : [],
  };
}

const isCounted = ({ checkedIn, category }: RosterLine): boolean => checkedIn && category !== 'SUPPLY';

/** Block 53: participants with nothing in block 48, then outside organizations that have brought only supplies. */
function notListed({ participants }: Facts['coordination'], roster: readonly RosterLine[]): string[] {
  const listed = new Set(
    roster.filter((line) => isCounted(line) && !line.organization).map(({ agency }) => agency.code),
  );
  const donors = groupsOf(roster, ownerKey).filter((lines) => !lines.some(isCounted));
  return [
    ...participants.filter(({ code }) => !listed.has(code)).map(({ name }) => name),
    ...donors.flatMap(([{ organization }]) => organization ?? []),
  ];
}

export function commitments({ coordination, planning, logistics, peopleReleased }: Facts): Part[] {
  // An imported incident's roster is kept elsewhere: an empty one here means unknown, not nobody.
  const roster = coordination.imported && logistics?.length === 0 ? null : logistics;
  const present = roster?.filter(isCounted);
  const values = {
    commitments: present && groupsOf(present, ownerKey).map(commitmentOf),
    totalResources: present && countResources(present),
    cooperatingOrganizations: notListed(coordination, roster ?? []),
  };
  const people = present ? peopleIn(present) : null;
  // Until someone has been checked in, the roster says only that nobody has been entered.
  const counted = people === 0 && !peopleReleased ? null : people;
  return [{ values }, totalPersonnel(planning.situation.statedPersonnel, counted)];
}
